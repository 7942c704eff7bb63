// Cursors that meet become one, and so do Visual areas that overlap.
import { comparePositions, inOrder, isBefore, MAX_COL, type Position } from '../text/position';
import type { Cursor } from './cursor';

function extentOf({ position, anchor = position, parts }: Cursor): readonly [Position, Position] {
  const [start, end] = inOrder(position, anchor);
  if (parts.mode.visual?.kind !== 'line') return [start, end];
  return [
    { line: start.line, col: 0 },
    { line: end.line, col: MAX_COL },
  ];
}

export const inTextOrder = (cursors: readonly Cursor[]): Cursor[] =>
  cursors.toSorted((a, b) => comparePositions(extentOf(a)[0], extentOf(b)[0]));

function takeIn(kept: Cursor, gone: Cursor): void {
  const { visual } = kept.parts.mode;
  if (!visual) return;
  const ends = [kept, gone].flatMap(({ position, anchor = position }) => [position, anchor]).sort(comparePositions);
  const [start, end] = [ends[0], ends[3]];
  [visual.anchor, kept.position] = isBefore(kept.position, visual.anchor) ? [end, start] : [start, end];
}

/** Returns those that are gone. The first of `cursors` never is. */
export function mergeCursors(cursors: readonly Cursor[]): Set<Cursor> {
  const gone = new Set<Cursor>();
  const [top, ...rest] = inTextOrder(cursors);
  let last = top;
  for (const next of rest) {
    if (isBefore(extentOf(last)[1], extentOf(next)[0])) last = next;
    else {
      const [kept, merged] = next === cursors[0] ? [next, last] : [last, next];
      takeIn(kept, merged);
      gone.add(merged);
      last = kept;
    }
  }
  return gone;
}
