// `:global` first marks the lines, and then runs the command on each that is still there (:help multi-repeat).
import { clampCursor, moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { noteJump } from '../../navigation/cursor/jumps';
import { reportLineCount } from '../../display/reports/report';
import { linesByMatch } from '../../navigation/search/packs';
import { EditorScope } from '../../navigation/search/scope';
import { preparePattern, reportSubstitutions } from '../../editing/substitute/substitute';
import { readDelimited } from '../../editing/substitute/syntax';
import { pastingOnce } from '../../editing/registers/clipboard';
import type { Editor } from '../../editor/editor';
import { exCommand, type Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { countLines } from '../../text/position';
import { runOnEach, runOnLine } from './each-line';
import { bulkRunnerFor } from './global-bulk';

/** Runs a command on each of some lines, and then reports the changes as one. */
export function runOnLines(editor: Editor, lines: readonly number[], command: Bytes): void {
  const { buffer, search } = editor;
  const { lineCount } = buffer;
  const outer = search.global;
  const run = () => (bulkRunnerFor(editor, lines, command) ?? runOnEach)(editor, lines, command);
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
