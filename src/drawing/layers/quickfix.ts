// The quickfix window: the places in colour, and a band on the current entry.
import { isListWindow } from '../../workspace/quickfix/stacks';
import type { Canvas } from '../canvas';

export function paintQuickfix(canvas: Canvas): void {
  const { editor, window } = canvas;
  if (!isListWindow(window)) return;
  const { buffer } = window;
  const current = (window.locationLists ?? editor.quickfix).current?.index;
  for (const line of canvas.unfoldedLines()) {
    const text = buffer.line(line);
    const span = (from: number, to: number) =>
      [
        { line, col: from },
        { line, col: to },
      ] as const;
    if (line === current) canvas.paint({ ...canvas.look('QuickFixLine'), wholeLine: true }, ...span(0, text.length));
    const [place, name] = /^([^|]*)\|[^|]*\|/.exec(text) ?? [];
    // A script's own rules take the place of these colours.
    if (place === undefined || !buffer.syntax.isEmpty) continue;
    canvas.paint(canvas.look('Directory'), ...span(0, name.length));
    canvas.paint(canvas.look('LineNr'), ...span(name.length, place.length));
  }
}
