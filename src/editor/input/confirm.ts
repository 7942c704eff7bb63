import type { Bytes } from '../../text/bytes';
import { toLower } from '../../text/case';
import { Key } from '../../text/keys';
import { charAt } from '../../text/utf8';
import type { Editor } from '../editor';
import { promptUser } from './prompt';

/** A button's shortcut is the character after its `&`, or else its first. */
function parseButton(button: Bytes, isDefault: boolean): { shortcut: Bytes; label: Bytes } {
  const marker = button.replaceAll('&&', '  ').indexOf('&');
  const char = charAt(button, marker + 1);
  const plain = (text: Bytes) => text.replaceAll('&&', '&');
  const [before, after] = [button.slice(0, Math.max(marker, 0)), button.slice(marker + 1 + char.length)];
  return { shortcut: toLower(char), label: plain(before) + (isDefault ? `[${char}]` : `(${char})`) + plain(after) };
}

/** Asks as `confirm()` does. `buttons` is like `&Yes\n&No`; the result counts from 1, and is 0 if the user cancels. */
export function confirmChoice(editor: Editor, message: Bytes, buttons: Bytes, preferred: number): number {
  if (editor.mode.ex && editor.typeahead.inputHasEnded) return preferred;
  const choices = buttons.split('\n').map((button, index) => parseButton(button, index + 1 === preferred));
  for (;;) {
    const key = promptUser(editor, `${message}\n${choices.map(({ label }) => label).join(', ')}: `);
    if (key === Key.CR || key === Key.NL) return preferred;
    if (key === Key.Esc || key === Key.CtrlC) return 0;
    const chosen = choices.findIndex(({ shortcut }) => shortcut === toLower(key));
    if (chosen >= 0) return chosen + 1;
  }
}
