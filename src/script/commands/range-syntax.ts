// A range as it is written (:help cmdline-ranges). Working it out waits until the command runs.
import { skipPattern } from '../../navigation/search/patterns';
import { isDigit, skipBlanks, skipDigits } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { Cursor } from '../expression/literals';

export type AddressPart =
  | { readonly kind: 'current' | 'last' | 'all' | 'visual' | 'bad escape' }
  | { readonly kind: 'number' | 'offset'; readonly value: number }
  | { readonly kind: 'mark'; readonly name: Bytes }
  | {
      readonly kind: 'search';
      readonly pattern: Bytes;
      readonly forward: boolean;
      /** For `\/`, `\?` and `\&`: whose last pattern to use. */
      readonly slot?: 'search' | 'substitute';
      /** An offset right after the pattern is the search's own: it stops at the ends of the buffer, and `n` has it. */
      readonly offset?: number;
    };

export interface Address {
  /** Empty for an address that is left out. */
  readonly parts: readonly AddressPart[];
  /** A semicolon follows, which moves the cursor there. */
  readonly movesCursor: boolean;
}

export type RangeSyntax = readonly Address[];

function readDigits(cursor: Cursor): number {
  const start = cursor.index;
  cursor.index = skipDigits(cursor.text, start);
  return Number(cursor.text.slice(start, cursor.index));
}

function readOffset(cursor: Cursor): number | undefined {
  const { text, index } = cursor;
  if (isDigit(text.charCodeAt(index))) return readDigits(cursor);
  if (text[index] !== '+' && text[index] !== '-') return undefined;
  const size = isDigit(text.charCodeAt(++cursor.index)) ? readDigits(cursor) : 1;
  return text[index] === '+' ? size : -size;
}

function readSearch(cursor: Cursor, magic: boolean): AddressPart {
  const { text, index } = cursor;
  const delimiter = text[index];
  const end = skipPattern(text, index + 1, delimiter, magic);
  cursor.index = Math.min(end + 1, text.length);
  const pattern = text.slice(index + 1, end);
  const offset = readOffset(cursor);
  if (delimiter === '/') return { kind: 'search', pattern, forward: true, offset };
  const unescaped = pattern.replace(/\\./g, (pair) => (pair === '\\?' ? '?' : pair));
  return { kind: 'search', pattern: unescaped, forward: false, offset };
}

const SIGNS: Record<string, AddressPart | undefined> = {
  '.': { kind: 'current' },
  $: { kind: 'last' },
  '%': { kind: 'all' },
  '*': { kind: 'visual' },
};

function readStart(cursor: Cursor): AddressPart | undefined {
  const { text, index } = cursor;
  if (isDigit(text.charCodeAt(index))) return { kind: 'number', value: readDigits(cursor) };
  const next = text[index + 1] ?? '';
  if (text[index] === "'" || text[index] === '\\') {
    cursor.index += 1 + next.length;
    if (text[index] === "'") return next === '' ? undefined : { kind: 'mark', name: next };
    if (next !== '/' && next !== '?' && next !== '&') return { kind: 'bad escape' };
    return { kind: 'search', pattern: '', forward: next !== '?', slot: next === '&' ? 'substitute' : 'search' };
  }
  const part = SIGNS[text[index]];
  if (part) cursor.index++;
  return part;
}

function readStep(cursor: Cursor, magic: boolean): AddressPart | undefined {
  const { text, index } = cursor;
  if (text[index] === '/' || text[index] === '?') return readSearch(cursor, magic);
  const value = readOffset(cursor);
  return value === undefined ? undefined : { kind: 'offset', value };
}

export function readAddress(cursor: Cursor, magic: boolean): AddressPart[] {
  const parts: AddressPart[] = [];
  cursor.index = skipBlanks(cursor.text, cursor.index);
  for (let part = readStart(cursor) ?? readStep(cursor, magic); part; part = readStep(cursor, magic)) {
    parts.push(part);
    cursor.index = skipBlanks(cursor.text, cursor.index);
  }
  return parts;
}

/** Undefined if there is none. */
export function readRange(cursor: Cursor, magic: boolean): RangeSyntax | undefined {
  const addresses: Address[] = [];
  for (;;) {
    const parts = readAddress(cursor, magic);
    const separator = cursor.text[cursor.index];
    addresses.push({ parts, movesCursor: separator === ';' });
    if (separator !== ',' && separator !== ';') return addresses.length > 1 || parts.length > 0 ? addresses : undefined;
    cursor.index++;
  }
}
