// `a(`, `i(` and their kin.
import { noteJump } from '../../../navigation/cursor/jumps';
import { findUnmatched } from '../../../navigation/motions/brackets';
import { Walker } from '../../../navigation/motions/walker';
import type { Editor } from '../../../editor/editor';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import type { Bytes } from '../../../text/bytes';
import { inOrder, isBefore, type Position, samePosition } from '../../../text/position';
import { FAILED, type Moved } from '../grammar/command';
import { extendedAnchor, operateOn, selectChars } from './area';

/** The `count`th opening bracket around a position, or with none around it, after it. */
function findOpening(editor: Editor, from: Position, [open, close]: Bytes, count: number): Position | undefined {
  const next = (at: Position, forward: boolean) =>
    findUnmatched(editor, at, { wanted: open, nesting: close, forward, ignoresQuotes: true });
  let found = next(from, false);
  const forward = found === undefined;
  found ??= next(from, true);
  for (let left = count - 1; left > 0 && found; left--) found = next(found, forward);
  return found;
}

const findClosing = (editor: Editor, from: Position, [open, close]: Bytes): Position | undefined =>
  findUnmatched(editor, from, { wanted: close, nesting: open, forward: true });

/** What lies between two brackets, without the line break after the first or the indent before the second. */
function innerText(
  buffer: TextBuffer,
  open: Position,
  close: Position,
): { start: Position; end: Walker; endsLine: boolean } {
  const start = new Walker(buffer, open);
  const end = new Walker(buffer, close);
  let endsLine = close.col === 0;
  start.nextChar();
  end.previousChar();
  while (end.isInIndent) {
    endsLine = true;
    const { line } = end;
    if (end.previousChar() !== 'within' || end.line !== line) break;
  }
  return { start: start.position, end, endsLine };
}

function searchStart(editor: Editor, pair: Bytes): Position {
  const at = new Walker(editor.buffer, editor.window.cursor);
  noteJump(editor);
  while (pair === '{}' && at.isInIndent && at.forward() === 'within');
  if (at.char === pair[0]) at.col++;
  return at.position;
}

export function selectBrackets(editor: Editor, count: number, around: boolean, pair: Bytes): Moved | typeof FAILED {
  const { visual } = editor.mode;
  const anchor = extendedAnchor(editor);
  const [oldStart, oldEnd] = inOrder(anchor ?? editor.window.cursor, editor.window.cursor);
  let open = findOpening(editor, anchor ? oldStart : searchStart(editor, pair), pair, count);
  for (let hasWidened = false; ; hasWidened = true) {
    const close = open && findClosing(editor, open, pair);
    if (!open || !close) return FAILED;
    if (around) return visual ? selectChars(editor, open, close) : operateOn(editor.window, open, close, true);
    const { start, end, endsLine } = innerText(editor.buffer, open, close);
    if (!visual) {
      if (endsLine) end.nextChar();
      if (endsLine || isBefore(end, start))
        return operateOn(editor.window, start, endsLine ? end.position : start, false);
      return operateOn(editor.window, start, end.position, true);
    }
    if (samePosition(start, close)) return FAILED;
    if (hasWidened || isBefore(start, oldStart) || isBefore(oldEnd, end) || end.isAt(start)) {
      const moved = selectChars(editor, start, end.position);
      end.position = editor.window.cursor;
      if (endsLine && end.char !== '') end.forward();
      editor.window.cursor = end.position;
      return moved;
    }
    // The area has all of it already: the pair around this one is next.
    const outside = new Walker(editor.buffer, oldStart);
    outside.previousChar();
    open = findUnmatched(editor, outside, { wanted: pair[0], nesting: pair[1], forward: false });
  }
}
