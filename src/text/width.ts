// The screen cells of code points. Every column depends on them, so the rules are the thread's, as its one editor is.
import { valueInRuns } from './runs';
import { AMBIGUOUS_RUNS, COMPOSING_RUNS, EMOJI_RUNS, WIDTH_RUNS } from './unicode-tables';

export type WidthRange = readonly [first: number, last: number, cells: number];

/** What 'ambiwidth', 'emoji' and setcellwidths() say. */
export interface WidthRules {
  readonly isAmbiguousWide: boolean;
  readonly isEmojiWide: boolean;
  /** In rising order, with no overlap. */
  readonly overrides: readonly WidthRange[];
}

export const USUAL_WIDTHS: WidthRules = { isAmbiguousWide: false, isEmojiWide: true, overrides: [] };

let rules = USUAL_WIDTHS;
/** The overrides as runs, with 0 between them. */
let overrideRuns: readonly number[] = [0, 0];

export const widthRules = (): WidthRules => rules;

export function useWidths(chosen: WidthRules): void {
  rules = chosen;
  overrideRuns = [0, 0, ...chosen.overrides.flatMap(([first, last, cells]) => [first, cells, last + 1, 0])];
}

export const isComposing = (code: number): boolean => code >= 0x300 && valueInRuns(COMPOSING_RUNS, code) === 1;

/** As `codePointWidth`, whatever a user has chosen. */
export function usualWidth(code: number): number {
  if (code < 0x20 || code === 0x7f) return 2;
  if (code < 0x7f) return 1;
  if (code < 0x100) return code < 0xa0 ? 4 : 1;
  return valueInRuns(WIDTH_RUNS, code);
}

/** The screen cells of a code point other than a tab: 2 for `^A`, 4 for `<80>`, 6 for `<200b>`. */
export function codePointWidth(code: number): number {
  const usual = usualWidth(code);
  if (rules === USUAL_WIDTHS || code < 0x80 || usual > 2) return usual;
  const given = valueInRuns(overrideRuns, code);
  if (given > 0) return given;
  if (rules.isAmbiguousWide && valueInRuns(AMBIGUOUS_RUNS, code) === 1) return 2;
  return !rules.isEmojiWide && valueInRuns(EMOJI_RUNS, code) === 1 ? 1 : usual;
}

/** For a code point above 255, where 'isprint' has no say. */
export const isPrintableWide = (code: number): boolean => valueInRuns(WIDTH_RUNS, code) <= 2;
