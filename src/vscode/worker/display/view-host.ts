// The engine's questions about the real screen. Each is a round trip, so short lines, which can't wrap, never ask.
import { lineAfter, lineBefore } from '../../../editing/view/lines';
import type { RowMotion, ViewHost } from '../../../editor/view';
import type { Window } from '../../../editor/window';
import type { Position } from '../../../text/position';
import { previousCharStart } from '../../../text/utf8';
import { insideBuffer } from '../selections';
import type { Session } from '../session';

const SURELY_ONE_ROW = 25;

function mayWrap(window: Window, motion: RowMotion, count: number): boolean {
  const { buffer, cursor, options } = window;
  const isVertical = motion === 'down' || motion === 'up';
  if (isVertical && !options.wrap) return false;
  const other =
    motion === 'down'
      ? lineAfter(window, cursor.line)
      : motion === 'up'
        ? lineBefore(window, cursor.line)
        : cursor.line;
  return count > 1 || [cursor.line, other].some((line) => buffer.line(line).length > SURELY_ONE_ROW);
}

export function createViewHost(session: Session, window: Window): ViewHost {
  const { link, bindings, screen, editor } = session;
  const shownPane = () => (window === editor.window && session.panes.current ? screen.showText() : undefined);
  return {
    move(motion, count): Position | undefined {
      const pane = mayWrap(window, motion, count) ? shownPane() : undefined;
      const mirror = pane && bindings.of(pane.buffer)?.mirror;
      const point = mirror && link.call('moveOnScreen', pane.editor!.id, mirror.toPoint(window.cursor), motion, count);
      if (!point) return undefined;
      pane.sentSelections = '';
      const { line, col } = insideBuffer(window.buffer, mirror.toPosition(point));
      // The end of a row is past its last char.
      return { line, col: motion === 'end' ? previousCharStart(window.buffer.line(line), col) : col };
    },
    scrollSideways: (columns) => link.send('scrollSideways', columns),
    foldRanges() {
      const pane = shownPane();
      return pane
        ? link.call('foldRanges', pane.editor!.id).map(([first, last]) => ({ first: first + 1, last: last + 1 }))
        : [];
    },
  };
}
