import type { LineRange } from '../text/position';
import type { Window } from './window';

/** A window's folds. */
export class Folds {
  /** The outermost closed fold that holds a line. */
  closedAt(_line: number): LineRange | undefined {
    return undefined;
  }

  constructor(readonly window: Window) {}
}
