// Text objects for the next and the last pair of brackets or quotes.
import type { Editor } from '../../editor/editor';
import { isBlankLine, skipBlanks, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { isBefore, type LineRange, type Position } from '../../text/position';
import type { Plugin, PluginContext, PluginMapping } from '../definition/plugin';
import { objectKeys } from './commands';
import { BRACKETS, type Pair, pairFrom, quotePairs, quotesAround } from './pairs';
import { inLine, type Span } from './span';

const DIRECTIONS = [
  { letter: 'n', word: 'next', step: 1 },
  { letter: 'l', word: 'last', step: -1 },
] as const;

/** The `count`th of the things that `inOneLine` finds, going from the cursor's line in one direction. */
function seek<Found>(
  editor: Editor,
  step: 1 | -1,
  count: number,
  crossesLines: boolean,
  inOneLine: (line: number) => Found[],
): Found | undefined {
  let left = count;
  for (let { line } = editor.window.cursor; line >= 1 && line <= editor.buffer.lineCount; line += step) {
    const found = inOneLine(line);
    if (left <= found.length) return found.at(step > 0 ? left - 1 : -left);
    if (!crossesLines) break;
    left -= found.length;
  }
  return undefined;
}

const liesBeyond = ({ window: { cursor } }: Editor, at: Position, step: 1 | -1): boolean =>
  step > 0 ? isBefore(cursor, at) : isBefore(at, cursor);

function seekBrackets(editor: Editor, brackets: Bytes, step: 1 | -1, count: number): Pair | undefined {
  const wanted = brackets[step > 0 ? 0 : 1];
  const at = seek(editor, step, count, true, (line) =>
    [...editor.buffer.line(line)].flatMap((char, col) =>
      char === wanted && liesBeyond(editor, { line, col }, step) ? [{ line, col }] : [],
    ),
  );
  return at && pairFrom(editor, at, brackets);
}

/** Between brackets that end one line and start another, it is whole lines. */
function inside({ buffer }: Editor, { open, close }: Pair): Span | LineRange {
  const [start, end] = [open.end, close.start];
  const isBlock = start.col === buffer.line(start.line).length && isBlankLine(buffer.line(end.line).slice(0, end.col));
  return isBlock && end.line - start.line > 1 ? { first: start.line + 1, last: end.line - 1 } : { start, end };
}

const whole = ({ open, close }: Pair): Span => ({ start: open.start, end: close.end });

/** With the blanks after the quotes, or else those before them. */
function withBlanks({ buffer }: Editor, { open: { start }, close: { end } }: Pair): Span {
  const text = buffer.line(start.line);
  const after = skipBlanks(text, end.col);
  return inLine(start.line, after > end.col ? start.col : trimBlanksEnd(text.slice(0, start.col)).length, after);
}

/** The `i` and the `a` object of one kind of pair. */
function pairObjects(
  context: PluginContext,
  keys: string,
  what: string,
  find: (count: number) => Pair | undefined,
  around = whole,
): PluginMapping[] {
  const name = [...keys].map((char) => char.charCodeAt(0)).join('_');
  return [
    { prefix: 'i', summary: `The text inside ${what}.`, part: (pair: Pair) => inside(context.editor, pair) },
    { prefix: 'a', summary: `The text of ${what}, with them.`, part: around },
  ].map(({ prefix, summary, part }) => ({
    modes: 'xo',
    keys: prefix + keys.replace('<', '<lt>'),
    summary,
    does: objectKeys(context, `pair_${prefix}${name}`, (count) => {
      const pair = find(count);
      return pair && part(pair);
    }),
  }));
}

export const bracketTargets: Plugin = (context) => {
  if (!context.settings['targets.bracketObjects.enable']) return undefined;
  const mappings = BRACKETS.flatMap((brackets) =>
    [...brackets.replace(/[ra]/, '')].flatMap((key) =>
      DIRECTIONS.flatMap(({ letter, word, step }) =>
        pairObjects(context, letter + key, `the ${word} ${brackets.slice(0, 2)}`, (count) =>
          seekBrackets(context.editor, brackets, step, count),
        ),
      ),
    ),
  );
  return { mappings };
};

export const quoteTargets: Plugin = (context) => {
  if (!context.settings['targets.smartQuotes.enable']) return undefined;
  const { editor, settings } = context;
  const crossesLines = settings['targets.smartQuotes.breakThroughLines'];
  const takesBlanks = settings['targets.smartQuotes.aIncludesSurroundingSpaces'];
  const around = takesBlanks ? (pair: Pair) => withBlanks(editor, pair) : whole;
  const seekQuotes = (quote: Bytes, step: 1 | -1, count: number, crosses = crossesLines) =>
    seek(editor, step, count, crosses, (line) =>
      quotePairs(editor, line, quote).filter(({ open, close }) =>
        liesBeyond(editor, (step > 0 ? open : close).start, step),
      ),
    );
  const nearest = (quote: Bytes) =>
    quotesAround(editor, quote) ?? seekQuotes(quote, -1, 1, false) ?? seekQuotes(quote, 1, 1);
  const mappings = [...`"'\``].flatMap((quote) => [
    ...pairObjects(context, quote, `the nearest ${quote} quotes`, () => nearest(quote), around),
    ...DIRECTIONS.flatMap(({ letter, word, step }) =>
      pairObjects(
        context,
        letter + quote,
        `the ${word} ${quote} quotes`,
        (count) => seekQuotes(quote, step, count),
        around,
      ),
    ),
  ]);
  return { mappings };
};
