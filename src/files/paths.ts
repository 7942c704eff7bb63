// File names as text. On Windows a backslash separates as a slash does, and a root can be a drive or a share.
import type { Editor } from '../editor/editor';
import { EXTRAS } from '../options/values';
import { asciiLower } from '../text/ascii';
import { type Bytes, isAscii, toBytes, toUnicode } from '../text/bytes';
import { foldCase } from '../text/case';

/** The parts of the editor that decide what a name means. */
export type PathContext = Pick<Editor, 'host' | 'directory' | 'environment' | 'options'>;

export const MAX_PATH_LENGTH = 4096;

export const isWindows = ({ host }: Pick<Editor, 'host'>): boolean => host.system === 'windows';

export const isSeparator = (context: PathContext, char: Bytes | undefined): boolean =>
  char === '/' || (char === '\\' && isWindows(context));

export const separator = (context: PathContext): Bytes =>
  isWindows(context) && !context.options[EXTRAS].shellslash ? '\\' : '/';

export const isUrl = (name: Bytes): boolean => /^[a-zA-Z]([a-zA-Z0-9+.-]*[a-zA-Z0-9])?:(\/\/|\\\\)/.test(name);

/** The length of the drive and the separators that a name starts with. */
export const rootLength = (context: PathContext, name: Bytes): number =>
  (isWindows(context) ? /^([a-zA-Z]:)?[\\/]*/ : /^\/*/).exec(name)![0].length;

export const isAbsolute = (context: PathContext, name: Bytes): boolean =>
  isUrl(name) || (isWindows(context) ? /^([a-zA-Z]:[\\/]|[\\/]{2})/.test(name) : name[0] === '/');

export function tailStart(context: PathContext, name: Bytes): number {
  const last = Math.max(name.lastIndexOf('/'), isWindows(context) ? name.lastIndexOf('\\') : -1);
  return Math.max(last + 1, rootLength(context, name));
}

/** The last component, as `:t` gives it. */
export const tailOf = (context: PathContext, name: Bytes): Bytes => name.slice(tailStart(context, name));

export function trimSeparators(context: PathContext, name: Bytes): Bytes {
  const root = rootLength(context, name);
  let end = name.length;
  while (end > root && isSeparator(context, name[end - 1])) end--;
  return name.slice(0, end);
}

/** All but the last component; empty for a name that has only one. */
export const headOf = (context: PathContext, name: Bytes): Bytes =>
  trimSeparators(context, name.slice(0, tailStart(context, name)));

export function joinPath(context: PathContext, directory: Bytes, name: Bytes): Bytes {
  return directory === '' || isSeparator(context, directory.at(-1))
    ? directory + name
    : directory + separator(context) + name;
}

export const splitPath = (context: PathContext, name: Bytes): Bytes[] => name.split(isWindows(context) ? /[\\/]/ : '/');

/** The name as the host takes it: absolute, and otherwise untouched. It is cheap, as it asks the disk nothing. */
export function absolutePath(context: PathContext, name: Bytes): Bytes {
  if (isAbsolute(context, name)) return name;
  if (name === '') return '';
  const root = name.slice(0, rootLength(context, name));
  if (root === '') return joinPath(context, context.directory, name);
  const drive = context.directory.slice(0, 2);
  if (!root.endsWith(':')) return drive + name;
  return joinPath(context, asciiLower(root) === asciiLower(drive) ? context.directory : root, name.slice(2));
}

export const statusOf = (context: PathContext, name: Bytes) => context.host.files.status(absolutePath(context, name));
export const isDirectory = (context: PathContext, name: Bytes): boolean =>
  statusOf(context, name)?.kind === 'directory';

/** The full path. The directory of a relative name has its links, `.` and `..` resolved, if it exists. */
export function fullPath(context: PathContext, name: Bytes): Bytes {
  if (name === '' || name === '.') return context.directory;
  if (isUrl(name)) return name;
  if (context.options.cpoptions.includes('~')) return collapseDots(context, absolutePath(context, name));
  if (isWindows(context)) return withNativeSeparators(context, collapseDots(context, absolutePath(context, name)));
  if (name[0] === '/' ? !/\/\/|\/\.\.?(\/|$)/.test(name) : !name.includes('/') && name !== '..') {
    return absolutePath(context, name);
  }
  const path = absolutePath(context, name);
  const tail = tailOf(context, path);
  if (tail === '..' || tail === '.') return context.host.files.realPath(path) ?? path;
  const directory = context.host.files.realPath(headOf(context, path));
  return directory === undefined ? path : joinPath(context, directory, tail);
}

export const withNativeSeparators = (context: PathContext, name: Bytes): Bytes =>
  isWindows(context) ? name.replace(/[\\/]/g, separator(context)) : name;

function collapseDots(context: PathContext, path: Bytes): Bytes {
  const root = rootLength(context, path);
  const kept: Bytes[] = [];
  for (const part of splitPath(context, path.slice(root))) {
    if (part === '..') kept.pop();
    else if (part !== '.') kept.push(part);
  }
  return path.slice(0, root) + kept.join('/');
}

/** macOS takes a letter and its accent, which is how it often stores them, for the same as the accented letter. */
export const composed = ({ host }: PathContext, name: Bytes): Bytes =>
  host.system === 'mac' && !host.away && !isAscii(name) ? toBytes(toUnicode(name).normalize()) : name;

/** A form in which two spellings of a name are equal. */
export function comparableName(context: PathContext, name: Bytes): Bytes {
  const slashed = isWindows(context) ? name.replaceAll('\\', '/') : composed(context, name);
  return context.options.fileignorecase ? foldCase(slashed) : slashed;
}

/** Whether two names lead to one file, which need not exist. */
export function isSameFile(context: PathContext, first: Bytes, second: Bytes): boolean {
  const [a, b] = [first, second].map((name) => statusOf(context, name)?.identity);
  if (a !== undefined || b !== undefined) return a === b;
  return comparableName(context, fullPath(context, first)) === comparableName(context, fullPath(context, second));
}

/** What follows `directory` in `path`, or undefined if the path is not inside it. */
export function pathWithin(context: PathContext, directory: Bytes, path: Bytes): Bytes | undefined {
  const prefix = joinPath(context, directory, '');
  if (comparableName(context, path.slice(0, prefix.length)) !== comparableName(context, prefix)) return undefined;
  return path.slice(prefix.length).replace(/^\/+/, '');
}

/** Relative to the current directory, if it is inside it. */
export const shortPath = (context: PathContext, path: Bytes): Bytes =>
  pathWithin(context, context.directory, path) || path;

export function homeDirectory(context: PathContext): Bytes | undefined {
  const { environment, host } = context;
  return environment.get('HOME') || host.environment.get('HOME') || host.environment.get('USERPROFILE');
}

/** With `~` for the home directory. */
export function withTilde(context: PathContext, path: Bytes): Bytes {
  const given = homeDirectory(context);
  if (given === undefined || !isAbsolute(context, path)) return path;
  const replace = (home: Bytes | undefined): Bytes | undefined => {
    if (home === undefined || home.length <= 1) return undefined;
    if (path === home) return '~';
    return pathWithin(context, home, path) === undefined ? undefined : `~${path.slice(home.length)}`;
  };
  return replace(trimSeparators(context, given)) ?? replace(context.host.files.realPath(given)) ?? path;
}

/** As `simplify()`: drops `.`, doubled separators, and `dir/..` where the disk doesn't say that it leads elsewhere. */
export function simplifyPath(context: PathContext, name: Bytes): Bytes {
  const rootEnd = rootLength(context, name);
  const root = name.slice(0, rootEnd).replace(/^\/{3,}/, '/');
  const slash = name.includes('/') ? '/' : separator(context);
  const parts = splitPath(context, name.slice(rootEnd));
  const kept: Bytes[] = [];
  let keepsParents = false;
  for (const [index, part] of parts.entries()) {
    if (part === '' || (part === '.' && (index > 0 || root !== ''))) continue;
    const last = kept.at(-1);
    if (part !== '..') kept.push(part);
    else if (last === undefined && root !== '') continue;
    else if (last === '.') kept[0] = '..';
    else if (last === undefined || last === '..' || keepsParents) kept.push(part);
    else if (leadsBack(context, root + kept.join(slash))) kept.pop();
    else keepsParents = kept.push(part) > 0;
  }
  const endsInSeparator = parts.length > 1 && parts.at(-1) === '';
  if (kept.length === 0) return root === '' && name !== '' ? (endsInSeparator ? `.${slash}` : '.') : root;
  return root + kept.join(slash) + (endsInSeparator ? slash : '');
}

/** Whether `name/..` is the directory that holds `name`. For a name that doesn't exist, it is taken to be. */
function leadsBack(context: PathContext, name: Bytes): boolean {
  if (!context.host.files.status(absolutePath(context, name), { followLinks: false })) return true;
  const parent = statusOf(context, `${name}/..`);
  return parent !== undefined && parent.identity === statusOf(context, headOf(context, name) || '.')?.identity;
}

/** The items of an option such as 'path' or 'runtimepath', in which a backslash escapes a comma. */
export function splitPathList(value: Bytes, separators = ','): Bytes[] {
  const items: Bytes[] = [];
  for (let at = 0; at < value.length;) {
    let item = '';
    for (; at < value.length && !separators.includes(value[at]); at++) {
      if (value[at] === '\\' && separators.includes(value[at + 1] ?? '\\\\')) at++;
      item += value[at];
    }
    items.push(item);
    for (at++; value[at] === ' ';) at++;
  }
  return items;
}
