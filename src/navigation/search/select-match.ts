// What `gn` and `gN` select.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { LineMatch } from '../../regex/match';
import { isBefore, type Position, samePosition } from '../../text/position';
import { nextCharStart, previousCharStart } from '../../text/utf8';
import { startVisual } from '../cursor/visual';
import { stepChars } from './command';
import { compileStored, resolvePattern } from './last-pattern';
import { searchBuffer } from './search-buffer';

/** The end of a line counts as a place. */
function stepBack(buffer: TextBuffer, { line, col }: Position): Position {
  if (col > 0) return { line, col: previousCharStart(buffer.line(line), col) };
  return line > 1 ? { line: line - 1, col: buffer.line(line - 1).length } : { line, col };
}

function stepOn(buffer: TextBuffer, { line, col }: Position): Position {
  const text = buffer.line(line);
  if (col < text.length) return { line, col: nextCharStart(text, col) };
  return line < buffer.lineCount ? { line: line + 1, col: 0 } : { line, col };
}

/** The match that holds `from`, or else the [count]th after it or before it. */
function matchAround(
  editor: Editor,
  from: Position,
  forward: boolean,
  count: number,
  mayHold: boolean,
): LineMatch | undefined {
  const { buffer } = editor;
  const regex = compileStored(editor, resolvePattern(editor, ''));
  const sample = searchBuffer(editor, regex, { line: 0, col: 0 }, { forward: true })?.match;
  if (!sample) return undefined;
  const hasWidth = !samePosition(sample.start, sample.end);
  // Going to the nearest match on the other side first makes the one under the cursor the next.
  const behind = mayHold
    ? searchBuffer(editor, regex, from, { forward: !forward, wrap: false, toEnd: forward && hasWidth })
    : { position: from };
  const start = behind?.position ?? { line: forward ? 0 : buffer.lineCount + 1, col: 0 };
  return searchBuffer(editor, regex, start, { forward, count, toEnd: !forward && hasWidth })?.match;
}

/** Starts Visual mode on a match of the last pattern, or extends the area to one. Returns false if there is none. */
export function selectMatch(editor: Editor, forward: boolean, count: number): boolean {
  const { window, buffer } = editor;
  const { visual } = editor.mode;
  const isExclusive = editor.options.selection === 'exclusive';
  let from = window.cursor;
  if (visual && isExclusive && isBefore(visual.anchor, from)) from = stepBack(buffer, from);
  const isShrinking = forward && visual !== undefined && isBefore(from, visual.anchor);
  if (visual) from = stepChars(buffer, from, forward ? 1 : -1).position;
  const match = matchAround(editor, from, forward, count, !isShrinking);
  if (!match) return false;

  const { start, end } = match;
  const last = isBefore(start, end) ? stepBack(buffer, end) : start;
  let anchor = visual?.anchor ?? (forward ? start : last);
  let cursor = forward && !isShrinking && !isBefore(last, anchor) ? last : start;
  if (isExclusive && forward && !isBefore(cursor, anchor)) cursor = stepOn(buffer, cursor);
  else if (isExclusive && !forward && !isBefore(anchor, cursor)) anchor = stepOn(buffer, anchor);
  const startsSelect = editor.options.selectmode.includes('cmd') && editor.typeahead.isEmpty;
  startVisual(editor, 'char', anchor, startsSelect);
  window.moveTo(cursor);
  return true;
}
