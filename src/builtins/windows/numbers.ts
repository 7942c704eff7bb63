// Window numbers and ids, and going from one to the other.
import { findBuffer } from '../../files/find-buffer';
import { withWindow } from '../../workspace/buffers/context';
import { checkMayLeave } from '../../workspace/switching/abandon';
import { leaveVisual } from '../../workspace/buffers/visual';
import { enterWindow } from '../../workspace/windows/enter';
import { findTab, findWindow, neighbourOf, tabNumber, windowNumber, windowWithId } from '../../display/layout/find';
import type { Editor } from '../../editor/editor';
import type { TabPage } from '../../editor/windows/layout';
import { builtin } from '../../script/builtin';
import { any, number, optional, string } from '../../script/parameters';
import { varies } from '../../script/runtime/signatures';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { toValue } from '../../values/data';

function numberIn(editor: Editor, tab: TabPage, which: Bytes | undefined): number {
  const current = tab === editor.layout.tab ? editor.window : tab.window;
  if (which === undefined) return windowNumber(current);
  if (which === '$') return tab.numbered.length;
  if (which === '#') return tab.previousWindow ? windowNumber(tab.previousWindow) : 0;
  const [, digits, key] = /^(-?\d*)([hjkl])$/.exec(which) ?? [];
  if (key === undefined) throw vimError('E15', which);
  return windowNumber(
    neighbourOf(
      current,
      'jk'.includes(key) ? 'height' : 'width',
      'jl'.includes(key) ? 1 : -1,
      Math.max(Number(digits) || 1, 1),
    ),
  );
}

export const numberBuiltins = [
  builtin({
    name: 'winnr',
    summary: 'The number of the current window, or of the one that "$", "#" or a direction such as "2j" names.',
    params: [optional(string('arg'))],
    returns: 'number',
    run: (editor, which) => numberIn(editor, editor.layout.tab, which),
  }),
  builtin({
    name: 'tabpagewinnr',
    summary: 'As winnr(), in another tab page.',
    params: [number('tabarg'), optional(string('arg'))],
    returns: 'number',
    run(editor, tabNumber, which) {
      const tab = findTab(editor, tabNumber);
      return tab && numberIn(editor, tab, which);
    },
  }),
  builtin({
    name: 'tabpagenr',
    summary: 'The number of the current tab page, of the last with "$", or of the previous with "#".',
    params: [optional(string('arg'))],
    returns: 'number',
    run(editor, which) {
      const { tabs, previousTab } = editor.layout;
      if (which === undefined) return tabNumber(editor);
      if (which !== '$' && which !== '#') throw vimError('E15', which);
      return which === '$' ? tabs.length : previousTab ? tabNumber(editor, previousTab) : 0;
    },
  }),
  builtin({
    name: 'tabpagebuflist',
    summary: 'The buffer of each window in a tab page.',
    params: [optional(number('arg'))],
    returns: 'number',
    resultType: varies,
    run: (editor, tab = 0) => findTab(editor, tab)?.numbered.map(({ buffer }) => buffer.number),
  }),
  builtin({
    name: 'winbufnr',
    summary: 'The buffer in a window, or -1.',
    params: [number('nr')],
    returns: 'number',
    run: (editor, window) => findWindow(editor, window)?.buffer.number ?? -1,
  }),
  builtin({
    name: 'win_getid',
    summary: 'The id of the current window, or of a window by its number and tab page.',
    params: [optional(number('win')), optional(number('tab'))],
    returns: 'number',
    run(editor, window, tabNumber) {
      if (window === undefined) return editor.window.id;
      const tab = tabNumber === undefined ? editor.layout.tab : editor.layout.tabs[tabNumber - 1];
      return window <= 0 ? 0 : tab ? tab.numbered[window - 1]?.id : -1;
    },
  }),
  builtin({
    name: 'win_id2win',
    summary: 'The number of the window with an id in the current tab page, or 0.',
    params: [number('expr')],
    returns: 'number',
    run: ({ layout }, id) => layout.tab.numbered.findIndex((window) => window.id === id) + 1,
  }),
  builtin({
    name: 'win_id2tabwin',
    summary: 'The numbers of the tab page and the window with an id, or [0, 0].',
    params: [number('expr')],
    returns: 'list<number>',
    run(editor, id) {
      const window = windowWithId(editor, id);
      return window && window.kind !== 'popup' ? [tabNumber(editor, window.tab), windowNumber(window)] : [0, 0];
    },
  }),
  builtin({
    name: 'win_findbuf',
    summary: 'The ids of all windows on a buffer.',
    params: [number('bufnr')],
    returns: 'list<number>',
    run(editor, bufferNumber) {
      const buffer = bufferNumber > 0 ? findBuffer(editor, bufferNumber) : undefined;
      return editor.layout
        .allWindows()
        .filter((window) => window.buffer === buffer)
        .map(({ id }) => id);
    },
  }),
  builtin({
    name: 'win_gotoid',
    summary: 'Go to the window with an id, in whichever tab page. Returns whether there is one.',
    params: [number('expr')],
    returns: 'flag',
    run(editor, id) {
      if (id === editor.window.id) return true;
      checkMayLeave(editor);
      const window = windowWithId(editor, id);
      if (!window) return false;
      if (window.buffer !== editor.buffer) leaveVisual(editor);
      enterWindow(editor, window);
      return true;
    },
  }),
  builtin({
    name: 'win_execute',
    summary: 'As execute(), in the window with an id, and with no autocommands for going there.',
    params: [number('id'), any('command', 'string|list<string>'), optional(string('silent'))],
    returns: 'string',
    methodBase: 2,
    run(editor, id, command, silence = 'silent') {
      const window = windowWithId(editor, id);
      return window && withWindow(editor, window, () => editor.script.call('execute', [command, toValue(silence)]));
    },
  }),
];
