// The commands that show lines, or go to one.
import { clampCursor, moveToLine } from '../../navigation/cursor/cursor';
import { noteJump } from '../../navigation/cursor/jumps';
import { printLine } from '../../display/reports/print-line';
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { type ExCommand, exCommand, type Invocation } from '../../script/ex-command';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { clamp, type LineRange, type Position } from '../../text/position';

/** Shows the cursor's line if a command was given any of the flags `l`, `#` and `p`. */
export function printForFlags(editor: Editor, flags: string): void {
  if (/[l#p]/.test(flags)) printLine(editor, editor.window.cursor.line, flags);
}

function printLines(editor: Editor, { first, last }: LineRange, flags: string): void {
  for (let line = first; line <= last; line++) {
    checkInterrupt(editor.host.interrupt);
    printLine(editor, line, flags);
  }
}

const printing = (names: string[], summary: string, flag: string): ExCommand =>
  exCommand({
    names,
    summary,
    range: { unit: 'lines', default: 'current' },
    count: true,
    printFlags: true,
    allowedInSandbox: true,
    run(editor, { range, printFlags }) {
      if (editor.buffer.isEmpty) throw vimError('E749');
      printLines(editor, range, flag + printFlags);
      noteJump(editor);
      moveToLine(editor, range.last);
    },
  });

/** The lines that `:z` shows around `line`, and where it leaves the cursor. `repeats` counts the `+` or `-` signs. */
function pageAround(line: number, mark: string, repeats: number, size: number): LineRange & { cursor: number } {
  const span = (first: number, last: number, cursor = last) => ({ first, last, cursor });
  if (mark === '-') return span(line - size * repeats + 1, line - size * (repeats - 1));
  if (mark === '^') return span(line - size * 2, line - size);
  if (mark === '+') return span(line + size * (repeats - 1) + 1, line + size * repeats);
  if (mark === '') return span(line, line + size - 1);
  const half = Math.floor((size + (mark === '=' ? 3 : 1)) / 2) - 1;
  return span(line - half, line + half, mark === '=' ? line : line + half);
}

function showPage(editor: Editor, { range, addressCount, bang, argument }: Invocation): void {
  const { buffer, window, options, messages } = editor;
  const [, flags, signs, digits, rest] = /^([l#p \t]*)(-+|\++|[=^.]|)(\d*)(.*)/.exec(argument)!;
  if (rest !== '' && digits === '') throw vimError('E144');
  const usual = bang
    ? options.lines - 1
    : editor.layout.tab.windows.length === 1
      ? window.options.scroll * 2
      : window.height - 3;
  const size = digits === '' ? Math.max(usual, 1) : Math.min(Number(digits), buffer.lineCount * 2);
  if (digits !== '') options.window = size;
  const mark = signs[0] ?? (addressCount === 0 ? '+' : '');
  const page = pageAround(range.last, mark, signs.length || 1, size);
  const first = Math.max(page.first, 1);
  const last = Math.min(page.last, buffer.lineCount);
  if (mark === '=') {
    const rule = '-'.repeat(options.columns - 1);
    printLines(editor, { first, last: range.last - 1 }, flags);
    messages.line(rule);
    printLine(editor, range.last, flags);
    messages.line(rule);
    printLines(editor, { first: range.last + 1, last }, flags);
  } else printLines(editor, { first, last }, flags);
  const line = clamp(page.cursor, 1, buffer.lineCount);
  if (line !== window.cursor.line) window.cursor = { line, col: 0 };
}

function positionOfByte(buffer: TextBuffer, offset: number): Position {
  const breakLength = buffer.options.fileformat === 'dos' ? 2 : 1;
  let rest = offset;
  let line = 1;
  for (; line < buffer.lineCount && rest >= buffer.line(line).length + breakLength; line++)
    rest -= buffer.line(line).length + breakLength;
  return { line, col: Math.min(rest, buffer.line(line).length) };
}

export const printCommands: readonly ExCommand[] = [
  printing(['p[rint]', 'P[rint]'], 'Show the lines in [range].', ''),
  printing(['nu[mber]', '#'], 'Show the lines in [range] with their numbers.', '#'),
  printing(['l[ist]'], 'Show the lines in [range] with tabs and line ends marked.', 'l'),
  exCommand({
    names: ['='],
    summary: 'Show the number of the last line, or of the last line in [range].',
    range: { unit: 'lines', default: 'all' },
    printFlags: true,
    run(editor, { range, printFlags }) {
      editor.messages.say(String(range.last));
      printForFlags(editor, printFlags);
    },
  }),
  exCommand({
    names: ['z'],
    summary: 'Show a page of lines after, before or around a line.',
    range: { unit: 'lines', default: 'current' },
    bang: true,
    argument: {},
    run: showPage,
  }),
  exCommand({
    names: ['go[to]'],
    summary: 'Go to the byte with the number [count] in the buffer.',
    range: { unit: 'other', default: 'current' },
    count: true,
    allowedInSandbox: true,
    run(editor, { range, addressCount }) {
      noteJump(editor);
      editor.window.moveTo(positionOfByte(editor.buffer, addressCount === 0 ? 0 : Math.max(range.last - 1, 0)));
      clampCursor(editor);
    },
  }),
];
