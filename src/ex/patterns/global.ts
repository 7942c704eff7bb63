// `:global` first marks the lines, and then runs the command on each that is still there (:help multi-repeat).
import type { TextObserver } from '../../buffer/editable-text';
import { Anchor } from '../../buffer/line-tree';
import { lineAfterMove } from '../../buffer/marks';
import { clampCursor, moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { noteJump } from '../../navigation/cursor/jumps';
import { reportLineCount } from '../../display/reports/report';
import { linesByMatch } from '../../navigation/search/packs';
import { EditorScope } from '../../navigation/search/scope';
import { preparePattern, reportSubstitutions } from '../../editing/substitute/substitute';
import { readDelimited } from '../../editing/substitute/syntax';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { pastingOnce } from '../../editing/registers/clipboard';
import type { Editor } from '../../editor/editor';
import { exCommand, type Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { Interrupt, vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { withoutLines } from '../../text/packed-lines';
import { countLines } from '../../text/position';

class LineMark extends Anchor {}

/** A line that is moved loses its mark. */
const unmarkMovedLines = ({ tree }: TextBuffer): TextObserver => ({
  moved(range, after) {
    for (const [anchor] of tree.anchorsIn(lineAfterMove(range.first, range, after), countLines(range))) {
      if (anchor instanceof LineMark) tree.release(anchor);
    }
  },
});

/** Returns false after an error. */
function runOnLine(editor: Editor, line: number, command: Bytes): boolean {
  const { errorCount } = editor.messages;
  editor.window.cursor = { line, col: 0 };
  return editor.commands.run(command) && editor.messages.errorCount === errorCount;
}

function runOnEach(editor: Editor, lines: readonly number[], command: Bytes): void {
  const { buffer } = editor;
  const { tree, observers } = buffer;
  const marks = lines.map((line) => tree.anchor(line, new LineMark()));
  const observer = unmarkMovedLines(buffer);
  observers.push(observer);
  try {
    for (const mark of marks) {
      const line = tree.lineOf(mark);
      if (line === undefined) continue;
      tree.release(mark);
      checkInterrupt(editor.host.interrupt);
      if (!runOnLine(editor, line, command) || editor.buffer !== buffer || !buffer.isLoaded) break;
    }
  } catch (error) {
    // After an exception Vim goes on through the marks, running nothing, so the cursor ends on the last.
    const last = marks.findLast((mark) => mark.leaf);
    if (last && editor.buffer === buffer && !(error instanceof Interrupt))
      editor.window.cursor = { line: tree.lineOf(last)!, col: 0 };
    throw error;
  } finally {
    observers.splice(observers.indexOf(observer), 1);
    for (const mark of marks) if (mark.leaf) tree.release(mark);
  }
}

const PLAIN_DELETE = /^[ \t:]*d(?:e(?:l(?:e(?:te?)?)?)?)?[ \t]*_?[ \t]*$/;
/** Only the last deletes are still in the numbered registers afterwards. */
const REMEMBERED_DELETES = 9;

const deletesInBulk = ({ autocommands, buffer, locks }: Editor, lines: readonly number[], command: Bytes): boolean =>
  lines.length > 10 * REMEMBERED_DELETES &&
  PLAIN_DELETE.test(command) &&
  buffer.options.modifiable &&
  !buffer.options.readonly &&
  !locks.text.isHeld &&
  !locks.sandbox.isHeld &&
  !autocommands.has('TextYankPost');

/** The first delete, which starts the undo step, and the last few run as commands. The rest leave no other trace. */
function deleteEach(editor: Editor, lines: readonly number[], command: Bytes): void {
  const { buffer } = editor;
  const end = lines.length - REMEMBERED_DELETES;
  runOnEach(editor, [lines[0]], command);
  for (let done = 1; done < end;) {
    checkInterrupt(editor.host.interrupt);
    const line = lines[done] - done;
    const { first, last } = buffer.tree.packRange(line);
    const indexes: number[] = [];
    for (let next = done; next < end && lines[next] - done <= last; next++) indexes.push(lines[next] - done - first);
    const pack = buffer.tree.packAt(line);
    if (pack) buffer.editPack({ kind: 'delete', pack, indexes, text: withoutLines(pack, indexes) });
    else buffer.deleteLines({ first: line, last: line });
    done += pack ? indexes.length : 1;
  }
  runOnEach(
    editor,
    lines.slice(end).map((line) => line - end),
    command,
  );
}

/** Runs a command on each of some lines, and then reports the changes as one. */
export function runOnLines(editor: Editor, lines: readonly number[], command: Bytes): void {
  const { buffer, search } = editor;
  const { lineCount } = buffer;
  const outer = search.global;
  const run = () => (deletesInBulk(editor, lines, command) ? deleteEach : runOnEach)(editor, lines, command);
  const totals = (search.global = { substitutions: 0, lines: 0, needsFirstNonBlank: false });
  noteJump(editor);
  try {
    editor.locks.jumps.during(() => editor.window.folds.whilePaused(run));
  } finally {
    search.global = outer;
    clampCursor(editor);
  }
  if (totals.needsFirstNonBlank) moveToFirstNonBlank(editor.window);
  if (!reportSubstitutions(editor, totals.substitutions, totals.lines) && editor.buffer === buffer) {
    reportLineCount(editor, buffer.lineCount - lineCount);
  }
}

function run(editor: Editor, { argument, range }: Invocation, wantsMatch: boolean): void {
  const { buffer, search } = editor;
  if (search.global && countLines(range) !== buffer.lineCount) throw vimError('E147');
  if (argument === '') throw vimError('E148');
  const head = readDelimited(argument, editor.options.magic || editor.script.isVim9);
  if (!('pattern' in head)) throw head;
  const { pattern, regex } = preparePattern(editor, head.pattern, {
    slot: head.slot,
    saveAs: ['search', 'substitute'],
  });
  const rest = argument.slice(head.end);
  const command = rest === '' || rest[0] === '\n' ? 'p' : rest;
  const scope = new EditorScope(editor);
  if (search.global) {
    const { line } = editor.window.cursor;
    if (regex.testLine(buffer, line, scope) === wantsMatch) runOnLine(editor, line, command);
    return;
  }
  const lines = linesByMatch(buffer, range, regex, scope, wantsMatch);
  if (lines.length > 0) pastingOnce(editor, () => runOnLines(editor, lines, command));
  else if (editor.script.isVim9) throw vimError(wantsMatch ? 'E486b' : 'E538', pattern.text);
  else editor.messages.say(`Pattern ${wantsMatch ? 'not found' : 'found in every line'}: ${pattern.text}`);
}

const SYNTAX = {
  range: { unit: 'lines', default: 'all' },
  argument: { ends: 'newline' },
  allowedInSandbox: true,
} as const;

export const globalCommands = [
  exCommand({
    ...SYNTAX,
    names: ['g[lobal]'],
    summary: 'Run {command} on each line of [range] where /{pattern}/ matches, or with ! where it does not.',
    bang: true,
    run: (editor, invocation) => run(editor, invocation, !invocation.bang),
  }),
  exCommand({
    ...SYNTAX,
    names: ['v[global]'],
    summary: 'Run {command} on each line of [range] where /{pattern}/ does not match.',
    run: (editor, invocation) => run(editor, invocation, false),
  }),
];
