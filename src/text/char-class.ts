import type { CharSet } from './char-set';
import { valueInRuns } from './runs';
import { CLASS_RUNS } from './unicode-tables';

export const BLANK_CLASS = 0;
export const PUNCTUATION_CLASS = 1;
export const WORD_CLASS = 2;

/** What `charclass()` gives. A word is a run of one class; emoji and some scripts have classes of their own. */
export function charClass(code: number, keywords: CharSet): number {
  if (code > 0xff) return valueInRuns(CLASS_RUNS, code);
  if (code === 32 || code === 9 || code === 0 || code === 0xa0) return BLANK_CLASS;
  return keywords[code] ? WORD_CLASS : PUNCTUATION_CLASS;
}

export const isWordCharacter = (code: number, keywords: CharSet): boolean => charClass(code, keywords) >= WORD_CLASS;

export const isKeyword = (code: number, keywords: CharSet): boolean =>
  code > 0xff ? isWordCharacter(code, keywords) : keywords[code] === 1;
