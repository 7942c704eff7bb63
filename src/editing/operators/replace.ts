// `r` in Visual mode.
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { checkInterrupt } from '../../text/interrupt';
import type { Position } from '../../text/position';
import { countChars, lastCharStart } from '../../text/utf8';
import { clampCursor, columnsAt } from '../../navigation/cursor/cursor';
import { charBefore, linesOf, markChange, markedEnd, type Region } from '../../navigation/cursor/region';
import { sliceBlock, sliceLine, spaces } from './block';
import { bytesCovered } from './case';

/** Returns the number of the last line, which grows when lines are broken. */
function replaceBlock(editor: Editor, region: Region, char: Bytes, breaksLines: boolean): number {
  const { buffer } = editor;
  const width = char.charCodeAt(0) >= 0x80 ? displayWidth(char) : 1;
  let last = region.end.line;
  for (let line = region.start.line; line <= last; line++) {
    checkInterrupt(editor.host.interrupt);
    const { text, outerStart, outerEnd, head, tail, shortOfLeft, shortOfRight } = sliceBlock(
      editor.window,
      region,
      line,
    );
    const fillsVirtual = region.isVirtual && !region.toLineEnds;
    if (outerStart === outerEnd && !fillsVirtual) continue;
    const cells = region.right - region.left + 1 - (fillsVirtual ? 0 : shortOfRight);
    const before = text.slice(0, outerStart) + spaces(head.outside + shortOfLeft);
    if (breaksLines) {
      buffer.replaceLines(line++, 1, [before, text.slice(outerEnd)]);
      last++;
    } else {
      const gap = shortOfRight > 0 ? 0 : tail.outside + (cells % width);
      buffer.setLine(line, before + char.repeat(Math.floor(cells / width)) + spaces(gap) + text.slice(outerEnd));
    }
  }
  return last;
}

/** With 'virtualedit', each cell of a tab is replaced, and so are cells past the end of the last line. */
function replaceVirtual(editor: Editor, region: Region, line: number, char: Bytes): void {
  const { buffer } = editor;
  const isChars = region.kind === 'char';
  const text = buffer.line(line);
  const left = isChars && line === region.start.line ? columnsAt(editor, region.start, true)[0] : 0;
  const lineEnd = Math.max(displayWidth(text, buffer.tabStops) - 1, line === region.end.line ? 0 : -1);
  const [endColumn, endCharColumn] = columnsAt(editor, region.end, true);
  const right = isChars && line === region.end.line ? (region.inclusive ? endCharColumn : endColumn - 1) : lineEnd;
  if (right < left) return;
  const { start, end, outerStart, outerEnd, head, tail, shortOfLeft, shortOfRight } = sliceLine(
    text,
    left,
    right,
    buffer.tabStops,
  );
  const inner = text.slice(start, end);
  const tabCells = displayWidth(inner, buffer.tabStops, left + head.inside) - displayWidth(inner.replaceAll('\t', ' '));
  const count = head.inside + countChars(inner) + tabCells + tail.inside + shortOfRight - shortOfLeft;
  buffer.replaceText(
    line,
    outerStart,
    outerEnd,
    spaces(head.outside + shortOfLeft) + char.repeat(count) + spaces(tail.outside),
  );
}

function endOf(buffer: TextBuffer, region: Region): Position {
  const { line, col } = region.end;
  if (region.kind === 'char' && !region.inclusive && col === 0 && line > 1)
    return { line: line - 1, col: buffer.line(line - 1).length };
  if (region.kind === 'char' && !region.inclusive && col > 0) return charBefore(buffer, region.end);
  if (region.kind !== 'line') return markedEnd(buffer, region);
  return { line, col: Math.max(buffer.line(line).length - 1, 0) };
}

/** Replaces each char of a region. With `breaksLines`, each line of a block is split in its place. */
export function replaceRegion(editor: Editor, region: Region, char: Bytes, breaksLines: boolean): void {
  const { buffer, window } = editor;
  if (buffer.isEmpty || region.isEmpty) return;
  const start = region.kind === 'line' ? { line: region.start.line, col: 0 } : region.start;
  let end = endOf(editor.buffer, region);
  buffer.saveForUndo(linesOf(region));
  if (region.kind === 'block') end = { ...end, line: replaceBlock(editor, region, char, breaksLines) };
  else {
    for (let line = start.line; line <= end.line; line++) {
      checkInterrupt(editor.host.interrupt);
      const covered = bytesCovered(editor.window, region, line);
      const old = buffer.line(line).slice(covered.start, covered.end);
      const replacement = char.repeat(countChars(old));
      if (region.isVirtual) replaceVirtual(editor, region, line, char);
      else if (old !== '') buffer.replaceText(line, covered.start, covered.end, replacement);
      if (line !== end.line) continue;
      // The end moves by what the line gains. A tab puts it back on the first byte of its char beforehand.
      const lost = char.length === 1 && old.includes('\t');
      const col = lost ? covered.start + lastCharStart(old) : end.col;
      end = { line, col: Math.max(col + replacement.length - old.length, 0) };
    }
  }
  window.cursor = start;
  clampCursor(editor);
  buffer.noteChange({ line: start.line, col: start.col });
  markChange(editor, start, end);
}
