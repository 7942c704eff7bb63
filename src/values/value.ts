// Vimscript's values. A String is Bytes. A Number is a JS number while it is a safe integer, and a bigint beyond that.
import type { Bytes } from '../text/bytes';
import type { TypeAlias, VimClass, VimObject } from './classes';
import type { Type } from './declared-types';

export type VimNumber = number | bigint;

/** `:lockvar` locks; only what Vim itself owns, such as `a:000`, is fixed. */
export type Lock = 'unlocked' | 'locked' | 'fixed';

/** The lock of one entry of a Dict. A read-only one, such as `b:changedtick`, can't be unlocked or removed.
 * `:lockvar 0` locks the variable only. */
export type EntryLock = 'locked' | 'read-only' | 'variable only';

export class Float {
  constructor(readonly value: number) {}
}

/** Where a `:for` loop is in a List. */
interface ListCursor {
  next: number;
}

/** Appending may go straight to `items`. Insert and remove with `spliceList()`, which keeps the other fields in step. */
export class List {
  lock: Lock = 'unlocked';
  /** True at the index of each locked item. */
  itemLocks: boolean[] | undefined;
  cursors: ListCursor[] | undefined;
  /** What Vim9 script has declared it as. Whatever adds an item checks it with `asItemOf()`. */
  type: Type | undefined;
  constructor(public items: Value[] = []) {}
}

export class Tuple {
  lock: Lock = 'unlocked';
  type: Type | undefined;
  constructor(readonly items: readonly Value[] = []) {}
}

export class Dict {
  lock: Lock = 'unlocked';
  entryLocks: Map<Bytes, EntryLock> | undefined;
  /** Set when the keys are variables' names. In a 'default' scope, g: or l:, a Funcref's name needs a capital. */
  scope: 'default' | 'prefixed' | undefined;
  type: Type | undefined;
  constructor(readonly entries: Map<Bytes, Value> = new Map()) {}

  /**
   * The entries in the order that a script sees, which is that of insertion. Vim's is arbitrary, except that digits
   * always rise, and scripts that collect buffers or windows by number lean on that.
   */
  listed(): ReadonlyMap<Bytes, Value> {
    const { entries } = this;
    for (const key of entries.keys()) if (key.length !== 1 || key < '0' || key > '9') return entries;
    return new Map([...entries].sort(([a], [b]) => Number(a) - Number(b)));
  }
}

export class Blob {
  lock: Lock = 'unlocked';
  constructor(public bytes: number[] = []) {}
}

// `null_list` and its like are empty containers that also equal `null`.
export class NullList extends List {}
export class NullTuple extends Tuple {}
export class NullDict extends Dict {}
export class NullBlob extends Blob {}

/** A function itself, as opposed to its name. */
export interface FunctionBody {
  readonly type: Type;
  /** Makes a lambda or a numbered function callable by its name, which a script is about to learn. */
  publish(): void;
}

export class Funcref {
  constructor(
    readonly name: Bytes,
    readonly args: readonly Value[] = [],
    readonly self?: Dict,
    /** Without one, the function is looked up by name at each call. */
    readonly body?: FunctionBody,
    /** `self` came from `dict.name`, so reading it from another Dict binds it again. */
    readonly isAutoBound = false,
    /** What the name meant when the reference was made, for its type. */
    readonly named?: { readonly type: Type },
  ) {}

  get isPartial(): boolean {
    return this.args.length > 0 || this.self !== undefined || (this.body !== undefined && !/^\d/.test(this.name));
  }

  /** The name, for a script that may later call the function by it. */
  publicName(): Bytes {
    this.body?.publish();
    return this.name;
  }
}

/** `v:true`, `v:false`, `v:null` and `v:none`. Compare them by identity. */
export class Special {
  constructor(
    readonly name: Bytes,
    readonly number: 0 | 1,
  ) {}
}

export const TRUE = new Special('v:true', 1);
export const FALSE = new Special('v:false', 0);
export const NULL = new Special('v:null', 0);
export const NONE = new Special('v:none', 0);

/**
 * Two values that stay within Vim9 code: `null_string`, which variables, arguments and results hold, and what a function
 * gives that returns nothing. Everything else gets '' and 0 for them, through `plainValue()`.
 */
export const NULL_STRING = new Special('', 0);
export const VOID = new Special('', 0);

export const plainValue = (value: Value): Value => (value === NULL_STRING ? '' : value === VOID ? 0 : value);

/** A job or a channel: a value that stands for something that the editor owns. */
export abstract class Handle {
  abstract readonly type: 'job' | 'channel';
  /** What `string()` gives. */
  abstract describe(): Bytes;
}

/** One that stands for nothing. */
export class NullHandle extends Handle {
  constructor(readonly type: Handle['type']) {
    super();
  }

  describe(): Bytes {
    return this.type === 'job' ? 'no process' : 'channel fail';
  }
}

export type Value =
  | VimNumber
  | Bytes
  | Float
  | List
  | Tuple
  | Dict
  | Blob
  | Funcref
  | Special
  | Handle
  | VimObject
  | VimClass
  | TypeAlias;

export const isNumber = (value: Value): value is VimNumber => typeof value === 'number' || typeof value === 'bigint';
