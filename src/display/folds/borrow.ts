// Where the user has defined no folds, the fold commands work on those that the host finds in the text.
import type { FoldSpan } from '../../editor/folding/fold-list';
import { holds } from '../../editor/folding/spans';
import type { Window } from '../../editor/windows/window';
import { wasSet } from '../../options/values';
import type { LineRange } from '../../text/position';
import { deepestNesting } from './navigate';

function nest(ranges: LineRange[], isClosed: (range: LineRange) => boolean): FoldSpan[] {
  const top: FoldSpan[] = [];
  const open: FoldSpan[] = [];
  for (const range of ranges.sort((a, b) => a.first - b.first || b.last - a.last)) {
    while (open.length > 0 && open[open.length - 1].last < range.first) open.pop();
    const parent = open.at(-1);
    if (parent && (!holds(parent, range) || parent.first === range.first)) continue;
    const span: FoldSpan = { ...range, state: isClosed(range) ? 'closed' : 'open', nested: [] };
    (parent?.nested ?? top).push(span);
    open.push(span);
  }
  return top;
}

/** The `borrowedAt` of a window that has been told only which folds are closed. */
const NOT_FETCHED = -1;

/** Whether the window has no folds but the host's. */
export function mayBorrowFolds({ folds }: Window): boolean {
  return folds.definedBy === 'manual' && (folds.borrowedAt !== undefined || folds.current().folds.length === 0);
}

function closedSpans(window: Window, spans: FoldSpan[]): FoldSpan[] {
  return spans.flatMap((span) =>
    window.folds.closedAt(span.first) ? { ...span, state: 'closed', nested: [] } : closedSpans(window, span.nested),
  );
}

/** Call it before a command that opens, closes or moves to folds. */
export function borrowFolds(window: Window): void {
  const { view, folds, buffer, options } = window;
  if (!view.host || !mayBorrowFolds(window) || folds.borrowedAt === buffer.changedTick) return;
  const isFirst = (folds.borrowedAt ?? NOT_FETCHED) === NOT_FETCHED;
  // One that was made by hand in the host is known only by being closed.
  const ranges = [...closedSpans(window, folds.spans()), ...view.host.foldRanges()].map(({ first, last }) => ({
    first,
    last: Math.min(last, buffer.lineCount),
  }));
  const wasClosed = ({ first }: LineRange) => folds.around(first).some((fold) => fold.first === first && fold.isShut);
  folds.restore(
    nest(
      ranges.filter(({ first, last }) => last > first),
      wasClosed,
    ),
  );
  folds.borrowedAt = buffer.changedTick;
  // They are all open, so `zm` starts from the deepest.
  if (isFirst && !wasSet(options, 'foldlevel')) options.foldlevel = deepestNesting(folds.current());
}

/** The host has these folds closed. The rest are fetched when a command needs them. */
export function borrowClosedFolds({ folds }: Window, closed: readonly LineRange[]): void {
  folds.restore(closed.map(({ first, last }) => ({ first, last, state: 'closed', nested: [] })));
  folds.borrowedAt = NOT_FETCHED;
}

/** The user's first fold of their own takes the place of the host's, except for those that are closed. */
export function returnFolds(window: Window): void {
  const { folds } = window;
  if (folds.borrowedAt !== undefined) folds.restore(closedSpans(window, folds.spans()));
}
