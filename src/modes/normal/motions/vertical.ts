// Motions to other lines (:help up-down-motions).
import {
  clampCursor,
  lineAway,
  moveToColumn,
  moveToFirstNonBlank,
  moveToLine,
  moveVertically,
} from '../../../navigation/cursor/cursor';
import { noteJump } from '../../../navigation/cursor/jumps';
import { openEntryAtCursor } from '../../../workspace/quickfix/jump';
import type { Editor } from '../../../editor/editor';
import { MAX_COL } from '../../../text/position';
import { FAILED, type Motion, motion, type MotionResult, MOVED } from '../grammar/command';
import { overLines } from '../grammar/operate';

function toLineStart(editor: Editor, count: number): MotionResult {
  const line = lineAway(editor, editor.window.cursor.line, count);
  if (line === undefined) return FAILED;
  moveToFirstNonBlank(editor.window, line);
  return MOVED;
}

function jumpToLine(editor: Editor, line: number): MotionResult {
  noteJump(editor);
  moveToLine(editor, line);
  return MOVED;
}

/** Line breaks count as 'fileformat' writes them. Past the last byte it goes to the end. */
function jumpToByte(editor: Editor, byte: number): MotionResult {
  const { buffer, window } = editor;
  const breakLength = buffer.options.fileformat === 'dos' ? 2 : 1;
  let line = 1;
  let col = byte - 1;
  while (line < buffer.lineCount && col >= buffer.line(line).length + breakLength)
    col -= buffer.line(line++).length + breakLength;
  noteJump(editor);
  window.moveTo({ line, col: Math.min(col, buffer.line(line).length) });
  if (col >= buffer.line(line).length + breakLength) moveToColumn(editor, (window.wantedColumn = MAX_COL));
  clampCursor(editor);
  return MOVED;
}

export const down = motion({
  keys: ['j', '<Down>', '<C-J>', '<C-N>'],
  summary: '[count] lines down.',
  span: 'linewise',
  move: ({ editor, count1 }) => (moveVertically(editor, count1) ? MOVED : FAILED),
});

export const verticalMotions: readonly Motion[] = [
  down,
  overLines,
  motion({
    keys: ['k', '<Up>', '<C-P>'],
    summary: '[count] lines up.',
    span: 'linewise',
    move: ({ editor, count1 }) => (moveVertically(editor, -count1) ? MOVED : FAILED),
  }),
  motion({
    keys: ['+'],
    summary: 'To the first non-blank, [count] lines down.',
    span: 'linewise',
    move: ({ editor, count1 }) => toLineStart(editor, count1),
  }),
  motion({
    keys: ['<CR>'],
    summary: 'As `+`. In a quickfix window it goes to the entry, and in the command-line window it runs the line.',
    span: 'linewise',
    move({ editor, count1, operator }) {
      const commandWindow = editor.commandLine.window;
      if (commandWindow && !operator) commandWindow.result = 'execute';
      else if (editor.buffer.options.buftype !== 'quickfix' || operator) return toLineStart(editor, count1);
      else openEntryAtCursor(editor);
      return MOVED;
    },
  }),
  motion({
    keys: ['-'],
    summary: 'To the first non-blank, [count] lines up.',
    span: 'linewise',
    move: ({ editor, count1 }) => toLineStart(editor, -count1),
  }),
  motion({
    keys: ['G'],
    summary: 'To line [count], or the last line.',
    span: 'linewise',
    opensFolds: 'jump',
    move: ({ editor, count }) => jumpToLine(editor, count || editor.buffer.lineCount),
  }),
  motion({
    keys: ['gg', '<C-Home>'],
    summary: 'To line [count], or the first line.',
    span: 'linewise',
    opensFolds: 'jump',
    move: ({ editor, count1 }) => jumpToLine(editor, count1),
  }),
  motion({
    keys: ['<C-End>'],
    summary: 'To the end of line [count], or of the last line.',
    span: 'inclusive',
    opensFolds: 'hor',
    move({ editor, count }) {
      jumpToLine(editor, count || editor.buffer.lineCount);
      moveToColumn(editor, (editor.window.wantedColumn = MAX_COL));
      return MOVED;
    },
  }),
  motion({
    keys: ['go'],
    summary: 'To byte [count] of the buffer.',
    span: 'exclusive',
    move: ({ editor, count1 }) => jumpToByte(editor, count1),
  }),
];
