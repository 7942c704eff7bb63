// A spell file in use: its word list, what has been compiled from that, and how often each word has been seen.
import type { Bytes } from '../text/bytes';
import { splitCodePoints } from '../text/utf8';
import { Compounds } from './compounds';
import { compileCondition } from './conditions';
import { idOf, prefixParts, PrefixTrait, Trait } from './entry';
import type { SoundIndex } from './sound-index';
import { compileSounds } from './sounds';
import type { WordList } from './word-list';

const COMMON_COUNT = 10;

export class Dictionary {
  readonly compounds: Compounds | undefined;
  readonly soundOf: ((word: Bytes) => Bytes) | undefined;
  /** By the word as it was written. */
  readonly counts: Map<Bytes, number>;
  private readonly groupOfLetter = new Map<Bytes, Bytes>();
  private readonly conditions: readonly ((word: Bytes) => boolean)[];
  private index: { readonly value: SoundIndex | undefined } | undefined;

  /** `loadIndex` is called once, for the first suggestions. */
  constructor(
    readonly path: Bytes,
    readonly list: WordList,
    private readonly loadIndex: () => SoundIndex | undefined = () => undefined,
  ) {
    this.compounds = list.compounds && new Compounds(list.compounds, list.syllables);
    this.soundOf = list.sounds && compileSounds(list.sounds);
    this.counts = new Map(list.commonWords.map((word) => [word, COMMON_COUNT]));
    this.conditions = list.prefixConditions.map((pattern) => compileCondition(pattern, 'start'));
    for (const group of list.similarLetters)
      for (const letter of splitCodePoints(group)) this.groupOfLetter.set(letter, group);
  }

  /** It adds the user's words to a language. */
  get isAddition(): boolean {
    return this.path.includes('.add.');
  }

  get soundIndex(): SoundIndex | undefined {
    return (this.index ??= { value: this.loadIndex() }).value;
  }

  areSimilar(a: Bytes, b: Bytes): boolean {
    const group = this.groupOfLetter.get(a);
    return group !== undefined && group === this.groupOfLetter.get(b);
  }

  /** The traits that the prefix which ends at `node` adds to a word, or undefined if none of its entries takes it. */
  prefixTraits(node: number, word: Bytes, entries: readonly number[]): number | undefined {
    const prefix = this.list.prefixes
      .entries(node)
      .map(prefixParts)
      .find(({ id, condition, traits }) => {
        const takes = (entry: number) =>
          idOf(entry) === id && !(entry & Trait.HasAffix && traits & PrefixTrait.StandsAlone);
        return entries.some(takes) && this.conditions[condition]?.(word);
      });
    return prefix && (prefix.traits & PrefixTrait.Rare ? Trait.Rare : 0);
  }
}

/** A dictionary with the regions that the user has chosen of it, one bit each. */
export interface Language {
  readonly dictionary: Dictionary;
  readonly regions: number;
}
