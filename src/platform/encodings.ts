// Conversion between encodings, by Vim's names for them (:help encoding-values).
import type * as Iconv from 'iconv-lite';
import { binary } from '../text/binary';
import type { Bytes } from '../text/bytes';

/** Where Vim gives no byte order it means big endian. */
const LIBRARY_NAMES: Readonly<Record<string, string>> = {
  'ucs-2': 'utf-16be',
  'ucs-2le': 'utf-16le',
  'utf-16': 'utf-16be',
  'ucs-4': 'utf-32be',
  'ucs-4le': 'utf-32le',
  'euc-cn': 'gb2312',
  sjis: 'shift_jis',
};

function libraryName(name: Bytes): string {
  const plain = name.toLowerCase().replace(/^(8bit|2byte)-/, '');
  return Object.hasOwn(LIBRARY_NAMES, plain) ? LIBRARY_NAMES[plain] : plain;
}

export function convertEncoding(text: Bytes, from: Bytes, to: Bytes, options?: { lossy: boolean }): Bytes | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- its tables load only when a file needs them
  const iconv = require('iconv-lite') as typeof Iconv;
  const [source, target] = [libraryName(from), libraryName(to)];
  if (!iconv.encodingExists(source) || !iconv.encodingExists(target)) return undefined;
  const decode = (bytes: Bytes, name: string) => iconv.decode(binary.toArray(bytes), name, { stripBOM: false });
  const encode = (unicode: string, name: string) => binary.fromArray(iconv.encode(unicode, name, { addBOM: false }));
  const unicode = decode(text, source);
  const output = encode(unicode, target);
  // The library replaces what it can't convert and says nothing, so only the way back shows a loss.
  const isExact = () => decode(output, target) === unicode && encode(unicode, source) === text;
  return options?.lossy || isExact() ? output : undefined;
}
