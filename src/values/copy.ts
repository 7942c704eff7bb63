// Copies are never locked.
import { vimError } from '../text/errors';
import { Blob, Dict, List, NullTuple, Tuple, type Value } from './value';

const MAX_DEPTH = 100;

export function copy(value: Value): Value {
  if (value instanceof NullTuple) return value;
  if (value instanceof List) return new List(value.items.slice());
  if (value instanceof Dict) return new Dict(new Map(value.entries));
  if (value instanceof Tuple) return new Tuple(value.items.slice());
  return value instanceof Blob ? new Blob(value.bytes.slice()) : value;
}

/** A container that occurs twice is copied once, unless `separately` is set, when a cycle gives E698. */
export function deepCopy(value: Value, separately = false): Value {
  const copies = new Map<Value, Value>();
  const visit = (original: Value, depth: number): Value => {
    if (depth >= MAX_DEPTH) throw vimError('E698');
    if (original instanceof NullTuple) return original;
    if (!(original instanceof List || original instanceof Tuple || original instanceof Dict)) return copy(original);
    const known = separately ? undefined : copies.get(original);
    if (known) return known;
    if (original instanceof Dict) {
      const dict = new Dict();
      copies.set(original, dict);
      for (const [key, item] of original.entries) dict.entries.set(key, visit(item, depth + 1));
      return dict;
    }
    const items: Value[] = [];
    const sequence = original instanceof List ? new List(items) : new Tuple(items);
    copies.set(original, sequence);
    for (const item of original.items) items.push(visit(item, depth + 1));
    return sequence;
  };
  return visit(value, 0);
}
