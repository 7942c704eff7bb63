// A window for each of several buffers, as `:all` and `:ball` make them.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Axis } from '../../editor/windows/frame';
import type { Window } from '../../editor/windows/window';
import { vimError } from '../../text/errors';
import { argumentName, withArgumentsLocked } from './arguments';
import { addBuffer } from '../buffers/create';
import { editFile } from '../switching/edit';
import { staysLoaded } from '../buffers/unload';
import { autoWrite } from '../storage/save';
import { noteJump } from '../../navigation/cursor/jumps';
import { closeWindow } from '../windows/close';
import { enterWindow } from '../windows/enter';
import { tabNumber } from '../../display/layout/find';
import { roomForWindow, swapWindows } from '../../display/layout/frames';
import { equalizeAll, preferredSize } from '../../display/layout/sizes';
import { openTab, splitWindow } from '../windows/split';

export interface Opening {
  /** The most windows to have. */
  readonly limit?: number;
  /** Hides a buffer with changes, rather than keeping its window. */
  readonly force?: boolean;
  /** Closes no window, as `:tab drop` doesn't. */
  readonly keepsWindows?: boolean;
}

const axisOf = ({ modifiers }: Editor): Axis => (modifiers.vertical ? 'width' : 'height');

/** Whether a window is one of a single row or column, as the new ones will be. */
function isInLine(editor: Editor, { pane, tab }: Window): boolean {
  return axisOf(editor) === 'width' ? pane.height === tab.root.height : pane.width === tab.root.width;
}

function mayLetGo(editor: Editor, { buffer }: Window, force = false): boolean {
  return (
    !buffer.isChanged || buffer.windows.length > 1 || force || staysLoaded(editor, buffer) || autoWrite(editor, buffer)
  );
}

function close(editor: Editor, window: Window): void {
  closeWindow(editor, window, { unload: !staysLoaded(editor, window.buffer) && !window.buffer.isChanged });
}

/** Opens a window after the last one, or a tab page after `afterTab` others. */
function openFor(editor: Editor, buffer: TextBuffer, afterTab: number | undefined): Window {
  const { layout, options } = editor;
  if (afterTab !== undefined && layout.tabs.length < options.tabpagemax) openTab(editor, afterTab);
  else {
    const axis = axisOf(editor);
    if (roomForWindow(editor, { axis, beside: undefined }) <= preferredSize(editor, axis) - 1) throw vimError('E36');
    editor.modifiers = { ...editor.modifiers, tab: undefined };
    enterWindow(editor, layout.tab.windows.at(-1)!);
    splitWindow(editor, { position: 'belowright' });
  }
  editFile(editor, { buffer, hide: true, keepsText: true, isInNewWindow: true });
  return editor.window;
}

/** Puts these windows of the current tab page last, in this order. */
function arrange(editor: Editor, windows: readonly Window[]): void {
  const { tab } = editor.layout;
  const last = new Set(windows.filter((window) => window.exists && window.tab === tab));
  const order = [...tab.windows.filter((window) => !last.has(window)), ...last];
  order.forEach((window, index) => swapWindows(editor, window, tab.windows[index]));
  equalizeAll(editor);
}

/** As `:ball`. */
export function openAllBuffers(editor: Editor, buffers: readonly TextBuffer[], { limit = Infinity }: Opening): void {
  const { layout } = editor;
  const inTabs = editor.modifiers.tab !== undefined;
  const inScope = () => (inTabs ? layout.allWindows() : [...layout.tab.windows]);
  const isAlone = (window: Window) => (inTabs ? layout.hasOneWindow : window.tab.windows.length === 1);
  noteJump(editor);
  for (const window of inScope()) {
    const isMisplaced = inTabs ? window !== window.tab.windows[0] : !isInLine(editor, window);
    if (window.exists && !isAlone(window) && (isMisplaced || window.buffer.windows.length > 1))
      closeWindow(editor, window);
  }
  const shown: Window[] = [];
  for (const buffer of buffers) {
    if (inScope().length >= limit) break;
    if (!buffer.exists || !buffer.options.buflisted) continue;
    const existing = inScope().find((window) => window.buffer === buffer);
    shown.push(existing ?? openFor(editor, buffer, inTabs ? layout.tabs.length : undefined));
    if (!buffer.exists) break;
  }
  if (!inTabs) arrange(editor, shown);
  enterWindow(editor, layout.tab.windows[0]);
  for (const window of inScope().reverse()) {
    if (inScope().length > Math.max(limit, 1) && window.exists && mayLetGo(editor, window)) close(editor, window);
  }
}

/** Closes the windows that show none of the buffers. Returns one that had to stay, and may be given another buffer. */
function closeOthers(editor: Editor, windows: readonly Window[], force: boolean | undefined): Window | undefined {
  const inTabs = editor.modifiers.tab !== undefined;
  for (const window of windows) {
    if (!window.exists || !mayLetGo(editor, window, force)) continue;
    if (inTabs ? editor.layout.hasOneWindow : window.tab.windows.length === 1) return window;
    close(editor, window);
  }
  return undefined;
}

function showArguments(editor: Editor, buffers: readonly TextBuffer[], { force, keepsWindows }: Opening): Window[] {
  const { layout, modifiers } = editor;
  const candidates = modifiers.tab === undefined ? [...layout.tab.windows] : layout.allWindows();
  const usable = [editor.window, ...candidates].filter((window) => keepsWindows || isInLine(editor, window));
  const kept = buffers.map((buffer) => usable.find((window) => window.buffer === buffer));
  const others = candidates.filter((window) => !kept.includes(window));
  let spare = keepsWindows ? undefined : closeOthers(editor, others, force);
  let afterTab = modifiers.tab === undefined ? undefined : keepsWindows ? modifiers.tab : layout.tabs.length;
  return buffers.flatMap((buffer, index) => {
    let window = kept[index]?.exists ? kept[index] : undefined;
    if (!buffer.exists) return [];
    if (!window && spare?.exists) [window, spare] = [spare, undefined];
    if (!window) {
      window = openFor(editor, buffer, afterTab);
      if (afterTab !== undefined) afterTab = tabNumber(editor);
    } else if (window.buffer !== buffer || !buffer.isLoaded) {
      enterWindow(editor, window);
      editFile(editor, { buffer, hide: editor.buffer.isChanged || undefined, keepsText: true });
    }
    return [window];
  });
}

/** As `:all`. */
export function openAllArguments(editor: Editor, opening: Opening): void {
  const list = editor.window.arguments;
  const inTabs = editor.modifiers.tab !== undefined;
  if (list.entries.length === 0) return;
  noteJump(editor);
  withArgumentsLocked(editor, () => {
    const entries = list.entries.slice(0, opening.limit);
    const buffers = entries.map((entry) => addBuffer(editor, argumentName(editor, entry), { listed: true }));
    const shown = showArguments(editor, buffers, opening);
    for (const window of shown)
      Object.assign(window, { arguments: list, argumentIndex: Math.max(buffers.indexOf(window.buffer), 0) });
    if (entries.length === list.entries.length) list.hasReachedEnd = true;
    if (!inTabs) arrange(editor, shown);
    if (shown[0]?.exists) enterWindow(editor, shown[0]);
  });
}
