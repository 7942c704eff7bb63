// Walks a word tree along a text, with slips: chars that are wrong, extra, missing or out of order, and the language's
// own common mistakes. It serves for spellings and for sounds.
import type { Bytes } from '../../text/bytes';
import { codePointAt, splitCodePoints } from '../../text/utf8';
import { isComposing } from '../../text/width';
import type { Dictionary } from '../dictionary';
import type { Replacement } from '../word-list';
import { NOWHERE, type WordTree } from '../word-tree';
import { Cost, forVowel, VOWEL } from './costs';

/** A point in the walk: `word` leads to `node`, and stands for the chars before `at`. */
export interface Place {
  readonly node: number;
  readonly word: Bytes;
  readonly at: number;
  readonly cost: number;
}

export interface Walk {
  readonly dictionary: Dictionary;
  readonly chars: readonly Bytes[];
  readonly isSound: boolean;
  /** What costs this much or more is of no interest. It may fall meanwhile, to 0 when time is up. */
  limit(): number;
  /** Whether a char may change places with another. */
  isMovable(at: number): boolean;
}

const ROTATIONS = [
  [2, 1, 0],
  [1, 2, 0],
  [2, 0, 1],
];

const isAccent = (char: Bytes): boolean => char.length > 1 && isComposing(codePointAt(char, 0));

export class NearWords {
  /** For each char, the changes of more than one char that can start there. */
  private readonly rewrites: (readonly (readonly [length: number, text: Bytes, cost: number])[])[] = [];

  constructor(private readonly walk: Walk) {}

  /** Visits each end of a word that can be reached from `from`, once for each way there. `before` is joined to it. */
  search(tree: WordTree, from: Place, visit: (place: Place) => void, before: Bytes = ''): void {
    const { chars, dictionary, isSound, limit } = this.walk;
    const step = (node: number, word: Bytes, at: number, cost: number, deleted?: Bytes): void => {
      if (tree.endsWord(node)) visit({ node, word, at, cost });
      const char = chars[at];
      const same = char === undefined ? NOWHERE : tree.follow(node, char);
      if (same !== NOWHERE) step(same, word + char, at + 1, cost);
      const room = limit() - cost;
      if (room <= Cost.Replacement) return;
      for (const [length, text, price] of char === undefined ? [] : this.rewritesAt(at)) {
        const next = price < room ? tree.follow(node, text) : NOWHERE;
        if (next !== NOWHERE) step(next, word + text, at + length, cost + price);
      }
      const mayBeVowel = isSound && word === '';
      if (char !== undefined && Cost.Deletion < room)
        step(node, word, at + 1, cost + this.deletion(at, mayBeVowel), char);
      if (room <= Cost.Substitution) return;
      tree.forEachNext(node, (other, next) => {
        if (other === char) return;
        if (char !== undefined && other !== deleted) {
          const isSimilar = (isAccent(char) && isAccent(other)) || (!isSound && dictionary.areSimilar(char, other));
          step(next, word + other, at + 1, cost + (isSimilar ? Cost.SimilarLetter : Cost.Substitution));
        }
        // As in Vim, a letter of several bytes that is added to the very end counts the char before it as extra.
        const from = char === undefined && other.length > 1 ? Math.max(at - 1, 0) : at;
        // After a deletion, that would be a substitution at a higher price.
        if (deleted === undefined && Cost.Insertion < room)
          step(next, word + other, from, cost + this.insertion(word || before, other, mayBeVowel));
      });
    };
    if (!tree.isEmpty) step(from.node, from.word, from.at, from.cost);
  }

  private deletion(at: number, mayBeVowel: boolean): number {
    const { chars } = this.walk;
    if (mayBeVowel && chars[at] === VOWEL) return forVowel(Cost.Deletion);
    return isAccent(chars[at]) ? Cost.DeletedAccent : chars[at] === chars[at + 1] ? Cost.DeletedDouble : Cost.Deletion;
  }

  private insertion(word: Bytes, char: Bytes, mayBeVowel: boolean): number {
    if (mayBeVowel && char === VOWEL) return forVowel(Cost.Insertion);
    return isAccent(char) ? Cost.InsertedAccent : word.endsWith(char) ? Cost.InsertedDouble : Cost.Insertion;
  }

  private rewritesAt(at: number) {
    if (this.rewrites[at]) return this.rewrites[at];
    const { chars, dictionary, isSound, isMovable } = this.walk;
    const rest = chars.slice(at).join('');
    const known: readonly Replacement[] = dictionary.list[isSound ? 'soundReplacements' : 'replacements'];
    const found: [number, Bytes, number][] = known
      .filter(([from]) => from !== '' && rest.startsWith(from))
      .map(([from, to]) => [splitCodePoints(from).length, to, Cost.Replacement]);
    if (isMovable(at) && isMovable(at + 1) && chars[at] !== chars[at + 1])
      found.push([2, chars[at + 1] + chars[at], Cost.Swap]);
    if (isMovable(at) && isMovable(at + 2) && chars[at] !== chars[at + 2])
      for (const order of ROTATIONS)
        found.push([3, order.map((index) => chars[at + index]).join(''), Cost.SwapOfThree]);
    return (this.rewrites[at] = found);
  }
}
