// The end of location lists: they last as long as a window has them.
import type { Editor } from '../../editor/editor';
import type { QuickfixStack } from '../../editor/windows/quickfix';
import type { Window } from '../../editor/windows/window';
import { releaseBuffer } from '../buffers/unload';

/** Takes a window's location lists from it. Their buffer goes with the last window that has them. */
export function releaseLocationLists(editor: Editor, window: Window): void {
  const stack = window.locationLists;
  window.locationLists = undefined;
  const buffer = stack?.buffer;
  if (!buffer?.exists || buffer.windows.length > 0 || isInUse(editor, stack!)) return;
  releaseBuffer(editor, buffer, undefined, 'wipe');
}

export const isInUse = ({ layout }: Editor, stack: QuickfixStack): boolean =>
  !stack.isLocation || layout.allWindows().some((window) => window.locationLists === stack);
