// Indexing and slicing (:help expr-[]).
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asInteger, asString } from '../../values/convert';
import { Blob, Dict, Float, Funcref, Handle, List, Special, Tuple, type Value } from '../../values/value';
import { OpenConcatenation } from './operators';

function checkIndexable(base: Value): void {
  if (base instanceof Funcref) throw vimError('E695');
  if (base instanceof Float) throw vimError('E806');
  if (base instanceof Special || base instanceof Handle) throw vimError('E909');
}

function asIndex(value: Value): number {
  if (typeof value === 'object' && !(value instanceof Float)) asString(value);
  return asInteger(value);
}

export function entryOf(dict: Dict, key: Bytes): Value {
  const value = dict.entries.get(key);
  if (value === undefined) throw vimError('E716', key);
  return value;
}

export function itemOf(base: Value, subscript: Value): Value {
  if (base instanceof Dict) return entryOf(base, asString(subscript));
  if (base instanceof OpenConcatenation) return base;
  checkIndexable(base);
  const index = asIndex(subscript);
  if (typeof base !== 'object') return asString(base)[index] ?? '';
  const item = (base instanceof Blob ? base.bytes : (base as List | Tuple).items).at(index);
  if (item !== undefined) return item;
  throw vimError(base instanceof List ? 'E684' : base instanceof Blob ? 'E979' : 'E1519', index);
}

/** Both ends are included, and ends out of range are no error. */
export function sliceOf(base: Value, from: Value, to: Value): Value {
  if (base instanceof OpenConcatenation) return base;
  if (base instanceof Dict) throw vimError('E719');
  checkIndexable(base);
  const first = asIndex(from);
  const last = asIndex(to);
  const end = last === -1 ? Infinity : last + 1;
  if (base instanceof Blob) return new Blob(base.bytes.slice(first, end));
  if (!(base instanceof List || base instanceof Tuple)) return asString(base).slice(first, end);
  const items = first < -base.items.length ? [] : base.items.slice(first, end);
  return base instanceof List ? new List(items) : new Tuple(items);
}
