// Working out a range, in lines or in whatever else the command counts.
import { clampCursor } from '../../editing/cursor';
import { requireMark } from '../../editing/marks';
import { searchForAddress } from '../../editing/search/command';
import type { Editor } from '../../editor/editor';
import type { AddressUnit } from '../../editor/user-commands';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { clamp, type LineRange } from '../../text/position';
import { type AddressPart, type RangeSyntax, readAddress } from './range-syntax';

/** What `.` and `%` mean for a unit. */
interface Extent extends LineRange {
  readonly current: number;
}

function bufferNumbers(editor: Editor, unit: AddressUnit): number[] {
  return editor.buffers.all().flatMap(({ number, isLoaded }) => (isLoaded || unit === 'buffers' ? [number] : []));
}

export function extentOf(editor: Editor, unit: AddressUnit): Extent {
  const { window, layout } = editor;
  switch (unit) {
    case 'lines':
    case 'other':
      return { first: 1, last: window.buffer.lineCount, current: window.cursor.line };
    case 'windows':
      return { first: 1, last: layout.tab.windows.length, current: layout.tab.windows.indexOf(window) + 1 };
    case 'tabs':
      return { first: 1, last: layout.tabs.length, current: layout.tabs.indexOf(layout.tab) + 1 };
    case 'arguments': {
      const count = window.arguments.entries.length;
      return { first: Math.min(1, count), last: count, current: Math.min(window.argumentIndex + 1, count) };
    }
    case 'quickfix':
      return quickfixExtent(editor);
    default: {
      const numbers = bufferNumbers(editor, unit);
      return { first: numbers[0] ?? 0, last: numbers.at(-1) ?? 0, current: window.buffer.number };
    }
  }
}

function quickfixExtent(_editor: Editor): Extent {
  return { first: 1, last: 1, current: 1 };
}

/** An offset from a buffer counts the buffers that exist, not their numbers. */
function stepBuffers(editor: Editor, unit: AddressUnit, from: number, offset: number): number {
  const numbers = bufferNumbers(editor, unit);
  const ahead = offset > 0 ? numbers.filter((number) => number > from) : numbers.filter((number) => number < from).reverse();
  return ahead[Math.min(Math.abs(offset), ahead.length) - 1] ?? from;
}

function markLine(editor: Editor, name: Bytes): number {
  const { buffer, position } = requireMark(editor, name);
  if (buffer !== editor.buffer) throw vimError('E20');
  return position.line;
}

function applyPart(editor: Editor, unit: AddressUnit, part: AddressPart, from: number | undefined, isSecond: boolean): number {
  if (part.kind === 'number' || part.kind === 'offset') {
    if (part.value >= 2 ** 63) throw vimError('E1247');
    if (part.kind === 'number') return part.value;
    const start = from ?? extentOf(editor, unit).current;
    if (unit === 'buffers' || unit === 'loaded buffers') return stepBuffers(editor, unit, start, part.value);
    const fold = unit === 'lines' && isSecond ? editor.window.folds.closedAt(start) : undefined;
    if (start + part.value >= 2 ** 63) throw vimError('E1247');
    return (fold?.last ?? start) + part.value;
  }
  if (part.kind === 'current' || part.kind === 'last') return extentOf(editor, unit)[part.kind];
  if (unit !== 'lines') throw vimError('E16');
  if (part.kind === 'mark') return markLine(editor, part.name);
  if (part.kind !== 'search') throw vimError(part.kind === 'bad escape' ? 'E10' : 'E16');
  const line = Math.min(from ?? editor.window.cursor.line, editor.buffer.lineCount);
  return searchForAddress(editor, part.pattern, part.forward, line, part.slot);
}

function addressValue(editor: Editor, unit: AddressUnit, parts: readonly AddressPart[], isSecond: boolean): number | undefined {
  let value: number | undefined;
  for (const part of parts) value = applyPart(editor, unit, part, value, isSecond);
  return value;
}

export interface GivenRange extends LineRange {
  readonly addressCount: number;
}

function wholeRange(editor: Editor, unit: AddressUnit, kind: 'all' | 'visual'): LineRange {
  if (kind === 'all') return extentOf(editor, unit);
  if (unit !== 'lines') throw vimError('E16');
  return { first: markLine(editor, '<'), last: markLine(editor, '>') };
}

/** The last two addresses count. Nothing is checked yet but the addresses themselves. */
export function evaluateRange(editor: Editor, syntax: RangeSyntax, unit: AddressUnit): GivenRange {
  const { window } = editor;
  let [first, last, addressCount] = [0, 0, 0];
  let isAtLineZero = false;
  for (const { parts, movesCursor } of syntax) {
    const kind = parts[0]?.kind;
    if (kind === 'all' || kind === 'visual') {
      ({ first, last } = wholeRange(editor, unit, kind));
      addressCount += 2;
      continue;
    }
    // After `0;` a search can match in the first line.
    const start: AddressPart[] = isAtLineZero && kind === 'search' ? [{ kind: 'number', value: 0 }] : [];
    first = last;
    last = addressValue(editor, unit, [...start, ...parts], addressCount > 0) ?? extentOf(editor, unit).current;
    addressCount++;
    if (movesCursor && unit === 'lines') {
      isAtLineZero = last === 0;
      window.cursor = { ...window.cursor, line: clamp(last, 1, window.buffer.lineCount) };
      clampCursor(editor);
    }
  }
  return { first: addressCount === 1 ? last : first, last, addressCount };
}

export function isValidRange(editor: Editor, { first, last }: LineRange, unit: AddressUnit): boolean {
  if (first < 0 || last < first) return false;
  if (unit === 'other') return true;
  if (unit === 'quickfix') return last > 0;
  if (unit === 'buffers') return first >= 1 && last <= editor.buffers.lastNumber;
  const extent = extentOf(editor, unit);
  if (unit === 'loaded buffers') return first >= extent.first && last <= extent.last;
  return last <= Math.max(extent.last, 1);
}

/** For the address after `:move` or `:copy`. Undefined if there is none; `end` is the index after it. */
export function readLineAddress(editor: Editor, text: Bytes): { line: number; end: number } | undefined {
  const cursor = { text, index: 0 };
  const line = addressValue(editor, 'lines', readAddress(cursor, editor.options.magic), false);
  return line === undefined ? undefined : { line, end: cursor.index };
}
