// The undo tree. A revision holds the lines that it replaced; undoing it swaps them with the buffer's, so the same
// record then serves redo.
import type { Bytes } from '../text/bytes';
import type { Position } from '../text/position';

/** `count` lines from `first` stand where `lines` stood. */
export interface UndoEntry {
  readonly first: number;
  count: number;
  lines: Bytes[];
}

/** What a revision restores besides lines. */
export interface UndoState {
  readonly cursor: Position;
  readonly modified: boolean;
  readonly isEmpty: boolean;
  readonly marks: ReadonlyMap<string, Position>;
}

export class Revision {
  /** In the order in which they were made. */
  entries: UndoEntry[] = [];
  /** The first is the one that redo takes. */
  children: Revision[] = [];
  constructor(
    readonly number: number,
    public parent: Revision | undefined,
    public state: UndoState | undefined,
    readonly time: number,
  ) {}
}

export class UndoTree {
  root = new Revision(0, undefined, undefined, 0);
  /** The revision whose result is the text. */
  current = this.root;
  lastNumber = 0;
  /** Whether the next change joins `current`. */
  isOpen = false;

  /** Ends the revision: the next change starts a new one. */
  close(): void {
    this.isOpen = false;
  }

  open(state: UndoState, time: number): void {
    const revision = new Revision(++this.lastNumber, this.current, state, time);
    this.current.children.unshift(revision);
    this.current = revision;
    this.isOpen = true;
  }

  /** Notes, before it happens, that `removed` lines from `first` become `added` lines. */
  record(first: number, removed: number, added: number, read: (first: number, count: number) => Bytes[]): void {
    const { entries } = this.current;
    const last = entries[entries.length - 1];
    const isCovered = last && removed > 0 && first >= last.first && first + removed <= last.first + last.count;
    if (isCovered) last.count += added - removed;
    else entries.push({ first, count: added, lines: read(first, removed) });
  }

  clear(): void {
    this.root = this.current = new Revision(0, undefined, undefined, 0);
    this.isOpen = false;
  }
}
