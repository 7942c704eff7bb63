import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { control } from '../../text/keys';
import { expandSpecials } from '../../workspace/arguments/specials';

const SPECIALS: Readonly<Record<Bytes, Bytes>> = {
  [control('w')]: '<cword>',
  [control('a')]: '<cWORD>',
  [control('f')]: '<cfile>',
  [control('p')]: '<cfile>:p',
};

/** What CTRL-R takes from the buffer for CTRL-W, CTRL-A, CTRL-F, CTRL-P and CTRL-L. Undefined for any other key. */
export function textAtCursor(editor: Editor, key: Bytes): Bytes | undefined {
  if (key === control('l')) return editor.buffer.line(editor.window.cursor.line);
  return key in SPECIALS ? expandSpecials(editor, SPECIALS[key]) : undefined;
}
