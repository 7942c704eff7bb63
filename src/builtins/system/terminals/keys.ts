// Keys, as a program in a terminal gets them.
import type { Bytes } from '../../../text/bytes';
import {
  isSpecialKey,
  Key,
  Modifier,
  modifiersOf,
  parseKeys,
  simplifyKey,
  splitKeys,
  withoutModifiers,
} from '../../../text/keys';

// prettier-ignore
const ESCAPES = {
  Up: '[A', Down: '[B', Right: '[C', Left: '[D', Home: '[H', End: '[F', Insert: '[2~', Del: '[3~', PageUp: '[5~',
  PageDown: '[6~', 'S-Tab': '[Z', 'C-Right': '[1;5C', 'C-Left': '[1;5D', PasteStart: '[200~', PasteEnd: '[201~',
  F1: 'OP', F2: 'OQ', F3: 'OR', F4: 'OS', F5: '[15~', F6: '[17~', F7: '[18~', F8: '[19~', F9: '[20~', F10: '[21~',
  F11: '[23~', F12: '[24~',
};

function sequenceOf(key: Bytes): Bytes {
  if (modifiersOf(key) === Modifier.Alt) return `\x1b${sequenceOf(withoutModifiers(key))}`;
  const plain = withoutModifiers(simplifyKey(key));
  if (!isSpecialKey(plain)) return plain;
  if (plain === Key.BS || plain === Key.Nul) return plain === Key.BS ? '\x7f' : '\0';
  const escape = Object.entries(ESCAPES).find(([name]) => parseKeys(`<${name}>`) === plain)?.[1];
  return escape ? `\x1b${escape}` : '';
}

export const terminalInput = (keys: Bytes): Bytes => splitKeys(keys).map(sequenceOf).join('');
