// Moving to bad words, judging them, and choosing a suggestion (:help spell-quickstart).
import { checkerFor, requireChecker } from '../../../display/spelling/languages';
import { findMistake, mistakeAtCursor, needsCapital } from '../../../display/spelling/mistakes';
import { findSuggestions } from '../../../display/spelling/suggestions';
import type { Editor } from '../../../editor/editor';
import { promptNumber } from '../../../editor/input/prompt';
import { endByte } from '../../../navigation/cursor/region';
import { endVisual, visualRegion } from '../../../navigation/cursor/visual';
import { wordAtCursor } from '../../../navigation/search/cursor-word';
import type { Checker, MistakeKind } from '../../../spelling/checker';
import type { Suggestion } from '../../../spelling/suggest/ranking';
import type { Bytes } from '../../../text/bytes';
import { vimError } from '../../../text/errors';
import { Key } from '../../../text/keys';
import { nextCharStart, previousCharStart } from '../../../text/utf8';
import { judgeWord, type Verdict } from '../../../workspace/spelling/own-words';
import { FAILED, type KeyEntry, motion, normalCommand, type Typed } from '../grammar/command';

/** Bytes of the cursor's line. */
interface Span {
  readonly start: number;
  readonly end: number;
}

const SCORE_COLUMN = 31;

const toMistake = (letter: string, what: string, kind?: MistakeKind): KeyEntry[] =>
  ([1, -1] as const).map((direction) =>
    motion({
      keys: [(direction > 0 ? ']' : '[') + letter],
      summary: `To the ${direction > 0 ? 'next' : 'previous'} ${what}.`,
      span: 'exclusive',
      jump: true,
      opensFolds: 'search',
      move({ editor, count1 }) {
        const checker = requireChecker(editor, { needsOption: true });
        let position = editor.window.cursor;
        for (let left = count1; left > 0; left--) {
          const found = findMistake(editor, checker, position, direction, kind);
          if (!found) return FAILED;
          position = { line: found.mistake.line, col: found.mistake.start };
          if (found.hasWrapped && !editor.options.shortmess.includes('s'))
            editor.messages.warn(
              direction > 0 ? 'search hit BOTTOM, continuing at TOP' : 'search hit TOP, continuing at BOTTOM',
            );
        }
        return position;
      },
    }),
  );

/** Ends Visual mode. Undefined for an area of several lines. */
function takeArea(editor: Editor): Span | undefined {
  const { buffer, window } = editor;
  const { kind } = editor.mode.visual!;
  const region = visualRegion(editor, editor.mode.visual!);
  const { line } = region.start;
  const { length } = buffer.line(line);
  endVisual(editor);
  if (line !== region.end.line) return undefined;
  const span =
    kind === 'line'
      ? { start: 0, end: length }
      : { start: region.start.col, end: Math.min(endByte(buffer, region), length) };
  window.moveTo({ line, col: span.start });
  return span;
}

/** The mistake that the cursor is in. */
function markedSpan(editor: Editor, checker: Checker): Span | undefined {
  const mistake = checker.languages.length > 0 ? mistakeAtCursor(editor, checker) : undefined;
  return mistake && mistake.start <= editor.window.cursor.col ? mistake : undefined;
}

function spanToJudge(editor: Editor): Span | undefined {
  if (editor.mode.visual) return takeArea(editor);
  const marked = editor.window.options.spell ? markedSpan(editor, checkerFor(editor)) : undefined;
  const word = wordAtCursor(editor.window, 'keyword');
  if (!marked && !word) throw vimError('E349');
  return marked ?? { start: word!.col, end: word!.col + word!.text.length };
}

const judging = (keys: string[], verdict: Verdict, summary: string): KeyEntry =>
  normalCommand({
    keys,
    summary: `${summary} entry [count] of 'spellfile', or with a capital the internal word list.`,
    run({ editor, keys: typed, count1 }) {
      const span = spanToJudge(editor);
      const word = span && editor.buffer.line(editor.window.cursor.line).slice(span.start, span.end);
      if (!word) return FAILED;
      judgeWord(editor, word, verdict, /[GW]$/.test(typed) ? 0 : count1);
    },
  });

/** The word under the cursor or after it. Its end is for the word lists to find. */
function wordStart({ buffer, window }: Editor, { letters }: Checker): Span | undefined {
  const text = buffer.line(window.cursor.line);
  let start = window.cursor.col;
  while (start > 0 && letters.isLetterAt(text, start)) start = previousCharStart(text, start);
  while (start < text.length && !letters.isLetterAt(text, start)) start = nextCharStart(text, start);
  return start < text.length ? { start, end: start } : undefined;
}

function offer(editor: Editor, text: Bytes, bad: Bytes, suggestions: readonly Suggestion[]): number {
  const { messages, options } = editor;
  messages.line(`Change "${bad}" to:`);
  suggestions.forEach(({ word, length, cost, soundCost }, index) => {
    messages.line(
      `${String(index + 1).padStart(2)} "${word}"${length > bad.length ? ` < "${text.slice(0, length)}"` : ''}`,
    );
    if (options.verbose === 0) return;
    messages.padTo(SCORE_COLUMN);
    messages.write(options.spellsuggest.includes('fast') ? `(${cost})` : `(${cost} - ${soundCost ?? 0})`);
  });
  return promptNumber(editor);
}

function replaceBySuggestion({ editor, count }: Typed): typeof FAILED | void {
  const { buffer, window, options, messages } = editor;
  const checker = requireChecker(editor, { isGivenText: editor.mode.visual !== undefined });
  const span = editor.mode.visual ? takeArea(editor) : (markedSpan(editor, checker) ?? wordStart(editor, checker));
  if (!span) return FAILED;
  const start = { line: window.cursor.line, col: span.start };
  const line = buffer.line(start.line);
  const text = line.slice(start.col);
  const bad = text.slice(0, span.end - span.start || checker.wordAt(text, 0).end);
  const limit = Math.min(Number(/(?:^|,)(\d+)/.exec(options.spellsuggest)?.[1] ?? Infinity), options.lines - 2);
  const request = {
    text,
    length: bad.length,
    count: limit,
    needsCapital: needsCapital(editor, buffer, checker, start),
  };
  const suggestions = findSuggestions(editor, checker, request);
  if (suggestions.length === 0) return messages.say('Sorry, no suggestions');
  if (count > suggestions.length) return messages.say(`Sorry, only ${suggestions.length} suggestions`);
  const chosen = suggestions[(count || offer(editor, text, bad, suggestions)) - 1];
  if (!chosen || editor.buffer !== buffer || buffer.line(start.line) !== line) return;
  buffer.setLine(start.line, line.slice(0, start.col) + chosen.word + text.slice(chosen.length));
  window.moveTo(start);
  editor.spelling.lastReplacement = { from: text.slice(0, chosen.length), to: chosen.word };
  editor.repeat.start({ keys: `ciw${chosen.word}${Key.Esc}` });
}

export const spellingKeys: readonly KeyEntry[] = [
  ...toMistake('s', 'word that is badly spelled, rare or of another region'),
  ...toMistake('S', 'badly spelled word', 'bad'),
  ...toMistake('r', 'rare word', 'rare'),
  judging(['zg', 'zG'], 'good', 'Add the word as a good one to'),
  judging(['zw', 'zW'], 'wrong', 'Add the word as a wrong one to'),
  judging(['zug', 'zuw', 'zuG', 'zuW'], 'undo', 'Take the word out of'),
  normalCommand({
    keys: ['z='],
    summary: 'Replace the word with a suggestion: number [count], or one from a list.',
    run: replaceBySuggestion,
  }),
];
