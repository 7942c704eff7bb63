// `at` and `it` (:help tag-blocks). Names match in any case; a tag that closes itself, or is never closed, is passed over.
import { noteJump } from '../../../navigation/cursor/jumps';
import { Walker } from '../../../navigation/motions/walker';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import type { Editor } from '../../../editor/editor';
import { asciiLower } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { checkInterrupt } from '../../../text/interrupt';
import { inOrder, isBefore, type Position, samePosition } from '../../../text/position';
import { FAILED, type Moved, MOVED } from '../grammar/command';
import { extendedAnchor, isSelectionExclusive, operateOn, selectChars } from './area';

interface Tag {
  readonly at: Position;
  readonly name: Bytes;
  readonly closes: boolean;
}

function tagAt(buffer: TextBuffer, at: Position): Tag | undefined {
  let text = buffer.line(at.line).slice(at.col);
  const closing = /^<\/([^>]*)>/.exec(text);
  if (closing) return { at, name: asciiLower(closing[1]), closes: true };
  const name = /^<([^ \t>/!]+)(?=[ \t>]|$)/.exec(text)?.[1];
  if (name === undefined) return undefined;
  for (let line = at.line; !text.includes('>') && line < buffer.lineCount;) text = buffer.line(++line);
  const end = text.indexOf('>');
  return end < 0 || text[end - 1] === '/' ? undefined : { at, name: asciiLower(name), closes: false };
}

/** The first tag beyond `from`, among those that `counts`, which nothing nested pairs with. */
function findUnpaired(
  editor: Editor,
  from: Position,
  forward: boolean,
  counts: (tag: Tag) => boolean,
): Tag | undefined {
  const { buffer } = editor;
  const step = forward ? 1 : -1;
  let depth = 0;
  for (let line = from.line; line >= 1 && line <= buffer.lineCount; line += step) {
    checkInterrupt(editor.host.interrupt);
    const text = buffer.line(line);
    let col = line === from.line ? from.col + step : forward ? 0 : text.length - 1;
    for (; col >= 0 && col < text.length; col += step) {
      const tag = text[col] === '<' ? tagAt(buffer, { line, col }) : undefined;
      if (!tag || !counts(tag)) continue;
      if (tag.closes !== forward) depth++;
      else if (depth-- === 0) return tag;
    }
  }
  return undefined;
}

/** The tags of the `count`th element around `from` that doesn't end before `reach`. */
function findElement(editor: Editor, from: Position, count: number, reach: Position): [Position, Position] | undefined {
  for (let at = from, left = count; ;) {
    const open = findUnpaired(editor, at, false, () => true);
    if (!open) return undefined;
    at = open.at;
    if (--left > 0) continue;
    const close = findUnpaired(editor, at, true, ({ name }) => name === open.name);
    if (close && !isBefore(close.at, reach)) return [at, close.at];
  }
}

/** To the `>` that ends the tag. One inside quotes doesn't. */
function toTagEnd(at: Walker): void {
  const from = at.position;
  for (let quote = ''; at.char !== '>' || quote !== '';) {
    if (at.char === quote) quote = '';
    else if (quote === '' && at.isOn(`"'`)) quote = at.char;
    if (at.forward() !== 'stuck') continue;
    at.position = from;
    while (at.char !== '>' && at.forward() !== 'stuck');
    return;
  }
}

/** From a tag under the cursor, steps into its element. Returns true if that was a closing tag. */
function enterElement(at: Walker): boolean {
  while (at.isInIndent && at.forward() === 'within');
  const open = at.text.lastIndexOf('<', at.col);
  if (open < 0 || at.text.slice(open, at.col).includes('>')) return false;
  if (at.text[open + 1] === '/') {
    at.col = open;
    at.backward();
    return true;
  }
  const end = at.clone();
  while (end.char !== '>' && end.forward() !== 'stuck');
  if (end.char === '>' && end.text[end.col - 1] !== '/') at.position = end;
  return false;
}

export function selectTags(editor: Editor, count: number, around: boolean): Moved | typeof FAILED {
  const { buffer, window } = editor;
  const { visual } = editor.mode;
  const anchor = extendedAnchor(editor);
  const [oldStart, areaEnd] = inOrder(anchor ?? window.cursor, window.cursor);
  const from = new Walker(buffer, oldStart);
  const oldEnd = new Walker(buffer, areaEnd);
  if (!visual || (isSelectionExclusive(editor) && samePosition(areaEnd, window.cursor))) oldEnd.previousChar();
  if (!anchor) noteJump(editor);
  if (!anchor && enterElement(from)) oldEnd.position = from;
  const element = findElement(editor, from, count, oldEnd);
  if (!element) return FAILED;
  const start = new Walker(buffer, element[0]);
  const end = new Walker(buffer, element[1]);
  if (!around) {
    const inclusive = visual !== undefined || end.col > 0;
    if (inclusive) end.backward();
    toTagEnd(start);
    start.forward();
    const isEmpty = isBefore(end, start);
    if (!visual)
      return {
        ...operateOn(editor.window, start.position, (isEmpty ? start : end).position, inclusive && !isEmpty),
        keepsEnd: true,
      };
    if (!start.isAt(oldStart) || !end.isAt(oldEnd)) {
      selectChars(editor, start.position, end.position);
      if (isEmpty) window.cursor = start.position;
      return MOVED;
    }
  }
  const close = { line: element[1].line, col: buffer.line(element[1].line).indexOf('>', element[1].col) };
  return visual ? selectChars(editor, element[0], close) : operateOn(editor.window, element[0], close, true);
}
