// Format 1 of the stored state: JSON in ASCII. Each string holds bytes, one in each unit, so any text survives.
import type { RegisterKind } from '../../../editor/modes/registers';
import type { Bytes } from '../../../text/bytes';

const FORMAT = 1;

export interface StoredPlace {
  readonly path: Bytes;
  /** From 1, and a byte index from 0. */
  readonly line: number;
  readonly col: number;
}

interface StoredRegister {
  readonly lines: readonly Bytes[];
  readonly kind: RegisterKind;
  readonly width: number;
}

interface StoredEntry {
  readonly text: Bytes;
  readonly delimiter: Bytes;
}

export interface State {
  readonly registers: Readonly<Record<string, StoredRegister>>;
  readonly marks: Readonly<Record<string, StoredPlace>>;
  /** Like each history, oldest first. */
  readonly jumps: readonly StoredPlace[];
  readonly histories: Readonly<Record<string, readonly StoredEntry[]>>;
  /** The register that the unnamed one stands for, and the last search pattern. */
  readonly last: Readonly<Record<string, Bytes>>;
}

export const EMPTY_STATE: State = { registers: {}, marks: {}, jumps: [], histories: {}, last: {} };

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
});

export function parseState(text: Bytes): State | 'damaged' | 'newer' {
  try {
    const { format, ...state } = JSON.parse(text);
    if (format > FORMAT) return 'newer';
    return format === FORMAT && isState(state) ? state : 'damaged';
  } catch {
    return 'damaged';
  }
}

export const serializeState = (state: State): Bytes =>
  `${JSON.stringify({ format: FORMAT, ...state }).replace(/[\x7f-\xff]/g, (byte) => `\\u00${byte.charCodeAt(0).toString(16)}`)}\n`;
