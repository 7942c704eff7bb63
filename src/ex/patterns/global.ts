// `:global` first marks the lines, and then runs the command on each that is still there (:help multi-repeat).
import type { TextObserver } from '../../buffer/editable-text';
import { Anchor } from '../../buffer/line-tree';
import { lineAfterMove } from '../../buffer/marks';
import { clampCursor, moveToFirstNonBlank } from '../../editing/cursor';
import { noteJump, withoutJumps } from '../../editing/jumps';
import { reportLineCount } from '../../editing/report';
import { EditorScope } from '../../editing/search/scope';
import { preparePattern, reportSubstitutions } from '../../editing/substitute/substitute';
import { readDelimited } from '../../editing/substitute/syntax';
import type { TextBuffer } from '../../editor/buffer';
import type { Editor } from '../../editor/editor';
import { exCommand, type Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { Interrupt, vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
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

function runOnMarks(editor: Editor, marks: readonly LineMark[], command: Bytes): void {
  const { buffer } = editor;
  const { tree, observers } = buffer;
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

/** Runs a command on each of some lines, and then reports the changes as one. */
export function runOnLines(editor: Editor, lines: readonly number[], command: Bytes): void {
  const { buffer, search } = editor;
  const { lineCount } = buffer;
  const outer = search.global;
  const marks = lines.map((line) => buffer.tree.anchor(line, new LineMark()));
  const totals = (search.global = { substitutions: 0, lines: 0, needsFirstNonBlank: false });
  noteJump(editor);
  try {
    withoutJumps(editor, () => editor.window.folds.whilePaused(() => runOnMarks(editor, marks, command)));
  } finally {
    search.global = outer;
    clampCursor(editor);
  }
  if (totals.needsFirstNonBlank) moveToFirstNonBlank(editor);
  if (!reportSubstitutions(editor, totals.substitutions, totals.lines) && editor.buffer === buffer) {
    reportLineCount(editor, buffer.lineCount - lineCount);
  }
}

function run(editor: Editor, { argument, range }: Invocation, wantsMatch: boolean): void {
  const { buffer, search } = editor;
  if (search.global && countLines(range) !== buffer.lineCount) throw vimError('E147');
  if (argument === '') throw vimError('E148');
  const head = readDelimited(argument, editor.options.magic);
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
  const lines: number[] = [];
  for (let line = range.first; line <= range.last; line++) {
    checkInterrupt(scope.interrupt);
    if (regex.testLine(buffer, line, scope) === wantsMatch) lines.push(line);
  }
  if (lines.length > 0) runOnLines(editor, lines, command);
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
