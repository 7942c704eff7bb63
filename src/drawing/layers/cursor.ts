// The cursor where VS Code's own can't be: on the last character of a Visual area, past the end of a line, and on the
// bracket that 'showmatch' shows.
import { nextCharStart } from '../../text/utf8';
import { shownCursor } from '../../display/view/lines';
import { isInserting } from '../../navigation/cursor/cursor';
import type { Canvas } from '../canvas';

export function paintShownMatch(canvas: Canvas): void {
  const { editor, window, isCurrent, theme } = canvas;
  const at = editor.insert.run.shownMatch;
  if (!at || !isCurrent || !isInserting(editor) || at.line > window.buffer.lineCount) return;
  canvas.paint(theme.cursor, at, { line: at.line, col: nextCharStart(window.buffer.line(at.line), at.col) });
}

export function paintCursor(canvas: Canvas): void {
  const { editor, window, isCurrent, theme } = canvas;
  const cursor = shownCursor(window);
  const { line, col, offset = 0 } = cursor;
  if (!isCurrent || (!editor.mode.visual && offset === 0)) return;
  const text = window.buffer.line(line);
  if (col >= text.length) canvas.paint({ inserted: { ...theme.cursor, text: ' ', gap: offset } }, cursor);
  else canvas.paint(theme.cursor, cursor, { line, col: nextCharStart(text, col) });
}
