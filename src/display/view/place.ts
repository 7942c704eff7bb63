// The top lines that put the cursor at the top, in the middle or at the bottom of its window.
import type { Window } from '../../editor/windows/window';
import { foldStart, heightOf, lineAfter, lineBefore, rowsBetween, topEndingAt } from './lines';

/** With `fills`, the rows below the end of the buffer count as lines, so that the cursor is truly in the middle. */
export function topForMiddle(window: Window, { fills = false, leansDown = false } = {}): number {
  const { height, buffer } = window;
  let top = foldStart(window, window.cursor.line);
  let next = lineAfter(window, top);
  let used = heightOf(window, top);
  let [above, below] = [0, 0];
  while (top > 1) {
    if (leansDown ? below < above : below <= above) {
      const exists = next <= buffer.lineCount;
      const rows = exists ? heightOf(window, next) : 1;
      if (exists || fills) used += rows;
      if (used > height) break;
      below += rows;
      if (exists) next = lineAfter(window, next);
    } else {
      const rows = heightOf(window, top - 1);
      if ((used += rows) > height) break;
      above += rows;
      top = lineBefore(window, top);
    }
  }
  return top;
}

/** Leaves 'scrolloff' rows above the cursor, or centres it if there isn't room for as many below. */
export function topForTop(window: Window): number {
  const { height, buffer, options } = window;
  let top = foldStart(window, window.cursor.line);
  let next = lineAfter(window, top);
  let used = heightOf(window, top);
  for (let context = 0; context < options.scrolloff && top > 1; top = lineBefore(window, top)) {
    const rows = heightOf(window, top - 1);
    context += rows;
    used += rows + (next < buffer.lineCount ? heightOf(window, next) : 0);
    if (used > height) return topForMiddle(window);
    next = lineAfter(window, next);
  }
  return top;
}

/** The last of the lines below the cursor that 'scrolloff' keeps in view. */
export function lastContextLine(window: Window): number {
  let line = foldStart(window, window.cursor.line);
  const wanted = Math.min(window.options.scrolloff, window.height);
  for (let rows = 0; rows < wanted && lineAfter(window, line) <= window.buffer.lineCount;) {
    line = lineAfter(window, line);
    rows += heightOf(window, line);
  }
  return line;
}

/** Leaves 'scrolloff' rows below the cursor, or centres it if there isn't room for as many above. */
export function topForBottom(window: Window): number {
  const top = topEndingAt(window, lastContextLine(window));
  const { scrolloff } = window.options;
  const hasRoom = top === 1 || rowsBetween(window, top, foldStart(window, window.cursor.line), scrolloff) >= scrolloff;
  return hasRoom && top <= window.cursor.line
    ? top
    : topForMiddle(window, { leansDown: 2 * scrolloff <= window.height });
}
