// Motions that go by the window's rows and not by the buffer's lines.
import {
  clampCursor,
  cursorColumn,
  moveToColumn,
  moveToLine,
  moveVertically,
  tabStopsOf,
} from '../../../navigation/cursor/cursor';
import { noteJump } from '../../../navigation/cursor/jumps';
import { bottomOf, foldStart, heightOf, lineAfter, stepLines } from '../../../display/view/lines';
import { moveByRows } from '../../../display/view/row-motion';
import { cellInLine, rowColumns } from '../../../display/view/screen-position';
import { restingLines } from '../../../display/view/scroll';
import { updateView } from '../../../display/view/update';
import type { Editor } from '../../../editor/editor';
import { textWidth } from '../../../editor/screen/rows';
import type { RowMotion } from '../../../editor/screen/view';
import type { Window } from '../../../editor/windows/window';
import { isBlank } from '../../../text/ascii';
import { displayWidth } from '../../../text/columns';
import { clamp, MAX_COL, samePosition } from '../../../text/position';
import { previousCharStart } from '../../../text/utf8';
import { FAILED, motion, MOVED, type MotionResult, type Typed } from '../grammar/command';

const toWindowLine = (key: string, summary: string, pick: (window: Window, count: number) => number) =>
  motion({
    keys: [key],
    summary,
    span: 'linewise',
    move({ editor, count1, operator }) {
      const { window } = editor;
      window.view.host?.measureRows();
      updateView(editor);
      noteJump(editor);
      const line = pick(window, count1);
      // An operator takes in the lines that 'scrolloff' keeps the cursor out of.
      moveToLine(editor, operator ? line : clamp(line, ...restingLines(window)));
      if (!operator && window.view.host) window.view.hold();
      return MOVED;
    },
  });

function middleLine(window: Window): number {
  const half = (window.height - bottomOf(window).spareRows + 1) >> 1;
  let line = window.view.topLine;
  for (
    let used = heightOf(window, line) - window.view.hiddenRows;
    used < half && lineAfter(window, line) <= window.buffer.lineCount;
  ) {
    line = lineAfter(window, line);
    used += heightOf(window, line);
  }
  return line;
}

/** The host's answer, if the window has one that knows better. */
function onScreen(editor: Editor, how: RowMotion, count = 1): MotionResult | undefined {
  const { window } = editor;
  const before = window.cursor;
  const position = window.view.host?.move(how, count);
  if (!position) return undefined;
  window.moveTo(position);
  clampCursor(editor);
  return (how === 'down' || how === 'up') && samePosition(before, window.cursor) ? FAILED : MOVED;
}

const byRows = (keys: string[], summary: string, direction: number) =>
  motion({
    keys,
    summary,
    span: 'exclusive',
    move({ editor, count1 }) {
      const { options, view } = editor.window;
      const hosted = onScreen(editor, direction > 0 ? 'down' : 'up', count1);
      if (hosted) return hosted;
      if (options.wrap && view.host) return moveVertically(editor, count1 * direction) ? MOVED : FAILED;
      if (options.wrap) return moveByRows(editor, count1 * direction) ? MOVED : FAILED;
      return moveVertically(editor, count1 * direction) ? { span: 'linewise' } : FAILED;
    },
  });

/** The virtual columns at the two ends of the cursor's row. */
function cursorRow(editor: Editor): [number, number] {
  const { window } = editor;
  const { line } = window.cursor;
  if (!window.options.wrap) updateView(editor);
  return rowColumns(window, line, cellInLine(window, line, cursorColumn(editor)).row);
}

function toColumn(editor: Editor, column: number): MotionResult {
  moveToColumn(editor, column);
  return editor.window.cursor;
}

function toRowEnd({ editor, count1, keys }: Typed): MotionResult {
  const { window, buffer } = editor;
  if (count1 > 1 && window.options.wrap) {
    window.wantedColumn = MAX_COL;
    return moveByRows(editor, count1 - 1) ? MOVED : FAILED;
  }
  if (count1 > 1) moveVertically(editor, count1 - 1);
  const [, last] = cursorRow(editor);
  moveToColumn(editor, last);
  const { line } = window.cursor;
  const text = buffer.line(line);
  let { col } = window.cursor;
  // A char that is split over two rows belongs to the second.
  if (cursorColumn(editor) > last) col = previousCharStart(text, col);
  if (keys !== 'g$')
    while (col > 0 && (col >= text.length || isBlank(text.charCodeAt(col)))) col = previousCharStart(text, col);
  return col === window.cursor.col ? window.cursor : { line, col };
}

export const screenMotions = [
  toWindowLine('H', 'To line [count] from the top of the window.', (window, count) =>
    stepLines(window, window.view.topLine, count - 1),
  ),
  toWindowLine('M', 'To the middle line of the window.', middleLine),
  toWindowLine('L', 'To line [count] from the bottom of the window.', (window, count) =>
    stepLines(window, foldStart(window, bottomOf(window).below - 1), 1 - count),
  ),
  byRows(['gj', 'g<Down>'], '[count] screen rows down.', 1),
  byRows(['gk', 'g<Up>'], '[count] screen rows up.', -1),
  motion({
    keys: ['g0', 'g<Home>'],
    summary: 'To the left edge of this screen row.',
    span: 'exclusive',
    move: ({ editor }) => onScreen(editor, 'start') ?? toColumn(editor, cursorRow(editor)[0]),
  }),
  motion({
    keys: ['g^'],
    summary: 'To where the text of this screen row begins, past any blanks.',
    span: 'exclusive',
    move({ editor }) {
      if (!onScreen(editor, 'start')) moveToColumn(editor, cursorRow(editor)[0]);
      const { line } = editor.window.cursor;
      const text = editor.buffer.line(line);
      let { col } = editor.window.cursor;
      while (col + 1 < text.length && isBlank(text.charCodeAt(col))) col++;
      return { line, col };
    },
  }),
  motion({
    keys: ['gm'],
    summary: 'To the middle of the screen row.',
    span: 'exclusive',
    move: ({ editor }) =>
      onScreen(editor, 'middle') ?? toColumn(editor, cursorRow(editor)[0] + (textWidth(editor.window) >> 1)),
  }),
  motion({
    keys: ['gM'],
    summary: "To the middle of the line's text, or to [count] percent of it.",
    span: 'exclusive',
    move({ editor, count }) {
      const width = displayWidth(editor.buffer.line(editor.window.cursor.line), tabStopsOf(editor.window));
      return toColumn(editor, Math.floor((width * (count > 0 && count <= 100 ? count : 50)) / 100));
    },
  }),
  motion({
    keys: ['g$', 'g<End>'],
    summary: 'To the right edge of this screen row, [count] - 1 rows down; g<End> stops at the last non-blank.',
    span: 'inclusive',
    move: (typed) => onScreen(typed.editor, 'end', typed.count1) ?? toRowEnd(typed),
  }),
];
