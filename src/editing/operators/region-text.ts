// The text that a region covers. Cells of a char that it only partly covers, and virtual cells, become spaces.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Register } from '../../editor/modes/registers';
import { trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { nextCharStart } from '../../text/utf8';
import { columnsAt } from '../../navigation/cursor/cursor';
import { endByte, linesOf, type Region } from '../../navigation/cursor/region';
import { sliceBlock, spaces } from './block';

function blockLine(window: Window, region: Region, line: number, trimsEnd: boolean): Bytes {
  const { text, start, end, head, tail, shortOfLeft, shortOfRight } = sliceBlock(window, region, line);
  const inner = text.slice(start, end);
  if (trimsEnd) return spaces(head.inside) + trimBlanksEnd(inner);
  if (shortOfLeft > 0) return spaces(region.right - region.left + 1);
  return spaces(head.inside) + inner + spaces(tail.inside + (region.isVirtual ? shortOfRight : 0));
}

/** What a 'char' region takes of one line: whole chars from `start` up to `end`, and cells before and after them. */
interface LinePart {
  readonly start: number;
  readonly end: number;
  readonly cellsBefore: number;
  readonly cellsAfter: number;
  /** All of it lies within one char, or past the end of the line. */
  readonly isWithinChar: boolean;
}

export function linePart(editor: Editor, region: Region, line: number): LinePart {
  const text = editor.buffer.line(line);
  const isFirst = line === region.start.line;
  const isLast = line === region.end.line;
  let start = isFirst ? region.start.col : 0;
  let end = isLast ? endByte(editor.buffer, region) : text.length;
  let cellsBefore = 0;
  let cellsAfter = 0;
  let isWithinChar = false;
  const startOffset = region.start.offset ?? 0;
  if (region.isVirtual && isFirst && startOffset > 0) {
    const [first, last] = columnsAt(editor, region.start, false);
    if (last > first) {
      cellsBefore = Math.max(last - first + 1 - startOffset, 0);
      start = nextCharStart(text, start);
    }
  }
  if (region.isVirtual && isLast) {
    const { col, offset = 0 } = region.end;
    const [first, last] = columnsAt(editor, region.end, false);
    if (col >= text.length || (first + offset < last && text.charCodeAt(col) < 0x80)) {
      const cells = offset + Number(region.inclusive);
      isWithinChar = isFirst && region.start.col === col;
      if (isWithinChar) cellsBefore = cells - startOffset;
      else cellsAfter = cells;
      end = col;
    }
  }
  return { start, end: Math.max(start, end), cellsBefore, cellsAfter, isWithinChar };
}

function charLine(editor: Editor, region: Region, line: number): Bytes {
  const text = editor.buffer.line(line);
  if (line !== region.start.line && line !== region.end.line) return text;
  const { start, end, cellsBefore, cellsAfter } = linePart(editor, region, line);
  return spaces(cellsBefore) + text.slice(start, end) + spaces(cellsAfter);
}

/** With `trimsEnd`, a block's lines lose their trailing blanks, as for `zy`. */
export function regionText(editor: Editor, region: Region, trimsEnd = false): Register {
  const { kind } = region;
  if (kind === 'line') return { lines: editor.buffer.lines(linesOf(region)), kind, width: 0 };
  if (kind === 'char' && region.start.line === region.end.line && !region.isVirtual) {
    const text = editor.buffer.line(region.start.line).slice(region.start.col, endByte(editor.buffer, region));
    return { lines: [text], kind, width: 0 };
  }
  const lines: Bytes[] = [];
  for (let line = region.start.line; line <= region.end.line; line++) {
    lines.push(kind === 'block' ? blockLine(editor.window, region, line, trimsEnd) : charLine(editor, region, line));
  }
  if (kind === 'char') return { lines, kind, width: 0 };
  const width = region.right - region.left + 1;
  return { lines, kind, width: region.toLineEnds && width > 1 ? width - 1 : width };
}
