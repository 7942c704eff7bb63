import { moveToColumn } from '../../../navigation/cursor/cursor';
import { autoFormat } from '../../../editing/format/auto-format';
import { Walker } from '../../../navigation/motions/walker';
import { put, putRegister } from '../../../editing/operators/put';
import type { PutOptions } from '../../../editing/operators/put-options';
import { defaultRegister, requireRegister } from '../../../editing/registers/registers';
import type { Editor } from '../../../editor/editor';
import type { Window } from '../../../editor/windows/window';
import type { RegisterKind } from '../../../editor/modes/registers';
import { parseKeys } from '../../../text/keys';
import { MAX_COL } from '../../../text/position';
import { type NormalCommand, normalCommand, type Typed } from '../grammar/command';
import { operateOnArea } from '../grammar/operate';
import { deleteOperator } from './operators';

/** The put text becomes the last Visual area. */
function markPutText({ buffer, options }: Editor): void {
  const { changeStart, changeEnd } = buffer.marks;
  if (!changeStart || !changeEnd) return;
  const end = new Walker(buffer, changeEnd);
  if (options.selection === 'exclusive') end.forward();
  buffer.marks.set('<', changeStart);
  buffer.marks.set('>', end.position);
}

/** Where the text goes once the area is deleted, which may have left the cursor before the gap. */
function placeOfGap(window: Window, kind: RegisterKind): PutOptions {
  const { buffer } = window;
  const gap = buffer.marks.changeStart ?? window.cursor;
  if (kind === 'line') return { asLines: true, before: window.cursor.line >= gap.line };
  const downTo = Math.max(buffer.marks.get('<')!.line, buffer.marks.get('>')!.line);
  return { splitsLine: kind === 'char', before: window.cursor.col >= gap.col, downTo };
}

function putOverArea(typed: Typed, options: PutOptions): void {
  const { editor, keys } = typed;
  const { buffer, window } = editor;
  const name = typed.register ?? defaultRegister(editor);
  const { kind } = editor.mode.visual!;
  const areaEnd = window.cursor;
  const register = requireRegister(editor, name);
  if (name === '.')
    return editor.typeahead.stuff(`${keys === 'P' ? '"_' : ''}c${register!.lines[0].repeat(typed.count1)}\x1b`);
  editor.messages.withSilence(() =>
    operateOnArea(deleteOperator, { ...typed, keys: 'd', register: keys === 'P' ? '_' : undefined }),
  );
  const wasEmptied = buffer.isEmpty;
  let place = placeOfGap(editor.window, kind);
  if (kind === 'block' && register?.kind === 'line' && !options.before) {
    window.cursor = areaEnd;
    place = { before: false };
  }
  editor.messages.attempt(() => putRegister(editor, register, name, { ...options, ...place, ignoresFolds: true }));
  markPutText(editor);
  const last = buffer.lineCount;
  if (!wasEmptied || buffer.line(last) !== '') return;
  const { jumps } = window;
  const { previousContext } = jumps;
  buffer.deleteLines({ first: last, last });
  // That line was never part of the text, so its going unsets no mark.
  if (previousContext && !jumps.previousContext) jumps.setPreviousContext(buffer, previousContext);
  buffer.noteChange({ line: buffer.lineCount + 1, col: 0 });
  if (window.cursor.line > buffer.lineCount) moveToColumn(editor, MAX_COL, buffer.lineCount);
}

const putter = (keys: string[], summary: string, options: PutOptions): NormalCommand =>
  normalCommand({
    keys,
    summary,
    run(typed) {
      const { editor, register, count, count1 } = typed;
      editor.repeat.start({ register, count, keys: parseKeys(typed.keys) });
      if (editor.mode.visual) putOverArea(typed, { ...options, count: count1 });
      else editor.messages.attempt(() => put(editor, register, { ...options, count: count1 }));
      autoFormat(editor);
    },
  });

export const putCommands: readonly NormalCommand[] = [
  putter(['p'], 'Put a register after the cursor, [count] times, or in place of the area.', {}),
  putter(
    ['P'],
    'Paste [count] copies of a register ahead of the cursor, or in place of the area, which no register takes.',
    {
      before: true,
    },
  ),
  putter(['gp'], 'As `p`, and leave the cursor after the new text.', { cursor: 'after' }),
  putter(['gP'], 'As `P`, and leave the cursor after the new text.', { before: true, cursor: 'after' }),
  putter([']p'], "As `p`, with the indent of the cursor's line.", { fixesIndent: true }),
  putter(['[p', '[P', ']P'], "As `P`, with the indent of the cursor's line.", { before: true, fixesIndent: true }),
  putter(['zp'], 'As `p`, without padding the lines of a block.', { unpadded: true }),
  putter(['zP'], 'As `P`, without padding the lines of a block.', { before: true, unpadded: true }),
];
