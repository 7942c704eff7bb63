// Wildcards in file names (:help wildcards). Braces are expanded here too, where Vim asks the shell.
import type { Editor } from '../editor/editor';
import { type Bytes, toUnicode } from '../text/bytes';
import { vimError } from '../text/errors';
import { checkInterrupt } from '../text/interrupt';
import { asString } from '../values/convert';
import { List } from '../values/value';
import { expandEnvironment } from './environment';
import { unescapeFileName } from './escape';
import {
  absolutePath,
  comparableName,
  composed,
  fullPath,
  isDirectory,
  isUrl,
  isWindows,
  joinPath,
  rootLength,
  splitPath,
  splitPathList,
  tailOf,
  trimSeparators,
  type PathContext,
} from './paths';
import { callShell } from './shell';

const MAX_DEPTH = 100;
const MAX_ALTERNATIVES = 100_000;

interface GlobOptions {
  /** Applies neither 'wildignore' nor 'suffixes'. */
  readonly keepIgnored?: boolean;
  /** A link that leads nowhere matches too. */
  readonly allLinks?: boolean;
  /** A pattern that matches nothing stands for itself. */
  readonly keepMissing?: boolean;
  readonly only?: 'files' | 'directories';
  /** A directory gets a separator at its end. */
  readonly markDirectories?: boolean;
  readonly ignoreCase?: boolean;
}

const withoutEscapes = (context: PathContext, text: Bytes): Bytes =>
  isWindows(context) ? text : text.replace(/\\[^]/g, '');

export const hasWildcards = (context: PathContext, text: Bytes): boolean =>
  /[*?[{`$]|~./.test(withoutEscapes(context, text));

const CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  digit: '0-9',
  lower: 'a-z',
  upper: 'A-Z',
  xdigit: '0-9a-fA-F',
  space: ' \\t-\\r',
  blank: ' \\t',
  punct: '!-\\/:-@\\[-`\\{-~',
};

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function collection(body: string): string {
  const members = body
    .replace(/^[!^]/, '')
    .replace(/\[:(\w+):\]|\\(.)|[[\]]/g, (char, name?: string, escaped?: string) =>
      name ? (CLASSES[name] ?? '') : literal(escaped ?? char),
    );
  return `[${/^[!^]/.test(body) ? '^' : ''}${members}]`;
}

const ONE_STAR = /^([\w.-]*)\*+([\w.-]*)$/;

/** Tests names against `*`, `?` and `[abc]`. A `*` passes separators. */
export function wildcardMatcher(pattern: Bytes, ignoreCase: boolean): (name: Bytes) => boolean {
  const affixes = ignoreCase ? null : ONE_STAR.exec(pattern);
  if (!affixes) return translatedMatcher(pattern, ignoreCase);
  const [, prefix, suffix] = affixes;
  const least = prefix.length + suffix.length;
  return (name) => name.startsWith(prefix) && name.endsWith(suffix) && name.length >= least;
}

function translatedMatcher(pattern: Bytes, ignoreCase: boolean): (name: Bytes) => boolean {
  const pieces = /\\([^])|\*+|\?|\[([!^]?\]?(?:\[:\w+:\]|\\.|[^\]])*)\]|[^]/gu;
  const stretches: string[] = [''];
  for (const [piece, escaped, body] of toUnicode(pattern).matchAll(pieces)) {
    if (piece[0] === '*') stretches.push('');
    else stretches[stretches.length - 1] += body ? collection(body) : piece === '?' ? '[^]' : literal(escaped ?? piece);
  }
  // Each stretch between two stars is taken at its first place and never tried again, so that many stars stay cheap.
  const middle = stretches.slice(1, -1).map((stretch, index) => `(?=([^]*?${stretch}))(?:\\${index + 1})`);
  const source = stretches.length === 1 ? stretches[0] : `${stretches[0]}${middle.join('')}[^]*${stretches.at(-1)}`;
  try {
    const regex = new RegExp(`^${source}$`, ignoreCase ? 'iu' : 'u');
    return (name) => regex.test(toUnicode(name));
  } catch {
    // A collection with a backwards range stands for itself.
    return (name) => name === pattern;
  }
}

const NUMBER_SEQUENCE = /^(\d{1,4})\.\.(\d{1,4})$/;

/** For `a,b`, or for `1..4`, which may count down. A leading zero pads every number. */
function choicesIn(body: Bytes): Bytes[] {
  const ends = NUMBER_SEQUENCE.exec(body)?.slice(1);
  if (!ends) return body.split(/(?<!\\),/);
  const [first, last] = ends.map(Number);
  const digits = ends.some((end) => /^0./.test(end)) ? Math.max(...ends.map((end) => end.length)) : 0;
  return Array.from({ length: Math.abs(last - first) + 1 }, (_, step) =>
    String(first + step * Math.sign(last - first)).padStart(digits, '0'),
  );
}

function expandBraces(pattern: Bytes): Bytes[] {
  if (!pattern.includes('{')) return [pattern];
  const done: Bytes[] = [];
  for (const pending = [pattern]; pending.length > 0;) {
    const text = pending.pop()!;
    const group = [...text.matchAll(/\\[^]|\{((?:\\[^]|[^{}\\])*)\}/g)].find(
      ([, body]) => body?.includes(',') || NUMBER_SEQUENCE.test(body),
    );
    if (!group) done.push(text);
    else {
      const around = (choice: Bytes) => text.slice(0, group.index) + choice + text.slice(group.index + group[0].length);
      pending.push(...choicesIn(group[1]).map(around).reverse());
    }
    if (done.length > MAX_ALTERNATIVES) throw vimError('E77');
  }
  return [...new Set(done)];
}

/** Sorts as Vim does: a directory's contents come straight after it. */
function sortPaths(context: PathContext, paths: Bytes[]): Bytes[] {
  return paths
    .map((path) => ({ path, key: comparableName(context, path).replaceAll('/', '\x01') }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ path }) => path);
}

/** The start of an absolute Unix pattern that stands for itself. */
const PLAIN_DIRECTORIES = /^\/+(?:[^*?[\\/]+\/)*/;

function walk(editor: Editor, pattern: Bytes, options: GlobOptions): Bytes[] {
  const { files, interrupt } = editor.host;
  const ignoreCase = options.ignoreCase || editor.options.fileignorecase;
  const root = pattern.slice(0, rootLength(editor, pattern));
  const start = root === '' || isWindows(editor) ? root : PLAIN_DIRECTORIES.exec(pattern)![0];
  const parts = splitPath(editor, pattern.slice(start.length));
  const isWild = (part: Bytes): boolean =>
    /[*?[]/.test(withoutEscapes(editor, part)) || (!!options.ignoreCase && /[a-zA-Z]/.test(part) && root === '');
  // Most directories of 'runtimepath' lack what is looked for, and need no matcher.
  const matchers: ((name: Bytes) => boolean)[] = [];
  const found = new Set<Bytes>();

  /** `listed` is what `base` holds, if that is known: null for a file. */
  const visit = (base: Bytes, index: number, depth: number, listed?: readonly Bytes[] | null): void => {
    checkInterrupt(interrupt);
    if (index === parts.length) {
      if (files.status(absolutePath(editor, base), { followLinks: !options.allLinks })) found.add(base);
      return;
    }
    const part = parts[index];
    if (!matchers[index] && !isWild(part))
      return visit(joinPath(editor, base, unescapeFileName(editor, part)), index + 1, 0);
    const names = listed === undefined ? files.list(absolutePath(editor, base || '.')) : listed;
    if (!names) return;
    const matches = (matchers[index] ??= wildcardMatcher(composed(editor, part), ignoreCase));
    if (part === '**' && parts[index + 1] && depth === 0) visit(base, index + 1, 0, names);
    const showsHidden = /^\\?\./.test(part);
    for (const name of showsHidden ? ['.', '..', ...names] : names) {
      if (!showsHidden && name[0] === '.') continue;
      if (!matches(composed(editor, name))) continue;
      const path = joinPath(editor, base, name);
      // One listing serves both ways on from `**`.
      const inside = part === '**' ? (files.list(absolutePath(editor, path)) ?? null) : undefined;
      visit(path, index + 1, 0, inside);
      if (part === '**' && depth < MAX_DEPTH) visit(path, index, depth + 1, inside);
    }
  };
  visit(trimSeparators(editor, start), 0, 0);
  return found.size > 1 ? sortPaths(editor, [...found]) : [...found];
}

function expandBackticks(editor: Editor, command: Bytes): Bytes[] {
  let text: Bytes;
  if (command[0] === '=') {
    const value = editor.script.evaluate(command.slice(1));
    text = value instanceof List ? value.items.map(asString).join('\n') : asString(value);
  } else text = callShell(editor, command).output;
  return text.match(/[^ \t\r\n][^\r\n]*/g) ?? [];
}

/** Tests names against a list such as 'wildignore'. A pattern with no separator is for the last component. */
export function filePatternsMatcher(context: PathContext, list: Bytes): (name: Bytes) => boolean {
  const patterns = expandBraceList(list).map((pattern) => ({
    matches: wildcardMatcher(pattern, context.options.fileignorecase),
    isPath: pattern.includes('/'),
  }));
  const slashed = (name: Bytes) => (isWindows(context) ? name.replaceAll('\\', '/') : name);
  return (name) =>
    patterns.some(({ matches, isPath }) =>
      isPath ? matches(slashed(name)) || matches(slashed(fullPath(context, name))) : matches(tailOf(context, name)),
    );
}

const expandBraceList = (list: Bytes): Bytes[] => (list.match(/(?:\\.|\{[^}]*\}|[^,])+/g) ?? []).flatMap(expandBraces);

/** Whether 'suffixes' gives a name a low priority. An empty item stands for names with no dot. */
function hasLowPriority(context: PathContext, name: Bytes): boolean {
  return splitPathList(context.options.suffixes).some((suffix) =>
    suffix === '' ? !tailOf(context, name).includes('.') : name.endsWith(suffix),
  );
}

function matchesOf(editor: Editor, pattern: Bytes, options: GlobOptions): Bytes[] {
  if (/^`[^]+`$/.test(pattern)) return expandBackticks(editor, pattern.slice(1, -1));
  const escape = (value: Bytes) => (isWindows(editor) ? value : value.replaceAll('\\', '\\\\'));
  const expanded = expandEnvironment(editor, pattern, { escape }).replace(
    /\\[^]|`([^`]+)`/g,
    (whole, command?: Bytes) => (command === undefined ? whole : expandBackticks(editor, command).join(' ')),
  );
  if (isUrl(expanded)) return options.keepMissing ? [unescapeFileName(editor, expanded)] : [];
  return expandBraces(expanded).flatMap((each) => {
    const found = each === '' ? [] : walk(editor, each, options);
    return found.length === 0 && options.keepMissing ? [unescapeFileName(editor, each)] : found;
  });
}

/** The names that a pattern matches, after `~`, `$VAR` and backticks. A backslash escapes. */
export function glob(editor: Editor, pattern: Bytes, options: GlobOptions = {}): Bytes[] {
  let names = matchesOf(editor, pattern, options);
  if (options.only) names = names.filter((name) => isDirectory(editor, name) === (options.only === 'directories'));
  if (!options.keepIgnored && editor.options.wildignore !== '') {
    const isIgnored = filePatternsMatcher(editor, editor.options.wildignore);
    names = names.filter((name) => !isIgnored(name));
  }
  if (!options.keepIgnored && names.length > 1) {
    const last = new Set(names.filter((name) => hasLowPriority(editor, name)));
    names = [...names.filter((name) => !last.has(name)), ...last];
  }
  return options.markDirectories
    ? names.map((name) => (isDirectory(editor, name) ? joinPath(editor, name, '') : name))
    : names;
}

/** The one name that an argument stands for, which need not exist. */
export function expandFileName(editor: Editor, pattern: Bytes): Bytes {
  if (!hasWildcards(editor, pattern)) return unescapeFileName(editor, pattern);
  const keepIgnored = !/[*?[]/.test(pattern);
  const names = glob(editor, pattern, { keepMissing: true, keepIgnored, ignoreCase: editor.options.wildignorecase });
  if (names.length === 0) throw vimError('E480', pattern);
  if (names.length > 1 && names.filter((name) => !hasLowPriority(editor, name)).length !== 1) throw vimError('E77');
  return names[0];
}

/** Splits an argument at the blanks that no backslash or backticks protect. */
export const splitFileNames = (argument: Bytes): Bytes[] => argument.match(/(?:\\[^]|`[^`]*`|[^ \t\n])+/g) ?? [];

/** The names that an argument of several stands for. */
export function expandFileNames(
  editor: Editor,
  argument: Bytes,
  options: GlobOptions = { keepMissing: true },
): Bytes[] {
  return splitFileNames(argument).flatMap((pattern) => glob(editor, pattern, options));
}

/** As `globpath()`: the matches below each directory of a comma-separated list. */
export function globInPath(editor: Editor, list: Bytes, pattern: Bytes, options: GlobOptions = {}): Bytes[] {
  return splitPathList(list).flatMap((directory) => glob(editor, joinPath(editor, directory, pattern), options));
}

/** The files in 'runtimepath', or in another list, that match blank-separated patterns; in the order of the list. */
export function findInRuntimePath(
  editor: Editor,
  patterns: Bytes,
  { list = editor.options.runtimepath, only = 'files' }: { list?: Bytes; only?: GlobOptions['only'] } = {},
): Bytes[] {
  const names = splitFileNames(patterns);
  return splitPathList(list).flatMap((directory) =>
    names.flatMap((name) => glob(editor, joinPath(editor, directory, name), { keepIgnored: true, only })),
  );
}
