// After an edit of a long text, only the lines around it are compared again. The blocks above and below stay.
import type { Bytes } from '../../text/bytes';
import type { Side } from './differences';

/** One side for each text. Between two blocks the texts are alike, for at least one line. */
export type Block = readonly Side[];

export type Texts = readonly (readonly Bytes[])[];

/** So many lines on each side of an edit may pair up in another way afterwards. */
export const REACH = 500;

/** How many lines at its start and at its end a text has kept. */
function sharedEnds(old: readonly Bytes[], lines: readonly Bytes[]): [number, number] {
  if (old === lines) return [Infinity, Infinity];
  const shorter = Math.min(old.length, lines.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === lines[head]) head++;
  while (head + tail < shorter && old[old.length - 1 - tail] === lines[lines.length - 1 - tail]) tail++;
  return [head, tail];
}

/**
 * What stays at one end: how many blocks, and how many lines of each text, which are `most` at most. `blocks` are in
 * order from that end, and `distance` gives the lines between it and a side.
 */
function keptAtEnd(
  blocks: readonly Block[],
  most: readonly number[],
  distance: (side: Side, index: number) => number,
): { count: number; lines: number[] } {
  const reach = (side: Side, index: number) => distance(side, index) + side.count;
  const stop = blocks.findIndex((block) => block.some((side, index) => reach(side, index) >= most[index]));
  const count = stop < 0 ? blocks.length : stop;
  const passed = count > 0 ? blocks[count - 1].map(reach) : most.map(() => 0);
  const gap = stop < 0 ? Infinity : distance(blocks[stop][0], 0) - passed[0];
  const alike = Math.min(gap, ...most.map((limit, index) => limit - passed[index]));
  return { count, lines: passed.map((lines) => lines + alike) };
}

export const shifted = (blocks: readonly Block[], by: readonly number[]): Block[] =>
  blocks.map((block) => block.map(({ first, count }, index) => ({ first: first + by[index], count })));

/** The blocks of `texts`, from those of `old`. A text that is unchanged is the same array, and at least one is not. */
export function recompare(
  old: Texts,
  blocks: readonly Block[],
  texts: Texts,
  compare: (parts: Texts) => Block[],
): Block[] {
  const ends = texts.map((lines, index) => sharedEnds(old[index], lines).map((kept) => Math.max(kept - REACH, 0)));
  const above = keptAtEnd(
    blocks,
    ends.map(([head]) => head),
    ({ first }) => first - 1,
  );
  const below = keptAtEnd(
    blocks.toReversed(),
    ends.map(([, tail]) => tail),
    ({ first, count }, index) => old[index].length + 1 - first - count,
  );
  const parts = texts.map((lines, index) => lines.slice(above.lines[index], lines.length - below.lines[index]));
  const growth = texts.map((lines, index) => lines.length - old[index].length);
  return [
    ...blocks.slice(0, above.count),
    ...shifted(compare(parts), above.lines),
    ...shifted(blocks.slice(blocks.length - below.count), growth),
  ];
}
