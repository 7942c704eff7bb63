// Wrapping the line while it is typed.
import type { Editor } from '../../editor/editor';
import { isBlank } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { wrapLine } from '../format/wrap';
import { formatByExpression, formatFlags, textWidth } from '../format/options';
import { cursorLine, typingColumn } from '../typing/characters';

/** The width at which typing `char` wraps the line, or 0 if it doesn't. */
export function wrapWidthFor(editor: Editor, char: Bytes): number {
  const width = textWidth(editor.window);
  if (width === 0 || isBlank(char.charCodeAt(0))) return 0;
  const { insert, window } = editor;
  if (editor.mode.current === 'replace' && window.cursor.col < cursorLine(editor.window).length) return 0;
  if (window.cursor.line === insert.start.line) {
    const flags = formatFlags(editor);
    if (flags.includes('l') && insert.run.startWidth > width) return 0;
    if (flags.includes('b') && insert.run.firstBlankColumn > width) return 0;
  }
  return typingColumn(editor) + displayWidth(char) > width ? width : 0;
}

/** Wraps the line if `char`, which is about to go in at the cursor, doesn't fit. */
export function wrapBefore(editor: Editor, char: Bytes): void {
  const width = wrapWidthFor(editor, char);
  if (width === 0) return;
  if (editor.buffer.options.formatexpr !== '' && formatByExpression(editor, editor.window.cursor.line, 1, char)) return;
  wrapLine(editor, { width, typed: char });
}
