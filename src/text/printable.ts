import type { Bytes } from './bytes';
import { codePointAt, codePointLength } from './utf8';
import { codePointWidth } from './width';

const UNUSUAL = /[^ -~]/;

function hexadecimal(code: number): Bytes {
  const digits = code.toString(16);
  return `<${digits.padStart(digits.length + (digits.length % 2), '0')}>`;
}

/** How one code point or invalid byte shows: `^A`, `<80>`, `<200b>` or itself. A line feed stands for NUL. */
function printableChar(char: Bytes): Bytes {
  const code = codePointAt(char, 0);
  if (code === 10) return '^@';
  if (code < 32 || code === 127) return `^${String.fromCharCode(code ^ 64)}`;
  if (code < 127) return char;
  return char.length === 1 || codePointWidth(code) > 2 ? hexadecimal(code) : char;
}

/** Text as `strtrans()` gives it. */
export function printable(text: Bytes): Bytes {
  if (!UNUSUAL.test(text)) return text;
  let result = '';
  for (let at = 0; at < text.length;) result += printableChar(text.slice(at, (at += codePointLength(text, at))));
  return result;
}
