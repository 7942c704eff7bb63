import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Window } from '../../editor/windows/window';
import { asciiLower, asciiUpper, isLetter } from '../../text/ascii';
import { type Bytes, isAscii } from '../../text/bytes';
import { isLower, lowerCodePoint, upperCodePoint } from '../../text/case';
import { checkInterrupt } from '../../text/interrupt';
import { countLines, type Position } from '../../text/position';
import { charLength, codePointAt, codePointLength, encodeCodePoint, previousCharStart } from '../../text/utf8';
import { endByte, linesOf, markChange, markedEnd, type Region } from '../../navigation/cursor/region';
import { reportLines } from '../../display/reports/report';
import { sliceBlock } from './block';

export type CaseChange = 'upper' | 'lower' | 'toggle' | 'rot13';

const SHARP_S = 0xdf;
const CAPITAL_SHARP_S = 0x1e9e;

function converted(code: number, change: CaseChange): number {
  if (change === 'rot13') return isLetter(code) ? code + ((code | 32) < 110 ? 13 : -13) : code;
  if (!isLower(code)) return change === 'upper' ? code : lowerCodePoint(code);
  if (change === 'lower') return code;
  return code === SHARP_S ? CAPITAL_SHARP_S : upperCodePoint(code);
}

/** Composing marks and invalid bytes stay as they are. */
export function changeCase(text: Bytes, change: CaseChange): Bytes {
  if ((change === 'upper' || change === 'lower') && isAscii(text))
    return (change === 'upper' ? asciiUpper : asciiLower)(text);
  let result = '';
  for (let index = 0; index < text.length;) {
    const base = index + codePointLength(text, index);
    const next = index + charLength(text, index);
    const code = codePointAt(text, index);
    const isInvalid = code >= 0x80 && base === index + 1;
    result += isInvalid ? text[index] : encodeCodePoint(converted(code, change)) + text.slice(base, next);
    index = next;
  }
  return result;
}

/** The bytes of one line that a region covers in whole chars. */
export function bytesCovered(window: Window, region: Region, line: number): { start: number; end: number } {
  if (region.kind === 'block') return sliceBlock(window, region, line);
  const isChars = region.kind === 'char';
  return {
    start: isChars && line === region.start.line ? region.start.col : 0,
    end: isChars && line === region.end.line ? endByte(window.buffer, region) : window.buffer.line(line).length,
  };
}

function lastChanged(buffer: TextBuffer, region: Region): Position {
  const { line, col } = region.end;
  if (region.kind === 'line') return { line, col: Math.max(buffer.line(line).length - 1, 0) };
  if (region.kind === 'block' || region.inclusive) return markedEnd(buffer, region);
  if (col > 0 || line === 1) return { line, col: previousCharStart(buffer.line(line), col) };
  return { line: line - 1, col: buffer.line(line - 1).length };
}

/** In Vim an empty motion in column 0 changes the first char of the first line, and all of any other line. */
function coveredByEmpty(buffer: TextBuffer, region: Region): Region {
  const { line, col } = region.end;
  if (col > 0) return region;
  return { ...region, end: { line, col: line > 1 ? buffer.line(line).length : 0 }, inclusive: true };
}

export function changeRegionCase(editor: Editor, region: Region, change: CaseChange): void {
  const { buffer } = editor;
  const changing = region.isEmpty ? coveredByEmpty(editor.buffer, region) : region;
  const range = linesOf(region);
  const start = region.kind === 'line' ? { line: range.first, col: 0 } : region.start;
  const end = lastChanged(editor.buffer, region);
  let hasChanged = false;
  buffer.saveForUndo(range);
  for (let line = range.first; line <= range.last; line++) {
    checkInterrupt(editor.host.interrupt);
    const covered = bytesCovered(editor.window, changing, line);
    const old = buffer.line(line).slice(covered.start, covered.end);
    const changed = changeCase(old, change);
    if (changed === old) continue;
    buffer.replaceText(line, covered.start, covered.end, changed);
    hasChanged = true;
  }
  if (hasChanged) buffer.noteChange({ line: start.line, col: region.kind === 'block' ? 0 : start.col });
  markChange(editor, start, end);
  reportLines(editor, countLines(range), 'changed');
}
