// Between Strings, Blobs and their encoded forms.
import { canonicalEncoding } from '../../files/file-options';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, blob, dict, list, optional, strictString, string } from '../../script/parameters';
import { asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { sha256 as digest } from '../../text/sha256';
import { codePointLength } from '../../text/utf8';
import { blobOf, bytesOf, fromLines, toLines } from '../../values/byte-data';
import { asInteger, asString } from '../../values/convert';
import { Blob, type Dict, List } from '../../values/value';

export const sha256 = builtin({
  name: 'sha256',
  summary: 'The SHA-256 checksum of a String or a Blob, in hexadecimal.',
  params: [any('expr', 'string|blob')],
  returns: 'string',
  run: (_editor, value) => digest(value instanceof Blob ? bytesOf(value) : asString(value)),
});

export const base64Encode = builtin({
  name: 'base64_encode',
  summary: 'The bytes of {blob} in base 64.',
  params: [blob('blob')],
  returns: 'string',
  run: (_editor, data) => btoa(bytesOf(data)),
});

export const base64Decode = builtin({
  name: 'base64_decode',
  summary: 'The Blob that a String in base 64 stands for.',
  params: [strictString('string')],
  returns: 'blob',
  run(_editor, text) {
    const isWellFormed = text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text);
    const decoded = isWellFormed ? atob(text) : '';
    // Encoding it again shows whether the bits that padding leaves over were zero.
    if (btoa(decoded) !== text) throw vimError('E475', text);
    return blobOf(decoded);
  },
});

const hexByte = (code: number): Bytes => asciiUpper(code.toString(16)).padStart(2, '0');

export const uriEncode = builtin({
  name: 'uri_encode',
  summary: '{string} with each byte that is not safe in a URI written as %HH.',
  params: [strictString('string')],
  returns: 'string',
  run: (_editor, text) => text.replace(/[^\w.~-]/g, (byte) => `%${hexByte(byte.charCodeAt(0))}`),
});

export const uriDecode = builtin({
  name: 'uri_decode',
  summary: '{string} with each %HH replaced by its byte.',
  params: [strictString('string')],
  returns: 'string',
  run: (_editor, text) =>
    text.replace(/%[\da-fA-F]{2}/g, (code) => String.fromCharCode(parseInt(code.slice(1), 16))).split('\0')[0],
});

export const blob2list = builtin({
  name: 'blob2list',
  summary: 'The bytes of {blob} as a List of Numbers.',
  params: [blob('blob')],
  returns: 'list<number>',
  run: (_editor, { bytes }) => new List([...bytes]),
});

function checkByte(byte: number): number {
  if (byte >= 0 && byte <= 255) return byte;
  throw new VimError(`E1239: Invalid value for blob: 0x${asciiUpper(BigInt.asUintN(64, BigInt(byte)).toString(16))}`);
}

export const list2blob = builtin({
  name: 'list2blob',
  summary: 'The Blob whose bytes are the Numbers in {list}.',
  params: [list('list', 'list<number>')],
  returns: 'blob',
  run: (_editor, { items }) => new Blob(items.map((item) => checkByte(asInteger(item)))),
});

const encodingIn = (options: Dict | undefined): Bytes => asString(options?.entries.get('encoding') ?? '') || 'utf-8';

function isValidUtf8(text: Bytes): boolean {
  for (let index = 0, length; index < text.length; index += length) {
    length = codePointLength(text, index);
    if (length === 1 && text.charCodeAt(index) >= 0x80) return false;
  }
  return true;
}

function decode({ host }: Editor, text: Bytes, encoding: Bytes): Bytes {
  if (encoding === 'none') return text;
  const decoded = encoding === 'utf-8' ? text : host.files.convert(text, canonicalEncoding(encoding), 'utf-8');
  if (decoded === undefined || !isValidUtf8(decoded)) throw vimError('E1515', encoding);
  return decoded;
}

export const blob2str = builtin({
  name: 'blob2str',
  summary: 'The lines of text in {blob}, decoded from the "encoding" in {options}.',
  params: [blob('blob'), optional(dict('options'))],
  returns: 'list<string>',
  run: (editor, data, options) =>
    new List(data.bytes.length === 0 ? [] : toLines(decode(editor, bytesOf(data), encodingIn(options)))),
});

export const str2blob = builtin({
  name: 'str2blob',
  summary: 'The lines in {list} as a Blob, in the "encoding" in {options}.',
  params: [list('list', 'list<string>'), optional(dict('options'))],
  returns: 'blob',
  run({ host }, { items }, options) {
    const text = fromLines(items.filter((item) => typeof item === 'string'));
    const encoding = encodingIn(options);
    const encoded = encoding === 'utf-8' ? text : host.files.convert(text, 'utf-8', canonicalEncoding(encoding));
    if (encoded === undefined) throw vimError('E1516', encoding);
    return blobOf(encoded);
  },
});

export const iconv = builtin({
  name: 'iconv',
  summary: '{string} converted from the encoding {from} to {to}; unchanged if that is not possible.',
  params: [string('string'), string('from'), string('to')],
  returns: 'string',
  run: ({ host }, text, from, to) =>
    (host.files.convert(text, canonicalEncoding(from), canonicalEncoding(to), { lossy: true }) ?? text).split('\0')[0],
});
