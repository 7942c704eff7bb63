// Reading a local time by a format, as C's strptime() does in the "C" locale.
import { asciiLower } from './ascii';
import type { Bytes } from './bytes';
import { COMPOUND_FORMATS, DAY_NAMES, MONTH_NAMES } from './clock';
import { zoneAt } from './time-zone';

/** The most digits, and the least and the greatest value, of each numeric conversion. */
const NUMBERS: Readonly<Record<string, readonly [number, number, number]>> = {
  d: [2, 1, 31],
  H: [2, 0, 23],
  I: [2, 1, 12],
  j: [3, 1, 366],
  m: [2, 1, 12],
  M: [2, 0, 59],
  s: [12, 0, Infinity],
  S: [2, 0, 61],
  u: [1, 1, 7],
  w: [1, 0, 6],
  y: [2, 0, 99],
  Y: [4, 0, 9999],
};
const NAMES: Readonly<Record<string, readonly Bytes[]>> = { a: DAY_NAMES, b: MONTH_NAMES, p: ['AM', 'PM'] };
const SYNONYMS: Readonly<Record<string, Bytes>> = { A: 'a', B: 'b', h: 'b', e: 'd', k: 'H', l: 'I' };

/** The value of one conversion at the start of `text`, and its length. A name gives its number, from 1. */
function readField(letter: Bytes, text: Bytes): [value: number, length: number] | undefined {
  if (letter in NUMBERS) {
    const [digits, least, most] = NUMBERS[letter];
    const found = new RegExp(`^ *\\d{1,${digits}}`).exec(text)?.[0];
    return found && Number(found) >= least && Number(found) <= most ? [Number(found), found.length] : undefined;
  }
  // As in Vim, a zone is read and has no effect.
  const zone = letter === 'z' ? /^ *(Z|[-+]\d\d:?(\d\d)?)/ : letter === 'Z' ? /^ *[^ ]*/ : undefined;
  if (zone) return zone.test(text) ? [0, zone.exec(text)![0].length] : undefined;
  for (const [index, name] of (NAMES[letter] ?? []).entries()) {
    const spelling = [name, name.slice(0, 3)].find((form) => asciiLower(text).startsWith(asciiLower(form)));
    if (spelling) return [index + 1, spelling.length];
  }
  return undefined;
}

function readFields(format: Bytes, text: Bytes): Partial<Record<string, number>> | undefined {
  const fields: Record<string, number> = {};
  const simple = format.replace(/%(.)/g, (whole, letter: Bytes) => COMPOUND_FORMATS[letter] ?? whole);
  let rest = text;
  for (const [piece] of simple.matchAll(/%?[^]/g)) {
    const letter = SYNONYMS[piece[1]] ?? piece[1];
    if (/^([ \t\n]|%[nt])/.test(piece)) rest = rest.replace(/^[ \t\n]+/, '');
    else if (letter === undefined || letter === '%') {
      if (rest[0] !== piece[0]) return undefined;
      rest = rest.slice(1);
    } else {
      const field = readField(letter, rest);
      if (!field) return undefined;
      fields[letter] = field[0];
      rest = rest.slice(field[1]);
    }
  }
  return fields;
}

/** In seconds since 1970. `zoneSetting` is the value of $TZ. */
export function parseTime(format: Bytes, text: Bytes, zoneSetting: Bytes | undefined): number | undefined {
  const fields = readFields(format, text);
  if (!fields || fields.s !== undefined) return fields?.s;
  const { Y, y, m, b, d, j, H, I, p, M = 0, S = 0 } = fields;
  const date = new Date(0);
  date.setUTCFullYear(Y ?? (y === undefined ? 1900 : y + (y < 69 ? 2000 : 1900)), (m ?? b ?? 1) - 1, d ?? j ?? 0);
  const asUniversal = date.setUTCHours(H ?? ((I ?? 0) % 12) + (I && p === 2 ? 12 : 0), M, S) / 1000;
  return asUniversal - zoneAt(asUniversal - zoneAt(asUniversal, zoneSetting).offset, zoneSetting).offset;
}
