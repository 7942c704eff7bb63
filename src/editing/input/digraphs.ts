// Entering a character by two others (:help digraphs).
import type { Editor } from '../../editor/editor';
import { readKey } from '../../editor/input/read-key';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { isSpecialKey, Key, keyName } from '../../text/keys';
import { encodeCodePoint } from '../../text/utf8';

/** The digraph's character, in either order of the two. With none it is the second, or beside a space the other's meta form. */
export function digraphFor(
  { digraphs }: Pick<Editor, 'digraphs'>,
  first: Bytes,
  second: Bytes,
  allowsMeta = true,
): Bytes {
  const code = digraphs.codeOf(first + second) ?? digraphs.codeOf(second + first);
  if (code !== undefined) return encodeCodePoint(code);
  const other = first === ' ' ? second : second === ' ' ? first : '';
  return allowsMeta && other.length === 1 ? encodeCodePoint(other.charCodeAt(0) | 0x80) : second;
}

/** A key that no mapping applies to. The host's wake-up calls are passed over. */
export function readPlainKey(editor: Editor, exact = false): Bytes {
  for (;;) {
    const key = readKey(editor, { map: false, modifiers: exact });
    if (key !== Key.Ignore) return key;
  }
}

/** Reads what follows `CTRL-K`. A special key gives its name, and Esc gives nothing. */
export function readDigraph(editor: Editor): Bytes | undefined {
  const first = readPlainKey(editor);
  if (first === Key.Esc) return undefined;
  if (isSpecialKey(first)) return keyName(first);
  const second = readPlainKey(editor);
  if (second === Key.Esc) return undefined;
  return isSpecialKey(second) ? keyName(second) : digraphFor(editor, first, second);
}

export function defineDigraph({ digraphs }: Editor, mnemonic: Bytes, code: number): void {
  if (mnemonic.includes(Key.Esc)) throw vimError('E104');
  digraphs.custom.set(mnemonic, code);
}
