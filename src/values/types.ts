import { NULL_CLASS, NULL_OBJECT, VimObject } from './classes';
import {
  Blob,
  Dict,
  FALSE,
  Float,
  Funcref,
  List,
  NULL,
  NULL_STRING,
  NullBlob,
  NullDict,
  NullHandle,
  NullList,
  NullTuple,
  Special,
  TRUE,
  Tuple,
  type Value,
} from './value';

/** What `type()` gives for each type, and so the `v:t_` variables. */
export const TYPE_NUMBERS = {
  number: 0,
  string: 1,
  func: 2,
  list: 3,
  dict: 4,
  float: 5,
  bool: 6,
  none: 7,
  job: 8,
  channel: 9,
  blob: 10,
  class: 12,
  object: 13,
  typealias: 14,
  enum: 15,
  enumvalue: 16,
  tuple: 17,
} as const;

export type TypeName = keyof typeof TYPE_NUMBERS;

export function typeOf(value: Value): TypeName {
  if (typeof value === 'string') return 'string';
  if (typeof value !== 'object') return 'number';
  if (value instanceof List) return 'list';
  if (value instanceof Dict) return 'dict';
  if (value instanceof Funcref) return 'func';
  if (value instanceof Float) return 'float';
  if (value instanceof Blob) return 'blob';
  if (value instanceof Tuple) return 'tuple';
  if (value instanceof Special) return value === TRUE || value === FALSE ? 'bool' : 'none';
  return value.type;
}

/** The type as error messages name it. */
export const typeInMessage = (value: Value): string => (typeOf(value) === 'none' ? 'special' : typeOf(value));

/** What `empty()` tests, and the opposite of what `??` does. A job or a channel counts as not empty. */
export function isEmpty(value: Value): boolean {
  if (typeof value !== 'object') return value === 0 || value === '';
  if (value instanceof List || value instanceof Tuple) return value.items.length === 0;
  if (value instanceof Dict) return value.entries.size === 0;
  if (value instanceof Blob) return value.bytes.length === 0;
  if (value instanceof Float) return value.value === 0;
  if (value instanceof Funcref) return value.name === '';
  if (value instanceof VimObject) return value === NULL_OBJECT || value.ask('empty') === TRUE;
  return value instanceof NullHandle || value === NULL_CLASS || (value instanceof Special && value !== TRUE);
}

export const isNullContainer = (value: Value): boolean =>
  (value instanceof NullList || value instanceof NullDict || value instanceof NullBlob || value instanceof NullTuple) &&
  isEmpty(value);

/** Whether it equals `v:null`. */
export function isNull(value: Value): boolean {
  if (value === NULL || value === NULL_STRING || value === NULL_OBJECT || value === NULL_CLASS) return true;
  return value instanceof NullHandle || (value instanceof Funcref && value.name === '') || isNullContainer(value);
}
