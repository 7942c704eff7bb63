// Finds small changes between two versions of some lines, so that marks, folds and breakpoints around them stay put.
import { diffArrays } from 'diff';
import type { Bytes } from './bytes';
import { codePointStart } from './utf8';
import { type Change, type Lines, type LineSplice, linesOf, textBetween } from './change';

/** The diff takes time in the square of this. Past it, the lines in between are replaced whole. */
const MOST_DIFFERING_LINES = 400;

/** Whether a diff could get through: past this many lines that only one side has, it would give up. */
function sharesLines(before: readonly Bytes[], after: readonly Bytes[]): boolean {
  if (Math.abs(before.length - after.length) > MOST_DIFFERING_LINES) return false;
  const known = new Set(before.slice(0, 2 * MOST_DIFFERING_LINES));
  return after.slice(0, MOST_DIFFERING_LINES).some((line) => known.has(line));
}

/** The splices, from the top down, that turn `old` into `lines`. Their `first` counts in `lines`, from `first`. */
export function differingLines(old: readonly Bytes[], lines: readonly Bytes[], first: number): LineSplice[] {
  const shorter = Math.min(old.length, lines.length);
  let head = 0;
  let tail = 0;
  while (tail < shorter && old[old.length - 1 - tail] === lines[lines.length - 1 - tail]) tail++;
  while (head < shorter - tail && old[head] === lines[head]) head++;
  const whole = { first: first + head, removed: old.length - head - tail, added: lines.length - head - tail };
  if (whole.removed + whole.added === 0) return [];
  if (whole.removed * whole.added <= 1) return [whole];
  const [before, after] = [old.slice(head, head + whole.removed), lines.slice(head, head + whole.added)];
  const parts = sharesLines(before, after) && diffArrays(before, after, { maxEditLength: MOST_DIFFERING_LINES });
  if (!parts) return [whole];
  const splices = [{ ...whole, removed: 0, added: 0 }];
  for (const { added, removed, count } of parts) {
    const last = splices[splices.length - 1];
    if (added) last.added += count;
    else if (removed) last.removed += count;
    else splices.push({ first: last.first + last.added + count, removed: 0, added: 0 });
  }
  return splices.filter((splice) => splice.removed + splice.added > 0);
}

/** For each of `lines`, the index of the one in `old` that it is or has replaced. Replacements pair up from their ends. */
export function pairLines(old: readonly Bytes[], lines: readonly Bytes[]): (number | undefined)[] {
  const pairs: (number | undefined)[] = [];
  let next = 0;
  for (const { first, removed, added } of differingLines(old, lines, 0)) {
    while (pairs.length < first) pairs.push(next++);
    next += removed;
    for (let left = added; left > 0; left--) pairs.push(left <= removed ? next - left : undefined);
  }
  while (pairs.length < lines.length) pairs.push(next++);
  return pairs;
}

/** Comparing pieces of this length natively is far quicker than comparing their bytes. */
const PIECE = 4096;

/** The bytes that two texts share at their start, in whole code points. */
export function commonStart(a: Bytes, b: Bytes): number {
  let length = 0;
  while (length + PIECE <= a.length && a.slice(length, length + PIECE) === b.slice(length, length + PIECE))
    length += PIECE;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return Math.min(codePointStart(a, length), codePointStart(b, length));
}

/** The bytes that two texts share at their end, in whole code points. */
export function commonEnd(a: Bytes, b: Bytes): number {
  let length = 0;
  const pieceOf = (text: Bytes) => text.slice(text.length - length - PIECE, text.length - length);
  while (length + PIECE <= Math.min(a.length, b.length) && pieceOf(a) === pieceOf(b)) length += PIECE;
  while (length < a.length && a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length)) length++;
  const splits = (text: Bytes) => codePointStart(text, text.length - length) !== text.length - length;
  while (length > 0 && (splits(a) || splits(b))) length--;
  return length;
}

/** Replaces at least one line with at least one, less what they share at both ends. */
function trimmedChange(text: Lines, first: number, count: number, lines: Bytes[]): Change {
  const last = first + count - 1;
  const head = commonStart(text.get(first), lines[0]);
  lines[0] = lines[0].slice(head);
  const ending = lines[lines.length - 1];
  const tail = commonEnd(text.get(last).slice(count === 1 ? head : 0), ending);
  lines[lines.length - 1] = ending.slice(0, ending.length - tail);
  return { start: { line: first, col: head }, end: { line: last, col: text.get(last).length - tail }, lines };
}

/** Inserts or deletes whole lines. The last line has no break after it, so there the break before is taken. */
function wholeLineChange(text: Lines, first: number, count: number, lines: Bytes[]): Change {
  const endOf = (line: number) => ({ line, col: text.get(line).length });
  if (first + count > text.count) return { start: endOf(first - 1), end: endOf(text.count), lines: ['', ...lines] };
  return { start: { line: first, col: 0 }, end: { line: first + count, col: 0 }, lines: [...lines, ''] };
}

/** The changes that turn `old` into `text`, given the ranges outside which they are equal. */
export function changesBetween(old: Lines, text: Lines, ranges: readonly LineSplice[]): Change[] {
  const changes: Change[] = [];
  let grown = 0;
  for (const range of ranges) {
    const before = linesOf(old, range.first - grown, range.removed);
    for (const { first, removed, added } of differingLines(
      before,
      linesOf(text, range.first, range.added),
      range.first,
    )) {
      const [from, lines] = [first - grown, linesOf(text, first, added)];
      if (removed === added) {
        lines.forEach((line, index) => {
          if (line !== old.get(from + index)) changes.push(trimmedChange(old, from + index, 1, [line]));
        });
      } else changes.push((removed * added === 0 ? wholeLineChange : trimmedChange)(old, from, removed, lines));
      grown += added - removed;
    }
  }
  return changes;
}

export const asLines = (lines: readonly Bytes[]): Lines => ({
  count: lines.length,
  get: (line) => lines[line - 1] ?? '',
});

/** Formatters often replace a whole document to change a little of it. */
export function shrink(text: Lines, change: Change): Change[] {
  if (change.start.line === change.end.line || change.lines.length === 1) return [change];
  const old = textBetween(text, change.start, change.end);
  const range = { first: 1, removed: old.length, added: change.lines.length };
  const place = ({ line, col }: Change['start']) => ({
    line: line + change.start.line - 1,
    col: line === 1 ? col + change.start.col : col,
  });
  return changesBetween(asLines(old), asLines(change.lines), [range]).map(({ start, end, lines }) => ({
    start: place(start),
    end: place(end),
    lines,
  }));
}
