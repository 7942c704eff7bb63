// CTRL-A and CTRL-X (:help 'nrformats'). Numbers are 64 bits without a sign, and a decimal one may have a minus.
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { asciiUpper, isAsciiUpper, isBlank, isDigit, isHexDigit, isLetter } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { checkInterrupt } from '../../text/interrupt';
import { clamp, type Position } from '../../text/position';
import { nextCharStart } from '../../text/utf8';
import { linesOf, markChange, type Region } from '../../navigation/cursor/region';
import { reportLines } from '../../display/reports/report';
import { bytesCovered } from './case';

const LARGEST = 2n ** 64n - 1n;

/** The bytes from `start` up to `end` become `text`. */
interface Rewrite {
  readonly start: number;
  readonly end: number;
  readonly text: Bytes;
}

const isBinaryDigit = (code: number): boolean => code === 48 || code === 49;

function backOver(text: Bytes, from: number, accepts: (code: number) => boolean): number {
  let col = from;
  while (col > 0 && accepts(text.charCodeAt(col))) col--;
  return col;
}

function firstCountable(text: Bytes, from: number, end: number, formats: Bytes): number | undefined {
  const takesLetters = formats.includes('alpha');
  for (let col = from; col < end; col++) {
    const code = text.charCodeAt(col);
    if (isDigit(code) || (takesLetters && isLetter(code))) return col;
  }
  return undefined;
}

/** Where the number or letter under or after the cursor starts, without its sign. */
function findUnderCursor(text: Bytes, cursor: number, formats: Bytes): number | undefined {
  const hasHex = formats.includes('hex');
  const hasPrefixAt = (col: number, prefix: RegExp): boolean => col > 0 && prefix.test(text.slice(col - 1, col + 2));
  const hexLetter = backOver(text, cursor, isHexDigit);
  if (hasHex && hasPrefixAt(hexLetter, /^0[xX][0-9a-fA-F]/)) return hexLetter - 1;
  const binaryLetter = backOver(text, cursor, hasHex ? isDigit : isBinaryDigit);
  if (formats.includes('bin') && hasPrefixAt(binaryLetter, /^0[bB][01]/)) return binaryLetter - 1;
  let col = firstCountable(text, cursor, text.length, formats);
  if (col !== undefined && isDigit(text.charCodeAt(col))) while (isDigit(text.charCodeAt(col - 1))) col--;
  return col;
}

function steppedLetter(code: number, amount: bigint): Bytes {
  const first = isAsciiUpper(code) ? 65 : 97;
  return String.fromCharCode(clamp(code + Number(amount), first, first + 25));
}

function readNumber(text: Bytes, formats: Bytes): { prefix: Bytes; digits: Bytes; radix: number } {
  const hex = formats.includes('hex') && /^(0[xX])([0-9a-fA-F]+)/.exec(text);
  if (hex) return { prefix: hex[1], digits: hex[2], radix: 16 };
  const binary = formats.includes('bin') && /^(0[bB])([01]+)/.exec(text);
  if (binary) return { prefix: binary[1], digits: binary[2], radix: 2 };
  const [digits] = /^[0-9]+/.exec(text)!;
  const isOctal = formats.includes('octal') && /^0[0-7]+$/.test(digits);
  return isOctal ? { prefix: '0', digits: digits.slice(1), radix: 8 } : { prefix: '', digits, radix: 10 };
}

/** A decimal that passes 64 bits comes back from the other end. */
function decimalSum(value: bigint, amount: bigint, isUnsigned: boolean): bigint {
  const sum = value + amount;
  if (isUnsigned) return sum < 0n ? 0n : sum > LARGEST ? LARGEST : sum;
  return sum > LARGEST ? sum - 2n * LARGEST - 1n : sum < -LARGEST ? sum + 2n * LARGEST + 1n : sum;
}

/** Adds to what starts at `col` and ends by `end`. A minus counts if it is at or after `from`. */
function rewriteAt(buffer: TextBuffer, text: Bytes, col: number, from: number, end: number, amount: bigint): Rewrite {
  const formats = buffer.options.nrformats;
  if (!isDigit(text.charCodeAt(col)))
    return { start: col, end: nextCharStart(text, col), text: steppedLetter(text.charCodeAt(col), amount) };
  const { prefix, digits, radix } = readNumber(text.slice(col, end), formats);
  const exact = BigInt((radix === 8 ? '0o' : prefix) + digits);
  const value = exact > LARGEST ? LARGEST : exact;
  const added = exact > LARGEST ? 0n : amount;
  const stop = col + prefix.length + digits.length;
  if (radix !== 10) {
    const lastLetter = /[a-zA-Z](?=[0-9]*$)/.exec(prefix + digits)?.[0];
    const result = BigInt.asUintN(64, value + added)
      .toString(radix)
      .padStart(digits.length, '0');
    return { start: col, end: stop, text: prefix + (lastLetter && lastLetter < 'a' ? asciiUpper(result) : result) };
  }
  const hasDash = col > from && text[col - 1] === '-';
  const isUnsigned =
    formats.includes('unsigned') ||
    (hasDash && formats.includes('blank') && col > 1 && !isBlank(text.charCodeAt(col - 2)));
  const isNegative = hasDash && !isUnsigned;
  const sum = decimalSum(isNegative ? -value : value, added, isUnsigned);
  // With "octal", leading zeros would change what the number means.
  const width = digits[0] === '0' && !formats.includes('octal') ? digits.length : 0;
  const result = (sum < 0n ? '-' : '') + String(sum < 0n ? -sum : sum).padStart(width, '0');
  return { start: col - Number(isNegative), end: stop, text: result };
}

function apply(buffer: TextBuffer, line: number, { start, end, text }: Rewrite): [Position, Position] {
  const change = { start: { line, col: start }, end: { line, col: end }, lines: [text] };
  buffer.properties.carry([change], 'substitute', () => buffer.replaceText(line, start, end, text));
  return [
    { line, col: start },
    { line, col: start + text.length - 1 },
  ];
}

/** Adds to the number at or after the cursor. Returns false if the line has none there. */
export function addAtCursor(editor: Editor, amount: number): boolean {
  const { buffer, window } = editor;
  const { line, col, offset } = window.cursor;
  const text = buffer.line(line);
  buffer.saveForUndo({ first: line, last: line });
  if (col + (offset ? 1 : 0) >= text.length) return true;
  const found = findUnderCursor(text, col, buffer.options.nrformats);
  if (found === undefined) return false;
  const [start, end] = apply(
    editor.buffer,
    line,
    rewriteAt(editor.buffer, text, found, 0, text.length, BigInt(amount)),
  );
  buffer.noteChange({ line, col: 0 });
  markChange(editor, start, end);
  window.moveTo(end);
  return true;
}

/** Adds to the first number in each line of a region. With `progressive`, each gets `amount` more than the one before. */
export function addInRegion(editor: Editor, region: Region, amount: number, progressive: boolean): void {
  const { buffer } = editor;
  let count = 0;
  let first: Position | undefined;
  buffer.saveForUndo(linesOf(region));
  for (let line = region.start.line; line <= region.end.line; line++) {
    checkInterrupt(editor.host.interrupt);
    const text = buffer.line(line);
    const { start, end } = bytesCovered(editor.window, region, line);
    const found = firstCountable(text, start, end, buffer.options.nrformats);
    if (found === undefined) continue;
    count++;
    const rewrite = rewriteAt(editor.buffer, text, found, start, end, BigInt(amount) * BigInt(progressive ? count : 1));
    const [from, to] = apply(editor.buffer, line, rewrite);
    // A minus that stays is not part of the change.
    first ??= text[rewrite.start] === '-' && rewrite.text[0] === '-' ? { line, col: found } : from;
    markChange(editor, first, to);
  }
  if (region.kind === 'line') editor.window.cursor = { line: region.start.line, col: 0 };
  if (count > 0) buffer.noteChange({ line: region.start.line, col: 0 });
  reportLines(editor, count, 'changed');
}
