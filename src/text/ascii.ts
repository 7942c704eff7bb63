// Scanning that is safe on UTF-8 bytes. Predicates take a character code; NaN (past the end) is never a member.
import { type Bytes, isAscii } from './bytes';

export const isBlank = (code: number): boolean => code === 32 || code === 9;
export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isAsciiLower = (code: number): boolean => code >= 97 && code <= 122;
export const isAsciiUpper = (code: number): boolean => code >= 65 && code <= 90;
// These call no other, since a start is over before V8 has inlined anything.
export const isLetter = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 65 && code <= 90);
export const isAlphanumeric = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57);
export const isWordByte = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95;
export const isHexDigit = (code: number): boolean => isDigit(code) || ((code | 32) >= 97 && (code | 32) <= 102);

/** The first index at or after `from` whose byte fails `accepts`, or the length. */
export function skipWhile(text: Bytes, from: number, accepts: (code: number) => boolean): number {
  let index = from;
  while (index < text.length && accepts(text.charCodeAt(index))) index++;
  return index;
}

export function skipBlanks(text: Bytes, from = 0): number {
  let index = from;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code !== 32 && code !== 9) break;
  }
  return index;
}

export function skipDigits(text: Bytes, from = 0): number {
  let index = from;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 48 || code > 57) break;
  }
  return index;
}

export function skipNonBlanks(text: Bytes, from = 0): number {
  let index = from;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 32 || code === 9) break;
  }
  return index;
}

export const isBlankLine = (text: Bytes): boolean => skipBlanks(text) === text.length;
export const trimBlanksStart = (text: Bytes): Bytes => text.slice(skipBlanks(text));

export function trimBlanksEnd(text: Bytes): Bytes {
  let end = text.length;
  while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export const trimBlanks = (text: Bytes): Bytes => trimBlanksEnd(trimBlanksStart(text));

const flipCase = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) ^ 32);

/* eslint-disable no-restricted-syntax -- ASCII is safe with the built-in conversions, which are quicker */
export const asciiLower = (text: Bytes): Bytes =>
  isAscii(text) ? text.toLowerCase() : text.replace(/[A-Z]/g, flipCase);
export const asciiUpper = (text: Bytes): Bytes =>
  isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]/g, flipCase);
