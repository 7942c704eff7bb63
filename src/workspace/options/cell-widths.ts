// 'ambiwidth', 'emoji' and setcellwidths(), none of which may widen a char of 'listchars' or 'fillchars'.
import type { Editor } from '../../editor/editor';
import { checkFillChars, checkListChars } from '../../options/definition/formats';
import type { GlobalOptions } from '../../options/values';
import { vimError } from '../../text/errors';
import { useWidths, type WidthRules, widthRules } from '../../text/width';

type WidthOptions = Pick<GlobalOptions, 'ambiwidth' | 'emoji'>;

export const widthsBy = ({ ambiwidth, emoji }: WidthOptions): Partial<WidthRules> => ({
  isAmbiguousWide: ambiwidth === 'double',
  isEmojiWide: emoji,
});

/** Throws, and changes nothing, if the new widths don't suit those options. */
export function changeWidths({ options, layout }: Editor, change: Partial<WidthRules>): void {
  const before = widthRules();
  useWidths({ ...before, ...change });
  const stores = [options, ...layout.allWindows().map((window) => window.options)];
  const error = stores.some(({ listchars }) => checkListChars(listchars))
    ? vimError('E834')
    : stores.some(({ fillchars }) => checkFillChars(fillchars)) && vimError('E835');
  if (!error) return;
  useWidths(before);
  throw error;
}
