import type { Bytes } from './bytes';

const HOUR = 60 * 60;

export interface Zone {
  /** Seconds east of Greenwich. */
  readonly offset: number;
  readonly name: Bytes;
}

function namedZone(seconds: number, timeZone: string | undefined): Zone {
  const nameIn = (timeZoneName: 'short' | 'longOffset'): string =>
    new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName }).formatToParts(seconds * 1000).at(-1)!.value;
  const [, sign = '+', hours = 0, minutes = 0] = /([+-])(\d+):(\d+)/.exec(nameIn('longOffset')) ?? [];
  return { offset: Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * 60), name: nameIn('short') };
}

/** As POSIX has it: `CET-1CEST,M3.5.0,M10.5.0/3`. Its offsets count westwards. */
const SPELLED_OUT =
  /^(?<name>[A-Za-z]{3,})(?<west>[-+]?[\d:]+)(?:(?<summer>[A-Za-z]{3,})(?<summerWest>[-+]?[\d:]+)?(?:,(?<start>.+),(?<end>.+))?)?$/;

function durationOf(text: Bytes): number {
  const [hours, minutes = 0, seconds = 0] = text.split(':').map((part) => Math.abs(Number(part)));
  return (text[0] === '-' ? -1 : 1) * (hours * HOUR + minutes * 60 + seconds);
}

/** The local time at which a rule applies in a year. `M3.5.0` is the last Sunday of March, and `J60` is 1 March. */
function timeOfRule(rule: Bytes, year: number): number {
  const [day, time = '2'] = rule.split('/');
  const [number, week, weekday] = day.replace(/^[JM]/, '').split('.').map(Number);
  let date = Date.UTC(year, 0, number + 1);
  if (day[0] === 'J') date = number < 60 ? Date.UTC(year, 0, number) : Date.UTC(year, 2, number - 59);
  if (day[0] === 'M') {
    const earliest = new Date(week < 5 ? Date.UTC(year, number - 1, week * 7 - 6) : Date.UTC(year, number, -6));
    date = earliest.setUTCDate(earliest.getUTCDate() + ((weekday - earliest.getUTCDay() + 7) % 7));
  }
  return date / 1000 + durationOf(time);
}

function spelledOutZone(seconds: number, { name, west, summer, summerWest, start, end }: Record<string, Bytes>): Zone {
  const offset = 0 - durationOf(west);
  if (!summer) return { name, offset };
  const summerOffset = summerWest ? 0 - durationOf(summerWest) : offset + HOUR;
  const year = new Date((seconds + offset) * 1000).getUTCFullYear();
  const from = timeOfRule(start, year) - offset;
  const to = timeOfRule(end, year) - summerOffset;
  const isSummer = from < to ? seconds >= from && seconds < to : seconds >= from || seconds < to;
  return isSummer ? { name: summer, offset: summerOffset } : { name, offset };
}

/** The zone at a moment, by a value of $TZ (`Europe/Oslo` or `EST5`), or else by the system's setting. */
export function zoneAt(seconds: number, setting?: Bytes): Zone {
  if (setting === undefined) {
    return {
      offset: -new Date(seconds * 1000).getTimezoneOffset() * 60,
      get name() {
        return namedZone(seconds, undefined).name;
      },
    };
  }
  const spelledOut = SPELLED_OUT.exec(setting)?.groups;
  if (spelledOut && (spelledOut.start || !spelledOut.summer)) return spelledOutZone(seconds, spelledOut);
  try {
    return namedZone(seconds, setting.replace(/^:/, ''));
  } catch {
    return { offset: 0, name: 'UTC' };
  }
}
