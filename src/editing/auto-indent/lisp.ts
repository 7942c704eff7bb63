// The indent of Lisp code (:help 'lisp').
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { isBlank, skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { columnOf } from '../../text/columns';
import type { Position } from '../../text/position';
import { indentOf } from '../indent/indent';

const opens = (char: string): boolean => char === '(' || char === '[';

/** The indexes of a line's brackets outside strings and comments. */
const bracketsIn = (text: Bytes): number[] =>
  [...text.matchAll(/;.*|\\.|"(?:\\.|[^"\\])*"?|([()[\]])/g)].filter((match) => match[1]).map(({ index }) => index);

/** The bracket of the list that `line` starts in, and the nearest line above that also starts in that list. */
function enclosingList(buffer: TextBuffer, line: number): { bracket: Position; sibling?: number } | undefined {
  let depth = 0;
  let sibling: number | undefined;
  for (let above = line - 1; above >= 1; above--) {
    const text = buffer.line(above);
    for (const col of bracketsIn(text).reverse()) {
      depth += opens(text[col]) ? -1 : 1;
      if (depth < 0) return { bracket: { line: above, col }, sibling };
    }
    if (depth === 0 && skipBlanks(text) < text.length) sibling ??= above;
  }
  return undefined;
}

/** Where the form that starts at `from` ends. As in Vi, `stopsAtList` also ends it at a bracket. */
function formEnd(text: Bytes, from: number, stopsAtList: boolean): number {
  let depth = 0;
  let isQuoted = false;
  let at = from;
  for (; at < text.length; at++) {
    const char = text[at];
    if (!isQuoted && depth === 0 && (isBlank(text.charCodeAt(at)) || (stopsAtList && opens(char)))) break;
    if (char === '"') isQuoted = !isQuoted;
    else if (char === '\\') at++;
    else if (!isQuoted) depth += opens(char) ? 1 : char === ')' || char === ']' ? -1 : 0;
  }
  return at;
}

export function lispIndent({ buffer, options }: Editor, line: number): number {
  const list = enclosingList(buffer, line);
  if (!list) return 0;
  if (list.sibling !== undefined) return indentOf(buffer, list.sibling);
  const { col } = list.bracket;
  const text = buffer.line(list.bracket.line);
  const column = (index: number): number => columnOf(text, index, buffer.tabStops);
  const isVi = options.cpoptions.includes('p');
  const word = /^[^ \t]*/.exec(text.slice(col + 1))![0];
  const hasBody = isVi ? column(col) === 0 : buffer.options.lispwords.split(',').includes(word);
  if (hasBody) return column(col) + 2;

  const head = skipBlanks(text, col + 1);
  const isOver = (index: number): boolean => index >= text.length || text[index] === ';';
  if (isOver(head)) return column(head);
  const isData = !isVi && /["'#0-9]/.test(text[head]);
  const argument = isData ? head : skipBlanks(text, formEnd(text, head, isVi));
  if (!isOver(argument)) return column(argument);
  return column(col) + (isVi || opens(text[head]) ? 1 : 2);
}
