// A document starts a new line at a carriage return, even one that no line feed follows. A buffer that mirrors it has
// the same lines, and remembers which of them end in such a break, so that writing gives the file's bytes back.
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Bytes } from '../text/bytes';
import { pairLines } from '../text/difference';
import type { LineRange, Position } from '../text/position';

/** For each line, whether it ends in a carriage return alone. Edits since the lines were broken are found by a diff. */
function continuations(buffer: TextBuffer): boolean[] {
  const { lines, continues } = buffer.file.brokenLines ?? { lines: [], continues: [] };
  return pairLines(lines, buffer.lines()).map((old) => old !== undefined && continues[old]);
}

/** Lines as a file holds them, with line feeds for their ends. */
export function joinedLines(buffer: TextBuffer, range: LineRange = { first: 1, last: buffer.lineCount }): Bytes {
  if (!buffer.file.brokenLines) return buffer.tree.joined(range);
  const continues = continuations(buffer);
  const endBefore = (line: number) => (line === range.first ? '' : continues[line - 2] ? '\r' : '\n');
  return buffer
    .lines(range)
    .map((text, index) => endBefore(range.first + index) + text.replaceAll('\n', '\0'))
    .join('');
}

/** A carriage return just before a line feed is one break with it, and stays in its line. */
function piecesOf(buffer: TextBuffer, line: number): Bytes[] {
  const { fileformat, endofline } = buffer.options;
  const endsInLineFeed = fileformat === 'unix' && (endofline || line < buffer.lineCount);
  return buffer.line(line).split(endsInLineFeed ? /\r(?!$)/ : '\r');
}

function positionAmong(pieces: readonly Bytes[][], { line, col }: Position): Position {
  let place = { line: pieces.slice(0, line - 1).flat().length + 1, col };
  for (const piece of pieces[line - 1].slice(0, -1)) {
    if (place.col <= piece.length) break;
    place = { line: place.line + 1, col: place.col - piece.length - 1 };
  }
  return place;
}

function splitAsPartOfLastChange(buffer: TextBuffer, pieces: readonly Bytes[][]): void {
  const { undo, options } = buffer;
  const [{ modified }, { isOpen }] = [options, undo];
  undo.reopen();
  for (let line = pieces.length; line > 0; line--)
    if (pieces[line - 1].length > 1) buffer.replaceLines(line, 1, pieces[line - 1]);
  if (!isOpen) undo.close();
  options.modified = modified;
}

/** With `isLoading` it leaves no undo record. It never counts as a change. */
export function breakLines(buffer: TextBuffer, { isLoading }: { isLoading: boolean }): void {
  if (!buffer.tree.joined({ first: 1, last: buffer.lineCount }).includes('\r')) return;
  const pieces = Array.from({ length: buffer.lineCount }, (_, index) => piecesOf(buffer, index + 1));
  if (pieces.every(({ length }) => length === 1)) return;
  const before = continuations(buffer);
  const continues = pieces.flatMap((line, index) => line.map((_, piece) => piece < line.length - 1 || before[index]));
  const lines = pieces.flat();
  buffer.file.brokenLines = { lines, continues };
  if (isLoading) return buffer.fill(lines);
  const cursors = buffer.windows.map(({ cursor }) => positionAmong(pieces, cursor));
  if (buffer.undo.size === 0 || !buffer.options.modifiable) buffer.fill(lines);
  else splitAsPartOfLastChange(buffer, pieces);
  buffer.windows.forEach((window, index) => (window.cursor = cursors[index]));
}
