// Counting words, characters and bytes, for `g CTRL-G` and `wordcount()`.
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { checkInterrupt } from '../../text/interrupt';
import { charLength } from '../../text/utf8';
import { cursorColumn, tabStopsOf } from '../../navigation/cursor/cursor';
import { sliceBlock } from './block';
import type { Region } from '../../navigation/cursor/region';
import { visualRegion } from '../../navigation/cursor/visual';

export class Tally {
  words = 0;
  chars = 0;
  bytes = 0;

  /** Counts the chars of a line that start from `from` and before `to`, and its line break if `to` is past its end. */
  add(text: Bytes, from: number, to: number, breakLength: number): void {
    let isInWord = false;
    let col = from;
    for (; col < to && col < text.length; col += charLength(text, col)) {
      const code = text.charCodeAt(col);
      const isSpace = code === 32 || (code >= 9 && code <= 13);
      if (!isSpace && !isInWord) this.words++;
      isInWord = !isSpace;
      this.chars++;
    }
    const ending = col < to ? breakLength : 0;
    this.chars += ending;
    this.bytes += col - from + ending;
  }
}

function partSelected(window: Window, region: Region, line: number): [number, number] {
  if (region.kind === 'line') return [0, Infinity];
  if (region.kind === 'block') {
    const { start, end } = sliceBlock(window, region, line);
    return [start, end];
  }
  const end = region.end.col + Number(region.inclusive || region.end.col === 0);
  return [line === region.start.line ? region.start.col : 0, line === region.end.line ? end : Infinity];
}

function markLength({ options }: TextBuffer): number {
  if (!options.bomb || options.binary) return 0;
  const encoding = options.fileencoding;
  if (encoding === '' || encoding === 'utf-8') return 3;
  return /^(ucs-2|utf-16)/.test(encoding) ? 2 : encoding.startsWith('ucs-4') ? 4 : 0;
}

/** The whole buffer, and the part up to the cursor or in the Visual area. A byte order mark is counted apart. */
export function countWords(editor: Editor): { total: Tally; part: Tally; markBytes: number } {
  const { buffer, window, mode } = editor;
  const { fileformat, endofline, binary, fixendofline } = buffer.options;
  const [total, part] = [new Tally(), new Tally()];
  const region = mode.visual && visualRegion(editor, mode.visual);
  for (let line = 1; line <= buffer.lineCount && !buffer.isEmpty; line++) {
    checkInterrupt(editor.host.interrupt);
    const text = buffer.line(line);
    const lacksBreak = line === buffer.lineCount && !endofline && (binary || !fixendofline);
    const breakLength = lacksBreak ? 0 : fileformat === 'dos' ? 2 : 1;
    if (region && line >= region.start.line && line <= region.end.line)
      part.add(text, ...partSelected(editor.window, region, line), breakLength);
    if (!region && line === window.cursor.line)
      Object.assign(part, total).add(text, 0, window.cursor.col + 1, breakLength);
    total.add(text, 0, Infinity, breakLength);
  }
  return { total, part, markBytes: buffer.isEmpty ? 0 : markLength(editor.buffer) };
}

const columnPair = (byte: number, cell: number): Bytes => (byte === cell ? `${byte}` : `${byte}-${cell}`);

export function describePosition(editor: Editor): Bytes {
  const { buffer, window, mode } = editor;
  if (buffer.isEmpty) return '--No lines in buffer--';
  const { total, part, markBytes } = countWords(editor);
  const mark = markBytes > 0 ? `(+${markBytes} for BOM)` : '';
  const measures = (['words', 'chars', 'bytes'] as const).filter(
    (name) => name !== 'chars' || part.chars !== part.bytes || total.chars !== total.bytes,
  );
  const label = { words: 'Word', chars: 'Char', bytes: 'Byte' };
  if (mode.visual) {
    const { kind, start, end, left, right, toLineEnds } = visualRegion(editor, mode.visual);
    const columns = kind === 'block' && !toLineEnds ? `${right - left + 1} Cols; ` : '';
    const counts = measures.map((name) => `${part[name]} of ${total[name]} ${label[name]}s`).join('; ');
    return `Selected ${columns}${end.line - start.line + 1} of ${buffer.lineCount} Lines; ${counts}${mark}`;
  }
  const { line, col } = window.cursor;
  const text = buffer.line(line);
  const column = `${columnPair(col + 1, cursorColumn(editor) + 1)} of ${columnPair(text.length, displayWidth(text, tabStopsOf(window)))}`;
  const counts = measures.map((name) => `${label[name]} ${part[name]} of ${total[name]}`).join('; ');
  return `Col ${column}; Line ${line} of ${buffer.lineCount}; ${counts}${mark}`;
}
