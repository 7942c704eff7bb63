// What each difference between a bad word and a suggestion costs. These are the scores that `z=` shows under 'verbose'.
import type { Bytes } from '../../text/bytes';
import { foldCase } from '../../text/case';
import { splitCodePoints } from '../../text/utf8';
import type { Dictionary } from '../dictionary';

export const Cost = {
  Case: 52,
  OtherRegion: 200,
  Rare: 180,
  Split: 149,
  UnwantedSplit: 249,
  Swap: 75,
  SwapOfThree: 110,
  Replacement: 65,
  Substitution: 93,
  SimilarLetter: 33,
  Deletion: 94,
  DeletedDouble: 66,
  DeletedAccent: 28,
  Insertion: 96,
  InsertedDouble: 67,
  InsertedAccent: 30,
  /** A sign becomes a letter at the end of the word. */
  LostSign: 103,
  FromFile: 30,
  /** The sounds are more than two changes apart. */
  OtherSound: 288,
  Limit: 350,
} as const;

/** A sound starts with this when its word starts with a vowel. Gaining or losing it costs less than other changes. */
export const VOWEL = '*';
export const forVowel = (cost: number): number => Math.floor((2 * cost) / 3);

/** The spelling counts three times as much as the sound. */
export const blend = (spelling: number, sound: number): number => Math.floor((3 * spelling + sound) / 4);

/** A word that has been seen is more likely; as one half of a split, half as much so. */
export function withFamiliarity(cost: number, { counts }: Dictionary, word: Bytes, isHalf: boolean): number {
  const count = counts.get(word) ?? 0;
  const bonus = count === 0 ? 0 : count < 10 ? 30 : count < 100 ? 40 : 50;
  return Math.max(cost - (isHalf ? bonus / 2 : bonus), 0);
}

/** The cheapest way from one word to another by single chars and swaps. */
export function spellingDistance(dictionary: Dictionary, from: Bytes, to: Bytes): number {
  const [bad, good] = [splitCodePoints(from), splitCodePoints(to)];
  const [badFolded, goodFolded] = [bad.map(foldCase), good.map(foldCase)];
  const rows = [Array.from({ length: good.length + 1 }, (_, count) => count * Cost.Insertion)];
  bad.forEach((char, i) => {
    const row = [(i + 1) * Cost.Deletion];
    good.forEach((other, j) => {
      if (char === other) return row.push(rows[i][j]);
      const isSimilar = dictionary.areSimilar(char, other);
      const change = badFolded[i] === goodFolded[j] ? Cost.Case : isSimilar ? Cost.SimilarLetter : Cost.Substitution;
      const swapped = char === good[j - 1] && other === bad[i - 1] ? rows[i - 1][j - 1] + Cost.Swap : Infinity;
      row.push(Math.min(rows[i][j] + change, swapped, rows[i][j + 1] + Cost.Deletion, row[j] + Cost.Insertion));
    });
    rows.push(row);
  });
  return rows[bad.length][good.length];
}

/** The same for two sounds, by at most `changes` changes, and whichever is the longer. */
function nearDistance(a: Bytes, b: Bytes, changes: number): number {
  if (a === b) return 0;
  if (changes === 0) return Infinity;
  let same = 0;
  while (a[same] === b[same]) same++;
  const after = (fromA: number, fromB: number): number =>
    same + fromA > a.length || same + fromB > b.length
      ? Infinity
      : nearDistance(a.slice(same + fromA), b.slice(same + fromB), changes - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  const gap = a.length === b.length ? Cost.Insertion : Cost.Deletion;
  return Math.min(
    isSwap ? Cost.Swap + after(2, 2) : Infinity,
    Cost.Substitution + after(1, 1),
    gap + Math.min(after(1, 0), after(0, 1)),
  );
}

export function soundDistance(a: Bytes, b: Bytes): number {
  const isAligned = a[1] === b[1] || (a.length > 1 && b.length > 1 && a[2] === b[2]);
  const differsInVowel = a.startsWith(VOWEL) !== b.startsWith(VOWEL) && !isAligned;
  const distance = differsInVowel
    ? forVowel(Cost.Deletion) + nearDistance(a.replace(/^\*/, ''), b.replace(/^\*/, ''), 2)
    : nearDistance(a, b, 2);
  return distance === Infinity ? Cost.OtherSound : distance;
}
