import type { Window } from '../../../editor/windows/window';
import { skipBlanks } from '../../../text/ascii';
import { columnOf } from '../../../text/columns';

const LOOK_BACK = 300;

/** How many less indented lines enclose one: about as many as sticky scroll shows over it, up to `most`. */
export function stickyLinesOver({ buffer }: Window, line: number, most: number): number {
  let [depth, least] = [-1, Infinity];
  for (let at = line; at > 0 && at > line - LOOK_BACK && least > 0 && depth < most; at--) {
    const text = buffer.line(at);
    const end = skipBlanks(text);
    const indent = end < text.length ? columnOf(text, end, buffer.tabStops) : Infinity;
    if (indent < least) [depth, least] = [depth + 1, indent];
  }
  return Math.max(depth, 0);
}

/** How many lines from `top` on are behind sticky scroll. */
export function linesBehindSticky(window: Window, top: number, most: number): number {
  const { lineCount } = window.buffer;
  let count = 0;
  while (top > 1 && top + count < lineCount && stickyLinesOver(window, top + count, most) > count) count++;
  return count;
}
