import type { Editor } from '../../editor/editor';
import type { Position } from '../../text/position';

/** Remembers where a jump starts, in the `''` mark and the jump list. */
export function noteJump(editor: Editor, from: Position = editor.window.cursor): void {
  if (editor.modifiers.keepjumps || editor.normal.jumpsHeld > 0) return;
  editor.window.jumps.add(editor.buffer, from, editor.options.jumpoptions.includes('stack'));
}

/** Runs a command such as `:global`, whose inner jumps are not remembered. */
export function withoutJumps<Result>({ normal }: Editor, work: () => Result): Result {
  normal.jumpsHeld++;
  try {
    return work();
  } finally {
    normal.jumpsHeld--;
  }
}
