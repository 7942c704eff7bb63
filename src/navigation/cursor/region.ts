// The text that an operator works on.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { RegisterKind } from '../../editor/modes/registers';
import type { LineRange, Position } from '../../text/position';
import { lastCharStart, nextCharStart, previousCharStart } from '../../text/utf8';

export interface Region {
  readonly kind: RegisterKind;
  readonly start: Position;
  readonly end: Position;
  /** Whether the char at `end` is part of a 'char' region. */
  readonly inclusive: boolean;
  /** The first and last virtual columns of a block. */
  readonly left: number;
  readonly right: number;
  /** A Visual area that was extended with `$`. */
  readonly toLineEnds?: boolean;
  /** 'virtualedit' applies, so the positions' offsets count. */
  readonly isVirtual?: boolean;
  readonly isVisual?: boolean;
  /** The motion covered no text. */
  readonly isEmpty?: boolean;
  /** The motion's kind was forced with `v`, `V` or CTRL-V. */
  readonly isForced?: boolean;
  /** An exclusive motion ended in column 0, and the end went back to the line above. */
  readonly endAdjusted?: boolean;
  readonly usesRegisterOne?: boolean;
  /** Where the cursor was when the operator was typed. */
  readonly origin?: Position;
}

export const linesOf = ({ start, end }: Region): LineRange => ({ first: start.line, last: end.line });

export const lineRegion = ({ first, last }: LineRange): Region => ({
  kind: 'line',
  start: { line: first, col: 0 },
  end: { line: last, col: 0 },
  inclusive: false,
  left: 0,
  right: 0,
});

/** The byte of the last line before which a 'char' region ends. */
export function endByte(buffer: TextBuffer, { end, inclusive }: Region): number {
  return inclusive ? nextCharStart(buffer.line(end.line), end.col) : end.col;
}

/** The end as the `']` mark holds it: the last byte of an included char. */
export function markedEnd(buffer: TextBuffer, region: Region): Position {
  const col = endByte(buffer, region) - 1;
  return col > region.end.col ? { ...region.end, col } : region.end;
}

/** Sets `'[` and `']`, except under `:lockmarks`. */
export function markChange({ buffer, modifiers }: Editor, start: Position, end: Position): void {
  if (modifiers.lockmarks) return;
  buffer.marks.changeStart = start;
  buffer.marks.changeEnd = end;
}

/** The char before a position, which is the last char of the line above from column 0. */
export function charBefore(buffer: TextBuffer, { line, col }: Position): Position {
  if (col > 0) return { line, col: previousCharStart(buffer.line(line), Math.min(col, buffer.line(line).length)) };
  return line > 1 ? { line: line - 1, col: lastCharStart(buffer.line(line - 1)) } : { line, col };
}
