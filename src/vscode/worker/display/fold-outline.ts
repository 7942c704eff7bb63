// A window's folds in the form that VS Code takes, and what an editor's visible ranges tell of its own.
import type { WindowView } from '../../../face';
import type { VisibleRanges } from '../../protocol/editors';
import type { FoldRange } from '../../protocol/paint';

export interface Outline {
  readonly ranges: FoldRange[];
  /** Of the folds that no closed one hides. */
  readonly opened: number[];
  readonly closed: FoldRange[];
}

/** VS Code has no folds of one line, and one at most that starts in each: a closed one goes before an open one. */
export function outlineOf({ folds }: WindowView): Outline {
  const outline: Outline = { ranges: [], opened: [], closed: [] };
  const { ranges, opened, closed } = outline;
  for (const { first, last, state } of folds.all()) {
    const range: FoldRange = [first - 1, last - 1];
    const sharesStart = ranges.at(-1)?.[0] === range[0];
    if (last === first || (sharesStart && state !== 'closed')) continue;
    if (sharesStart) for (const list of [ranges, opened]) list.pop();
    ranges.push(range);
    if (state === 'closed') closed.push(range);
    else if (state === 'open') opened.push(range[0]);
  }
  return outline;
}

/** Whether the gaps between an editor's visible ranges are just the window's closed folds. */
export function showsFolds({ folds, lineCount }: WindowView, visible: VisibleRanges): boolean {
  return visible.every(([first, last], index) => {
    const next = visible[index + 1];
    for (let line = first + 1; line <= Math.min(last + 1, lineCount); line++) {
      const fold = folds.closedAt(line) ?? { first: line, last: line };
      // Nothing tells what is hidden after the last line on screen.
      const drawnTo = line <= last ? line : next ? Math.min(next[0], lineCount) : fold.last;
      if (fold.first !== line || fold.last !== drawnTo) return false;
    }
    return true;
  });
}
