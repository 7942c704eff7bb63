// Motions over words, sentences, paragraphs and sections.
import { firstNonBlank, hasVirtualEdit, isVirtual } from '../../../navigation/cursor/cursor';
import { noteJump } from '../../../navigation/cursor/jumps';
import { findBoundary, startsParagraph, startsSection } from '../../../navigation/motions/paragraphs';
import { findSentence } from '../../../navigation/motions/sentences';
import { WordWalker } from '../../../navigation/motions/words';
import type { Editor } from '../../../editor/editor';
import { isBefore } from '../../../text/position';
import { lastCharStart } from '../../../text/utf8';
import { FAILED, type Motion, motion, type MotionResult, MOVED, type Typed } from '../grammar/command';
import { coverLastChar, uncoverLastChar } from './horizontal';

const INCLUSIVE = { span: 'inclusive' } as const;

/** A motion that ends on a line break where the cursor can't be takes the last char instead. Returns whether it did. */
function backOntoLastChar(editor: Editor): boolean {
  const { window } = editor;
  const { line, col } = window.cursor;
  const text = window.buffer.line(line);
  if (col === 0 || col < text.length || (editor.mode.visual && editor.options.selection !== 'old')) return false;
  if (isVirtual(editor) || hasVirtualEdit(editor.window, 'onemore')) return false;
  window.cursor = { line, col: lastCharStart(text) };
  return true;
}

function forwardOverWords({ editor, count1, operator }: Typed, big: boolean, wantsEnd: boolean): MotionResult {
  const { window } = editor;
  const origin = window.cursor;
  if (wantsEnd) uncoverLastChar(editor);
  const at = new WordWalker(editor, big);
  // `cw` in a word leaves the blanks after it, as `ce` does, but stays in a word of one char.
  const isChange = !wantsEnd && operator?.keys[0] === 'c' && at.char !== '';
  if (isChange && at.isOnBlank && count1 === 1 && editor.options.cpoptions.includes('w')) return INCLUSIVE;
  const toEnd = wantsEnd || (isChange && !at.isOnBlank && editor.options.cpoptions.includes('z'));
  const found = toEnd ? at.toNextEnd(count1, isChange) : at.toNextStart(count1, operator !== undefined);
  window.moveTo(at.position);
  const inclusive = (isBefore(origin, at) && backOntoLastChar(editor)) || toEnd;
  if (!found && !operator) return FAILED;
  if (inclusive) coverLastChar(editor);
  return inclusive ? INCLUSIVE : MOVED;
}

function backOverWords({ editor, count1 }: Typed, big: boolean, wantsEnd: boolean): MotionResult {
  const at = new WordWalker(editor, big);
  const found = wantsEnd ? at.toPreviousEnd(count1) : at.toPreviousStart(count1);
  editor.window.moveTo(at.position);
  return found ? MOVED : FAILED;
}

function wordMotions(big: boolean): Motion[] {
  const noun = big ? 'WORD' : 'word';
  const [w, e, b] = big ? 'WEB' : 'web';
  const modifier = big ? 'C' : 'S';
  return [
    motion({
      keys: [w, `<${modifier}-Right>`],
      summary: `To the start of the [count]th next ${noun}.`,
      span: 'exclusive',
      opensFolds: 'hor',
      move: (typed) => forwardOverWords(typed, big, false),
    }),
    motion({
      keys: [e],
      summary: `To the [count]th next end of a ${noun}.`,
      span: 'inclusive',
      opensFolds: 'hor',
      move: (typed) => forwardOverWords(typed, big, true),
    }),
    motion({
      keys: [b, `<${modifier}-Left>`, `<${modifier}-BS>`],
      summary: `Back to the [count]th start of a ${noun}.`,
      span: 'exclusive',
      opensFolds: 'hor',
      move: (typed) => backOverWords(typed, big, false),
    }),
    motion({
      keys: [`g${e}`],
      summary: `Back to the [count]th end of a ${noun}.`,
      span: 'inclusive',
      move: (typed) => backOverWords(typed, big, true),
    }),
  ];
}

function overSentences(editor: Editor, count: number): MotionResult {
  const found = findSentence(editor, editor.window.cursor, count);
  if (!found) return FAILED;
  noteJump(editor);
  editor.window.moveTo(found);
  return backOntoLastChar(editor) ? INCLUSIVE : MOVED;
}

/** Going down to the last line takes that line's text too. */
function jumpToBoundary(editor: Editor, line: number, takesLastLine: boolean): MotionResult {
  const { buffer, window } = editor;
  const text = buffer.line(line);
  const inclusive = takesLastLine && line === buffer.lineCount && text !== '';
  noteJump(editor);
  window.moveTo({ line, col: inclusive ? lastCharStart(text) : 0 });
  return inclusive ? INCLUSIVE : MOVED;
}

function overParagraphs(editor: Editor, count: number): MotionResult {
  const stopsAtBrace = editor.options.cpoptions.includes('{');
  const isBoundary = (line: number): boolean =>
    startsParagraph(editor, line) || (stopsAtBrace && editor.buffer.line(line)[0] === '{');
  const line = findBoundary(editor.window, editor.window.cursor.line, count, isBoundary);
  return line === undefined ? FAILED : jumpToBoundary(editor, line, count > 0);
}

function overSections({ editor, count1, keys, operator }: Typed): MotionResult {
  const { buffer, window } = editor;
  window.wantedColumn = undefined;
  const forward = keys[0] === ']';
  const brace = keys[0] === keys[1] ? '{' : '}';
  // After an operator `]]` also stops below a closing brace.
  const takesClosing = operator !== undefined && keys === ']]';
  const found = findBoundary(editor.window, window.cursor.line, forward ? count1 : -count1, (line) =>
    startsSection(editor, line, takesClosing ? '{}' : brace),
  );
  if (found === undefined) return FAILED;
  const line = takesClosing && buffer.line(found)[0] === '}' ? Math.min(found + 1, buffer.lineCount) : found;
  const result = jumpToBoundary(editor, line, forward && brace === '{');
  if (!operator) window.moveTo({ line, col: firstNonBlank(buffer.line(line)) });
  return result;
}

const section = (keys: string, summary: string): Motion =>
  motion({ keys: [keys], summary, span: 'exclusive', opensFolds: 'block', move: overSections });

const block = (
  keys: string,
  summary: string,
  move: (editor: Editor, count: number) => MotionResult,
  step: number,
): Motion =>
  motion({
    keys: [keys],
    summary,
    span: 'exclusive',
    opensFolds: 'block',
    usesRegisterOne: true,
    move: ({ editor, count1 }) => move(editor, step * count1),
  });

export const textMotions: readonly Motion[] = [
  ...wordMotions(false),
  ...wordMotions(true),
  block(')', '[count] sentences forward.', overSentences, 1),
  block('(', '[count] sentences back.', overSentences, -1),
  block('}', '[count] paragraphs forward.', overParagraphs, 1),
  block('{', '[count] paragraphs back.', overParagraphs, -1),
  section(']]', 'Forward to the [count]th section, or `{` in the first column.'),
  section('][', 'Forward to the [count]th section, or `}` in the first column.'),
  section('[[', 'Back to the [count]th section, or `{` in the first column.'),
  section('[]', 'Back to the [count]th section, or `}` in the first column.'),
];
