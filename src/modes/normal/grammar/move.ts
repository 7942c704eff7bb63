// Running a motion or a text object.
import { clampCursor } from '../../../navigation/cursor/cursor';
import { openFoldsFor } from '../../../display/folds/open';
import { noteJump } from '../../../navigation/cursor/jumps';
import { CANCELLED, FAILED, type Motion, type Moved, MOVED, type TextObject, type Typed } from './command';

type Outcome = Moved | typeof FAILED | typeof CANCELLED;

export function runMotion(motion: Motion, typed: Typed): Outcome {
  const { editor } = typed;
  const result = motion.move(typed);
  if (result === FAILED || result === CANCELLED) return result;
  const isPosition = 'line' in result;
  if (isPosition) {
    if (motion.jump) noteJump(editor);
    editor.window.moveTo(result);
  }
  if (motion.opensFolds && !typed.operator) openFoldsFor(editor, motion.opensFolds);
  return isPosition ? MOVED : result;
}

export function runTextObject(object: TextObject, typed: Typed): Outcome {
  const { editor } = typed;
  const result = object.select(typed);
  const { line, col } = editor.window.cursor;
  const isOnBreak = col > 0 && col >= editor.buffer.line(line).length;
  if (isOnBreak && (!editor.mode.visual || editor.options.selection === 'old')) {
    editor.window.cursor = { line, col: editor.buffer.line(line).length - 1 };
    clampCursor(editor);
  }
  editor.window.wantedColumn = undefined;
  return result;
}
