// Underlines, in each word of the cursor's line, a letter that one `f` or `F` reaches.
import { isAlphanumeric } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { Plugin } from '../definition/plugin';

/** In bytes on either side of the cursor: further off is off the screen too. */
const REACH = 300;

function hints(text: Bytes, cursor: number, step: 1 | -1): number[] {
  const [seen, found] = [new Set<Bytes>(), [] as number[]];
  // The cursor's own word needs none.
  let isHinted = isAlphanumeric(text.charCodeAt(cursor));
  for (let col = cursor + step; col >= 0 && col < text.length && Math.abs(col - cursor) <= REACH; col += step) {
    if (!isAlphanumeric(text.charCodeAt(col))) isHinted &&= text.charCodeAt(col) >= 0x80;
    else if (!isHinted && !seen.has(text[col])) isHinted = found.push(col) > 0;
    seen.add(text[col]);
  }
  return found;
}

export const quickScope: Plugin = ({ editor, settings }) => {
  if (!settings.quickScope) return undefined;
  return {
    layer(canvas) {
      const { current } = editor.mode;
      if (!canvas.isCurrent || canvas.held.length > 0 || (current !== 'normal' && current !== 'operator')) return;
      const { line, col: cursor } = editor.window.cursor;
      const text = editor.buffer.line(line);
      for (const col of [...hints(text, cursor, -1), ...hints(text, cursor, 1)]) {
        canvas.paint({ underline: true }, { line, col }, { line, col: col + 1 });
      }
    },
  };
};
