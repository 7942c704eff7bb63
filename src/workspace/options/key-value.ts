// 'wildchar' and its kin hold a key as a number: a char's code, or for a special key a negative made of its two bytes.
import type { Bytes } from '../../text/bytes';
import { keyNotation, parseKeys } from '../../text/keys';
import { codePointAt, encodeCodePoint } from '../../text/utf8';

/** From `x`, `^X` or `<Key>`. Undefined for a name that is no key. */
export function keyNumber(text: Bytes): number | undefined {
  if (text[0] === '^' && text.length > 1) return text[1] === '?' ? 127 : text.charCodeAt(1) & 31;
  if (text[0] !== '<' || text.length === 1) return codePointAt(text, 0);
  const key = parseKeys(text);
  if (key === text) return undefined;
  return key[0] === '\x80' ? -(key.charCodeAt(1) + (key.charCodeAt(2) << 8)) : codePointAt(key, 0);
}

export const keyOfNumber = (code: number): Bytes =>
  code < 0 ? String.fromCharCode(0x80, -code & 0xff, -code >> 8) : encodeCodePoint(code);

export function describeKeyNumber(code: number): Bytes {
  if (code === 0) return '0';
  const hasName = code < 0 || [9, 10, 13, 27, 32].includes(code);
  return hasName ? keyNotation(keyOfNumber(code)) : keyOfNumber(code);
}
