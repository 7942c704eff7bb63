// Callbacks that are told which lines have changed (:help listener_add()), and that the screen is being drawn.
import type { TextObserver } from '../../buffer/editable-text';
import type { LineSplice } from '../../buffer/marks';
import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';
import { toDict } from '../../values/data';
import { type Funcref, List } from '../../values/value';
import type { Editor } from '../editor';
import { Lock } from '../scripting/locks';
import type { TextBuffer } from './buffer';

export type Callback = Funcref | Bytes;

type Change = { lnum: number; end: number; added: number; col: number };

/** What all buffers' listeners share. */
export class Listeners {
  private lastId = 0;
  readonly telling = new Lock();
  /** The buffers with changes that have not been told yet. */
  readonly pending = new Set<BufferListeners>();
  readonly ofRedraw = new Map<number, { onStart?: Callback; onEnd?: Callback }>();
  readonly tellingOfRedraw = new Lock();

  newId(): number {
    return ++this.lastId;
  }

  /** Comes just before the screen is drawn, and just after. */
  tellOfRedraw({ script }: Editor, moment: 'onStart' | 'onEnd'): void {
    const { pending, ofRedraw, tellingOfRedraw } = this;
    if (pending.size + ofRedraw.size === 0 || tellingOfRedraw.isHeld) return;
    if (moment === 'onStart') for (const each of [...pending]) each.flush();
    tellingOfRedraw.during(() => {
      for (const [id, { [moment]: callback }] of [...ofRedraw].reverse())
        if (callback && ofRedraw.has(id)) script.isolated(() => script.call(callback, []));
    });
  }
}

function lockedList(changes: readonly Change[]): List {
  const list = new List(
    changes.map((change) => {
      const item = toDict(change);
      item.lock = 'locked';
      for (const key of item.entries.keys()) (item.entryLocks ??= new Map()).set(key, 'locked');
      return item;
    }),
  );
  list.lock = 'locked';
  list.itemLocks = changes.map(() => true);
  return list;
}

export class BufferListeners implements TextObserver {
  private readonly byId = new Map<number, { callback: Callback; isImmediate: boolean }>();
  /** Those of the edit that is being made, and those that are held for later. */
  private fresh: Change[] = [];
  private held: Change[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly buffer: TextBuffer,
  ) {}

  add(callback: Callback, isImmediate: boolean): number {
    this.flush();
    if (this.byId.size === 0) this.buffer.observers.push(this);
    const id = this.editor.listeners.newId();
    this.byId.set(id, { callback, isImmediate });
    return id;
  }

  remove(id: number): boolean {
    const { observers } = this.buffer;
    if (!this.byId.delete(id)) return false;
    if (this.byId.size === 0) observers.splice(observers.indexOf(this), 1);
    return true;
  }

  clear(): void {
    for (const id of [...this.byId.keys()]) this.remove(id);
  }

  /** Changes are told while their line numbers still hold, so before lines come or go above them. */
  willReplace({ first, removed, added }: LineSplice): void {
    if (removed !== added && this.held.some(({ end }) => end >= first)) this.flush();
  }

  replaced({ first, removed, added }: LineSplice): void {
    if (!this.buffer.isBeingFilled && removed + added > 0)
      this.fresh.push({ lnum: first, end: first + removed, added: added - removed, col: 1 });
  }

  /** The edit is complete. */
  noteChange({ line, col }: Position): void {
    const { listeners, timers } = this.editor;
    const changes = this.fresh.splice(0);
    if (changes.length === 0) return;
    const last = changes[changes.length - 1];
    if (last.lnum === line) last.col = col + 1;
    // The line that stands in an empty buffer doesn't count.
    if (this.buffer.isEmpty) last.added--;
    for (const change of changes) this.tell([change], true);
    this.held.push(...changes);
    if (!listeners.pending.has(this)) timers.runSoon(() => this.flush());
    listeners.pending.add(this);
  }

  flush(): void {
    const { telling, pending } = this.editor.listeners;
    if (telling.isHeld) return;
    pending.delete(this);
    if (this.held.length > 0) this.tell(this.held.splice(0), false);
  }

  private tell(changes: readonly Change[], toImmediate: boolean): void {
    const { script, locks, listeners } = this.editor;
    const told = [...this.byId].filter(([, { isImmediate }]) => isImmediate === toImmediate).reverse();
    if (told.length === 0) return;
    const start = changes.reduce((least, { lnum }) => Math.min(least, lnum), Infinity);
    const end = changes.reduce((most, change) => Math.max(most, change.end), 0);
    const added = changes.reduce((sum, change) => sum + change.added, 0);
    const list = lockedList(changes);
    for (const [id, { callback }] of told) {
      const call = () => script.call(callback, [this.buffer.number, start, end, added, list]);
      // An error must not unwind through the edit that is being made.
      if (this.byId.has(id)) script.isolated(() => listeners.telling.during(() => locks.text.during(call)));
    }
  }
}
