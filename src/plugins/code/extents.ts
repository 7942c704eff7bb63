// The text that a function or a class takes up, whole or without its heading.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { CodeSymbol } from '../../editor/project';
import { indentOf } from '../../editing/indent/indent';
import { findMatchingBracket } from '../../navigation/motions/brackets';
import { isBlankLine, skipBlanks, trimBlanksEnd } from '../../text/ascii';
import { isBefore, type LineRange, type Position } from '../../text/position';
import { previousCharStart } from '../../text/utf8';
import type { Span } from '../editing/span';

export type Extent = Span | LineRange;

/** Where its last character is, short of blanks, line breaks and a semicolon. */
export function lastCharOf(buffer: TextBuffer, { start, end }: CodeSymbol): Position {
  for (let line = Math.min(end.line, buffer.lineCount); ; line--) {
    const text = trimBlanksEnd(buffer.line(line).slice(0, line === end.line ? end.col : undefined)).replace(/;$/, '');
    if (text !== '' || line <= start.line) return { line, col: previousCharStart(text, text.length) };
  }
}

/** Whole lines, unless it shares them with more than keywords before it and a separator after it. */
export function wholeOf(buffer: TextBuffer, symbol: CodeSymbol): Extent {
  const { start, end } = symbol;
  const last = lastCharOf(buffer, symbol).line;
  const isAlone =
    /^[ \t]*(\w+[ \t]+)*$/.test(buffer.line(start.line).slice(0, start.col)) &&
    (last < end.line || /^[;,]?[ \t]*$/.test(buffer.line(last).slice(end.col)));
  return isAlone ? { first: start.line, last } : { start, end };
}

export const contains = (extent: Extent, at: Position): boolean =>
  'first' in extent
    ? at.line >= extent.first && at.line <= extent.last
    : !isBefore(at, extent.start) && isBefore(at, extent.end);

function betweenBraces(buffer: TextBuffer, open: Position, close: Position): Extent {
  const areApart =
    isBlankLine(buffer.line(open.line).slice(open.col + 1)) && skipBlanks(buffer.line(close.line), 0) === close.col;
  if (areApart && close.line > open.line + 1) return { first: open.line + 1, last: close.line - 1 };
  return { start: { line: open.line, col: open.col + 1 }, end: close };
}

/** The line on which the brackets that the heading opens are closed. */
function headingEnd(buffer: TextBuffer, { nameStart }: CodeSymbol, last: number): number {
  let [line, depth] = [nameStart.line, 0];
  for (; line < last; line++) {
    for (const [bracket] of buffer.line(line).matchAll(/[()[\]]/g)) depth += '(['.includes(bracket) ? 1 : -1;
    if (depth <= 0) break;
  }
  return line;
}

/** What stands between its braces, or is indented under its heading, or follows its arrow or its colon. */
export function bodyOf(editor: Editor, symbol: CodeSymbol): Extent | undefined {
  const { buffer } = editor;
  const close = lastCharOf(buffer, symbol);
  const heading = headingEnd(buffer, symbol, close.line);
  const endsInColon = /:[ \t]*(#.*)?$/.test(buffer.line(heading)) && heading < close.line;
  const open = !endsInColon && buffer.line(close.line)[close.col] === '}' && findMatchingBracket(editor, close);
  if (open && isBefore(symbol.start, open)) return betweenBraces(buffer, open, close);
  if (heading < close.line) {
    const last = indentOf(buffer, close.line) > indentOf(buffer, symbol.nameStart.line) ? close.line : close.line - 1;
    return last > heading ? { first: heading + 1, last } : undefined;
  }
  const from = heading === symbol.nameStart.line ? symbol.nameStart.col : 0;
  const text = buffer.line(heading).slice(from);
  const found = /=>[ \t]*/.exec(text) ?? /\)[^():]*:[ \t]*/.exec(text);
  return found ? { start: { line: heading, col: from + found.index + found[0].length }, end: symbol.end } : undefined;
}
