// Questions that one key or one number answers.
import { isDigit } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { Interrupt } from '../../text/errors';
import { Key, simplifyKey } from '../../text/keys';
import type { Editor } from '../editor';
import { readKey } from './read-key';
import { KeyFlag, type PasteUse } from './typeahead';
import { waitForKeys } from './waiting';

/** Shows `prompt`, if there is one, and reads a key without mappings. */
export function promptKey(editor: Editor, prompt?: Bytes, takes?: PasteUse): Bytes {
  const { mode, messages } = editor;
  if (prompt !== undefined) messages.line(prompt, 'Question');
  return mode.during('prompt', () => {
    let key = readKey(editor, { map: false, takes });
    while (key === Key.Ignore) key = readKey(editor, { map: false, takes });
    return key;
  });
}

/** As `promptKey`, but only the user can answer: the keys of a mapping, a macro or `:normal` stay where they are. */
export function promptUser(editor: Editor, prompt: Bytes): Bytes {
  const { typeahead, mode, messages } = editor;
  const { silence } = messages;
  messages.silence = 0;
  try {
    return mode.during('prompt', () => {
      for (const line of prompt.split('\n')) messages.line(line, 'Question');
      while (waitForKeys(editor, Infinity) !== 'typed');
      const { arrived } = typeahead.pending;
      const key = simplifyKey(arrived.keyAt(0));
      arrived.drop(1);
      messages.shown = [];
      return key;
    });
  } finally {
    messages.silence = silence;
  }
}

/** Asks until the answer is `y` or `n`. Esc and CTRL-C are no. */
export function askYesOrNo(editor: Editor, question: Bytes): boolean {
  for (;;) {
    const key = promptUser(editor, `${question} (y/n)?`);
    if (key === 'y') return true;
    if (key === 'n' || key === Key.Esc || key === Key.CtrlC) return false;
  }
}

/** Reads the number of a choice from a list that has been shown. 0 if the user cancels. */
export function promptNumber(editor: Editor, { mentionsMouse = true } = {}): number {
  const { messages, typeahead } = editor;
  messages.line(`Type number and <Enter>${mentionsMouse ? ' or click with the mouse' : ''} (q or empty cancels): `);
  // Nobody could see the choices.
  if (messages.silence > 0) return 0;
  const { shown } = messages;
  let digits = '';
  for (;;) {
    const key = promptKey(editor, undefined, 'line');
    messages.shown = shown;
    if (key === Key.CR || key === Key.NL) return Number(digits) > 0x7fffffff ? 0 : Number(digits);
    if (key === ':' && Number(digits) === 0) typeahead.stuff(':');
    if (key === Key.Esc || key === Key.CtrlC || key === 'q' || typeahead.hasStuffed) return 0;
    if (key === Key.BS || key === Key.Del || key === '\b') {
      if (digits !== '') shown.at(-1)?.pop();
      digits = digits.slice(0, -1);
    } else if (isDigit(key.charCodeAt(0))) {
      digits += key;
      messages.write(key);
    }
  }
}

/** Throws if the key that was just read is the user's Ctrl-C, and not one that a script fed. */
export function checkKeyInterrupt({ typeahead }: Editor): void {
  if (typeahead.lastFlags & KeyFlag.Interrupt) throw new Interrupt();
}
