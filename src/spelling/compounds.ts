// Which words may be written as one (:help spell-compound). A compound is known by the ids of its parts, a byte each.
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { charAt, countChars } from '../text/utf8';
import { idOf, Trait } from './entry';
import type { CompoundSettings } from './word-list';

const GROUP = /(\[[^[\]]+\]|[^[\]*+?])([*+?]?)/gs;

interface Group {
  readonly ids: Bytes;
  readonly isOptional: boolean;
  readonly repeats: boolean;
}

function parseRule(rule: Bytes): Group[] {
  if (rule.replace(GROUP, '') !== '') throw vimError('E759');
  return [...rule.matchAll(GROUP)].map(([, ids, times]) => ({
    ids: ids.length > 1 ? ids.slice(1, -1) : ids,
    isOptional: times === '*' || times === '?',
    repeats: times === '*' || times === '+',
  }));
}

/** The groups of a rule that may take the next part after `ids`. The rule's length stands for its end. */
function placesAfter(rule: readonly Group[], ids: Bytes): Set<number> {
  const from = (place: number): number[] => (rule[place]?.isOptional ? [place, ...from(place + 1)] : [place]);
  let places = new Set(from(0));
  for (const id of ids) {
    const taking = [...places].filter((place) => rule[place]?.ids.includes(id));
    places = new Set(taking.flatMap((place) => [...(rule[place].repeats ? [place] : []), ...from(place + 1)]));
  }
  return places;
}

export class Compounds {
  private readonly rules: readonly Group[][];
  private readonly known = new Map<Bytes, 'complete' | 'begun' | 'impossible'>();

  constructor(
    private readonly settings: CompoundSettings,
    private readonly syllables: Bytes,
  ) {
    this.rules = settings.rules.map(parseRule);
  }

  /** The ids with that of one more part, if it may come after those. */
  extend(ids: Bytes, part: Bytes, entry: number): Bytes | undefined {
    if (idOf(entry) === 0 || (ids !== '' && entry & Trait.OnlyFirst)) return undefined;
    const longer = ids + String.fromCharCode(idOf(entry));
    return countChars(part) < this.settings.shortestPart || this.judge(longer) === 'impossible' ? undefined : longer;
  }

  /** Whether another part may follow `count` words, of which the last has `entry`. */
  hasRoom(count: number, entry: number): boolean {
    const { mostWords, mostSyllables } = this.settings;
    return !(entry & Trait.OnlyLast) && (mostWords === 0 || mostSyllables > 0 || count < mostWords);
  }

  allowsJoint(before: Bytes, after: Bytes): boolean {
    return !this.settings.forbiddenJoints.some(([end, start]) => before.endsWith(end) && after.startsWith(start));
  }

  /** `word` is the whole compound, folded. With too many syllables it must have fewer parts than the limit. */
  isComplete(ids: Bytes, word: Bytes): boolean {
    const { mostWords, mostSyllables } = this.settings;
    if (this.judge(ids) !== 'complete') return false;
    return mostSyllables === 0 || mostWords === 0 || ids.length < mostWords || this.count(word) <= mostSyllables;
  }

  private judge(ids: Bytes) {
    if (!this.known.has(ids)) {
      const ends = this.rules.map((rule) => ({ rule, places: placesAfter(rule, ids) }));
      const isBegun = ends.some(({ places }) => places.size > 0);
      const isComplete = ends.some(({ rule, places }) => places.has(rule.length));
      this.known.set(ids, isComplete ? 'complete' : isBegun ? 'begun' : 'impossible');
    }
    return this.known.get(ids)!;
  }

  /** The syllables of a word (:help spell-SYLLABLE). */
  private count(word: Bytes): number {
    const [vowels, ...runs] = this.syllables.split('/');
    let [count, isInVowels] = [0, false];
    for (let at = 0; at < word.length;) {
      const run = Math.max(0, ...runs.filter((each) => word.startsWith(each, at)).map(({ length }) => length));
      const char = charAt(word, at);
      const isVowel = run === 0 && vowels.includes(char);
      if (run > 0 || (isVowel && !isInVowels)) count++;
      isInVowels = isVowel;
      at += run || char.length;
    }
    return count;
  }
}
