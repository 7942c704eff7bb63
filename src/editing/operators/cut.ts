// Taking a region's text out of the buffer, and leaving the cursor in the gap. Registers are the caller's business.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { RegisterKind } from '../../editor/modes/registers';
import {
  clampCursor,
  columnsAt,
  fillToColumn,
  moveToFirstNonBlank,
  positionAtColumn,
} from '../../navigation/cursor/cursor';
import { endByte, linesOf, type Region } from '../../navigation/cursor/region';
import type { Bytes } from '../../text/bytes';
import { checkInterrupt } from '../../text/interrupt';
import type { Position } from '../../text/position';
import { charLength, codePointLength, codePointStart } from '../../text/utf8';
import { clearLineForChange } from '../new-line/open-line';
import { type BlockSlice, sliceBlock, spaces } from './block';
import { joinLines } from './join';

/** Gives the two ends of the gap, which `'[` and `']` will hold. */
type Cut = (editor: Editor, region: Region) => readonly [Position, Position];

/** The bytes of one line that go. */
interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** With 'virtualedit', a region may lie within one char's cells, or reach past the end of the line. */
function virtualStretch(text: Bytes, { start, end }: Region, { from, to }: Stretch): Stretch {
  const [startOffset, endOffset] = [start.offset ?? 0, end.offset ?? 0];
  const passesEnd = startOffset === 0 && endOffset > 0 && end.col + 1 >= text.length;
  const reach = passesEnd ? text.length : to;
  return { from, to: reach === from && startOffset !== endOffset ? from + charLength(text, from) : reach };
}

/** With 'delcombine', one char loses only its last composing mark. */
function lastMarkOf(text: Bytes, { from, to }: Stretch): Stretch {
  const isComposed = to === from + charLength(text, from) && to > from + codePointLength(text, from);
  return { from: isComposed ? codePointStart(text, to - 1) : from, to };
}

function removeInLine(window: Window, region: Region, byMarks: boolean): void {
  const { buffer } = window;
  const { line, col } = region.start;
  const text = buffer.line(line);
  if (col >= text.length) return buffer.saveForUndo(linesOf(region));
  const plain = { from: col, to: endByte(buffer, region) };
  const covered = region.isVirtual ? virtualStretch(text, region, plain) : plain;
  const { from, to } = byMarks ? lastMarkOf(text, covered) : covered;
  if (region.isVirtual) window.cursor = { line, col };
  buffer.replaceText(line, from, to, '');
}

/** What is left of the two outer lines is joined, so that the marks on the last one follow their text. */
function removeOverLines(editor: Editor, region: Region): void {
  const { buffer, window } = editor;
  const { line, col } = region.start;
  const end = endByte(buffer, region);
  const between = { first: line + 1, last: region.end.line - 1 };
  buffer.saveForUndo(linesOf(region));
  buffer.replaceText(line, col, buffer.line(line).length, '');
  if (between.first <= between.last) buffer.deleteLines(between);
  buffer.replaceText(line + 1, 0, end, '');
  window.cursor = region.start;
  joinLines(editor, { first: line, last: line + 1 }, { spaces: false, marks: false });
}

function removeChars(editor: Editor, region: Region, byMarks: boolean): void {
  if (region.start.line < region.end.line) removeOverLines(editor, region);
  else removeInLine(editor.window, region, byMarks);
}

/** Makes spaces of the tab that a virtual position lies in, and gives the same place among them. */
function amongSpaces(editor: Editor, position: Position): Position {
  editor.window.cursor = position;
  fillToColumn(editor);
  return editor.window.cursor;
}

/** The same cells, with no end left inside a tab. */
function onRealChars(editor: Editor, region: Region): Region {
  const isOnTab = ({ line, col }: Position): boolean => editor.buffer.line(line)[col] === '\t';
  const [endColumn] = columnsAt(editor, region.end, true);
  const splitsStart = isOnTab(region.start);
  const start = splitsStart ? amongSpaces(editor, region.start) : region.start;
  const shifted =
    splitsStart && start.line === region.end.line ? positionAtColumn(editor, start.line, endColumn) : region.end;
  const end = region.inclusive && !shifted.offset && isOnTab(shifted) ? amongSpaces(editor, shifted) : shifted;
  editor.window.cursor = start;
  return { ...region, start, end };
}

const cutChars =
  (forChange: boolean): Cut =>
  (editor, asked) => {
    const byMarks = editor.options.delcombine && !forChange && !asked.isVisual;
    const region = asked.isVirtual ? onRealChars(editor, asked) : asked;
    removeChars(editor, region, byMarks);
    if (!region.isVirtual) {
      if (forChange) editor.window.cursor = region.start;
      else clampCursor(editor);
    }
    return [region.start, region.start];
  };

const dropLines: Cut = (editor, region) => {
  editor.buffer.deleteLines(linesOf(region));
  editor.buffer.undo.forgetLine();
  editor.window.cursor = { line: region.start.line, col: 0 };
  clampCursor(editor);
  moveToFirstNonBlank(editor.window);
  return [region.start, region.start];
};

/** The first line stays, empty, to be typed on. */
const emptyLines: Cut = (editor, { start, end }) => {
  const { buffer, window } = editor;
  if (start.line === end.line) clearLineForChange(editor);
  else {
    // Undo brings the cursor back to the second line.
    window.cursor = { ...start, line: start.line + 1 };
    buffer.deleteLines({ first: start.line + 1, last: end.line });
    window.cursor = start;
    clearLineForChange(editor);
    buffer.undo.forgetLine();
  }
  return [start, start];
};

/** A char that an edge cuts leaves a space for each of its cells outside the block. */
const withoutSlice = ({ text, outerStart, outerEnd, head, tail }: BlockSlice): Bytes =>
  text.slice(0, outerStart) + spaces(head.outside + tail.outside) + text.slice(outerEnd);

const cutBlock: Cut = (editor, region) => {
  const { buffer, window } = editor;
  const { start, end } = region;
  const takesText = (slice: BlockSlice): boolean => slice.outerStart < slice.outerEnd;
  const top = sliceBlock(editor.window, region, start.line);
  buffer.saveForUndo(linesOf(region));
  if (takesText(top)) window.cursor = { line: start.line, col: top.outerStart + top.head.outside };
  for (let line = start.line; line <= end.line; line++) {
    checkInterrupt(editor.host.interrupt);
    const slice = sliceBlock(editor.window, region, line);
    if (takesText(slice)) buffer.setLine(line, withoutSlice(slice));
  }
  clampCursor(editor);
  buffer.noteChange({ line: window.cursor.line, col: window.cursor.col });
  return [start, { line: end.line, col: start.col }];
};

/** By operator, and by the kind of region. */
export const CUTS: Readonly<Record<'d' | 'c', Record<RegisterKind, Cut>>> = {
  d: { char: cutChars(false), line: dropLines, block: cutBlock },
  c: { char: cutChars(true), line: emptyLines, block: cutBlock },
};
