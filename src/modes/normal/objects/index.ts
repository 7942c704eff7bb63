import type { Editor } from '../../../editor/editor';
import { type FAILED, type Moved, type TextObject, textObject } from '../grammar/command';
import { selectBrackets } from './bracket';
import { selectParagraphs } from './paragraph';
import { selectQuoted } from './quote';
import { selectSentences } from './sentence';
import { selectTags } from './tag';
import { selectWords } from './word';

type Select = (editor: Editor, count: number, around: boolean) => Moved | typeof FAILED;

/** The `a` and the `i` form of one object. */
function forms(keys: string[], around: string, inner: string, select: Select): TextObject[] {
  return [
    textObject({
      keys: keys.map((key) => `a${key}`),
      summary: around,
      select: ({ editor, count1 }) => select(editor, count1, true),
    }),
    textObject({
      keys: keys.map((key) => `i${key}`),
      summary: inner,
      select: ({ editor, count1 }) => select(editor, count1, false),
    }),
  ];
}

const brackets = (keys: string[], pair: string): TextObject[] =>
  forms(
    keys,
    `The [count]th ${pair} pair around the cursor, or the next one.`,
    `The text inside the [count]th ${pair} pair.`,
    (editor, count, around) => selectBrackets(editor, count, around, pair),
  );

const quotes = (quote: string): TextObject[] =>
  forms(
    [quote],
    `A string in ${quote} quotes, with the blanks beside it.`,
    `The text between ${quote} quotes; a count of 2 takes in the quote marks.`,
    (editor, count, around) => selectQuoted(editor, count, around, quote),
  );

export const textObjects: readonly TextObject[] = [
  ...forms(
    ['w'],
    '[count] words, with the blanks beside them.',
    '[count] words or runs of blanks.',
    (editor, count, around) => selectWords(editor, count, around, false),
  ),
  ...forms(
    ['W'],
    '[count] WORDs, with the blanks beside them.',
    '[count] WORDs or runs of blanks.',
    (editor, count, around) => selectWords(editor, count, around, true),
  ),
  ...forms(
    ['s'],
    '[count] sentences, with the blanks beside them.',
    '[count] sentences or gaps between them.',
    selectSentences,
  ),
  ...forms(
    ['p'],
    '[count] paragraphs, with the blank lines beside them.',
    '[count] paragraphs or runs of blank lines.',
    selectParagraphs,
  ),
  ...forms(
    ['t'],
    'The [count]th HTML or XML element around the cursor.',
    'The content of the [count]th element around the cursor.',
    selectTags,
  ),
  ...brackets(['(', ')', 'b'], '()'),
  ...brackets(['[', ']'], '[]'),
  ...brackets(['{', '}', 'B'], '{}'),
  ...brackets(['<lt>', '>'], '<>'),
  ...quotes('"'),
  ...quotes("'"),
  ...quotes('`'),
];
