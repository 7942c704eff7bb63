// Going to the place that a tag's address gives. Only line numbers and searches are run, never commands.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import type { Position } from '../../text/position';
import { clampCursor, moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { compileFor, skipPattern } from '../../navigation/search/patterns';
import { searchBuffer } from '../../navigation/search/search-buffer';
import type { Tag } from './find';

function search(
  editor: Editor,
  pattern: Bytes,
  afterLine: number,
  { forward = true, ignoreCase = false } = {},
): Position | undefined {
  const regex = compileFor(editor, pattern, { magic: false, ignoreCase });
  const from = { line: Math.min(afterLine + 1, editor.buffer.lineCount), col: 0 };
  return searchBuffer(editor, regex, from, { forward, wrap: true, acceptsStart: forward })?.position;
}

/** When the line has changed since the tags were made, looks for something like a definition of the name. */
function guess(editor: Editor, name: Bytes): Position {
  const literal = name.replaceAll('\\', '\\\\');
  const found = search(editor, `^${literal}\\s\\*(`, 0) ?? search(editor, `^\\[#a-zA-Z_]\\.\\*\\<${literal}\\s\\*(`, 0);
  if (!found) throw vimError('E434');
  editor.messages.say("E435: Couldn't find tag, just guessing!");
  return found;
}

export function goToAddress(editor: Editor, { name, address, fields }: Tag): void {
  let line = Math.max((Number(fields.get('line')) || 1) - 1, 0);
  for (let at = 0; at < address.length; at++) {
    const digits = /^\d+/.exec(address.slice(at))?.[0];
    if (digits) {
      moveToFirstNonBlank(editor.window, Math.max(Math.min(Number(digits), editor.buffer.lineCount), 1));
      at += digits.length;
    } else if (address[at] === '/' || address[at] === '?') {
      const end = skipPattern(address, at + 1, address[at], false);
      const [pattern, forward] = [address.slice(at + 1, end), address[at] === '/'];
      const found =
        search(editor, pattern, line, { forward }) ?? search(editor, pattern, line, { forward, ignoreCase: true });
      editor.window.moveTo(found ?? guess(editor, name));
      at = end + 1;
    } else throw vimError('E12');
    line = editor.window.cursor.line;
  }
  clampCursor(editor);
}
