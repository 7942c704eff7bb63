// The `++opt` arguments of commands that read and write (:help ++opt), and the names of encodings.
import type { Editor } from '../editor/editor';
import { asciiLower } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';

export interface FileOptions {
  format?: Bytes;
  encoding?: Bytes;
  binary?: boolean;
  /** What becomes of a byte that is not valid: 'keep', 'drop', or the character to put in its place. */
  bad?: Bytes;
  /** `:read` sets the options as `:edit` would. */
  edit?: boolean;
}

export function parseFileOptions(items: readonly Bytes[]): FileOptions {
  const options: FileOptions = {};
  for (const item of items) {
    const [, name, value] = /^(\w*)(?:=([^]+))?$/.exec(item) ?? [];
    if (/^(no)?bin(ary)?$/.test(item)) options.binary = item[0] === 'b';
    else if (item === 'edit') options.edit = true;
    else if (/^(ff|fileformat)=(unix|dos|mac)$/.test(item)) options.format = value;
    else if ((name === 'enc' || name === 'encoding') && value) options.encoding = asciiLower(value);
    else if (name === 'bad' && value && /^(keep|drop|[^])$/.test(asciiLower(value))) {
      options.bad = value.length === 1 ? value : asciiLower(value);
    } else throw vimError('E474');
  }
  return options;
}

/** Runs autocommands with `v:cmdarg` set from the options. */
export function withCommandArguments<Result>(
  editor: Editor,
  options: FileOptions,
  bang: boolean,
  work: () => Result,
): Result {
  const { format, encoding, binary, bad, edit } = options;
  const items = [
    binary !== undefined && (binary ? 'bin' : 'nobin'),
    edit && 'edit',
    format && `ff=${format}`,
    encoding && `enc=${encoding}`,
    bad && `bad=${bad}`,
  ];
  const cmdarg = items.map((item) => (item ? ` ++${item}` : '')).join('');
  return editor.variables.with({ cmdarg, cmdbang: Number(bang) }, work);
}

const ALIASES: ReadonlyMap<Bytes, Bytes> = new Map(
  Object.entries({
    'utf-8': 'utf8 default',
    latin1: 'ansi iso-8859-1',
    'ucs-2': 'unicode ucs2 ucs2be ucs-2be',
    'ucs-2le': 'ucs2le',
    'utf-16': 'utf16 utf16be utf-16be',
    'utf-16le': 'utf16le',
    'ucs-4': 'ucs4 ucs4be ucs-4be utf32 utf-32 utf32be utf-32be',
    'ucs-4le': 'ucs4le utf32le utf-32le',
    'iso-8859-2': 'latin2',
    'iso-8859-15': 'latin9',
    'euc-jp': 'eucjp japan ujis',
    sjis: 'shift-jis pck',
    'euc-kr': 'euckr korea',
    cp936: 'gbk',
    macroman: 'mac mac-roman',
  }).flatMap(([name, aliases]) => aliases.split(' ').map((alias) => [alias, name] as const)),
);

/** The one name that Vim uses for an encoding. */
export function canonicalEncoding(name: Bytes): Bytes {
  const plain = asciiLower(name)
    .replaceAll('_', '-')
    .replace(/^iso-?8859-?/, 'iso-8859-')
    .replace(/^latin-/, 'latin')
    .replace(/^microsoft-cp/, 'cp');
  return ALIASES.get(plain) ?? plain;
}
