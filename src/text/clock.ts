// Local time as C's strftime() writes it in the "C" locale.
import { asciiUpper } from './ascii';
import type { Bytes } from './bytes';
import { type Zone, zoneAt } from './time-zone';

export const DAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

/** The conversions that stand for several others. */
export const COMPOUND_FORMATS: Readonly<Record<string, Bytes>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

const DAY = 24 * 60 * 60;

const dayOfYear = (date: Date): number => Math.floor((+date - Date.UTC(date.getUTCFullYear(), 0)) / DAY / 1000);
const daysSinceMonday = (date: Date): number => (date.getUTCDay() + 6) % 7;
/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (date: Date): Date => new Date(+date + (3 - daysSinceMonday(date)) * DAY * 1000);
const hourOfTwelve = (date: Date): number => date.getUTCHours() % 12 || 12;

/** Each numeric conversion's width, padding and value. The date's UTC fields hold the local time. */
const NUMBERS: Readonly<Record<string, [number, Bytes, (date: Date) => number]>> = {
  C: [2, '0', (date) => Math.floor(date.getUTCFullYear() / 100)],
  d: [2, '0', (date) => date.getUTCDate()],
  e: [2, ' ', (date) => date.getUTCDate()],
  g: [2, '0', (date) => thursdayOf(date).getUTCFullYear() % 100],
  G: [1, '0', (date) => thursdayOf(date).getUTCFullYear()],
  H: [2, '0', (date) => date.getUTCHours()],
  I: [2, '0', hourOfTwelve],
  j: [3, '0', (date) => dayOfYear(date) + 1],
  k: [2, ' ', (date) => date.getUTCHours()],
  l: [2, ' ', hourOfTwelve],
  m: [2, '0', (date) => date.getUTCMonth() + 1],
  M: [2, '0', (date) => date.getUTCMinutes()],
  S: [2, '0', (date) => date.getUTCSeconds()],
  u: [1, '0', (date) => daysSinceMonday(date) + 1],
  U: [2, '0', (date) => Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7)],
  V: [2, '0', (date) => Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1],
  w: [1, '0', (date) => date.getUTCDay()],
  W: [2, '0', (date) => Math.floor((dayOfYear(date) + 7 - daysSinceMonday(date)) / 7)],
  y: [2, '0', (date) => date.getUTCFullYear() % 100],
  Y: [1, '0', (date) => date.getUTCFullYear()],
};

function formatOffset({ offset }: Zone): Bytes {
  const minutes = Math.floor(Math.abs(offset) / 60);
  return (offset < 0 ? '-' : '+') + String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
}

const WORDS: Readonly<Record<string, (date: Date, zone: Zone) => Bytes>> = {
  a: (date) => DAY_NAMES[date.getUTCDay()].slice(0, 3),
  A: (date) => DAY_NAMES[date.getUTCDay()],
  b: (date) => MONTH_NAMES[date.getUTCMonth()].slice(0, 3),
  B: (date) => MONTH_NAMES[date.getUTCMonth()],
  h: (date) => MONTH_NAMES[date.getUTCMonth()].slice(0, 3),
  n: () => '\n',
  p: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  P: (date) => (date.getUTCHours() < 12 ? 'am' : 'pm'),
  s: (date, zone) => String(+date / 1000 - zone.offset),
  t: () => '\t',
  z: (_date, zone) => formatOffset(zone),
  Z: (_date, zone) => zone.name,
  '%': () => '%',
};

/** `seconds` count from 1970. */
export function formatTime(format: Bytes, seconds: number, zone = zoneAt(seconds)): Bytes {
  const date = new Date((seconds + zone.offset) * 1000);
  return format.replace(/%([-_0^]?)(\d{0,3})[EO]?([A-Za-z%])/g, (whole, flag: Bytes, width: Bytes, letter: Bytes) => {
    if (letter in NUMBERS) {
      const [usualWidth, usualPadding, read] = NUMBERS[letter];
      const padding = flag === '-' ? '' : flag === '_' ? ' ' : flag === '0' ? '0' : usualPadding;
      return String(read(date)).padStart(Number(width) || usualWidth, padding);
    }
    const compound = COMPOUND_FORMATS[letter];
    const text = compound ? formatTime(compound, seconds, zone) : (WORDS[letter]?.(date, zone) ?? whole);
    return (flag === '^' ? asciiUpper(text) : text).padStart(Number(width));
  });
}
