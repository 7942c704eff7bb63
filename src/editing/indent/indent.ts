// Measuring and making the white space at the start of a line.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { isBlank, skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type TabStops, tabWidth } from '../../text/columns';
import { vimError } from '../../text/errors';

/** Wider white space than this is refused: no string could hold it. */
const WIDEST = 2 ** 28;

/** The cells of the white space that `text` starts with. */
export function indentWidth(text: Bytes, tabs: TabStops): number {
  let width = 0;
  for (let index = 0; isBlank(text.charCodeAt(index)); index++) {
    width += text[index] === ' ' ? 1 : tabWidth(width, tabs);
  }
  return width;
}

export const indentOf = (buffer: TextBuffer, line: number): number => indentWidth(buffer.line(line), buffer.tabStops);

/** The width of the stretch between two tab stops that holds `column`. With `leftward`, a stop ends its stretch. */
function tabStopAt(column: number, tabs: TabStops, leftward = false): number {
  if (typeof tabs === 'number') return tabs;
  let stop = 0;
  for (const [index, width] of tabs.entries()) {
    stop += width;
    if (stop > column) return !leftward ? width : index === 0 ? column : tabs[index - 1];
  }
  return tabs[tabs.length - 1];
}

/** 'shiftwidth', or where that is 0 the tab stop at `column`. */
export const shiftWidth = (buffer: TextBuffer, column = 0, leftward = false): number =>
  buffer.options.shiftwidth || tabStopAt(column, buffer.tabStops, leftward);

/** White space from one column to another, with as many tabs as fit. */
export function tabsAndSpaces(from: number, to: number, tabs: TabStops): Bytes {
  if (to - from > WIDEST) throw vimError('E1240');
  let column = from;
  let count = 0;
  for (let next; (next = column + tabWidth(column, tabs)) <= to; column = next) count++;
  return '\t'.repeat(count) + ' '.repeat(Math.max(to - column, 0));
}

/** White space from one column to another, as 'expandtab' wants it. */
export function fillText(buffer: TextBuffer, from: number, to: number): Bytes {
  if (to - from > WIDEST) throw vimError('E1240');
  return buffer.options.expandtab ? ' '.repeat(Math.max(to - from, 0)) : tabsAndSpaces(from, to, buffer.tabStops);
}

export const indentText = (buffer: TextBuffer, width: number): Bytes => fillText(buffer, 0, width);

/** An indent of `width` that starts with as much of the indent of `model` as fits. */
export function indentLike(buffer: TextBuffer, width: number, model: Bytes): Bytes {
  const tabs = buffer.tabStops;
  let column = 0;
  let kept = 0;
  for (; isBlank(model.charCodeAt(kept)); kept++) {
    const next = column + (model[kept] === ' ' ? 1 : tabWidth(column, tabs));
    if (next > width) break;
    column = next;
  }
  return model.slice(0, kept) + fillText(buffer, column, width);
}

/** The indent of `width` that replaces the one of `text`, obeying 'preserveindent'. */
export const replacementIndent = (buffer: TextBuffer, width: number, text: Bytes): Bytes =>
  buffer.options.preserveindent ? indentLike(buffer, width, text) : indentText(buffer, width);

/** Gives a line of the current buffer an indent, and returns its length in bytes. The cursor is left alone. */
export function setIndent({ buffer }: Pick<Editor, 'buffer'>, line: number, width: number): number {
  const text = buffer.line(line);
  const end = skipBlanks(text);
  const indent = replacementIndent(buffer, Math.max(width, 0), text);
  if (indent.length !== end || !text.startsWith(indent)) buffer.replaceText(line, 0, end, indent);
  return indent.length;
}

/** The column of tab stop number `index`; stop 0 is column 0. */
function stopColumn(tabs: readonly number[], index: number): number {
  const listed = tabs.slice(0, index).reduce((sum, width) => sum + width, 0);
  return listed + Math.max(index - tabs.length, 0) * tabs[tabs.length - 1];
}

/** How many whole stretches of 'vartabstop' lie before `column`. */
function stopsBefore(tabs: readonly number[], column: number): number {
  let count = 0;
  while (stopColumn(tabs, count + 1) <= column) count++;
  return count;
}

/** The indent that `width` becomes after `steps` shifts: to the left if negative. */
export function shiftedIndent(buffer: TextBuffer, width: number, steps: number, rounds: boolean): number {
  const tabs = buffer.tabStops;
  const stops = buffer.options.shiftwidth > 0 ? [buffer.options.shiftwidth] : typeof tabs === 'number' ? [tabs] : tabs;
  const whole = stops.length === 1 ? Math.floor(width / stops[0]) : stopsBefore(stops, width);
  const rest = width - stopColumn(stops, whole);
  if (rounds) return stopColumn(stops, Math.max(whole + steps + (steps < 0 && rest > 0 ? 1 : 0), 0));
  return whole + steps < 0 ? 0 : stopColumn(stops, whole + steps) + rest;
}
