// Working out a range, in lines or in whatever else the command counts.
import { moveToSameByte } from '../../navigation/cursor/cursor';
import { requireMark } from '../../navigation/marks/marks';
import { searchForAddress } from '../../navigation/search/command';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { clamp, type LineRange } from '../../text/position';
import type { RangeRule } from '../ex-command';
import { type AddressPart, type RangeSyntax, readAddress, readRange } from './range-syntax';

/** What a range counts. */
type Scale = Pick<RangeRule, 'unit' | 'measure' | 'unchecked'>;

export const LINES: Scale = { unit: 'lines' };

/** What `.` and `%` mean for a unit. */
interface Extent extends LineRange {
  readonly current: number;
}

function bufferNumbers(editor: Editor, scale: Scale): number[] {
  return editor.buffers.all().flatMap(({ number, isLoaded }) => (isLoaded || scale.unit === 'buffers' ? [number] : []));
}

export function extentOf(editor: Editor, scale: Scale): Extent {
  const { window, layout } = editor;
  const measured = scale.measure?.(editor);
  if (measured) return { first: 1, ...measured };
  switch (scale.unit) {
    case 'lines':
    case 'other':
      return { first: 1, last: window.buffer.lineCount, current: window.cursor.line };
    case 'windows':
      return { first: 1, last: layout.tab.numbered.length, current: layout.tab.numbered.indexOf(window) + 1 };
    case 'tabs':
      return { first: 1, last: layout.tabs.length, current: layout.tabs.indexOf(layout.tab) + 1 };
    case 'arguments': {
      const count = window.arguments.entries.length;
      return { first: Math.min(1, count), last: count, current: Math.min(window.argumentIndex + 1, count) };
    }
    case 'quickfix':
      return { first: 1, last: 1, current: 1 };
    case 'unsigned':
      throw vimError('E16');
    default: {
      const numbers = bufferNumbers(editor, scale);
      return { first: numbers[0] ?? 0, last: numbers.at(-1) ?? 0, current: window.buffer.number };
    }
  }
}

/** An offset from a buffer counts the buffers that exist, not their numbers. */
function stepBuffers(editor: Editor, scale: Scale, from: number, offset: number): number {
  const numbers = bufferNumbers(editor, scale);
  const ahead =
    offset > 0 ? numbers.filter((number) => number > from) : numbers.filter((number) => number < from).reverse();
  return ahead[Math.min(Math.abs(offset), ahead.length) - 1] ?? from;
}

function markLine(editor: Editor, name: Bytes): number {
  const { buffer, position } = requireMark(editor, name);
  if (buffer !== editor.buffer) throw vimError('E20');
  return position.line;
}

function applyPart(
  editor: Editor,
  scale: Scale,
  part: AddressPart,
  from: number | undefined,
  isSecond: boolean,
): number {
  if (part.kind === 'number' || part.kind === 'offset') {
    if (part.value >= 2 ** 63) throw vimError('E1247');
    if (part.kind === 'number') return part.value;
    const start = from ?? extentOf(editor, scale).current;
    if (scale.unit === 'buffers' || scale.unit === 'loaded buffers')
      return stepBuffers(editor, scale, start, part.value);
    const fold = scale.unit === 'lines' && isSecond ? editor.window.folds.closedAt(start) : undefined;
    if (start + part.value >= 2 ** 63) throw vimError('E1247');
    return (fold?.last ?? start) + part.value;
  }
  if (part.kind === 'current' || part.kind === 'last') return extentOf(editor, scale)[part.kind];
  if (scale.unit !== 'lines') throw vimError('E16');
  if (part.kind === 'mark') return markLine(editor, part.name);
  if (part.kind !== 'search') throw vimError(part.kind === 'bad escape' ? 'E10' : 'E16');
  const line = Math.min(from ?? editor.window.cursor.line, editor.buffer.lineCount);
  return searchForAddress(editor, part, line);
}

function addressValue(
  editor: Editor,
  scale: Scale,
  parts: readonly AddressPart[],
  isSecond: boolean,
): number | undefined {
  let value: number | undefined;
  for (const part of parts) value = applyPart(editor, scale, part, value, isSecond);
  return value;
}

export interface GivenRange extends LineRange {
  readonly addressCount: number;
}

function wholeRange(editor: Editor, scale: Scale, kind: 'all' | 'visual'): LineRange {
  if (kind === 'all') return extentOf(editor, scale);
  if (scale.unit !== 'lines') throw vimError('E16');
  return { first: markLine(editor, '<'), last: markLine(editor, '>') };
}

/** The last two addresses count. Nothing is checked yet but the addresses themselves. */
export function evaluateRange(editor: Editor, syntax: RangeSyntax, scale: Scale): GivenRange {
  const { window } = editor;
  let [first, last, addressCount] = [0, 0, 0];
  let isAtLineZero = false;
  for (const { parts, movesCursor } of syntax) {
    const kind = parts[0]?.kind;
    if (kind === 'all' || kind === 'visual') {
      ({ first, last } = wholeRange(editor, scale, kind));
      addressCount += 2;
      continue;
    }
    // After `0;` the current line is 0, so a search can match in the first line.
    if (isAtLineZero && parts.some((part) => part.kind === 'mark' && '(){}'.includes(part.name))) throw vimError('E20');
    const isRelative = kind === 'search' || kind === 'offset' || kind === 'current';
    const path: readonly AddressPart[] =
      isAtLineZero && isRelative ? [{ kind: 'number', value: 0 }, ...parts.slice(Number(kind === 'current'))] : parts;
    first = last;
    last = addressValue(editor, scale, path, addressCount > 0) ?? extentOf(editor, scale).current;
    addressCount++;
    if (movesCursor && scale.unit === 'lines') {
      isAtLineZero = last === 0;
      moveToSameByte(editor, clamp(last, 1, window.buffer.lineCount));
    }
  }
  return { first: addressCount === 1 ? last : first, last, addressCount };
}

export function isValidRange(editor: Editor, { first, last }: LineRange, scale: Scale): boolean {
  if (first < 0 || last < first) return false;
  if (scale.unit === 'other' || scale.unit === 'unsigned' || scale.unchecked) return true;
  if (scale.unit === 'buffers') return first >= 1 && last <= editor.buffers.lastNumber;
  const extent = extentOf(editor, scale);
  if (scale.unit === 'loaded buffers') return first >= extent.first && last <= extent.last;
  return last <= Math.max(extent.last, 1);
}

/** The address after `:move` or `:copy`. Undefined if there is none. */
export const parseAddress = (editor: Editor, text: Bytes): number | undefined =>
  addressValue(editor, LINES, readAddress({ text, index: 0 }, editor.options.magic), false);

export function parseAddressList(editor: Editor, text: Bytes): number[] {
  const { search, messages, options } = editor;
  const { memory } = search;
  const cursor = { text, index: 0 };
  const addresses = readRange(cursor, options.magic) ?? [];
  if (cursor.index < text.length) throw vimError('E474');
  try {
    return messages.withSilence(() =>
      addresses.flatMap(({ parts }) => addressValue(editor, LINES, parts, false) ?? []),
    );
  } finally {
    search.memory = memory;
  }
}
