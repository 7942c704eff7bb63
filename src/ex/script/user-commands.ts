// Defining, listing and deleting user commands (:help user-commands).
import { checkCompletionKind } from '../../completion/command-line/kinds';
import { showOrigin } from '../../files/origin';
import type { Editor } from '../../editor/editor';
import { passesFilter } from '../../editor/scripting/modifiers';
import type { AddressUnit, UserCommand } from '../../editor/scripting/user-commands';
import { exCommand } from '../../script/ex-command';
import { asciiLower, isAsciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { keyNotation, parseKeys } from '../../text/keys';

type Attributes = { -readonly [Key in keyof UserCommand]?: UserCommand[Key] } & { isLocal?: boolean; range?: boolean };

/** For each value of `-addr`, the unit and how a listing shows it. */
const ADDRESS_TYPES = new Map<Bytes, readonly [AddressUnit, Bytes]>([
  ['lines', ['lines', '']],
  ['arguments', ['arguments', 'arg']],
  ['buffers', ['buffers', 'buf']],
  ['loaded_buffers', ['loaded buffers', 'load']],
  ['windows', ['windows', 'win']],
  ['tabs', ['tabs', 'tab']],
  ['quickfix', ['quickfix', 'qf']],
  ['other', ['other', '?']],
]);

/** Any start of a name will do, and the first that fits is taken. */
const ATTRIBUTE_NAMES = [
  'bang',
  'buffer',
  'register',
  'keepscript',
  'bar',
  'nargs',
  'range',
  'count',
  'complete',
  'addr',
];

const ADDRESS_WIDTH = 3;

function defaultCount({ defaultCount: earlier }: Attributes, value: Bytes): number {
  if (earlier !== undefined) throw vimError('E177');
  if (!/^-?\d+$/.test(value)) throw vimError('E178');
  return Number(value);
}

function completion(editor: Editor, value: Bytes): Bytes {
  checkCompletionKind(value);
  return value.replace(/(?<=,).*/, (name) => editor.script.qualify(name));
}

function readAttribute(editor: Editor, earlier: Attributes, text: Bytes): Attributes {
  if (text === '') throw vimError('E175');
  const [, word, value] = /^([^=]*)(?:=(.*))?/.exec(text)! as (Bytes | undefined)[];
  const names = value === undefined ? ATTRIBUTE_NAMES : ATTRIBUTE_NAMES.slice(ATTRIBUTE_NAMES.indexOf('nargs'));
  const name = names.find((candidate) => candidate.startsWith(asciiLower(word!)));
  if ((name === 'complete' || name === 'addr') && value === undefined) throw vimError('E179', `-${name}`);
  switch (name) {
    case 'bang':
    case 'bar':
    case 'register':
      return { [name]: true };
    case 'buffer':
      return { isLocal: true };
    case 'keepscript':
      return { keepsScript: true };
    case 'nargs':
      if (value?.length !== 1 || !'01*?+'.includes(value)) throw vimError('E176');
      return { argumentCount: value as UserCommand['argumentCount'] };
    case 'range':
      if (value === undefined || value === '%') return { unit: earlier.unit ?? 'lines', defaultsToAll: value === '%' };
      return { unit: earlier.unit ?? 'lines', defaultCount: defaultCount(earlier, value) };
    case 'count':
      return {
        unit: earlier.unit ?? 'other',
        count: true,
        defaultCount: value === undefined ? (earlier.defaultCount ?? 0) : defaultCount(earlier, value),
      };
    case 'complete':
      return { completes: completion(editor, value!) };
    case 'addr':
      if (!ADDRESS_TYPES.has(value!)) throw vimError('E180b', value!);
      return { unit: ADDRESS_TYPES.get(value!)![0] };
    default:
      throw vimError('E181', text);
  }
}

function rangeColumn({ unit, count, defaultCount, defaultsToAll }: UserCommand): Bytes {
  if (!unit) return '';
  const range = count ? `${defaultCount}c` : defaultsToAll ? '%' : String(defaultCount ?? '.');
  return `${range} `.padEnd(ADDRESS_WIDTH) + [...ADDRESS_TYPES.values()].find(([candidate]) => candidate === unit)![1];
}

/** A long name pushes the columns after it, and later ones catch up. */
function describe(command: UserCommand, isLocal: boolean, isVerbose: boolean): Bytes {
  const flags =
    (command.bang ? '!' : '') + (command.register ? '"' : '') + (isLocal ? 'b' : '') + (command.bar ? '|' : '');
  let line = flags.padEnd(4) + command.name;
  const columns = [
    [22, command.argumentCount],
    [27, rangeColumn(command)],
    [35, command.completes?.replace(isVerbose ? '' : /,.*/, '') ?? ''],
    [47, keyNotation(command.replacement, { spaces: false, lessThan: false })],
  ] as const;
  for (const [column, text] of columns) line = `${line} `.padEnd(column) + text;
  return line;
}

function list(editor: Editor, prefix: Bytes): void {
  const { messages, buffer, userCommands } = editor;
  const found = [buffer.userCommands, userCommands].flatMap((table) =>
    table.startingWith(prefix).flatMap((command) => (passesFilter(editor, command.name) ? [{ command, table }] : [])),
  );
  if (found.length === 0) return messages.say('No user-defined commands found');
  messages.line('    Name              Args Address Complete    Definition', 'Title');
  for (const { command, table } of found) {
    messages.line(describe(command, table !== userCommands, editor.options.verbose > 0));
    if (editor.options.verbose > 0) showOrigin(editor, command.origin);
  }
}

/** `<lt>` waits until the command runs, so that `<lt>args>` is not taken for `<args>`. */
function expandKeys(editor: Editor, text: Bytes): Bytes {
  if (!/<(?!(?:[qf]-)?args>|bang>|line[12]>|count>|mods>)/.test(text)) return text;
  const withScript = text.replace(/<[sS][iI][dD]>/g, () => editor.script.expandSpecial('SID'));
  return withScript.replace(/<[^<> ]+>/g, (name) => (/^<(SNR|[lL][tT]>)/.test(name) ? name : parseKeys(name)));
}

function define(editor: Editor, name: Bytes, text: Bytes, attributes: Attributes, replaces: boolean): void {
  const { argumentCount = '0', unit, defaultCount, completes } = attributes;
  if (!isAsciiUpper(name.charCodeAt(0))) throw vimError('E183');
  if (name === 'X' || 'Next'.startsWith(name)) throw vimError('E841');
  if (completes && argumentCount === '0' && editor.script.isVim9) throw vimError('E1208');
  if (completes && argumentCount === '0') editor.messages.warn(vimError('E1208').message);
  const { byName } = attributes.isLocal ? editor.buffer.userCommands : editor.userCommands;
  const origin = editor.script.origin();
  const old = byName.get(name)?.origin;
  const isReloaded = old && origin.script > 0 && old.script === origin.script && old.sourcing !== origin.sourcing;
  if (old && !replaces && !isReloaded) throw vimError('E174', `${name} ${text}`);
  const {
    defaultsToAll = false,
    count = false,
    bang = false,
    bar = false,
    register = false,
    keepsScript = false,
  } = attributes;
  const replacement = expandKeys(editor, text);
  byName.set(name, {
    name,
    replacement,
    origin,
    argumentCount,
    unit,
    defaultsToAll,
    defaultCount,
    count,
    bang,
    bar,
    register,
    keepsScript,
    completes,
  });
}

const ATTRIBUTE = /-([^ \t]*)[ \t]*/y;

export const command = exCommand({
  names: ['com[mand]'],
  summary: 'Define a user command, with [!] in place of an existing one; or list those whose names start with {cmd}.',
  bang: true,
  // Only a listing can have a command after it.
  argument: { ends: (text) => /^\w*[ \t]*(?=[|\n])/.exec(text)?.[0].length ?? text.length },
  run(editor, { argument, bang }) {
    const attributes: Attributes = {};
    let start = 0;
    for (let match; (ATTRIBUTE.lastIndex = start), (match = ATTRIBUTE.exec(argument)); start += match[0].length) {
      Object.assign(attributes, readAttribute(editor, attributes, match[1]));
    }
    const [head, name] = /^((?:[A-Za-z][A-Za-z\d]*)?)[ \t]*/.exec(argument.slice(start))!;
    const text = argument.slice(start + head.length);
    if (head === name && /^[^"|\n]/.test(text)) throw vimError('E182');
    if (start === 0 && (text === '' || text.startsWith('"'))) list(editor, name);
    else define(editor, name, text, attributes, bang);
  },
});

export const deleteCommand = exCommand({
  names: ['delc[ommand]'],
  summary: "Delete a user command; with `-buffer`, only the buffer's own.",
  argument: { required: true, completes: 'command' },
  run({ buffer, userCommands }, { argument }) {
    const name = argument.replace(/^-buffer[ \t]+/, '');
    if (buffer.userCommands.byName.delete(name)) return;
    if (name !== argument) throw vimError('E1237', name);
    if (!userCommands.byName.delete(name)) throw vimError('E184', name);
  },
});

export const clearCommands = exCommand({
  names: ['comc[lear]'],
  summary: "Delete all global user commands, and the buffer's own.",
  run({ buffer, userCommands }) {
    buffer.userCommands.byName.clear();
    userCommands.byName.clear();
  },
});
