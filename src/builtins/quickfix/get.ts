// `getqflist()` and `getloclist()`.
import { outputReader } from '../../workspace/quickfix/parse-output';
import { isLocationWindow, listWindow, ownerWindow } from '../../workspace/quickfix/stacks';
import { findWindow } from '../../display/layout/find';
import type { Editor } from '../../editor/editor';
import { QuickfixList, type QuickfixStack } from '../../editor/windows/quickfix';
import type { Window } from '../../editor/windows/window';
import { builtin } from '../../script/builtin';
import { any, number, optional } from '../../script/parameters';
import { byCount } from '../../script/runtime/signatures';
import { vimError } from '../../text/errors';
import type { Data, DataRecord } from '../../values/data';
import { Dict, List, type Value } from '../../values/value';
import { itemOf } from './items';

type Request = ReadonlyMap<string, Value>;

/** The Strings of a List, parsed by the request's "efm". Undefined if either has the wrong type. */
export function requestedOutput(editor: Editor, request: Request): ((list: QuickfixList) => void) | undefined {
  const lines = request.get('lines');
  const format = request.get('efm') ?? editor.options.errorformat;
  if (!(lines instanceof List) || typeof format !== 'string') return undefined;
  const read = outputReader(editor, format);
  return (list) =>
    read(
      list,
      lines.items.filter((item) => typeof item === 'string'),
    );
}

function requestedList({ lists, current }: QuickfixStack, request: Request): QuickfixList | undefined {
  const id = request.get('id') ?? 0;
  const nr = request.get('nr') ?? 0;
  if (id !== 0) return lists.find((list) => list.id === id);
  return nr === 0 ? current : nr === '$' ? lists.at(-1) : typeof nr === 'number' ? lists[nr - 1] : undefined;
}

/** `window` is given for a location list. */
function properties(editor: Editor, stack: QuickfixStack | undefined, request: Request, window?: Window): DataRecord {
  if (request.has('lines')) {
    const parsed = new QuickfixList(0, '');
    const fill = requestedOutput(editor, request);
    fill?.(parsed);
    return fill ? { items: parsed.entries.map((entry) => itemOf(editor, entry)) } : {};
  }
  const list = stack && requestedList(stack, request);
  const index = request.get('idx') ?? 0;
  if (list && typeof index !== 'number') return {};
  const entries = list?.entries ?? [];
  const readers: Record<string, () => Data | undefined> = {
    changedtick: () => list?.changedTick ?? 0,
    context: () => list?.context ?? '',
    filewinid: () => window && ((isLocationWindow(window) && ownerWindow(editor, stack!)?.id) || 0),
    id: () => list?.id ?? 0,
    idx: () => (list && (index || list.index)) ?? 0,
    items: () => entries.filter((_, at) => index === 0 || at + 1 === index).map((entry) => itemOf(editor, entry)),
    nr: () => (list ? stack.lists.indexOf(list) + 1 : 0),
    qfbufnr: () => (stack?.buffer?.exists ? stack.buffer.number : 0),
    quickfixtextfunc: () => list?.textFunction ?? '',
    size: () => entries.length,
    title: () => list?.title ?? '',
    winid: () => (stack && listWindow(editor, stack)?.id) ?? 0,
  };
  const names = Object.keys(readers).filter((name) => request.has('all') || request.has(name));
  return Object.fromEntries(names.map((name) => [name, readers[name]()]));
}

function describe(editor: Editor, stack: QuickfixStack | undefined, what: Value | undefined, window?: Window): Data {
  if (what === undefined) return stack?.current?.entries.map((entry) => itemOf(editor, entry)) ?? [];
  if (!(what instanceof Dict)) throw vimError('E715');
  return properties(editor, stack, what.entries, window);
}

export const getqflist = builtin({
  name: 'getqflist',
  summary: 'The entries of the quickfix list, or the properties of a list that {what} asks for.',
  params: [optional(any('what', 'dict'))],
  returns: 'dict',
  resultType: byCount(0, 'list<dict>', 'dict'),
  run: (editor, what) => describe(editor, editor.quickfix, what),
});

export const getloclist = builtin({
  name: 'getloclist',
  summary: 'As getqflist(), for the location list of window {nr}.',
  params: [number('nr'), optional(any('what', 'dict'))],
  returns: 'dict',
  resultType: byCount(1, 'list<dict>', 'dict'),
  run(editor, nr, what) {
    const window = findWindow(editor, nr);
    return window ? describe(editor, window.locationLists, what, window) : what === undefined ? [] : {};
  },
});
