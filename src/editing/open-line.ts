import type { Editor } from '../editor/editor';
import { skipBlanks } from '../text/ascii';

/** For `cc`: empties the cursor's line but for the indent that the options give it, and puts the cursor at its end. */
export function clearLineForChange({ buffer, window }: Editor): void {
  const { line } = window.cursor;
  const text = buffer.line(line);
  const col = buffer.options.autoindent ? skipBlanks(text) : 0;
  buffer.setLine(line, text.slice(0, col), col);
  window.moveTo({ line, col });
}
