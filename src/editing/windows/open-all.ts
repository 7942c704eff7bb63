// A window for each of several buffers, as `:all` and `:ball` make them.
import type { TextBuffer } from '../../editor/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/window';
import { argumentName, withArgumentsLocked } from '../buffers/arguments';
import { addBuffer, isReusable } from '../buffers/create';
import { editFile } from '../buffers/edit';
import { staysLoaded } from '../buffers/unload';
import { autoWrite } from '../files/save';
import { noteJump } from '../jumps';
import { closeWindow } from './close';
import { enterWindow } from './enter';
import { roomForWindow, swapWindows } from './frames';
import { equalizeAll } from './sizes';
import { openTab, splitWindow } from './split';

export interface Opening {
  /** The most windows to have. */
  readonly limit?: number;
  /** Hides a buffer with changes, rather than keeping its window. */
  readonly force?: boolean;
  /** Closes no window, as `:tab drop` doesn't. */
  readonly keepsTabs?: boolean;
}

/** Closes a window unless that would lose changes or leave none. */
function closeIfSafe(editor: Editor, window: Window, force = false): void {
  const { buffer } = window;
  const hides = staysLoaded(editor, buffer);
  const isNeeded = buffer.isChanged && buffer.windows.length === 1 && !hides && !force && !autoWrite(editor, buffer);
  if (window.exists && !isNeeded && !editor.layout.hasOneWindow)
    closeWindow(editor, window, { unload: !hides && !buffer.isChanged });
}

function openFor(editor: Editor, buffer: TextBuffer, inTabs: boolean): Window | undefined {
  const { layout, modifiers, options } = editor;
  if (inTabs && layout.tabs.length < options.tabpagemax) openTab(editor, modifiers.tab);
  else if (roomForWindow(editor, { axis: modifiers.vertical ? 'width' : 'height', beside: undefined }) < 1)
    return undefined;
  else {
    editor.modifiers = { ...modifiers, tab: undefined };
    splitWindow(editor, { position: 'belowright' });
  }
  editFile(editor, { buffer, hide: true, keepsText: true });
  return editor.window;
}

/** Returns the window of each buffer that has got one. */
function showAll(
  editor: Editor,
  buffers: readonly TextBuffer[],
  { limit = Infinity, force, keepsTabs }: Opening,
): Window[] {
  const { layout, modifiers } = editor;
  const inTabs = modifiers.tab !== undefined;
  const wanted = buffers.slice(0, limit);
  const candidates = inTabs ? [editor.window, ...layout.allWindows()] : [editor.window, ...layout.tab.windows];
  const spansTab = (window: Window) =>
    keepsTabs ||
    (modifiers.vertical ? window.pane.height === window.tab.root.height : window.pane.width === window.tab.root.width);
  const kept = wanted.map((buffer) => candidates.find((window) => window.buffer === buffer && spansTab(window)));
  const spare = [...new Set(candidates)].filter((window) => !kept.includes(window));
  noteJump(editor);
  if (!keepsTabs) for (const window of spare) closeIfSafe(editor, window, force);
  // The last window can't be closed, so the first buffer that needs one takes it.
  let free = keepsTabs
    ? isReusable(editor) && layout.hasOneWindow
    : layout.hasOneWindow && spare.includes(editor.window);
  free &&= !editor.buffer.isChanged || force === true || staysLoaded(editor, editor.buffer);
  const shown: Window[] = [];
  for (const [index, buffer] of wanted.entries()) {
    if (!buffer.exists) continue;
    let window = kept[index]?.exists ? kept[index] : undefined;
    if (!window && free) editFile(editor, { buffer, hide: editor.buffer.isChanged || undefined, keepsText: true });
    else if (!window && shown.at(-1)?.exists && !keepsTabs) enterWindow(editor, shown.at(-1)!);
    if (!window && !free && inTabs && !(keepsTabs && index === 0))
      editor.modifiers = { ...modifiers, tab: layout.tabs.indexOf(layout.tab) + 1 };
    window ??= free ? editor.window : openFor(editor, buffer, inTabs);
    if (!window) break;
    free &&= window === kept[index];
    shown.push(window);
  }
  return shown;
}

function arrange(editor: Editor, shown: readonly Window[]): void {
  const { tab } = editor.layout;
  const here = shown.filter((window) => window.exists && window.tab === tab);
  const places = tab.windows.flatMap((window, index) => (here.includes(window) ? [index] : []));
  [...new Set(here)].forEach((window, index) => swapWindows(editor, window, tab.windows[places[index]]));
  if (shown[0]?.exists) enterWindow(editor, shown[0]);
  equalizeAll(editor);
}

/** As `:ball`. */
export function openAllBuffers(editor: Editor, buffers: readonly TextBuffer[], opening: Opening): void {
  arrange(editor, showAll(editor, buffers, opening));
}

/** As `:all`. */
export function openAllArguments(editor: Editor, opening: Opening): void {
  const list = editor.window.arguments;
  if (list.entries.length === 0) return;
  withArgumentsLocked(editor, () => {
    const buffers = list.entries.map((entry) => addBuffer(editor, argumentName(editor, entry), { listed: true }));
    const shown = showAll(editor, buffers, opening);
    for (const window of shown)
      Object.assign(window, { arguments: list, argumentIndex: Math.max(buffers.indexOf(window.buffer), 0) });
    if (shown.length >= buffers.length) list.hasReachedEnd = true;
    arrange(editor, shown);
  });
}
