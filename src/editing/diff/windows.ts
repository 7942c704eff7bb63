import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/window';
import { noteScrollPosition } from '../view/bind';

/** The first other window of the tab page that has 'diff' and another buffer. */
export function counterpartOf({ tab, buffer, options }: Window): Window | undefined {
  return options.diff ? tab.windows.find((other) => other.options.diff && other.buffer !== buffer) : undefined;
}

export function startComparing({ window }: Editor): void {
  Object.assign(window.options, { diff: true, scrollbind: true, cursorbind: true });
  noteScrollPosition(window);
  const other = (window.view.comparedWith = counterpartOf(window));
  if (other) other.view.comparedWith = window;
}

export function stopComparing({ options, view }: Window): void {
  if (options.diff) Object.assign(options, { diff: false, scrollbind: false, cursorbind: false });
  view.comparedWith = undefined;
}
