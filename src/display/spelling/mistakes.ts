// Spelling mistakes in a buffer: only where its syntax wants checking, and with sentences and phrases that cross lines.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { compileFor } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';
import type { Checker, CheckOptions, Mistake, MistakeKind } from '../../spelling/checker';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { checkInterrupt } from '../../text/interrupt';
import type { Position } from '../../text/position';
import { previousCharStart } from '../../text/utf8';
import { stretchAt } from '../syntax/scanner';
import { checkerFor } from './languages';

export interface PlacedMistake extends Mistake {
  readonly line: number;
}

/** A phrase may go on in the next line, after what leads a comment. */
const LEADER = /^[ \t*#/"]*/;
const LONGEST_PHRASE = 150;
const MOST_COUNTED_LINES = 10_000;

/** The end of a sentence is short, so the pattern is given no more of a long line than this. */
const SENTENCE_END_REACH = 200;

export function checkOptionsFor(editor: Editor, buffer: TextBuffer, text: Bytes): CheckOptions {
  const { spellcapcheck, spelloptions } = buffer.options;
  const regex = spellcapcheck && compileFor(editor, `^\\%(${spellcapcheck}\\m\\)`, { ignoreCase: false });
  const scope = new EditorScope(editor);
  const nextSentence = (at: number): number | undefined => {
    const match = regex ? regex.matchText(text.slice(at, at + SENTENCE_END_REACH), 0, scope) : undefined;
    return match && at + match.end;
  };
  return { splitsHumps: spelloptions.includes('camel'), nextSentence };
}

/** Whether a word at a position starts a sentence. */
export function needsCapital(
  editor: Editor,
  buffer: TextBuffer,
  { letters }: Checker,
  { line, col }: Position,
): boolean {
  if (buffer.options.spellcapcheck === '') return false;
  const own = buffer.line(line).slice(0, col);
  const isFirst = skipBlanks(own) === own.length;
  const before = isFirst ? `${buffer.line(line - 1)} ` : own;
  if (skipBlanks(before) === before.length) return true;
  const { nextSentence } = checkOptionsFor(editor, buffer, before);
  for (let at = previousCharStart(before, before.length); at > 0; at = previousCharStart(before, at)) {
    if (letters.isLetterAt(before, at)) break;
    if (nextSentence!(at) === before.length) return true;
  }
  return false;
}

/** Checks line after line. A phrase that began in one is not checked again in the next. */
class LineChecker {
  private resumes: Position | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly buffer: TextBuffer,
    private readonly checker: Checker,
  ) {}

  check(line: number, { mindsFirstCapital = true, counts = false } = {}): PlacedMistake[] {
    const { editor, buffer, checker } = this;
    checkInterrupt(editor.host.interrupt);
    const [own, next] = [buffer.line(line), buffer.line(line + 1)];
    const text = `${own} ${next.replace(LEADER, (leader) => ' '.repeat(leader.length)).slice(0, LONGEST_PHRASE)}`;
    const first = { line, col: skipBlanks(own) };
    const { mistakes, end } = checker.check(text, {
      ...checkOptionsFor(editor, buffer, text),
      from: this.resumes?.line === line ? this.resumes.col : 0,
      to: own.length,
      sentenceStart: mindsFirstCapital && needsCapital(editor, buffer, checker, first) ? first.col : undefined,
      counts,
    });
    this.resumes = { line: line + 1, col: Math.max(end - own.length - 1, 0) };
    return mistakes
      .filter(({ start }) => stretchAt(buffer, line, start)?.isSpellChecked ?? true)
      .map((mistake) => ({ ...mistake, line }));
  }
}

/** For drawing. The word that is being typed is not marked yet. */
export function misspellingsIn(editor: Editor, window: Window, lines: readonly number[]): PlacedMistake[] {
  const { buffer, cursor } = window;
  const checker = checkerFor(editor, buffer);
  if (checker.languages.length === 0) return [];
  const { countedLines } = editor.spelling;
  const isTyping = window === editor.window && /insert|replace/.test(editor.mode.current);
  const lineChecker = new LineChecker(editor, buffer, checker);
  if (countedLines.size > MOST_COUNTED_LINES) countedLines.clear();
  return lines.flatMap((line) => {
    const isBeingTyped = isTyping && line === cursor.line;
    const counts = !isBeingTyped && countedLines.size < countedLines.add(buffer.line(line)).size;
    const found = lineChecker.check(line, { mindsFirstCapital: line > 1, counts });
    return found.filter(({ end }) => !isBeingTyped || end !== cursor.col);
  });
}

/** The mistake that the cursor is in, or else the first after it in its line. */
export function mistakeAtCursor(editor: Editor, checker: Checker): PlacedMistake | undefined {
  const { line, col } = editor.window.cursor;
  return new LineChecker(editor, editor.buffer, checker).check(line).find(({ end }) => end > col);
}

export function mistakeBeforeCursor(editor: Editor, checker: Checker): PlacedMistake | undefined {
  const { line, col } = editor.window.cursor;
  return new LineChecker(editor, editor.buffer, checker).check(line).findLast(({ start }) => start < col);
}

/** The next one after `from`, or before it, of one kind or of any. It obeys 'wrapscan'. */
export function findMistake(
  editor: Editor,
  checker: Checker,
  from: Position,
  direction: 1 | -1,
  wanted?: MistakeKind,
): { mistake: PlacedMistake; hasWrapped: boolean } | undefined {
  const { buffer, options } = editor;
  const { lineCount } = buffer;
  const lineChecker = new LineChecker(editor, buffer, checker);
  for (let step = 0; step <= lineCount; step++) {
    const reached = from.line + step * direction;
    const hasWrapped = reached < 1 || reached > lineCount;
    if (hasWrapped && !options.wrapscan) break;
    const line = ((reached - 1 + lineCount) % lineCount) + 1;
    const found = lineChecker
      .check(line, { mindsFirstCapital: line === 1 || (direction > 0 && step > 0) })
      .filter(({ kind, start }) => kind === (wanted ?? kind) && (step > 0 || (start - from.col) * direction > 0));
    const mistake = found.at(direction > 0 ? 0 : -1);
    if (mistake) return { mistake, hasWrapped };
  }
  return undefined;
}
