// Where the cursor was in a buffer, for when a window comes back to it.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Window } from '../../editor/windows/window';
import type { Position } from '../../text/position';
import { rememberWindowState } from '../options/copy';

/** Each window has its own entry; this many of the latest are kept. */
const MAX_ENTRIES = 32;

export function rememberPosition(
  { file: { lastCursors }, marks }: TextBuffer,
  window: Window,
  position: Position,
): void {
  for (const id of [window.id, lastCursors.size >= MAX_ENTRIES ? lastCursors.keys().next().value : undefined]) {
    const mark = id === undefined ? undefined : lastCursors.get(id);
    if (mark) marks.release(mark);
    lastCursors.delete(id!);
  }
  lastCursors.set(window.id, marks.track(position, 'above'));
}

export function forgetPositions({ file: { lastCursors }, marks }: TextBuffer): void {
  for (const mark of lastCursors.values()) marks.release(mark);
  lastCursors.clear();
}

/** Notes the cursor, options and folds that a window has in its buffer. */
export function rememberWindow(window: Window): void {
  rememberPosition(window.buffer, window, window.cursor);
  rememberWindowState(window);
}

/** Where this window, or else any, last had its cursor in the buffer. */
export function rememberedPosition({ file: { lastCursors } }: TextBuffer, window: Window): Position | undefined {
  return (lastCursors.get(window.id) ?? [...lastCursors.values()].at(-1))?.position;
}
