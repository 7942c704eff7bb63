// Lines and columns as VS Code has them. The engine's copy keeps bytes that a document can't hold, and they show as they
// do when VS Code reads them: invalid ones as U+FFFD, and a carriage return at a line's end not at all. One inside a line
// has a stand-in.
import { type Bytes, isAscii, toBytes, toUnicode, type Unicode } from '../../text/bytes';
import type { Lines } from '../../text/change';
import { LONG_LINE, rememberingLong } from '../../text/long-lines';

const PLAIN = /^[\t -~]*$/;

/** Whether a document holds these very bytes. */
export const fitsDocument = rememberingLong(
  (text) => !text.includes('\r') && (isAscii(text) || toBytes(toUnicode(text)) === text),
);

const shownLength = (line: Bytes): number => line.length - Number(line.endsWith('\r'));

/** The line that comes back from a document. */
export function shownLine(line: Bytes): Bytes {
  if (fitsDocument(line)) return line;
  return toBytes(toUnicode(line.slice(0, shownLength(line))).replaceAll('\r', '\u240d'));
}

export const shownLines = (text: Lines): Lines => ({ count: text.count, get: (line) => shownLine(text.get(line)) });

const toDocumentLine = (line: Bytes): Unicode =>
  PLAIN.test(line) ? (line as string) : toUnicode(shownLine(line)).replaceAll('\n', '\0');

export function toDocumentText(lines: readonly Bytes[]): Unicode {
  // No line holds a zero byte, and in most nothing needs converting.
  const joined = lines.join('\0');
  return /[^\0\t -~]/.test(joined) ? lines.map(toDocumentLine).join('\n') : lines.join('\n');
}

export function fromDocumentText(text: Unicode): Bytes[] {
  const bytes = toBytes(text);
  const lines = bytes.includes('\r') ? bytes.split(/\r\n?|\n/) : bytes.split('\n');
  return bytes.includes('\0') ? lines.map((line) => line.replaceAll('\0', '\n')) : lines;
}

/** A place in a line from which the rest decodes the same. */
interface Milestone {
  readonly col: number;
  readonly character: number;
}

const milestonesOf = rememberingLong((line): Milestone[] => {
  const milestones = [{ col: 0, character: 0 }];
  for (let col = LONG_LINE; col < shownLength(line); col += LONG_LINE) {
    if ((line.charCodeAt(col) & 0xc0) === 0x80) continue;
    const last = milestones.at(-1)!;
    milestones.push({ col, character: last.character + toUnicode(line.slice(last.col, col)).length });
  }
  return milestones;
});

/** The UTF-16 index of a byte column. */
export function toCharacter(line: Bytes, col: number): number {
  const from = milestonesOf(line).findLast((each) => each.col <= col) ?? { col: 0, character: 0 };
  return from.character + toUnicode(line.slice(from.col, Math.min(col, shownLength(line)))).length;
}

/** The byte column of a UTF-16 index. One inside a character goes to its end. */
export function toColumn(line: Bytes, character: number): number {
  const milestones = milestonesOf(line);
  const index = Math.max(
    milestones.findLastIndex((each) => each.character <= character),
    0,
  );
  const { col, character: passed } = milestones[index];
  return col + columnIn(line.slice(col, milestones[index + 1]?.col ?? shownLength(line)), character - passed);
}

function columnIn(line: Bytes, character: number): number {
  let [low, high] = [0, line.length];
  if (isAscii(line)) return Math.min(character, high);
  const text = toUnicode(line);
  const end = Math.min(character, text.length) + Number((text.codePointAt(character - 1) ?? 0) > 0xffff);
  if (!text.includes('\ufffd')) return toBytes(text.slice(0, end)).length;
  // Only the decoder knows how many bytes each U+FFFD stands for.
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (toUnicode(line.slice(0, middle)).length <= end) low = middle;
    else high = middle - 1;
  }
  return low;
}
