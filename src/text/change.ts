// A change to lines, exact to the byte. A list of changes is in order, does not overlap, and counts every position in
// the text as it was before any of them.
import type { Bytes } from './bytes';
import { comparePositions, isBefore, type Position } from './position';

export interface Change {
  readonly start: Position;
  /** Not included. */
  readonly end: Position;
  /** What stands there afterwards, split at its line breaks: `['']` is nothing. */
  readonly lines: readonly Bytes[];
}

/** Lines `first` up to `first + removed` are gone, and `added` new ones stand there. */
export interface LineSplice {
  readonly first: number;
  readonly removed: number;
  readonly added: number;
}

export interface Lines {
  readonly count: number;
  get(line: number): Bytes;
}

export function linesOf(text: Lines, first: number, count: number): Bytes[] {
  const lines = new Array<Bytes>(count);
  for (let index = 0; index < count; index++) lines[index] = text.get(first + index);
  return lines;
}

export function textBetween(text: Lines, start: Position, end: Position): Bytes[] {
  const lines = linesOf(text, start.line, end.line - start.line + 1);
  lines[lines.length - 1] = lines[lines.length - 1].slice(0, end.col);
  lines[0] = lines[0].slice(start.col);
  return lines;
}

/** Continues the last line of `text` with `more`. */
function appendText(text: Bytes[], more: readonly Bytes[]): Bytes[] {
  text[text.length - 1] += more[0];
  for (let index = 1; index < more.length; index++) text.push(more[index]);
  return text;
}

/** The whole lines that take the place of those that a change touches. */
export function linesAfter(text: Lines, { start, end, lines }: Change): Bytes[] {
  return appendText(appendText([text.get(start.line).slice(0, start.col)], lines), [text.get(end.line).slice(end.col)]);
}

/** Where a position is after one change. One inside it, or where it only inserts, goes to the end of the new text. */
export function positionAfter(position: Position, { start, end, lines }: Change): Position {
  if (isBefore(position, end) && !isBefore(start, position)) return position;
  const line = start.line + lines.length - 1;
  if (position.line > end.line) return { line: position.line - end.line + line, col: position.col };
  const col = (lines.length === 1 ? start.col : 0) + lines[lines.length - 1].length;
  return { line, col: col + (isBefore(position, end) ? 0 : position.col - end.col) };
}

/**
 * Rewrites `theirs` to apply after `ours`, where both were made to one text. What either side inserted stays, and what
 * either deleted goes.
 */
export function rebase(theirs: readonly Change[], ours: readonly Change[]): Change[] {
  const place = (position: Position, passed: number) =>
    ours.slice(0, passed).reduceRight((moved, change) => positionAfter(moved, change), position);
  const rebased: Change[] = [];
  let next = 0;
  for (const change of theirs) {
    let { start, lines } = change;
    for (;;) {
      for (; next < ours.length && comparePositions(ours[next].start, start) <= 0; next++);
      if (next > 0 && isBefore(start, ours[next - 1].end)) start = ours[next - 1].end;
      if (next < ours.length && comparePositions(ours[next].start, start) <= 0) continue;
      const isCut = next < ours.length && isBefore(ours[next].start, change.end);
      const end = isCut ? ours[next].start : isBefore(change.end, start) ? start : change.end;
      rebased.push({ start: place(start, next), end: place(end, next), lines });
      if (!isCut) break;
      [start, lines] = [end, ['']];
    }
  }
  return rebased;
}

/** Joins neighbours, across the smallest gaps first, until `most` are left. Gaps that hold a `pinned` line go last. */
export function coalesce(
  text: Lines,
  changes: readonly Change[],
  most: number,
  pinned: readonly number[] = [],
): Change[] {
  const gaps = changes.slice(1).map(({ start }, index) => {
    const { end } = changes[index];
    const holdsPin = pinned.some((line) => line >= end.line && line <= start.line);
    return { index: index + 1, size: start.line - end.line + (holdsPin ? text.count : 0) };
  });
  // Among equal gaps, the ones that stay are spread evenly.
  const stride = Math.ceil(changes.length / most);
  gaps.sort((a, b) => b.size - a.size || (a.index % stride) - (b.index % stride));
  // Joining across no whole line costs nothing, and VS Code takes one large change faster than many small ones.
  const kept = new Set(gaps.slice(0, most - 1).flatMap(({ index, size }) => (size > 1 ? [index] : [])));
  const joined: { start: Position; end: Position; lines: Bytes[] }[] = [];
  changes.forEach((change, index) => {
    const last = joined[joined.length - 1];
    if (!last || kept.has(index)) return void joined.push({ ...change, lines: [...change.lines] });
    appendText(appendText(last.lines, textBetween(text, last.end, change.start)), change.lines);
    last.end = change.end;
  });
  return joined;
}
