// What a buffer or a window starts with (:help local-options).
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import {
  asStore,
  BUFFER_NAMES,
  copyValues,
  createStore,
  EXTRAS,
  globalsOf,
  GLOBAL_BUFFER_NAMES,
  GLOBAL_WINDOW_NAMES,
  WINDOW_NAMES,
} from '../../options/values';

const ALL_WINDOW_NAMES = [...WINDOW_NAMES, ...GLOBAL_WINDOW_NAMES];
/** These belong to the window itself, whichever buffer it shows. */
const PER_BUFFER_NAMES = ALL_WINDOW_NAMES.filter((name) => name !== 'scroll');
/** These describe the file that was read. */
const FILE_NAMES: readonly string[] = ['endoffile', 'endofline', 'bomb', 'fileformat', 'fileencoding', 'textmode'];
const INHERITED_NAMES = BUFFER_NAMES.filter((name) => !FILE_NAMES.includes(name));

/** Gives a buffer the global values, as when it is first entered. */
export function copyGlobalsToBuffer(editor: Editor, buffer: TextBuffer): void {
  const store = asStore(buffer.options);
  copyValues(asStore(editor.options), store, buffer.isLoaded ? INHERITED_NAMES : BUFFER_NAMES);
  for (const name of GLOBAL_BUFFER_NAMES) if (Object.hasOwn(store, name)) delete store[name];
}

/** For a split: the options, the folds and the view. */
export function copyWindowState(from: Window, to: Window): void {
  copyValues(asStore(from.options), asStore(to.options), ALL_WINDOW_NAMES);
  copyValues(from.options[EXTRAS].next, to.options[EXTRAS].next, WINDOW_NAMES);
  to.folds.restore(from.folds.snapshot());
  to.view.topLine = from.view.topLine;
  to.view.leftColumn = from.view.leftColumn;
  to.view.boundTo = from.view.boundTo;
}

/** Lets the buffer keep the window's options and folds, for when a window shows it again. */
export function rememberWindowState(window: Window): void {
  window.view.catchUp?.();
  const options = createStore(globalsOf(window.options), []);
  copyValues(asStore(window.options), options, PER_BUFFER_NAMES);
  window.buffer.memory.remember(window.id, { options, folds: window.folds.snapshot() });
}

/** For a window that has just taken another buffer. */
export function restoreWindowState(editor: Editor, window: Window): void {
  const { buffer } = window;
  const other = buffer.windows.find((each) => each !== window && each.kind !== 'popup');
  const shown = other && { options: asStore(other.options), folds: other.folds.snapshot() };
  const state = buffer.memory.of(window.id) ?? shown ?? buffer.memory.latest();
  copyValues(state?.options ?? window.options[EXTRAS].next, asStore(window.options), PER_BUFFER_NAMES);
  if (editor.options.foldlevelstart >= 0) window.options.foldlevel = editor.options.foldlevelstart;
  window.folds.restore(state?.folds);
  window.view.leftColumn = 0;
}
