// Quickfix lists and location lists (:help quickfix). A stack holds the last few lists, and one of them is current.
import type { Bytes } from '../../text/bytes';
import type { Funcref, Value } from '../../values/value';
import type { TextBuffer } from '../buffers/buffer';

/** The `type` of an entry that `:helpgrep` made. */
export const HELP_TYPE = '\x01';

/** Lines and columns count from 1, and 0 is none. */
export class QuickfixEntry {
  /** A buffer's number, or 0. */
  buffer = 0;
  /** The name that was given, if the buffer has its file under another. */
  fileName: Bytes | undefined = undefined;
  module: Bytes = '';
  line = 0;
  endLine = 0;
  col = 0;
  endCol = 0;
  /** The columns are screen cells, with tab stops of 8. */
  isVirtual = false;
  number = 0;
  pattern: Bytes = '';
  text: Bytes = '';
  type: Bytes = '';
  isValid = true;
  isLineDeleted = false;
  userData: Value | undefined = undefined;
}

/** What 'errorformat' remembers from one line of output to the next. */
class ParserMemory {
  /** Innermost last. */
  readonly directories: Bytes[] = [];
  readonly files: Bytes[] = [];
  /** Inside a message of several lines, which may be one that is left out. */
  message: 'kept' | 'ignored' | undefined;
}

export class QuickfixList {
  entries: QuickfixEntry[] = [];
  /** The current entry, from 1; 0 while there is none. */
  index = 0;
  hasValid = false;
  changedTick = 0;
  context: Value | undefined;
  textFunction: Funcref | undefined;
  parser = new ParserMemory();
  /** The entries by their buffer's number, so that an edit looks only at its own. */
  readonly byBuffer = new Map<number, QuickfixEntry[]>();

  constructor(
    readonly id: number,
    public title: Bytes,
  ) {}

  get current(): QuickfixEntry | undefined {
    return this.entries[this.index - 1];
  }

  add(entry: QuickfixEntry): void {
    this.entries.push(entry);
    this.indexByBuffer(entry);
    this.hasValid ||= entry.isValid;
    if (this.index === 0 && entry.isValid) this.index = this.entries.length;
  }

  indexByBuffer(entry: QuickfixEntry): void {
    if (entry.buffer === 0) return;
    const siblings = this.byBuffer.get(entry.buffer);
    if (siblings) siblings.push(entry);
    else this.byBuffer.set(entry.buffer, [entry]);
  }

  /** Call it after adding entries: with no valid one, the first is current. */
  finishAdding(): void {
    this.index ||= Math.min(this.entries.length, 1);
  }

  clear(): void {
    this.entries = [];
    this.byBuffer.clear();
    this.index = 0;
    this.hasValid = false;
    this.parser = new ParserMemory();
  }

  copy(id: number): QuickfixList {
    const copy = new QuickfixList(id, this.title);
    for (const entry of this.entries) copy.add(Object.assign(new QuickfixEntry(), entry));
    return Object.assign(copy, {
      index: this.hasValid ? this.index : Math.min(this.index, 1),
      context: this.context,
      textFunction: this.textFunction,
    });
  }
}

/** What all the stacks of one editor have in common. */
interface Shared {
  lastId: number;
  /** `setqflist()` or 'quickfixtextfunc' is running, and may not be entered again. */
  isSetting: boolean;
  isFormatting: boolean;
}

/** A location list window holds the same stack as the window that it was opened for. */
export class QuickfixStack {
  /** Oldest first. */
  lists: QuickfixList[] = [];
  /** The index of the current list. */
  position = 0;
  /** The buffer that shows the current list, once there has been a window for it. */
  buffer: TextBuffer | undefined;

  constructor(
    readonly isLocation = false,
    readonly shared: Shared = { lastId: 0, isSetting: false, isFormatting: false },
  ) {}

  get current(): QuickfixList | undefined {
    return this.lists[this.position];
  }

  /** Starts a list after the current one, in place of any newer ones. */
  push(title: Bytes, limit: number): QuickfixList {
    const list = new QuickfixList(++this.shared.lastId, title);
    this.lists = [...this.lists.slice(0, this.position + 1), list];
    this.position = this.lists.length - 1;
    this.trim(limit);
    return list;
  }

  /** Drops the oldest lists. */
  trim(limit: number): void {
    const excess = Math.max(this.lists.length - limit, 0);
    this.lists.splice(0, excess);
    this.position = Math.max(this.position - excess, 0);
  }

  /** For a new window: lists of its own with the same entries. */
  copy(): QuickfixStack {
    const copy = new QuickfixStack(true, this.shared);
    copy.lists = this.lists.map((list) => list.copy(++this.shared.lastId));
    copy.position = this.position;
    return copy;
  }
}
