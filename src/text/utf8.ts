// Walking UTF-8. A "code point" is one encoded number, or one invalid byte; a "char" is a code point with the
// composing marks that follow it, which is what the cursor steps over.
import type { Bytes } from './bytes';
import { isComposing } from './width';

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** The bytes that a sequence starting with this byte needs. Like Vim, this accepts the old forms of 5 and 6. */
export function sequenceLength(lead: number): number {
  if (lead < 0xc0 || lead > 0xfd) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf8 ? 4 : lead < 0xfc ? 5 : 6;
}

/** 1 for an invalid byte, and 0 at the end. */
export function codePointLength(text: Bytes, index: number): number {
  if (index >= text.length) return 0;
  const length = sequenceLength(text.charCodeAt(index));
  for (let next = 1; next < length; next++) if (!isContinuation(text.charCodeAt(index + next))) return 1;
  return length;
}

/** An invalid byte gives its own value, and the end gives 0. */
export function codePointAt(text: Bytes, index: number): number {
  if (index >= text.length) return 0;
  const lead = text.charCodeAt(index);
  if (lead < 0xc0) return lead;
  const length = codePointLength(text, index);
  if (length === 1) return lead;
  let code = lead & (0x7f >> length);
  for (let next = 1; next < length; next++) code = code * 64 + (text.charCodeAt(index + next) & 0x3f);
  return code;
}

export function encodeCodePoint(code: number): Bytes {
  if (code < 0x80) return String.fromCharCode(code);
  const length = code < 0x800 ? 2 : code < 0x10000 ? 3 : code < 0x200000 ? 4 : code < 0x4000000 ? 5 : 6;
  let tail = '';
  let rest = code;
  for (let left = length; left > 1; left--, rest >>>= 6) tail = String.fromCharCode(0x80 | (rest & 0x3f)) + tail;
  return String.fromCharCode(((0xff00 >> length) & 0xff) | rest) + tail;
}

const composesAt = (text: Bytes, index: number): boolean =>
  text.charCodeAt(index) >= 0xcc && codePointLength(text, index) > 1 && isComposing(codePointAt(text, index));

/** The length of the char at `index`, composing marks included; 0 at the end. */
export function charLength(text: Bytes, index: number): number {
  if (index >= text.length) return 0;
  const lead = text.charCodeAt(index);
  if (lead < 0x80 && (index + 1 === text.length || text.charCodeAt(index + 1) < 0x80)) return 1;
  let end = index + codePointLength(text, index);
  if (lead >= 0x80 && end === index + 1) return 1;
  while (composesAt(text, end)) end += codePointLength(text, end);
  return end - index;
}

/** The start of the code point that the byte at `index` belongs to. */
export function codePointStart(text: Bytes, index: number): number {
  let start = index;
  while (start > 0 && index - start < 5 && isContinuation(text.charCodeAt(start))) start--;
  return start + codePointLength(text, start) > index ? start : index;
}

/** The start of the char that the byte at `index` belongs to. */
export function charStart(text: Bytes, index: number): number {
  if (index >= text.length || text.charCodeAt(index) < 0x80) return index;
  let start = codePointStart(text, index);
  while (start > 0 && composesAt(text, start)) {
    const before = codePointStart(text, start - 1);
    if (text.charCodeAt(before) >= 0x80 && before === start - 1) break;
    start = before;
  }
  return start;
}

export const nextCharStart = (text: Bytes, index: number): number => index + charLength(text, index);
export const previousCharStart = (text: Bytes, index: number): number => (index > 0 ? charStart(text, index - 1) : 0);
export const lastCharStart = (text: Bytes): number => previousCharStart(text, text.length);
export const charAt = (text: Bytes, index: number): Bytes => text.slice(index, index + charLength(text, index));

function split(text: Bytes, lengthAt: (text: Bytes, index: number) => number): Bytes[] {
  const pieces: Bytes[] = [];
  for (let index = 0; index < text.length;) pieces.push(text.slice(index, (index += lengthAt(text, index))));
  return pieces;
}

export const splitChars = (text: Bytes): Bytes[] => split(text, charLength);
export const splitCodePoints = (text: Bytes): Bytes[] => split(text, codePointLength);

export function countChars(text: Bytes, from = 0, to = text.length): number {
  let count = 0;
  for (let index = from; index < to && index < text.length; index += charLength(text, index)) count++;
  return count;
}
