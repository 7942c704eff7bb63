// Fuzzy matching (:help fuzzy-matching): the best alignment of a pattern's characters in a text, by dynamic programming.
// The algorithm and its weights are those of fzy, by John Hawthorn (https://github.com/jhawthorn/fzy, MIT licence).
import type { Bytes } from './bytes';
import { isLower, isUpper, lowerCodePoint, upperCodePoint } from './case';
import { charLength, codePointAt, encodeCodePoint } from './utf8';
import { isAlphanumeric } from './ascii';

/** Only this many chars of a pattern or a text are scored. */
const MOST_CHARS = 1024;
const PERFECT_SCORE = 0x7fffffff;
const EDGE_GAP = -0.005;
const INNER_GAP = -0.01;
const ADJACENT = 1;
const AFTER_SEPARATOR: Readonly<Record<string, number>> = { '/': 0.9, '-': 0.8, _: 0.8, ' ': 0.8, '.': 0.6 };
const CAMEL_HUMP = 0.7;

export interface FuzzyMatch {
  readonly score: number;
  /** The index, in chars, at which each char of the pattern matched. */
  readonly positions: number[];
}

function codesOf(text: Bytes): number[] {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index += charLength(text, index)) codes.push(codePointAt(text, index));
  return codes;
}

/** Tells, without taking a text apart, whether it has a word's chars in order. A small letter matches its capital too. */
function orderTest(word: readonly number[]): (text: Bytes) => boolean {
  const spellings = word.map((code) => [encodeCodePoint(code), encodeCodePoint(upperCodePoint(code))]);
  return (text) => {
    let at = 0;
    for (const [given, capital] of spellings) {
      const first = text.indexOf(given, at);
      const second = capital === given ? -1 : text.indexOf(capital, at);
      if (first < 0 && second < 0) return false;
      at = (first < 0 || (second >= 0 && second < first) ? second : first) + 1;
    }
    return true;
  };
}

function bonusAt(text: readonly number[], index: number): number {
  const code = text[index];
  const previous = index === 0 ? 47 : text[index - 1];
  if (!isAlphanumeric(code) && code !== 95 && code < 0xc0) return 0;
  return AFTER_SEPARATOR[String.fromCharCode(previous)] ?? (isUpper(code) && isLower(previous) ? CAMEL_HUMP : 0);
}

/** For one char of the pattern: the best score with it at each index of the text, and with it at or before that. */
interface Row {
  readonly here: number[];
  readonly best: number[];
}

function scoreRows(pattern: readonly number[], text: readonly number[]): Row[] {
  const lower = text.map(lowerCodePoint);
  const rows: Row[] = [];
  for (const code of pattern.map(lowerCodePoint)) {
    const above = rows.at(-1);
    const gap = rows.length === pattern.length - 1 ? EDGE_GAP : INNER_GAP;
    const row: Row = { here: [], best: [] };
    let best = -Infinity;
    for (let at = 0; at < text.length; at++) {
      let score = -Infinity;
      if (lower[at] === code && !above) score = at * EDGE_GAP + bonusAt(text, at);
      else if (lower[at] === code && above && at > 0) {
        score = Math.max(above.best[at - 1] + bonusAt(text, at), above.here[at - 1] + ADJACENT);
      }
      row.here.push(score);
      row.best.push((best = Math.max(score, best + gap)));
    }
    rows.push(row);
  }
  return rows;
}

function tracePositions(rows: readonly Row[]): number[] {
  const positions: number[] = [];
  let at = rows[0].here.length - 1;
  let isAdjacent = false;
  for (let index = rows.length - 1; index >= 0; index--, at--) {
    const { here, best } = rows[index];
    while (at > 0 && (here[at] === -Infinity || (!isAdjacent && here[at] !== best[at]))) at--;
    isAdjacent = index > 0 && best[at] === rows[index - 1].here[at - 1] + ADJACENT;
    positions.push(at);
  }
  return positions.reverse();
}

function matchWord(word: readonly number[], whole: readonly number[]): FuzzyMatch | undefined {
  const pattern = word.slice(0, MOST_CHARS);
  const text = whole.slice(0, MOST_CHARS);
  if (pattern.length === text.length) return { score: PERFECT_SCORE, positions: [...pattern.keys()] };
  const rows = scoreRows(pattern, text);
  const score = rows[rows.length - 1].best[text.length - 1];
  if (score === -Infinity) return undefined;
  return { score: Math.sign(score) * Math.floor(Math.abs(score) * 1000 + 0.5), positions: tracePositions(rows) };
}

/** Each word of the pattern must match, in any order; with `asOneWord` its blanks are matched like other chars. */
export function fuzzyMatcher(pattern: Bytes, asOneWord = false): (text: Bytes) => FuzzyMatch | undefined {
  const words = (asOneWord ? [pattern] : pattern.split(/[ \t]+/)).filter((word) => word !== '').map(codesOf);
  const tests = words.map(orderTest);
  return (text) => {
    for (const test of tests) if (!test(text)) return undefined;
    const codes = codesOf(text);
    const positions: number[] = [];
    let score = 0;
    for (const word of words) {
      const match = matchWord(word, codes);
      if (!match) return undefined;
      score = Math.min(score + match.score, PERFECT_SCORE);
      positions.push(...match.positions);
    }
    return words.length > 0 ? { score, positions: positions.slice(0, MOST_CHARS) } : undefined;
  };
}
