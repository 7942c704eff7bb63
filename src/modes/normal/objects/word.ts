// `aw`, `iw`, `aW` and `iW`.
import { columnsAt, isVirtual } from '../../../navigation/cursor/cursor';
import { WordWalker } from '../../../navigation/motions/words';
import type { Editor } from '../../../editor/editor';
import { isBefore, type Position } from '../../../text/position';
import { FAILED, type Moved, MOVED } from '../grammar/command';
import { isSelectionExclusive, operateOn } from './area';

/** From the start of a word or of blanks to the end of the first object. */
function takeFirst(at: WordWalker, around: boolean): boolean {
  if (at.isInSpace === around) return at.toNextEnd(1, true, true);
  at.toNextStart(1, true);
  at.previousChar();
  return true;
}

function extendBackward(at: WordWalker, around: boolean): boolean {
  if (at.previousChar() === 'stuck') return false;
  if (at.isInSpace === around) return at.toPreviousStart(1, true);
  if (!at.toPreviousEnd(1, true)) return false;
  at.nextChar();
  return true;
}

/** 'exclusive' when the object ends at the start of a line, whose first char is no part of it. */
function extendForward(at: WordWalker, around: boolean, isLast: boolean): 'exclusive' | boolean {
  if (at.nextChar() === 'stuck') return false;
  if (at.isInSpace === around) return at.toNextEnd(1, true, true);
  if (!at.toNextStart(1, true) && !isLast) return false;
  if (at.col === 0) return 'exclusive';
  at.backward();
  return true;
}

/** With no blanks after a word, those before it are taken, unless they are the indent. */
function withBlanksBefore(editor: Editor, big: boolean, start: Position): Position {
  if (start.col === 0) return start;
  const before = new WordWalker(editor, big, start);
  before.backward();
  before.toRunStart();
  return before.isInSpace && before.col > 0 ? before.position : start;
}

function lastCellOf(editor: Editor, position: Position): Position {
  const [first, last] = columnsAt(editor, position, false);
  return { ...position, offset: last - first };
}

export function selectWords(editor: Editor, count: number, around: boolean, big: boolean): Moved | typeof FAILED {
  const { window } = editor;
  const { visual } = editor.mode;
  const at = new WordWalker(editor, big);
  if (visual && isSelectionExclusive(editor) && isBefore(visual.anchor, at)) at.backward();
  const startsAnew = !visual || at.isAt(visual.anchor);
  if (startsAnew) at.toRunStart();
  let start = startsAnew ? at.position : visual.anchor;
  const wantsBlanks = startsAnew && around && !at.isInSpace;
  let outcome: 'exclusive' | boolean = !startsAnew || takeFirst(at, around);
  if (visual && outcome) visual.anchor = start;
  for (let left = count - Number(startsAnew); left > 0 && outcome; left--) {
    outcome = visual && isBefore(at, start) ? extendBackward(at, around) : extendForward(at, around, left === 1);
  }
  window.cursor = at.position;
  if (!outcome) return FAILED;
  const end = at.char === '\t' && isVirtual(editor) ? lastCellOf(editor, at.position) : at.position;
  const inclusive = outcome === true;
  if (wantsBlanks && (!at.isInSpace || !inclusive)) start = withBlanksBefore(editor, big, start);
  if (!visual) return operateOn(editor.window, start, inclusive ? end : at.position, inclusive);
  const stepsOver = isSelectionExclusive(editor) && inclusive && !isBefore(at, start);
  if (stepsOver) at.forward();
  visual.anchor = start;
  if (visual.kind === 'line') visual.kind = 'char';
  window.cursor = stepsOver || !inclusive || isBefore(at, start) ? at.position : end;
  return MOVED;
}
