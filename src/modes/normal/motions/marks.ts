// Setting marks, and going to them and along the jump and change lists.
import { jumpToFile } from '../../../workspace/switching/edit';
import { clampCursor, isVirtual, moveToFirstNonBlank } from '../../../navigation/cursor/cursor';
import { openFoldsFor } from '../../../display/folds/open';
import { noteJump } from '../../../navigation/cursor/jumps';
import { moveInChangeList, nextMark, type Place, requireMark, setMark } from '../../../navigation/marks/marks';
import type { Editor } from '../../../editor/editor';
import { vimError } from '../../../text/errors';
import type { Position } from '../../../text/position';
import { FAILED, type KeyEntry, type Motion, motion, MOVED, normalCommand } from '../grammar/command';

function placeCursor(editor: Editor, position: Position, exact: boolean): void {
  editor.window.moveTo(isVirtual(editor) ? position : { line: position.line, col: position.col });
  clampCursor(editor);
  if (!exact) moveToFirstNonBlank(editor.window);
}

function goTo(editor: Editor, { buffer, position }: Place, exact: boolean): void {
  if (buffer !== editor.buffer) jumpToFile(editor, { buffer, line: position.line });
  if (buffer === editor.buffer) placeCursor(editor, position, exact);
}

const toMark = (keys: string, summary: string): Motion =>
  motion({
    keys: [keys],
    summary,
    argument: 'key',
    span: keys.endsWith('`') ? 'exclusive' : 'linewise',
    usesRegisterOne: keys === '`',
    opensFolds: 'mark',
    move({ editor, argument, operator }) {
      editor.window.wantedColumn = undefined;
      const place = requireMark(editor, argument);
      if (place.buffer !== editor.buffer && operator) throw vimError('E20');
      if (place.buffer === editor.buffer && keys[0] !== 'g') noteJump(editor);
      goTo(editor, place, keys.endsWith('`'));
      return MOVED;
    },
  });

const toNearMark = (keys: string, summary: string): Motion =>
  motion({
    keys: [keys],
    summary,
    span: keys[1] === '`' ? 'exclusive' : 'linewise',
    move({ editor, count1 }) {
      let at = editor.window.cursor;
      for (
        let left = count1, next;
        left > 0 && (next = nextMark(editor.buffer, at, keys[0] === ']', keys[1] === '`'));
        left--
      )
        at = next;
      noteJump(editor);
      placeCursor(editor, at, keys[1] === '`');
      return MOVED;
    },
  });

function moveInJumpList(editor: Editor, count: number): typeof FAILED | void {
  const { jumps } = editor.window;
  jumps.tidy();
  if (jumps.index + count < 0 || jumps.index + count >= jumps.entries.length) return FAILED;
  // The first step back remembers where it started, for CTRL-I.
  if (jumps.index === jumps.entries.length) {
    noteJump(editor);
    if (--jumps.index + count < 0) return FAILED;
  }
  const index = (jumps.index += count);
  const { buffer, position } = jumps.entries[index];
  if (buffer === editor.buffer && position!.line > buffer.lineCount) throw vimError('E19');
  editor.locks.jumps.during(() => goTo(editor, { buffer, position: position! }, true));
  openFoldsFor(editor, 'mark');
}

function moveAlongChanges(editor: Editor, count: number): void {
  const position = moveInChangeList(editor.window, count);
  if (position.line > editor.buffer.lineCount) throw vimError('E19');
  placeCursor(editor, position, true);
  openFoldsFor(editor, 'mark');
}

export const markMotions: readonly KeyEntry[] = [
  normalCommand({
    keys: ['m'],
    summary: 'Set mark {char} at the cursor.',
    argument: 'key',
    run({ editor, argument }) {
      editor.cursors.splitMark(argument);
      return setMark(editor, argument) ? undefined : FAILED;
    },
  }),
  toMark('`', 'To mark {char}.'),
  toMark("'", 'To the line of mark {char}, past its indent.'),
  toMark('g`', 'To mark {char}, without a jump.'),
  toMark("g'", 'To the line of mark {char}, without a jump.'),
  toNearMark(']`', 'To the [count]th next lowercase mark.'),
  toNearMark('[`', 'To the [count]th previous lowercase mark.'),
  toNearMark("]'", 'To the [count]th next line with a lowercase mark.'),
  toNearMark("['", 'To the [count]th previous line with a lowercase mark.'),
  normalCommand({
    keys: ['<C-O>'],
    summary: 'Go [count] jumps back. In Select mode, run one command in Visual mode.',
    run({ editor, count1 }) {
      const { visual } = editor.mode;
      if (!visual?.select) return visual ? FAILED : moveInJumpList(editor, -count1);
      visual.select = false;
      editor.mode.toSelect.afterNextCommand();
    },
  }),
  normalCommand({
    keys: ['<Tab>'],
    summary: 'Go [count] jumps forward.',
    modes: ['normal'],
    run: ({ editor, count1 }) => moveInJumpList(editor, count1),
  }),
  normalCommand({
    keys: ['g;'],
    atCursors: 'first',
    summary: 'Go to the place of the [count]th older change.',
    modes: ['normal'],
    run: ({ editor, count1 }) => moveAlongChanges(editor, -count1),
  }),
  normalCommand({
    keys: ['g,'],
    atCursors: 'first',
    summary: 'Go to the place of the [count]th newer change.',
    modes: ['normal'],
    run: ({ editor, count1 }) => moveAlongChanges(editor, count1),
  }),
];
