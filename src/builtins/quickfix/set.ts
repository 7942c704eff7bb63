// `setqflist()` and `setloclist()`.
import { showLine, showTitle, updateDisplay } from '../../workspace/quickfix/display';
import { releaseLocationLists } from '../../workspace/buffers/release-quickfix';
import { ensureStack, showsStack, startList } from '../../workspace/quickfix/stacks';
import { findWindow } from '../../display/layout/find';
import type { Editor } from '../../editor/editor';
import type { QuickfixList, QuickfixStack } from '../../editor/windows/quickfix';
import type { Window } from '../../editor/windows/window';
import { builtin } from '../../script/builtin';
import { any, number, optional } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asInteger, asString } from '../../values/convert';
import { Dict, Funcref, List, type Value } from '../../values/value';
import { requestedOutput } from './get';
import { addItems, selectNearest } from './items';

type Request = ReadonlyMap<string, Value>;

/** A new list, or add to one, replace its entries, or replace them and keep the place. */
type Action = ' ' | 'a' | 'r' | 'u';

const FAILURE = -1;

function freeStack(editor: Editor, stack: QuickfixStack, window: Window | undefined): void {
  stack.lists = [];
  stack.position = 0;
  updateDisplay(editor, stack);
  if (window && !editor.layout.allWindows().some((other) => showsStack(other, stack)))
    releaseLocationLists(editor, window);
}

/** The list that "nr" or "id" picks, which is made if the action is to make one. */
function targetList(
  editor: Editor,
  stack: QuickfixStack,
  action: Action,
  request: Request,
  title: Bytes,
): QuickfixList | undefined {
  const { lists } = stack;
  const nr = request.get('nr') ?? 0;
  const position =
    nr === 0 ? stack.position : nr === '$' ? Math.max(lists.length - 1, 0) : typeof nr === 'number' ? nr - 1 : -1;
  const isPastEnd = position === lists.length && (action === ' ' || action === 'a' || lists.length === 0);
  if (!isPastEnd && !lists[position]) return undefined;
  if (!isPastEnd && action !== ' ')
    return request.has('id') ? lists.find(({ id }) => id === request.get('id')) : lists[position];
  stack.position = position;
  return startList(editor, stack, title);
}

function replaceEntries(list: QuickfixList, action: Action, fill: (list: QuickfixList) => void): void {
  const { current } = list;
  if (action === 'r' || action === 'u') list.clear();
  fill(list);
  if (action === 'u' && current) selectNearest(list, current);
}

/** Each applies one key of {what}, and returns whether its value was of use. */
function setters(
  editor: Editor,
  list: QuickfixList,
  action: Action,
  request: Request,
): Record<string, (value: Value) => boolean> {
  return {
    title(value) {
      if (typeof value === 'string') list.title = value;
      return typeof value === 'string';
    },
    items(value) {
      if (value instanceof List) replaceEntries(list, action, () => addItems(editor, list, value.items));
      return value instanceof List;
    },
    lines() {
      const fill = requestedOutput(editor, request);
      if (fill) replaceEntries(list, action, fill);
      return fill !== undefined;
    },
    context(value) {
      list.context = value;
      return true;
    },
    idx(value) {
      const index = value === '$' ? list.entries.length : asInteger(value);
      if (index >= 1) list.index = Math.min(index, list.entries.length);
      return index >= 1;
    },
    quickfixtextfunc(value) {
      list.textFunction =
        value instanceof Funcref ? value : value === '' ? undefined : editor.script.funcref(asString(value));
      return true;
    },
  };
}

function setProperties(editor: Editor, stack: QuickfixStack, action: Action, request: Request, title: Bytes): number {
  const { current } = stack;
  const list = targetList(editor, stack, action, request, title);
  if (!list) return FAILURE;
  const oldSize = list === current && action === 'a' ? list.entries.length : 0;
  let succeeds = false;
  for (const [key, set] of Object.entries(setters(editor, list, action, request))) {
    if (request.has(key)) succeeds = set(request.get(key)!);
  }
  if (succeeds || stack.current !== current) list.changedTick++;
  if (list !== stack.current) return succeeds ? 0 : FAILURE;
  if (list !== current || request.has('items') || request.has('lines'))
    updateDisplay(editor, stack, request.has('lines') ? 0 : oldSize);
  if (request.has('title')) showTitle(editor, stack);
  if (request.has('idx')) showLine(editor, stack);
  return succeeds ? 0 : FAILURE;
}

function setList(editor: Editor, window: Window | undefined, items: Value, action: Value = ' ', what?: Value): number {
  const { shared } = editor.quickfix;
  if (!(items instanceof List)) throw vimError('E714');
  if (shared.isSetting) throw vimError('E952');
  if (typeof action !== 'string') throw vimError('E928');
  if (!/^[ aruf]$/.test(action)) throw vimError('E927', action);
  if (what !== undefined && !(what instanceof Dict)) throw vimError('E715');
  const stack = ensureStack(editor, window !== undefined, window);
  const title = window ? ':setloclist()' : ':setqflist()';
  shared.isSetting = true;
  try {
    if (action === 'f') {
      freeStack(editor, stack, window);
      return 0;
    }
    if (what && items.items.length > 0) throw vimError('E475', 'cannot have both a list and a "what" argument');
    const request =
      what?.entries ??
      new Map<string, Value>(
        action === 'a'
          ? [['items', items]]
          : [
              ['items', items],
              ['title', title],
            ],
      );
    return setProperties(editor, stack, action as Action, request, title);
  } finally {
    shared.isSetting = false;
  }
}

const PARAMETERS = [any('list', 'list'), optional(any('action', 'string')), optional(any('what', 'dict'))] as const;

export const setqflist = builtin({
  name: 'setqflist',
  summary: 'Makes, replaces or adds to a quickfix list, or sets the properties in {what}; gives -1 on failure.',
  params: PARAMETERS,
  returns: 'flag',
  failure: FAILURE,
  run: (editor, items, action, what) => setList(editor, undefined, items, action, what),
});

export const setloclist = builtin({
  name: 'setloclist',
  summary: 'As setqflist(), for the location list of window {nr}.',
  params: [number('nr'), ...PARAMETERS],
  returns: 'flag',
  failure: FAILURE,
  methodBase: 2,
  run(editor, nr, items, action, what) {
    const window = findWindow(editor, nr);
    return window ? setList(editor, window, items, action, what) : FAILURE;
  },
});
