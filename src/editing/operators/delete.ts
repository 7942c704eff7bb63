import type { Editor } from '../../editor/editor';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { charLength, codePointLength, codePointStart } from '../../text/utf8';
import {
  clampCursor,
  columnsAt,
  fillToColumn,
  moveToFirstNonBlank,
  positionAtColumn,
} from '../../navigation/cursor/cursor';
import { clearLineForChange } from '../new-line/open-line';
import { endByte, linesOf, markChange, type Region } from '../../navigation/cursor/region';
import { isRegisterName, storeDelete } from '../registers/registers';
import { reportLineCount } from '../../display/reports/report';
import { sliceBlock, spaces } from './block';
import { joinLines } from './join';
import { announceYank, yankedText } from './yank';

/** A `d` over several lines that leaves only blanks on either side takes the lines whole (:help d-special). */
export function widenedForDelete({ buffer, options }: Editor, region: Region): Region {
  const { kind, start, end, isVisual, isForced } = region;
  if (kind !== 'char' || isVisual || isForced || start.line === end.line || !options.cpoptions.includes('z'))
    return region;
  const last = buffer.line(end.line);
  const leavesBlanks =
    skipBlanks(last, endByte(buffer, region)) >= last.length && skipBlanks(buffer.line(start.line)) >= start.col;
  return leavesBlanks ? { ...region, kind: 'line' } : region;
}

function deleteBlock(editor: Editor, region: Region): void {
  const { buffer, window } = editor;
  buffer.saveForUndo(linesOf(region));
  for (let line = region.start.line; line <= region.end.line; line++) {
    checkInterrupt(editor.host.interrupt);
    const { text, outerStart, outerEnd, head, tail } = sliceBlock(editor, region, line);
    if (outerStart === outerEnd) continue;
    if (line === region.start.line) window.cursor = { line, col: outerStart + head.outside };
    buffer.setLine(line, text.slice(0, outerStart) + spaces(head.outside + tail.outside) + text.slice(outerEnd));
  }
  clampCursor(editor);
  buffer.noteChange({ line: window.cursor.line, col: window.cursor.col });
}

function deleteWholeLines(editor: Editor, region: Region, forChange: boolean): void {
  const { buffer } = editor;
  const { first, last } = linesOf(region);
  if (!forChange) {
    buffer.deleteLines({ first, last });
    buffer.undo.forgetLine();
    editor.window.cursor = { line: first, col: 0 };
    clampCursor(editor);
    moveToFirstNonBlank(editor);
    return;
  }
  if (last > first) {
    // Undo brings the cursor back to the second line.
    editor.window.cursor = { ...region.start, line: first + 1 };
    buffer.deleteLines({ first: first + 1, last });
    editor.window.cursor = region.start;
  }
  clearLineForChange(editor);
  if (last > first) buffer.undo.forgetLine();
}

/** Turns the tabs that a virtual region only partly covers into spaces. */
function withTabsSplit(editor: Editor, region: Region): Region {
  const { buffer, window } = editor;
  let { start, end } = region;
  const [endColumn] = columnsAt(editor, end, true);
  if (buffer.line(start.line)[start.col] === '\t') {
    window.cursor = start;
    fillToColumn(editor);
    start = window.cursor;
    if (start.line === end.line) end = positionAtColumn(editor, end.line, endColumn);
  }
  if (buffer.line(end.line)[end.col] === '\t' && (end.offset ?? 0) < Number(region.inclusive)) {
    window.cursor = end;
    fillToColumn(editor);
    end = window.cursor;
  }
  window.cursor = start;
  return { ...region, start, end };
}

function deleteWithinLine(editor: Editor, region: Region, forChange: boolean): void {
  const { buffer, window, options } = editor;
  const { start, end } = region;
  const text = buffer.line(start.line);
  let from = start.col;
  let to = endByte(buffer, region);
  if (region.isVirtual) {
    const atLastChar = end.col >= text.length - 1;
    if (end.offset && atLastChar && !start.offset) to = text.length;
    if (to === from && (start.offset ?? 0) !== (end.offset ?? 0)) to += charLength(text, to);
    if (from < text.length) window.cursor = { line: start.line, col: from };
  }
  const isOneComposedChar = to - from === charLength(text, from) && to - from > codePointLength(text, from);
  if (options.delcombine && isOneComposedChar && !forChange && !region.isVisual) from = codePointStart(text, to - 1);
  if (from < text.length) buffer.replaceText(start.line, from, to, '');
  else buffer.saveForUndo(linesOf(region));
}

function deleteAcrossLines(editor: Editor, region: Region): void {
  const { buffer, window } = editor;
  const { start, end } = region;
  const rest = buffer.line(end.line).slice(endByte(buffer, region));
  buffer.saveForUndo(linesOf(region));
  buffer.setLine(start.line, buffer.line(start.line).slice(0, start.col), start.col);
  if (end.line > start.line + 1) buffer.deleteLines({ first: start.line + 1, last: end.line - 1 });
  buffer.setLine(start.line + 1, rest);
  window.cursor = start;
  joinLines(editor, { first: start.line, last: start.line + 1 }, { spaces: false, marks: false });
}

/**
 * Deletes a region into a register, the default one for undefined; the cursor must be at its start. `forChange` leaves
 * a line in place of whole lines, and the cursor where typing starts. Returns false for a register that is read-only.
 */
export function deleteRegion(editor: Editor, asked: Region, name?: Bytes, { forChange = false } = {}): boolean {
  const { buffer, window } = editor;
  if (buffer.isEmpty) return true;
  if (asked.isEmpty) {
    buffer.saveForUndo({ first: asked.start.line, last: asked.start.line });
    return true;
  }
  if (!buffer.options.modifiable) throw vimError('E21');
  let region = forChange ? asked : widenedForDelete(editor, asked);
  const { kind, start, end } = region;
  if (kind !== 'line' && !forChange && start.line === end.line && buffer.line(start.line) === '') {
    if (region.isVirtual) markChange(editor, start, start);
    else if (editor.options.cpoptions.includes('E')) editor.messages.fail();
    return true;
  }
  if (name !== undefined && !isRegisterName(name, 'write')) {
    editor.messages.fail();
    return false;
  }
  if (name !== '_') {
    const usesRegisterOne = region.usesRegisterOne === true || end.line > start.line;
    const stored = storeDelete(editor, name, yankedText(editor, region), usesRegisterOne);
    announceYank(editor, forChange ? 'c' : 'd', name, region, stored);
  }
  const { lineCount } = buffer;
  if (kind === 'block') deleteBlock(editor, region);
  else if (kind === 'line') deleteWholeLines(editor, region, forChange);
  else {
    if (region.isVirtual) region = withTabsSplit(editor, region);
    if (start.line === end.line) deleteWithinLine(editor, region, forChange);
    else deleteAcrossLines(editor, region);
    if (forChange && !region.isVirtual) window.cursor = region.start;
    else if (!region.isVirtual) clampCursor(editor);
  }
  reportLineCount(editor, buffer.lineCount - lineCount - Number(buffer.isEmpty));
  markChange(editor, region.start, kind === 'block' ? { line: end.line, col: start.col } : region.start);
  return true;
}
