// The lines that `[z`, `]z`, `zj` and `zk` go to. What a closed fold holds doesn't count.
import type { FoldList } from '../../editor/folding/fold-list';
import type { Window } from '../../editor/windows/window';

/** The start or the end of the innermost open fold at a line, or of the next one out if it is there already. */
export function foldEdge({ folds }: Window, line: number, edge: 'first' | 'last'): number | undefined {
  let found: number | undefined;
  for (const fold of folds.around(line)) {
    if (folds.showsClosed(fold)) break;
    if (fold[edge] !== line) found = fold[edge];
  }
  return found;
}

/** The start of the next fold, or with `step` -1 the end of the one before. */
export function neighbouringFold({ folds }: Window, line: number, step: 1 | -1): number | undefined {
  let found: number | undefined;
  const search = (list: FoldList, base: number): void => {
    const index = list.seek(line - base);
    const next = step < 0 ? index - 1 : list.indexAt(line - base) < 0 ? index : index + 1;
    if (list.folds[next]) found = base + list.startOf(next) + (step < 0 ? list.folds[next].length - 1 : 0);
  };
  search(folds.current(), 0);
  for (const fold of folds.around(line)) {
    if (folds.showsClosed(fold)) break;
    search(fold.fold.nested, fold.first);
  }
  return found;
}

export function deepestNesting(list: FoldList): number {
  return list.folds.reduce((deepest, { nested }) => Math.max(deepest, 1 + deepestNesting(nested)), 0);
}
