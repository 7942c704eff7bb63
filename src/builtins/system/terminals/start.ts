// Opening a terminal buffer and its window.
import { fire } from '../../../editor/autocommands/fire';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import type { Editor } from '../../../editor/editor';
import { bufferForFile } from '../../../files/find-buffer';
import { isWindows } from '../../../files/paths';
import { checkMayStartPrograms, temporaryName } from '../../../files/shell';
import type { Bytes } from '../../../text/bytes';
import { unsupported, VimError, vimError } from '../../../text/errors';
import { Dict } from '../../../values/value';
import { addBuffer, assignName, isReusable } from '../../../workspace/buffers/create';
import { releaseBuffer, staysLoaded } from '../../../workspace/buffers/unload';
import { initializeOptions } from '../../../workspace/storage/load';
import { checkMayLeave, checkMaySwitch, mayAbandon } from '../../../workspace/switching/abandon';
import { replaceBuffer, switchBuffer } from '../../../workspace/switching/switch';
import { checkMaySplit, checkRoom, placementFor, splitWindow } from '../../../workspace/windows/split';
import { fixedInput } from '../jobs/redirection';
import type { TerminalOptions } from './options';
import { TerminalJob } from './terminal';

function createBuffer(editor: Editor, wanted: Bytes): TextBuffer {
  let name = wanted;
  for (let count = 1; bufferForFile(editor, name); count++) name = `${wanted} (${count})`;
  const buffer = addBuffer(editor, '', { listed: true });
  if (!buffer.exists) throw vimError('E86', buffer.number);
  assignName(editor, buffer, name);
  initializeOptions(editor, buffer);
  Object.assign(buffer.options, { buftype: 'terminal', modifiable: false, buflisted: true });
  buffer.isLoaded = true;
  return buffer;
}

function startOnPipes(editor: Editor, buffer: TextBuffer, command: Bytes[], options: TerminalOptions): TerminalJob {
  const env = new Dict();
  for (const [name, value] of [['TERM', 'dumb'] as const, ...(options.env?.entries ?? [])])
    env.entries.set(name, value);
  return new TerminalJob(editor, buffer, command, { err_io: 'out', ...options, env }, editor.host.processes);
}

/** A terminal would echo the lines, and cut the long ones. */
function readingFrom(editor: Editor, input: Bytes, command: Bytes[]): Bytes[] {
  if (isWindows(editor)) throw unsupported("lines as the input of a terminal's job on Windows");
  const path = temporaryName(editor);
  if (editor.host.files.write(path, input)) throw vimError('E677');
  return ['/bin/sh', '-c', 'exec <"$0"; rm -f "$0"; exec "$@"', path, ...command];
}

function startJob(editor: Editor, buffer: TextBuffer, command: Bytes[], options: TerminalOptions): TerminalJob {
  if (!editor.workbench) return startOnPipes(editor, buffer, command, options);
  const { terminals } = editor.workbench;
  if (!terminals) throw new VimError("E5001: This window has no terminal: programs can't run in its workspace");
  // VS Code would ask for trust, but it can start the process even when the answer is no.
  if (!editor.shell.isWorkspaceTrusted) throw new VimError('E5001: A terminal needs a trusted workspace');
  if ([options.out_io, options.err_io].some((destination) => destination && destination !== 'pipe'))
    throw unsupported('"out_io" and "err_io" for a job in a terminal');
  const input = fixedInput(editor, options);
  const whole = input === undefined ? command : readingFrom(editor, input, command);
  return new TerminalJob(editor, buffer, whole, { ...options, in_io: 'pipe' }, terminals.runnerFor(buffer));
}

/** Nothing is started unless there is a window for it. */
export function startTerminal(editor: Editor, command: Bytes[], options: TerminalOptions): TextBuffer | undefined {
  const { hidden, curwin } = options;
  const vertical = options.vertical || editor.modifiers.vertical;
  const splitting = { vertical, size: vertical ? options.term_cols : options.term_rows };
  checkMayStartPrograms(editor);
  if (command[0] === 'NONE') throw unsupported('a terminal with no job');
  if (curwin || !hidden) checkMayLeave(editor);
  if (curwin) {
    checkMaySwitch(editor.window);
    if (!staysLoaded(editor, editor.buffer) && !mayAbandon(editor, editor.buffer)) return undefined;
  } else if (!hidden) {
    checkMaySplit(editor, editor.window);
    if (editor.modifiers.tab === undefined) checkRoom(editor, placementFor(editor, editor.window, splitting));
  }
  const buffer = createBuffer(editor, options.term_name || `!${command.join(' ')}`);
  try {
    buffer.terminal = startJob(editor, buffer, command, options);
  } catch (error) {
    releaseBuffer(editor, buffer, undefined, 'wipe');
    throw error;
  }
  if (curwin && isReusable(editor.buffer)) replaceBuffer(editor, buffer, 'wipe');
  else if (curwin) switchBuffer(editor, buffer);
  else if (!hidden && splitWindow(editor, splitting) === editor.window) replaceBuffer(editor, buffer, 'hide');
  if (buffer.exists) fire(editor, 'TerminalOpen', { buffer });
  if (buffer.windows.length > 0) fire(editor, 'TerminalWinOpen', { buffer });
  return buffer;
}
