// From the Visual area to the region that an operator takes.
import { columnsAt, isVirtual, moveToColumn, positionAtColumn } from '../../../navigation/cursor/cursor';
import type { Region } from '../../../navigation/cursor/region';
import { blockColumns, exclusiveEndStepped, rememberVisual, widestLine } from '../../../navigation/cursor/visual';
import type { Editor } from '../../../editor/editor';
import type { Window } from '../../../editor/windows/window';
import type { VisualArea } from '../../../editor/modes/mode';
import type { AreaSize } from '../../../editor/history/repeat';
import { inOrder, isBefore, MAX_COL, type Position, samePosition } from '../../../text/position';
import type { Operator } from './command';
import { withEndAdjusted } from './motion-region';

/** Moves the cursor so that an area from where it is has the size of the one that is being repeated. */
function stretchTo(editor: Editor, { kind, lines, columns }: AreaSize): void {
  const { window } = editor;
  const { cursor } = window;
  const line = Math.min(cursor.line + lines - 1, window.buffer.lineCount);
  if (kind !== 'char' && columns !== MAX_COL) {
    window.moveTo({ ...cursor, line });
    return;
  }
  const isOnTab = window.buffer.line(cursor.line)[cursor.col] === '\t' && !window.options.list;
  const from = columnsAt(editor, cursor)[Number(isOnTab)];
  const column = lines > 1 || kind !== 'char' ? columns : from + columns - 1;
  // After `v$` that sum can pass Vim's largest column, and then the area reaches back to the start of the line.
  window.wantedColumn = column > MAX_COL ? 0 : column;
  moveToColumn(editor, window.wantedColumn, line);
}

/** The area's ends in order, and whether an exclusive end went back onto a line break. */
function endsOf(editor: Editor, area: VisualArea, isReplayed: boolean): [Position, Position, boolean] {
  const { cursor } = editor.window;
  const anchor = area.kind === 'line' && !isReplayed ? { line: area.anchor.line, col: 0 } : area.anchor;
  const [start, end] = inOrder(anchor, cursor);
  const stepsBack = area.kind === 'char' && editor.options.selection === 'exclusive' && !isReplayed;
  if (!stepsBack || samePosition(start, end)) return [start, end, false];
  const stepped = exclusiveEndStepped(editor, end);
  return [start, stepped, stepped.line < end.line];
}

/** Typing over lines in Select mode replaces their text and their last line break. */
function selectLinesAsChars(window: Window, area: VisualArea): void {
  const { buffer } = window;
  const isDown = isBefore(area.anchor, window.cursor);
  const edge = ({ line }: Position, isEnd: boolean): Position => ({ line, col: isEnd ? buffer.line(line).length : 0 });
  area.anchor = edge(area.anchor, !isDown);
  window.cursor = edge(window.cursor, isDown);
  area.kind = 'char';
}

function blockRegion(editor: Editor, base: Region, replayed: AreaSize | undefined): Region {
  const { start, end, toLineEnds } = base;
  const [left, measured] = blockColumns(
    editor,
    start,
    replayed ? start : end,
    editor.options.selection === 'exclusive',
  );
  const right = toLineEnds
    ? widestLine(editor.window, start.line, end.line)
    : replayed
      ? left + replayed.columns - 1
      : measured;
  return {
    ...base,
    start: positionAtColumn(editor, start.line, left),
    end: positionAtColumn(editor, end.line, right),
    left,
    right,
  };
}

function sizeOf(editor: Editor, { kind, start, end, left, right }: Region): AreaSize {
  const lines = end.line - start.line + 1;
  if (editor.window.wantedColumn === MAX_COL) return { kind, lines, columns: MAX_COL };
  if (kind === 'block') return { kind, lines, columns: right - left + 1 };
  const [, last] = columnsAt(editor, end);
  return { kind, lines, columns: lines > 1 ? last : last - columnsAt(editor, start)[0] + 1 };
}

/** An area that ends on a line break takes it, unless 'selection' is "old" or the operator takes whole lines anyway. */
function withLineBreak(editor: Editor, region: Region, operator: Operator): Region {
  const { line } = region.end;
  const isOld = editor.options.selection === 'old';
  const takesBreak = !isOld && !operator.wholeLines && line < editor.buffer.lineCount;
  const end = takesBreak ? { line: line + 1, col: 0 } : region.end;
  const result = { ...region, end, inclusive: false, isEmpty: samePosition(region.start, end) };
  return isOld ? withEndAdjusted(editor.buffer, result) : result;
}

/** Ends Visual mode, and gives the region with the size that the dot command and `1v` take. */
export function takeArea(editor: Editor, operator: Operator, isDelete: boolean): { region: Region; size: AreaSize } {
  const { mode, repeat, buffer, window } = editor;
  const area = mode.visual!;
  const replayed = repeat.replayedArea;
  const origin = window.cursor;
  repeat.replayedArea = undefined;
  if (replayed) stretchTo(editor, replayed);
  else rememberVisual(editor, area);
  if (area.select && area.kind === 'line' && !isDelete) selectLinesAsChars(editor.window, area);
  const [start, end, endsOnBreak] = endsOf(editor, area, replayed !== undefined);
  const { kind } = area;
  let region: Region = {
    kind,
    start,
    end,
    inclusive: true,
    left: 0,
    right: 0,
    isVirtual: isVirtual(editor),
    isVisual: true,
    toLineEnds: window.wantedColumn === MAX_COL,
    origin,
  };
  if (kind === 'block') region = blockRegion(editor, region, replayed);
  const size = sizeOf(editor, region);
  if (!replayed) editor.repeat.lastAreaSize = size;
  if (kind === 'char' && end.col >= buffer.line(end.line).length && (endsOnBreak || !region.isVirtual)) {
    region = withLineBreak(editor, region, operator);
  }
  mode.visual = undefined;
  return { region, size: replayed ?? size };
}
