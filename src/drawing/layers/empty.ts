import type { Canvas } from '../canvas';

/** A host may invite typing in an empty text, unless something is drawn there. That is only right for a file. */
export function paintEmpty(canvas: Canvas): void {
  const { buffer } = canvas.window;
  const isEmpty = buffer.lineCount === 1 && buffer.line(1) === '';
  if (isEmpty && (buffer.options.buftype !== '' || !buffer.options.modifiable))
    canvas.paint({ inserted: { text: ' ', overlays: true } }, { line: 1, col: 0 });
}
