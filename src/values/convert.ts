// The conversions that Vimscript makes by itself. Each throws Vim's error for a value that has none.
import type { Bytes } from '../text/bytes';
import { type VimError, vimError } from '../text/errors';
import { TypeAlias, VimClass, VimObject } from './classes';
import { formatFloat, parseNumber } from './numbers';
import { notAValue } from './type-checks';
import { type TypeName, typeOf } from './types';
import { Float, Handle, Special, type Value, type VimNumber } from './value';

type ErrorTable = Partial<Record<TypeName, () => VimError>>;

const NOT_A_STRING: ErrorTable = {
  func: () => vimError('E729'),
  list: () => vimError('E730'),
  dict: () => vimError('E731'),
  blob: () => vimError('E976'),
  tuple: () => vimError('E1522'),
  object: () => vimError('E1324'),
};

const NOT_A_NUMBER: ErrorTable = {
  func: () => vimError('E703'),
  list: () => vimError('E745'),
  dict: () => vimError('E728'),
  float: () => vimError('E805'),
  blob: () => vimError('E974'),
  tuple: () => vimError('E1520'),
  object: () => vimError('E1320'),
  job: () => vimError('E910'),
  channel: () => vimError('E913'),
};

const NOT_A_FLOAT: ErrorTable = {
  func: () => vimError('E891'),
  string: () => vimError('E892'),
  list: () => vimError('E893'),
  dict: () => vimError('E894'),
  bool: () => vimError('E362'),
  none: () => vimError('E907'),
  blob: () => vimError('E975'),
  tuple: () => vimError('E1521'),
  object: () => vimError('E1322'),
  enumvalue: () => vimError('E1322'),
  job: () => vimError('E911'),
  channel: () => vimError('E914'),
};

function refuse(errors: ErrorTable, value: Value): VimError {
  if (value instanceof VimClass || value instanceof TypeAlias) return notAValue(value);
  const error = errors[typeOf(value)]?.();
  if (error || !(value instanceof VimObject)) return error ?? vimError('E474');
  return vimError(errors === NOT_A_STRING ? 'E1425' : 'E1424', value.of.name);
}

export function asString(value: Value): Bytes {
  if (typeof value === 'string') return value;
  if (typeof value !== 'object') return `${value}`;
  if (value instanceof Special) return value.name;
  if (value instanceof Float) return formatFloat(value.value);
  if (value instanceof Handle) return value.describe();
  throw refuse(NOT_A_STRING, value);
}

export function asNumber(value: Value): VimNumber {
  if (typeof value === 'string') return parseNumber(value);
  if (typeof value !== 'object') return value;
  if (value instanceof Special) return value.number;
  throw refuse(NOT_A_NUMBER, value);
}

/** For counts, indexes and line numbers, where precision beyond 2^53 doesn't matter. */
export const asInteger = (value: Value): number => (typeof value === 'number' ? value : Number(asNumber(value)));
export const asBoolean = (value: Value): boolean => (typeof value === 'number' ? value : asNumber(value)) !== 0;

/** Takes a Float or a Number. */
export function asFloat(value: Value): number {
  if (value instanceof Float) return value.value;
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  throw refuse(NOT_A_FLOAT, value);
}
