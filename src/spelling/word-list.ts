// The contents of one spell file.
import type { Bytes } from '../text/bytes';
import { WordTree } from './word-tree';

export type Replacement = readonly [from: Bytes, to: Bytes];

export interface CompoundSettings {
  /** Patterns over the ids of the parts, with `[]`, `*`, `+` and `?`. */
  readonly rules: readonly Bytes[];
  /** Each of these limits is 0 for none. */
  readonly mostWords: number;
  readonly shortestPart: number;
  readonly mostSyllables: number;
  /** How a part may not end, when the next starts so. */
  readonly forbiddenJoints: readonly Replacement[];
}

/** Either rules as Aspell has them (:help spell-SAL), or a char for each char (:help spell-SOFOFROM). */
export type SoundSettings =
  | {
      readonly kind: 'rules';
      readonly rules: readonly Replacement[];
      readonly looksAhead: boolean;
      readonly collapses: boolean;
      readonly dropsPunctuation: boolean;
    }
  | { readonly kind: 'table'; readonly from: Bytes; readonly to: Bytes };

export class WordList {
  /** Every word, with its case folded. */
  words = new WordTree();
  /** Those whose case no trait describes. */
  exactWords = new WordTree();
  /** Prefixes that were not joined to their words beforehand, and what a word must start with to take each. */
  prefixes = new WordTree();
  prefixConditions: Bytes[] = [];

  info: Bytes = '';
  regions: Bytes[] = [];
  joiners: Bytes = '';
  compounds: CompoundSettings | undefined;
  syllables: Bytes = '';
  /** The language has no spaces between its words. */
  isUnbroken = false;

  sounds: SoundSettings | undefined;
  replacements: Replacement[] = [];
  soundReplacements: Replacement[] = [];
  /** Groups of letters that are much alike. */
  similarLetters: Bytes[] = [];
  commonWords: Bytes[] = [];
  avoidsSplits = false;
  avoidsCompounds = false;
  /** Eight bytes that the `.sug` file beside it repeats, if it has one. */
  soundIndexStamp: Bytes | undefined;
}
