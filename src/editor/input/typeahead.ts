// The keys that are waiting to be read. Stuffed keys come first, then the queue that mappings rewrite, and last the keys
// that have arrived from the user and that nothing has looked at yet.
import type { HostEvent } from '../../host/host';
import type { Bytes } from '../../text/bytes';
import { escapeKeys, splitKeys } from '../../text/keys';
import { KeyQueue } from './key-queue';
import { Langmap } from './langmap';

export const KeyFlag = {
  Typed: 1,
  Silent: 2,
  NoMapping: 4,
  /** Only a mapping that starts with `<SID>` applies. */
  ScriptMapping: 8,
  NoAbbreviation: 16,
  Stuffed: 32,
  /** The CTRL-C that stands for an interrupt. */
  Interrupt: 64,
  /** Made up because `:normal` ran out of keys. */
  Filler: 128,
  /** Part of an abbreviation that has been expanded. */
  Abbreviated: 256,
} as const;

/**
 * 'first' starts a command, or is the next one of an insert. 'following' goes on with a command that has yet to look at
 * the text. 'peeked' is not waited for.
 */
export type AwaitedKey = 'first' | 'following' | 'other' | 'peeked';

/** What a reader of keys can use of pasted text: all of it between the marks of a paste, its first line, or one character. */
export type PasteUse = 'text' | 'line' | 'character';

export interface Reader {
  /** The default is the mappings of the current mode. 'language' is `:lmap` alone, for the character of `f` or `r`. */
  readonly map?: boolean | 'language';
  /** The key is text, so a paste may stand for it. */
  readonly takes?: PasteUse;
}

const TYPED_TEXT_LIMIT = 50;

export interface InsertOptions {
  /** The default is true. */
  readonly remap?: boolean | 'script';
  /** As if the user typed them: they are recorded, end undo steps, open folds and survive an error. */
  readonly typed?: boolean;
  /** The command line that they type is not shown. */
  readonly silent?: boolean;
}

export function flagsFor({ remap = true, typed, silent }: InsertOptions): number {
  const mapping = remap === true ? 0 : KeyFlag.NoAbbreviation | (remap ? KeyFlag.ScriptMapping : KeyFlag.NoMapping);
  return mapping | (typed ? KeyFlag.Typed : 0) | (silent ? KeyFlag.Silent : 0);
}

/** What `:normal` and `inputsave()` put aside. */
export class PendingKeys {
  readonly stuffed = new KeyQueue();
  readonly queue = new KeyQueue();
  readonly arrived = new KeyQueue();
  /** How many keys were stuffed since one was read: the next ones go after these. */
  newlyStuffed = 0;
  unread: { key: Bytes; flags: number } | undefined;

  clear(): void {
    this.stuffed.length = this.queue.length = this.arrived.length = this.newlyStuffed = 0;
    this.unread = undefined;
  }
}

export class Typeahead {
  pending = new PendingKeys();
  /** What `inputsave()` has put aside. */
  readonly saved: PendingKeys[] = [];
  /** What the last `:normal` has used, emptied for the next. */
  spare: PendingKeys | undefined;
  /** Events of the host that must wait until the keys before them have been read. */
  readonly backlog: HostEvent[] = [];
  inputHasEnded = false;
  readonly langmap = new Langmap();

  /** The `KeyFlag` bits and the modifiers of the key last read. */
  lastFlags = 0;
  lastModifiers = 0;
  lastKey: Bytes = '';
  /** That key as it came, if it was one of the keypad. */
  lastKeypadKey: Bytes | undefined;
  /** The script of the mapping last used, for `<ScriptCmd>`. */
  lastMappingScript = 0;
  /** How many typed keys have been read. */
  typedCount = 0;

  /** Above 0 in `:normal` and `feedkeys(keys, 'x')`, where nothing waits for the user. */
  normalDepth = 0;
  /** Above 0 while an `<expr>` mapping is evaluated: `:normal` gives E523. */
  expressionDepth = 0;
  /** Above 0 while typed keys don't end the undo step, as in the expression of `i_CTRL-R`. */
  undoHold = 0;
  /** Above 0 while the engine waits, and while callbacks run in the meantime. */
  waitDepth = 0;
  /** What the key is for that the host is being asked for. Undefined in a sleep, or in the wait for a job. */
  awaitedKey: AwaitedKey | undefined;
  /** How the key that is awaited will be read. Undefined for the answer to a question, and within a mapping. */
  reader: Reader | undefined;
  /** The host has asked that the wait for a key end as a time-out does. */
  isRoused = false;
  /** True while the keys in the queue are the start of a mapping, and the rest is awaited. */
  awaitsMapping = false;
  /** A host that shows the user how to go on sets this, and then the mapping doesn't time out. */
  holdsMapping = false;
  /** `CursorHold` has fired, and no key has been read since. */
  hasHeld = false;
  /** Nothing was pending when the engine last looked: `state()` has no `S`. */
  isSafe = false;
  /** For `test_override('char_avail')`. */
  feignsIdleness = false;

  /** The register being recorded into, and the one being executed; empty for none. */
  recordingRegister: Bytes = '';
  private executing: Bytes = '';
  private executionHasEnded = false;
  private typedText: Bytes = '';
  private recorded: Bytes[] = [];
  private recordedBeforeLastRead = 0;
  private countAtLastRead = 0;

  /** No stuffed, mapped or fed key is waiting. Keys of the user's that nothing has looked at don't count. */
  get isEmpty(): boolean {
    const { stuffed, queue, unread } = this.pending;
    return stuffed.length === 0 && queue.length === 0 && unread === undefined;
  }

  /** Whether work that is only for the eye can be skipped, because more keys follow at once. */
  get seemsBusy(): boolean {
    return !this.isEmpty && !this.feignsIdleness;
  }

  get hasStuffed(): boolean {
    return this.pending.stuffed.length > 0;
  }

  /** Whether the next key in the queue comes from a mapping, a macro or `:normal`. */
  get hasMapped(): boolean {
    const { queue } = this.pending;
    return queue.length > 0 && !(queue.flagsAt(0) & KeyFlag.Typed);
  }

  get lastWasTyped(): boolean {
    return (this.lastFlags & KeyFlag.Typed) !== 0;
  }

  /** Lets a command put back what it saw, after reading keys for a purpose of its own. */
  set lastWasTyped(typed: boolean) {
    this.lastFlags = typed ? this.lastFlags | KeyFlag.Typed : this.lastFlags & ~KeyFlag.Typed;
  }

  get lastWasStuffed(): boolean {
    return (this.lastFlags & KeyFlag.Stuffed) !== 0;
  }

  get lastWasSilent(): boolean {
    return (this.lastFlags & KeyFlag.Silent) !== 0;
  }

  /** Whether the last key was the Esc or CTRL-C that ends an incomplete `:normal` command. */
  get lastWasFiller(): boolean {
    return (this.lastFlags & KeyFlag.Filler) !== 0;
  }

  /** The start of a mapping that is waiting for its next key, for 'showcmd'. */
  get partialMapping(): Bytes {
    return this.awaitsMapping ? escapeKeys(this.pending.queue.toArray().join('')) : '';
  }

  /** Puts keys at the front of the queue, as a mapping or a macro does. */
  insert(keys: Bytes, options: InsertOptions = {}): void {
    const flags = flagsFor(options);
    this.pending.queue.insert(0, splitKeys(keys), this.hasMapped ? flags & ~KeyFlag.Typed : flags);
  }

  /** Puts keys at the end of the queue, as `feedkeys()` does. */
  append(keys: Bytes, options: InsertOptions = {}): void {
    const { queue } = this.pending;
    const flags = flagsFor(options);
    if (!options.typed && keys !== '') {
      for (let at = queue.length - 1; at >= 0 && queue.flagsAt(at) & KeyFlag.Typed; at--) {
        queue.set(at, queue.keyAt(at), queue.flagsAt(at) & ~KeyFlag.Typed);
      }
    }
    queue.insert(queue.length, splitKeys(keys), flags);
  }

  /** Adds keys as if they had just come from the keyboard. */
  type(keys: Bytes, flags = 0): void {
    const { arrived } = this.pending;
    arrived.insert(arrived.length, splitKeys(keys), KeyFlag.Typed | flags);
  }

  /**
   * Keys that are read before all others, and never mapped, abbreviated or recorded: for `.` and for commands that
   * stand for others. Calls with no read between them add up in order.
   */
  stuff(keys: Bytes): void {
    const { pending } = this;
    const split = splitKeys(keys);
    pending.stuffed.insert(pending.newlyStuffed, split, KeyFlag.Stuffed | KeyFlag.NoAbbreviation);
    pending.newlyStuffed += split.length;
  }

  /** Reads keys for which `isPlainKeyAt` holds, and gives the last. */
  takePlain(count: number): Bytes {
    const { queue } = this.pending;
    if (this.executionHasEnded) this.checkExecution(true);
    this.lastKey = queue.keyAt(count - 1);
    this.lastFlags = queue.flagsAt(count - 1);
    this.lastModifiers = 0;
    this.lastKeypadKey = undefined;
    this.hasHeld = this.isSafe = false;
    this.typedText = '';
    queue.drop(count);
    this.endRead();
    return this.lastKey;
  }

  /** Drops the keys of mappings, macros and repeats, as an error does. */
  discardMapped(): void {
    const { pending } = this;
    pending.stuffed.drop(pending.stuffed.length);
    pending.newlyStuffed = 0;
    while (this.hasMapped) pending.queue.drop(1);
    this.lastFlags &= ~KeyFlag.Silent;
  }

  /** Drops typed keys too, as Ctrl-C does. */
  discardAll(): void {
    this.pending = new PendingKeys();
    this.lastFlags &= ~KeyFlag.Silent;
  }

  /** Goes back to keys that were put aside. What the user has typed in the meantime is kept, after them. */
  restore(pending: PendingKeys): void {
    const { arrived } = this.pending;
    if (arrived.length > 0) pending.arrived.insert(pending.arrived.length, arrived.toArray(), KeyFlag.Typed);
    this.pending = pending;
  }

  /** For `reg_executing()`. Set it after inserting the register's keys; it clears itself once they are used up. */
  get executingRegister(): Bytes {
    return this.executing;
  }

  set executingRegister(name: Bytes) {
    this.executing = name;
    this.executionHasEnded = false;
  }

  /** A script that reads keys of its own doesn't end the macro that it runs in. */
  withinExecution<Result>(work: () => Result): Result {
    const { executing } = this;
    try {
      return work();
    } finally {
      this.executingRegister = executing;
    }
  }

  /** Call it before each look at the keys. The register counts as executing until the key after its last is read. */
  checkExecution(consumes: boolean): void {
    if (this.executing === '' || (this.hasMapped && !this.executionHasEnded)) return;
    if (consumes) this.executingRegister = '';
    else this.executionHasEnded = true;
  }

  startRecording(register: Bytes): void {
    this.recordingRegister = register;
    this.recorded = [];
    this.recordedBeforeLastRead = this.countAtLastRead = 0;
  }

  /** The typed keys, without those that gave the key that stops the recording. */
  stopRecording(): Bytes {
    this.recordingRegister = '';
    return escapeKeys(this.recorded.slice(0, this.recordedBeforeLastRead).join(''));
  }

  record(key: Bytes): void {
    if (this.recordingRegister !== '') this.recorded.push(key);
    if (this.typedText.length < TYPED_TEXT_LIMIT) this.typedText += key;
  }

  /** Puts what a typed key really did in its place in the recording. */
  replaceLastRecorded(keys: Bytes): void {
    if (this.recordingRegister !== '' && this.recorded.length > 0) this.recorded[this.recorded.length - 1] = keys;
  }

  /** The keys typed since the last call, for `KeyInputPre`. */
  takeTypedText(): Bytes {
    const text = this.typedText;
    this.typedText = '';
    return text;
  }

  /** Marks the end of the typed keys that one read has used. A read that used none belongs with the one before. */
  endRead(): void {
    if (this.recorded.length === this.countAtLastRead) return;
    this.recordedBeforeLastRead = this.countAtLastRead;
    this.countAtLastRead = this.recorded.length;
  }
}
