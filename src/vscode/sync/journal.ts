import type { LineSplice } from '../../text/change';

/** Edits that jump about make each note cost more. Past this much work, one range covers them all. */
const MOST_MOVES = 2_000_000;

/**
 * The ranges of lines that have changed, merged where they touch. They lie on two stacks with the last edit between
 * them, so an edit near the last one is noted in constant time.
 */
export class Journal {
  private above: LineSplice[] = [];
  /** Nearest last. Add `shift` to get their true lines. */
  private below: LineSplice[] = [];
  private shift = 0;
  private moves = 0;

  get isEmpty(): boolean {
    return this.above.length === 0;
  }

  note({ first, removed, added }: LineSplice): void {
    const { above, below } = this;
    while (above.length > 0 && end(above[above.length - 1]) >= first) below.push(this.moved(above.pop()!, -this.shift));
    while (below.length > 0 && end(below[below.length - 1]) + this.shift < first) {
      above.push(this.moved(below.pop()!, this.shift));
    }
    let [start, stop, grown] = [first, first + removed, 0];
    while (below.length > 0 && below[below.length - 1].first + this.shift <= first + removed) {
      const touched = below.pop()!;
      start = Math.min(start, touched.first + this.shift);
      stop = Math.max(stop, end(touched) + this.shift);
      grown += touched.added - touched.removed;
    }
    above.push({ first: start, removed: stop - start - grown, added: stop - start + added - removed });
    this.shift += added - removed;
    if (this.moves > MOST_MOVES) this.collapse();
  }

  /** From the top down. Each `first` counts the lines as they are now, so applying them in order replays the edits. */
  ranges(): LineSplice[] {
    return [...this.above, ...this.below.map((range) => ({ ...range, first: range.first + this.shift })).reverse()];
  }

  reset(ranges: LineSplice[] = []): void {
    this.above = ranges;
    this.below = [];
    this.shift = this.moves = 0;
  }

  private moved({ first, removed, added }: LineSplice, by: number): LineSplice {
    this.moves++;
    return { first: first + by, removed, added };
  }

  private collapse(): void {
    const ranges = this.ranges();
    const { first } = ranges[0];
    const added = end(ranges[ranges.length - 1]) - first;
    this.reset([{ first, added, removed: ranges.reduce((sum, range) => sum + range.removed - range.added, added) }]);
  }
}

const end = (range: LineSplice): number => range.first + range.added;
