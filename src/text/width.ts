// Widths are those of 'ambiwidth' "single" and 'emoji' on.
import { valueInRuns } from './runs';
import { COMPOSING_RUNS, WIDTH_RUNS } from './unicode-tables';

export const isComposing = (code: number): boolean => code >= 0x300 && valueInRuns(COMPOSING_RUNS, code) === 1;

/** The screen cells of a code point other than a tab: 2 for `^A`, 4 for `<80>`, 6 for `<200b>`. */
export function codePointWidth(code: number): number {
  if (code < 0x20 || code === 0x7f) return 2;
  if (code < 0x7f) return 1;
  if (code < 0x100) return code < 0xa0 ? 4 : 1;
  return valueInRuns(WIDTH_RUNS, code);
}

/** For a code point above 255, where 'isprint' has no say. */
export const isPrintableWide = (code: number): boolean => valueInRuns(WIDTH_RUNS, code) <= 2;
