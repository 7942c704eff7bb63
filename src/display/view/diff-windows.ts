import { comparedWindows, hasDiffItem, MOST_COMPARED } from '../../editor/screen/comparison';
import type { TabPage } from '../../editor/windows/layout';
import { vimError } from '../../text/errors';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { noteScrollPosition } from '../view/bind';

type Settings = Partial<Window['options']>;

function apply({ options, folds }: Window, settings: Settings): void {
  const { foldmethod } = options;
  Object.assign(options, settings);
  if (options.foldmethod !== foldmethod) folds.changeMethod(foldmethod);
}

/** VS Code's diff view wraps and folds by its own rules. */
function settingsForComparing({ options: { diffopt }, workbench }: Editor): Settings {
  const bound = { scrollbind: true, cursorbind: true };
  if (workbench) return bound;
  const foldcolumn = Number(/foldcolumn:(\d+)/.exec(diffopt)?.[1] ?? 2);
  const wrap = diffopt.includes('followwrap') ? {} : { wrap: false };
  return { ...bound, ...wrap, foldmethod: 'diff', foldcolumn, foldenable: true, foldlevel: 0 };
}

export function startComparing(editor: Editor, window = editor.window): void {
  const { options } = editor;
  const others = comparedWindows(window.tab).filter(({ buffer }) => buffer !== window.buffer);
  if (others.length >= MOST_COMPARED) throw vimError('E96', MOST_COMPARED);
  const settings = settingsForComparing(editor);
  const before = Object.keys(settings).map((name) => [name, window.options[name as keyof Settings]]);
  if (!window.options.diff) window.beforeComparing = Object.fromEntries(before) as Settings;
  apply(window, { ...settings, diff: true });
  if (!options.scrollopt.includes('hor')) options.scrollopt += options.scrollopt === '' ? 'hor' : ',hor';
  noteScrollPosition(window);
}

/** Folds that were made by hand are gone by now, so 'foldenable' goes off rather than show those of the comparison. */
function giveBackSettings(window: Window): void {
  const { options, beforeComparing = { scrollbind: false, cursorbind: false } } = window;
  if (!options.diff) return;
  apply(window, { ...beforeComparing, diff: false });
  if (beforeComparing.foldmethod === 'manual') options.foldenable = false;
}

export function stopComparing({ options }: Editor, tab: TabPage, windows = tab.windows): void {
  windows.forEach(giveBackSettings);
  if (comparedWindows(tab).length === 0) options.scrollopt = options.scrollopt.replace(/,hor|hor,?/, '');
}

/** With "closeoff" in 'diffopt', a comparison ends when one of its last two windows has closed. */
export function noteClosedInComparison(editor: Editor, { tab, options }: Window): void {
  if (options.diff && hasDiffItem(editor, 'closeoff') && tab.windows.filter((each) => each.options.diff).length === 1)
    stopComparing(editor, tab);
}
