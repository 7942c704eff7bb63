// The sizes and places of windows.
import { checkMayLeave } from '../../workspace/switching/abandon';
import { isLocationWindow } from '../../workspace/quickfix/stacks';
import { lastVisibleLine, updateView } from '../../display/view/update';
import { enterWindow } from '../../workspace/windows/enter';
import { findTab, findWindow, screenPosition, tabNumber, windowNumber } from '../../display/layout/find';
import { relocateWindow } from '../../workspace/windows/move';
import { hasLastStatusLine, moveEdge } from '../../display/layout/sizes';
import { checkMaySplit, placementFor } from '../../workspace/windows/split';
import { type WindowTree, windowTree } from '../../display/layout/tree';
import type { Editor } from '../../editor/editor';
import { type Axis, offsetOf } from '../../editor/windows/frame';
import { gutterWidth, shownWidth } from '../../editor/screen/rows';
import type { Window } from '../../editor/windows/window';
import { builtin } from '../../script/builtin';
import { nonNullDict, number, optional } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { asBoolean, asInteger } from '../../values/convert';
import type { Data, DataRecord } from '../../values/data';
import { placePopup } from '../../display/popups/place';
import type { Popup } from '../../editor/windows/popups';

const layoutOf = (tree: WindowTree): Data =>
  'window' in tree ? ['leaf', tree.window.id] : [tree.axis === 'height' ? 'col' : 'row', tree.children.map(layoutOf)];

function typeOf(window: Window | undefined): string {
  if (!window) return 'unknown';
  if (window.kind !== 'normal') return window.kind;
  if (window.options.previewwindow) return 'preview';
  return window.buffer.options.buftype !== 'quickfix' ? '' : isLocationWindow(window) ? 'loclist' : 'quickfix';
}

function describeWindow(editor: Editor, window: Window): DataRecord {
  const { row, column } = screenPosition(editor, window);
  const { pane, tab, view } = window;
  const isLowest = offsetOf(pane, 'height') + pane.height >= tab.root.height;
  updateView(editor, window);
  return {
    tabnr: tabNumber(editor, tab),
    winnr: windowNumber(window),
    winid: window.id,
    bufnr: window.buffer.number,
    height: window.height,
    width: shownWidth(window),
    status_height: !isLowest || hasLastStatusLine(editor, tab.windows.length),
    winrow: row + 1,
    wincol: column + 1,
    topline: view.topLine,
    botline: lastVisibleLine(window),
    leftcol: view.leftColumn,
    textoff: gutterWidth(window),
    winbar: 0,
    terminal: 0,
    quickfix: window.buffer.options.buftype === 'quickfix',
    loclist: typeOf(window) === 'loclist',
    variables: window.variables,
  };
}

function describePopup(editor: Editor, popup: Popup): DataRecord {
  const { row, column } = placePopup(editor, popup);
  const tabnr = popup.tab ? tabNumber(editor, popup.tab) : 0;
  return {
    ...describeWindow(editor, popup.window),
    tabnr,
    winnr: 0,
    status_height: 0,
    winrow: row + 1,
    wincol: column + 1,
  };
}

const sizeOf = (name: string, axis: Axis) =>
  builtin({
    name,
    summary: `The ${axis} of a window, or -1.`,
    params: [number('nr')],
    returns: 'number',
    run(editor, which) {
      const window = findWindow(editor, which);
      window?.view.host?.measureRows();
      return window ? (axis === 'width' ? shownWidth(window) : window.height) : -1;
    },
  });

const dragging = (name: string, edge: string, axis: Axis) =>
  builtin({
    name,
    summary: `Move a window's ${edge} by {offset} cells, as dragging it would.`,
    params: [number('nr'), number('offset')],
    returns: 'flag',
    run(editor, which, offset) {
      const window = findWindow(editor, which);
      if (window && window.tab !== editor.layout.tab) throw vimError('E1308');
      if (window) moveEdge(editor, window, axis, offset);
      return window !== undefined;
    },
  });

export const layoutBuiltins = [
  sizeOf('winheight', 'height'),
  sizeOf('winwidth', 'width'),
  dragging('win_move_statusline', 'status line', 'height'),
  dragging('win_move_separator', 'separator', 'width'),
  builtin({
    name: 'win_screenpos',
    summary: "The screen row and column of a window's top left corner, from 1.",
    params: [number('nr')],
    returns: 'list<number>',
    run(editor, which) {
      const window = findWindow(editor, which);
      const position = window && screenPosition(editor, window);
      return position ? [position.row + 1, position.column + 1] : [0, 0];
    },
  }),
  builtin({
    name: 'winlayout',
    summary: 'The windows of a tab page, as nested Lists of rows and columns.',
    params: [optional(number('tabnr'))],
    returns: 'list',
    run(editor, which = 0) {
      const tab = findTab(editor, which);
      return tab && layoutOf(windowTree(editor, tab));
    },
  }),
  builtin({
    name: 'winrestcmd',
    summary: 'The commands that give the windows their present sizes.',
    params: [],
    returns: 'string',
    run: ({ layout }) =>
      layout.tab.windows
        .map(({ height, width }, index) => `:${index + 1}resize ${height}|vert :${index + 1}resize ${width}|`)
        .join('')
        .repeat(2),
  }),
  builtin({
    name: 'win_gettype',
    summary: 'The kind of a window: "preview", "quickfix", "loclist", "command", "autocmd", "popup", or empty.',
    params: [optional(number('nr'))],
    returns: 'string',
    run: (editor, window = 0) => typeOf(findWindow(editor, window)),
  }),
  builtin({
    name: 'win_splitmove',
    summary: 'Move a window to a new split of {target}.',
    params: [number('nr'), number('target'), optional(nonNullDict('options'))],
    returns: 'flag',
    failure: -1,
    run(editor, which, targetNumber, options) {
      const [window, target] = [which, targetNumber].map((each) => findWindow(editor, each));
      if (!window || !target || window === target || [window, target].some(({ tab }) => tab !== editor.layout.tab))
        throw vimError('E957');
      checkMayLeave(editor);
      checkMaySplit(editor, window);
      const [vertical, after, size] = ['vertical', 'rightbelow', 'size'].map((key) => options?.entries.get(key));
      const position = after === undefined ? undefined : asBoolean(after) ? 'belowright' : 'aboveleft';
      const home = editor.window;
      enterWindow(editor, target);
      if (editor.window !== target || !window.exists) throw vimError('E855');
      relocateWindow(
        editor,
        window,
        placementFor(editor, target, { vertical: asBoolean(vertical ?? 0), position, size: asInteger(size ?? 0) }),
      );
      if (home.exists) enterWindow(editor, home);
    },
  }),
  builtin({
    name: 'getwininfo',
    summary: 'A Dict about each window, or about the one with an id.',
    params: [optional(number('winid'))],
    returns: 'list<dict>',
    run(editor, id) {
      const popup = id === undefined ? undefined : editor.popups.withId(id);
      if (popup) return [describePopup(editor, popup)];
      return editor.layout
        .allWindows()
        .filter((window) => id === undefined || window.id === id)
        .map((window) => describeWindow(editor, window));
    },
  }),
  builtin({
    name: 'gettabinfo',
    summary: 'A Dict about each tab page, or about one.',
    params: [optional(number('tabnr'))],
    returns: 'list<dict>',
    run: (editor, which) =>
      (which === undefined ? editor.layout.tabs : [findTab(editor, which)].filter((tab) => !!tab)).map((tab) => ({
        tabnr: tabNumber(editor, tab),
        windows: tab.windows.map(({ id }) => id),
        variables: tab.variables,
      })),
  }),
  ...['getwinposx', 'getwinposy'].map((name) =>
    builtin({
      name,
      summary: 'Always -1: the place of the program on the screen is not known.',
      params: [],
      returns: 'number',
      run: () => -1,
    }),
  ),
  builtin({
    name: 'getwinpos',
    summary: 'Always [-1, -1]: the place of the program on the screen is not known.',
    params: [optional(number('timeout'))],
    returns: 'list<number>',
    run: () => [-1, -1],
  }),
];
