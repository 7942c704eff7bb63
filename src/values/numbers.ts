// Reading and writing Numbers and Floats.
import { isDigit, isHexDigit, skipDigits, skipWhile } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import type { VimNumber } from './value';

export const MAX_NUMBER = 0x7fffffffffffffffn;
export const MIN_NUMBER = -0x8000000000000000n;

/** Wraps to 64 bits, and gives a JS number where that is exact. */
export function fromBigInt(value: bigint): VimNumber {
  const wrapped = BigInt.asIntN(64, value);
  const small = Number(wrapped);
  return Number.isSafeInteger(small) ? small : wrapped;
}

/** `a % b` for safe integers with `a >= 0` and `b > 0`. Past 32 bits that operator is slow, and gives V8 a float to keep. */
export function modulo(a: number, b: number): number {
  if ((a | 0) === a) return a % b;
  const rest = a - Math.floor(a / b) * b;
  return rest <= 0x7fffffff ? rest | 0 : rest;
}

interface NumberSyntax {
  /** Only this base, with or without its prefix. Otherwise the prefix decides. */
  readonly base?: 2 | 8 | 10 | 16;
  /** A leading zero alone doesn't make it octal. */
  readonly noBareOctal?: boolean;
  /** Single quotes may stand between digits. */
  readonly quotes?: boolean;
}

const DIGIT_TESTS = {
  2: (code: number) => code === 48 || code === 49,
  8: (code: number) => code >= 48 && code <= 55,
  10: isDigit,
  16: isHexDigit,
};
const PREFIXES = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

function prefixedBase(text: Bytes, index: number): 2 | 8 | 16 | undefined {
  if (text.charCodeAt(index) !== 48) return undefined;
  const letter = text.charCodeAt(index + 1) | 32;
  const base = letter === 120 ? 16 : letter === 98 ? 2 : letter === 111 ? 8 : undefined;
  return base && DIGIT_TESTS[base](text.charCodeAt(index + 2)) ? base : undefined;
}

const isBareOctal = (text: Bytes, index: number): boolean =>
  text.charCodeAt(index) === 48 && skipWhile(text, index, DIGIT_TESTS[8]) === skipDigits(text, index);

const MOST_EXACT_DIGITS = 15;

/** The usual case: a few digits, of which the first is not 0. */
function scanPlain(text: Bytes, from: number): { value: number; end: number } | undefined {
  let value = 0;
  let end = from;
  for (; end < text.length && isDigit(text.charCodeAt(end)); end++) value = value * 10 + text.charCodeAt(end) - 48;
  return end > from && end - from <= MOST_EXACT_DIGITS && text.charCodeAt(from) !== 48 ? { value, end } : undefined;
}

/** Reads an optional minus and digits. Without digits the value is 0. A value out of range becomes the nearest one. */
export function scanNumber(text: Bytes, from = 0, syntax: NumberSyntax = {}): { value: VimNumber; end: number } {
  const plain = (syntax.base ?? 10) === 10 && !syntax.quotes ? scanPlain(text, from) : undefined;
  if (plain) return plain;
  const isNegative = text.charCodeAt(from) === 45;
  let start = isNegative ? from + 1 : from;
  const prefixed = prefixedBase(text, start);
  const base = syntax.base ?? prefixed ?? (!syntax.noBareOctal && isBareOctal(text, start) ? 8 : 10);
  if (base === prefixed) start += 2;
  const accepts = DIGIT_TESTS[base];
  let end = skipWhile(text, start, accepts);
  while (syntax.quotes && end > start && text[end] === "'" && accepts(text.charCodeAt(end + 1))) {
    end = skipWhile(text, end + 1, accepts);
  }
  if (end === start) return { value: 0, end };
  const digits = syntax.quotes ? text.slice(start, end).replaceAll("'", '') : text.slice(start, end);
  const small = parseInt(digits, base);
  if (small <= Number.MAX_SAFE_INTEGER) return { value: isNegative ? 0 - small : small, end };
  const big = BigInt(PREFIXES[base] + digits);
  if (big > MAX_NUMBER) return { value: isNegative ? MIN_NUMBER : MAX_NUMBER, end };
  return { value: isNegative ? -big : big, end };
}

/** The Number that a String stands for in arithmetic. */
export function parseNumber(text: Bytes): VimNumber {
  const first = text.charCodeAt(0);
  if (first !== 45 && !isDigit(first)) return 0;
  return text.length === 1 && first !== 45 ? first - 48 : scanNumber(text).value;
}

const FLOAT = /[-+]?(?:([iI][nN][fF])|([nN][aA][nN])|0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)/y;

/** Reads a Float as `str2float()` does. `end` is `from` when there is none. */
export function scanFloat(text: Bytes, from = 0): { value: number; end: number } {
  FLOAT.lastIndex = from;
  const match = FLOAT.exec(text);
  if (!match) return { value: 0, end: from };
  const size = match[1] ? Infinity : match[2] ? NaN : Number(match[0].replace(/^[-+]/, ''));
  return { value: match[0][0] === '-' ? -size : size, end: from + match[0].length };
}

/** As `string()` and `%g` show a Float: six decimals at most, and an exponent outside 0.001 to 10,000,000. */
export function formatFloat(value: number): Bytes {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  const text = size >= 0.001 && size < 1e7 ? value.toFixed(6) : value.toExponential(6).replace('e+', 'e');
  return text.replace(/(\.\d+?)0+(?=e|$)/, '$1');
}
