// Moving through the current buffer's undo tree: along a branch, and through time (:help undo-branches).
import type { Revision, UndoTree } from '../../buffer/undo-tree';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { formatTime } from '../../text/clock';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { clampCursor } from '../../navigation/cursor/cursor';
import { openFoldsFor } from '../../display/folds/open';
import { type LineTally, stepBack, stepForward } from './revisions';
import { askYesOrNo } from '../../editor/input/prompt';

export type TravelUnit = 'changes' | 'seconds' | 'writes';

const HALF_A_DAY = 12 * 60 * 60;

/** When a revision was made, as undo's messages and `:undolist` put it. */
export function describeTime(editor: Editor, time: number): Bytes {
  const age = editor.clock.seconds - time;
  if (age < 100) return `${age} second${age === 1 ? '' : 's'} ago`;
  return formatTime(age < HALF_A_DAY ? '%H:%M:%S' : '%Y/%m/%d %H:%M:%S', time);
}

function describeTally({ added, removed }: LineTally): Bytes {
  const gain = added - removed;
  if (gain > 0) return `${gain} more line${gain === 1 ? '' : 's'}`;
  if (gain < 0) return gain === -1 ? '1 line less' : `${-gain} fewer lines`;
  return `${added} change${added === 1 ? '' : 's'}`;
}

function finish(editor: Editor, tally: LineTally, side: 'before' | 'after'): void {
  const { undo, isEmpty } = editor.buffer;
  openFoldsFor(editor, 'undo');
  if (editor.search.global) return;
  if (isEmpty) tally.added--;
  const revision = (side === 'before' && undo.current.children[0]) || undo.current;
  const time = revision === undo.root ? '' : describeTime(editor, revision.time);
  editor.messages.say(`${describeTally(tally)}; ${side} #${revision.number}  ${time}`);
}

function begin({ buffer, locks }: Editor): LineTally {
  if (!buffer.options.modifiable) throw vimError('E21');
  if (locks.sandbox.isHeld) throw vimError('E48');
  if (locks.text.isHeld) throw vimError('E565');
  buffer.undo.close();
  return { added: 0, removed: buffer.isEmpty ? -1 : 0 };
}

function sayAtEnd({ messages }: Editor, isBack: boolean): void {
  messages.say(`Already at ${isBack ? 'oldest' : 'newest'} change`);
}

/** Asks before a change that was made in several files at once is taken back in one. */
function maySplit(editor: Editor, { fileCount }: Revision): boolean {
  return fileCount === 1 || askYesOrNo(editor, `This change was made in ${fileCount} files. Undo it in this file only`);
}

/** Whether the next step is not the buffer's to take alone: the workbench has taken it, or the user has declined. */
function isLeftToOthers(editor: Editor, isBack: boolean): boolean {
  const { buffer, workbench } = editor;
  const revision = isBack ? buffer.undo.current : buffer.undo.current.children.at(0);
  if (!revision || revision.fileCount === 1) return false;
  return workbench?.documents.undoInAllFiles(buffer, isBack) || (isBack && !maySplit(editor, revision));
}

function walk(editor: Editor, isBack: boolean, count: number): void {
  const { undo, options } = editor.buffer;
  const tally = begin(editor);
  for (let done = 0; done < count; done++) {
    if (isLeftToOthers(editor, isBack)) return;
    // With no levels of undo, `u` takes itself back, and CTRL-R has nothing to do.
    const hasRedo = undo.current.children.length > 0;
    if (isBack && undo.current !== undo.root) stepBack(editor, tally);
    else if (hasRedo && isBack === options.undolevels <= 0) stepForward(editor, tally);
    else {
      editor.messages.fail();
      if (done === 0) return sayAtEnd(editor, isBack);
      break;
    }
  }
  finish(editor, tally, isBack ? 'before' : 'after');
}

/** `u`. In the middle of an undo step, as in a macro, it takes back just that step. */
export function undo(editor: Editor, count = 1): void {
  const tree = editor.buffer.undo;
  tree.wentBack = !(editor.options.cpoptions.includes('u') && tree.wentBack);
  walk(editor, tree.wentBack, tree.isOpen ? 1 : count);
}

/** CTRL-R. With `u` in 'cpoptions' it goes on in the direction of the last `u`. */
export function redo(editor: Editor, count = 1): void {
  const tree = editor.buffer.undo;
  tree.wentBack &&= editor.options.cpoptions.includes('u');
  walk(editor, tree.wentBack, count);
}

/** `U`, which is a change itself. */
export function undoLine(editor: Editor): void {
  const { buffer, window } = editor;
  const saved = buffer.undo.savedLine;
  if (!saved || saved.line > buffer.lineCount) return editor.messages.fail();
  const { line, text, col } = saved;
  const replaced = { line, text: buffer.line(line), col: window.cursor.line === line ? window.cursor.col : col };
  buffer.setLine(line, text);
  buffer.undo.savedLine = replaced;
  window.moveTo({ line, col });
  clampCursor(editor);
}

/** Returns whether the last step, if any, was a redo. The branch taken becomes the one that `u` and CTRL-R follow. */
function goTo(editor: Editor, goal: Revision, tally: LineTally): boolean {
  const { undo } = editor.buffer;
  const path: Revision[] = [];
  for (let revision: Revision | undefined = goal; revision; revision = revision.parent) path.push(revision);
  const onPath = new Set(path);
  while (!onPath.has(undo.current)) {
    checkInterrupt(editor.host.interrupt);
    if (!maySplit(editor, undo.current)) return false;
    stepBack(editor, tally);
  }
  const descent = path.slice(0, path.indexOf(undo.current)).reverse();
  for (const revision of descent) {
    checkInterrupt(editor.host.interrupt);
    const siblings = undo.current.children;
    siblings.unshift(...siblings.splice(siblings.indexOf(revision), 1));
    stepForward(editor, tally);
  }
  return descent.length > 0;
}

/** `:undo {number}`. */
export function undoTo(editor: Editor, number: number): void {
  const { undo } = editor.buffer;
  const goal = number === 0 ? undo.root : undo.root.descendants().find((revision) => revision.number === number);
  if (!goal) throw vimError('E830', number);
  const tally = begin(editor);
  goTo(editor, goal, tally);
  finish(editor, tally, goal === undo.root && goal.children.length > 0 ? 'before' : 'after');
}

/** Where a journey through time aims: a value of one of a revision's properties. */
interface Aim {
  readonly measure: 'number' | 'time' | 'write';
  readonly value: number;
}

function aimOf(editor: Editor, step: number, unit: TravelUnit): Aim {
  const { reached, current, lastNumber, lastWrite } = editor.buffer.undo;
  if (unit === 'seconds') return { measure: 'time', value: Math.min(reached.time + step, editor.clock.seconds) };
  if (unit === 'changes') return { measure: 'number', value: Math.min(reached.number + step, lastNumber + 1) };
  // Going back, the changes since the last write count as one step.
  const value = reached.write + step + (step < 0 && current.write === 0 ? 1 : 0);
  return value > lastWrite ? { measure: 'number', value: lastNumber + 1 } : { measure: 'write', value };
}

/** Among the revisions in the direction of travel, the nearest to the aim; of equals, the furthest. */
function nearest(undo: UndoTree, { measure, value }: Aim, isBack: boolean): Revision | undefined {
  const revisions = undo.root.descendants().filter((revision) => revision[measure] > 0);
  const exact = measure !== 'time' && revisions.find((revision) => revision[measure] === value);
  if (exact) return exact;
  const distance = (revision: Revision) => Math.abs(revision[measure] - value);
  return revisions
    .filter(({ number }) => isBack === number <= undo.reached.number)
    .sort((a, b) => distance(a) - distance(b) || (isBack ? a.number - b.number : b.number - a.number))[0];
}

/** `g-`, `g+`, `:earlier` and `:later`. A negative `step` goes back. */
export function travel(editor: Editor, step: number, unit: TravelUnit = 'changes'): void {
  const { undo } = editor.buffer;
  const tally = begin(editor);
  const isBack = step < 0;
  const aim = aimOf(editor, step, unit);
  const found = aim.value <= 0 ? undo.root : nearest(undo, aim, isBack);
  if (!found) return sayAtEnd(editor, isBack);
  // Short of an exact match, going back ends before the nearest change.
  const stopsBefore = isBack && found.parent && (aim.measure === 'time' || found[aim.measure] !== aim.value);
  const hasRedone = goTo(editor, stopsBefore ? found.parent! : found, tally);
  if (stopsBefore && hasRedone) undo.reached.number = found.number - 1;
  finish(editor, tally, hasRedone ? 'after' : 'before');
}
