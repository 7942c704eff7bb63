// Suggestions that sound like the bad word, and the weight of sound in the others.
import type { Bytes } from '../../text/bytes';
import { foldCase, isUpper } from '../../text/case';
import { charAt, codePointAt, splitCodePoints } from '../../text/utf8';
import type { Dictionary, Language } from '../dictionary';
import { regionsOf, Trait } from '../entry';
import { ROOT } from '../word-tree';
import { blend, Cost, soundDistance, spellingDistance, withFamiliarity } from './costs';
import { NearWords } from './near-words';
import type { Ranking, Suggestion, WantedCase } from './ranking';

/** How far a sound may be from the bad word's: the next is tried while there are few suggestions. */
const REACHES = [200, 300, 400];

/** `fallback` has the rules for a list of added words, which has none of its own. */
export function weighSound({ text }: Ranking, suggestion: Suggestion, fallback: Dictionary | undefined): Suggestion {
  const { word, length, cost, dictionary } = suggestion;
  const soundOf = dictionary?.soundOf ?? fallback?.soundOf;
  if (!soundOf || suggestion.soundCost !== undefined) return suggestion;
  const replaced = text.slice(0, length);
  const soundCost = soundDistance(soundOf(word), soundOf(word.includes(' ') ? replaced : replaced.replaceAll(' ', '')));
  return { ...suggestion, soundCost, cost: blend(cost, soundCost) };
}

/** A name that starts with another letter is less likely than a plain word that does. */
function nameCost(bad: Bytes, word: Bytes): number {
  const gainsCapital = isUpper(codePointAt(word, 0)) && !isUpper(codePointAt(bad, 0));
  return gainsCapital && foldCase(charAt(word, 0)) !== charAt(bad, 0) ? Cost.Case / 2 : 0;
}

function addWordsOf(ranking: Ranking, language: Language, wanted: WantedCase, sound: Bytes, soundCost: number): void {
  const { dictionary, regions } = language;
  const { words } = dictionary.list;
  const bad = ranking.badWord;
  for (const number of dictionary.soundIndex!.wordNumbers(sound)) {
    const found = words.wordNumbered(number);
    for (const entry of found ? words.entries(found.node) : []) {
      if (entry & (Trait.NeverSuggested | Trait.Wrong | Trait.OnlyInCompounds)) continue;
      const word = wanted.apply(dictionary, found!.word, entry);
      if (word === undefined) continue;
      const local = (regionsOf(entry) & regions) === 0 ? Cost.OtherRegion : 0;
      const spelling = local + nameCost(bad, word) + spellingDistance(dictionary, bad, word);
      const cost = blend(withFamiliarity(spelling, dictionary, word, false), soundCost);
      ranking.add({ word, length: bad.length, cost, soundCost, dictionary });
    }
  }
}

export function searchBySound(
  ranking: Ranking,
  languages: readonly Language[],
  wanted: WantedCase,
  hasTime: () => boolean,
): void {
  const indexed = languages.filter(({ dictionary }) => dictionary.soundOf && dictionary.soundIndex);
  for (const [round, reach] of REACHES.entries()) {
    if (round > 0 && ranking.isFull) return;
    for (const language of indexed) {
      const { dictionary } = language;
      const chars = splitCodePoints(dictionary.soundOf!(ranking.badWord));
      const limit = () => (hasTime() ? reach : 0);
      const near = new NearWords({ dictionary, chars, isSound: true, limit, isMovable: (at) => at < chars.length });
      const costs = new Map<Bytes, number>();
      near.search(dictionary.soundIndex!.sounds, { node: ROOT, word: '', at: 0, cost: 0 }, ({ word, at, cost }) => {
        if (at === chars.length && cost < (costs.get(word) ?? Infinity)) costs.set(word, cost);
      });
      for (const [sound, cost] of costs) if (hasTime()) addWordsOf(ranking, language, wanted, sound, cost);
    }
  }
}
