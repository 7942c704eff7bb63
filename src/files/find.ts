// Looking for a file in 'path' and its like, downwards with `**` and upwards with `;` (:help file-searching).
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { checkInterrupt } from '../text/interrupt';
import { asString } from '../values/convert';
import { FALSE, List } from '../values/value';
import { optionCallback } from '../editor/scripting/option-expression';
import { expandEnvironment } from './environment';
import { escapeFileName } from './escape';
import { glob } from './glob';
import {
  absolutePath,
  MAX_PATH_LENGTH,
  fullPath,
  headOf,
  isAbsolute,
  isUrl,
  joinPath,
  shortPath,
  simplifyPath,
  splitPath,
  splitPathList,
  statusOf,
  trimSeparators,
} from './paths';

const DEFAULT_DEPTH = 30;

export interface FileSearch {
  /** The default is 'path'. */
  readonly list?: Bytes;
  readonly only?: 'files' | 'directories';
  /** The default is 'suffixesadd'. */
  readonly suffixes?: Bytes;
}

/** The directories that `parts` lead to from `base`, each before those below it. */
function* descend(editor: Editor, base: Bytes, parts: readonly Bytes[]): Generator<Bytes> {
  checkInterrupt(editor.host.interrupt);
  const [part, ...rest] = parts;
  if (part === undefined) return yield base;
  if (!part.includes('*')) return yield* descend(editor, joinPath(editor, base, part), rest);
  const below = (pattern: Bytes) =>
    glob(editor, joinPath(editor, escapeFileName(editor, base), pattern), { only: 'directories', keepIgnored: true });
  if (!part.startsWith('**')) {
    for (const directory of below(part.replaceAll('`', '\\`'))) yield* descend(editor, directory, rest);
    return;
  }
  if (!/^\*\*\d*$/.test(part)) throw vimError('E343', '/');
  const depth = part === '**' ? DEFAULT_DEPTH : Number(part.slice(2));
  const seen = new Set<string | undefined>();
  const visit = function* (directory: Bytes, left: number): Generator<Bytes> {
    // A link can lead back up.
    if (seen.size === seen.add(statusOf(editor, directory)?.identity).size) return;
    yield* descend(editor, directory, rest);
    if (left <= 0) return;
    const pattern = joinPath(editor, escapeFileName(editor, directory), '*');
    for (const child of glob(editor, pattern, { only: 'directories', keepIgnored: true }))
      yield* visit(child, left - 1);
  };
  yield* visit(base, depth);
}

/** The directories that one item of the list stands for, as full paths. */
function* directoriesOf(editor: Editor, item: Bytes): Generator<Bytes> {
  if (item.length >= MAX_PATH_LENGTH) throw vimError('E854');
  const [given, ...stops] = item
    .split(/(?<!\\);/)
    .map((part) => expandEnvironment(editor, part.replaceAll('\\;', ';')));
  const nearFile = /^\.([\\/]|$)/.test(given) && !editor.options.cpoptions.includes('d') && editor.buffer.path !== '';
  const isRooted = isAbsolute(editor, given);
  const wildAt = isRooted ? `${given}*`.indexOf('*') : 0;
  const fixed = wildAt === given.length ? given : headOf(editor, given.slice(0, wildAt));
  const parts = splitPath(editor, given.slice(isRooted ? fixed.length : 0)).filter(
    (part) => part !== '' && part !== '.',
  );
  const stopPaths = stops.filter((stop) => stop !== '').map((stop) => joinPath(editor, fullPath(editor, stop), ''));
  let start = isRooted
    ? trimSeparators(editor, fixed)
    : nearFile
      ? headOf(editor, editor.buffer.path)
      : editor.directory;
  for (; ; start = headOf(editor, start)) {
    yield* descend(editor, start, parts);
    const isLast = stopPaths.some((stop) => stop.startsWith(joinPath(editor, start, '')));
    if (stops.length === 0 || isLast || headOf(editor, start) === start) return;
  }
}

/** Each match once, relative to the current directory where it is inside it. */
export function* findInPath(editor: Editor, given: Bytes, search: FileSearch = {}): Generator<Bytes> {
  const { options, path: ownPath } = editor.buffer;
  const { list = options.path, only = 'files', suffixes = options.suffixesadd } = search;
  const name = expandEnvironment(editor, given);
  if (isUrl(name)) return yield name;
  const seen = new Set<string>();
  const candidates = function* (path: Bytes): Generator<Bytes> {
    for (const suffix of ['', ...splitPathList(suffixes)]) {
      const status = statusOf(editor, path + suffix);
      if (!status || (status.kind === 'directory') !== (only === 'directories') || seen.has(status.identity)) continue;
      seen.add(status.identity);
      yield path + suffix;
    }
  };
  if (isAbsolute(editor, name) || /^\.\.?([\\/]|$)/.test(name)) {
    const near =
      isAbsolute(editor, name) || ownPath === '' ? [] : [joinPath(editor, headOf(editor, editor.buffer.name), name)];
    for (const path of [...near, name]) for (const found of candidates(path)) return yield found;
    return;
  }
  for (const item of splitPathList(list, ', ')) {
    for (const directory of directoriesOf(editor, item)) {
      for (const found of candidates(absolutePath(editor, joinPath(editor, directory, name))))
        yield shortPath(editor, simplifyPath(editor, found));
    }
  }
}

/** The first `count` of something that is costly to list. */
export function takeFirst<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

function askFindFunction(editor: Editor, name: Bytes): Bytes[] | undefined {
  const callback = optionCallback(editor, 'findfunc');
  if (!callback) return undefined;
  const names = editor.locks.text.during(() => editor.script.call(callback, [name, FALSE]));
  if (!(names instanceof List)) throw vimError('E1514');
  return names.items.map(asString);
}

/** For `:find`: by 'findfunc' or 'path'. Throws E345 or E347. */
export function requireFileInPath(editor: Editor, name: Bytes, count: number): Bytes {
  const found = askFindFunction(editor, name) ?? takeFirst(findInPath(editor, name), count);
  if (found.length < Math.max(count, 1)) throw vimError(found.length === 0 ? 'E345' : 'E347', name);
  return found[Math.max(count, 1) - 1];
}
