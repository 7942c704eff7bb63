// The start of a command: its modifiers, range, name and bang.
import { skipPattern } from '../../navigation/search/patterns';
import {
  isAlphanumeric,
  isAsciiUpper,
  isLetter,
  isWordByte,
  skipBlanks,
  skipNonBlanks,
  skipWhile,
} from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { VimError } from '../../text/errors';
import type { Cursor } from '../expression/literals';
import { MODIFIER_NAMES } from './modifier-table';
import { type RangeSyntax, readRange } from './range-syntax';
import type { CommandTable } from './table';

export interface ModifierUse {
  readonly name: Bytes;
  readonly bang: boolean;
  /** Of `:tab` or `:verbose`. */
  readonly count: RangeSyntax | undefined;
  /** Of `:filter`. */
  readonly pattern: Bytes | undefined;
}

export interface Head {
  /** Where the command starts, blanks included. */
  readonly start: number;
  readonly modifiers: readonly ModifierUse[] | undefined;
  readonly range: RangeSyntax | undefined;
  readonly nameStart: number;
  readonly nameEnd: number;
  /** A built-in command's full name. Undefined for a user command, an unknown one and none. */
  readonly name: Bytes | undefined;
  readonly bang: boolean;
  readonly argumentStart: number;
  /** Vim9 script refuses the way that it is written. */
  readonly error?: VimError;
  /** It stands after `:export`. */
  readonly isExported?: boolean;
}

const SUBSTITUTE_WITH_FLAGS = /s(?:c(?![sr])|g|i(?![mlg])|I|r(?!e))/y;
const DELETE_WITH_FLAG = /^d(?:l|p|e(?:p|l(?:[lp]|e(?:[lp]|te?[lp]))))$/;

function skipColons(text: Bytes, from: number): number {
  let index = from;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code !== 32 && code !== 9 && code !== 58) break;
  }
  return index;
}

/** `:ka` is `:k a`, `:sg` is `:s g`, and `:dp` is `:d p`. */
function endOfName(text: Bytes, start: number): number {
  const first = text.charCodeAt(start);
  if (isAsciiUpper(first)) return skipWhile(text, start, isAlphanumeric);
  if (!isLetter(first)) return start < text.length && '@!=><&~#'.includes(text[start]) ? start + 1 : start;
  if (first === 107 && !text.startsWith('kee', start)) return start + 1;
  SUBSTITUTE_WITH_FLAGS.lastIndex = start;
  if (first === 115 && SUBSTITUTE_WITH_FLAGS.test(text)) return start + 1;
  let end = start + 1;
  while (end < text.length && isLetter(text.charCodeAt(end))) end++;
  if (first === 100 && DELETE_WITH_FLAG.test(text.slice(start, end))) return end - 1;
  const hasDigits = (first === 112 && text[start + 1] === 'y') || (first === 118 && text.startsWith('vim9', start));
  return hasDigits ? skipWhile(text, end, isAlphanumeric) : end;
}

export const endsCommand = (text: Bytes, index: number): boolean =>
  index >= text.length || text[index] === '|' || text[index] === '"' || text[index] === '\n';

/** Between delimiters, or up to a blank if it starts like a word. */
function readFilterPattern(cursor: Cursor, magic: boolean): Bytes {
  const { text, index } = cursor;
  if (isWordByte(text.charCodeAt(index))) return text.slice(index, (cursor.index = skipNonBlanks(text, index)));
  const end = skipPattern(text, index + 1, text[index], magic);
  cursor.index = Math.min(end + 1, text.length);
  return text.slice(index + 1, end);
}

function isModifier(name: Bytes, range: RangeSyntax | undefined, text: Bytes, next: number): boolean {
  if (!MODIFIER_NAMES.has(name) || (range && name !== 'tab' && name !== 'verbose')) return false;
  return (
    (name !== 'hide' && name !== 'filter') || !(endsCommand(text, next) || (name === 'hide' && text[next - 1] === '!'))
  );
}

const takesNoBang = (name: Bytes | undefined): boolean =>
  name === 'substitute' || name === 'smagic' || name === 'snomagic';

/** What `:` types in Visual mode. It may stand before modifiers, and then belongs to the command after them. */
const VISUAL_RANGE = "'<,'>";

/** Addresses that follow a whole range, as the `%` in `1,2%`, are passed over. Returns whether there were any. */
function skipExtraRanges(cursor: Cursor, magic: boolean): boolean {
  const start = skipBlanks(cursor.text, cursor.index);
  while (readRange(cursor, magic));
  return cursor.index > start;
}

/** A dialect's own reading of what starts at `index`, which comes before that as a modifier or a command. */
export type Intercept = (index: number, modifiers: Head['modifiers']) => Head | undefined;

export function readHead(table: CommandTable, text: Bytes, start: number, magic: boolean, intercept?: Intercept): Head {
  let modifiers: ModifierUse[] | undefined;
  let carriesVisualRange = false;
  for (const cursor = { text, index: start }; ;) {
    const own = intercept?.(skipBlanks(text, cursor.index), modifiers);
    if (own) return own;
    const rangeStart = (cursor.index = skipColons(text, cursor.index));
    let range = isLetter(text.charCodeAt(cursor.index)) ? undefined : readRange(cursor, magic);
    let hasExtraRange = range !== undefined && skipExtraRanges(cursor, magic);
    const nameStart = range ? skipColons(text, cursor.index) : cursor.index;
    const nameEnd = endOfName(text, nameStart);
    const found = table.fullName(text.slice(nameStart, nameEnd));
    // Only Vim9 script has a `:final` of its own.
    let name = found === 'final' && !intercept ? 'finally' : found;
    const bang = nameEnd > nameStart && nameEnd < text.length && text.charCodeAt(nameEnd) === 33 && !takesNoBang(name);
    const afterBang = bang ? nameEnd + 1 : nameEnd;
    const argumentStart = name === '!' ? afterBang : skipBlanks(text, afterBang);
    const isVisualRange = range && !modifiers && text.slice(rangeStart, nameStart) === VISUAL_RANGE;
    if (isVisualRange && name !== undefined && isModifier(name, undefined, text, argumentStart)) {
      carriesVisualRange = true;
      range = undefined;
    }
    if (name === undefined || !isModifier(name, range, text, argumentStart)) {
      if (carriesVisualRange) {
        const joined = { text: VISUAL_RANGE + text.slice(rangeStart, nameStart), index: 0 };
        range = readRange(joined, magic);
        hasExtraRange = skipExtraRanges(joined, magic);
      }
      // After an extra range, as in `:'<,'>%s`, Vim reads no pattern.
      if (hasExtraRange && name === 'substitute') name = '&';
      return { start, modifiers, range, nameStart, nameEnd, name, bang, argumentStart };
    }
    cursor.index = argumentStart;
    const pattern = name === 'filter' ? readFilterPattern(cursor, magic) : undefined;
    (modifiers ??= []).push({ name, bang, count: range, pattern });
  }
}
