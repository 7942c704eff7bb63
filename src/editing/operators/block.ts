// How a block's columns cut through one line. A tab or a wide char may lie across either edge.
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { charWidth, type TabStops } from '../../text/columns';
import { charLength } from '../../text/utf8';
import { tabStopsOf } from '../../navigation/cursor/cursor';
import type { Region } from '../../navigation/cursor/region';

/** A char that an edge of the block cuts: its cells on either side. */
interface CutChar {
  readonly inside: number;
  readonly outside: number;
}

export interface BlockSlice {
  readonly text: Bytes;
  /** The bytes of the chars that are wholly inside. */
  readonly start: number;
  readonly end: number;
  /** The same with the cut chars. */
  readonly outerStart: number;
  readonly outerEnd: number;
  readonly head: CutChar;
  readonly tail: CutChar;
  /** One char covers the whole block. Its cells inside count for `head`. */
  readonly isWithinChar: boolean;
  /** The cells by which the line falls short of the block's left edge, and of its right edge. */
  readonly shortOfLeft: number;
  readonly shortOfRight: number;
}

const UNCUT: CutChar = { inside: 0, outside: 0 };

export function sliceLine(text: Bytes, left: number, right: number, tabs: TabStops): BlockSlice {
  let index = 0;
  let column = 0;
  let lastIndex = 0;
  let lastColumn = 0;
  const walkTo = (goal: number): void => {
    while (column < goal && index < text.length) {
      lastIndex = index;
      lastColumn = column;
      column += charWidth(text, index, column, tabs);
      index += charLength(text, index);
    }
  };
  walkTo(left);
  const start = index;
  const outerStart = column > left ? lastIndex : index;
  const head = column > left ? { inside: Math.min(column, right + 1) - left, outside: left - lastColumn } : UNCUT;
  const isWithinChar = column > right && column > left;
  const shortOfLeft = Math.max(left - column, 0);
  walkTo(right + 1);
  const isCut = column > right + 1;
  const tail = isCut ? { inside: isWithinChar ? 0 : right + 1 - lastColumn, outside: column - right - 1 } : UNCUT;
  const end = isCut && !isWithinChar ? lastIndex : index;
  const shortOfRight = Math.max(right + 1 - column, 0);
  return { text, start, end, outerStart, outerEnd: index, head, tail, isWithinChar, shortOfLeft, shortOfRight };
}

export const sliceBlock = (window: Window, { left, right }: Region, line: number): BlockSlice =>
  sliceLine(window.buffer.line(line), left, right, tabStopsOf(window));

export const spaces = (count: number): Bytes => (count > 0 ? ' '.repeat(count) : '');
