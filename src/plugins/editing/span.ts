// Stretches of text that may cross lines.
import { endByte, type Region } from '../../navigation/cursor/region';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';

/** `end` is excluded. */
export interface Span {
  readonly start: Position;
  readonly end: Position;
}

export const inLine = (line: number, start: number, end: number): Span => ({
  start: { line, col: start },
  end: { line, col: end },
});

/** The text of a charwise region, short of a final line break. */
export function spanOf(buffer: TextBuffer, region: Region): Span {
  const { start, end, inclusive } = region;
  const takesBreak = !inclusive && end.col === 0 && end.line > start.line;
  const line = takesBreak ? end.line - 1 : end.line;
  return {
    start,
    end: { line, col: Math.min(takesBreak ? Infinity : endByte(buffer, region), buffer.line(line).length) },
  };
}

export function textIn(buffer: TextBuffer, { start, end }: Span): Bytes {
  const text = buffer.lines({ first: start.line, last: end.line }).join('\n');
  return text.slice(start.col, text.length - buffer.line(end.line).length + end.col);
}

/** Where `text` ends if it starts at `start`. */
export function positionAfter(start: Position, text: Bytes): Position {
  const lines = text.split('\n');
  return { line: start.line + lines.length - 1, col: (lines.length === 1 ? start.col : 0) + lines.at(-1)!.length };
}

export function replaceSpan(buffer: TextBuffer, { start, end }: Span, text: Bytes): void {
  const joined = buffer.line(start.line).slice(0, start.col) + text + buffer.line(end.line).slice(end.col);
  buffer.replaceLines(start.line, end.line - start.line + 1, joined.split('\n'), start.col);
}
