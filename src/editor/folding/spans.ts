// Rearranging folds in their absolute form.
import type { LineRange } from '../../text/position';
import type { FoldSpan, FoldState } from './fold-list';

const byStart = (a: FoldSpan, b: FoldSpan): number => a.first - b.first;

export const holds = (outer: LineRange, inner: LineRange): boolean =>
  outer.first <= inner.first && inner.last <= outer.last;
export const overlaps = (a: LineRange, b: LineRange): boolean => a.first <= b.last && b.first <= a.last;

/** Adds a closed fold inside the folds that hold it. It takes in, and grows to fit, those that it overlaps. */
export function addSpan(spans: FoldSpan[], range: LineRange): FoldSpan[] {
  const parent = spans.find((span) => holds(span, range));
  if (parent) {
    parent.nested = addSpan(parent.nested, range);
    return spans;
  }
  const nested = spans.filter((span) => overlaps(span, range));
  const first = Math.min(range.first, nested[0]?.first ?? Infinity);
  const last = Math.max(range.last, nested.at(-1)?.last ?? 0);
  const added: FoldSpan = { first, last, state: 'closed', nested };
  return [...spans.filter((span) => !overlaps(span, range)), added].sort(byStart);
}

/** Takes out the fold at `depth` around a line. What it holds moves up a level, unless it goes too. */
export function removeSpan(spans: FoldSpan[], line: number, depth: number, withNested: boolean): FoldSpan[] {
  return spans.flatMap((span) => {
    if (line < span.first || line > span.last) return span;
    if (depth > 0) return { ...span, nested: removeSpan(span.nested, line, depth - 1, withNested) };
    if (withNested) return [];
    return span.state === 'level' ? span.nested.map((inner): FoldSpan => ({ ...inner, state: 'level' })) : span.nested;
  });
}

/** What is left of the folds within a range, moved by `distance`. */
function clip(spans: FoldSpan[], range: LineRange, distance: number): FoldSpan[] {
  return spans
    .filter((span) => overlaps(span, range))
    .map(({ first, last, state, nested }) => ({
      first: Math.max(first, range.first) + distance,
      last: Math.min(last, range.last) + distance,
      state,
      nested: clip(nested, range, distance),
    }));
}

/** What is left of a fold when the lines of `gap` leave it, moved by `distance`. */
function without(span: FoldSpan, gap: LineRange, distance: number): FoldSpan[] {
  const size = gap.last - gap.first + 1;
  const first = span.first < gap.first ? span.first : Math.max(span.first - size, gap.first);
  const last = span.last > gap.last ? span.last - size : Math.min(span.last, gap.first - 1);
  if (first > last) return [];
  const nested = span.nested.flatMap((inner) => without(inner, gap, distance));
  return [{ first: first + distance, last: last + distance, state: span.state, nested }];
}

/** Follows two neighbouring blocks of lines that change places. A fold that would be torn keeps its first part. */
export function swapSpans(spans: FoldSpan[], upper: LineRange, lower: LineRange): FoldSpan[] {
  const both = { first: upper.first, last: lower.last };
  const [down, up] = [lower.last - upper.last, upper.first - lower.first];
  const moved = spans.flatMap((span): FoldSpan[] => {
    if (!overlaps(span, both)) return [span];
    if (span.first < upper.first && span.last >= lower.last) {
      return [{ ...span, nested: swapSpans(span.nested, upper, lower) }];
    }
    if (span.first < upper.first) return without(span, upper, 0);
    if (span.first > upper.last) return clip([span], lower, up);
    return span.last > lower.last ? without(span, lower, down) : clip([span], upper, down);
  });
  return moved.sort(byStart);
}

/**
 * Gives recomputed folds the states of the old ones that they overlap. One that is wholly new is open inside an open
 * fold, and otherwise follows the fold above it, or its parent.
 */
export function inheritStates(spans: FoldSpan[], old: readonly FoldSpan[], parent: FoldState, above = parent): void {
  let at = 0;
  let previous = above;
  for (const span of spans) {
    while (at < old.length && old[at].last < span.first) previous = old[at++].state;
    const sources: FoldSpan[] = [];
    for (let next = at; next < old.length && old[next].first <= span.last; next++) sources.push(old[next]);
    previous = span.state = sources[0]?.state ?? (parent === 'open' ? 'open' : previous);
    if (span.nested.length > 0)
      inheritStates(
        span.nested,
        sources.flatMap(({ nested }) => nested),
        span.state,
      );
  }
}
