import { escapeFileName, escapeForShell, unescapeFileName } from '../../files/escape';
import { expandEnvironment } from '../../files/environment';
import { expandFileName, glob } from '../../files/glob';
import { modifyFileName } from '../../files/modifiers';
import {
  absolutePath,
  headOf,
  isAbsolute,
  isSeparator,
  joinPath,
  rootLength,
  simplifyPath,
  splitPath,
  tailStart,
} from '../../files/paths';
import { temporaryName } from '../../files/shell';
import { expandArgument, specialAt } from '../../workspace/arguments/specials';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, boolean, dict, number, optional, string } from '../../script/parameters';
import { varies } from '../../script/runtime/signatures';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { globToPattern } from '../../text/glob-pattern';
import { splitChars } from '../../text/utf8';
import { asBoolean } from '../../values/convert';
import { isEmpty } from '../../values/types';

const MAX_LINKS = 100;

/** The result of `work`, or undefined if it gives an error, which is shown only if `shows`. */
function quietly<Result>({ messages }: Editor, shows: boolean, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    if (shows) messages.report(error);
    return undefined;
  }
}

function expand(editor: Editor, text: Bytes, keepIgnored: boolean): Bytes[] {
  if (/^[%#<]/.test(text)) {
    const shows = editor.options.verbose > 0 && text[0] !== '%';
    const name = quietly(editor, shows, () => specialAt(editor, text, 0, { allowsEmpty: true })?.text);
    return name ? [name] : [];
  }
  const ignoreCase = editor.options.wildignorecase;
  return glob(editor, text, { keepIgnored, keepMissing: true, ignoreCase });
}

function expandCommand(editor: Editor, text: Bytes): Bytes {
  const expanded = expandEnvironment(editor, expandArgument(editor, text, 'many'), { isList: true });
  return /[*?[`{]/.test(text) ? expandFileName(editor, expanded) : unescapeFileName(editor, expanded);
}

function resolveLinks(editor: Editor, name: Bytes): Bytes {
  const split = (path: Bytes) => splitPath(editor, path.slice(rootLength(editor, path))).filter((part) => part !== '');
  let resolved = name.slice(0, rootLength(editor, name));
  let links = 0;
  let endsInSeparator = false;
  for (const pending = split(name); pending.length > 0;) {
    resolved = joinPath(editor, resolved, pending.shift()!);
    const target = editor.host.files.readLink(absolutePath(editor, resolved));
    if (target === undefined) continue;
    if (++links > MAX_LINKS) throw vimError('E655');
    resolved = isAbsolute(editor, target) ? target.slice(0, rootLength(editor, target)) : headOf(editor, resolved);
    if (pending.length === 0) endsInSeparator = isSeparator(editor, name.at(-1));
    pending.unshift(...split(target));
  }
  const simple = simplifyPath(editor, endsInSeparator ? joinPath(editor, resolved, '') : resolved);
  if (!name.startsWith('./')) return simple.replace(/^\.\/(?=.)/, '');
  return isAbsolute(editor, simple) || /^\.\.?(\/|$)/.test(simple) ? simple : `./${simple}`;
}

function shorten(editor: Editor, path: Bytes, length: number): Bytes {
  const tail = tailStart(editor, path);
  let kept = 0;
  const head = splitChars(path.slice(0, tail)).filter((char) => {
    if (isSeparator(editor, char)) return (kept = 0) === 0;
    if (kept >= length) return false;
    if (char !== '~' && char !== '.') kept++;
    return true;
  });
  return head.join('') + path.slice(tail);
}

export const nameBuiltins = [
  builtin({
    name: 'expand',
    summary: 'What %, #, <cword> and their like stand for, or the names that wildcards match.',
    params: [string('string'), optional(boolean('nosuf')), optional(boolean('list'))],
    returns: 'string',
    resultType: varies,
    run(editor, text, keepIgnored = false, asList) {
      const names = expand(editor, text, keepIgnored);
      return asList ? names : names.join('\n');
    },
  }),
  builtin({
    name: 'expandcmd',
    summary: '{string} with %, #, ~ and $VAR expanded as in the argument of an ex command.',
    params: [string('string'), optional(dict('options'))],
    returns: 'string',
    run(editor, text, options) {
      const shows = asBoolean(options?.entries.get('errmsg') ?? 0);
      return quietly(editor, shows, () => expandCommand(editor, text)) ?? text;
    },
  }),
  builtin({
    name: 'fnamemodify',
    summary: 'A file name changed by modifiers such as ":p:h".',
    params: [string('fname'), string('mods')],
    returns: 'string',
    run: (editor, name, modifiers) => modifyFileName(editor, name, modifiers).name,
  }),
  builtin({
    name: 'fnameescape',
    summary: 'A file name with the backslashes that an ex command needs.',
    params: [string('string')],
    returns: 'string',
    run: escapeFileName,
  }),
  builtin({
    name: 'shellescape',
    summary: '{string} quoted as one word for the shell; with {special}, for :! too.',
    params: [string('string'), optional(any('special', 'bool'))],
    returns: 'string',
    run: (editor, text, special) => escapeForShell(editor, text, special !== undefined && !isEmpty(special)),
  }),
  builtin({
    name: 'simplify',
    summary: 'A file name without its needless ".", ".." and separators.',
    params: [string('filename')],
    returns: 'string',
    run: simplifyPath,
  }),
  builtin({
    name: 'resolve',
    summary: 'A file name with its symbolic links followed.',
    params: [string('filename')],
    returns: 'string',
    run: resolveLinks,
  }),
  builtin({
    name: 'pathshorten',
    summary: 'A path with each directory cut to its first character, or its first {len}.',
    params: [string('path'), optional(number('len'))],
    returns: 'string',
    run: (editor, path, length = 1) => shorten(editor, path, Math.max(length, 1)),
  }),
  builtin({
    name: 'isabsolutepath',
    summary: 'Whether a path names the same file from any directory.',
    params: [string('path')],
    returns: 'flag',
    run: (editor, path) => isAbsolute(editor, path) || path[0] === '~',
  }),
  builtin({
    name: 'glob2regpat',
    summary: 'The search pattern that matches what a file pattern does.',
    params: [string('string')],
    returns: 'string',
    run: (_editor, pattern) => globToPattern(pattern),
  }),
  builtin({
    name: 'tempname',
    summary: 'A new name for a file, in a private directory that is removed at the end.',
    params: [],
    returns: 'string',
    run: temporaryName,
  }),
];
