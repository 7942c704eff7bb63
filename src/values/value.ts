// Vimscript's values. A String is Bytes. A Number is a JS number while it is a safe integer, and a bigint beyond that.
import type { Bytes } from '../text/bytes';

export type VimNumber = number | bigint;

/** `:lockvar` locks; only what Vim itself owns, such as `a:000`, is fixed. */
export type Lock = 'unlocked' | 'locked' | 'fixed';

export class Float {
  constructor(readonly value: number) {}
}

export class List {
  lock: Lock = 'unlocked';
  constructor(public items: Value[] = []) {}
}

export class Tuple {
  lock: Lock = 'unlocked';
  constructor(readonly items: readonly Value[] = []) {}
}

/** Keeps its keys in insertion order, where Vim's order is arbitrary. */
export class Dict {
  lock: Lock = 'unlocked';
  constructor(readonly entries: Map<Bytes, Value> = new Map()) {}
}

export class Blob {
  lock: Lock = 'unlocked';
  constructor(public bytes: number[] = []) {}
}

export class Funcref {
  constructor(
    readonly name: Bytes,
    readonly args: readonly Value[] = [],
    readonly self?: Dict,
  ) {}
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

/** A job or a channel: a value that stands for something that the editor owns. */
export abstract class Handle {
  abstract readonly type: 'job' | 'channel';
  /** What `string()` gives. */
  abstract describe(): Bytes;
}

export type Value = VimNumber | Bytes | Float | List | Tuple | Dict | Blob | Funcref | Special | Handle;
