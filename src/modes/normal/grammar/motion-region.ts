// From a motion to the region that its operator takes (:help exclusive, :help forced-motion).
import { isVirtual } from '../../../navigation/cursor/cursor';
import type { Region } from '../../../navigation/cursor/region';
import type { Editor } from '../../../editor/editor';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import { skipBlanks } from '../../../text/ascii';
import { isBefore, type Position, samePosition } from '../../../text/position';
import { lastCharStart } from '../../../text/utf8';
import type { Span } from './command';

/** An exclusive end in column 0 goes back to the line above; if the start is in the indent, the lines are taken whole. */
export function withEndAdjusted(buffer: TextBuffer, region: Region): Region {
  const { kind, start, end, inclusive } = region;
  if (kind !== 'char' || inclusive || end.col > 0 || end.line === start.line) return region;
  const line = end.line - 1;
  if (skipBlanks(buffer.line(start.line)) >= start.col)
    return { ...region, kind: 'line', end: { line, col: 0 }, endAdjusted: true };
  const text = buffer.line(line);
  return { ...region, end: { line, col: lastCharStart(text) }, inclusive: text !== '', endAdjusted: true };
}

/** The region from `from` to the cursor, with any closed fold at its ends. */
export function motionRegion(
  editor: Editor,
  from: Position,
  motionSpan: Span,
  origin: Position,
  usesRegisterOne: boolean,
): Region {
  const { buffer, window } = editor;
  const { forcedKind } = editor.normal;
  const toggled = motionSpan === 'exclusive' ? 'inclusive' : 'exclusive';
  const span = forcedKind === 'line' ? 'linewise' : forcedKind === 'char' ? toggled : motionSpan;
  const isForward = isBefore(from, window.cursor);
  let start = isForward ? from : window.cursor;
  let end = isForward ? window.cursor : from;
  if (isForward || span === 'linewise') {
    const top = window.folds.closedAt(start.line);
    const bottom = end.col > 0 || span !== 'exclusive' ? window.folds.closedAt(end.line) : undefined;
    if (top) start = { line: top.first, col: 0 };
    if (bottom) end = { line: bottom.last, col: buffer.line(bottom.last).length };
  }
  return {
    kind: span === 'linewise' ? 'line' : 'char',
    start,
    end,
    inclusive: span === 'inclusive',
    left: 0,
    right: 0,
    isVirtual: isVirtual(editor),
    isEmpty: span === 'exclusive' && samePosition(start, end),
    isForced: forcedKind !== undefined,
    usesRegisterOne,
    origin,
  };
}
