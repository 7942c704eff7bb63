// The shape that 'guicursor' asks for.
import type { Editor } from '../editor/editor';
import { splitItems } from '../options/definition/checks';
import { defaultOf } from '../options/values';
import type { ModeName } from './mode';

export type CursorShape = 'block' | 'line' | 'underline';

/** A Visual area's cursor is painted, and the command line has a caret of its own. */
const MODE_LETTERS: Partial<Record<ModeName, string>> = { normal: 'n', operator: 'o', insert: 'i', replace: 'r' };
const SHAPES: Readonly<Record<string, CursorShape>> = { block: 'block', ver: 'line', hor: 'underline' };

/** The option's default is meant for a console, so only the items that a script has added count. The last one wins. */
export function cursorShape({ options }: Editor, mode: ModeName): CursorShape | undefined {
  const letter = MODE_LETTERS[mode];
  const usual = String(defaultOf(options, 'guicursor'));
  if (letter === undefined || options.guicursor === usual) return undefined;
  let shape: CursorShape | undefined;
  for (const item of splitItems(options.guicursor)) {
    const modes = item.slice(0, item.indexOf(':')).split('-');
    const name = /[:-](block|ver(?=\d)|hor(?=\d))/.exec(item)?.[1];
    const applies = modes.includes(letter) || modes.includes('a');
    if (name && applies && !splitItems(usual).includes(item)) shape = SHAPES[name];
  }
  return shape;
}
