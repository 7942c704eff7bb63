// Text that a script has put in the buffer while it waits for a key, such as jump labels. It is drawn over the document.
import { splitChars } from '../../../text/utf8';
import { toDocumentLine } from '../../sync/document-text';
import type { Canvas } from './canvas';

export function paintHeld(canvas: Canvas): void {
  for (const { start, end, lines } of canvas.held) {
    const whole = [canvas.text.get(start.line).slice(start.col, end.col), lines[0]];
    const [oldChars, newChars] = whole.map(splitChars);
    const [old, now] = oldChars.length === newChars.length ? [oldChars, newChars] : whole.map((text) => [text]);
    let { col } = start;
    old.forEach((piece, index) => {
      const [from, to] = [col, (col += piece.length)].map((at) => ({ line: start.line, col: at }));
      if (piece === now[index]) return;
      canvas.paint({ hidden: true }, from, to);
      canvas.paint(
        { inserted: { text: toDocumentLine(now[index]), foreground: 'editorError.foreground', bold: true } },
        from,
      );
    });
  }
}
