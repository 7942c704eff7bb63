// What follows CTRL-V: a key taken as it is, or a character's number (:help i_CTRL-V_digit).
import type { Editor } from '../../editor/editor';
import { unreadKey } from '../../editor/input/read-key';
import { isDigit } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { keyName, keyText } from '../../text/keys';
import { encodeCodePoint } from '../../text/utf8';
import { readPlainKey } from './digraphs';

interface NumberForm {
  readonly radix: number;
  readonly digits: number;
  readonly largest: number;
}

const DECIMAL: NumberForm = { radix: 10, digits: 3, largest: 0xff };
const OCTAL: NumberForm = { radix: 8, digits: 3, largest: 0xff };
const HEXADECIMAL: NumberForm = { radix: 16, digits: 2, largest: 0xff };
const FORMS = new Map<Bytes, NumberForm>([
  ['o', OCTAL],
  ['O', OCTAL],
  ['x', HEXADECIMAL],
  ['X', HEXADECIMAL],
  ['u', { radix: 16, digits: 4, largest: 0xffff }],
  ['U', { radix: 16, digits: 8, largest: 0x7fffffff }],
]);

/** Plain text: NUL is a line feed, and a special key is its name. */
export function readLiteralKey(editor: Editor): Bytes {
  let key = readPlainKey(editor, true);
  let form = DECIMAL;
  for (; FORMS.has(key); key = readPlainKey(editor, true)) form = FORMS.get(key)!;
  const valueOf = (digit: Bytes): number => (digit.length === 1 ? parseInt(digit, form.radix) : NaN);
  if (form === DECIMAL ? !isDigit(key.charCodeAt(0)) : Number.isNaN(valueOf(key))) return keyText(key) ?? keyName(key);
  let code = valueOf(key);
  for (let count = 1; count < form.digits; count++) {
    key = readPlainKey(editor, true);
    if (Number.isNaN(valueOf(key))) {
      unreadKey(editor, key);
      break;
    }
    code = code * form.radix + valueOf(key);
  }
  return encodeCodePoint(Math.min(code, form.largest) || 10);
}
