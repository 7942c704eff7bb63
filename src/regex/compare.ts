// The tests of text that are too slow or too rare for the matcher's own loop. Each that consumes text gives the
// index after it, or -1.
import type { Bytes } from '../text/bytes';
import { foldCodePoint } from '../text/case';
import { BLANK_CLASS, charClass, WORD_CLASS } from '../text/char-class';
import type { CharSet } from '../text/char-set';
import { charLength, codePointAt, codePointLength, previousCharStart } from '../text/utf8';
import { isComposing } from '../text/width';
import type { CharTest } from './char-test';
import type { MarkedNode } from './tree';

export const isMarkAt = (text: Bytes, col: number): boolean =>
  col < text.length && text.charCodeAt(col) >= 0xcc && isComposing(codePointAt(text, col));

export function skipMarks(text: Bytes, from: number): number {
  let col = from;
  while (isMarkAt(text, col)) col += codePointLength(text, col);
  return col;
}

/** For the short literals of patterns, this loop is quicker than `startsWith`. */
export function skipExactly(text: Bytes, col: number, wanted: Bytes): number {
  if (col + wanted.length > text.length) return -1;
  for (let index = 0; index < wanted.length; index++)
    if (text.charCodeAt(col + index) !== wanted.charCodeAt(index)) return -1;
  return col + wanted.length;
}

export function skipIgnoringCase(text: Bytes, from: number, wanted: Bytes): number {
  let col = from;
  for (let index = 0; index < wanted.length;) {
    if (col >= text.length) return -1;
    const have = text.charCodeAt(col);
    const want = wanted.charCodeAt(index);
    if ((have | want) < 0x80) {
      if (have !== want && foldCodePoint(have) !== foldCodePoint(want)) return -1;
      col++;
      index++;
    } else {
      if (foldCodePoint(codePointAt(text, col)) !== foldCodePoint(codePointAt(wanted, index))) return -1;
      col += codePointLength(text, col);
      index += codePointLength(wanted, index);
    }
  }
  return col;
}

export function skipText(text: Bytes, col: number, wanted: Bytes, ignoreCase: boolean): number {
  return ignoreCase ? skipIgnoringCase(text, col, wanted) : skipExactly(text, col, wanted);
}

/** One char of a class, with its composing marks. */
export function skipMember(text: Bytes, col: number, test: CharTest): number {
  if (col >= text.length) return -1;
  const lead = text.charCodeAt(col);
  if (lead < 0x80 ? test.ascii[lead] === 0 : !test.has(codePointAt(text, col))) return -1;
  return col + charLength(text, col);
}

/** At most `max` chars of a class. It never fails. */
export function skipMembers(text: Bytes, from: number, test: CharTest, max: number): number {
  const { ascii } = test;
  const { length } = text;
  let col = from;
  let left = max;
  while (col < length) {
    const lead = text.charCodeAt(col);
    if (lead < 0x80) {
      if (left === 0 || ascii[lead] === 0) break;
      col++;
      left--;
    } else if (col > from && isMarkAt(text, col)) col += codePointLength(text, col);
    else if (left > 0 && test.has(codePointAt(text, col))) {
      col += codePointLength(text, col);
      left--;
    } else break;
  }
  return col;
}

export function skipMarkedChar(text: Bytes, col: number, { base, marks }: MarkedNode, ignoreCase: boolean): number {
  if (col >= text.length) return -1;
  const first = codePointAt(text, col);
  if (base !== undefined && base !== first && !(ignoreCase && foldCodePoint(base) === foldCodePoint(first))) return -1;
  const end = col + charLength(text, col);
  const present: number[] = [];
  for (let at = col; at < end; at += codePointLength(text, at)) present.push(codePointAt(text, at));
  return marks.every((mark) => present.includes(mark)) ? end : -1;
}

function classAt(text: Bytes, col: number, keywords: CharSet): number {
  if (col >= text.length) return BLANK_CLASS;
  const lead = text.charCodeAt(col);
  return charClass(lead < 0x80 ? lead : codePointAt(text, col), keywords);
}

const classBefore = (text: Bytes, col: number, keywords: CharSet): number =>
  col === 0 ? BLANK_CLASS : classAt(text, previousCharStart(text, col), keywords);

export function isWordStart(text: Bytes, col: number, keywords: CharSet): boolean {
  const here = classAt(text, col, keywords);
  return here >= WORD_CLASS && here !== classBefore(text, col, keywords);
}

export function isWordEnd(text: Bytes, col: number, keywords: CharSet): boolean {
  const before = classBefore(text, col, keywords);
  return before >= WORD_CLASS && before !== classAt(text, col, keywords);
}
