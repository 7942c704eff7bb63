// `as` and `is`. A sentence and the blanks after it are two pieces: `is` counts pieces, and `as` pairs of them.
import { noteJump } from '../../../navigation/cursor/jumps';
import { findSentence } from '../../../navigation/motions/sentences';
import { Walker } from '../../../navigation/motions/walker';
import type { Editor } from '../../../editor/editor';
import { checkInterrupt } from '../../../text/interrupt';
import { isBefore, type Position } from '../../../text/position';
import { type Moved, MOVED } from '../grammar/command';
import { extendedAnchor, isSelectionExclusive, operateOn, selectChars } from './area';

class SentenceWalker extends Walker {
  constructor(
    private readonly editor: Editor,
    from: Position,
  ) {
    super(editor.buffer, from);
  }

  /** As the motions `)` and `(`, jump included. */
  toSentence(direction: 1 | -1): void {
    checkInterrupt(this.editor.host.interrupt);
    const found = findSentence(this.editor, this.position, direction);
    if (!found) return;
    noteJump(this.editor, this.position);
    this.position = found;
  }

  /** To the first of the blanks just before it. */
  toBlanksStart(): void {
    while (this.previousChar() !== 'stuck') {
      if (this.isOnBlank) continue;
      this.nextChar();
      return;
    }
  }

  /** To the end of `count` pieces. */
  overPieces(count: number, startsWithSentence: boolean): void {
    for (let left = count, isSentence = startsWithSentence; left > 0; left--, isSentence = !isSentence) {
      this.toSentence(1);
      if (isSentence) this.toBlanksStart();
      if (isSentence || left === 1) this.previousChar();
    }
  }
}

/** Whether there are only blanks from `from` up to `to`. */
function isBlankUpTo(from: Walker, to: Position): boolean {
  while (isBefore(from, to) && from.isOnBlank) from.nextChar();
  return !isBefore(from, to);
}

/** `at` is on the start of the sentence after the cursor. */
function extendBackward(at: SentenceWalker, cursor: Walker, pieces: number, around: boolean): void {
  const origin = cursor.position;
  cursor.previousChar();
  let isAtSentence = isBlankUpTo(cursor, at);
  if (!isAtSentence) {
    at.toSentence(-1);
    isAtSentence = at.isAt(origin);
    if (!isAtSentence) at.toSentence(1);
  }
  for (let left = pieces; left > 0; left--, isAtSentence = !isAtSentence) {
    if (isAtSentence) at.toBlanksStart();
    if (!isAtSentence || (!around && !at.isOnBlank)) at.toSentence(-1);
  }
}

function extendForward(at: SentenceWalker, cursor: Walker, origin: Position, pieces: number): void {
  cursor.nextChar();
  const isAtNext = cursor.isAt(at);
  const isInSentence = !isAtNext && !isBlankUpTo(cursor, at);
  if (isInSentence) at.toSentence(-1);
  else if (!isAtNext) at.position = origin;
  at.overPieces(pieces, isAtNext || isInSentence);
}

export function selectSentences(editor: Editor, count: number, around: boolean): Moved {
  const { window, mode } = editor;
  const cursor = new Walker(editor.buffer, window.cursor);
  const start = new SentenceWalker(editor, window.cursor);
  const at = new SentenceWalker(editor, window.cursor);
  const pieces = around ? count * 2 : count;
  at.toSentence(1);
  if (!extendedAnchor(editor)) {
    while (cursor.isOnBlank) cursor.nextChar();
    const startsOnBlanks = cursor.isAt(at);
    if (startsOnBlanks) start.toBlanksStart();
    else {
      at.toSentence(-1);
      start.position = at;
    }
    const rest = pieces - Number(startsOnBlanks && !around);
    if (rest > 0) at.overPieces(rest, true);
    else at.previousChar();
    if (around && startsOnBlanks) {
      at.toBlanksStart();
      if (at.isOnBlank) at.previousChar();
    } else if (around && !at.isOnBlank) start.toBlanksStart();
    if (!mode.visual) {
      const isAtBufferEnd = at.nextChar() === 'stuck';
      return operateOn(editor.window, start.position, at.position, isAtBufferEnd);
    }
    // An object of one char would leave a repeated `is` stuck, so it extends the area instead.
    if (!at.isAt(start)) return selectChars(editor, start.position, at.position);
  }
  if (isBefore(start, mode.visual!.anchor)) extendBackward(at, cursor, pieces, around);
  else {
    extendForward(at, cursor, start.position, pieces);
    if (isSelectionExclusive(editor) && at.char !== '') at.forward();
  }
  window.cursor = at.position;
  return MOVED;
}
