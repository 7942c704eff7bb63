// What Python asks about buffers, windows, tab pages and options. It knows each of the first three by a number.
import { screenPosition, tabNumber, windowNumber, windowWithId } from '../display/layout/find';
import { setWindowSize } from '../display/layout/sizes';
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Editor } from '../editor/editor';
import { isGlobalLocal, storeOf, unsetValue } from '../editor/scripting/option-scope';
import type { Axis } from '../editor/windows/frame';
import type { TabPage } from '../editor/windows/layout';
import type { Window } from '../editor/windows/window';
import { clampCursor } from '../navigation/cursor/cursor';
import { getMark } from '../navigation/marks/marks';
import { OPTION_NAMES, optionName } from '../options/table';
import { type OptionName, optionNamed } from '../options/values';
import { bufferScope, prefixed } from '../script/runtime/scopes';
import type { Bytes } from '../text/bytes';
import type { List, Value } from '../values/value';
import { withBuffer, withWindow } from '../workspace/buffers/context';
import { renameCurrentBuffer } from '../workspace/buffers/create';
import { getOption, setOption } from '../workspace/options/access';
import { changeOption } from '../workspace/options/change';
import { initializeOptions } from '../workspace/storage/load';
import { switchBuffer } from '../workspace/switching/switch';
import { goToWindow } from '../workspace/windows/enter';
import { goToTab } from '../workspace/windows/tabs';
import { Refusal, type Requests } from './request';

type Kind = 'buffer' | 'window' | 'tabpage';
type OptionOwner = 'global' | 'buffer' | 'window';

const tabIds = new WeakMap<TabPage, number>();
let lastTabId = 0;

function idOf(tab: TabPage): number {
  if (!tabIds.has(tab)) tabIds.set(tab, ++lastTabId);
  return tabIds.get(tab)!;
}

const FIND = {
  buffer: ({ buffers }: Editor, id: number) => buffers.get(id),
  window: windowWithId,
  tabpage: ({ layout }: Editor, id: number) => layout.tabs.find((tab) => idOf(tab) === id),
};

function existing<Part>(part: Part | undefined, name: string): Part {
  if (!part) throw new Refusal('error', `attempt to refer to deleted ${name}`);
  return part;
}

const bufferOf = (editor: Editor, id: number): TextBuffer => existing(FIND.buffer(editor, id), 'buffer');
const windowOf = (editor: Editor, id: number): Window => existing(FIND.window(editor, id), 'window');
const tabOf = (editor: Editor, id: number): TabPage => existing(FIND.tabpage(editor, id), 'tab page');

/** `start` and `end` count from 0. The cursor stays with its text. */
function replaceLines(editor: Editor, id: number, start: number, end: number, { items }: List): void {
  const buffer = bufferOf(editor, id);
  if (!buffer.isLoaded) throw new Refusal('error', 'buffer is not loaded');
  if (start < 0 || end > buffer.lineCount) throw new Refusal('IndexError', 'line number out of range');
  if (start === end && items.length === 0) return;
  if (start === end) buffer.insertLines(start, items as Bytes[]);
  else buffer.replaceLines(start + 1, end - start, items as Bytes[]);
  const { window } = editor;
  if (window.buffer !== buffer) return;
  const { cursor } = window;
  const added = items.length - (end - start);
  if (cursor.line > end) window.cursor = { ...cursor, line: cursor.line + added };
  else if (cursor.line > start && added < 0) window.cursor = { ...cursor, line: start + 1 };
  clampCursor(editor);
}

function belongsTo(owner: OptionOwner, name: OptionName): boolean {
  const { scope } = optionNamed(name);
  return scope.startsWith(owner) || scope.endsWith(owner);
}

/** Runs `work` where the option's owner is current. */
function withOption<Result>(
  editor: Editor,
  [owner, id, given]: [OptionOwner, number, Bytes],
  work: (name: OptionName, scope: 'global' | 'local') => Result,
): Result {
  const name = optionName(given);
  if (!name || !belongsTo(owner, name)) throw new Refusal('KeyError', given);
  if (owner === 'global') return work(name, 'global');
  if (owner === 'window') return withWindow(editor, windowOf(editor, id), () => work(name, 'local'));
  const buffer = bufferOf(editor, id);
  if (buffer !== editor.buffer) initializeOptions(editor, buffer);
  return withBuffer(editor, buffer, () => work(name, 'local'));
}

export const EDITOR_REQUESTS: Requests = {
  exists: (editor, kind: Kind, id: number) => FIND[kind](editor, id) !== undefined,
  current: ({ buffer, window, layout }, kind: Kind) =>
    kind === 'buffer' ? buffer.number : kind === 'window' ? window.id : idOf(layout.tab),
  enter(editor, kind: Kind, id: number) {
    if (kind === 'buffer') return void switchBuffer(editor, bufferOf(editor, id));
    if (kind === 'tabpage') return void goToTab(editor, tabOf(editor, id));
    const window = windowOf(editor, id);
    if (window.tab !== editor.layout.tab)
      throw new Refusal('ValueError', 'failed to find window in the current tab page');
    goToWindow(editor, window);
  },

  buffers: ({ buffers }) => buffers.all().map(({ number }) => number),
  buffer(editor, id: number, property: 'name' | 'path' | 'lineCount' | 'variables') {
    const buffer = bufferOf(editor, id);
    return property === 'variables' ? bufferScope(buffer) : buffer[property];
  },
  lines(editor, id: number, start: number, end: number) {
    const buffer = bufferOf(editor, id);
    const range = { first: Math.max(start, 0) + 1, last: Math.min(end, buffer.lineCount) };
    return range.first > range.last ? [] : buffer.lines(range);
  },
  replaceLines,
  rename: (editor, id: number, name: Bytes) =>
    withBuffer(editor, bufferOf(editor, id), () => renameCurrentBuffer(editor, name)),
  mark(editor, id: number, name: Bytes) {
    const buffer = bufferOf(editor, id);
    const place = getMark(editor, name, buffer);
    return place?.buffer === buffer ? [place.position.line, place.position.col] : undefined;
  },

  window(
    editor,
    id: number,
    property: 'buffer' | 'tabpage' | 'number' | 'cursor' | 'variables' | 'row' | 'column' | Axis,
  ) {
    const window = windowOf(editor, id);
    switch (property) {
      case 'buffer':
        return window.buffer.number;
      case 'tabpage':
        return idOf(window.tab);
      case 'number':
        return windowNumber(window);
      case 'cursor':
        return [window.cursor.line, window.cursor.col];
      case 'variables':
        return prefixed(window.variables);
      case 'row':
      case 'column':
        return screenPosition(editor, window)[property];
      default:
        return window[property];
    }
  },
  moveCursor(editor, id: number, line: number, col: number) {
    const window = windowOf(editor, id);
    if (line < 1 || line > window.buffer.lineCount) throw new Refusal('error', 'cursor position outside buffer');
    window.moveTo({ line: Number(line), col: Math.max(Number(col), 0) });
    withWindow(editor, window, () => clampCursor(editor));
  },
  resize(editor, id: number, axis: Axis, size: number) {
    const window = windowOf(editor, id);
    withWindow(editor, window, () => setWindowSize(editor, window, axis, Number(size)));
  },

  tabpages: ({ layout }) => layout.tabs.map(idOf),
  tabpage(editor, id: number, property: 'number' | 'window' | 'windows' | 'variables') {
    const tab = tabOf(editor, id);
    if (property === 'number') return tabNumber(editor, tab);
    if (property === 'variables') return prefixed(tab.variables);
    return property === 'window' ? tab.window.id : tab.windows.map((window) => window.id);
  },

  optionNames: (_editor, owner: OptionOwner) => OPTION_NAMES.filter((name) => belongsTo(owner, name)),
  option: (editor, owner: OptionOwner, id: number, given: Bytes) =>
    withOption(editor, [owner, id, given], (name, scope) => {
      if (scope === 'local' && isGlobalLocal(name) && !Object.hasOwn(storeOf(editor, name), name)) return undefined;
      const value = getOption(editor, name, scope);
      return typeof optionNamed(name).initial === 'boolean' ? value !== 0 : value;
    }),
  setOption: (editor, owner: OptionOwner, id: number, given: Bytes, value: Value) =>
    withOption(editor, [owner, id, given], (name, scope) => setOption(editor, name, value, scope)),
  unsetOption: (editor, owner: OptionOwner, id: number, given: Bytes) =>
    withOption(editor, [owner, id, given], (name, scope) => {
      if (scope === 'global') throw new Refusal('ValueError', `unable to unset global option ${given}`);
      if (!isGlobalLocal(name))
        throw new Refusal('ValueError', `unable to unset option ${given} which does not have global value`);
      const error = changeOption(editor, name, unsetValue(name), { scope });
      if (error) throw error;
    }),
};
