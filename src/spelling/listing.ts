// The words of a language, as they are written.
import type { Bytes } from '../text/bytes';
import type { Language } from './dictionary';
import { regionsOf, Trait } from './entry';
import { withCase } from './letters';
import { NOWHERE, ROOT } from './word-tree';

/** Visits each word that can stand alone and, folded, starts with `start`: last those that keep their case. */
export function forEachWritten(
  { dictionary }: Language,
  visit: (word: Bytes, entry: number) => void,
  start: Bytes = '',
): void {
  const { words, exactWords, prefixes } = dictionary.list;
  const allPrefixes: [Bytes, number][] = [];
  prefixes.forEachWord((prefix, node) => allPrefixes.push([prefix, node]));
  // A prefix can make any word start so.
  const known = prefixes.isEmpty ? start : '';
  const first = words.follow(ROOT, known);
  const visitFolded = (word: Bytes, node: number): void => {
    for (const [index, entry] of words.entries(node).entries()) {
      if (entry & (Trait.MixedCase | Trait.OnlyInCompounds)) continue;
      // An entry with an id repeats one without.
      if (index === 0 || !(entry & Trait.HasId)) visit(withCase(word, entry), entry);
      for (const [prefix, end] of entry & Trait.HasId ? allPrefixes : []) {
        const added = dictionary.prefixTraits(end, word, [entry]);
        if (added !== undefined) visit(withCase(prefix + word, entry), entry | added);
      }
    }
  };
  if (first !== NOWHERE) words.forEachWord(visitFolded, first, known);
  exactWords.forEachWord((word, node) => {
    for (const entry of exactWords.entries(node))
      if (!(entry & Trait.OnlyInCompounds)) visit(word, entry | Trait.MixedCase);
  });
}

/** The lines of `:spelldump` for one language (:help spell-wordlist-format). */
export function dumpLanguage(language: Language, { showsRegions = false, showsCounts = false }): Bytes[] {
  const { dictionary, regions } = language;
  const lines = [`# file: ${dictionary.path}`];
  forEachWritten(language, (word, entry) => {
    if (!showsRegions && (regionsOf(entry) & regions) === 0) return;
    const digits = [1, 2, 3, 4, 5, 6, 7, 8].filter((number) => regionsOf(entry) & (1 << (number - 1)));
    const flags =
      (entry & Trait.FixedCase ? '=' : '') +
      (entry & Trait.Wrong ? '!' : entry & Trait.Rare ? '?' : '') +
      (showsRegions && entry & Trait.Regional ? digits.join('') : '');
    const count = showsCounts ? dictionary.counts.get(word) : undefined;
    const line = word + (flags && `/${flags}`) + (count ? `\t${count}` : '');
    if (line !== lines.at(-1)) lines.push(line);
  });
  return lines;
}
