// Motions and an object for the parts of camelCase and snake_case names.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { type Bytes, toBytes, toUnicode } from '../../text/bytes';
import { isBefore, type Position } from '../../text/position';
import { previousCharStart } from '../../text/utf8';
import type { Plugin, PluginMapping } from '../definition/plugin';
import { givenCount, objectKeys, select } from './commands';
import { inLine, type Span } from './span';

/** Capitals before a capitalised word, a word, a number, or a run of punctuation other than what joins words. */
const PART = /\p{Lu}+(?![\p{Ll}\p{M}])|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{N}+|[^\p{L}\p{M}\p{N} \t_-]+/gu;

function partsOf(buffer: TextBuffer, line: number): Span[] {
  const text = buffer.line(line);
  let end = 0;
  return (toUnicode(text).match(PART) ?? []).flatMap((found) => {
    const part: Bytes = toBytes(found);
    const start = text.indexOf(part, end);
    return start < 0 ? [] : [inLine(line, start, (end = start + part.length))];
  });
}

/** The `count`th part that `counts` accepts, or the last one if there are fewer. */
function seekPart(
  { buffer, window }: Editor,
  step: 1 | -1,
  count: number,
  counts: (part: Span) => boolean,
): Span | undefined {
  let found: Span | undefined;
  let left = count;
  for (let { line } = window.cursor; left > 0 && line >= 1 && line <= buffer.lineCount; line += step) {
    const parts = partsOf(buffer, line).filter(counts);
    if (step < 0) parts.reverse();
    found = parts[Math.min(left, parts.length) - 1] ?? found;
    left -= parts.length;
  }
  return found;
}

const lastCharOf = (buffer: TextBuffer, { end }: Span): Position => ({
  line: end.line,
  col: previousCharStart(buffer.line(end.line), end.col),
});

function move(editor: Editor, key: 'w' | 'b' | 'e'): void {
  const { buffer, window } = editor;
  const { cursor } = window;
  const count = givenCount(editor) || 1;
  const placeIn = (part: Span): Position => (key === 'e' ? lastCharOf(buffer, part) : part.start);
  const part = seekPart(editor, key === 'b' ? -1 : 1, count, (one) =>
    key === 'b' ? isBefore(one.start, cursor) : isBefore(cursor, placeIn(one)),
  );
  if (!editor.normal.hasOperator) return part ? window.moveTo(placeIn(part)) : editor.messages.fail();
  if (key === 'b') return part ? window.moveTo(part.start) : select(editor, undefined);
  if (key === 'e') return select(editor, part && { start: cursor, end: part.end });
  // After an operator the last part of a line ends with its line.
  if (part?.start.line === cursor.line) return window.moveTo(part.start);
  const { length } = buffer.line(cursor.line);
  select(editor, length > 0 ? inLine(cursor.line, cursor.col, length) : undefined);
}

function partsFromCursor(editor: Editor, count: number): Span | undefined {
  const reachesCursor = ({ end }: Span): boolean => isBefore(editor.window.cursor, end);
  const [first, last] = [1, count].map((number) => seekPart(editor, 1, number, reachesCursor));
  return first && last && { start: first.start, end: last.end };
}

export const camelCase: Plugin = (context) => {
  if (!context.settings['camelCaseMotion.enable']) return undefined;
  const { editor } = context;
  const motion = (key: 'w' | 'b' | 'e', summary: string): PluginMapping => ({
    modes: 'nxo',
    keys: `<Leader>${key}`,
    summary,
    does: context.keysFor(`camelCase_${key}`, () => move(editor, key)),
  });
  return {
    mappings: [
      motion('w', 'To the start of the next part of a name.'),
      motion('b', 'Back to the start of a part of a name.'),
      motion('e', 'To the end of a part of a name.'),
      {
        modes: 'xo',
        keys: 'i<Leader>w',
        summary: '[count] parts of a name.',
        does: objectKeys(context, 'camelCasePart', (count) => partsFromCursor(editor, count)),
      },
    ],
  };
};
