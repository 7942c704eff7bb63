import {
  addAutocommand,
  deleteGroup,
  listedEvents,
  removeAutocommands,
  splitPatterns,
} from '../../workspace/autocommands/define';
import type { Group } from '../../editor/autocommands/autocommands';
import { type EventName, findEvent, shownName } from '../../editor/autocommands/events';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { dict, list, optional } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asBoolean, asInteger, asString } from '../../values/convert';
import { Dict, FALSE, List, TRUE, type Value } from '../../values/value';

function strings(value: Value | undefined): Bytes[] | undefined {
  if (value === undefined || typeof value === 'string') return value === undefined ? undefined : [value];
  if (!(value instanceof List)) throw vimError('E777');
  return value.items.map((item) => {
    if (typeof item !== 'string' || item === '') throw vimError('E928');
    return item;
  });
}

function eventNamed(name: Bytes): EventName {
  const event = findEvent(name);
  if (!event) throw vimError('E216', name);
  return event;
}

function groupNamed({ autocommands }: Editor, name: Bytes): Group {
  const group = name === '' ? autocommands.defaultGroup : autocommands.findGroup(name);
  if (!group) throw vimError('E367', name);
  return group;
}

function parseEntry(editor: Editor, { entries }: Dict) {
  const buffer = entries.get('bufnr');
  const patterns = buffer === undefined ? strings(entries.get('pattern')) : [`<buffer=${asInteger(buffer)}>`];
  return {
    events: strings(entries.get('event')),
    groupName: asString(entries.get('group') ?? ''),
    patterns: patterns?.flatMap((pattern) => splitPatterns(editor, pattern)),
    command: entries.has('cmd') ? asString(entries.get('cmd')!) : undefined,
    flag: (key: string) => asBoolean(entries.get(key) ?? 0),
  };
}

const dictsIn = ({ items }: List): Dict[] => items.filter((item) => item instanceof Dict);

export const autocmdAdd = builtin({
  name: 'autocmd_add',
  summary: 'Add the autocommands that a List of Dicts describes.',
  params: [list('acmds')],
  returns: 'flag',
  failure: FALSE,
  unsafe: true,
  run(editor, descriptions) {
    for (const description of dictsIn(descriptions)) {
      const { events = [], groupName, patterns = [], command, flag } = parseEntry(editor, description);
      const group = groupName === '' ? editor.autocommands.group : editor.autocommands.ensureGroup(groupName);
      if (command === undefined) continue;
      for (const event of events.map(eventNamed)) {
        if (flag('replace')) removeAutocommands(editor, event, group, patterns);
        for (const pattern of patterns) {
          addAutocommand(editor, event, pattern, { group, command, once: flag('once'), nested: flag('nested') });
        }
      }
    }
    return TRUE;
  },
});

export const autocmdDelete = builtin({
  name: 'autocmd_delete',
  summary: 'Remove the autocommands, or the whole groups, that a List of Dicts describes.',
  params: [list('acmds')],
  returns: 'flag',
  failure: FALSE,
  unsafe: true,
  run(editor, descriptions) {
    for (const description of dictsIn(descriptions)) {
      const { events, groupName, patterns, command, flag } = parseEntry(editor, description);
      const group = groupName === '' ? editor.autocommands.group : groupNamed(editor, groupName);
      const isAll = events === undefined || events[0] === '*';
      if (events === undefined && groupName === '') continue;
      for (const event of isAll ? listedEvents() : events.map(eventNamed)) {
        removeAutocommands(editor, event, group, patterns);
        // As with `:autocmd!`, a command takes the place of those that are removed.
        for (const pattern of command ? (patterns ?? []) : []) {
          addAutocommand(editor, event, pattern, {
            group,
            command: command!,
            once: flag('once'),
            nested: flag('nested'),
          });
        }
      }
      if (events === undefined && !patterns && command === undefined) deleteGroup(editor, groupName);
    }
    return TRUE;
  },
});

export const autocmdGet = builtin({
  name: 'autocmd_get',
  summary: 'The autocommands as Dicts: all, or those of a group, an event or a pattern.',
  params: [optional(dict('opts'))],
  returns: 'list<dict>',
  run(editor, options) {
    const [groupName, eventName = '*', text] = ['group', 'event', 'pattern'].map((key) =>
      options?.entries.has(key) ? asString(options.entries.get(key)!) : undefined,
    );
    const wanted = groupName === undefined ? undefined : groupNamed(editor, groupName);
    return (eventName === '*' ? listedEvents() : [eventNamed(eventName)]).flatMap((event) =>
      editor.autocommands
        .commandsFor(event)
        .filter(({ group, pattern }) => group === (wanted ?? group) && pattern.text === (text ?? pattern.text))
        .map(({ group, pattern, command, once, nested }) => ({
          event: shownName(event),
          group: group.isDeleted ? '--Deleted--' : group.name,
          pattern: pattern.text,
          bufnr: pattern.buffer,
          cmd: command,
          once: once ? TRUE : FALSE,
          nested: nested ? TRUE : FALSE,
        })),
    );
  },
});

export const didFiletype = builtin({
  name: 'did_filetype',
  summary: 'Whether the file type has been set since the running autocommands began.',
  params: [],
  returns: 'flag',
  run: ({ autocommands, buffer }) => autocommands.typedBuffers.has(buffer.number),
});

export const eventhandler = builtin({
  name: 'eventhandler',
  summary: 'Whether a script has been started while the editor was waiting for a key.',
  params: [],
  returns: 'flag',
  run: ({ typeahead, timers }) => typeahead.waitDepth > timers.depth,
});
