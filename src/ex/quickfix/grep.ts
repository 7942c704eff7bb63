// The commands that make a list by searching files, or by running a program.
import { addBuffer } from '../../workspace/buffers/create';
import { rememberPosition } from '../../workspace/buffers/cursors';
import { bufferForFile } from '../../files/find-buffer';
import { loadBuffer } from '../../workspace/storage/load';
import { releaseBuffer } from '../../workspace/buffers/unload';
import { expandFileNames, findInRuntimePath } from '../../files/glob';
import { absolutePath, fullPath, isDirectory, shortPath } from '../../files/paths';
import { decodeFor } from '../../workspace/storage/read';
import { autoWriteAll } from '../../workspace/storage/save';
import { callThroughPipes, redirected, showShell, temporaryName, usesPipes } from '../../files/shell';
import { expandArgument } from '../../workspace/arguments/specials';
import { EntryBinder } from '../../workspace/quickfix/entries';
import { resolvePattern } from '../../navigation/search/last-pattern';
import { compileFor, skipPattern } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';
import { closeWindow } from '../../workspace/windows/close';
import { hasCommandsFor } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import { HELP_TYPE, QuickfixEntry, type QuickfixList } from '../../editor/windows/quickfix';
import { wasSet } from '../../options/values';
import type { Regex } from '../../regex/regex';
import type { Lines } from '../../regex/scope';
import type { ExCommand, Invocation } from '../../script/ex-command';
import { isWordByte, skipBlanks, skipNonBlanks, skipWhile } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { fuzzyMatcher } from '../../text/fuzzy';
import { checkInterrupt } from '../../text/interrupt';
import type { Position } from '../../text/position';
import { byteIndexOfChar } from '../../display/view/positions';
import { charLength } from '../../text/utf8';
import { patternOfGrep } from './grep-pattern';
import { fromPlaces } from './project';
import { fromOutput, type ListSource, makeList } from './making';
import { readErrorFile } from './sources';
import { givenCount, type TwinCommand, twins } from './twins';

/** The next match in a line from a column. A fuzzy match has no end. */
type LineSearch = (
  lines: Lines,
  line: number,
  col: number,
) => { start: Position; end?: Position; resume: number } | undefined;

function patternSearch(editor: Editor, regex: Regex): LineSearch {
  const scope = new EditorScope(editor);
  return (lines, line, col) => {
    const match = regex.matchLine(lines, line, col, scope);
    if (!match) return undefined;
    const { start, end } = match;
    return {
      start,
      end,
      resume: end.line > line ? Infinity : end.col > col ? end.col : col + (charLength(lines.line(line), col) || 1),
    };
  };
}

function fuzzySearch(pattern: Bytes): LineSearch {
  const matcher = fuzzyMatcher(pattern);
  return (lines, line, from) => {
    const text = lines.line(line).slice(from);
    const positions = matcher(text)?.positions;
    if (!positions) return undefined;
    return {
      start: { line, col: from + byteIndexOfChar(text, positions[0]) },
      resume: from + byteIndexOfChar(text, Math.max(...positions) + 1),
    };
  };
}

/** A loaded buffer's own text. A file is read without a buffer, unless autocommands would read it in their own way. */
function linesOfFile(editor: Editor, file: Bytes): readonly Bytes[] | undefined {
  const existing = bufferForFile(editor, file);
  if (existing?.isLoaded) return existing.lines();
  if (hasCommandsFor(editor, 'BufReadCmd', { file }) || hasCommandsFor(editor, 'BufReadPre', { file })) {
    const buffer = existing ?? addBuffer(editor, file);
    loadBuffer(editor, buffer, { withoutEnter: true, withoutWindowEnter: true });
    const lines = buffer.lines();
    if (!existing) for (const window of [...buffer.windows]) closeWindow(editor, window);
    if (buffer.exists && buffer.windows.length === 0)
      releaseBuffer(editor, buffer, undefined, existing ? 'unload' : 'wipe');
    return lines;
  }
  // Vim would read it in a hidden window.
  editor.layout.hiddenWindowId();
  const bytes = editor.host.files.read(absolutePath(editor, file));
  return bytes === undefined ? undefined : decodeFor(editor, bytes).lines;
}

interface FileSearch {
  readonly search: LineSearch;
  readonly files: readonly Bytes[];
  readonly findsAll?: boolean;
  readonly skipsBinary?: boolean;
  readonly limit?: number;
  readonly type?: Bytes;
}

function searchFiles(
  editor: Editor,
  list: QuickfixList,
  { search, files, findsAll, skipsBinary, limit = Infinity, type = '' }: FileSearch,
): void {
  const binder = new EntryBinder(editor);
  let left = limit;
  // Autocommands may change the directory on the way.
  for (const path of files.map((file) => fullPath(editor, file))) {
    if (left === 0) break;
    const name = shortPath(editor, path);
    const texts = linesOfFile(editor, name);
    // A line holds a zero byte as a line feed.
    if (skipsBinary && texts?.some((text) => text.includes('\n'))) continue;
    const oldSize = list.entries.length;
    if (!texts && !isDirectory(editor, path)) editor.messages.say(`Cannot open file "${name}"`);
    const lines: Lines = { lineCount: texts?.length ?? 0, line: (line) => texts?.[line - 1] ?? '' };
    for (let line = 1; line <= lines.lineCount && left > 0; line++) {
      checkInterrupt(editor.host.interrupt);
      for (let found = search(lines, line, 0); found; found = search(lines, line, found.resume)) {
        const { start, end } = found;
        const place = { line: start.line, col: start.col + 1, endLine: end?.line ?? 0, endCol: end ? end.col + 1 : 0 };
        const entry = Object.assign(new QuickfixEntry(), place, { text: lines.line(start.line), type });
        binder.toFile(entry, shortPath(editor, path));
        list.add(entry);
        if (--left === 0 || !findsAll || found.resume > lines.line(line).length) break;
      }
    }
    const buffer = list.entries.length > oldSize ? bufferForFile(editor, name) : undefined;
    if (buffer?.file.lastCursors.size === 0) rememberPosition(buffer, editor.window, { line: 1, col: 0 });
  }
}

/** `/pattern/flags`, or a pattern that starts with a word's char and ends at a blank. */
function parseGrepPattern(text: Bytes): { pattern: Bytes; flags: string; end: number } | undefined {
  if (isWordByte(text.charCodeAt(0))) {
    const end = skipNonBlanks(text);
    return { pattern: text.slice(0, end), flags: '', end };
  }
  const close = skipPattern(text, 1, text[0], true);
  if (close >= text.length) return undefined;
  const end = skipWhile(text, close + 1, (code) => 'gjf'.includes(String.fromCharCode(code)));
  return { pattern: text.slice(1, close), flags: text.slice(close + 1, end), end };
}

/** The `|` that ends the command, which one in the pattern doesn't. */
function grepEnd(text: Bytes): number {
  const from = parseGrepPattern(text)?.end ?? 0;
  const found = text.slice(from).search(/(?<!\\)[|\n]/);
  return found < 0 ? text.length : from + found;
}

/** The command line, with the names that `%` and its kin stood for. */
function expandedTitle({ source = '' }: Invocation, names: Bytes, expanded: Bytes): Bytes {
  return `:${source.endsWith(names) && /[%#<]/.test(names) ? source.slice(0, -names.length) + expanded : source}`;
}

function vimgrep(editor: Editor, invocation: Invocation, isLocation: boolean, appends: boolean): void {
  const { argument } = invocation;
  const parsed = parseGrepPattern(argument);
  const flags = parsed?.flags ?? '';
  makeList(editor, invocation, { isLocation, appends, jumps: !flags.includes('j') }, () => {
    if (!parsed) throw vimError('E682');
    const { text } = resolvePattern(editor, parsed.pattern);
    const search = flags.includes('f') ? fuzzySearch(text) : patternSearch(editor, compileFor(editor, text));
    const names = argument.slice(skipBlanks(argument, parsed.end));
    if (names === '') throw vimError('E683');
    const expanded = expandArgument(editor, names, 'many', 'vimgrep');
    const files = expandFileNames(editor, expanded, { keepMissing: true });
    if (files.length === 0) throw vimError('E479');
    const request = { search, files, findsAll: flags.includes('g'), limit: givenCount(invocation) };
    const title = expandedTitle(invocation, names, expanded);
    return { title, ifEmpty: vimError('E480', parsed.pattern), fill: (list) => searchFiles(editor, list, request) };
  });
}

/** 'makeef', with a number for its `##`; or a temporary file. */
function errorFileName(editor: Editor): Bytes {
  const { makeef } = editor.options;
  return makeef === '' ? temporaryName(editor) : makeef.replace('##', String(editor.host.processId));
}

function fromProgram(editor: Editor, program: Bytes, { argument, name }: Invocation, errorFormat: Bytes): ListSource {
  const { options, host, messages } = editor;
  const typed = program.includes('$*') ? program.replaceAll('$*', () => argument) : `${program} ${argument}`;
  const command = expandArgument(editor, typed.replaceAll('\\|', '|'), 'many', name);
  const file = errorFileName(editor);
  autoWriteAll(editor);
  host.files.remove(absolutePath(editor, file));
  try {
    const piped =
      options.shellpipe === ''
        ? command
        : redirected(editor, command, { output: file, redirection: options.shellpipe });
    messages.line(`:!${command}`);
    if (usesPipes(editor, 'shellpipe')) callThroughPipes(editor, command, { output: file });
    else showShell(editor, piped);
    return fromOutput(editor, readErrorFile(editor, file), errorFormat, `:${command}`);
  } finally {
    host.files.remove(absolutePath(editor, file));
  }
}

const isUnset = ({ buffer, options }: Editor, name: 'grepprg' | 'makeprg'): boolean =>
  !wasSet(buffer.options, name) && !wasSet(options, name);

function fromWorkspace(editor: Editor, { argument }: Invocation): ListSource | undefined {
  const pattern = isUnset(editor, 'grepprg')
    ? patternOfGrep(expandArgument(editor, argument, 'many', 'grep'))
    : undefined;
  const files = pattern && editor.workbench?.project.files();
  if (!files) return undefined;
  const search = patternSearch(editor, compileFor(editor, pattern));
  return {
    ifEmpty: vimError('E480', argument),
    fill: (list) => searchFiles(editor, list, { search, files, skipsBinary: true }),
  };
}

function fromBuildTask(editor: Editor, { argument }: Invocation): ListSource | undefined {
  const hasMakefile = () =>
    ['GNUmakefile', 'makefile', 'Makefile'].some((name) => editor.host.files.status(absolutePath(editor, name)));
  if (!editor.workbench || argument !== '' || !isUnset(editor, 'makeprg') || hasMakefile()) return undefined;
  autoWriteAll(editor);
  const problems = editor.workbench.project.build();
  return problems && fromPlaces(editor, problems);
}

const SEARCH_SYNTAX = { range: { unit: 'other', default: 'current' }, bang: true, leavesBuffer: true } as const;

const internalGrep = (names: TwinCommand['names'], summary: string, appends: boolean): ExCommand[] =>
  twins({
    ...SEARCH_SYNTAX,
    names,
    summary,
    argument: { required: true, ends: grepEnd, completes: 'file' },
    run: (editor, invocation, isLocation) => vimgrep(editor, invocation, isLocation, appends),
  });

const externalGrep = (names: TwinCommand['names'], summary: string, appends: boolean): ExCommand[] =>
  twins({
    ...SEARCH_SYNTAX,
    names,
    summary,
    argument: { required: true, ends: 'bar only', completes: 'file' },
    run(editor, invocation, isLocation) {
      const { grepprg, grepformat } = editor.buffer.options;
      if (grepprg === 'internal') return vimgrep(editor, invocation, isLocation, appends);
      makeList(
        editor,
        invocation,
        { isLocation, appends, jumps: !invocation.bang },
        () => fromWorkspace(editor, invocation) ?? fromProgram(editor, grepprg, invocation, grepformat),
      );
    },
  });

export const grepCommands = [
  internalGrep([['vim[grep]'], ['lv[imgrep]']], 'Make a {list} of the matches of /{pattern}/ in {files}.', false),
  internalGrep([['vimgrepa[dd]'], ['lvimgrepa[dd]']], 'Add the matches of /{pattern}/ in {files} to the {list}.', true),
  externalGrep([['gr[ep]'], ['lgr[ep]']], "Run 'grepprg', and make a {list} from its output by 'grepformat'.", false),
  externalGrep([['grepa[dd]'], ['lgrepa[dd]']], "Run 'grepprg', and add its output to the {list}.", true),
  twins({
    names: [['mak[e]'], ['lmak[e]']],
    summary: "Run 'makeprg', and make a {list} from its output by 'errorformat'.",
    bang: true,
    argument: { ends: 'bar only', completes: 'file' },
    run: (editor, invocation, isLocation) =>
      makeList(editor, invocation, { isLocation, appends: false, jumps: !invocation.bang }, () => {
        const { makeprg, errorformat } = editor.buffer.options;
        return fromBuildTask(editor, invocation) ?? fromProgram(editor, makeprg, invocation, errorformat);
      }),
  }),
  twins({
    names: [['helpg[rep]'], ['lh[elpgrep]']],
    summary: "Make a {list} of the matches of {pattern} in the help files in 'runtimepath'.",
    argument: { required: true, ends: 'line' },
    leavesBuffer: true,
    run: (editor, invocation, isLocation) =>
      makeList(editor, invocation, { isLocation, appends: false, jumps: true }, () => {
        const pattern = invocation.argument.replace(/@[a-z]{2}$/, '');
        const search = patternSearch(editor, compileFor(editor, pattern, { ignoreCase: false }));
        const files = findInRuntimePath(editor, 'doc/*.txt');
        return {
          ifEmpty: vimError('E480', pattern),
          fill: (list) => searchFiles(editor, list, { search, files, type: HELP_TYPE }),
        };
      }),
  }),
].flat();
