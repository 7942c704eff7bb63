// The text that an operator works on.
import type { RegisterKind } from '../editor/registers';
import type { LineRange, Position } from '../text/position';

export interface Region {
  readonly kind: RegisterKind;
  readonly start: Position;
  readonly end: Position;
  /** Whether the char at `end` is part of a 'char' region. */
  readonly inclusive: boolean;
  /** The first and last virtual columns of a block. */
  readonly left: number;
  readonly right: number;
  /** A block that was extended with `$`. */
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

export const charRegion = (start: Position, end: Position, inclusive: boolean): Region => ({
  kind: 'char',
  start,
  end,
  inclusive,
  left: 0,
  right: 0,
});
