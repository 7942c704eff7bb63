// Values as JSON, or as the looser JavaScript form, with bare keys and empty items for `v:none`.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { codePointLength } from '../../text/utf8';
import { formatFloat } from '../numbers';
import { typeInMessage } from '../types';
import { Blob, Dict, Float, List, NONE, Special, Tuple, type Value } from '../value';

export type Dialect = 'json' | 'js';

const ESCAPES: Readonly<Record<string, Bytes>> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};
const REPLACEMENT_CHARACTER = '\xef\xbf\xbd';

function withoutInvalidBytes(run: Bytes): Bytes {
  let valid = '';
  for (let index = 0, length; index < run.length; index += length) {
    length = codePointLength(run, index);
    valid += length === 1 ? REPLACEMENT_CHARACTER : run.slice(index, index + length);
  }
  return valid;
}

function escapePiece(piece: Bytes): Bytes {
  if (piece >= '\x80') return withoutInvalidBytes(piece);
  return ESCAPES[piece] ?? `\\u${piece.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

const NEEDS_CARE = /["\\\x00-\x1f]|[\x80-\xff]+/g;

const quote = (text: Bytes): Bytes => `"${text.search(NEEDS_CARE) < 0 ? text : text.replace(NEEDS_CARE, escapePiece)}"`;

function encodeItems(items: readonly Value[], dialect: Dialect, open: Value[]): Bytes {
  const isOmitted = (item: Value | undefined) => dialect === 'js' && item === NONE;
  const pieces = items.map((item) => (isOmitted(item) ? '' : encodeJson(item, dialect, open)));
  return `[${pieces.join(',')}${isOmitted(items.at(-1)) ? ',' : ''}]`;
}

function encodeEntries(dict: Dict, dialect: Dialect, open: Value[]): Bytes {
  let text = '';
  for (const [key, value] of dict.listed()) {
    const name = dialect === 'js' && /^[A-Za-z]\w*$/.test(key) ? key : quote(key);
    text += `${text === '' ? '' : ','}${name}:${encodeJson(value, dialect, open)}`;
  }
  return `{${text}}`;
}

/** A container inside itself, and so among the `open` ones, is written as an empty one. */
export function encodeJson(value: Value, dialect: Dialect, open: Value[] = []): Bytes {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object') return String(value);
  if (value instanceof Float) return Number.isFinite(value.value) ? formatFloat(value.value) : String(value.value);
  if (value instanceof Special) return value === NONE ? 'null' : value.name.slice('v:'.length);
  if (value instanceof Blob) return `[${value.bytes.join(',')}]`;
  if (!(value instanceof List || value instanceof Tuple || value instanceof Dict)) {
    throw vimError('E1161', typeInMessage(value));
  }
  if (open.includes(value)) return value instanceof Dict ? '{}' : '[]';
  open.push(value);
  const text = value instanceof Dict ? encodeEntries(value, dialect, open) : encodeItems(value.items, dialect, open);
  open.pop();
  return text;
}
