// Finding the brackets, quotes or tags around the cursor.
import { findUnmatched } from '../../navigation/motions/brackets';
import type { Editor } from '../../editor/editor';
import { FAILED } from '../../modes/normal/grammar/command';
import { selectTags } from '../../modes/normal/objects/tag';
import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';
import { inLine, positionAfter, type Span, textIn } from './span';

export interface Pair {
  readonly open: Span;
  readonly close: Span;
}

/** Each kind of bracket: its two chars, and the letter that stands for it. */
export const BRACKETS = ['()b', '{}B', '[]r', '<>a'] as const;

export const bracketsFor = (key: Bytes): Bytes | undefined => BRACKETS.find((names) => names.includes(key));

const charAt = ({ line, col }: Position): Span => inLine(line, col, col + 1);

/** The pair that has one of its brackets at `at`. */
export function pairFrom(editor: Editor, at: Position, [open, close]: Bytes): Pair | undefined {
  const forward = editor.buffer.line(at.line)[at.col] === open;
  const other = findUnmatched(editor, at, { wanted: forward ? close : open, nesting: forward ? open : close, forward });
  return other && { open: charAt(forward ? at : other), close: charAt(forward ? other : at) };
}

/** The `count`th pair around the cursor, or with none the next one in its line. */
export function bracketsAround(editor: Editor, brackets: Bytes, count: number): Pair | undefined {
  const [wanted, nesting] = brackets;
  const { line, col } = editor.window.cursor;
  const text = editor.buffer.line(line);
  let at: Position | undefined = { line, col: text[col] === wanted ? col + 1 : col };
  for (let left = count; left > 0 && at; left--)
    at = findUnmatched(editor, at, { wanted, nesting, forward: false, ignoresQuotes: true });
  if (!at && count === 1 && text.includes(wanted, col)) at = { line, col: text.indexOf(wanted, col) };
  return at && pairFrom(editor, at, brackets);
}

/** Where a char occurs in a line with no backslash before it. */
function occurrences(text: Bytes, char: Bytes): number[] {
  const found: number[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text.startsWith(char, at)) found.push(at);
    else if (text[at] === '\\') at++;
  }
  return found;
}

const quotePair = (line: number, open: number, close: number, { length }: Bytes): Pair => ({
  open: inLine(line, open, open + length),
  close: inLine(line, close, close + length),
});

/** The quotes of a line, paired from its start. */
export function quotePairs({ buffer }: Editor, line: number, quote: Bytes): Pair[] {
  const cols = occurrences(buffer.line(line), quote);
  return cols.flatMap((col, index) => (index % 2 === 1 ? [quotePair(line, cols[index - 1], col, quote)] : []));
}

/** The quotes around the cursor, or else the next pair in its line. A lone one before it, as in "it's", is passed over. */
export function quotesAround(editor: Editor, quote: Bytes): Pair | undefined {
  const { line, col } = editor.window.cursor;
  const cols = occurrences(editor.buffer.line(line), quote);
  const next = cols.findIndex((at) => at >= col);
  if (cols.length % 2 === 1 && next > 0 && cols[next] > col) return quotePair(line, cols[next - 1], cols[next], quote);
  return quotePairs(editor, line, quote).find(({ close }) => close.start.col >= col);
}

export function tagsAround(editor: Editor, count: number): Pair | undefined {
  const { window, buffer } = editor;
  const { cursor } = window;
  const element = editor.locks.jumps.during(() => selectTags(editor, count, true));
  const { end } = charAt(window.cursor);
  window.cursor = cursor;
  if (element === FAILED || !element.from) return undefined;
  const start = element.from;
  const text = textIn(buffer, { start, end });
  const opening = /^(?:"[^"]*"|'[^']*'|[^>])*>/.exec(text)![0];
  return {
    open: { start, end: positionAfter(start, opening) },
    close: { start: positionAfter(start, text.slice(0, text.lastIndexOf('<'))), end },
  };
}
