// The word that `*`, `K`, `<cword>` and their kin work on.
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { BLANK_CLASS, charClass, WORD_CLASS } from '../../text/char-class';
import { codePointAt, nextCharStart, previousCharStart } from '../../text/utf8';

/** A string is a run of non-blanks. */
type WordKind = 'keyword' | 'keyword or string' | 'string';

interface CursorWord {
  readonly text: Bytes;
  readonly col: number;
}

/** The word under the cursor, or the first after it in its line. */
export function wordAtCursor(window: Window, kind: WordKind = 'keyword or string'): CursorWord | undefined {
  const { buffer } = window;
  const line = buffer.line(window.cursor.line);
  const { keywords } = buffer;
  const classAt = (col: number): number => charClass(codePointAt(line, col), keywords);

  const find = (leastClass: number, isOneClass: boolean): CursorWord | undefined => {
    let start = window.cursor.col;
    while (start < line.length && classAt(start) < leastClass) start = nextCharStart(line, start);
    if (start >= line.length) return undefined;
    const own = classAt(start);
    const belongs = (col: number, isExact: boolean): boolean =>
      isExact ? classAt(col) === own : classAt(col) !== BLANK_CLASS;
    let end = start;
    while (start > 0 && belongs(previousCharStart(line, start), kind !== 'string'))
      start = previousCharStart(line, start);
    while (end < line.length && belongs(end, isOneClass)) end = nextCharStart(line, end);
    return { text: line.slice(start, end), col: start };
  };

  const keyword = kind === 'string' ? undefined : find(WORD_CLASS, true);
  return keyword ?? (kind === 'keyword' ? undefined : find(BLANK_CLASS + 1, false));
}
