import type { Editor } from '../../../editor/editor';
import { isWindows } from '../../../files/paths';
import type { Bytes } from '../../../text/bytes';
import { vimError } from '../../../text/errors';
import { asString } from '../../../values/convert';
import { List, type Value } from '../../../values/value';

/** Double quotes hold a word together, and a backslash, except on Windows, makes the next character plain. */
function splitWords(editor: Editor, command: Bytes): Bytes[] {
  if (isWindows(editor)) return (command.match(/(?:"[^"]*"?|[^ \t"])+/g) ?? []).map((word) => word.replaceAll('"', ''));
  return (command.match(/(?:\\.|"(?:\\.|[^"])*"?|[^ \t"])+/g) ?? []).map((word) => word.replace(/\\(.)|"/g, '$1'));
}

/** A job's program and its arguments, from a List or a String. */
export function commandWords(editor: Editor, command: Value): Bytes[] {
  if (typeof command !== 'string' && !(command instanceof List)) throw vimError('E474');
  const words = command instanceof List ? command.items.map(asString) : splitWords(editor, command);
  if (!words[0]) throw vimError('E474');
  return words;
}
