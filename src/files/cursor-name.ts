// The file name at the cursor, for `gf` and `<cfile>`.
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import { optionCharSet } from '../navigation/lexical/char-sets';
import { isUrl } from './paths';

export interface NameInText {
  readonly name: Bytes;
  /** A line number that follows the name, as in `file.c:10` or `file.c line 10`. */
  readonly line: number | undefined;
}

export function lineNumberAfter(text: Bytes, end: number): number | undefined {
  const digits = /^(?: line |[ \t]*[^\d \t]?[ \t]*)(\d+)/.exec(text.slice(end))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The name under the cursor, or else the next one in the line. */
export function fileNameAtCursor(editor: Editor): NameInText | undefined {
  const { line, col } = editor.window.cursor;
  const text = editor.buffer.line(line);
  const members = optionCharSet(editor, 'isfname');
  const isPart = (index: number) =>
    index < text.length && (text.charCodeAt(index) >= 0x80 || members[text.charCodeAt(index)] === 1);
  const startsUrl = (index: number) => text.startsWith('://', index) || text.startsWith(':\\\\', index);
  let start = col;
  while (start < text.length && !isPart(start)) start++;
  if (start >= text.length) return undefined;
  while (start > 0 && (isPart(start - 1) || startsUrl(start - 1))) start--;
  let end = start;
  const inUrl = isUrl(text.slice(start));
  for (; ; end++) {
    if (text.startsWith('\\ ', end)) end++;
    else if (!isPart(end) && !startsUrl(end) && !(inUrl && ':?&='.includes(text[end] ?? ' '))) break;
  }
  // Punctuation ends a sentence rather than the name, but `..` is a name.
  if (end - start > 2 && '.,:;!'.includes(text[end - 1]) && text[end - 2] !== '.') end--;
  return { name: text.slice(start, end), line: lineNumberAfter(text, end) };
}
