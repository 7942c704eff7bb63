// Vim's columns, indexes and lengths count bytes, so every string in the engine holds UTF-8 with one byte in each
// UTF-16 unit. Both brands are optional properties: literals and concatenations need no cast, but the compiler refuses
// one kind where the other is wanted.
import { binary } from './binary';

/** UTF-8 bytes, valid or not, one in each unit of the string. */
export type Bytes = string & { readonly encoding?: 'utf-8 bytes' };

/** An ordinary JavaScript string, as the hosts have them. */
export type Unicode = string & { readonly encoding?: 'utf-16' };

const NOT_ASCII = /[^\x00-\x7f]/;

/** From about this length, measuring a text natively is quicker than searching it. */
const LONG_TEXT = 200;

export const isAscii = (text: string): boolean =>
  text.length < LONG_TEXT ? !NOT_ASCII.test(text) : binary.isAscii(text);

export function toBytes(text: Unicode): Bytes {
  return isAscii(text) ? (text as string) : binary.encode(text);
}

/** Invalid bytes become U+FFFD. */
export function toUnicode(text: Bytes): Unicode {
  return isAscii(text) ? (text as string) : binary.decode(text);
}
