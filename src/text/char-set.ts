// The sets that 'iskeyword', 'isident', 'isfname' and 'isprint' describe (:help 'isfname').
import { isDigit, skipDigits } from './ascii';
import type { Bytes } from './bytes';
import { isLower, isUpper } from './case';
import { codePointAt, codePointLength } from './utf8';

/** 1 at the index of each member among the first 256 code points. */
export type CharSet = Uint8Array;

/** Returns undefined for a malformed value. */
export function parseCharSet(value: Bytes): CharSet | undefined {
  const set = new Uint8Array(256);
  let at = 0;
  const readCode = (): number => {
    const start = at;
    if (isDigit(value.charCodeAt(at))) return Number(value.slice(start, (at = skipDigits(value, at))));
    at += codePointLength(value, at);
    return codePointAt(value, start);
  };
  while (at < value.length) {
    const excludes = value[at] === '^' && at + 1 < value.length;
    if (excludes) at++;
    const first = readCode();
    const isRange = value[at] === '-' && at + 1 < value.length;
    if (isRange) at++;
    const last = isRange ? readCode() : first;
    if (first < 1 || last < first || last > 255 || (at < value.length && value[at] !== ',')) return undefined;
    if (first === 64 && !isRange) {
      for (let code = 1; code < 256; code++) if (isLower(code) || isUpper(code)) set[code] = Number(!excludes);
    } else set.fill(Number(!excludes), first, last + 1);
    if (at === value.length) break;
    for (at++; value[at] === ' ';) at++;
    if (at === value.length) return undefined;
  }
  return set;
}
