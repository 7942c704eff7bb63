// What can be told from the text of a pattern without parsing it.
import type { Bytes } from '../text/bytes';
import { isUpper } from '../text/case';
import { codePointAt, codePointLength } from '../text/utf8';
import { collectionEnd } from './collection';

function scan(text: Bytes, from: number, delimiter: Bytes, magic: boolean, onEscaped?: (at: number) => void): number {
  let isMagic = magic;
  let at = from;
  for (; at < text.length && text[at] !== delimiter; at++) {
    if (isMagic ? text[at] === '[' : text.startsWith('\\[', at)) at = collectionEnd(text, at + (isMagic ? 1 : 2));
    else if (text[at] === '\\' && at + 1 < text.length) {
      if (text[++at] === delimiter) onEscaped?.(at - 1);
      if (text[at] === 'v' || text[at] === 'V') isMagic = text[at] === 'v';
    }
  }
  return Math.min(at, text.length);
}

/** The index of the `delimiter` that ends the pattern starting at `from`, or the length. */
export const skipPattern = (text: Bytes, from: number, delimiter: Bytes, magic: boolean): number =>
  scan(text, from, delimiter, magic);

/** The pattern starting at `from`, and the index of its delimiter. Between question marks, `\?` is a plain one. */
export function readPattern(
  text: Bytes,
  from: number,
  delimiter: Bytes,
  magic: boolean,
): { pattern: Bytes; end: number } {
  let pattern = '';
  let copied = from;
  const dropBackslash = (at: number): void => {
    pattern += text.slice(copied, at);
    copied = at + 1;
  };
  const end = scan(text, from, delimiter, magic, delimiter === '?' ? dropBackslash : undefined);
  return { pattern: pattern + text.slice(copied, end), end };
}

/** For 'smartcase': whether there is a capital that is not part of an item such as `\S` or `\%V`. */
export function hasUpperCase(pattern: Bytes): boolean {
  let isVeryMagic = false;
  for (let at = 0; at < pattern.length;) {
    const char = pattern[at];
    if (char === '\\') {
      const letter = pattern[at + 1];
      if ('vVmM'.includes(letter)) isVeryMagic = letter === 'v';
      at += letter === '_' || (letter === '%' && !isVeryMagic) ? 3 : 2;
    } else if (char === '%' && isVeryMagic) at += 2;
    else if (isUpper(codePointAt(pattern, at))) return true;
    else at += codePointLength(pattern, at);
  }
  return false;
}
