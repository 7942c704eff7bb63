/** A place in a buffer. Positions are never changed, so they are shared freely. */
export interface Position {
  /** From 1. */
  readonly line: number;
  /** A byte index, from 0. */
  readonly col: number;
  /** With 'virtualedit', the cells past the start of the char at `col`. */
  readonly offset?: number;
}

/** Whole lines; both ends are included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** The column that stands for the end of any line: `v:maxcol`. */
export const MAX_COL = 0x7fffffff;

/**
 * A line past the end of any buffer. Infinity won't do: once one range or position has held a float, V8 boxes that
 * field in all of them.
 */
export const MAX_LINE = 2 ** 30 - 1;

export const comparePositions = (a: Position, b: Position): number =>
  a.line - b.line || a.col - b.col || (a.offset ?? 0) - (b.offset ?? 0);

export const isBefore = (a: Position, b: Position): boolean => comparePositions(a, b) < 0;
export const samePosition = (a: Position, b: Position): boolean => comparePositions(a, b) === 0;
export const inOrder = (a: Position, b: Position): [Position, Position] => (isBefore(b, a) ? [b, a] : [a, b]);
export const countLines = ({ first, last }: LineRange): number => last - first + 1;
export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));
