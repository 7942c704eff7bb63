// The cursor where VS Code's own can't be: on the last character of a Visual area, and past the end of a line.
import { nextCharStart } from '../../text/utf8';
import { shownCursor } from '../../display/view/lines';
import type { Canvas } from '../canvas';

export function paintCursor(canvas: Canvas): void {
  const { editor, window, isCurrent, theme } = canvas;
  const cursor = shownCursor(window);
  const { line, col, offset = 0 } = cursor;
  if (!isCurrent || (!editor.mode.visual && offset === 0)) return;
  const text = window.buffer.line(line);
  if (col >= text.length) canvas.paint({ inserted: { ...theme.cursor, text: ' ', gap: offset } }, cursor);
  else canvas.paint(theme.cursor, cursor, { line, col: nextCharStart(text, col) });
}
