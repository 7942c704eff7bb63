// 'shellslash' is an option only on Windows, and scripts tell the systems apart by that. Elsewhere it is an absent one.
import type { Editor } from '../../editor/editor';
import { isWindows, withNativeSeparators } from '../../files/paths';
import { EXTRAS } from '../../options/values';
import type { Bytes } from '../../text/bytes';

export const isShellSlash = (editor: Editor, name: Bytes): boolean =>
  (name === 'shellslash' || name === 'ssl') && isWindows(editor);

export function setShellSlash(editor: Editor, isOn: boolean): void {
  editor.options[EXTRAS].shellslash = isOn;
  editor.directory = withNativeSeparators(editor, editor.directory);
}
