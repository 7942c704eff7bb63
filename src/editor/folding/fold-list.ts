// Sibling folds in order. A fold's start is relative to its parent's, so an edit touches one fold on each level; the
// shift of the folds below it is kept pending, and costs only the distance from one edit to the next.
import type { LineSplice } from '../../buffer/marks';
import { type LineRange, MAX_LINE } from '../../text/position';

/** A 'level' fold, with all that it holds, is closed or open as 'foldlevel' says. */
export type FoldState = 'open' | 'closed' | 'level';

/** A fold with absolute line numbers: the form in which folds are made, rearranged and shown. */
export interface FoldSpan {
  first: number;
  last: number;
  state: FoldState;
  nested: FoldSpan[];
}

export interface Fold {
  offset: number;
  length: number;
  state: FoldState;
  readonly nested: FoldList;
}

export class FoldList {
  folds: Fold[] = [];
  /** The offsets from this index on lack `pendingShift`. */
  private pendingFrom = 0;
  private pendingShift = 0;

  startOf(index: number): number {
    return this.folds[index].offset + (index >= this.pendingFrom ? this.pendingShift : 0);
  }

  /** The index of the first fold that ends at or below `line`. */
  seek(line: number): number {
    let [low, high] = [0, this.folds.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.startOf(middle) + this.folds[middle].length <= line) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The index of the fold that holds `line`, or -1. */
  indexAt(line: number): number {
    const index = this.seek(line);
    return index < this.folds.length && this.startOf(index) <= line ? index : -1;
  }

  /** Copies of the folds that touch a range. `base` is the line that offsets count from. */
  spans({ first, last }: LineRange = { first: 0, last: MAX_LINE }, base = 0): FoldSpan[] {
    const spans: FoldSpan[] = [];
    for (let index = this.seek(first); index < this.folds.length && this.startOf(index) <= last; index++) {
      const { length, state, nested } = this.folds[index];
      const start = base + this.startOf(index);
      spans.push({ first: start, last: start + length - 1, state, nested: nested.spans(undefined, start) });
    }
    return spans;
  }

  /** Puts `spans` in the place of the folds that touch a range. */
  replace({ first, last }: LineRange, spans: readonly FoldSpan[], base = 0): void {
    const from = this.seek(first);
    let to = from;
    while (to < this.folds.length && this.startOf(to) <= last) to++;
    this.shift(to, 0);
    const made = spans.map((span): Fold => {
      const nested = new FoldList();
      if (span.nested.length > 0) nested.replace({ first: 0, last: 0 }, span.nested, span.first);
      return { offset: span.first - base, length: span.last - span.first + 1, state: span.state, nested };
    });
    if (made.length < 1000) this.folds.splice(from, to - from, ...made);
    else this.folds = this.folds.slice(0, from).concat(made, this.folds.slice(to));
    this.pendingFrom = from + made.length;
  }

  /** Follows lines that come or go. With `joinsAbove`, new lines just below a fold become part of it. */
  splice({ first, removed, added }: LineSplice, joinsAbove: boolean): void {
    if (removed > 0) this.remove(first, removed);
    if (added > 0) this.insert(first, added, joinsAbove);
  }

  private insert(line: number, count: number, joinsAbove: boolean): void {
    let index = this.seek(joinsAbove ? line - 1 : line);
    if (index < this.folds.length && this.startOf(index) < line) {
      const fold = this.folds[index];
      fold.nested.insert(line - this.startOf(index++), count, joinsAbove);
      fold.length += count;
    }
    this.shift(index, count);
  }

  private remove(line: number, count: number): void {
    let index = this.seek(line);
    this.shift(index, 0);
    let gone = 0;
    for (; index + gone < this.folds.length && this.startOf(index + gone) < line + count;) {
      const fold = this.folds[index + gone];
      const start = this.startOf(index + gone);
      const from = Math.max(start, line);
      const lost = Math.min(start + fold.length, line + count) - from;
      if (lost === fold.length) gone++;
      else {
        fold.nested.remove(from - start, lost);
        fold.length -= lost;
        fold.offset = Math.min(start, line);
        this.folds.splice(index, gone);
        gone = 0;
        this.pendingFrom = ++index;
      }
    }
    if (gone > 0) this.folds.splice(index, gone);
    this.pendingShift -= count;
  }

  private shift(from: number, distance: number): void {
    const { folds, pendingFrom, pendingShift } = this;
    if (pendingShift !== 0) {
      for (let index = pendingFrom; index < from; index++) folds[index].offset += pendingShift;
      for (let index = from; index < pendingFrom; index++) folds[index].offset -= pendingShift;
    }
    this.pendingFrom = from;
    this.pendingShift += distance;
  }
}
