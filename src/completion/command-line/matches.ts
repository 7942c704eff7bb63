// The matches for a context.
import type { Editor } from '../../editor/editor';
import { optionName } from '../../options/table';
import { optionNamed } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { foldCase } from '../../text/case';
import { VimError, vimError } from '../../text/errors';
import { fuzzyMatcher } from '../../text/fuzzy';
import { charAt } from '../../text/utf8';
import { asString } from '../../values/convert';
import { typeOf } from '../../values/types';
import { List } from '../../values/value';
import { escapeFileName, unescapeFileName } from '../../files/escape';
import { splitPathList } from '../../files/paths';
import { compileTyped, matchString, testString } from '../../navigation/search/patterns';
import { searchBuffer } from '../../navigation/search/search-buffer';
import { findTags } from '../../workspace/tags/find';
import type { Context } from './arguments';
import { CANDIDATES } from './candidates';
import { fromEditedWindow } from './context';
import { bufferNames, matchBelow, matchFiles, matchInPath, matchPrograms, matchRuntimeFiles } from './files';

const MOST_BUFFER_WORDS = 300;
const KEEPS_ORDER = /^(option|scriptnames|custom|buffer)$/;

interface MatchRequest {
  /** The whole line, and the end of the word to complete. */
  readonly line: Bytes;
  readonly caret: number;
  readonly byLastUse?: boolean;
  /** 'wildignore' doesn't apply. */
  readonly keepsIgnored?: boolean;
}

export const isFileKind = (kind: Bytes): boolean => /^((file|dir)(_in_path)?|shellcmd)$/.test(kind);

/** Here `*` and `?` are wildcards, and the other items of a pattern work too. */
const toPattern = (typed: Bytes): Bytes =>
  typed.replace(
    /\\[^]?|\.\*|[*?.~]/g,
    (item) => ({ '*': '.*', '?': '.', '.': '\\.', '~': '\\~', '\\': '\\\\' })[item] ?? item,
  );

function pick(editor: Editor, kind: Bytes, names: readonly Bytes[], typed: Bytes): Bytes[] {
  const isAnywhere = kind.endsWith('buffer');
  const ignoreCase =
    kind.startsWith('event') || kind === 'highlight' || (isAnywhere && editor.options.wildignorecase) || undefined;
  const pattern = (isAnywhere ? '' : '^') + toPattern(typed);
  try {
    const matches = (name: Bytes) => testString(editor, pattern, name, { ignoreCase, smartCase: !ignoreCase });
    const shortName = (name: Bytes) =>
      (kind === 'option' && name !== 'all' && optionNamed(optionName(name)!).short) || name;
    return names.filter((name) => matches(name) || (kind === 'option' && matches(shortName(name))));
  } catch (error) {
    if (error instanceof VimError) return [];
    throw error;
  }
}

const scriptLocalLast = (a: Bytes, b: Bytes): number => Number(a.startsWith('<SNR>')) - Number(b.startsWith('<SNR>'));
const byName = (a: Bytes, b: Bytes): number => scriptLocalLast(a, b) || (a < b ? -1 : 1);

function matchNames(editor: Editor, { kind, words }: Context, names: readonly Bytes[], typed: Bytes): Bytes[] {
  const unique = [...new Set(names)];
  if (kind === 'help') return unique;
  if (typed !== '' && !/[ \t]/.test(typed) && editor.options.wildoptions.includes('fuzzy') && !kind.startsWith('tag')) {
    const rate = fuzzyMatcher(typed);
    const rated = unique.flatMap((name) => (rate(name) ? [{ name, score: rate(name)!.score }] : []));
    return rated.sort((a, b) => scriptLocalLast(a.name, b.name) || b.score - a.score).map(({ name }) => name);
  }
  const found = pick(
    editor,
    kind,
    unique,
    /^(user_)?function$/.test(kind) ? typed.replace(/^s:/, '<SNR>\\d\\+_') : typed,
  );
  return words || KEEPS_ORDER.test(kind) ? found : found.sort(byName);
}

function callUserFunction(
  editor: Editor,
  { callback = '', origin }: Context,
  typed: Bytes,
  { line, caret }: MatchRequest,
) {
  const name = origin ? callback.replace(/^(s:|<[sS][iI][dD]>)/, `<SNR>${origin.script}_`) : callback;
  return editor.script.call(name, [typed, line, caret]);
}

/** Each match of the pattern, with the rest of its word, after the pattern as it was typed. */
function matchBufferText(editor: Editor, { range, backward }: Context, typed: Bytes): Bytes[] {
  if (typed === '') return [];
  const regex = compileTyped(editor, typed, { smartCase: true });
  const [found, seen] = [new Set<Bytes>(), new Set<string>()];
  let from = range ? { line: range.first, col: 0 } : editor.window.cursor;
  while (found.size < MOST_BUFFER_WORDS) {
    const options = { forward: !backward, wrap: !range, stopLine: range?.last, acceptsStart: range && seen.size === 0 };
    const match = searchBuffer(editor, regex, from, options)?.match;
    if (!match || seen.has(`${match.start.line} ${match.start.col}`)) break;
    seen.add(`${match.start.line} ${match.start.col}`);
    const rest = editor.buffer.line(match.end.line).slice(match.end.col);
    found.add(typed + (matchString(editor, '^\\k*', rest)?.group(0) ?? ''));
    from = match.start;
  }
  return [...found];
}

/** The full name is tried only where the short one doesn't match. */
function matchBuffers(editor: Editor, context: Context, typed: Bytes, byLastUse: boolean): Bytes[] {
  const names = bufferNames(editor, byLastUse).map(([short, full]) =>
    matchNames(editor, context, [short], typed).length ? short : full,
  );
  return matchNames(editor, context, names, typed);
}

function matchTags(editor: Editor, typed: Bytes): Bytes[] {
  const tags =
    findTags(editor, { name: typed.startsWith('/') ? typed : `/^${toPattern(typed)}`, takesSymbols: true }) ?? [];
  return [...new Set(tags.map(({ name }) => name))];
}

export const findMatches = (editor: Editor, context: Context, request: MatchRequest): Bytes[] =>
  fromEditedWindow(editor, () => matchesFor(editor, context, request));

function matchesFor(editor: Editor, context: Context, request: MatchRequest): Bytes[] {
  const { kind, words } = context;
  const typed = context.pattern ?? request.line.slice(context.start, request.caret);
  if (words) return matchNames(editor, context, words, typed);
  switch (kind) {
    case 'file':
    case 'dir':
      return matchFiles(editor, typed, kind === 'dir', request.keepsIgnored);
    case 'file_in_path':
      return matchInPath(editor, typed);
    case 'dir_in_path':
      return matchBelow(editor, ['', ...splitPathList(editor.options.cdpath)], typed, true);
    case 'runtime':
      return matchRuntimeFiles(editor, request.line.slice(0, request.caret).replace(/^.*?\bru[a-z]*!?[ \t]+/, ''));
    case 'shellcmd':
      return matchPrograms(editor, typed);
    case 'buffer':
      return matchBuffers(editor, context, unescapeFileName(editor, typed), request.byLastUse === true);
    case 'buffer_text':
      return matchBufferText(editor, context, typed);
    case 'tag':
    case 'tag_listfiles':
      return matchTags(editor, typed);
    case 'custom':
      return matchNames(
        editor,
        context,
        asString(callUserFunction(editor, context, typed, request))
          .split('\n')
          .filter(Boolean),
        typed,
      );
    case 'customlist': {
      const result = callUserFunction(editor, context, typed, request);
      if (!(result instanceof List)) throw vimError('E1303', typeOf(result));
      return result.items.filter((item) => typeof item === 'string');
    }
    default:
      return matchNames(
        editor,
        context,
        Object.hasOwn(CANDIDATES, kind) ? CANDIDATES[kind](editor, context, typed) : [],
        typed,
      );
  }
}

/** A match as it must stand in a command. */
export function escapeMatch(editor: Editor, { kind, isInPath }: Context, match: Bytes): Bytes {
  if (isInPath) return escapeFileName(editor, match).replaceAll(' ', '\\\\ ');
  const isName = isFileKind(kind) || kind === 'buffer';
  return isName && editor.commandLine.current?.type !== '@' ? escapeFileName(editor, match) : match;
}

export function longestCommonStart({ options }: Editor, kind: Bytes, matches: readonly Bytes[]): Bytes {
  const ignoresCase = (isFileKind(kind) || kind === 'buffer') && (options.fileignorecase || options.wildignorecase);
  const fold = ignoresCase ? foldCase : (text: Bytes) => text;
  const [first = ''] = matches;
  let end = 0;
  while (end < first.length && matches.every((match) => fold(charAt(match, end)) === fold(charAt(first, end)))) {
    end += charAt(first, end).length;
  }
  return first.slice(0, end);
}
