// `a"`, `i"` and their kin, which stay within a line. 'quoteescape' hides a closing quote.
import type { Editor } from '../../../editor/editor';
import { isBlank } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { nextCharStart, previousCharStart } from '../../../text/utf8';
import { FAILED, type Moved, MOVED } from '../grammar/command';
import { isSelectionExclusive, operateOn } from './area';

/** The columns of an opening and a closing quote. */
type Pair = [number, number];

class QuotedLine {
  constructor(
    readonly text: Bytes,
    readonly quote: Bytes,
    private readonly escapes: Bytes,
  ) {}

  has(col: number): boolean {
    return this.text[col] === this.quote;
  }

  /** The quote that closes the string that opens at `open`, or -1. */
  closing(open: number): number {
    for (let col = open + 1; col < this.text.length; col++) {
      if (this.escapes.includes(this.text[col])) col++;
      else if (this.has(col)) return col;
    }
    return -1;
  }

  /** The last quote before `from` that has no escape, or -1. */
  opening(from: number): number {
    for (let col = from - 1; col >= 0; col--) {
      let start = col;
      while (start > 0 && this.escapes.includes(this.text[start - 1])) start--;
      if ((col - start) % 2 === 1) col = start;
      else if (this.has(col)) return col;
    }
    return -1;
  }

  next(from: number): number {
    return this.text.indexOf(this.quote, from);
  }

  previous(from: number): number {
    return from > 0 ? this.text.lastIndexOf(this.quote, from - 1) : -1;
  }

  /** The string that holds a column, pairing quotes from the start of the line. */
  holding(col: number): Pair | undefined {
    for (let open = this.next(0); open >= 0 && open <= col;) {
      const close = this.closing(open);
      if (close < 0) return undefined;
      if (col <= close) return [open, close];
      open = this.next(close + 1);
    }
    return undefined;
  }

  /** The string for a cursor with nothing selected. */
  near(col: number): Pair | undefined {
    if (this.has(col)) return this.holding(col);
    const before = this.opening(col);
    const open = before >= 0 ? before : this.next(0);
    const close = open < 0 ? -1 : this.closing(open);
    return close < 0 ? undefined : [open, close];
  }

  /** The string that an area grows into from its end at `col`. */
  beyond(col: number, forward: boolean): Pair | undefined {
    if (!this.has(col)) return this.holding(forward ? this.next(col) : Math.max(this.previous(col), 0));
    const nearest = forward ? this.next(col + 1) : this.previous(col);
    if (nearest < 0) return undefined;
    const other = forward ? this.closing(nearest) : this.opening(nearest);
    const far = other < 0 ? col : other;
    return [Math.min(nearest, far), Math.max(nearest, far)];
  }

  /** With the blanks after the string, or if it has none those before it. */
  withBlanks([open, close]: Pair): Pair {
    let [start, end] = [open, close];
    while (isBlank(this.text.charCodeAt(end + 1))) end++;
    while (end === close && isBlank(this.text.charCodeAt(start - 1))) start--;
    return [start, end];
  }
}

/** The bytes that the object covers: its first, and the one after its last. */
function extent(line: QuotedLine, pair: Pair, around: boolean, takesQuotes: boolean): Pair {
  const [start, end] = around ? line.withBlanks(pair) : pair;
  return around || takesQuotes ? [start, nextCharStart(line.text, end)] : [start + 1, end];
}

function selectInVisual(editor: Editor, line: QuotedLine, count: number, around: boolean): Moved | typeof FAILED {
  const { window } = editor;
  const visual = editor.mode.visual!;
  const { text } = line;
  if (visual.anchor.line !== window.cursor.line) return FAILED;
  const isExclusive = isSelectionExclusive(editor);
  const low = Math.min(visual.anchor.col, window.cursor.col);
  let high = Math.max(visual.anchor.col, window.cursor.col);
  if (isExclusive && high > low) high = previousCharStart(text, high);
  const isOneChar = low === high;
  const forward = isExclusive || visual.anchor.col <= window.cursor.col;
  const pair = isOneChar ? line.near(low) : line.beyond(forward ? high : low, forward);
  if (!pair) return FAILED;
  const isInner = !isOneChar && line.has(low - 1) && line.has(high + 1);
  const [start, end] = extent(line, pair, around, count > 1 || isInner);
  const last = isExclusive ? end : previousCharStart(text, end);
  // The anchor stays if the area already holds a quote, or starts beside one.
  const holdsQuote = text.slice(low, high + 1).includes(line.quote);
  const isBeside = forward ? line.has(low - 1) : line.has(high + 1);
  const movesAnchor =
    isOneChar || (forward ? !holdsQuote && (isInner || !isBeside) : isInner || !(holdsQuote || isBeside));
  const anchor = movesAnchor ? (forward ? start : last) : forward ? low : high;
  visual.anchor = { line: visual.anchor.line, col: anchor };
  window.cursor = { line: visual.anchor.line, col: forward ? last : start };
  if (visual.kind === 'line') visual.kind = 'char';
  return MOVED;
}

export function selectQuoted(editor: Editor, count: number, around: boolean, quote: Bytes): Moved | typeof FAILED {
  const { buffer, window } = editor;
  const { line, col } = window.cursor;
  const quoted = new QuotedLine(buffer.line(line), quote, buffer.options.quoteescape);
  if (editor.mode.visual) return selectInVisual(editor, quoted, count, around);
  const pair = quoted.near(col);
  if (!pair) return FAILED;
  const [start, end] = extent(quoted, pair, around, count > 1);
  return operateOn(editor.window, { line, col: start }, { line, col: end }, end === quoted.text.length);
}
