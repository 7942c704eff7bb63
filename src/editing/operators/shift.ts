import type { Pack } from '../../buffer/line-tree';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { isBlank, skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charAtColumn, columnOf } from '../../text/columns';
import { checkInterrupt } from '../../text/interrupt';
import { PackWriter } from '../../text/pack-writer';
import { lineStarts } from '../../text/packed-lines';
import { countLines, type LineRange } from '../../text/position';
import { clampCursor, moveToLine, tabStopsOf } from '../../navigation/cursor/cursor';
import { openFoldsAtCursor } from '../../display/folds/open';
import {
  fillText,
  indentOf,
  indentWidth,
  replacementIndent,
  setIndent,
  shiftedIndent,
  shiftWidth,
} from '../indent/indent';
import { lineRegion, linesOf, markChange, type Region } from '../../navigation/cursor/region';
import { countOf, reportLines } from '../../display/reports/report';
import { sliceBlock, spaces } from './block';

/** Whether lines that start with `#` belong in column 0. */
export function keepsHashLeft({ options }: TextBuffer): boolean {
  return options.cindent
    ? /(^|,)0#/.test(options.cinkeys) && !/#0*[1-9]/.test(options.cinoptions)
    : options.smartindent;
}

/** The line with the white space at the block's left edge made wider, or narrower for negative `cells`. */
function shiftedInBlock(window: Window, region: Region, line: number, cells: number): Bytes | undefined {
  const { text, start, outerStart, shortOfLeft } = sliceBlock(window, region, line);
  if (shortOfLeft > 0) return undefined;
  const tabs = tabStopsOf(window);
  const cutsGlyph = outerStart < start && text.charCodeAt(outerStart) >= 0x80;
  const blankEnd = cutsGlyph && cells > 0 ? outerStart : skipBlanks(text, start);
  const endColumn = columnOf(text, blankEnd, tabs);
  if (cells < 0) {
    const goal = Math.max(endColumn + cells, region.left);
    const kept = charAtColumn(text, goal, tabs);
    return text.slice(0, kept.col) + spaces(goal - kept.start) + text.slice(blankEnd);
  }
  let blankStart = outerStart;
  while (!cutsGlyph && isBlank(text.charCodeAt(blankStart - 1))) blankStart--;
  const filled = fillText(window.buffer, columnOf(text, blankStart, tabs), endColumn + cells);
  return text.slice(0, blankStart) + filled + text.slice(blankEnd);
}

/** Shifts one pack after another. Few indents differ, so what each becomes is worked out once. */
class PackShifter {
  private readonly writer = new PackWriter();
  private readonly indents = new Map<Bytes, Bytes>();

  constructor(
    private readonly editor: Editor,
    private readonly steps: number,
    private readonly skipsHash: boolean,
  ) {}

  /** Gives the column that the cursor would take after these lines, if they have any bearing on it. */
  shift(pack: Pack): number | undefined {
    const { writer, skipsHash } = this;
    const { text } = pack;
    const starts = lineStarts(pack);
    const indexes: number[] = [];
    let col: number | undefined;
    // Most lines have the indent of the one before.
    let old: Bytes = '';
    let indent = this.shifted(old);
    writer.begin(text);
    for (let index = 0; index < pack.count; index++) {
      const start = starts[index];
      const isEmpty = starts[index + 1] === start + 1;
      if (isEmpty) col = 0;
      if (isEmpty || (skipsHash && text[start] === '#')) continue;
      const length = isBlank(text.charCodeAt(start)) ? skipBlanks(text, start) - start : 0;
      if (length !== old.length || (length > 0 && !text.startsWith(old, start)))
        indent = this.shifted((old = text.slice(start, start + length)));
      if (indent === old) continue;
      indexes.push(index);
      writer.replace(start, start + length, indent);
      col = indent.length;
    }
    if (indexes.length > 0) this.editor.buffer.editPack({ kind: 'rewrite', pack, indexes, text: writer.finish() });
    return col;
  }

  private shifted(old: Bytes): Bytes {
    const { buffer, options } = this.editor;
    if (!this.indents.has(old)) {
      const width = shiftedIndent(buffer, indentWidth(old, buffer.tabStops), this.steps, options.shiftround);
      this.indents.set(old, replacementIndent(buffer, width, old));
    }
    return this.indents.get(old)!;
  }
}

/** Shifts by `steps` times 'shiftwidth', to the left if negative. The cursor goes to the first line, or the last. */
export function shiftRegion(editor: Editor, region: Region, steps: number, cursorTo: 'first' | 'last' = 'first'): void {
  const { buffer, window } = editor;
  const range = linesOf(region);
  const skipsHash = keepsHashLeft(buffer);
  buffer.saveForUndo(range);
  if (cursorTo === 'last') moveToLine(editor, range.first);
  // On the last line, the cursor takes the column at which the last indent that changed ends.
  let { col } = window.cursor;
  const { changedTick } = buffer;
  let shifter: PackShifter | undefined;
  for (let line = range.first; line <= range.last; line++) {
    checkInterrupt(editor.host.interrupt);
    // The first change makes the entry in the change list, and so goes by itself.
    const mayPack = buffer.changedTick !== changedTick && region.kind !== 'block' && !buffer.properties.isUsed;
    const pack = mayPack ? buffer.tree.wholePackAt(line, range.last) : undefined;
    if (pack) {
      col = (shifter ??= new PackShifter(editor, steps, skipsHash)).shift(pack) ?? col;
      line += pack.count - 1;
      continue;
    }
    const text = buffer.line(line);
    if (text === '') {
      col = 0;
      continue;
    }
    if (region.kind === 'block') {
      const shifted = shiftedInBlock(editor.window, region, line, steps * shiftWidth(buffer, region.left, steps < 0));
      if (shifted !== undefined) buffer.setLine(line, shifted);
    } else if (text[0] !== '#' || !skipsHash) {
      setIndent(editor, line, shiftedIndent(buffer, indentOf(buffer, line), steps, editor.options.shiftround));
      if (buffer.line(line) !== text) col = skipBlanks(buffer.line(line));
    }
  }
  buffer.noteChange({ line: range.first, col: 0 });
  if (region.kind === 'block') window.cursor = region.start;
  else if (cursorTo === 'first') moveToLine(editor, range.first);
  else {
    window.cursor = { line: range.last, col };
    clampCursor(editor);
  }
  openFoldsAtCursor(editor);
  reportLines(editor, countLines(range), `${steps < 0 ? '<' : '>'}ed ${countOf(Math.abs(steps), 'time')}`);
  markChange(editor, region.start, { line: range.last, col: Math.max(buffer.line(range.last).length - 1, 0) });
}

/** What `:>` and `:<` do. */
export function shiftLines(editor: Editor, range: LineRange, steps: number): void {
  shiftRegion(editor, lineRegion(range), steps, 'last');
}
