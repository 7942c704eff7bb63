// The differences between two lists of lines.
import { diffArrays } from 'diff';
import { isBlankLine, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { foldCase } from '../../text/case';

/** `count` lines from `first`; with none, the place above `first`. */
export interface Side {
  readonly first: number;
  count: number;
}

export interface Hunk {
  readonly here: Side;
  readonly there: Side;
}

export const linesAt = (lines: readonly Bytes[], { first, count }: Side): Bytes[] =>
  lines.slice(first - 1, first - 1 + count);

/** Texts that take longer than this to compare count as one difference. */
const PATIENCE_MS = 2000;

/** The lines without what 'diffopt' says to ignore. */
function comparedLines(given: readonly Bytes[], diffopt: Bytes): readonly Bytes[] {
  const items = diffopt.split(',');
  let lines = given;
  if (items.includes('icase')) lines = lines.map(foldCase);
  if (diffopt.includes('iwhite')) lines = lines.map(trimBlanksEnd);
  if (items.includes('iwhiteall')) return lines.map((line) => line.replace(/[ \t]+/g, ''));
  return items.includes('iwhite') ? lines.map((line) => line.replace(/[ \t]+/g, ' ')) : lines;
}

export function hunksBetween(from: readonly Bytes[], to: readonly Bytes[], diffopt: Bytes): Hunk[] {
  const [ours, theirs] = [comparedLines(from, diffopt), comparedLines(to, diffopt)];
  const changes = diffArrays([...ours], [...theirs], { timeout: PATIENCE_MS });
  if (!changes) return [{ here: { first: 1, count: ours.length }, there: { first: 1, count: theirs.length } }];
  const hunks: Hunk[] = [];
  let [here, there] = [1, 1];
  let open: Hunk | undefined;
  for (const { added, removed, count } of changes) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { here: { first: here, count: 0 }, there: { first: there, count: 0 } }));
    if (open) open[added ? 'there' : 'here'].count += count;
    if (!added) here += count;
    if (!removed) there += count;
  }
  if (!diffopt.includes('iblank')) return hunks;
  return hunks.filter(({ here, there }) => ![...linesAt(from, here), ...linesAt(to, there)].every(isBlankLine));
}
