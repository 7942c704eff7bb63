// Reading JSON as leniently as Vim does: trailing commas, keywords in any case, NaN and Infinity, keys that are Numbers.
import { asciiLower, isDigit, skipDigits, skipWhile } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { encodeCodePoint } from '../../text/utf8';
import { asString } from '../convert';
import { scanFloat, scanNumber } from '../numbers';
import { Dict, FALSE, Float, List, NONE, NULL, TRUE, type Value } from '../value';
import type { Dialect } from './encode';

const KEYWORDS: readonly [Bytes, Value][] = [
  ['true', TRUE],
  ['false', FALSE],
  ['null', NULL],
  ['nan', new Float(NaN)],
  ['infinity', new Float(Infinity)],
  ['-infinity', new Float(-Infinity)],
];
/** So many digits always fit a JavaScript number. */
const SAFE_DIGITS = 15;
const ESCAPES: Readonly<Record<string, Bytes>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };

const isSurrogate = (code: number, base: number): boolean => code >= base && code < base + 0x400;

export class JsonReader {
  at = 0;

  constructor(
    private readonly text: Bytes,
    private readonly dialect: Dialect,
  ) {}

  /** Skips white space, and gives the byte after it, or nothing at the end. */
  peek(): Bytes {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    return this.text.charAt(this.at);
  }

  value(): Value {
    const first = this.peek();
    if (first === '[') return this.list();
    if (first === '{') return this.dict();
    if (this.isQuote(first)) return this.string();
    if (first === ',' && this.dialect === 'js') return NONE;
    if (isDigit(this.text.charCodeAt(this.at + (first === '-' ? 1 : 0)))) return this.number();
    const word = asciiLower(this.text.slice(this.at, this.at + '-infinity'.length));
    const keyword = KEYWORDS.find(([name]) => word.startsWith(name));
    if (!keyword) throw this.error();
    this.at += keyword[0].length;
    return keyword[1];
  }

  private error(): VimError {
    return vimError('E491', this.text.slice(this.at));
  }

  private isQuote(byte: Bytes): boolean {
    return byte === '"' || (byte === "'" && this.dialect === 'js');
  }

  /** Goes past the opening bracket, and calls `readItem` at each item up to the closing one. */
  private eachItem(closing: Bytes, readItem: () => void): void {
    for (this.at++; this.peek() !== closing;) {
      readItem();
      if (this.peek() === ',') this.at++;
      else if (this.peek() !== closing) throw this.error();
    }
    this.at++;
  }

  private list(): List {
    const list = new List();
    this.eachItem(']', () => list.items.push(this.value()));
    return list;
  }

  private dict(): Dict {
    const dict = new Dict();
    this.eachItem('}', () => {
      const key = this.key();
      if (this.peek() !== ':') throw this.error();
      this.at++;
      const value = this.value();
      if (dict.entries.has(key)) throw vimError('E938', key);
      dict.entries.set(key, value);
    });
    return dict;
  }

  private key(): Bytes {
    if (this.dialect === 'json' || this.isQuote(this.peek())) return asString(this.value());
    return this.text.slice(this.at, (this.at = skipWhile(this.text, this.at, (code) => code > 32 && code !== 58)));
  }

  private number(): Value {
    const { text, at } = this;
    const digitsEnd = skipDigits(text, at + 1);
    const next = text.charAt(digitsEnd);
    const isFloat = next === '.' || next === 'e' || next === 'E';
    if (!isFloat && digitsEnd - at <= SAFE_DIGITS) return Number(text.slice(at, (this.at = digitsEnd))) + 0;
    const { value, end } = isFloat ? scanFloat(text, at) : scanNumber(text, at, { base: 10 });
    this.at = end;
    return isFloat ? new Float(Number(value)) : value;
  }

  private string(): Bytes {
    const { text } = this;
    const quote = text.charCodeAt(this.at);
    let result = '';
    for (let at = this.at + 1; at < text.length;) {
      let end = at;
      while (end < text.length && text.charCodeAt(end) !== quote && text.charCodeAt(end) !== 92) end++;
      result += text.slice(at, end);
      if (text.charCodeAt(end) === quote) {
        this.at = end + 1;
        return result;
      }
      const escape = this.escapeAt(end);
      result += escape.text;
      at = escape.end;
    }
    throw this.error();
  }

  private escapeAt(backslash: number): { text: Bytes; end: number } {
    const letter = this.text.charAt(backslash + 1);
    if (letter !== 'u') return { text: ESCAPES[letter] ?? letter, end: backslash + 2 };
    const unitAt = (at: number) => parseInt(/^\\u([\da-fA-F]{4})/.exec(this.text.slice(at, at + 6))?.[1] ?? '', 16);
    const unit = unitAt(backslash);
    if (Number.isNaN(unit)) throw this.error();
    const low = isSurrogate(unit, 0xd800) ? unitAt(backslash + 6) : NaN;
    if (!isSurrogate(low, 0xdc00)) return { text: unit === 0 ? '' : encodeCodePoint(unit), end: backslash + 6 };
    return { text: encodeCodePoint(0x10000 + (unit - 0xd800) * 0x400 + low - 0xdc00), end: backslash + 12 };
  }
}

/** Text with nothing in it is `v:none`. */
export function decodeJson(text: Bytes, dialect: Dialect): Value {
  const reader = new JsonReader(text, dialect);
  const value = reader.peek() === '' ? NONE : reader.value();
  if (reader.peek() !== '') throw vimError('E488b', text.slice(reader.at));
  return value;
}
