// Motions within a line (:help left-right-motions).
import {
  columnsAt,
  firstNonBlank,
  hasVirtualEdit,
  isVirtual,
  lineAway,
  moveToColumn,
  moveVertically,
  positionAtColumn,
} from '../../../navigation/cursor/cursor';
import type { Editor } from '../../../editor/editor';
import { trimBlanksEnd } from '../../../text/ascii';
import { isBefore, MAX_COL, samePosition } from '../../../text/position';
import { lastCharStart, nextCharStart, previousCharStart } from '../../../text/utf8';
import { FAILED, type Motion, motion, MOVED, type MotionResult, type Typed } from '../grammar/command';

/** The flag of 'whichwrap' that lets each key go on to another line. */
const WRAP_FLAGS: Readonly<Record<string, string>> = {
  h: 'h',
  l: 'l',
  '<BS>': 'b',
  '<C-H>': 'b',
  '<Space>': 's',
  '<Left>': '<',
  '<Right>': '>',
};

const wraps = ({ editor, keys }: Typed): boolean => editor.options.whichwrap.includes(WRAP_FLAGS[keys]);

function stepLeft(editor: Editor): boolean {
  const { window } = editor;
  const { line, col, offset } = window.cursor;
  if (col === 0 && !offset) return false;
  if (isVirtual(editor)) moveToColumn(editor, columnsAt(editor, window.cursor)[0] - 1);
  else window.cursor = { line, col: previousCharStart(window.buffer.line(line), col) };
  window.wantedColumn = undefined;
  return true;
}

function stepRight(editor: Editor): boolean {
  const { window } = editor;
  const { cursor } = window;
  if (isVirtual(editor)) {
    moveToColumn(editor, columnsAt(editor, cursor)[1] + 1);
    window.wantedColumn = undefined;
    return !samePosition(cursor, window.cursor);
  }
  const text = window.buffer.line(cursor.line);
  const col = nextCharStart(text, cursor.col);
  const reachesBreak = editor.mode.visual && editor.options.selection !== 'old';
  if (col === cursor.col || (col >= text.length && !reachesBreak && !hasVirtualEdit(editor.window, 'onemore')))
    return false;
  window.moveTo({ line: cursor.line, col });
  return true;
}

/** With 'selection' "exclusive", an inclusive motion goes one further, so that the area has the char it found. */
export function coverLastChar(editor: Editor): void {
  const { window, mode } = editor;
  const { cursor } = window;
  if (!mode.visual || editor.options.selection !== 'exclusive' || !isBefore(mode.visual.anchor, cursor)) return;
  const col = nextCharStart(window.buffer.line(cursor.line), cursor.col);
  if (col > cursor.col) mode.visual.steppedTo = window.cursor = { line: cursor.line, col };
}

/** Takes back the step of `coverLastChar`, for the next inclusive motion. */
export function uncoverLastChar({ window, mode }: Editor): void {
  const { line, col } = window.cursor;
  const hasStepped =
    mode.visual?.kind === 'char' && mode.visual.steppedTo && samePosition(mode.visual.steppedTo, window.cursor);
  if (hasStepped) window.cursor = { line, col: previousCharStart(window.buffer.line(line), col) };
}

export const left = motion({
  keys: ['h', '<Left>', '<BS>', '<C-H>'],
  summary: 'Left, by [count] characters.',
  span: 'exclusive',
  opensFolds: 'hor',
  move(typed) {
    const { editor, count1, operator } = typed;
    const { window } = editor;
    // Deleting over a line break takes the break, and not the last char of the line above.
    const deletes = operator?.keys[0] === 'd' || operator?.keys[0] === 'c';
    let keepsEnd = false;
    for (let done = 0; done < count1; done++) {
      if (stepLeft(editor)) continue;
      const line = window.cursor.line - 1;
      if (line < 1 || !wraps(typed)) {
        if (done === 0 && !operator) return FAILED;
        break;
      }
      const { length } = window.buffer.line(line);
      window.moveTo(deletes ? { line, col: length } : positionAtColumn(editor, line, MAX_COL));
      keepsEnd ||= deletes && length > 0;
    }
    return { keepsEnd };
  },
});

export const right = motion({
  keys: ['l', '<Right>', '<Space>'],
  summary: 'Right, by [count] characters.',
  span: 'exclusive',
  opensFolds: 'hor',
  move(typed) {
    const { editor, count1, operator } = typed;
    const { window, buffer } = editor;
    // For an operator, the step off the last char is taken by including it.
    let inclusive = false;
    for (let done = 0; done < count1; done++) {
      if (stepRight(editor)) continue;
      const { line } = window.cursor;
      const hasLastChar = operator !== undefined && buffer.line(line) !== '';
      if (line >= buffer.lineCount || !wraps(typed)) {
        if (done === 0 && !operator) return FAILED;
        inclusive ||= hasLastChar;
        break;
      }
      inclusive = hasLastChar && !inclusive;
      if (!inclusive) window.moveTo({ line: line + 1, col: 0 });
    }
    return inclusive ? { span: 'inclusive' } : MOVED;
  },
});

export const toLineEnd = motion({
  keys: ['$', '<End>', '<S-End>'],
  summary: 'To the end of the line, [count] - 1 lines down.',
  span: 'inclusive',
  opensFolds: 'hor',
  move({ editor, count1, operator }) {
    const { window } = editor;
    const isPastEnd = isVirtual(editor) && window.cursor.col >= window.buffer.line(window.cursor.line).length;
    if (!isPastEnd || !operator) window.wantedColumn = MAX_COL;
    return moveVertically(editor, count1 - 1) ? MOVED : FAILED;
  },
});

function toColumn(editor: Editor, column: number): MotionResult {
  moveToColumn(editor, column);
  editor.window.wantedColumn = column;
  return MOVED;
}

export const horizontalMotions: readonly Motion[] = [
  left,
  right,
  toLineEnd,
  motion({
    keys: ['0'],
    summary: 'To column 1.',
    span: 'exclusive',
    opensFolds: 'hor',
    move: ({ editor }) => ({ line: editor.window.cursor.line, col: 0 }),
  }),
  motion({
    keys: ['<Home>', '<S-Home>'],
    summary: 'To the first column, which vertical moves then keep.',
    span: 'exclusive',
    move: ({ editor }) => toColumn(editor, 0),
  }),
  motion({
    keys: ['^'],
    summary: 'To where the indent ends.',
    span: 'exclusive',
    opensFolds: 'hor',
    move: ({ editor: { window, buffer } }) => ({
      line: window.cursor.line,
      col: firstNonBlank(buffer.line(window.cursor.line)),
    }),
  }),
  motion({
    keys: ['g_'],
    summary: 'To where the text ends, short of trailing blanks, [count] - 1 lines down.',
    span: 'inclusive',
    move({ editor, count1 }) {
      const { window } = editor;
      const line = lineAway(editor, window.cursor.line, count1 - 1);
      window.wantedColumn = MAX_COL;
      if (line === undefined) return FAILED;
      window.moveTo({ line, col: lastCharStart(trimBlanksEnd(window.buffer.line(line))) });
      coverLastChar(editor);
      return MOVED;
    },
  }),
  motion({
    keys: ['|'],
    summary: 'To screen column [count] of the line.',
    span: 'exclusive',
    move: ({ editor, count1 }) => toColumn(editor, count1 - 1),
  }),
];
