// Finds the longest stretch from one place in a text that the word lists know: a word, several, or a compound.
import { skipBlanks } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { codePointLength, previousCharStart } from '../text/utf8';
import type { Language } from './dictionary';
import { LONGEST_WORD, regionsOf, Trait } from './entry';
import { fitsCase, type Letters } from './letters';
import { NOWHERE, ROOT, type WordTree } from './word-tree';

/** Of two for the same stretch the earlier holds: a word that one list forbids is wrong whatever the others say. */
const STANDINGS = ['forbidden', 'good', 'rare', 'local', 'unknown'] as const;
export type Standing = (typeof STANDINGS)[number];

/** A compound can be cut in very many ways. */
const MOST_PARTS_TRIED = 2000;

/** The parts of a compound so far. */
interface Parts {
  readonly ids: Bytes;
  readonly count: number;
}

const NO_PARTS: Parts = { ids: '', count: 0 };

export class Lookup {
  standing: Standing = 'unknown';
  /** The language that knows it. */
  language: Language | undefined;
  private partsTried = 0;

  /** `end` is that of the word at `start`, and moves if something longer is known. */
  constructor(
    private readonly letters: Letters,
    private readonly text: Bytes,
    private readonly start: number,
    public end: number,
  ) {}

  search(language: Language): this {
    const { prefixes } = language.dictionary.list;
    this.searchFrom(language, this.start, NO_PARTS);
    for (const [at, node] of this.endings(prefixes, this.start, true)) this.searchFrom(language, at, NO_PARTS, node);
    return this;
  }

  /** Where the words of a tree that start at `from` end, with their nodes; the longest first. */
  private endings(tree: WordTree, from: number, folds: boolean): [at: number, node: number][] {
    const { text, letters } = this;
    const found: [number, number][] = [];
    for (let at = from, node = ROOT; node !== NOWHERE && !tree.isEmpty;) {
      if (tree.endsWord(node)) found.unshift([at, node]);
      if (at >= text.length || at - from > LONGEST_WORD) break;
      // One space in a word stands for any blanks.
      const afterBlanks = skipBlanks(text, at);
      const next = afterBlanks > at ? afterBlanks : at + codePointLength(text, at);
      node = tree.follow(node, afterBlanks > at ? ' ' : folds ? letters.foldedAt(text, at) : text.slice(at, next));
      at = next;
    }
    return found;
  }

  private searchFrom(language: Language, from: number, parts: Parts, prefix?: number): void {
    const { dictionary } = language;
    const { words, exactWords } = dictionary.list;
    for (const tree of prefix === undefined ? [words, exactWords] : [words]) {
      for (const [end, node] of this.endings(tree, from, tree === words)) {
        const entries = tree.entries(node);
        const word = this.text.slice(from, end);
        const added = prefix === undefined ? 0 : dictionary.prefixTraits(prefix, this.letters.fold(word), entries);
        if (added === undefined || word === '') continue;
        const minds = tree === words && prefix === undefined;
        for (const entry of entries)
          if (!minds || this.fitsCase(from, word, entry)) this.take(language, from, end, entry | added, parts);
      }
    }
  }

  private fitsCase(from: number, word: Bytes, entry: number): boolean {
    const { letters, text, start } = this;
    const written = letters.caseOf(word);
    if (written === Trait.MixedCase) return false;
    if (from === start || written === Trait.AllCapitals) return fitsCase(written, entry);
    // A later part of a compound loses its capital, unless a hyphen or the like stands before it.
    if (letters.isLetterAt(text, previousCharStart(text, from))) return written === 0 && !(entry & Trait.MixedCase);
    return fitsCase(written, entry);
  }

  private take(language: Language, from: number, end: number, entry: number, parts: Parts): void {
    const { letters, text, start } = this;
    const { compounds, list } = language.dictionary;
    const isWhole = end === this.end || !letters.continuesAt(text, end);
    if (list.isUnbroken) return this.takeUnbroken(language, end, entry);
    if (isWhole && parts === NO_PARTS)
      return entry & Trait.OnlyInCompounds ? undefined : this.note(language, end, entry);
    const ids = compounds?.extend(parts.ids, text.slice(from, end), entry);
    if (ids === undefined) return;
    const [before, part] = [letters.fold(text.slice(start, from)), letters.fold(text.slice(from, end))];
    if (parts !== NO_PARTS && !compounds!.allowsJoint(before, part)) return;
    if (isWhole) return compounds!.isComplete(ids, before + part) ? this.note(language, end, entry) : undefined;
    const count = parts.count + (entry & Trait.CountsTwice ? 2 : 1);
    if (compounds!.hasRoom(count, entry) && this.partsTried++ < MOST_PARTS_TRIED)
      this.searchFrom(language, end, { ids, count });
  }

  /** With no spaces to go by, the longest word after which another starts is the best. */
  private takeUnbroken(language: Language, end: number, entry: number): void {
    const leadsOn = (at: number): boolean =>
      !this.letters.continuesAt(this.text, at) || this.endings(language.dictionary.list.words, at, true).length > 0;
    if (this.standing !== 'unknown' && (leadsOn(this.end) || !leadsOn(end))) return;
    [this.end, this.standing] = [end, 'unknown'];
    this.note(language, end, entry);
  }

  private note(language: Language, end: number, entry: number): void {
    const isLocal = (regionsOf(entry) & language.regions) === 0;
    const isRare = entry & Trait.Rare && !(entry & Trait.Regional);
    const standing = entry & Trait.Wrong ? 'forbidden' : isLocal ? 'local' : isRare ? 'rare' : 'good';
    if (end < this.end || (end === this.end && STANDINGS.indexOf(standing) >= STANDINGS.indexOf(this.standing))) return;
    [this.end, this.standing, this.language] = [end, standing, language];
  }
}
