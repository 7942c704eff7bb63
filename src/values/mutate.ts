// Changing containers, and the locks that forbid it. `what` names the thing in the error: "add() argument".
import { isDigit, isWordByte } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { asItemOf } from './type-checks';
import { Blob, Dict, type EntryLock, Funcref, List, type Lock, Tuple, type Value } from './value';

const MAX_DEPTH = 100;
const ENTRY_LOCK_ERRORS = { locked: 'E741b', 'read-only': 'E46b', 'variable only': 'E1122' } as const;

/** Whether items may be added or removed. */
export function checkUnlocked({ lock }: { readonly lock: Lock }, what: Bytes): void {
  if (lock !== 'unlocked') throw lock === 'locked' ? vimError('E741b', what) : vimError('E742b', what);
}

/** Whether an item may get another value. */
export function checkItemUnlocked(list: List, index: number, what: Bytes): void {
  if (list.itemLocks?.[index]) throw list.lock === 'fixed' ? vimError('E742b', what) : vimError('E741b', what);
}

/** Whether an entry may get another value. */
export function checkEntryUnlocked(dict: Dict, key: Bytes, what: Bytes): void {
  const lock = dict.entryLocks?.get(key);
  if (lock) throw vimError(ENTRY_LOCK_ERRORS[lock], what);
}

/** Replaces `count` items at `index`, and returns them. It checks no lock. */
export function spliceList(list: List, index: number, count: number, added: readonly Value[] = []): Value[] {
  const { items, itemLocks, cursors } = list;
  let removed: Value[];
  if (added.length === count && index + count <= items.length) {
    removed = items.slice(index, index + count);
    for (let at = 0; at < count; at++) items[index + at] = added[at];
  } else if (added.length < 1000) {
    removed =
      index === 0 && count === 1 && added.length === 0 ? [items.shift()!] : items.splice(index, count, ...added);
  } else {
    removed = items.slice(index, index + count);
    const rest = added.concat(items.slice(index + count));
    items.length = index;
    for (const item of rest) items.push(item);
  }
  if (itemLocks && index < itemLocks.length) {
    list.itemLocks = itemLocks.slice(0, index).concat(new Array<boolean>(added.length), itemLocks.slice(index + count));
  }
  for (const cursor of cursors ?? []) {
    if (cursor.next >= index) cursor.next = Math.max(cursor.next - count, index) + added.length;
  }
  return removed;
}

export function isVariableName(name: Bytes): boolean {
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    if (!isWordByte(code) && code !== 35) return false;
  }
  return name !== '' && !isDigit(name.charCodeAt(0));
}

/** Sets an entry, with the checks for locks and, in a scope, for names. */
export function setEntry(dict: Dict, key: Bytes, value: Value, what: Bytes): void {
  if (dict.scope) {
    if (dict.scope === 'default' && value instanceof Funcref && !/^[A-Z]|#/.test(key)) throw vimError('E704', key);
    if (!isVariableName(key)) throw vimError('E461', key);
  }
  if (dict.entryLocks) checkEntryUnlocked(dict, key, what);
  if (dict.lock !== 'unlocked' && !dict.entries.has(key)) checkUnlocked(dict, what);
  dict.entries.set(key, asItemOf(dict, value));
}

/** Removes an entry, with the checks for locks. */
export function removeEntry(dict: Dict, key: Bytes, what: Bytes): void {
  if (dict.entryLocks?.get(key) === 'read-only') throw vimError('E795b', what);
  checkUnlocked(dict, what);
  dict.entries.delete(key);
  dict.entryLocks?.delete(key);
}

export function lockEntry(dict: Dict, key: Bytes, locked: boolean, lock: EntryLock = 'locked'): void {
  if (dict.entryLocks?.get(key) === 'read-only') return;
  if (locked) (dict.entryLocks ??= new Map()).set(key, lock);
  else dict.entryLocks?.delete(key);
}

export function lockItem(list: List, index: number, locked: boolean): void {
  if (list.lock !== 'fixed') (list.itemLocks ??= [])[index] = locked;
}

export const isContainer = (value: Value): value is List | Tuple | Dict | Blob =>
  value instanceof List || value instanceof Dict || value instanceof Tuple || value instanceof Blob;

/** Locks or unlocks as `:lockvar` does: depth 1 is the container, 2 its items too, and a negative one everything. */
export function lockValue(value: Value, depth: number, locked: boolean, nesting = 0): void {
  if (nesting >= MAX_DEPTH) throw vimError('E743');
  if (depth === 0 || !isContainer(value)) return;
  if (value.lock !== 'fixed') value.lock = locked ? 'locked' : 'unlocked';
  if (depth === 1 || value instanceof Blob) return;
  if (value instanceof Dict) {
    for (const [key, item] of value.entries) {
      lockEntry(value, key, locked);
      lockValue(item, depth - 1, locked, nesting + 1);
    }
    return;
  }
  value.items.forEach((item, index) => {
    if (value instanceof List) lockItem(value, index, locked);
    lockValue(item, depth - 1, locked, nesting + 1);
  });
}
