// Completion in arguments that have a syntax of their own.
import { menusAlong, splitMenuPath } from '../../workspace/mappings/menus';
import { findEvent } from '../../editor/autocommands/events';
import type { Editor } from '../../editor/editor';
import type { ScriptOrigin } from '../../editor/ports';
import type { Bytes } from '../../text/bytes';
import type { LineRange } from '../../text/position';
import { MODES_BY_LETTER } from '../../workspace/mappings/notation';
import { completeSet } from '../../workspace/options/complete';
import { skipPattern } from '../../navigation/search/patterns';
import { COMPLETION_KINDS } from './kinds';

export interface Context {
  readonly kind: Bytes;
  /** The text from here to the caret is the pattern, and is what a match replaces. */
  readonly start: number;
  /** A space separates the items of the option that gets the match, so it is escaped once more. */
  readonly isInPath?: boolean;
  /** Stands in for that text. */
  readonly pattern?: Bytes;
  /** The candidates in their order, where the kind doesn't say. */
  readonly words?: readonly Bytes[];
  /** For `custom` and `customlist`: the function, and the script that named it. */
  readonly callback?: Bytes;
  readonly origin?: ScriptOrigin;
  /** For mappings: those of which modes. */
  readonly modes?: number;
  /** For the words of the buffer. */
  readonly range?: LineRange;
  readonly backward?: boolean;
}

interface Argument {
  readonly editor: Editor;
  /** The line up to the caret; the argument is its end, from `start`. */
  readonly line: Bytes;
  readonly start: number;
  readonly argument: Bytes;
  readonly name: Bytes;
  readonly bang: boolean;
  /** The context of a command that starts further on. */
  command(at: number): Context | undefined;
}

type Rule = (argument: Argument) => Context | undefined;

const endOf = (line: Bytes, start: number, tail: RegExp): number =>
  line.length - tail.exec(line.slice(start))![0].length;

/** The last word, in which a backslash keeps a blank. */
export const atWord = (kind: Bytes, line: Bytes, start: number): Context => ({
  kind,
  start: start + /^(?:(?:\\[^]|[^ \t\\])*[ \t]+)*/.exec(line.slice(start))![0].length,
});

const among = ({ line, start }: Argument, kind: Bytes, words: readonly Bytes[]): Context => ({
  ...atWord(kind, line, start),
  words,
});
const wordsBefore = (argument: Bytes): Bytes[] => argument.split(/[ \t]+/).slice(0, -1);

export function fileContext(kind: Bytes, line: Bytes, from: number): Context {
  const { start } = atWord(kind, line, from);
  return /^\$\w*$/.test(line.slice(start)) ? { kind: 'environment', start: start + 1 } : { kind, start };
}

export function shellContext(line: Bytes, start: number): Context {
  const context = fileContext('file', line, start);
  return context.kind === 'file' && /(^|[|;&])[ \t]*$/.test(line.slice(start, context.start))
    ? { ...context, kind: 'shellcmd' }
    : context;
}

export function expressionContext(line: Bytes, from: number, kind: Bytes = 'expression'): Context | undefined {
  const code = line.slice(from).replace(/'[^']*'|"(?:\\.|[^"\\])*"/g, (text) => ' '.repeat(text.length));
  if (/['"]/.test(code) || /@.?$/.test(code) || /['"]$/.test(line)) return undefined;
  const start = endOf(line, from, /(?:<SNR>)?[\w:#*]*$/);
  if (line[start - 1] === '$') return { kind: 'environment', start };
  if (line[start - 1] !== '&' || line[start - 2] === '&') return { kind, start };
  return { kind: 'option', start: /^[lg]:/.test(line.slice(start)) ? start + 2 : start };
}

export function mappingContext(line: Bytes, from: number, name: Bytes, bang = false): Context {
  const attributes = /^(?:<(?:buffer|nowait|silent|special|script|expr|unique)>[ \t]*)*/.exec(line.slice(from))![0];
  const isAbbreviation = name.includes('abbrev');
  const letter = /^(?:([nvxsoilct])(?=map|noremap|unmap)|([ic]))?/.exec(name)![0];
  const modes = MODES_BY_LETTER[letter || (bang || isAbbreviation ? '!' : '')];
  return { kind: isAbbreviation ? 'abbreviation' : 'mapping', start: from + attributes.length, modes };
}

const autocommand: Rule = ({ editor, line, start, argument, name, command }) => {
  const before = wordsBefore(argument);
  const hasGroup = before.length > 0 && editor.autocommands.findGroup(before[0]) !== undefined;
  const [events, pattern] = before.slice(Number(hasGroup));
  if (events === undefined)
    return { kind: hasGroup ? 'event' : 'event_or_group', start: endOf(line, start, /[^ \t,]*$/) };
  if (events !== '*' && !events.split(',').every(findEvent)) return undefined;
  if (name !== 'autocmd') return fileContext('file', line, start);
  const head = new RegExp(`^(?:[^ \\t]+[ \\t]+){${hasGroup ? 3 : 2}}(?:\\+\\+\\w+[ \\t]+)*`);
  return pattern === undefined ? undefined : command(start + head.exec(argument)![0].length);
};

const COMMAND_ATTRIBUTES = [
  'addr',
  'bang',
  'bar',
  'buffer',
  'complete',
  'count',
  'nargs',
  'range',
  'register',
  'keepscript',
];
const ATTRIBUTE_VALUES: Readonly<Record<string, readonly Bytes[]>> = {
  complete: COMPLETION_KINDS,
  nargs: ['*', '+', '0', '1', '?'],
  addr: ['arguments', 'buffers', 'lines', 'loaded_buffers', 'other', 'quickfix', 'tabs', 'windows'],
};

const userCommand: Rule = ({ line, start, argument, command }) => {
  const [head, attribute, value] = /^(?:-[^ \t]*[ \t]+)*(?:-(\w*)(?:=([^ \t]*))?$)?/.exec(argument)!;
  if (attribute !== undefined) {
    const name = Object.keys(ATTRIBUTE_VALUES).find((full) => full.startsWith(attribute));
    const words = value === undefined ? [...COMMAND_ATTRIBUTES].sort() : name && ATTRIBUTE_VALUES[name];
    return words ? { kind: 'command_attribute', start: line.length - (value ?? attribute).length, words } : undefined;
  }
  const name = /^[^ \t]*[ \t]+/.exec(argument.slice(head.length))?.[0];
  return name ? command(start + head.length + name.length) : { kind: 'user_command', start: start + head.length };
};

/** The highlight groups that have not been cleared. */
export const groupsInUse = ({ highlights }: Editor): Bytes[] =>
  highlights.names().filter((name) => !highlights.find(name)?.isCleared);

const highlight: Rule = (given) => {
  const before = wordsBefore(given.argument);
  const is = (word: Bytes | undefined, full: Bytes) => word !== undefined && full.startsWith(word);
  const [first, ...rest] = is(before[0], 'default') ? before.slice(1) : before;
  const groups = groupsInUse(given.editor);
  if (first === undefined)
    return among(given, 'highlight', [...groups, ...(before.length ? ['link'] : ['clear', 'default', 'link'])].sort());
  if (is(first, 'link') && rest.length < 2)
    return among(given, 'highlight', [...groups, ...(rest.length ? ['NONE'] : [])].sort());
  return is(first, 'clear') && rest.length === 0 ? atWord('highlight', given.line, given.start) : undefined;
};

const SYNTAX_WORDS: Readonly<Record<string, readonly Bytes[]>> = {
  case: ['ignore', 'match'],
  spell: ['default', 'notoplevel', 'toplevel'],
  sync: [
    'ccomment',
    'clear',
    'fromstart',
    'linebreaks=',
    'linecont',
    'lines=',
    'match',
    'maxlines=',
    'minlines=',
    'region',
  ],
};
const SYNTAX_COMMANDS =
  'case clear cluster conceal enable foldlevel include iskeyword keyword list manual match off on region reset spell sync';

const syntax: Rule = (given) => {
  const [first, second] = wordsBefore(given.argument);
  if (first === undefined) return among(given, 'syntax', SYNTAX_COMMANDS.split(' '));
  if (Object.hasOwn(SYNTAX_WORDS, first))
    return second === undefined ? among(given, 'syntax', SYNTAX_WORDS[first]) : undefined;
  const clusters = [...given.editor.buffer.syntax.loaded().clusters.values()].map(({ name }) => `@${name}`);
  if (first === 'list' && /@\w*$/.test(given.argument)) return among(given, 'syntax', clusters);
  return /^(list|keyword|region|match)$/.test(first) ? atWord('highlight', given.line, given.start) : undefined;
};

const SIGN_WORDS: Readonly<Record<string, readonly Bytes[]>> = {
  define: ['culhl=', 'icon=', 'linehl=', 'numhl=', 'priority=', 'text=', 'texthl='],
  place: ['buffer=', 'file=', 'group=', 'line=', 'name=', 'priority='],
  unplace: ['buffer=', 'file=', 'group='],
  jump: ['buffer=', 'file=', 'group='],
};

const sign: Rule = (given) => {
  const { line, start, argument } = given;
  const [first] = wordsBefore(argument);
  if (first === undefined) return atWord('sign', line, start);
  const [, key, value] = /(?:(\w+)=([^ \t]*))?$/.exec(argument)!;
  const kind = key?.endsWith('hl') ? 'highlight' : key === 'icon' ? 'file' : key === 'file' ? 'buffer' : 'sign_name';
  if (key) return kind !== 'sign_name' || key === 'name' ? { kind, start: line.length - value.length } : undefined;
  return Object.hasOwn(SIGN_WORDS, first) ? among(given, 'sign', SIGN_WORDS[first]) : atWord('sign_name', line, start);
};

const breakpoint: Rule = (given) => {
  const { line, argument, name } = given;
  const [, type, rest] = /^(?:(file|func|expr)[ \t]+(?:\d+[ \t]+)?)?([^]*)/.exec(argument)!;
  const context = { start: line.length - rest.length };
  if (!type)
    return {
      ...context,
      kind: 'breakpoint',
      words: ['expr', 'file', 'func', 'here'].slice(name === 'breakadd' ? 0 : 1),
    };
  if (type === 'expr') return { ...context, kind: 'expression' };
  return /^\d/.test(rest) ? undefined : { ...context, kind: type === 'file' ? 'file' : 'user_function' };
};

const filetype: Rule = (given) => {
  const before = wordsBefore(given.argument);
  return among(
    given,
    'filetypecmd',
    ['indent', 'off', 'on', 'plugin'].filter((word) => !before.includes(word)),
  );
};

const option: Rule = ({ editor, start, argument, name }) => {
  const found = completeSet(editor, argument, name);
  if (found.type) return { kind: found.type, start: start + found.start, isInPath: found.isInPath };
  return {
    kind: /[=:][^ ]*$/.test(argument) ? 'option_value' : 'option',
    start: start + found.start,
    words: found.matches,
  };
};

/** A file, or after `!` a shell command. */
const fileOrFilter: Rule = ({ line, start, argument, name, bang }) => {
  const head = /^(?:\+\+[^ \t]*[ \t]+)*(!|>>)?[ \t]*/.exec(argument)!;
  const isShell = head[1] === '!' || (bang && name === 'read');
  return isShell ? shellContext(line, start + head[0].length) : fileContext('file', line, start + head[0].length);
};

const afterPattern: Rule = ({ editor, start, argument, command }) => {
  const end = skipPattern(argument, 1, argument[0] ?? '/', editor.options.magic);
  return end < argument.length ? command(start + end + 1) : undefined;
};

const assignment: Rule = ({ line, start, argument }) =>
  /["'+\-*/%.=!?~|&$([<>,#]/.test(argument) ? expressionContext(line, start) : atWord('var', line, start);

const whole =
  (kind: Bytes): Rule =>
  ({ start }) => ({ kind, start });
const word =
  (kind: Bytes): Rule =>
  ({ line, start }) =>
    fileContext(kind, line, start);

/** By the command's full name. Other commands say what they complete in their own tables. */
/** The last name of a menu's path. A submenu's has the dot that must follow it. */
const menu: Rule = ({ editor, line, argument }) => {
  const [, path = '', typed] = /(?:^|[ \t])((?:\\.|[^ \t])*\.)?((?:\\.|[^ \t.])*)$/.exec(argument)!;
  const names = splitMenuPath(path.slice(0, -1));
  const children = menusAlong(editor, names)[names.length]?.children.filter(({ isSeparator }) => !isSeparator) ?? [];
  const words = children.map(
    (child) => child.display.replace(/[ .\\]/g, '\\$&') + (child.children.length > 0 ? '.' : ''),
  );
  return { kind: 'menu', start: line.length - typed.length, words };
};

export const ARGUMENT_RULES: readonly (readonly [RegExp, Rule])[] = [
  [/^(autocmd|doautocmd|doautoall)$/, autocommand],
  [
    /^[a-z]?((nore|un)?map|(norea|una|a)bbrev(iate)?)$/,
    ({ line, start, name, bang }) =>
      bang && name.includes('abbrev') ? undefined : mappingContext(line, start, name, bang),
  ],
  [/^[a-z]*menu$/, menu],
  [/^set(local|global)?$/, option],
  [/^(let|const)$/, assignment],
  [/^(unlet|lockvar|unlockvar)$/, word('var')],
  [
    /^(if|elseif|while|for|return|eval|throw|execute|echo\w*(?<!hl)|[cl](add|get)?expr)$/,
    ({ line, start }) => expressionContext(line, start),
  ],
  [
    /^(call|defer)$/,
    ({ line, start, argument }) => expressionContext(line, start, argument.includes('(') ? 'expression' : 'function'),
  ],
  [/^(function|delfunction)$/, whole('user_function')],
  [/^command$/, userCommand],
  [/^delcommand$/, word('user_command')],
  [/^highlight$/, highlight],
  [
    /^(echohl|match)$/,
    (given) =>
      wordsBefore(given.argument).length
        ? undefined
        : among(given, 'highlight', [...groupsInUse(given.editor), 'NONE'].sort()),
  ],
  [/^syntax$/, syntax],
  [/^sign$/, sign],
  [/^break(add|del)$/, breakpoint],
  [/^filetype$/, filetype],
  [/^!$/, ({ line, start }) => shellContext(line, start)],
  [/^(read|write)$/, fileOrFilter],
  [/^v?global$/, afterPattern],
  [/^(s?buffer|checktime|pbuffer)$/, whole('buffer')],
  [/^b(delete|wipeout|unload)$/, word('buffer')],
  [/^([lt]?cd|[lt]?chdir)$/, word('dir_in_path')],
  [/^(s|tab)?find$/, word('file_in_path')],
  [/^scriptnames$/, ({ start, argument }) => (/^\d/.test(argument) ? undefined : { kind: 'scriptnames', start })],
  [/^diff(get|put)$/, whole('diff_buffer')],
  [/^argdelete$/, word('arglist')],
  [/^language$/, word('locale')],
];
