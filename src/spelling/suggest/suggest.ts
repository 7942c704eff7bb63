// The built-in ways to find suggestions (:help 'spellsuggest').
import type { Bytes } from '../../text/bytes';
import { isLower } from '../../text/case';
import { codePointAt } from '../../text/utf8';
import type { Checker } from '../checker';
import { capitalise, withCase } from '../letters';
import { searchBySound, weighSound } from './by-sound';
import { SpellingSearch } from './by-spelling';
import { blend, Cost } from './costs';
import { byRank, Ranking, type Suggestion, WantedCase } from './ranking';

export type Method = 'best' | 'double' | 'fast';

export interface Request {
  /** It starts with the bad word. A suggestion may take in some of what follows. */
  readonly text: Bytes;
  readonly length: number;
  readonly count: number;
  readonly needsCapital: boolean;
}

/** Asking the clock at every step would take longer than the steps. */
const STEPS_BETWEEN_LOOKS = 4096;

function throttled(isOverdue: () => boolean): () => boolean {
  let [steps, hasTime] = [0, true];
  return () => (hasTime &&= ++steps % STEPS_BETWEEN_LOOKS !== 0 || !isOverdue());
}

/** A word that is right may want a capital, and "the the" wants one word less. */
function addObvious(ranking: Ranking, checker: Checker, wanted: WantedCase): void {
  const { badWord: bad, badLength: length, text } = ranking;
  if (isLower(codePointAt(bad, 0)) && !checker.wordAt(text, 0).kind)
    ranking.add({ word: capitalise(bad), length, cost: Cost.Case, soundCost: 0 });
  const repeated = /^([^ \t]+)[ \t]+\1$/.exec(checker.letters.fold(bad))?.[1];
  if (repeated)
    ranking.add({ word: withCase(repeated, wanted.traits), length, cost: blend(Cost.Replacement, 0), soundCost: 0 });
}

/** One of each list in turn. */
function interleave(first: readonly Suggestion[], second: readonly Suggestion[]): Suggestion[] {
  const mixed = [...first.entries(), ...second.entries()].sort(([a], [b]) => a - b).map(([, each]) => each);
  return mixed.filter(({ word }, index) => mixed.findIndex((other) => other.word === word) === index);
}

/** Whether a suggestion is right in the place where it would stand. */
export function fitsText(checker: Checker, text: Bytes, { word, length }: Suggestion): boolean {
  return !checker.wordAt(word + text.slice(length), 0).kind;
}

/** The best first. `isOverdue` ends the search early, or throws. */
export function suggest(checker: Checker, request: Request, method: Method, isOverdue: () => boolean): Suggestion[] {
  const { text, length, count, needsCapital } = request;
  const { languages, letters } = checker;
  const ranking = new Ranking(text, length, count, Cost.Limit);
  const wanted = new WantedCase(letters, ranking.badWord, needsCapital);
  const hasTime = throttled(isOverdue);
  const best = (all: Suggestion[]) => all.filter((each) => fitsText(checker, text, each)).slice(0, count);

  addObvious(ranking, checker, wanted);
  for (const language of languages)
    new SpellingSearch(ranking, letters, language, () => (hasTime() ? ranking.limit : 0)).run(wanted);
  const sounding = languages.find(({ dictionary }) => dictionary.soundOf)?.dictionary;
  if (method === 'fast' || !sounding) return best(ranking.sorted());

  const bySpelling = ranking.sorted().map((each) => weighSound(ranking, each, sounding));
  ranking.replace(bySpelling);
  ranking.limit = 3 * Cost.Limit;
  searchBySound(ranking, languages, wanted, hasTime);
  if (method === 'best') return best(ranking.sorted());
  const bySound = ranking.sorted().sort((a, b) => (a.soundCost ?? 0) - (b.soundCost ?? 0));
  return interleave(best(bySpelling.sort(byRank)), best(bySound)).slice(0, count);
}
