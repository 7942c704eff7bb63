// The suggestions for one bad word, as they are gathered.
import type { Bytes } from '../../text/bytes';
import { foldCase, isUpper } from '../../text/case';
import { codePointAt, splitChars } from '../../text/utf8';
import type { Dictionary } from '../dictionary';
import { Trait } from '../entry';
import { fitsCase, type Letters, withCase } from '../letters';

export interface Suggestion {
  readonly word: Bytes;
  /** How many bytes of the text it replaces, which may be more than the bad word. */
  readonly length: number;
  readonly cost: number;
  /** Set once the sound has been taken into account. */
  readonly soundCost?: number;
  readonly dictionary?: Dictionary;
  /** The word without the ending that it shares with the text, folded. It settles the order of equals. */
  readonly stem?: Bytes;
}

/** So many are kept at least while searching, since sounds will change their order. */
const LEAST_KEPT = 150;
const SLACK = 50;

export function byRank(a: Suggestion, b: Suggestion): number {
  const [first, second] = [a.stem ?? foldCase(a.word), b.stem ?? foldCase(b.word)];
  return a.cost - b.cost || (a.soundCost ?? 0) - (b.soundCost ?? 0) || (first < second ? -1 : first > second ? 1 : 0);
}

export class Ranking {
  /** Words that must not be suggested. */
  readonly forbidden = new Set<Bytes>();
  private items = new Map<Bytes, Suggestion>();
  private readonly kept: number;

  /** `text` starts with the bad word. `limit` falls as the list fills. */
  constructor(
    readonly text: Bytes,
    readonly badLength: number,
    wanted: number,
    public limit: number,
  ) {
    this.kept = Math.max(wanted + 20, LEAST_KEPT);
    this.forbidden.add(this.badWord);
  }

  get badWord(): Bytes {
    return this.text.slice(0, this.badLength);
  }

  get isFull(): boolean {
    return this.items.size >= this.kept;
  }

  add(suggestion: Suggestion): void {
    if (suggestion.cost > this.limit) return;
    const { text, badLength } = this;
    let { word, length } = suggestion;
    // It replaces the bad word, and of what follows only as much as differs.
    if (length < badLength) [word, length] = [word + text.slice(length, badLength), badLength];
    while (length > badLength && word.at(-1) === text[length - 1] && word.at(-1)! < '\x80')
      [word, length] = [word.slice(0, -1), length - 1];
    const key = `${length} ${word}`;
    if (word === text.slice(0, length) || (this.items.get(key)?.cost ?? Infinity) <= suggestion.cost) return;
    let shared = 0;
    while (shared < Math.min(word.length, length) && word.at(-1 - shared) === text[length - 1 - shared]) shared++;
    this.items.set(key, { ...suggestion, word, length, stem: foldCase(word.slice(0, word.length - shared)) });
    if (this.items.size <= this.kept + SLACK) return;
    const best = this.sorted().slice(0, this.kept);
    this.replace(best);
    this.limit = best.at(-1)!.cost;
  }

  sorted(): Suggestion[] {
    return [...this.items.values()].sort(byRank);
  }

  replace(suggestions: readonly Suggestion[]): void {
    this.items = new Map(suggestions.map((each) => [`${each.length} ${each.word}`, each]));
  }
}

/** The case in which to suggest words for a bad one. */
export class WantedCase {
  readonly traits: number;
  /** It has so many letters of each case that either may be meant. */
  readonly isUnclear: boolean;

  constructor(
    private readonly letters: Letters,
    bad: Bytes,
    needsCapital = false,
  ) {
    const chars = splitChars(bad).map((char) => isUpper(codePointAt(char, 0)));
    const capitals = chars.filter(Boolean).length;
    const others = chars.length - capitals;
    let traits = letters.caseOf(bad);
    if (traits === Trait.MixedCase)
      traits |= capitals > Math.max(others, 2) ? Trait.AllCapitals : chars[0] ? Trait.Capitalised : 0;
    else if (chars.length === 1 && traits !== 0) traits = Trait.Capitalised;
    this.isUnclear = (traits & Trait.MixedCase) !== 0 && capitals >= 2 && others >= 2;
    this.traits = traits | (needsCapital ? Trait.Capitalised : 0);
  }

  /** How to write a folded word, or undefined if its exact form is not to be found. */
  apply({ list: { exactWords } }: Dictionary, word: Bytes, entry: number): Bytes | undefined {
    if (!(entry & Trait.MixedCase)) return withCase(word, this.traits | entry);
    const find = (node: number, written: Bytes, rest: Bytes): Bytes | undefined => {
      if (rest === '') return exactWords.endsWord(node) ? written : undefined;
      let found: Bytes | undefined;
      exactWords.forEachNext(node, (char, next) => {
        const folded = this.letters.fold(char);
        if (rest.startsWith(folded)) found = find(next, written + char, rest.slice(folded.length)) ?? found;
      });
      return found;
    };
    return find(0, '', word);
  }

  fits(written: Bytes): boolean {
    return fitsCase(this.traits, this.letters.caseOf(written));
  }
}
