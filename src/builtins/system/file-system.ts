// Asking about files and directories, and making, renaming and removing them.
import { absolutePath, headOf, joinPath, trimSeparators } from '../../files/paths';
import type { Editor } from '../../editor/editor';
import type { FileStatus } from '../../host/files';
import { builtin } from '../../script/builtin';
import { any, nonNullDict, number, optional, string } from '../../script/parameters';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { compareStrings } from '../../values/compare';
import { asInteger, asString } from '../../values/convert';
import { toDict } from '../../values/data';
import { type Dict, Funcref, List, type Value } from '../../values/value';

const PERMISSION_LETTERS = 'rwxrwxrwx';
const TYPE_NAMES: Readonly<Record<FileStatus['kind'], Bytes>> = {
  file: 'file',
  directory: 'dir',
  link: 'link',
  fifo: 'fifo',
  socket: 'socket',
  'character device': 'cdev',
  'block device': 'bdev',
};

/** An empty name is no file, though as a path it would be the current directory. */
const statusOf = (editor: Editor, name: Bytes, followLinks = true): FileStatus | undefined =>
  name === '' ? undefined : editor.host.files.status(absolutePath(editor, name), { followLinks });

const allows = (editor: Editor, name: Bytes, access: 'read' | 'write'): boolean =>
  editor.host.files.allows(absolutePath(editor, name), access);

const permissionText = ({ permissions }: FileStatus): Bytes =>
  PERMISSION_LETTERS.replace(/./g, (letter, index: number) => (permissions & (0o400 >> index) ? letter : '-'));
const sizeOf = ({ kind, size }: FileStatus): number => (kind === 'directory' ? 0 : size);
const timeOf = ({ modified }: FileStatus): number => Math.floor(modified / 1000);

/** `missing` is the answer for a file that doesn't exist. */
const query = <Answer extends number | Bytes>(
  name: string,
  summary: string,
  missing: Answer,
  answer: (status: FileStatus, editor: Editor, file: Bytes) => Answer,
) =>
  builtin({
    name,
    summary,
    params: [string('fname')],
    returns: missing === 0 ? 'flag' : typeof missing === 'number' ? 'number' : 'string',
    run(editor, file) {
      const status = statusOf(editor, file);
      return status ? answer(status, editor, file) : missing;
    },
  });

const isReadable = ({ kind }: FileStatus, editor: Editor, file: Bytes): number =>
  Number(kind !== 'directory' && allows(editor, file, 'read'));

const writability = ({ kind, permissions }: FileStatus, editor: Editor, file: Bytes): number =>
  permissions & 0o222 && allows(editor, file, 'write') ? (kind === 'directory' ? 2 : 1) : 0;

export const fileQueries = [
  query('filereadable', 'Whether {fname} is a file that can be read.', 0, isReadable),
  query('file_readable', 'The old name of filereadable().', 0, isReadable),
  query(
    'filewritable',
    '1 if {fname} is a file that can be written, 2 if it is such a directory, or 0.',
    0,
    writability,
  ),
  query('isdirectory', 'Whether {fname} is a directory.', 0, ({ kind }) => Number(kind === 'directory')),
  query('getfsize', 'The size of a file in bytes: 0 for a directory, and -1 if there is none.', -1, sizeOf),
  query('getftime', 'When a file was last changed, in seconds since 1970, or -1.', -1, timeOf),
  query<Bytes>('getfperm', 'The permissions of a file, as in "rw-r--r--".', '', permissionText),
];

export const getftype = builtin({
  name: 'getftype',
  summary: 'What kind of file {fname} is: "file", "dir", "link" and so on, or nothing.',
  params: [string('fname')],
  returns: 'string',
  run(editor, name) {
    const status = statusOf(editor, name, false);
    return status ? TYPE_NAMES[status.kind] : '';
  },
});

export const setfperm = builtin({
  name: 'setfperm',
  summary: 'Set the permissions of a file from nine characters, as getfperm() gives them; true if it worked.',
  params: [string('fname'), string('mode')],
  unsafe: true,
  returns: 'flag',
  run(editor, name, mode) {
    if (mode.length !== PERMISSION_LETTERS.length) throw vimError('E475', mode);
    const permissions = parseInt(mode.replace(/[^-]/g, '1').replaceAll('-', '0'), 2);
    return name !== '' && editor.host.files.setPermissions(absolutePath(editor, name), permissions);
  },
});

export const deleteFile = builtin({
  name: 'delete',
  summary: 'Remove a file, with "d" an empty directory, or with "rf" a whole tree; -1 if that fails.',
  params: [string('fname'), optional(string('flags'))],
  unsafe: true,
  returns: 'flag',
  failure: -1,
  run(editor, name, flags = '') {
    const { files } = editor.host;
    if (name === '') throw vimError('E474');
    if (flags !== '' && flags !== 'd' && flags !== 'rf') throw vimError('E15', flags);
    const path = absolutePath(editor, name);
    const isTree = flags === 'rf' && statusOf(editor, name, false)?.kind === 'directory';
    return (isTree || flags === 'd' ? files.removeDirectory(path, { recursive: isTree }) : files.remove(path)) ? 0 : -1;
  },
});

export const rename = builtin({
  name: 'rename',
  summary: 'Give the file {from} the name {to}, in place of any file of that name; -1 if that fails.',
  params: [string('from'), string('to')],
  unsafe: true,
  returns: 'flag',
  failure: -1,
  run(editor, from, to) {
    if (from === '' || to === '') return -1;
    return from === to || editor.host.files.rename(absolutePath(editor, from), absolutePath(editor, to)) ? 0 : -1;
  },
});

/** A directory and those above it, the outermost first, as far as they don't exist. */
function missingDirectories(editor: Editor, name: Bytes): Bytes[] {
  const missing: Bytes[] = [];
  for (let at = name; at !== '' && at !== missing[0] && statusOf(editor, at)?.kind !== 'directory';) {
    missing.unshift(at);
    at = headOf(editor, at);
  }
  return missing;
}

export const mkdir = builtin({
  name: 'mkdir',
  summary: 'Make a directory. Flags: "p" with those above it, "D" remove it on return, "R" the same with its contents.',
  params: [string('name', 'name'), optional(any('flags', 'string')), optional(number('prot'))],
  unsafe: true,
  returns: 'flag',
  run(editor, given, givenFlags = '', permissions = 0o755) {
    const flags = asString(givenFlags);
    const { files } = editor.host;
    if (given === '') return false;
    const name = trimSeparators(editor, given);
    const made: Bytes[] = [];
    if (/[DR]/.test(flags)) {
      editor.script.defer(() => made.length > 0 && files.removeDirectory(made[0], { recursive: flags.includes('R') }));
    }
    for (const directory of flags.includes('p') ? missingDirectories(editor, name) : [name]) {
      const path = absolutePath(editor, directory);
      if (files.makeDirectory(path, permissions)) made.push(path);
      else if (!flags.includes('p') || statusOf(editor, path)?.kind !== 'directory') throw vimError('E739', directory);
    }
    return true;
  },
});

function sortedNames(editor: Editor, directory: Bytes, options: Dict | undefined): Bytes[] {
  const order = options && options.entries.get('sort');
  if (order === undefined && options) throw vimError('E857', 'sort');
  const names = directory === '' ? undefined : editor.host.files.list(absolutePath(editor, directory));
  if (!names) throw vimError('E484', directory);
  if (order === 'icase') return names.sort((a, b) => compareStrings(asciiLower(a), asciiLower(b)));
  return order === 'none' ? names : names.sort();
}

/** The callback gives 1 to keep an entry, 0 to leave it out, and -1 to stop there. */
function chosenEntries({ script, variables }: Editor, entries: Value[], callback: Value | undefined): List {
  if (callback === undefined) return new List(entries);
  const chosen = new List();
  for (const val of entries) {
    const verdict = asInteger(
      callback instanceof Funcref
        ? script.call(callback, [val])
        : variables.with({ val }, () => script.evaluate(asString(callback))),
    );
    if (verdict < 0) break;
    if (verdict > 0) chosen.items.push(val);
  }
  return chosen;
}

function describeEntry(editor: Editor, directory: Bytes, name: Bytes): Value {
  const path = joinPath(editor, directory, name);
  const own = statusOf(editor, path, false);
  const status = statusOf(editor, path) ?? own;
  if (!own || !status) return toDict({ name, size: -1, time: -1, type: '', perm: '', user: '', group: '' });
  const type = own.kind === 'link' && status.kind === 'directory' ? 'linkd' : TYPE_NAMES[own.kind];
  return toDict({
    name,
    size: sizeOf(status),
    time: timeOf(status),
    type,
    perm: permissionText(status),
    user: '',
    group: '',
  });
}

const directoryReader = (name: string, summary: string, describe: typeof describeEntry) =>
  builtin({
    name,
    summary,
    params: [string('directory'), optional(any('expr')), optional(nonNullDict('dict'))],
    returns: name === 'readdir' ? 'list<string>' : 'list<dict>',
    run(editor, directory, callback, options) {
      const entries = sortedNames(editor, directory, options).map((entry) => describe(editor, directory, entry));
      return chosenEntries(editor, entries, callback);
    },
  });

export const directoryReaders = [
  directoryReader('readdir', 'The names in a directory for which {expr} is true.', (_editor, _directory, name) => name),
  directoryReader('readdirex', 'As readdir(), with the type, size, time and permissions of each.', describeEntry),
];
