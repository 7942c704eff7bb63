// The variables and options of buffers, windows and tab pages other than the current ones.
import { withBuffer, withWindow } from '../../workspace/buffers/context';
import { findBuffer } from '../../files/find-buffer';
import { initializeOptions } from '../../workspace/storage/load';
import { getOption, optionExists, setOption } from '../../workspace/options/access';
import { findTab, findWindow } from '../../display/layout/find';
import { withoutAutocommands } from '../../editor/autocommands/autocommands';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import {
  BUFFER_NAMES,
  GLOBAL_BUFFER_NAMES,
  GLOBAL_WINDOW_NAMES,
  type OptionName,
  WINDOW_NAMES,
} from '../../options/values';
import { builtin } from '../../script/builtin';
import { any, number, optional, string } from '../../script/parameters';
import { bufferScope } from '../../script/runtime/scopes';
import { varies } from '../../script/runtime/signatures';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { toDict } from '../../values/data';
import { setEntry } from '../../values/mutate';
import type { Dict, Value } from '../../values/value';

const NAME_AND_DEFAULT = [string('varname'), optional(any('def'))] as const;
const NAME_AND_VALUE = [string('varname'), any('val')] as const;

/** An empty name gives the whole scope. */
const lookUp = (scope: Dict, name: Bytes): Value | undefined => (name === '' ? scope : scope.entries.get(name));

function store(scope: Dict, prefix: Bytes, name: Bytes, value: Value): void {
  if (!/^[a-zA-Z_][\w#]*$/.test(name)) throw vimError('E461', `${prefix}:${name}`);
  if (prefix === 'b' && name === 'changedtick') throw vimError('E46b', 'b:changedtick');
  setEntry(scope, name, value, `${prefix}:${name}`);
}

/** `&name` is an option of the current window or buffer, and `&` alone all of `names`. */
function optionValue(editor: Editor, text: Bytes, names: readonly OptionName[]): Value | undefined {
  if (text === '&') return toDict(Object.fromEntries(names.map((name) => [name, getOption(editor, name, 'local')])));
  const [, prefix, name] = /^&(?:([lg]):)?([^]*)$/.exec(text)!;
  return optionExists(editor, name)
    ? getOption(editor, name, prefix === 'l' ? 'local' : prefix === 'g' ? 'global' : undefined)
    : undefined;
}

function readInWindow(editor: Editor, window: Window | undefined, name: Bytes): Value | undefined {
  if (!window || name[0] !== '&') return window && lookUp(window.variables, name);
  return withWindow(editor, window, () => optionValue(editor, name, [...WINDOW_NAMES, ...GLOBAL_WINDOW_NAMES]));
}

function writeInWindow(editor: Editor, window: Window | undefined, name: Bytes, value: Value): void {
  if (!window) return;
  if (name[0] !== '&') return store(window.variables, 'w', name, value);
  const set = () => setOption(editor, name.slice(1), value, 'local');
  if (window === editor.window) set();
  else withoutAutocommands(editor, () => withWindow(editor, window, set));
}

function windowInTab(editor: Editor, tabNumber: number, window: number): Window | undefined {
  const tab = findTab(editor, tabNumber);
  return tab && findWindow(editor, window, tab);
}

export const variableBuiltins = [
  builtin({
    name: 'getbufvar',
    summary: "A buffer's variable, or with & its option; {def} if there is none.",
    params: [any('buf', 'string|number'), ...NAME_AND_DEFAULT],
    returns: 'string',
    resultType: varies,
    run(editor, which, name, fallback) {
      const buffer = findBuffer(editor, which);
      if (!buffer) return fallback;
      if (name === 'changedtick') return buffer.changedTick;
      if (name[0] !== '&') return lookUp(bufferScope(buffer), name) ?? fallback;
      return (
        withBuffer(editor, buffer, () => optionValue(editor, name, [...BUFFER_NAMES, ...GLOBAL_BUFFER_NAMES])) ??
        fallback
      );
    },
  }),
  builtin({
    name: 'setbufvar',
    summary: "Set a buffer's variable, or with & its option.",
    params: [any('buf', 'string|number'), ...NAME_AND_VALUE],
    returns: 'void',
    methodBase: 3,
    unsafe: true,
    run(editor, which, name, value) {
      const buffer = findBuffer(editor, which);
      if (!buffer) {
        if (typeof which === 'string') throw vimError('E94', which);
      } else if (name[0] !== '&') store(buffer.variables, 'b', name, value);
      else {
        if (buffer !== editor.buffer) initializeOptions(editor, buffer);
        withBuffer(editor, buffer, () => setOption(editor, name.slice(1), value, 'local'));
      }
    },
  }),
  builtin({
    name: 'getwinvar',
    summary: "A window's variable, or with & its option; {def} if there is none.",
    params: [number('winnr'), ...NAME_AND_DEFAULT],
    returns: 'string',
    resultType: varies,
    run: (editor, window, name, fallback) => readInWindow(editor, findWindow(editor, window), name) ?? fallback,
  }),
  builtin({
    name: 'gettabwinvar',
    summary: 'As getwinvar(), in another tab page.',
    params: [number('tabnr'), number('winnr'), ...NAME_AND_DEFAULT],
    returns: 'string',
    resultType: varies,
    run: (editor, tab, window, name, fallback) =>
      readInWindow(editor, windowInTab(editor, tab, window), name) ?? fallback,
  }),
  builtin({
    name: 'setwinvar',
    summary: "Set a window's variable, or with & its option.",
    params: [number('winnr'), ...NAME_AND_VALUE],
    returns: 'void',
    methodBase: 3,
    unsafe: true,
    run: (editor, window, name, value) => writeInWindow(editor, findWindow(editor, window), name, value),
  }),
  builtin({
    name: 'settabwinvar',
    summary: 'As setwinvar(), in another tab page.',
    params: [number('tabnr'), number('winnr'), ...NAME_AND_VALUE],
    returns: 'void',
    methodBase: 4,
    unsafe: true,
    run: (editor, tab, window, name, value) => writeInWindow(editor, windowInTab(editor, tab, window), name, value),
  }),
  builtin({
    name: 'gettabvar',
    summary: "A tab page's variable; {def} if there is none.",
    params: [number('tabnr'), ...NAME_AND_DEFAULT],
    returns: 'string',
    resultType: varies,
    run(editor, which, name, fallback) {
      const tab = findTab(editor, which);
      return (tab && lookUp(tab.variables, name)) ?? fallback;
    },
  }),
  builtin({
    name: 'settabvar',
    summary: "Set a tab page's variable.",
    params: [number('tabnr'), ...NAME_AND_VALUE],
    returns: 'void',
    methodBase: 3,
    unsafe: true,
    run(editor, which, name, value) {
      const tab = findTab(editor, which);
      if (tab) store(tab.variables, 't', name, value);
    },
  }),
];
