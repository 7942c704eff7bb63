// Virtual columns: screen cells from the start of a line, counted from 0.
import type { Bytes } from './bytes';
import { LONG_LINE, rememberingLong } from './long-lines';
import { charLength, codePointAt, codePointLength } from './utf8';
import { codePointWidth } from './width';

/** 'tabstop', or the widths of 'vartabstop', whose last one repeats. 0 shows a tab as `^I`. */
export type TabStops = number | readonly number[];

/** The cells from `column` to the next tab stop. */
export function tabWidth(column: number, tabs: TabStops): number {
  if (typeof tabs === 'number') return tabs === 0 ? 2 : tabs - (column % tabs);
  let stop = 0;
  for (const width of tabs) if ((stop += width) > column) return stop - column;
  return tabWidth(column - stop, tabs[tabs.length - 1]);
}

/** The cells of the char at `index`, when it starts in `column`. */
export function charWidth(text: Bytes, index: number, column: number, tabs: TabStops): number {
  const lead = text.charCodeAt(index);
  if (lead >= 32 && lead < 127) return 1;
  if (lead === 9) return tabWidth(column, tabs);
  return lead >= 0x80 && codePointLength(text, index) === 1 ? 4 : codePointWidth(codePointAt(text, index));
}

/** Printable ASCII with no composing mark after it: one byte, and one cell. */
function isPlainAt(text: Bytes, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= 32 && code < 127 && (index + 1 === text.length || text.charCodeAt(index + 1) < 0xcc);
}

/** Up to this many bytes, a loop is quicker than a native search. */
const SHORT_RUN = 16;
const PRINTABLE_RUN = /[ -~]*/y;

const firstUnprintable = rememberingLong((text) => {
  PRINTABLE_RUN.lastIndex = 0;
  PRINTABLE_RUN.test(text);
  return PRINTABLE_RUN.lastIndex;
});

/** How many bytes at the start, `most` at most, are surely one cell each. */
function plainLength(text: Bytes, most: number): number {
  const end = Math.min(most + 1, text.length);
  const isSearched = end > LONG_LINE || (end > SHORT_RUN && 4 * end > text.length);
  let length = isSearched ? Math.min(firstUnprintable(text), end) : 0;
  for (let code; length < end && (code = text.charCodeAt(length)) >= 32 && code < 127;) length++;
  // The last may have a composing mark.
  return Math.max(length - 1, 0);
}

/** The column in which the char at byte `col` starts; at or past the end, the width of the line. */
export function columnOf(text: Bytes, col: number, tabs: TabStops, startColumn = 0): number {
  if (col <= 0) return startColumn;
  const plain = plainLength(text, col);
  let column = startColumn + plain;
  for (let index = plain; index < text.length;) {
    const isPlain = isPlainAt(text, index);
    const next = index + (isPlain ? 1 : charLength(text, index));
    if (next > col) break;
    column += isPlain ? 1 : charWidth(text, index, column, tabs);
    index = next;
  }
  return column;
}

export const displayWidth = (text: Bytes, tabs: TabStops = 0, startColumn = 0): number =>
  columnOf(text, text.length, tabs, startColumn) - startColumn;

/** The char that covers `column`: its byte index, first column and width. Past the end, the end with width 0. */
export function charAtColumn(
  text: Bytes,
  column: number,
  tabs: TabStops,
): { col: number; start: number; width: number } {
  let start = plainLength(text, column);
  for (let col = start; col < text.length;) {
    const isPlain = isPlainAt(text, col);
    const width = isPlain ? 1 : charWidth(text, col, start, tabs);
    if (start + width > column) return { col, start, width };
    start += width;
    col += isPlain ? 1 : charLength(text, col);
  }
  return { col: text.length, start, width: 0 };
}
