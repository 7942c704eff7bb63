// The conversions that Vimscript makes by itself. Each throws Vim's error for a value that has none.
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { Special, type Value, type VimNumber } from './value';

export function asString(value: Value): Bytes {
  if (typeof value !== 'object') return String(value);
  if (value instanceof Special) return value.name;
  throw vimError('E730');
}

export function asNumber(value: Value): VimNumber {
  if (typeof value === 'string') return parseInt(value) || 0;
  if (typeof value !== 'object') return value;
  if (value instanceof Special) return value.number;
  throw vimError('E745');
}

/** For counts, indexes and line numbers, where precision beyond 2^53 doesn't matter. */
export const asInteger = (value: Value): number => Number(asNumber(value));
export const asBoolean = (value: Value): boolean => asNumber(value) !== 0;
