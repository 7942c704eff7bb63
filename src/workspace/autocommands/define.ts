// Adding and removing autocommands, for :autocmd and for the builtins.
import type { Autocommand, Group } from '../../editor/autocommands/autocommands';
import { type EventName, EVENT_NAMES, findEvent, shownName } from '../../editor/autocommands/events';
import type { Editor } from '../../editor/editor';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { startWatching } from '../../display/screen/idle-events';
import { compileFilePattern } from './patterns';

/** Every event once, in the order of a listing. */
export const listedEvents = (): EventName[] =>
  EVENT_NAMES.map((name) => [name, findEvent(name)!] as const)
    .filter(([name, event]) => shownName(event) === name)
    .sort(([a], [b]) => (asciiLower(a) < asciiLower(b) ? -1 : 1))
    .map(([, event]) => event);

/** At those that are neither escaped nor inside braces. */
function splitAtCommas(text: Bytes): Bytes[] {
  if (!/[\\{}]/.test(text)) return text.split(',');
  const patterns = [''];
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    depth += Number(text[at] === '{') - Number(text[at] === '}');
    if (text[at] === ',' && depth === 0 && text[at - 1] !== '\\') patterns.push('');
    else patterns[patterns.length - 1] += text[at];
  }
  return patterns;
}

/** `<buffer>` gets its number. */
export function splitPatterns(editor: Editor, text: Bytes): Bytes[] {
  return splitAtCommas(text)
    .filter((pattern) => pattern !== '')
    .map((pattern) => {
      if (pattern[0] !== '<') return pattern;
      if (pattern === '<buffer>') return `<buffer=${editor.buffer.number}>`;
      return asciiLower(pattern) === '<buffer=abuf>' ? `<buffer=${editor.autocommands.running?.buffer ?? 0}>` : pattern;
    });
}

export type Definition = Pick<Autocommand, 'group' | 'command' | 'once' | 'nested' | 'action'>;

export function addAutocommand(editor: Editor, event: EventName, text: Bytes, definition: Definition): void {
  const pattern = compileFilePattern(editor, text);
  if (!editor.autocommands.has(event)) startWatching(editor, event);
  const { group, command, once, nested, action } = definition;
  editor.autocommands.add(event, { group, pattern, command, once, nested, origin: editor.script.origin(), action });
}

/** Without patterns, all of the group's for the event. */
export function removeAutocommands(editor: Editor, event: EventName, group: Group, patterns?: readonly Bytes[]): void {
  if (!editor.autocommands.has(event)) return;
  editor.autocommands.remove(
    event,
    (command) => command.group === group && (patterns?.includes(command.pattern.text) ?? true),
  );
}

export function deleteGroup({ autocommands, messages }: Editor, name: Bytes): void {
  const group = autocommands.findGroup(name);
  if (!group) throw vimError('E367', name);
  if (group === autocommands.group) throw vimError('E936');
  group.isDeleted = true;
  autocommands.groups.splice(autocommands.groups.indexOf(group), 1);
  const isInUse = (event: EventName) => autocommands.commandsFor(event).some((command) => command.group === group);
  if (autocommands.events().some(isInUse)) messages.warn('W19: Deleting augroup that is still in use');
}
