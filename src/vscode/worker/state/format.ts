// The stored state: JSON in ASCII. Each string holds bytes, one in each unit, so any text survives.
// Format 1 is format 2 without `files`.
import type { Remembered } from '../../../face';
import type { Bytes } from '../../../text/bytes';

const FORMAT = 2;

export const EMPTY_STATE: Remembered = { registers: {}, marks: {}, jumps: [], histories: {}, last: {}, files: {} };

type Check = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const bytes: Check = (value) => typeof value === 'string' && !/[^\0-\xff]/.test(value);
const atLeast =
  (least: number): Check =>
  (value) =>
    Number.isInteger(value) && (value as number) >= least && (value as number) < 2 ** 31;
const listOf =
  (check: Check, least = 0): Check =>
  (value) =>
    Array.isArray(value) && value.length >= least && value.every(check);
const recordOf =
  (check: Check): Check =>
  (value) =>
    isObject(value) && Object.values(value).every(check);
const shaped =
  (fields: Record<string, Check>): Check =>
  (value) =>
    isObject(value) && Object.entries(fields).every(([name, check]) => check(value[name]));

const place = shaped({ path: bytes, line: atLeast(1), col: atLeast(0) });
const lineAndCol: Check = (value) => Array.isArray(value) && atLeast(1)(value[0]) && atLeast(0)(value[1]);
const isFiles = recordOf(shaped({ marks: recordOf(lineAndCol), changes: listOf(lineAndCol) }));
const isState = shaped({
  registers: recordOf(
    shaped({
      lines: listOf(bytes, 1),
      kind: (kind) => kind === 'char' || kind === 'line' || kind === 'block',
      width: atLeast(0),
    }),
  ),
  marks: recordOf(place),
  jumps: listOf(place),
  histories: recordOf(listOf(shaped({ text: bytes, delimiter: bytes }))),
  last: recordOf(bytes),
  files: (files) => isFiles(files) && Object.keys(files as object).every(bytes),
});

export function parseState(text: Bytes): Remembered | 'damaged' | 'newer' {
  try {
    const { format, ...stored } = JSON.parse(text);
    if (format > FORMAT) return 'newer';
    const state = format === 1 ? { ...stored, files: {} } : stored;
    return (format === 1 || format === FORMAT) && isState(state) ? state : 'damaged';
  } catch {
    return 'damaged';
  }
}

export const serializeState = (state: Remembered): Bytes =>
  `${JSON.stringify({ format: FORMAT, ...state }).replace(/[\x7f-\xff]/g, (byte) => `\\u00${byte.charCodeAt(0).toString(16)}`)}\n`;
