// Where `gd`, `gD` and `searchdecl()` go: the first use of a name in the function, or in the file.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { isBlankLine } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { isKeyword } from '../../text/char-class';
import type { Position } from '../../text/position';
import { codePointAt } from '../../text/utf8';
import { leaderOf } from '../lexical/comments';
import { compileStored, rememberPattern } from './last-pattern';
import { searchBuffer } from './search-buffer';

interface DeclarationRule {
  readonly isLocal: boolean;
  /** Passes over a match in a `{}` block that ends before the cursor. */
  readonly inOpenBlock: boolean;
  /** Leaves the last search pattern alone. */
  readonly keepsPattern?: boolean;
}

const NOT_CODE = /"(?:\\.|[^"\\])*"?|'\\?.'|\/\*.*?(?:\*\/|$)|\/\/.*/g;

/** A line with blanks for C's strings and comments, as far as the line itself tells. */
const codeOf = (text: Bytes): Bytes => text.replace(NOT_CODE, (part) => ' '.repeat(part.length));

/** Where the block around a position ends, if it does above the line `limit`. */
function blockEnd(buffer: TextBuffer, from: Position, limit: number): Position | undefined {
  for (let line = from.line, depth = 1; line < limit; line++) {
    const text = codeOf(buffer.line(line));
    for (let col = line === from.line ? from.col : 0; col < text.length; col++) {
      if (text[col] === '{') depth++;
      else if (text[col] === '}' && --depth === 0) return { line, col };
    }
  }
  return undefined;
}

/** The line of the `{` that starts the function, and the first line of its header. Both are 1 outside one. */
function functionStart(buffer: TextBuffer, from: number): { body: number; header: number } {
  let body = Math.max(from - 1, 1);
  while (body > 1 && buffer.line(body)[0] !== '{') body--;
  let header = body;
  while (header > 1 && !isBlankLine(buffer.line(header))) header--;
  return { body, header };
}

export function findDeclaration(editor: Editor, name: Bytes, rule: DeclarationRule): Position | undefined {
  const { buffer } = editor;
  const limit = editor.window.cursor.line;
  const text = isKeyword(codePointAt(name, 0), buffer.keywords) ? `\\V\\<${name}\\>` : `\\V${name}`;
  const pattern = { text, magic: true, smartCase: false };
  const regex = compileStored(editor, pattern);
  if (!rule.keepsPattern) rememberPattern(editor, pattern, 'search');
  const { body, header } = rule.isLocal ? functionStart(buffer, limit) : { body: 1, header: 1 };
  // In the header the last match wins, so that an old-style parameter is found where its type is.
  let inHeader: Position | undefined;
  let from: Position = { line: header, col: 0 };
  for (let acceptsStart = true; ;) {
    const position: Position | undefined = searchBuffer(editor, regex, from, {
      forward: true,
      wrap: false,
      acceptsStart,
    })?.position;
    if (!position || position.line >= limit) return inHeader;
    const line = buffer.line(position.line);
    const closed: Position | undefined = rule.inOpenBlock ? blockEnd(buffer, position, limit) : undefined;
    acceptsStart = !closed && leaderOf(buffer, line) !== undefined;
    from = closed ?? (acceptsStart ? { line: position.line + 1, col: 0 } : position);
    if (from !== position) continue;
    const isCode = codeOf(line)[position.col] !== ' ';
    if (inHeader && (!isCode || position.line >= body)) return inHeader;
    if (isCode && position.line >= body) return position;
    if (isCode) inHeader = position;
  }
}
