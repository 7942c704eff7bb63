// Text that a script has put in the buffer while it waits for a key, such as jump labels. It is drawn over the document.
import { splitChars } from '../../text/utf8';
import { toUnicode } from '../../text/bytes';
import type { Canvas } from '../canvas';
import { runsOf } from './highlights';

export function paintHeld(canvas: Canvas): void {
  const runs = canvas.held.length > 0 ? runsOf(canvas) : [];
  const label = { foreground: canvas.theme.colours.error, bold: true };
  for (const { start, end, lines } of canvas.held) {
    const shift = canvas.held
      .filter((other) => other.start.line === start.line && other.start.col < start.col)
      .reduce((sum, other) => sum + other.lines[0].length - (other.end.col - other.start.col), 0);
    const whole = [canvas.text.get(start.line).slice(start.col, end.col), lines[0]];
    const [oldChars, newChars] = whole.map(splitChars);
    const [old, now] = oldChars.length === newChars.length ? [oldChars, newChars] : whole.map((text) => [text]);
    let { col } = start;
    old.forEach((piece, index) => {
      const [from, to] = [col, (col += piece.length)].map((at) => ({ line: start.line, col: at }));
      const newCol = start.col + shift + now.slice(0, index).join('').length;
      if (piece === now[index]) return;
      canvas.paint({ hidden: true }, from, to);
      const style = runs.find((run) => run.line === start.line && run.start <= newCol && newCol < run.end)?.style;
      canvas.paint({ inserted: { ...(style ?? label), text: toUnicode(now[index]) } }, from);
    });
  }
}
