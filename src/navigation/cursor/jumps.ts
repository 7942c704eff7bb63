import type { Editor } from '../../editor/editor';
import type { Position } from '../../text/position';

/** Remembers where a jump starts, in the `''` mark and the jump list. */
export function noteJump(editor: Editor, from: Position = editor.window.cursor): void {
  if (editor.modifiers.keepjumps || editor.locks.jumps.isHeld) return;
  editor.window.jumps.add(editor.buffer, from, editor.options.jumpoptions.includes('stack'));
}
