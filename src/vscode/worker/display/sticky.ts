import type { WindowView } from '../../../face';
import { skipBlanks } from '../../../text/ascii';
import { columnOf } from '../../../text/columns';

const LOOK_BACK = 300;

/** How many less indented lines enclose one: about as many as sticky scroll shows over it, up to `most`. */
export function stickyLinesOver(view: WindowView, line: number, most: number): number {
  let [depth, least] = [-1, Infinity];
  for (let at = line; at > 0 && at > line - LOOK_BACK && least > 0 && depth < most; at--) {
    const text = view.line(at);
    const end = skipBlanks(text);
    const indent = end < text.length ? columnOf(text, end, view.tabStops) : Infinity;
    if (indent < least) [depth, least] = [depth + 1, indent];
  }
  return Math.max(depth, 0);
}

/** How many lines from `top` on are behind sticky scroll. */
export function linesBehindSticky(view: WindowView, top: number, most: number): number {
  const { lineCount } = view;
  let count = 0;
  while (top > 1 && top + count < lineCount && stickyLinesOver(view, top + count, most) > count) count++;
  return count;
}
