import { type EventName, findEvent } from '../../editor/autocommands/events';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { splitPatterns } from './define';
import { UNFIRED_EVENTS } from '../../editor/autocommands/unfired';

const isFired = (event: EventName | undefined): boolean => event !== undefined && !UNFIRED_EVENTS.has(event);

/** What `exists()` gives for `#group`, `#event`, `#group#event#pattern` and `##event`. `name` has its first `#`. */
export function autocommandExists(editor: Editor, name: Bytes): boolean {
  if (name.startsWith('##')) return isFired(findEvent(name.slice(2)));
  const parts = name.slice(1).split('#');
  const group = editor.autocommands.findGroup(parts[0]);
  const [eventName, ...rest] = group ? parts.slice(1) : parts;
  if (eventName === undefined) return true;
  const event = findEvent(eventName);
  const text = rest.join('#');
  const wanted = text === '<buffer>' ? splitPatterns(editor, text)[0] : text;
  const commands = event ? editor.autocommands.commandsFor(event) : [];
  return commands.some(
    (command) => command.group === (group ?? command.group) && (rest.length === 0 || command.pattern.text === wanted),
  );
}
