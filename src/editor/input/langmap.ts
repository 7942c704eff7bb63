// 'langmap': Normal mode commands typed on a keyboard for another alphabet.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { splitCodePoints } from '../../text/utf8';
import type { Editor } from '../editor';

interface Item {
  readonly char: Bytes;
  readonly isEscaped: boolean;
}

function splitParts(value: Bytes): Item[][] {
  const parts: Item[][] = [[]];
  const chars = splitCodePoints(value);
  for (let at = 0; at < chars.length; at++) {
    const isEscaped = chars[at] === '\\' && at + 1 < chars.length;
    if (isEscaped) at++;
    if (chars[at] === ',' && !isEscaped) parts.push([]);
    else parts[parts.length - 1].push({ char: chars[at], isEscaped });
  }
  return parts;
}

/** Throws E357 or E358 for a malformed value. */
export function parseLangmap(value: Bytes): Map<Bytes, Bytes> {
  const table = new Map<Bytes, Bytes>();
  for (const part of splitParts(value)) {
    const chars = part.map(({ char }) => char);
    const divider = part.findIndex(({ char, isEscaped }) => char === ';' && !isEscaped);
    const from = divider < 0 ? chars.filter((_, index) => index % 2 === 0) : chars.slice(0, divider);
    const to = divider < 0 ? chars.filter((_, index) => index % 2 === 1) : chars.slice(divider + 1);
    if (from.length > to.length) throw vimError('E357', from[to.length]);
    if (from.length < to.length) throw vimError('E358', to.slice(from.length).join(''));
    from.forEach((char, index) => table.set(char, to[index]));
  }
  return table;
}

/** The option's value, parsed when it changes. */
export class Langmap {
  private value: Bytes = '';
  private table = new Map<Bytes, Bytes>();

  translate(value: Bytes, key: Bytes): Bytes {
    if (value !== this.value) {
      this.value = value;
      this.table = parseLangmap(value);
    }
    return this.table.get(key) ?? key;
  }
}

/** What the key that was just read means as a command, a register name or a text object. Not for text to find. */
export function applyLangmap({ options, typeahead }: Editor, key: Bytes): Bytes {
  if (options.langmap === '' || typeahead.lastWasStuffed) return key;
  return options.langremap || typeahead.lastWasTyped ? typeahead.langmap.translate(options.langmap, key) : key;
}
