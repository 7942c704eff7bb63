import { counterpartOf } from '../../editor/screen/differences';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { noteScrollPosition } from '../view/bind';

export { counterpartOf };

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

export function startComparing(editor: Editor): void {
  const { window, options } = editor;
  const settings = settingsForComparing(editor);
  const before = Object.keys(settings).map((name) => [name, window.options[name as keyof Settings]]);
  if (!window.options.diff) window.beforeComparing = Object.fromEntries(before) as Settings;
  apply(window, { ...settings, diff: true });
  if (!options.scrollopt.includes('hor')) options.scrollopt += options.scrollopt === '' ? 'hor' : ',hor';
  noteScrollPosition(window);
  const other = (window.view.comparedWith = counterpartOf(window));
  if (other) other.view.comparedWith = window;
}

/** Folds that were made by hand are gone by now, so 'foldenable' goes off rather than show those of the comparison. */
export function stopComparing(window: Window): void {
  const { options, view, beforeComparing = { scrollbind: false, cursorbind: false } } = window;
  if (options.diff) apply(window, { ...beforeComparing, diff: false });
  if (window.beforeComparing?.foldmethod === 'manual') options.foldenable = false;
  window.beforeComparing = view.comparedWith = undefined;
}
