// The arguments and results of VS Code's commands.
import { toBytes, toUnicode } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { Dict, FALSE, Float, List, NULL, Special, TRUE, Tuple, type Value } from '../value';

const DEEPEST = 100;

function plain(value: Value, depth: number): unknown {
  if (depth > DEEPEST) throw vimError('E724');
  if (typeof value !== 'object') return typeof value === 'string' ? toUnicode(value) : Number(value);
  if (value instanceof Float) return value.value;
  if (value instanceof Special) return value === TRUE ? true : value === FALSE ? false : null;
  if (value instanceof List || value instanceof Tuple) return value.items.map((item) => plain(item, depth + 1));
  if (!(value instanceof Dict)) throw vimError('E474');
  return Object.fromEntries([...value.entries].map(([key, item]) => [toUnicode(key), plain(item, depth + 1)]));
}

export const toJson = (value: Value): unknown => plain(value, 0);

export function fromJson(json: unknown): Value {
  if (typeof json === 'string') return toBytes(json);
  if (typeof json === 'number') return Number.isSafeInteger(json) ? json : new Float(json);
  if (typeof json === 'boolean') return json ? TRUE : FALSE;
  if (Array.isArray(json)) return new List(json.map(fromJson));
  return json ? new Dict(new Map(Object.entries(json).map(([key, item]) => [toBytes(key), fromJson(item)]))) : NULL;
}
