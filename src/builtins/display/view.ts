import { clampCursor, columnsAt, cursorColumn, wantedColumn } from '../../navigation/cursor/cursor';
import { fullHeightOf } from '../../display/view/lines';
import { cellInWindow } from '../../display/view/screen-position';
import { updateView } from '../../display/view/update';
import { findWindow, screenPosition } from '../../display/layout/find';
import type { Editor } from '../../editor/editor';
import { lookingAt } from '../../editor/scripting/option-expression';
import { gutterWidth, shownWidth } from '../../editor/screen/rows';
import { builtin } from '../../script/builtin';
import { nonNullDict, number } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { clamp } from '../../text/position';
import { asInteger } from '../../values/convert';

function cursorCell(editor: Editor) {
  const { window } = editor;
  window.view.host?.measureRows();
  updateView(editor);
  const { row, column } = cellInWindow(window, window.cursor.line, cursorColumn(editor));
  // A line that is taller than the window starts above it.
  const rowsBelow = fullHeightOf(window, window.cursor.line) - 1 - row;
  const margin =
    window.view.topLine === window.cursor.line
      ? clamp(rowsBelow, 0, Math.min(window.options.scrolloff, (window.height - 1) >> 1))
      : 0;
  return { row: Math.min(row, window.height - 1 - margin) + 1, column: column + 1 };
}

const OFF_SCREEN = { row: 0, col: 0, endcol: 0, curscol: 0 };

export const viewBuiltins = [
  builtin({
    name: 'winline',
    summary: "The cursor's row in its window.",
    params: [],
    returns: 'number',
    run: (editor) => cursorCell(editor).row,
  }),
  builtin({
    name: 'wincol',
    summary: "The cursor's column in its window.",
    params: [],
    returns: 'number',
    run: (editor) => cursorCell(editor).column,
  }),
  builtin({
    name: 'screenrow',
    summary: "The cursor's row on the screen.",
    params: [],
    returns: 'number',
    run: (editor) => screenPosition(editor, editor.window).row + cursorCell(editor).row,
  }),
  builtin({
    name: 'screencol',
    summary: "The cursor's column on the screen.",
    params: [],
    returns: 'number',
    run: (editor) => screenPosition(editor, editor.window).column + cursorCell(editor).column,
  }),
  builtin({
    name: 'screenpos',
    summary: 'The row and the columns on the screen of a character in a window; zeros if it is out of view.',
    params: [number('winid'), number('lnum'), number('col')],
    returns: 'dict<number>',
    run(editor, id, line, col) {
      const window = findWindow(editor, id);
      if (!window) return undefined;
      if (line > window.buffer.lineCount) throw vimError('E966', line);
      if (line < window.view.topLine) return OFF_SCREEN;
      window.view.host?.measureRows();
      const position = { line, col: Math.max(col - 1, 0) };
      const [first, last] = window.folds.closedAt(line)
        ? [0, 0]
        : lookingAt(editor, window, () => columnsAt(editor, position));
      const { row, column } = cellInWindow(window, line, first);
      if (row < 0 || row >= window.height || column < gutterWidth(window) || column >= shownWidth(window))
        return OFF_SCREEN;
      const origin = screenPosition(editor, window);
      const start = origin.column + column + 1;
      const end = start + last - first;
      const isOnLastCell = window.buffer.line(line)[position.col] === '\t' && !window.options.list;
      return { row: origin.row + row + 1, col: start, endcol: end, curscol: isOnLastCell ? end : start };
    },
  }),
  builtin({
    name: 'winsaveview',
    summary: 'The cursor and the scroll position of the window, for winrestview().',
    params: [],
    returns: 'dict<number>',
    run(editor) {
      const { cursor, view } = editor.window;
      const position = {
        lnum: cursor.line,
        col: cursor.col,
        coladd: cursor.offset ?? 0,
        curswant: wantedColumn(editor),
      };
      return { ...position, topline: view.topLine, topfill: 0, leftcol: view.leftColumn, skipcol: 0 };
    },
  }),
  builtin({
    name: 'winrestview',
    summary: 'Restore those parts of a winsaveview() result that {dict} has.',
    params: [nonNullDict('dict')],
    returns: 'void',
    run(editor, { entries }) {
      const { window, buffer } = editor;
      const { cursor, view } = window;
      const read = (key: string, old: number): number => asInteger(entries.get(key) ?? old);
      window.cursor = {
        line: read('lnum', cursor.line),
        col: read('col', cursor.col),
        offset: read('coladd', cursor.offset ?? 0),
      };
      if (entries.has('curswant')) window.wantedColumn = read('curswant', 0);
      view.topLine = clamp(read('topline', view.topLine), 1, buffer.lineCount);
      view.leftColumn = Math.max(read('leftcol', view.leftColumn), 0);
      clampCursor(editor);
    },
  }),
];
