// A window's folds as its host sees them, and the way in for those that the user opens and closes in the host.
import { borrowClosedFolds, mayBorrowFolds } from '../../display/folds/borrow';
import { openFold } from '../../display/folds/open';
import type { FoldSpan } from '../../editor/folding/fold-list';
import { holds, overlaps } from '../../editor/folding/spans';
import type { Window } from '../../editor/windows/window';
import type { LineRange } from '../../text/position';

export interface ShownFold extends LineRange {
  /** One that is `hidden` lies in a closed fold. */
  readonly state: 'open' | 'closed' | 'hidden';
}

export class FoldView {
  constructor(private readonly window: Window) {}

  /** Changes whenever `all` may have. */
  get version(): string {
    const { folds, options } = this.window;
    folds.current();
    return `${folds.version} ${options.foldlevel} ${options.foldenable} ${options.foldminlines}`;
  }

  /** How often 'foldlevel' has been applied to every fold, as by `zR`. */
  get levelsApplied(): number {
    return this.window.folds.levelsApplied;
  }

  /** The user has defined none, so they are the ones that the host finds. */
  get areHosts(): boolean {
    return mayBorrowFolds(this.window);
  }

  closedAt(line: number): LineRange | undefined {
    return this.window.folds.closedAt(line);
  }

  /** Each before those that it holds. */
  all(): ShownFold[] {
    const { folds, options, buffer } = this.window;
    const found: ShownFold[] = [];
    const visit = (spans: FoldSpan[], depth: number, byLevel: boolean, isHidden: boolean): void => {
      for (const { first, last: end, state, nested } of spans) {
        const last = Math.min(end, buffer.lineCount);
        const followsLevel = byLevel || state === 'level';
        const isShut = followsLevel ? depth >= options.foldlevel : state === 'closed';
        const isClosed = !isHidden && options.foldenable && folds.showsClosed({ first, last, isShut });
        found.push({ first, last, state: isHidden ? 'hidden' : isClosed ? 'closed' : 'open' });
        visit(nested, depth + 1, followsLevel, isHidden || isClosed);
      }
    };
    visit(folds.spans(), 0, false, false);
    return found;
  }

  /** Makes these, in order, the only closed folds of several lines. One that crosses a fold of the user's is left out. */
  follow(closed: readonly LineRange[]): void {
    const { window } = this;
    if (closed.length > 0) window.options.foldenable = true;
    if (this.areHosts) return borrowClosedFolds(window, closed);
    const ends = new Map(closed.map(({ first, last }) => [first, last]));
    for (let line = 1; line <= window.buffer.lineCount; line++) {
      const last = ends.get(line);
      const isWrong = (fold: LineRange | undefined) => fold && fold.last > fold.first && fold.last !== last;
      while (isWrong(this.closedAt(line)) && openFold(window, line));
      if (last !== undefined) this.close({ first: line, last });
      line = last ?? line;
    }
  }

  private close(range: LineRange): void {
    const { folds } = this.window;
    const isSame = (fold: LineRange) => fold.first === range.first && fold.last === range.last;
    const crosses = (fold: LineRange) => overlaps(fold, range) && !holds(fold, range) && !holds(range, fold);
    if ([range.first, range.last].some((line) => folds.around(line).some(crosses))) return;
    if (!folds.around(range.first).some(isSame)) folds.add(range);
    const fold = folds.pin(range.first).find(isSame)?.fold;
    if (fold) fold.state = 'closed';
  }
}
