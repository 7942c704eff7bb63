import type { Editor } from '../../editor/editor';
import { endVisual } from '../../navigation/cursor/visual';

/** A Visual area belongs to one buffer, so it ends when the buffer is left. */
export function leaveVisual(editor: Editor): void {
  if (editor.mode.visual) endVisual(editor);
}
