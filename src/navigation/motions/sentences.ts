// Sentences (:help sentence). A paragraph boundary ends one too.
import type { Editor } from '../../editor/editor';
import type { Position } from '../../text/position';
import { startsParagraph } from './paragraphs';
import { type Step, Walker } from './walker';

const STOPS = '.!?';
const CLOSERS = `)]"'`;

/** Backs out of the punctuation and blanks that end a sentence, so that a scan meets that end. */
function backOutOfEnding(at: Walker, forward: boolean): void {
  for (let hasSeenStop = false; !hasSeenStop && (at.isOnBlank || at.isOn(STOPS + CLOSERS));) {
    const before = at.clone();
    if (before.previousChar() === 'stuck' || (forward && before.text === '')) return;
    if (at.isOn(CLOSERS) && !before.isOn(STOPS + CLOSERS)) return;
    hasSeenStop = at.isOn(STOPS);
    at.position = before;
  }
}

/** If a sentence ends with the stop here, moves past its ending. */
function passEnding(at: Walker, needsTwoSpaces: boolean): boolean {
  const { text } = at;
  let col = at.col + 1;
  while (col < text.length && CLOSERS.includes(text[col])) col++;
  const isSpaced = needsTwoSpaces ? text.startsWith('  ', col) : text[col] === ' ' || text[col] === '\t';
  if (col < text.length && !isSpaced) return false;
  at.col = col;
  if (col === text.length) at.forward();
  return true;
}

/** Moves to just after the nearest end of a sentence. Returns false if the buffer ends first. */
function scanToEnding(editor: Editor, at: Walker, forward: boolean, step: () => Step): boolean {
  const isParagraphStart = (): boolean => at.col === 0 && startsParagraph(editor, at.line);
  if (at.char === '') {
    while (step() !== 'stuck' && at.char === '');
    if (forward) return true;
  } else if (forward && isParagraphStart()) {
    at.goTo(at.line + 1, 0);
    return true;
  } else if (!forward) step();
  backOutOfEnding(at, forward);
  const startLine = at.line;
  const needsTwoSpaces = editor.options.cpoptions.includes('J');
  while (at.char !== '' && !isParagraphStart()) {
    if (at.isOn(STOPS) && passEnding(at, needsTwoSpaces)) return true;
    if (step() === 'stuck') return false;
  }
  if (!forward && at.line !== startLine) at.goTo(at.line + 1, at.col);
  return true;
}

/** The start of the `count`th sentence after `from`, or before it for a negative count. */
export function findSentence(editor: Editor, from: Position, count: number): Position | undefined {
  const at = new Walker(editor.buffer, from);
  const forward = count > 0;
  const step = (): Step => (forward ? at.nextChar() : at.previousChar());
  for (let left = Math.abs(count); left > 0; left--) {
    const before = at.position;
    const hasEnding = scanToEnding(editor, at, forward, step);
    if (at.line > editor.buffer.lineCount || (!hasEnding && left > 1)) return undefined;
    while (hasEnding && at.isOnBlank && at.nextChar() !== 'stuck');
    if (!at.isAt(before)) continue;
    if (step() === 'stuck') return left > 1 ? undefined : at.position;
    left++;
  }
  return at.position;
}
