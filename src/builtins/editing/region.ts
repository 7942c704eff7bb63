// `getregion()` and `getregionpos()`: the text between two positions, as Visual mode would take it.
import { withBuffer } from '../../workspace/buffers/context';
import { columnsAt, isVirtual } from '../../navigation/cursor/cursor';
import { sliceBlock } from '../../editing/operators/block';
import { linePart, regionText } from '../../editing/operators/region-text';
import { type PositionList, positionList } from '../../display/view/positions';
import type { Region } from '../../navigation/cursor/region';
import { blockColumns, exclusiveEndStepped } from '../../navigation/cursor/visual';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { dict, list, optional } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { inOrder, MAX_COL, type Position, samePosition } from '../../text/position';
import { charStart, previousCharStart } from '../../text/utf8';
import { asBoolean, asString } from '../../values/convert';
import type { Data } from '../../values/data';
import type { Dict, List } from '../../values/value';

/** A column counted from 1, and an offset in cells. Column 0 is no place. */
type Edge = [column: number, offset: number];

function checked(buffer: TextBuffer, position: Position): Position {
  const { line, col } = position;
  if (line < 1 || line > buffer.lineCount) throw vimError('E966', line);
  const text = buffer.line(line);
  if (col < MAX_COL - 1 && (col < 0 || col > text.length)) throw vimError('E964', col + 1);
  return { ...position, col: charStart(text, Math.min(col, text.length)) };
}

function regionBetween(
  editor: Editor,
  first: Position,
  second: Position,
  type: RegExpExecArray,
  isExclusive: boolean,
): Region {
  const [start, end] = inOrder(first, second);
  const base = { start, end, inclusive: true, left: 0, right: 0, isVirtual: isVirtual(editor) };
  if (type[0] === 'V') return { ...base, kind: 'line' };
  if (type[0] !== 'v') {
    const [left, right] = blockColumns(editor, start, end, isExclusive);
    return { ...base, kind: 'block', left, right: type[1] ? left + Number(type[1]) - 1 : right };
  }
  const last = isExclusive && !samePosition(start, end) ? exclusiveEndStepped(editor, end) : end;
  const isOnBreak = last.line < end.line || (!base.isVirtual && last.col >= editor.buffer.line(last.line).length);
  return { ...base, kind: 'char', end: last, inclusive: !isOnBreak };
}

function withRegion(
  editor: Editor,
  from: List,
  to: List,
  options: Dict | undefined,
  use: (region: Region) => Data,
): Data {
  const [first, second] = [positionList(editor, from), positionList(editor, to)];
  const numberOf = ({ bufferNumber }: PositionList): number => bufferNumber || editor.buffer.number;
  if (!first || !second || numberOf(first) !== numberOf(second)) return [];
  const typeText = asString(options?.entries.get('type') ?? 'v');
  const type = /^(?:v|V|\x16(0*[1-9][0-9]*)?)$/.exec(typeText);
  if (!type) throw vimError('E475c', 'type', typeText);
  const isExclusive = asBoolean(options?.entries.get('exclusive') ?? Number(editor.options.selection === 'exclusive'));
  const buffer = editor.buffers.get(numberOf(first));
  if (!buffer?.isLoaded) throw vimError('E681');
  const [start, end] = [checked(buffer, first.position), checked(buffer, second.position)];
  return withBuffer(editor, buffer, () => use(regionBetween(editor, start, end, type, isExclusive))) ?? [];
}

function blockEdges(editor: Editor, region: Region, line: number): [Edge, Edge] {
  const { text, start, end, outerStart, head, tail, isWithinChar, shortOfLeft, shortOfRight } = sliceBlock(
    editor.window,
    region,
    line,
  );
  const width = region.right - region.left + 1;
  if (shortOfLeft > 0)
    return [
      [text.length + 1, shortOfLeft],
      [text.length + 1, shortOfLeft + width],
    ];
  const first: Edge = outerStart < start ? [outerStart + 1, head.outside] : [start + 1, 0];
  if (isWithinChar) return [first, [first[0], head.outside + width]];
  const cells = tail.inside + (region.isVirtual ? shortOfRight : 0);
  return [first, cells > 0 ? [end + 1, cells] : [end, 0]];
}

function charEdges(editor: Editor, region: Region, line: number): [Edge, Edge] {
  const text = editor.buffer.line(line);
  const { start, end, cellsBefore, cellsAfter, isWithinChar } = linePart(editor, region, line);
  const { col, offset = 0 } = region.start;
  if (isWithinChar)
    return [
      [col + 1, offset],
      [col + 1, offset + cellsBefore],
    ];
  let first: Edge = [start + 1, line === region.start.line && start >= text.length && region.isVirtual ? offset : 0];
  if (cellsBefore > 0) {
    const cut = previousCharStart(text, start);
    const [left, right] = columnsAt(editor, { line, col: cut }, false);
    first = [cut + 1, right - left + 1 - cellsBefore];
  }
  return [first, cellsAfter > 0 ? [end + 1, cellsAfter] : [end, 0]];
}

/** Without `allowsEol`, the edges are kept within the line's text. */
function segment(editor: Editor, region: Region, line: number, allowsEol: boolean): Data {
  const { length } = editor.buffer.line(line);
  const whole: [Edge, Edge] = [
    [1, 0],
    [MAX_COL, 0],
  ];
  let [first, last] =
    region.kind === 'line' ? whole : (region.kind === 'block' ? blockEdges : charEdges)(editor, region, line);
  if (!allowsEol && first[0] > length) first = [0, 0];
  if (!allowsEol && (last[0] > length || first[0] === 0)) last = [first[0] === 0 ? 0 : length, 0];
  return [first, last].map(([column, offset]) => [editor.buffer.number, line, Math.min(column, length + 1), offset]);
}

export const regionBuiltins = [
  builtin({
    name: 'getregion',
    summary: 'The lines of text between two positions; {opts} may give a "type" of Visual mode, and "exclusive".',
    params: [list('pos1'), list('pos2'), optional(dict('opts'))],
    returns: 'list<string>',
    run: (editor, from, to, options) =>
      withRegion(editor, from, to, options, (region) => regionText(editor, region).lines),
  }),
  builtin({
    name: 'getregionpos',
    summary: 'For each line of what `getregion()` takes, the positions of its first and last byte.',
    params: [list('pos1'), list('pos2'), optional(dict('opts'))],
    returns: 'list<list<list<number>>>',
    run: (editor, from, to, options) =>
      withRegion(editor, from, to, options, (region) => {
        const allowsEol = asBoolean(options?.entries.get('eol') ?? 0);
        return Array.from({ length: region.end.line - region.start.line + 1 }, (_, index) =>
          segment(editor, region, region.start.line + index, allowsEol),
        );
      }),
  }),
];
