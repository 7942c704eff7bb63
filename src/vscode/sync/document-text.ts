// Lines and columns as VS Code has them. A document can't hold a carriage return or an invalid byte inside a line, so
// those show as one stand-in character each, while the engine's copy keeps the real bytes.
import { type Bytes, isAscii, toBytes, toUnicode, type Unicode } from '../../text/bytes';
import { codePointAt, codePointLength, splitCodePoints } from '../../text/utf8';

const REPLACEMENT = '\ufffd';
const PLAIN = /^[\t -~]*$/;

function decode(line: Bytes): Unicode {
  const text = toUnicode(line);
  if (!text.includes(REPLACEMENT)) return text;
  const decodeOne = (piece: Bytes) => (toUnicode(piece).includes(REPLACEMENT) ? REPLACEMENT : toUnicode(piece));
  return splitCodePoints(line).map(decodeOne).join('');
}

export function toDocumentLine(line: Bytes): Unicode {
  return PLAIN.test(line) ? (line as string) : decode(line).replaceAll('\n', '\0').replaceAll('\r', '\u240d');
}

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

const unitsAt = (line: Bytes, col: number): number =>
  codePointLength(line, col) === 4 && codePointAt(line, col) > 0xffff && codePointAt(line, col) <= 0x10ffff ? 2 : 1;

/** The UTF-16 index of a byte column. */
export function toCharacter(line: Bytes, col: number): number {
  if (isAscii(line)) return Math.min(col, line.length);
  let character = 0;
  for (let at = 0; at < col && at < line.length; at += codePointLength(line, at)) character += unitsAt(line, at);
  return character;
}

/** The byte column of a UTF-16 index. */
export function toColumn(line: Bytes, character: number): number {
  if (isAscii(line)) return Math.min(character, line.length);
  let col = 0;
  for (let left = character; left > 0 && col < line.length; col += codePointLength(line, col)) {
    left -= unitsAt(line, col);
  }
  return col;
}
