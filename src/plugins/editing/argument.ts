// The argument of a call, or the item of a list, that the cursor is in.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { positionAfter, type Span } from './span';

/** How many lines above and below the cursor a list may reach. */
const REACH = 300;

export interface ListSyntax {
  readonly separators: readonly Bytes[];
  readonly openers: readonly Bytes[];
  readonly closers: readonly Bytes[];
}

const hideStrings = (line: Bytes): Bytes =>
  line.replace(/(["'`])(?:\\.|(?!\1)[^\\])*\1/g, (text) => '_'.repeat(text.length));

/** The separators from `from` to the list's delimiter in one direction, which comes last. Braces always nest. */
function boundaries(
  text: Bytes,
  from: number,
  step: 1 | -1,
  { separators, openers, closers }: ListSyntax,
): number[] | undefined {
  const [ends, nests] = step > 0 ? [closers, openers] : [openers, closers];
  const [endBrace, nestBrace] = step > 0 ? '}{' : '{}';
  let found: number[] = [];
  let depth = 0;
  for (let at = from; at >= 0 && at < text.length; at += step) {
    const char = text[at];
    if (nests.includes(char) || char === nestBrace) depth++;
    else if (ends.includes(char) && depth === 0) return [...found, at];
    else if (char === endBrace && depth === 0) found = [];
    else if (ends.includes(char) || char === endBrace) depth--;
    else if (depth === 0 && separators.includes(char)) found.push(at);
  }
  return undefined;
}

/** With `around` it takes the separator and white space after the argument, or for the last one those before it. */
export function argumentAt(editor: Editor, syntax: ListSyntax, around: boolean, count: number): Span | undefined {
  const { buffer } = editor;
  const { line, col } = editor.window.cursor;
  const first = Math.max(line - REACH, 1);
  const lines = buffer.lines({ first, last: Math.min(line + REACH, buffer.lineCount) }).map(hideStrings);
  const text = lines.join('\n');
  let at = lines.slice(0, line - first).reduce((sum, { length }) => sum + length + 1, col);
  if (syntax.openers.includes(text[at])) at++;
  let before = boundaries(text, at - 1, -1, syntax);
  for (let left = count - 1; left > 0 && before; left--)
    before = boundaries(text, (at = before.at(-1)!) - 1, -1, syntax);
  const after = boundaries(text, at, 1, syntax);
  if (!before || !after) return undefined;

  const skipSpace = (from: number, step: 1 | -1): number => {
    let index = from;
    while (' \t\n'.includes(text[step > 0 ? index : index - 1] ?? '.')) index += step;
    return index;
  };
  let start = skipSpace(before[0] + 1, 1);
  let end = Math.max(skipSpace(after[0], -1), start);
  if (around && after.length > 1) end = skipSpace(after[0] + 1, 1);
  else if (around && before.length > 1) start = before[0];
  const positionOf = (index: number) => positionAfter({ line: first, col: 0 }, text.slice(0, index));
  return { start: positionOf(start), end: positionOf(end) };
}
