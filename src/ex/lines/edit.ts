// The commands that delete, copy, move, join and shift whole lines.
import {
  clampCursor,
  moveToFirstNonBlank,
  moveToLine,
  moveToSameByte,
  wantedColumn,
} from '../../navigation/cursor/cursor';
import { noteJump } from '../../navigation/cursor/jumps';
import { deleteRegion } from '../../editing/operators/delete';
import { joinLines } from '../../editing/operators/join';
import { put } from '../../editing/operators/put';
import { shiftLines } from '../../editing/operators/shift';
import { yankRegion } from '../../editing/operators/yank';
import { lineRegion, markChange } from '../../navigation/cursor/region';
import { reportLineCount, reportLines } from '../../display/reports/report';
import { endVisual } from '../../navigation/cursor/visual';
import type { Editor } from '../../editor/editor';
import { parseAddress } from '../../script/commands/range';
import { type ExCommand, exCommand, type Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { countLines, type LineRange } from '../../text/position';
import { printForFlags } from './print';

const CURRENT_LINE = { unit: 'lines', default: 'current' } as const;

export function markLines(editor: Editor, { first, last }: LineRange): void {
  markChange(editor, { line: first, col: 0 }, { line: last, col: 0 });
}

/** Goes to the first line of a range as the command's jump, which is where undo will come back to. */
function startAt(editor: Editor, line: number): void {
  wantedColumn(editor);
  noteJump(editor);
  moveToLine(editor, line);
  endVisual(editor);
}

/** The address that `:move` and `:copy` take, and the flags after it. */
function destination(editor: Editor, argument: Bytes): { after: number; flags: string } {
  const [, address, flags] = /^(.*?(?:'.)?)[ \t]*([l#p]*)$/.exec(argument)!;
  const isMark = address.endsWith("'");
  const after = parseAddress(editor, isMark || /^[/?][^/?]*$/.test(address) ? argument : address);
  if (after === undefined || after < 0 || after > editor.buffer.lineCount) throw vimError('E16');
  return { after, flags: isMark ? flags.slice(1) : flags };
}

function finishTransfer(editor: Editor, line: number, flags: string): void {
  editor.buffer.undo.forgetLine();
  moveToLine(editor, line);
  printForFlags(editor, flags);
}

function move(editor: Editor, { range, argument }: Invocation): void {
  const { after, flags } = destination(editor, argument);
  if (after >= range.first && after < range.last) throw vimError('E134');
  if (after === range.first - 1 || after === range.last) return finishTransfer(editor, range.last, flags);
  wantedColumn(editor);
  const moved = editor.buffer.moveLines(range, after);
  markLines(editor, moved);
  if (!editor.search.isInGlobal) reportLines(editor, countLines(range), 'moved');
  finishTransfer(editor, moved.last, flags);
}

function copy(editor: Editor, { range, argument }: Invocation): void {
  const { buffer } = editor;
  const { after, flags } = destination(editor, argument);
  wantedColumn(editor);
  const added = buffer.insertLines(after, buffer.lines(range));
  markLines(editor, added);
  reportLineCount(editor, countLines(range));
  finishTransfer(editor, added.last, flags);
}

function join(editor: Editor, { range, addressCount, bang, printFlags }: Invocation): void {
  const { first, last } = range;
  editor.window.cursor = { line: first, col: editor.window.cursor.col };
  if (first === last && (addressCount > 1 || last === editor.buffer.lineCount)) {
    if (addressCount < 2) editor.messages.fail();
    return clampCursor(editor);
  }
  joinLines(editor, { first, last: Math.max(last, first + 1) }, { spaces: !bang, comments: true });
  moveToFirstNonBlank(editor.window);
  printForFlags(editor, printFlags);
}

function shift(editor: Editor, { name, range, argument }: Invocation): void {
  const [, more, count, flags, rest] = new RegExp(`^(${name}*)[ \\t]*(\\d*)[ \\t]*([l#p \\t]*)(.*)`).exec(argument)!;
  if (rest !== '') throw vimError('E488b', rest);
  if (count !== '' && Number(count) === 0) throw vimError('E939');
  const lines =
    count === ''
      ? range
      : { first: range.last, last: Math.min(range.last + Number(count) - 1, editor.buffer.lineCount) };
  startAt(editor, lines.first);
  shiftLines(editor, lines, (more.length + 1) * (name === '<' ? -1 : 1));
  printForFlags(editor, flags);
}

function putLines(editor: Editor, { name, range, bang, register, argument }: Invocation): void {
  if (register === '=' && argument !== '') editor.registers.expression = argument;
  else if (argument !== '') throw vimError('E488b', argument);
  moveToSameByte(editor, Math.max(range.last, 1));
  put(editor, register, {
    before: bang || range.last === 0,
    asLines: true,
    cursor: 'last line',
    fixesIndent: name === 'iput',
  });
}

const PUT = {
  range: { ...CURRENT_LINE, allowZero: true },
  bang: true,
  register: 'read',
  argument: {},
  modifies: true,
  run: putLines,
} as const;
const TRANSFER = { range: CURRENT_LINE, argument: {}, modifies: true } as const;

export const editCommands: readonly ExCommand[] = [
  exCommand({
    names: ['d[elete]'],
    summary: 'Delete the lines in [range] into a register.',
    range: CURRENT_LINE,
    register: 'write',
    count: true,
    printFlags: true,
    modifies: true,
    run(editor, { range, register, printFlags }) {
      startAt(editor, range.first);
      deleteRegion(editor, lineRegion(range), register);
      printForFlags(editor, printFlags);
    },
  }),
  exCommand({
    names: ['y[ank]'],
    summary: 'Copy the lines in [range] into a register.',
    range: CURRENT_LINE,
    register: 'write',
    count: true,
    run(editor, { range, register }) {
      endVisual(editor);
      yankRegion(editor, lineRegion(range), register);
    },
  }),
  exCommand({ names: ['pu[t]'], summary: 'Put a register as lines below [line], or with ! above it.', ...PUT }),
  exCommand({ names: ['ip[ut]'], summary: 'As :put, with the indent of the line that the text goes next to.', ...PUT }),
  exCommand({
    names: ['m[ove]'],
    summary: 'Move the lines in [range] to below the line {address}.',
    ...TRANSFER,
    run: move,
  }),
  exCommand({
    names: ['co[py]', 't'],
    summary: 'Copy the lines in [range] to below the line {address}.',
    ...TRANSFER,
    run: copy,
  }),
  exCommand({
    names: ['j[oin]'],
    summary: 'Join the lines in [range]; with !, without adding or removing white space.',
    range: CURRENT_LINE,
    bang: true,
    count: true,
    printFlags: true,
    modifies: true,
    run: join,
  }),
  exCommand({
    names: ['>'],
    summary: "Shift the lines in [range] right by 'shiftwidth', once for each >.",
    ...TRANSFER,
    run: shift,
  }),
  exCommand({
    names: ['<'],
    summary: "Shift the lines in [range] left by 'shiftwidth', once for each <.",
    ...TRANSFER,
    run: shift,
  }),
];
