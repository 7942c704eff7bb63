// Case as Vim has it with the default 'casemap': one code point always becomes one code point.
import { isAsciiLower, isAsciiUpper } from './ascii';
import { type Bytes, isAscii } from './bytes';
import { FOLD_ROWS, LOWER_ROWS, UPPER_ROWS } from './unicode-tables';
import { codePointAt, codePointLength, encodeCodePoint } from './utf8';

const SHARP_S = 0xdf;

function convert(rows: readonly number[], code: number): number {
  let low = 0;
  let high = rows.length / 4 - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rows[middle * 4] <= code) low = middle;
    else high = middle - 1;
  }
  const row = low * 4;
  const isInRow = code >= rows[row] && code <= rows[row + 1] && (code - rows[row]) % rows[row + 2] === 0;
  return isInRow ? code + rows[row + 3] : code;
}

export const lowerCodePoint = (code: number): number =>
  code >= 0x80 ? convert(LOWER_ROWS, code) : isAsciiUpper(code) ? code + 32 : code;
export const upperCodePoint = (code: number): number =>
  code >= 0x80 ? convert(UPPER_ROWS, code) : isAsciiLower(code) ? code - 32 : code;
export const foldCodePoint = (code: number): number =>
  code >= 0x80 ? convert(FOLD_ROWS, code) : isAsciiUpper(code) ? code + 32 : code;

export const isUpper = (code: number): boolean => lowerCodePoint(code) !== code;
export const isLower = (code: number): boolean => upperCodePoint(code) !== code || code === SHARP_S;

/** Invalid bytes stay as they are. */
function mapText(text: Bytes, change: (code: number) => number): Bytes {
  let result = '';
  for (let index = 0; index < text.length;) {
    const length = codePointLength(text, index);
    const code = codePointAt(text, index);
    result += length === 1 && code >= 0x80 ? text[index] : encodeCodePoint(change(code));
    index += length;
  }
  return result;
}

/* eslint-disable no-restricted-syntax -- JavaScript's own conversions are right, and fastest, for ASCII */
export const toLower = (text: Bytes): Bytes => (isAscii(text) ? text.toLowerCase() : mapText(text, lowerCodePoint));
export const toUpper = (text: Bytes): Bytes => (isAscii(text) ? text.toUpperCase() : mapText(text, upperCodePoint));
/** A form in which texts that differ only in case are equal. */
export const foldCase = (text: Bytes): Bytes => (isAscii(text) ? text.toLowerCase() : mapText(text, foldCodePoint));
