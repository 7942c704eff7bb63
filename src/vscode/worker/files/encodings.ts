// Vim's names for encodings, and VS Code's.
import type { Bytes } from '../../../text/bytes';

/** Where the names differ by more than dashes. The first of Vim's names for an encoding is the one that it gets back. */
const NAMES: readonly (readonly [vim: Bytes, vscode: string])[] = [
  ['utf-8', 'utf8'],
  ['utf-8', 'utf8bom'],
  ['utf-16le', 'utf16le'],
  ['ucs-2le', 'utf16le'],
  ['utf-16', 'utf16be'],
  ['ucs-2', 'utf16be'],
  ['ucs-4le', 'utf32le'],
  ['ucs-4', 'utf32be'],
  ['latin1', 'iso88591'],
  ['sjis', 'shiftjis'],
  ['cp932', 'shiftjis'],
  ['cp936', 'gbk'],
  ['euc-cn', 'gb2312'],
  ['cp950', 'cp950'],
  ['big5', 'cp950'],
];

export function vimEncoding(encoding: string): Bytes {
  return (
    NAMES.find(([, name]) => name === encoding)?.[0] ??
    encoding
      .replace(/^windows/, 'cp')
      .replace(/^iso8859/, 'iso-8859-')
      .replace(/^(euc|koi8)/, '$1-')
  );
}

/** `encoding` is a canonical name. */
export function documentEncoding(encoding: Bytes, hasMark: boolean): string {
  if (encoding === 'utf-8' && hasMark) return 'utf8bom';
  return (
    NAMES.find(([name]) => name === encoding)?.[1] ??
    encoding.replace(/^cp(?=125\d|874)/, 'windows').replaceAll('-', '')
  );
}

/** Whether VS Code starts a file in this encoding with a byte order mark. */
export const writesMark = (encoding: string): boolean => ['utf8bom', 'utf16le', 'utf16be'].includes(encoding);
