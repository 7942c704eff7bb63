import type { Revision, UndoTree } from '../buffer/undo-tree';
import type { Position } from '../text/position';

/** Where each cursor stood before each change, so that an undo can take all of them back there. */
export class UndoPlaces<Key> {
  private readonly byRevision = new WeakMap<Revision, ReadonlyMap<Key, Position>>();
  private start: { readonly revision: Revision; readonly places: ReadonlyMap<Key, Position> } | undefined;

  constructor(private readonly undo: UndoTree) {}

  /** Comes before a command. */
  begin(places: ReadonlyMap<Key, Position>): void {
    this.start = { revision: this.undo.current, places };
  }

  /** Comes after it. If it was an undo of changes that these cursors made, gives their places from before those. */
  end(): ReadonlyMap<Key, Position> | undefined {
    const { start } = this;
    const { current } = this.undo;
    this.start = undefined;
    if (!start || current === start.revision) return undefined;
    if (current.parent === start.revision) {
      if (this.undo.isOpen) this.byRevision.set(current, start.places);
      return undefined;
    }
    let undone: Revision | undefined = start.revision;
    while (undone && undone.parent !== current) undone = undone.parent;
    return undone && this.byRevision.get(undone);
  }
}
