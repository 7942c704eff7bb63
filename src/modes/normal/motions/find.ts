// `f`, `F`, `t`, `T`, `;` and `,`.
import { columnsAt, isVirtual } from '../../../navigation/cursor/cursor';
import type { CharSearch } from '../../../editor/modes/search-state';
import type { Bytes } from '../../../text/bytes';
import { keyText } from '../../../text/keys';
import { nextCharStart, previousCharStart } from '../../../text/utf8';
import { FAILED, type Motion, motion, type MotionResult, type Typed } from '../grammar/command';
import { coverLastChar, uncoverLastChar } from './horizontal';

/** A char with no composing marks also finds one that has some. With `skipsAdjacent`, the nearest char is no match. */
function findColumn(
  text: Bytes,
  from: number,
  { char, forward, until }: CharSearch,
  count: number,
  skipsAdjacent: boolean,
): number | undefined {
  let col = from;
  for (let left = count, skips = skipsAdjacent; left > 0; skips = false) {
    if (!forward && col === 0) return undefined;
    col = forward ? nextCharStart(text, col) : previousCharStart(text, col);
    if (col >= text.length) return undefined;
    if (!skips && text.startsWith(char, col)) left--;
  }
  if (!until) return col;
  return forward ? previousCharStart(text, col) : nextCharStart(text, col);
}

function find({ editor, count1, operator }: Typed, search: CharSearch, skipsAdjacent: boolean): MotionResult {
  const { window } = editor;
  const origin = window.cursor;
  uncoverLastChar(editor);
  const { line } = origin;
  const text = window.buffer.line(line);
  const col = findColumn(text, window.cursor.col, search, count1, skipsAdjacent);
  window.cursor = origin;
  if (col === undefined) return FAILED;
  window.moveTo({ line, col });
  if (text[col] === '\t' && search.forward && (search.until || operator) && isVirtual(editor)) {
    const [first, last] = columnsAt(editor, window.cursor, false);
    window.cursor = { line, col, offset: last - first };
  }
  if (search.forward) coverLastChar(editor);
  return { span: search.forward ? 'inclusive' : 'exclusive' };
}

const finder = (keys: string, forward: boolean, until: boolean, summary: string): Motion =>
  motion({
    keys: [keys],
    summary,
    argument: 'text',
    span: forward ? 'inclusive' : 'exclusive',
    opensFolds: 'hor',
    move(typed) {
      const { typeahead } = typed.editor;
      const char = keyText(typed.argument);
      if (char === undefined) return FAILED;
      const search = { char, forward, until };
      if (!typeahead.lastWasStuffed) typed.editor.search.char = search;
      return find(typed, search, false);
    },
  });

const repeater = (keys: string, reverses: boolean, summary: string): Motion =>
  motion({
    keys: [keys],
    summary,
    span: 'inclusive',
    opensFolds: 'hor',
    move(typed) {
      const { char, forward, until } = typed.editor.search.char;
      // A repeated `t` would find the char that it stopped before.
      const skipsAdjacent = until && typed.count1 === 1 && !typed.editor.options.cpoptions.includes(';');
      return char === '' ? FAILED : find(typed, { char, forward: forward !== reverses, until }, skipsAdjacent);
    },
  });

export const findMotions: readonly Motion[] = [
  finder('f', true, false, 'To the [count]th {char} to the right.'),
  finder('F', false, false, 'To the [count]th {char} to the left.'),
  finder('t', true, true, 'To just before the [count]th {char} to the right.'),
  finder('T', false, true, 'To just after the [count]th {char} to the left.'),
  repeater(';', false, 'Repeat the last `f`, `F`, `t` or `T`, [count] times.'),
  repeater(',', true, 'Repeat the last `f`, `F`, `t` or `T` the other way, [count] times.'),
];
