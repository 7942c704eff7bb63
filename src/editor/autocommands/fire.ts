import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { type DataRecord, toDict } from '../../values/data';
import type { Dict } from '../../values/value';
import type { TextBuffer } from '../buffers/buffer';
import type { Editor } from '../editor';
import type { Autocommand, Group, RunningEvent } from './autocommands';
import { type EventName, isLocalEvent, listsEvent, shownName } from './events';

const DEEPEST_NESTING = 10;
/** What their commands do to the text doesn't count as a change. */
/** With several cursors, the other events fire only for the first. */
const AT_EACH_CURSOR = new Set<EventName>(['InsertCharPre', 'TextYankPost', 'FuncUndefined', 'User']);
const KEEPS_MODIFIED = new Set<EventName>(['BufReadPost', 'BufWritePost', 'FileAppendPost', 'VimLeavePre', 'VimLeave']);

export interface FireOptions {
  /** `<abuf>`, and whose name and `<buffer>` commands are used. The default is the current one. It isn't entered. */
  readonly buffer?: TextBuffer;
  /** `<afile>`, when it is not the buffer's name. Patterns match its full path. */
  readonly file?: Bytes;
  /** What patterns match and `<amatch>` gives, when that is no file: a file type, an option, a window's id. */
  readonly match?: Bytes;
  /** The entries of `v:event`, which are read-only. A Dict is used as it is. */
  readonly event?: DataRecord;
  readonly eventDict?: Dict;
  /** Fires inside another event even without `++nested`, as a changed 'filetype' and `:doautocmd` do. */
  readonly force?: boolean;
  readonly group?: Group;
}

/** Whether commands for the event exist and nothing keeps them from running. */
function mayFire(editor: Editor, event: EventName, { buffer = editor.buffer, force }: FireOptions = {}): boolean {
  const { autocommands, options } = editor;
  if (!autocommands.has(event) || autocommands.blocked > 0) return false;
  if (editor.cursors.isFollowing && !AT_EACH_CURSOR.has(event)) return false;
  if (autocommands.running && !autocommands.running.allowsNesting && !force) return false;
  if (options.eventignore !== '' && listsEvent(options.eventignore, event)) return false;
  const isCurrent = buffer === editor.buffer;
  if ((isCurrent && editor.window.options.eventignorewin === '') || !isLocalEvent(event)) return true;
  const windows = isCurrent ? [editor.window] : editor.layout.allWindows().filter((window) => window.buffer === buffer);
  return windows.length === 0 || windows.some((window) => !listsEvent(window.options.eventignorewin, event));
}

function absolute(directory: Bytes, name: Bytes): Bytes {
  if (name === '' || /^(\/|[A-Za-z]:[\\/]|[A-Za-z][-+.A-Za-z0-9]*:\/\/)/.test(name)) return name;
  return `${directory.replace(/\/$/, '')}/${name.replace(/^(\.\/)+/, '')}`;
}

function describe(
  editor: Editor,
  event: EventName,
  { buffer = editor.buffer, file, match }: FireOptions,
): RunningEvent {
  const path = file === undefined ? buffer.path : absolute(editor.directory, file);
  const shownFile = file ?? (event === 'FileType' || event === 'Syntax' ? buffer.name : (match ?? buffer.name));
  return { event, file: shownFile, match: match ?? path, buffer: buffer.number, allowsNesting: false };
}

function matching(editor: Editor, { event, match, file, buffer }: RunningEvent, wanted?: Group): Autocommand[] {
  const tail = match.slice(match.lastIndexOf('/') + 1);
  return editor.autocommands.commandsFor(event).filter(({ group, pattern }) => {
    if (wanted && group !== wanted) return false;
    if (pattern.buffer !== undefined) return pattern.buffer === buffer;
    return pattern.hasSlash ? pattern.matches(match) || pattern.matches(file) : pattern.matches(tail);
  });
}

/** Whether firing the event would run a command, were nothing to block it. */
export const hasCommandsFor = (editor: Editor, event: EventName, options: FireOptions = {}): boolean =>
  editor.autocommands.has(event) && matching(editor, describe(editor, event, options), options.group).length > 0;

/** Once the commands of a pattern are under way, removing them no longer stops them. */
const isStillDue = ({ isRemoved, once, group, pattern }: Autocommand, last: Autocommand | undefined): boolean =>
  !isRemoved || (!once && group === last?.group && pattern.text === last.pattern.text);

function runCommands(editor: Editor, running: RunningEvent, commands: Autocommand[]): void {
  let index = 0;
  let last: Autocommand | undefined;
  const next = (): Autocommand | undefined => {
    while (index < commands.length && !isStillDue(commands[index], last)) index++;
    const command = (last = commands[index++]);
    if (command?.once) editor.autocommands.remove(running.event, (other) => other === command);
    if (command) running.allowsNesting = command.nested;
    return command;
  };
  const nextLine = () => next()?.command;
  for (let command = next(); command; command = next()) {
    const label = `${shownName(running.event)} Autocommands for "${command.pattern.text}"`;
    if (command.action) editor.messages.attempt(command.action);
    else editor.commands.run(command.command, command.origin, { label, nextLine });
  }
}

function eventValue({ event, eventDict }: FireOptions): Dict | undefined {
  if (!event) return eventDict;
  const dict = toDict(event);
  dict.lock = 'fixed';
  return dict;
}

/** Runs the commands for an event, and returns whether there were any. They can do anything, to any buffer or window. */
export function fire(editor: Editor, event: EventName, options?: FireOptions): boolean {
  const { autocommands } = editor;
  if (event === 'FileType' && autocommands.depth > 0) autocommands.typedBuffers.add(editor.buffer.number);
  return autocommands.has(event) && mayFire(editor, event, options) && runEvent(editor, event, options);
}

function runEvent(editor: Editor, event: EventName, options: FireOptions = {}): boolean {
  const { autocommands, typeahead, variables, buffer } = editor;
  if (autocommands.depth >= DEEPEST_NESTING) {
    editor.messages.report(vimError('E218'));
    return false;
  }
  const running = describe(editor, event, options);
  const commands = matching(editor, running, options.group);
  if (commands.length === 0) return false;

  const outer = autocommands.running;
  const { lastWasTyped } = typeahead;
  const { modified } = buffer.options;
  const dict = eventValue(options);
  const run = () => editor.repeat.preserve(() => runCommands(editor, running, commands));
  autocommands.running = running;
  autocommands.depth++;
  if (event === 'FileType') autocommands.typedBuffers.add(buffer.number);
  editor.search.save();
  try {
    if (dict) variables.with({ event: dict }, run);
    else run();
  } finally {
    editor.search.restore();
    autocommands.running = outer;
    if (--autocommands.depth === 0 && autocommands.typedBuffers.size > 0) autocommands.typedBuffers.clear();
    typeahead.lastWasTyped = lastWasTyped;
    if (KEEPS_MODIFIED.has(event) && editor.buffer === buffer) buffer.options.modified = modified;
  }
  return true;
}
