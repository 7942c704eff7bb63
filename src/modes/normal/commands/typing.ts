// The operators that start Insert mode: `c`, and `I` and `A` in Visual mode. In a block, what is typed in the first
// line is then copied to the others.
import { clampCursor, columnsAt, fillToColumn } from '../../../editing/cursor';
import { indentOf } from '../../../editing/indent/indent';
import { type BlockSlice, sliceBlock, spaces } from '../../../editing/operators/block';
import { deleteRegion } from '../../../editing/operators/delete';
import type { Region } from '../../../editing/region';
import type { Editor } from '../../../editor/editor';
import { skipBlanks } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { checkInterrupt } from '../../../text/interrupt';
import { Key } from '../../../text/keys';
import { nextCharStart } from '../../../text/utf8';
import { runInsert } from '../../insert/loop';

function insert(editor: Editor, count: number): void {
  editor.normal.operatorIsVirtual = undefined;
  runInsert(editor, { count });
}

/** Runs Insert mode, and gives the text that came into the cursor's line at the cursor, if the insert ended there. */
function typeInFirstLine(editor: Editor, count: number): { text: Bytes; indentChange: number } | undefined {
  const { buffer, window, typeahead } = editor;
  const { line, col } = window.cursor;
  const before = buffer.line(line);
  const indentBefore = indentOf(buffer, line);
  insert(editor, count);
  if (editor.buffer !== buffer || window.cursor.line !== line) return undefined;
  if (typeahead.lastKey === Key.CtrlC && typeahead.lastWasTyped) return undefined;
  const after = buffer.line(line);
  // Automatic indenting may have changed the line before the place of the insert.
  const shift = col > skipBlanks(before) ? skipBlanks(after) - skipBlanks(before) : 0;
  const length = after.length - before.length - shift;
  if (length <= 0) return undefined;
  return { text: after.substr(col + shift, length), indentChange: shift && indentOf(buffer, line) - indentBefore };
}

/** Where text goes in one line of a block, with the spaces around it and the bytes that it replaces. */
interface Spot {
  readonly col: number;
  readonly before: number;
  readonly after: number;
  readonly replaced: number;
}

/** A tab that the edge cuts becomes spaces; a wide char is pushed to the right. */
function spotInChar(text: Bytes, col: number, before: number, after: number): Spot {
  return text[col] === '\t' ? { col, before, after, replaced: 1 } : { col, before, after: 0, replaced: 0 };
}

function spotAtLeft({ text, start, outerStart, head, tail, isWithinChar, shortOfLeft }: BlockSlice): Spot | undefined {
  if (shortOfLeft > 0) return undefined;
  if (outerStart === start) return { col: start, before: 0, after: 0, replaced: 0 };
  return spotInChar(text, outerStart, head.outside, head.inside + (isWithinChar ? tail.outside : 0));
}

function spotAtRight(
  { text, end, outerStart, outerEnd, head, tail, isWithinChar, shortOfRight }: BlockSlice,
  pads: boolean,
): Spot {
  if (tail.outside === 0) return { col: outerEnd, before: pads ? shortOfRight : 0, after: 0, replaced: 0 };
  if (isWithinChar) return spotInChar(text, outerStart, head.outside + head.inside, tail.outside);
  return spotInChar(text, end, tail.inside, tail.outside);
}

function copyDown(editor: Editor, region: Region, text: Bytes, spotIn: (slice: BlockSlice) => Spot | undefined): void {
  const { buffer } = editor;
  const range = { first: region.start.line + 1, last: Math.min(region.end.line, buffer.lineCount) };
  if (range.last < range.first) return;
  buffer.saveForUndo(range);
  for (let line = range.first; line <= range.last; line++) {
    checkInterrupt(editor.host.interrupt);
    const spot = spotIn(sliceBlock(editor, region, line));
    if (!spot) continue;
    const { col, before, after, replaced } = spot;
    buffer.replaceText(line, col, col + replaced, spaces(before) + text + spaces(after));
    if (line === range.last) buffer.marks.changeEnd = { line, col: col + before + text.length };
  }
  buffer.noteChange({ line: range.first, col: 0 });
}

function typeInBlock(
  editor: Editor,
  region: Region,
  count: number,
  spotIn: (slice: BlockSlice) => Spot | undefined,
): void {
  const typed = typeInFirstLine(editor, count);
  if (!typed) return;
  copyDown(editor, region, typed.text, spotIn);
  editor.window.cursor = { line: region.start.line, col: region.start.col };
  clampCursor(editor);
}

export function insertBeforeRegion(editor: Editor, region: Region, count: number): void {
  editor.normal.reselects = false;
  if (region.kind !== 'block') return insert(editor, count);
  if (region.start.offset) fillToColumn(editor);
  typeInBlock(editor, region, count, spotAtLeft);
}

export function appendToRegion(editor: Editor, region: Region, count: number): void {
  const { buffer, window } = editor;
  editor.normal.reselects = false;
  if (region.kind !== 'block') {
    window.cursor = region.end;
    clampCursor(editor);
    const { line, col } = window.cursor;
    const isOneCell =
      columnsAt(editor, region.start)[0] === columnsAt(editor, region.end)[1] && region.start.line === line;
    window.cursor = { line, col: isOneCell ? col : nextCharStart(buffer.line(line), col) };
    return insert(editor, count);
  }
  const { line } = region.start;
  if (region.start.offset) fillToColumn(editor, region.right + 1);
  else {
    const { end, outerEnd, isWithinChar, shortOfRight } = sliceBlock(editor, region, line);
    const padding = spaces(region.toLineEnds ? 0 : shortOfRight);
    if (padding !== '') buffer.replaceText(line, end, end, padding);
    window.cursor = { line, col: (isWithinChar ? end : outerEnd) + padding.length };
  }
  typeInBlock(editor, region, count, (slice) => spotAtRight(slice, !region.toLineEnds));
}

export function changeRegion(editor: Editor, region: Region, register: Bytes | undefined): void {
  const { buffer, window } = editor;
  if (buffer.isEmpty) buffer.saveForUndo({ first: 1, last: 1 });
  if (!deleteRegion(editor, region, register, { forChange: true })) return;
  if (region.kind !== 'block') return insert(editor, 1);
  const { line, col } = window.cursor;
  const text = buffer.line(line);
  if (region.isVirtual && (region.start.offset || col >= text.length)) fillToColumn(editor, region.left);
  else if (region.start.col > col) window.cursor = { line, col: nextCharStart(text, col) };
  const typed = typeInFirstLine(editor, 1);
  if (!typed) return;
  copyDown(editor, region, typed.text, ({ outerStart, shortOfLeft }) =>
    shortOfLeft > 0 && !region.isVirtual ? undefined : { col: outerStart, before: shortOfLeft, after: 0, replaced: 0 },
  );
}
