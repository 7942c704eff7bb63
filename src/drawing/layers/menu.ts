// The menu of Insert mode completion.
import { type Bytes, toUnicode } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { clamp } from '../../text/position';
import { printable } from '../../text/printable';
import type { Canvas } from '../canvas';

const DEFAULT_HEIGHT = 10;
const LONGEST_CELL = 60;

const cell = (text: Bytes = ''): Bytes => printable(text.slice(0, LONGEST_CELL));

export function paintMenu(canvas: Canvas): void {
  const { editor, isCurrent } = canvas;
  const { menu } = editor.completion;
  if (!menu || !isCurrent || menu.items.length === 0) return;
  const height = Math.min(editor.options.pumheight || DEFAULT_HEIGHT, menu.items.length);
  const first = clamp(menu.selected - (height >> 1), 0, menu.items.length - height);
  const table = menu.items
    .slice(first, first + height)
    .map((item) => [item.abbr || item.word, item.kind, item.menu].map(cell));
  const widths = [0, 1, 2].map((column) => Math.max(...table.map((cells) => displayWidth(cells[column]))));
  const rows = table.map((cells) =>
    toUnicode(
      cells
        .flatMap((text, column) => (widths[column] > 0 ? text + ' '.repeat(widths[column] - displayWidth(text)) : []))
        .join('  '),
    ),
  );
  canvas.paintList(rows, menu.start, menu.selected < 0 ? undefined : menu.selected - first);
}
