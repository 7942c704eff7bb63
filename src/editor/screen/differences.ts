// The differences between a window's buffer and the one that it is compared with.
import { diffArrays } from 'diff';
import { asciiLower, isBlankLine, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { TextBuffer } from '../buffers/buffer';
import type { Window } from '../windows/window';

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

/** The first other window of the tab page that has 'diff' and another buffer. */
export function counterpartOf({ tab, buffer, options }: Window): Window | undefined {
  return options.diff ? tab.windows.find((other) => other.options.diff && other.buffer !== buffer) : undefined;
}

/** The lines without what 'diffopt' says to ignore. */
function comparedLines(given: readonly Bytes[], diffopt: Bytes): readonly Bytes[] {
  const items = diffopt.split(',');
  let lines = given;
  if (items.includes('icase')) lines = lines.map(asciiLower);
  if (diffopt.includes('iwhite')) lines = lines.map(trimBlanksEnd);
  if (items.includes('iwhiteall')) return lines.map((line) => line.replace(/[ \t]+/g, ''));
  return items.includes('iwhite') ? lines.map((line) => line.replace(/[ \t]+/g, ' ')) : lines;
}

const linesOf = (buffer: TextBuffer): readonly Bytes[] => (buffer.isEmpty ? [] : buffer.lines());

export function hunksIn(window: Window, diffopt: Bytes, other = counterpartOf(window)?.buffer): Hunk[] {
  return other ? hunksBetween(linesOf(window.buffer), linesOf(other), diffopt) : [];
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

/** The fold level of each line, counted from 0, with 'foldmethod' diff: 1 far from any difference. */
export function differenceLevels(window: Window, diffopt: Bytes): Uint8Array {
  const levels = new Uint8Array(window.buffer.lineCount);
  if (!counterpartOf(window)) return levels;
  const context = Math.max(Number(/context:(\d+)/.exec(diffopt)?.[1] ?? 6), 1);
  levels.fill(1);
  for (const { here } of hunksIn(window, diffopt))
    levels.fill(0, Math.max(here.first - 1 - context, 0), here.first - 1 + here.count + context);
  return levels;
}

/** The line of `other` that stands beside a line of `window`, for 'cursorbind'. */
export function lineBeside(window: Window, other: Window, line: number, diffopt: Bytes): number {
  if (!window.options.diff || !other.options.diff) return line;
  const hunk = hunksIn(window, diffopt, other.buffer).findLast(({ here }) => here.first <= line);
  if (!hunk) return line;
  const { here, there } = hunk;
  const offset = line - here.first;
  return there.first + (offset < here.count ? Math.min(offset, there.count) : offset - here.count + there.count);
}
