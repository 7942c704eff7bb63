// The menu of Insert mode completion.
import { type Bytes, toUnicode } from '../../text/bytes';
import { trimBlanksEnd } from '../../text/ascii';
import { charAtColumn, displayWidth } from '../../text/columns';
import { clamp } from '../../text/position';
import { printable } from '../../text/printable';
import type { Canvas } from '../canvas';

const DEFAULT_HEIGHT = 10;
const LONGEST_CELL = 60;

const cell = (text: Bytes = ''): Bytes => printable(text.slice(0, LONGEST_CELL));

/** A row of at most `most` cells, with a mark if text is lost. 0 is no limit. */
function cutTo(row: Bytes, most: number): Bytes {
  if (most <= 0 || displayWidth(row) <= most) return row;
  const isLost = displayWidth(trimBlanksEnd(row)) > most;
  const kept = row.slice(0, charAtColumn(row, most - Number(isLost), 8).col);
  return isLost ? `${kept}${' '.repeat(most - 1 - displayWidth(kept))}>` : kept;
}

export function paintMenu(canvas: Canvas): void {
  const { editor, isCurrent } = canvas;
  const { menu } = editor.completion;
  if (!menu || !isCurrent || menu.items.length === 0) return;
  const height = Math.min(editor.options.pumheight || DEFAULT_HEIGHT, menu.items.length);
  const first = clamp(menu.selected - (height >> 1), 0, menu.items.length - height);
  const order = editor.options.completeitemalign.split(',') as ('abbr' | 'kind' | 'menu')[];
  const table = menu.items
    .slice(first, first + height)
    .map((item) => order.map((part) => cell(part === 'abbr' ? item.abbr || item.word : item[part])));
  const widths = order.map((_, column) => Math.max(...table.map((cells) => displayWidth(cells[column]))));
  const rows = table
    .map((cells) =>
      cells
        .flatMap((text, column) => (widths[column] > 0 ? text + ' '.repeat(widths[column] - displayWidth(text)) : []))
        .join('  '),
    )
    .map((row) => toUnicode(cutTo(row, editor.options.pummaxwidth)));
  canvas.paintList(rows, menu.start, menu.selected < 0 ? undefined : menu.selected - first);
}
