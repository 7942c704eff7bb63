import type { Position } from '../text/position';
import type { Mark, Marks } from './marks';

const MOST_ENTRIES = 100;

const isNear = (old: Position | undefined, at: Position, columns: number): boolean =>
  old?.line === at.line && Math.abs(old.col - at.col) <= columns;

/** Where a buffer's text was changed (:help changelist). */
export class ChangeList {
  /** Oldest first. */
  readonly entries: Mark[] = [];
  /** Where `g;` has taken each window. One that is missing is past the newest entry. */
  private indexes: Map<object, number> | undefined;
  private mayAdd = false;

  constructor(private readonly marks: Marks) {}

  /** An undo step makes at most one entry, which follows the last of its changes. */
  beginStep(): void {
    this.mayAdd = true;
  }

  note(at: Position, nearbyColumns: number): void {
    const { entries } = this;
    const newest = entries[entries.length - 1];
    const last = newest?.position;
    this.indexes = undefined;
    if (last && !this.mayAdd && at.line < last.line && isNear(entries.at(-2)?.position, at, nearbyColumns)) {
      // An operator ends by naming its first line as the place of the change, and that has an entry already.
      this.marks.release(entries.pop()!);
      entries[entries.length - 1].position = at;
      this.mayAdd = true;
      return;
    }
    if (last && (!this.mayAdd || isNear(last, at, nearbyColumns))) {
      newest.position = at;
      return;
    }
    this.mayAdd = false;
    if (entries.length === MOST_ENTRIES) this.marks.release(entries.shift()!);
    entries.push(this.marks.track(at));
  }

  /** Puts the changes of an earlier run before those of this one. */
  restore(positions: readonly Position[]): void {
    const room = MOST_ENTRIES - this.entries.length;
    this.entries.unshift(...positions.slice(Math.max(positions.length - room, 0)).map((at) => this.marks.track(at)));
  }

  positions(): Position[] {
    return this.entries.map((mark) => mark.position!);
  }

  indexIn(window: object): number {
    return this.indexes?.get(window) ?? this.entries.length;
  }

  setIndex(window: object, index: number): void {
    (this.indexes ??= new Map()).set(window, index);
  }

  clear(): void {
    for (const mark of this.entries.splice(0)) this.marks.release(mark);
    this.indexes = undefined;
  }
}
