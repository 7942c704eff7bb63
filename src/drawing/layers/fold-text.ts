// The user's 'foldtext' takes the place of a closed fold's first line. By default the line stays, with its colours.
import { foldText } from '../../display/folds/text';
import { OPTIONS } from '../../options/table';
import { trimBlanksEnd } from '../../text/ascii';
import { toUnicode } from '../../text/bytes';
import { countLines } from '../../text/position';
import type { Canvas } from '../canvas';

export function paintFoldText(canvas: Canvas): void {
  const { editor, window } = canvas;
  if (!window.folds.areActive || window.folds.borrowedAt !== undefined) return;
  const style = canvas.look('Folded');
  for (const line of canvas.unfoldedLines()) {
    const fold = window.folds.closedAt(line);
    if (!fold) continue;
    const [start, end] = [0, window.buffer.line(line).length].map((col) => ({ line, col }));
    if (window.options.foldtext === OPTIONS.foldtext.initial) {
      const text = `${countLines(fold)} ${fold.last > fold.first ? 'lines' : 'line'}`;
      canvas.paint({ inserted: { ...style, text, gap: 3, overlays: true } }, end);
    } else {
      canvas.paint({ hidden: true }, start, end);
      canvas.paint({ inserted: { ...style, text: toUnicode(trimBlanksEnd(foldText(editor, window, fold))) } }, start);
    }
  }
}
