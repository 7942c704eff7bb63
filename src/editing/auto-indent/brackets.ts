// The bracket searches that 'smartindent' and comment leaders need. They look only at the text.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Position } from '../../text/position';
import { maskLine } from '../c-indent/source';

/** The opening bracket of `pair` that is still unclosed just before `from`. Strings and comments are passed over. */
export function unclosedBefore(buffer: TextBuffer, from: Position, pair: '()' | '{}'): Position | undefined {
  let depth = 0;
  for (let line = from.line; line >= 1; line--) {
    const { code } = maskLine(buffer.line(line));
    for (let col = (line === from.line ? from.col : code.length) - 1; col >= 0; col--) {
      if (code[col] === pair[1]) depth++;
      else if (code[col] === pair[0] && --depth < 0) return { line, col };
    }
  }
  return undefined;
}

/** The line that starts the head whose last char is at `end`: that of the matching `(` if it is a `)`. */
export function headLine(buffer: TextBuffer, end: Position): number {
  return (buffer.line(end.line)[end.col] === ')' ? unclosedBefore(buffer, end, '()') : undefined)?.line ?? end.line;
}

/** The line on which the block comment opens that ends on `line`. */
export function commentStartLine(buffer: TextBuffer, line: number): number | undefined {
  for (let above = line; above >= 1; above--) {
    const text = buffer.line(above);
    if (text.includes('/*')) return above;
    if (above < line && text.includes('*/')) break;
  }
  return undefined;
}
