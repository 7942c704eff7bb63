// What spelling takes for a word and for its case. 'iskeyword' has no say (:help spell-remarks).
import { isDigit } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { foldCodePoint, isLower, isUpper, toUpper } from '../text/case';
import { WORD_CLASS } from '../text/char-class';
import { valueInRuns } from '../text/runs';
import { CLASS_RUNS } from '../text/unicode-tables';
import { charLength, codePointAt, codePointLength, encodeCodePoint, splitCodePoints } from '../text/utf8';
import { Trait } from './entry';

const [EMOJI, SUPERSCRIPTS, SUBSCRIPTS, BRAILLE] = [3, 0x2070, 0x2080, 0x2800];
const [CAPITAL_SIGMA, FINAL_SIGMA, SIGMA] = [0x3a3, 0x3c2, 0x3c3];

export class Letters {
  private readonly joiners: ReadonlySet<number>;

  /** A char of `joiners` is part of a word when a letter follows it, as the quote in "they're". */
  constructor(
    joiners: Bytes = '',
    private readonly skipsEastAsian = false,
  ) {
    this.joiners = new Set(splitCodePoints(joiners).map((char) => codePointAt(char, 0)));
  }

  isLetter(code: number): boolean {
    if (code <= 0xff) return isDigit(code) || isUpper(code) || isLower(code);
    const kind = valueInRuns(CLASS_RUNS, code);
    if (this.skipsEastAsian) return kind === WORD_CLASS || kind === BRAILLE;
    return kind >= WORD_CLASS && kind !== EMOJI && kind !== SUPERSCRIPTS && kind !== SUBSCRIPTS;
  }

  isLetterAt(text: Bytes, at: number): boolean {
    return this.isLetter(codePointAt(text, at));
  }

  /** Whether `code`, with `next` after it, is inside a word. */
  continues(code: number, next: number): boolean {
    return this.isLetter(this.joiners.has(code) ? next : code);
  }

  continuesAt(text: Bytes, at: number): boolean {
    const code = codePointAt(text, at);
    return this.isLetter(this.joiners.has(code) ? codePointAt(text, at + charLength(text, at)) : code);
  }

  wordEnd(text: Bytes, start: number): number {
    let end = start;
    while (this.continuesAt(text, end)) end += charLength(text, end);
    return end;
  }

  /** The code point at `at` as word lists hold it. Greek has one sigma for the end of a word and one for elsewhere. */
  foldedAt(text: Bytes, at: number): Bytes {
    const length = codePointLength(text, at);
    const code = codePointAt(text, at);
    if (length === 1 && code >= 0x80) return text[at];
    if (code !== CAPITAL_SIGMA && code !== FINAL_SIGMA) return encodeCodePoint(foldCodePoint(code));
    return encodeCodePoint(this.continuesAt(text, at + length) ? SIGMA : FINAL_SIGMA);
  }

  fold(text: Bytes): Bytes {
    let folded = '';
    for (let at = 0; at < text.length; at += codePointLength(text, at)) folded += this.foldedAt(text, at);
    return folded;
  }

  /** No trait for lower case, or else `Capitalised`, `AllCapitals` or `MixedCase`. */
  caseOf(word: Bytes): number {
    let [letters, capitals, startsWithOne] = [0, 0, false];
    for (let at = 0; at < word.length; at += charLength(word, at)) {
      const code = codePointAt(word, at);
      if (!this.isLetter(code)) continue;
      if (letters++ === 0) startsWithOne = isUpper(code);
      if (isUpper(code)) capitals++;
    }
    if (capitals === 0) return 0;
    if (capitals === letters) return Trait.AllCapitals;
    return capitals === 1 && startsWithOne ? Trait.Capitalised : Trait.MixedCase;
  }
}

export function capitalise(word: Bytes): Bytes {
  const length = codePointLength(word, 0);
  return toUpper(word.slice(0, length)) + word.slice(length);
}

/** A folded word in the case that `traits` ask for. */
export function withCase(word: Bytes, traits: number): Bytes {
  if (traits & Trait.AllCapitals) return toUpper(word).replaceAll('\xc3\x9f', 'SS');
  return traits & Trait.Capitalised ? capitalise(word) : word;
}

/** Whether a word that is written in the case `written` may stand for an entry. */
export function fitsCase(written: number, entry: number): boolean {
  if (written === Trait.AllCapitals && !(entry & Trait.FixedCase)) return true;
  if (entry & (Trait.AllCapitals | Trait.MixedCase)) return false;
  return !(entry & Trait.Capitalised) || (written & Trait.Capitalised) !== 0;
}
