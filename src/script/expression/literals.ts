// Numbers, Blobs and Strings as they are written in expressions.
import { isAlphanumeric, isDigit, isHexDigit, isLetter, skipDigits } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { specialKeyAt } from '../../text/keys';
import { encodeCodePoint } from '../../text/utf8';
import { scanNumber } from '../../values/numbers';
import { Float } from '../../values/value';
import { type Expression, SyntaxFailure } from './tree';

/** A place in a text, which reading moves on. */
export interface Cursor {
  readonly text: Bytes;
  index: number;
}

function readBlob(cursor: Cursor): Expression {
  const { text } = cursor;
  const bytes: number[] = [];
  let index = cursor.index + 2;
  while (isHexDigit(text.charCodeAt(index))) {
    if (!isHexDigit(text.charCodeAt(index + 1))) throw new SyntaxFailure(vimError('E973'));
    bytes.push(parseInt(text.slice(index, index + 2), 16));
    index += text[index + 2] === '.' && isHexDigit(text.charCodeAt(index + 3)) ? 3 : 2;
  }
  cursor.index = index;
  return { kind: 'blob', bytes };
}

/** The end of a Float whose point is at `point`, or -1: `1.2.3` concatenates three Numbers. */
function floatEnd(text: Bytes, point: number): number {
  if (point >= text.length || text[point] !== '.' || !isDigit(text.charCodeAt(point + 1))) return -1;
  let end = skipDigits(text, point + 1);
  if (text[end] === 'e' || text[end] === 'E') {
    const digits = text[end + 1] === '-' || text[end + 1] === '+' ? end + 2 : end + 1;
    if (!isDigit(text.charCodeAt(digits))) return -1;
    end = skipDigits(text, digits);
  }
  return isLetter(text.charCodeAt(end)) || text[end] === '.' ? -1 : end;
}

export function readNumber(cursor: Cursor, version: number, allowsFloat: boolean): Expression {
  const { text, index } = cursor;
  if (text[index] === '0' && (text.charCodeAt(index + 1) | 32) === 122) return readBlob(cursor);
  let point = skipDigits(text, index);
  while (version >= 4 && text[point] === "'" && isDigit(text.charCodeAt(point + 1)))
    point = skipDigits(text, point + 1);
  const float = allowsFloat ? floatEnd(text, point) : -1;
  if (float >= 0) {
    cursor.index = float;
    return { kind: 'constant', value: new Float(Number(text.slice(index, float).replaceAll("'", ''))) };
  }
  const { value, end } = scanNumber(text, index, version >= 4 ? { noBareOctal: true, quotes: true } : undefined);
  if (end < text.length && isAlphanumeric(text.charCodeAt(end)))
    throw new SyntaxFailure(vimError('E15', text.slice(index)));
  cursor.index = end;
  return { kind: 'constant', value };
}

export function readSingleQuoted(cursor: Cursor): Bytes {
  const { text, index } = cursor;
  let end = text.indexOf("'", index + 1);
  let isDoubled = false;
  for (; end >= 0 && end + 1 < text.length && text.charCodeAt(end + 1) === 39; end = text.indexOf("'", end + 2))
    isDoubled = true;
  if (end < 0) throw new SyntaxFailure(vimError('E115', text.slice(index)));
  cursor.index = end + 1;
  const body = text.slice(index + 1, end);
  return isDoubled ? body.replaceAll("''", "'") : body;
}

const SIMPLE_ESCAPES: Record<string, Bytes | undefined> = { b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' };
const NUMERIC_ESCAPE = /[0-7]{1,3}|[xX][\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}/y;

/** Reads what a backslash at the cursor stands for. */
function readEscape(cursor: Cursor): Bytes {
  const { text } = cursor;
  const start = cursor.index + 1;
  const letter = text[start] ?? '';
  NUMERIC_ESCAPE.lastIndex = start;
  const digits = NUMERIC_ESCAPE.exec(text)?.[0];
  if (digits) {
    cursor.index = start + digits.length;
    const code = isDigit(digits.charCodeAt(0)) ? parseInt(digits, 8) : parseInt(digits.slice(1), 16);
    return letter === 'u' || letter === 'U' ? encodeCodePoint(code) : String.fromCharCode(code & 255);
  }
  const special = letter === '<' ? specialKeyAt(text, start, { inString: true }) : undefined;
  cursor.index = special ? special.end : start + 1;
  return special ? special.key : (SIMPLE_ESCAPES[letter] ?? letter);
}

function endAtNul(text: Bytes): Bytes {
  const nul = text.indexOf('\0');
  return nul < 0 ? text : text.slice(0, nul);
}

export function readDoubleQuoted(cursor: Cursor): Bytes {
  const { text, index: start } = cursor;
  let result = '';
  let plain = start + 1;
  for (let index = plain; index < text.length;) {
    const code = text.charCodeAt(index);
    if (code === 34) {
      cursor.index = index + 1;
      return endAtNul(result + text.slice(plain, index));
    }
    if (code !== 92) index++;
    else {
      cursor.index = index;
      result += text.slice(plain, index) + readEscape(cursor);
      plain = index = cursor.index;
    }
  }
  cursor.index = text.length;
  throw new SyntaxFailure(vimError('E114', text.slice(start)));
}

/**
 * Reads text with `{expression}` in it, up to and past `quote`; with no quote, as in a heredoc, to the end.
 * `readExpression` is called with the cursor after a brace, and stops before the closing one.
 */
export function readInterpolated(
  cursor: Cursor,
  quote: string | undefined,
  readExpression: () => Expression,
): Expression {
  const { text, index: start } = cursor;
  const parts: (Bytes | Expression)[] = [];
  let plain = '';
  for (;;) {
    const char = text[cursor.index] as string | undefined;
    const isDoubled = char !== undefined && char !== '"' && text[cursor.index + 1] === char;
    if (char === quote && !isDoubled) break;
    if (char === undefined) throw new SyntaxFailure(vimError(quote === '"' ? 'E114' : 'E115', text.slice(start)));
    if (char === '\\' && quote === '"') plain += readEscape(cursor);
    else if (char === '{' && !isDoubled) {
      const open = cursor.index++;
      if (cursor.index === text.length) throw new SyntaxFailure(vimError('E1279', text.slice(open)));
      parts.push(endAtNul(plain), readExpression());
      plain = '';
      if (text[cursor.index++] !== '}') throw new SyntaxFailure(vimError('E1279', text.slice(open)));
    } else if (char === '}' && !isDoubled) throw new SyntaxFailure(vimError('E1278', text.slice(start)));
    else {
      plain += char;
      cursor.index += char === '{' || char === '}' || char === quote ? 2 : 1;
    }
  }
  cursor.index++;
  return { kind: 'interpolation', parts: [...parts, endAtNul(plain)] };
}
