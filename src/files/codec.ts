// Between a file's bytes and a buffer's lines: encodings, byte order marks, line ends and NULs.
import type { FileForm } from '../editor/buffers/file-state';
import type { FileSystem } from '../host/files';
import { type Bytes, isAscii, toBytes, toUnicode } from '../text/bytes';
import { type PackedLines, packLines } from '../text/packed-lines';
import { codePointLength } from '../text/utf8';
import { canonicalEncoding } from './file-options';

/** A mark that starts another comes before it. */
const BYTE_ORDER_MARKS: readonly (readonly [Bytes, Bytes])[] = [
  ['utf-8', '\xef\xbb\xbf'],
  ['ucs-4le', '\xff\xfe\0\0'],
  ['ucs-4', '\0\0\xfe\xff'],
  ['utf-16le', '\xff\xfe'],
  ['utf-16', '\xfe\xff'],
  ['ucs-2le', '\xff\xfe'],
  ['ucs-2', '\xfe\xff'],
];

const DOS_END_OF_FILE = '\x1a';

type Converter = Pick<FileSystem, 'convert'>;

interface DecodeRules {
  /** To try in turn, as in 'fileencodings'. With `isForced` the one given is used whatever the bytes are. */
  readonly encodings: readonly Bytes[];
  readonly isForced: boolean;
  readonly formats: readonly Bytes[];
  readonly binary: boolean;
  readonly bad?: Bytes;
}

export interface DecodedFile {
  /** Made when first read. */
  readonly lines: Bytes[];
  /** The same lines, if they can be packed. */
  readonly packs: readonly PackedLines[] | undefined;
  readonly form: FileForm;
  /** Its size once converted. */
  readonly size: number;
  /** What the message says in brackets. */
  readonly notes: Bytes[];
  /** Writing it back would not give the same bytes. */
  readonly isDamaged: boolean;
}

/** The index of the first byte from `from` that is no part of a UTF-8 sequence, or -1. */
function findInvalidByte(text: Bytes, from = 0): number {
  if (from === 0 && isAscii(text)) return -1;
  const highByte = /[\x80-\xff]/g;
  for (highByte.lastIndex = from; highByte.test(text);) {
    let index = highByte.lastIndex - 1;
    while (text.charCodeAt(index) >= 0x80) {
      const length = codePointLength(text, index);
      if (length === 1) return index;
      index += length;
    }
    highByte.lastIndex = index;
  }
  return -1;
}

function replaceInvalidBytes(text: Bytes, replacement: Bytes): Bytes {
  let result = '';
  let from = 0;
  for (let at = findInvalidByte(text); at >= 0; at = findInvalidByte(text, from)) {
    result += text.slice(from, at) + replacement;
    from = at + 1;
  }
  return result + text.slice(from);
}

function toUtf8(converter: Converter, bytes: Bytes, encoding: Bytes): Bytes | undefined {
  if (encoding === 'utf-8' || encoding === '') return findInvalidByte(bytes) < 0 ? bytes : undefined;
  return encoding === 'latin1' ? toBytes(bytes as string) : converter.convert(bytes, encoding, 'utf-8');
}

const lineAt = (text: Bytes, index: number): number => text.slice(0, index).split('\n').length;

type Converted = { text: Bytes; encoding: Bytes; bomb: boolean; note?: Bytes; isDamaged?: boolean };

function withoutMark(bytes: Bytes, encoding: Bytes): { encoding: Bytes; body: Bytes } | undefined {
  const found = BYTE_ORDER_MARKS.find(
    ([name, mark]) => (encoding === 'ucs-bom' || encoding === name) && bytes.startsWith(mark),
  );
  return found && { encoding: found[0], body: bytes.slice(found[1].length) };
}

/** The last resort: takes the bytes as they are, or as `++enc` and `++bad` say. */
function convertDamaged(converter: Converter, bytes: Bytes, { encodings, isForced, bad }: DecodeRules): Converted {
  const encoding = isForced ? canonicalEncoding(encodings[0]) : '';
  const replacement = bad === 'drop' ? '' : (bad ?? '?');
  if (encoding !== '' && encoding !== 'utf-8') {
    const text = converter.convert(bytes, encoding, 'utf-8', { lossy: true });
    if (text === undefined) return { text: bytes, encoding: '', bomb: false, note: '[NOT converted]' };
    const note = `[CONVERSION ERROR in line ${lineAt(text, text.indexOf('\xef\xbf\xbd'))}]`;
    return {
      text: text.replaceAll('\xef\xbf\xbd', () => (bad === 'keep' ? '?' : replacement)),
      encoding,
      bomb: false,
      note,
      isDamaged: true,
    };
  }
  const at = findInvalidByte(bytes);
  if (at < 0) return { text: bytes, encoding, bomb: false };
  const keeps = bad === 'keep' || (bad === undefined && !isForced);
  const note = `[ILLEGAL BYTE in line ${lineAt(bytes, at)}]`;
  return {
    text: keeps ? bytes : replaceInvalidBytes(bytes, replacement),
    encoding,
    bomb: false,
    note,
    isDamaged: !keeps,
  };
}

function convertForReading(converter: Converter, bytes: Bytes, rules: DecodeRules): Converted {
  if (rules.binary && !rules.isForced) return { text: bytes, encoding: '', bomb: false };
  for (const name of rules.encodings.map(canonicalEncoding)) {
    const marked = withoutMark(bytes, name);
    if (name === 'ucs-bom' && !marked) continue;
    const encoding = marked?.encoding ?? name;
    const text = toUtf8(converter, marked?.body ?? bytes, encoding);
    const note = encoding === 'utf-8' || encoding === '' ? undefined : '[converted]';
    if (text !== undefined) return { text, encoding, bomb: marked !== undefined, note };
  }
  return convertDamaged(converter, bytes, rules);
}

/** For text that is no buffer's, such as a script. Bytes that fit none of the encodings stay as they are. */
export function decodeText(converter: Converter, bytes: Bytes, encodings: readonly Bytes[]): Bytes {
  const body = withoutMark(bytes, 'utf-8')?.body ?? bytes;
  return convertForReading(converter, body, { encodings, isForced: false, formats: [], binary: false }).text;
}

const countOf = (text: Bytes, char: Bytes): number => text.split(char).length - 1;

function detectFormat(text: Bytes, formats: readonly Bytes[]): Bytes {
  if (formats.length === 1) return formats[0];
  const has = (format: Bytes) => formats.includes(format);
  const first = text.indexOf('\n');
  if (first < 0) return has('mac') && text.includes('\r') ? 'mac' : formats[0];
  if (has('dos') && (!has('unix') || (text[first - 1] === '\r' && !/[^\r]\n/.test(text)))) return 'dos';
  const looksMac = has('mac') && text.lastIndexOf('\r', first - 2) >= 0 && countOf(text, '\r') > countOf(text, '\n');
  return looksMac ? 'mac' : 'unix';
}

/** A line holds a NUL as a line feed, so a Mac file's own line feeds are held as carriage returns. */
function splitLines(text: Bytes, format: Bytes): Bytes[] {
  const lines = format === 'mac' ? text.split('\r').map((line) => line.replaceAll('\n', '\r')) : text.split('\n');
  return text.includes('\0') ? lines.map((line) => line.replaceAll('\0', '\n')) : lines;
}

export function decodeFile(converter: Converter, bytes: Bytes, rules: DecodeRules): DecodedFile {
  const { text: whole, encoding, bomb, note, isDamaged = false } = convertForReading(converter, bytes, rules);
  const fileformat = detectFormat(whole, rules.formats);
  const endoffile =
    fileformat === 'dos' && !rules.binary && whole.endsWith(DOS_END_OF_FILE) && /(^|\n)\x1a$/.test(whole.slice(-2));
  const text = endoffile ? whole.slice(0, -1) : whole;
  const endofline = text === '' || text.endsWith(fileformat === 'mac' ? '\r' : '\n');
  const notes: Bytes[] = fileformat === 'dos' && /(^|[^\r])\n/.test(text) ? ['[CR missing]'] : [];
  if (note) notes.push(note);
  const separated = fileformat === 'dos' ? text.replaceAll('\r\n', '\n') : text;
  const body = endofline ? separated.slice(0, -1) : separated;
  const isPackable = text !== '' && fileformat !== 'mac' && !body.includes('\0');
  let lines: Bytes[] | undefined = text === '' ? [] : undefined;
  return {
    packs: isPackable ? packLines(body) : undefined,
    get lines() {
      return (lines ??= splitLines(body, fileformat));
    },
    form: { fileformat, fileencoding: encoding, bomb, endofline, endoffile },
    size: whole.length + (bomb ? (encoding === 'utf-8' ? 3 : 2) : 0),
    notes,
    isDamaged,
  };
}

/** Undefined if the encoding is unknown or lacks one of the characters. */
function fromUtf8(converter: Converter, text: Bytes, encoding: Bytes): Bytes | undefined {
  if (encoding === '' || encoding === 'utf-8') return text;
  if (encoding !== 'latin1') return converter.convert(text, 'utf-8', encoding);
  const unicode: string = isAscii(text) ? text : toUnicode(text);
  return /[^\x00-\xff]/.test(unicode) ? undefined : unicode;
}

/** A file's text before any conversion, from its lines joined by line feeds. Undefined stands for no lines. */
export function withLineEnds(joined: Bytes | undefined, { fileformat, endofline }: FileForm): Bytes {
  const text = joined === undefined ? '' : endofline ? `${joined}\n` : joined;
  if (fileformat === 'mac') return text.replace(/[\r\n]/g, (end) => (end === '\n' ? '\r' : '\n'));
  return fileformat === 'dos' ? text.replaceAll('\n', '\r\n') : text;
}

/** The bytes of a file, or undefined if they can't be converted. */
export function encodeFile(converter: Converter, text: Bytes, form: FileForm): Bytes | undefined {
  const encoding = canonicalEncoding(form.fileencoding);
  const mark = form.bomb ? BYTE_ORDER_MARKS.find(([name]) => name === (encoding || 'utf-8'))?.[1] : undefined;
  const body = fromUtf8(converter, form.endoffile ? text + DOS_END_OF_FILE : text, encoding);
  return body === undefined ? undefined : (mark ?? '') + body;
}

export const isKnownEncoding = (converter: Converter, encoding: Bytes): boolean =>
  fromUtf8(converter, '', canonicalEncoding(encoding)) !== undefined;
