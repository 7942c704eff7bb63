// :autocmd, :augroup, :doautocmd and :doautoall.
import {
  addAutocommand,
  deleteGroup,
  listedEvents,
  removeAutocommands,
  splitPatterns,
} from '../../workspace/autocommands/define';
import { withBuffer } from '../../workspace/buffers/context';
import { expandEnvironment } from '../../files/environment';
import { fullPath } from '../../files/paths';
import { expandSpecials } from '../../workspace/arguments/specials';
import { applyModelines } from '../../workspace/options/modeline';
import { showOrigin } from '../../files/origin';
import type { Autocommand, Group } from '../../editor/autocommands/autocommands';
import { concernsFile, type EventName, findEvent, shownName } from '../../editor/autocommands/events';
import { fire, type FireOptions } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import { asciiLower, skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { printable } from '../../text/printable';

const COMMAND_COLUMN = 14;

/** The word at the start of `text`, which a blank or a bar ends, and what follows it. */
function takeWord(text: Bytes): { word: Bytes; rest: Bytes } {
  const end = text.search(/[ \t|]|$/);
  return { word: text.slice(0, end), rest: text.slice(skipBlanks(text, end)) };
}

const eventNames = (word: Bytes): Bytes[] =>
  word.split(',').filter((name, index, all) => name || index < all.length - 1);

interface Target {
  readonly group: Group | undefined;
  /** Undefined for `*` or for none. */
  readonly events: EventName[] | undefined;
  readonly isStar: boolean;
  readonly rest: Bytes;
}

function parseTarget({ autocommands }: Editor, argument: Bytes): Target {
  const first = takeWord(argument);
  const group = autocommands.findGroup(first.word);
  const text = group ? first.rest : argument;
  const { word, rest } = group ? takeWord(text) : first;
  if (word[0] === '*' && word !== '*') throw vimError('E215', text);
  if (word === '*' || word === '') return { group, events: undefined, isStar: word === '*', rest };
  const events = eventNames(word).map((name) => {
    const event = findEvent(name);
    if (!event) throw vimError(group ? 'E216' : 'E216b', text.slice(text.indexOf(name)));
    return event;
  });
  return { group, events, isStar: false, rest };
}

/** A bar ends the command only where it comes before the pattern. */
function argumentEnd(text: Bytes): number {
  if (!text.includes('|')) return text.length;
  const { word: first, rest: afterFirst } = takeWord(text);
  const isGroup = first !== '*' && !eventNames(first).every(findEvent);
  const rest = isGroup ? takeWord(afterFirst).rest : afterFirst;
  return rest[0] === '|' ? text.length - rest.length : text.length;
}

function parseFlags({ script }: Editor, text: Bytes): { once: boolean; nested: boolean; command: Bytes } {
  const flags = { once: false, nested: false, command: text };
  for (;;) {
    const match = /^(\+\+once|(?:\+\+)?nested)[ \t]+/.exec(flags.command);
    if (!match) return flags;
    const flag = match[1] === '++once' ? 'once' : 'nested';
    if (match[1] === 'nested' && script.isVim9) throw vimError('E1078');
    if (flags[flag]) throw vimError('E983', match[1]);
    flags[flag] = true;
    flags.command = flags.command.slice(match[0].length);
  }
}

function listEvent(editor: Editor, event: EventName, isWanted: (command: Autocommand) => boolean): void {
  const { messages } = editor;
  let previous: Autocommand | undefined;
  for (const command of editor.autocommands.commandsFor(event).filter(isWanted)) {
    const { group, pattern } = command;
    const isNewGroup = group !== previous?.group;
    const groupName = group.isDeleted ? '--Deleted--' : group.name;
    if (isNewGroup) messages.line((groupName && `${groupName}  `) + shownName(event), 'Title');
    const isNewPattern = isNewGroup || pattern.text !== previous?.pattern.text;
    if (isNewPattern) messages.line(`    ${printable(pattern.text)}`);
    if (!isNewPattern || messages.column >= COMMAND_COLUMN) messages.line();
    messages.padTo(COMMAND_COLUMN);
    messages.write(printable(command.command));
    if (editor.options.verbose > 0) showOrigin(editor, command.origin);
    previous = command;
  }
}

export const autocmd = exCommand({
  names: ['au[tocmd]'],
  summary: 'Add a command to run on an event; with ! remove commands first; with no command, list them.',
  bang: true,
  argument: { ends: argumentEnd, completes: 'event' },
  run(editor, { argument, bang }) {
    const { group: given, events, rest } = parseTarget(editor, argument);
    const group = given ?? editor.autocommands.group;
    const written = /^(?:\\[ \t]|[^ \t])*/.exec(rest)![0];
    const expanded = /[$~]/.test(written) ? expandEnvironment(editor, written, { isList: true }) : written;
    const patterns = written === '' ? undefined : splitPatterns(editor, expanded);
    const flags = parseFlags(editor, rest.slice(skipBlanks(rest, written.length)));
    if (flags.command === '' && !bang) {
      const isWanted = (command: Autocommand) =>
        command.group === (given ?? command.group) && (patterns?.includes(command.pattern.text) ?? true);
      editor.messages.line('--- Autocommands ---', 'Title');
      for (const event of events ?? listedEvents()) listEvent(editor, event, isWanted);
      return;
    }
    if (flags.command !== '' && !events) throw vimError('E1155');
    const { once, nested, command: plain } = flags;
    const command = plain.includes('<sfile>')
      ? plain.replace(/(?<!\\)<sfile>(:[phtre~.])*/g, (name) => expandSpecials(editor, name))
      : plain;
    for (const event of events ?? editor.autocommands.events()) {
      if (bang) removeAutocommands(editor, event, group, patterns);
      if (command === '') continue;
      for (const pattern of patterns ?? []) addAutocommand(editor, event, pattern, { once, nested, command, group });
    }
  },
});

export const augroup = exCommand({
  names: ['aug[roup]'],
  summary: 'Choose the group for the autocommands that follow, until END; with ! delete a group.',
  bang: true,
  argument: { completes: 'augroup' },
  run(editor, { argument, bang }) {
    const { autocommands } = editor;
    if (bang && argument === '') throw vimError('E471');
    if (bang) deleteGroup(editor, argument);
    else if (asciiLower(argument) === 'end') autocommands.group = autocommands.defaultGroup;
    else if (argument !== '') autocommands.group = autocommands.ensureGroup(argument);
    else editor.messages.line(autocommands.groups.map(({ name }) => `${name}  `).join(''));
  },
});

function subjectOf(editor: Editor, event: EventName, name: Bytes): FireOptions {
  const { filetype, syntax } = editor.buffer.options;
  if (concernsFile(event)) return name === '' ? {} : { file: name, match: fullPath(editor, name) };
  if (name !== '') return { file: name, match: name };
  return { match: event === 'FileType' ? filetype : event === 'Syntax' ? syntax : editor.buffer.path };
}

/** Returns whether any command ran. */
function fireByHand(editor: Editor, text: Bytes): boolean {
  const argument = text.replace(/^<nomodeline>[ \t]*/, '');
  const { group, events = [], isStar, rest } = parseTarget(editor, argument);
  if (isStar) throw vimError('E217');
  const results = events.map((event) => fire(editor, event, { ...subjectOf(editor, event, rest), group, force: true }));
  if (results.includes(true) && argument === text) applyModelines(editor);
  return results.includes(true);
}

export const doautocmd = exCommand({
  names: ['do[autocmd]'],
  summary: 'Run the autocommands for an event, as if it had happened to the current buffer or to {fname}.',
  argument: { completes: 'event' },
  run(editor, { argument }) {
    if (!fireByHand(editor, argument)) editor.messages.say(`No matching autocommands: ${argument}`);
  },
});

export const doautoall = exCommand({
  names: ['doautoa[ll]'],
  summary: 'Run the autocommands for an event in every loaded buffer, the current one last.',
  argument: { completes: 'event' },
  run(editor, { argument }) {
    for (const buffer of editor.buffers.all()) {
      if (buffer.isLoaded && buffer !== editor.buffer) withBuffer(editor, buffer, () => fireByHand(editor, argument));
    }
    fireByHand(editor, argument);
  },
});
