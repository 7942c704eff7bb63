// Goes through a text word by word, in some languages at once.
import { isDigit } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { isUpper } from '../text/case';
import { charLength, codePointAt } from '../text/utf8';
import type { Language } from './dictionary';
import { Letters } from './letters';
import { Lookup } from './lookup';

/** As `spellbadword()` names them. */
export type MistakeKind = 'bad' | 'rare' | 'local' | 'caps';

export interface Mistake {
  readonly kind: MistakeKind;
  readonly start: number;
  readonly end: number;
}

export interface CheckOptions {
  readonly from?: number;
  /** Words that start here or later are left alone. */
  readonly to?: number;
  /** Where a word must have a capital. */
  readonly sentenceStart?: number;
  /** If a sentence ends at `at`, where the next one starts. */
  nextSentence?(at: number): number | undefined;
  /** Each hump of a CamelCased word is a word. */
  readonly splitsHumps?: boolean;
  /** Good words are counted, so that suggestions prefer them. */
  readonly counts?: boolean;
}

const NUMBER = /0[bB][01]*|0[xX][\da-fA-F]*|\d+/y;

export class Checker {
  readonly letters: Letters;

  constructor(
    readonly languages: readonly Language[],
    skipsEastAsian = false,
  ) {
    this.letters = new Letters(languages.map(({ dictionary }) => dictionary.list.joiners).join(''), skipsEastAsian);
  }

  /** The mistakes, and where checking stopped: a phrase may reach past `to`. */
  check(text: Bytes, options: CheckOptions = {}): { mistakes: Mistake[]; end: number } {
    const { to = text.length, nextSentence } = options;
    const mistakes: Mistake[] = [];
    let { from: start = 0, sentenceStart } = options;
    while (start < to) {
      const { kind, end, isWord } = this.wordAt(text, start, options);
      const mayBeLower = start !== sentenceStart || !this.letters.isLetterAt(text, start);
      const first = codePointAt(text, start);
      const lacksCapital = isWord && !mayBeLower && !isUpper(first) && (kind === undefined || kind === 'rare');
      if (lacksCapital) mistakes.push({ kind: 'caps', start, end: Math.min(end, this.letters.wordEnd(text, start)) });
      else if (kind) mistakes.push({ kind, start, end });
      if (!isWord && first > 32) sentenceStart = nextSentence?.(start) ?? sentenceStart;
      start = end;
    }
    return { mistakes, end: start };
  }

  /** What starts at one place. A number, a blank or a sign is no word and no mistake. */
  wordAt(text: Bytes, start: number, options: CheckOptions = {}): { kind?: MistakeKind; end: number; isWord: boolean } {
    const { letters } = this;
    if (text.charCodeAt(start) <= 32) return { end: start + 1, isWord: false };
    const wordEnd = options.splitsHumps ? this.humpEnd(text, start) : letters.wordEnd(text, start);
    const { standing, end, language } = this.lookUp(text, start, wordEnd);
    if (standing === 'good') {
      const [counts, word] = [language!.dictionary.counts, text.slice(start, end)];
      if (options.counts) counts.set(word, (counts.get(word) ?? 0) + 1);
      return { end, isWord: true };
    }
    const isBad = standing === 'unknown' || standing === 'forbidden';
    NUMBER.lastIndex = start;
    if (isBad && NUMBER.test(text)) return { end: NUMBER.lastIndex, isWord: false };
    if (!letters.isLetterAt(text, start)) return { end: start + charLength(text, start), isWord: false };
    return {
      kind: isBad ? 'bad' : standing,
      end: standing === 'unknown' ? this.unknownEnd(text, start, end) : end,
      isWord: true,
    };
  }

  private lookUp(text: Bytes, start: number, end: number): Lookup {
    const lookup = new Lookup(this.letters, text, start, end);
    for (const language of this.languages) lookup.search(language);
    return lookup;
  }

  /** In a language without spaces, a bad word ends where a known one starts. */
  private unknownEnd(text: Bytes, start: number, end: number): number {
    if (!this.languages[0]?.dictionary.list.isUnbroken) return end;
    let at = start + charLength(text, start);
    while (at < end && this.lookUp(text, at, end).standing === 'unknown') at += charLength(text, at);
    return at;
  }

  /** Digits are a hump of their own, and the last of several capitals belongs to the lower case after it. */
  private humpEnd(text: Bytes, start: number): number {
    const kindAt = (at: number) =>
      isDigit(text.charCodeAt(at)) ? 'digit' : isUpper(codePointAt(text, at)) ? 'upper' : 'lower';
    const end = this.letters.wordEnd(text, start);
    for (let before = start, at = start + charLength(text, start); at < end; before = at, at += charLength(text, at)) {
      if (kindAt(before) === kindAt(at)) continue;
      if (kindAt(before) !== 'upper' || kindAt(at) !== 'lower') return at;
      if (before > start) return before;
    }
    return end;
  }
}
