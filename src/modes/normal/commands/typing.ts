// The operators that start Insert mode: `c`, and `I` and `A` in Visual mode. In a block, what is typed in the first
// line is then copied to the others.
import { clampCursor, columnsAt, fillToColumn } from '../../../navigation/cursor/cursor';
import { type BlockSlice, sliceBlock, spaces } from '../../../editing/operators/block';
import { deleteRegion } from '../../../editing/operators/delete';
import type { Region } from '../../../navigation/cursor/region';
import type { Editor } from '../../../editor/editor';
import { skipBlanks } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { checkInterrupt } from '../../../text/interrupt';
import { Key } from '../../../text/keys';
import { nextCharStart } from '../../../text/utf8';
import { runInsert } from '../../insert/loop';

function insert(editor: Editor, count: number): void {
  editor.normal.releaseVirtualEdit();
  runInsert(editor, { count });
}

/** What an insert did to the first line of a block. */
interface Typing {
  readonly line: Bytes;
  /** Where the cursor was put, and where the typing began, which cursor keys may have made another place. */
  readonly plannedCol: number;
  readonly typedCol: number;
  /** The bytes that the line gained, apart from automatic indenting. */
  readonly growth: number;
  readonly isReindented: boolean;
}

/** Runs Insert mode. Undefined if it was interrupted or ended in another line, so that nothing is copied. */
function typeInFirstLine(editor: Editor, count: number, { mayLeaveLine = false } = {}): Typing | undefined {
  const { buffer, window, typeahead } = editor;
  const { line, col } = window.cursor;
  const before = buffer.line(line);
  insert(editor, count);
  if (editor.buffer !== buffer || (window.cursor.line !== line && !mayLeaveLine)) return undefined;
  if (typeahead.lastKey === Key.CtrlC && typeahead.lastWasTyped) return undefined;
  const after = buffer.line(line);
  const shift = col > skipBlanks(before) ? skipBlanks(after) - skipBlanks(before) : 0;
  const typedAt = buffer.marks.changeStart;
  // Each cursor key starts a new insert, so the mark may be that of a later one.
  let typedCol = typedAt?.line === line ? typedAt.col : col;
  while (typedCol > col && after.slice(0, typedCol) !== before.slice(0, typedCol)) typedCol--;
  return {
    line: after,
    plannedCol: col + shift,
    typedCol,
    growth: after.length - before.length - shift,
    isReindented: shift !== 0,
  };
}

const typedFrom = ({ line, growth }: Typing, col: number): Bytes => (growth > 0 ? line.slice(col, col + growth) : '');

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
  buffer.saveForUndo(range);
  for (let line = range.first; line <= range.last; line++) {
    checkInterrupt(editor.host.interrupt);
    const spot = spotIn(sliceBlock(editor.window, region, line));
    if (!spot) continue;
    const { col, before, after, replaced } = spot;
    buffer.replaceText(line, col, col + replaced, spaces(before) + text + spaces(after));
    if (line < range.last) continue;
    buffer.marks.changeEnd = { line, col: col + before + text.length };
    // The virtual cells at the end of the area have become real.
    const areaEnd = buffer.marks.get('>');
    if (areaEnd?.offset) buffer.marks.set('>', { line: areaEnd.line, col: areaEnd.col + areaEnd.offset });
  }
  buffer.noteChange({ line: range.first, col: 0 });
}

function finishBlock(
  editor: Editor,
  region: Region,
  text: Bytes,
  spotIn: (slice: BlockSlice) => Spot | undefined,
): void {
  if (text === '') return;
  copyDown(editor, region, text, spotIn);
  editor.window.cursor = { line: region.start.line, col: region.start.col };
  clampCursor(editor);
}

/** The cursor was moved before the typing: the text goes in that column of each line. */
function finishAtTypedColumn(editor: Editor, region: Region, typing: Typing): void {
  const start = { line: region.start.line, col: typing.typedCol };
  const [left] = columnsAt(editor, start);
  finishBlock(
    editor,
    { ...region, start, left, right: Math.max(left, region.right) },
    typedFrom(typing, start.col),
    spotAtLeft,
  );
}

export function insertBeforeRegion(editor: Editor, region: Region, count: number): void {
  editor.mode.toSelect.dropArea();
  if (region.kind !== 'block') return insert(editor, count);
  if (region.start.offset) fillToColumn(editor);
  const typing = typeInFirstLine(editor, count);
  if (!typing) return;
  const { line, plannedCol, typedCol, growth, isReindented } = typing;
  if (typedCol > plannedCol && !isReindented && !region.toLineEnds) return finishAtTypedColumn(editor, region, typing);
  // A typed tab may have taken in the spaces before the block.
  const from = isReindented ? plannedCol : sliceBlock(editor.window, region, region.start.line).outerStart;
  const start = { line: region.start.line, col: Math.min(typedCol, region.start.col) };
  finishBlock(editor, { ...region, start }, line.slice(from, Math.max(plannedCol + growth, 0)), spotAtLeft);
}

/** Where `A` types for an area that is no block. From virtual space the step forwards leads to the next line. */
function moveBehindArea(editor: Editor, { kind, inclusive, start, end, toLineEnds, isVirtual }: Region): void {
  const { buffer, window } = editor;
  window.cursor = end;
  if (kind === 'char' && editor.cursors.areSeveral) {
    if (inclusive) window.cursor = { line: end.line, col: nextCharStart(buffer.line(end.line), end.col) };
    return;
  }
  clampCursor(editor);
  const { line, col } = window.cursor;
  const text = buffer.line(line);
  // Vim types before the last char when it measures the area as one cell wide, which it also does after `$`.
  const startColumn = start.line === line ? columnsAt(editor, start)[0] : 0;
  if (toLineEnds || text === '' || columnsAt(editor, end, isVirtual)[1] === startColumn) return;
  if (col < text.length) window.cursor = { line, col: nextCharStart(text, col) };
  else if (line < buffer.lineCount) window.cursor = { line: line + 1, col: 0 };
}

export function appendToRegion(editor: Editor, region: Region, count: number): void {
  const { buffer, window } = editor;
  editor.mode.toSelect.dropArea();
  if (region.kind !== 'block') {
    moveBehindArea(editor, region);
    return insert(editor, count);
  }
  const { line } = region.start;
  if (region.start.offset) fillToColumn(editor, region.right + 1);
  else {
    const { end, outerEnd, isWithinChar, shortOfRight } = sliceBlock(editor.window, region, line);
    const padding = spaces(region.toLineEnds ? 0 : shortOfRight);
    if (padding !== '') {
      buffer.replaceText(line, end, end, padding);
      buffer.noteChange({ line, col: end + padding.length - 1 });
    }
    window.cursor = { line, col: (isWithinChar ? end : outerEnd) + padding.length };
  }
  const typing = typeInFirstLine(editor, count);
  if (!typing) return;
  const { plannedCol, typedCol, isReindented } = typing;
  const { toLineEnds, start, right } = region;
  if (!toLineEnds && !isReindented && typedCol <= start.col) return finishAtTypedColumn(editor, region, typing);
  const movedLeft = toLineEnds && !isReindented ? Math.max(plannedCol - typedCol, 0) : 0;
  if (movedLeft > 0 && movedLeft >= right) return;
  const narrowed = movedLeft > 0 ? { ...region, left: 0, right: right - movedLeft - 1 } : region;
  finishBlock(editor, narrowed, typedFrom(typing, plannedCol - movedLeft), (slice) => spotAtRight(slice, !toLineEnds));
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
  const typing = typeInFirstLine(editor, 1, { mayLeaveLine: true });
  if (!typing || typing.growth <= 0 || region.end.line === line) return;
  const { changeEnd } = buffer.marks;
  copyDown(editor, region, typedFrom(typing, typing.plannedCol), ({ outerStart, shortOfLeft }) =>
    shortOfLeft > 0 && !region.isVirtual ? undefined : { col: outerStart, before: shortOfLeft, after: 0, replaced: 0 },
  );
  buffer.marks.changeEnd = changeEnd;
}
