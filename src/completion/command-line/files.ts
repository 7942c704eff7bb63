// Completion of files, directories, programs and buffers.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import { List, TRUE } from '../../values/value';
import { expandEnvironment } from '../../files/environment';
import { escapeFileName } from '../../files/escape';
import { findInRuntimePath, glob } from '../../files/glob';
import {
  absolutePath,
  headOf,
  isAbsolute,
  isWindows,
  joinPath,
  splitPathList,
  tailOf,
  withTilde,
} from '../../files/paths';
import { expandSpecials } from '../../workspace/arguments/specials';
import { optionCallback } from '../../editor/scripting/option-expression';

const RUNTIME_PLACES = ['START', 'OPT', 'PACK', 'ALL'];

export function matchFiles(editor: Editor, pattern: Bytes, onlyDirectories: boolean, keepIgnored = false): Bytes[] {
  if (/^(%|#|<c)/.test(pattern)) {
    const special = expandSpecials(editor, pattern);
    const escaped = expandSpecials(editor, pattern, (name) => escapeFileName(editor, name));
    const found = special === pattern ? [] : matchFiles(editor, escaped, onlyDirectories);
    return found.length > 0 ? found : [special];
  }
  const found = glob(editor, /(\*|^~[^/]*|\$\w+)$/.test(pattern) ? pattern : `${pattern}*`, {
    keepIgnored,
    markDirectories: true,
    only: onlyDirectories ? 'directories' : undefined,
    ignoreCase: editor.options.wildignorecase || undefined,
  });
  return pattern.startsWith('~/') ? found.map((path) => withTilde(editor, path)) : found;
}

const isPlaced = (editor: Editor, pattern: Bytes): boolean =>
  isAbsolute(editor, pattern) || /^(\.\.?\/|[~$%#])/.test(pattern);

/** The matches below each of some directories, named from there. */
export function matchBelow(
  editor: Editor,
  directories: readonly Bytes[],
  pattern: Bytes,
  onlyDirectories: boolean,
): Bytes[] {
  if (isPlaced(editor, pattern)) return matchFiles(editor, pattern, onlyDirectories);
  const names = directories.flatMap((directory) => {
    const prefix = directory === '' ? '' : joinPath(editor, expandEnvironment(editor, directory), '');
    const found = matchFiles(editor, prefix + pattern, onlyDirectories);
    const depth = pattern.split('/').length;
    const lastParts = (path: Bytes) => new RegExp(`(?:[^/]+/?){1,${depth}}$`).exec(path)![0];
    return found.map((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : lastParts(path)));
  });
  return [...new Set(names)].sort();
}

/** By 'findfunc', or in 'path', where `.` is the directory of the current file. */
export function matchInPath(editor: Editor, pattern: Bytes): Bytes[] {
  const callback = optionCallback(editor, 'findfunc');
  if (callback) {
    const names = editor.locks.text.during(() => editor.script.call(callback, [pattern, TRUE]));
    if (!(names instanceof List)) throw vimError('E1514');
    return names.items.map(asString);
  }
  const { options, name } = editor.buffer;
  const directories = splitPathList(options.path).map((item) =>
    item === '.' ? (name.includes('/') ? escapeFileName(editor, headOf(editor, name)) : '') : item,
  );
  return matchBelow(editor, directories, pattern, false);
}

/** The directories of the packages that load at the start, or of the optional ones. */
export const packageDirectories = (editor: Editor, kind: 'start' | 'opt'): Bytes[] =>
  findInRuntimePath(editor, `pack/*/${kind}/*`, { list: editor.options.packpath, only: 'directories' });

/** For the whole argument of `:runtime`, whose first word may say where to look. */
export function matchRuntimeFiles(editor: Editor, argument: Bytes): Bytes[] {
  const words = argument.split(/[ \t]+/);
  const typed = words.pop()!;
  const where = RUNTIME_PLACES.includes(words[0]) ? words[0] : '';
  const directories = [
    ...(where === '' || where === 'ALL' ? splitPathList(editor.options.runtimepath) : []),
    ...(where === '' || where === 'OPT' ? [] : packageDirectories(editor, 'start')),
    ...(where === '' || where === 'START' ? [] : packageDirectories(editor, 'opt')),
  ];
  const names = matchBelow(editor, directories, typed, false).filter((name) => /(\/|\.vim)$/.test(name));
  return words.length > 0 ? names : [...names, ...RUNTIME_PLACES.filter((place) => place.startsWith(typed))];
}

export function matchPrograms(editor: Editor, pattern: Bytes): Bytes[] {
  const isProgram = (path: Bytes) =>
    !path.endsWith('/') && editor.host.files.allows(absolutePath(editor, path), 'execute');
  const here = matchFiles(editor, pattern, false).filter(
    (path) => path.endsWith('/') || (pattern.includes('/') && isProgram(path)),
  );
  if (pattern.includes('/')) return here;
  const directories = (editor.environment.get('PATH') ?? '').split(isWindows(editor) ? ';' : ':').filter(Boolean);
  const programs = directories.flatMap((directory) =>
    matchFiles(editor, joinPath(editor, directory, pattern), false).filter(isProgram),
  );
  return [...new Set(programs.map((path) => tailOf(editor, path)))].sort().concat(here);
}

/** The short and the full name of each listed buffer; by their last use, the current one is last. */
export function bufferNames(editor: Editor, byLastUse: boolean): [short: Bytes, full: Bytes][] {
  const buffers = editor.buffers.all().filter(({ options, name }) => options.buflisted && name !== '');
  const recency = (buffer: Editor['buffer']) => (buffer === editor.buffer ? -1 : buffer.file.lastUsed);
  if (byLastUse) buffers.sort((a, b) => recency(b) - recency(a));
  return buffers.map(({ name, path }) => [withTilde(editor, name), withTilde(editor, path)]);
}
