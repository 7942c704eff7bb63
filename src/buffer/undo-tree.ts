// The undo tree. A revision holds the lines that it replaced; undoing it swaps them with the buffer's, so the same
// record then serves redo. The root stands for the oldest text that can still be reached, and holds no lines.
import type { Bytes } from '../text/bytes';
import type { Position } from '../text/position';

/** `count` lines from `first` stand where `lines` stood. */
export interface UndoEntry {
  readonly first: number;
  count: number;
  lines: Bytes[];
}

/** An entry whose lines are read when they are first needed. */
export function lazyEntry(first: number, count: number, read: () => Bytes[]): UndoEntry {
  let known: Bytes[] | undefined;
  return {
    first,
    count,
    get lines() {
      return (known ??= read());
    },
    set lines(lines) {
      known = lines;
    },
  };
}

/** What a revision restores besides lines. Like them, it is swapped with the buffer's. */
export interface UndoState {
  readonly modified: boolean;
  readonly isEmpty: boolean;
  readonly marks: ReadonlyMap<string, Position>;
  /** The kind of the Visual area whose ends are among the marks. */
  readonly visual?: { kind: 'char' | 'line' | 'block'; wantedColumn: number };
}

const NO_STATE: UndoState = { modified: true, isEmpty: false, marks: new Map() };

export class Revision {
  /** In the order in which they were applied. Those of a bulk edit are only made when they are needed. */
  private recorded: (UndoEntry | (() => UndoEntry[]))[] = [];
  /** The first is the one that redo takes. */
  children: Revision[] = [];
  /** Which write of the file saved its result, from 1; 0 for none. */
  write = 0;
  /** In how many files its change was made at once, as a rename is. */
  fileCount = 1;
  constructor(
    readonly number: number,
    public parent: Revision | undefined,
    public state = NO_STATE,
    /** Where the cursor was before the change. */
    public cursor: Position = { line: 0, col: 0 },
    /** In seconds since 1970. */
    readonly time = 0,
  ) {}

  get entries(): UndoEntry[] {
    return this.recorded.flatMap((entry) => (typeof entry === 'function' ? entry() : entry));
  }

  set entries(entries: UndoEntry[]) {
    this.recorded = entries;
  }

  /** The entry that a further change may join. */
  get lastEntry(): UndoEntry | undefined {
    const { recorded } = this;
    const last = recorded.length > 0 ? recorded[recorded.length - 1] : undefined;
    return typeof last === 'function' ? undefined : last;
  }

  add(entry: UndoEntry | (() => UndoEntry[])): void {
    this.recorded.push(entry);
  }

  /** Every revision below this one. */
  descendants(): Revision[] {
    const found = [...this.children];
    for (let index = 0; index < found.length; index++) for (const child of found[index].children) found.push(child);
    return found;
  }
}

export class UndoTree {
  root = new Revision(0, undefined);
  /** The revision whose result is the text. */
  current = this.root;
  /** The end of a branch that was last made or reached. */
  tip: Revision | undefined;
  /** The number of revisions, without the root. */
  size = 0;
  lastNumber = 0;
  lastWrite = 0;
  /** Where the text stands in time, which `g-`, `:earlier 1m` and `:earlier 1f` count from. */
  reached = { number: 0, time: 0, write: 0 };
  /** Whether the next change joins `current`. */
  isOpen = false;
  /** Set while `i_CTRL-R =` evaluates: a change that the expression makes is an undo step of its own. */
  isolatesScriptChange = false;
  /** With `u` in 'cpoptions', an undo after an undo is a redo. */
  wentBack = false;
  /** What `U` brings back: the line last changed, as it was before the first of its changes. */
  savedLine: { readonly line: number; readonly text: Bytes; readonly col: number } | undefined;

  /** Ends the revision: the next change starts a new one. */
  close(): void {
    this.isOpen = false;
  }

  /** The next change joins the last one, unless something has been undone since. */
  reopen(): void {
    this.isOpen = this.current !== this.root && this.current.children.length === 0;
  }

  /** Comes before a builtin changes lines. */
  noteScriptChange(): void {
    if (this.isolatesScriptChange) this.close();
    this.isolatesScriptChange = false;
  }

  /** Starts a revision, after dropping the oldest until at most `levels` others are left. */
  open(state: UndoState, cursor: Position, time: number, levels = Infinity): void {
    this.keepAtMost(levels);
    const revision = new Revision(++this.lastNumber, this.current, state, cursor, time);
    this.current.children.unshift(revision);
    this.current = this.tip = revision;
    this.size++;
    this.reached = { number: revision.number, time: time + 1, write: this.reached.write };
    this.isOpen = true;
    this.wentBack = false;
  }

  /** The last entry, if it has saved these lines. */
  entryOver(first: number, count: number): UndoEntry | undefined {
    const last = this.current.lastEntry;
    return last && count > 0 && first >= last.first && first + count <= last.first + last.count ? last : undefined;
  }

  /** Notes, before it happens, that `removed` lines from `first` become `added` lines. */
  record(first: number, removed: number, added: number, read: (first: number, count: number) => Bytes[]): void {
    const entry = this.entryOver(first, removed);
    if (entry) entry.count += added - removed;
    else this.current.add({ first, count: added, lines: read(first, removed) });
  }

  /** Drops revisions, the oldest first and side branches before the one in use, until at most `levels` are left. */
  keepAtMost(levels: number): void {
    const { root } = this;
    while (this.size > Math.max(levels, 0)) {
      const oldest = root.children.pop()!;
      if (root.children.length > 0 || this.current === root) {
        this.size -= 1 + oldest.descendants().length;
        continue;
      }
      root.children = oldest.children;
      for (const child of root.children) child.parent = root;
      if (this.current === oldest) this.current = root;
      this.size--;
    }
    if (this.size === 0) this.tip = undefined;
  }

  /** The text now matches the file, and so no other revision does. */
  noteWritten(): void {
    for (const revision of this.root.descendants()) {
      if (!revision.state.modified) revision.state = { ...revision.state, modified: true };
    }
    this.reached.write = ++this.lastWrite;
    if (this.current !== this.root) this.current.write = this.lastWrite;
  }

  /** After this `U` does nothing, as after opening a line. */
  forgetLine(): void {
    this.savedLine = undefined;
  }

  clear(): void {
    this.root = this.current = new Revision(0, undefined);
    this.tip = this.savedLine = undefined;
    this.size = this.lastNumber = this.lastWrite = 0;
    this.reached = { number: 0, time: 0, write: 0 };
    this.isOpen = false;
  }
}
