// `:!`, and lines that go through a shell command or come from one.
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { countLines, type LineRange } from '../../text/position';
import { plural } from '../../files/buffer-names';
import { checkShownTimestamps } from './reload';
import { moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { readInto } from './read';
import { autoWriteAll } from './save';
import { callRedirected, showShell, withTemporaryFile } from '../../files/shell';
import { writeBuffer } from './write';

/** Puts the previous command in place of each `!`, and remembers the result as the previous one. */
export function withPreviousCommand({ shell }: Editor, command: Bytes): Bytes {
  const expanded = command.replace(/\\?!/g, (bang) => {
    if (bang !== '!') return '!';
    if (shell.lastCommand === undefined) throw vimError('E34');
    return shell.lastCommand;
  });
  if (expanded !== '') shell.lastCommand = expanded;
  return expanded;
}

/** As `:!{command}`. */
export function runShellCommand(editor: Editor, command: Bytes): void {
  const { options, messages, buffers } = editor;
  autoWriteAll(editor);
  if (
    options.warn &&
    !editor.autocommands.running &&
    messages.silence === 0 &&
    buffers.all().some((buffer) => buffer.isChanged)
  ) {
    messages.line('[No write since last change]');
  }
  // A terminal would show the command. Only `:redir` and `execute()` get it here.
  messages.withSilence(() => messages.line(`:!${command}\r\n`));
  showShell(editor, command);
  fire(editor, 'ShellCmdPost');
  checkShownTimestamps(editor);
}

/** Gives `work` a file that holds some lines of the current buffer. */
function withLinesInFile(editor: Editor, range: LineRange, work: (path: Bytes) => void): void {
  const { buffer } = editor;
  withTemporaryFile(editor, (name) => {
    if (!writeBuffer(editor, buffer, { name, range, isFilter: true })) return;
    if (buffer !== editor.buffer) throw vimError('E135');
    work(name);
  });
}

/** Puts a command's output below a line. */
function insertOutput(editor: Editor, command: Bytes, after: number, input?: Bytes): LineRange | undefined {
  const { buffer, messages } = editor;
  return withTemporaryFile(editor, (output) => {
    const { code, errorOutput } = callRedirected(editor, command, { input, output });
    if (errorOutput !== '') messages.line(errorOutput.replace(/\n$/, ''));
    if (code > 0 && messages.errorSilence === 0) messages.line(`shell returned ${code}`);
    const added = readInto(editor, output, after, { isFilter: true });
    if (buffer !== editor.buffer) throw vimError('E135');
    return added;
  });
}

/** As `:write !{command}`. */
export function sendLines(editor: Editor, range: LineRange, command: Bytes): void {
  withLinesInFile(editor, range, (path) => showShell(editor, command, editor.host.files.read(path)));
  fire(editor, 'ShellFilterPost');
}

/** As `:read !{command}`. */
export function readCommandOutput(editor: Editor, command: Bytes, after: number): void {
  const added = insertOutput(editor, command, after);
  moveToFirstNonBlank(editor.window, added?.last ?? Math.max(after, 1));
  if (added && countLines(added) > editor.options.report) editor.messages.say(plural(countLines(added), 'more line'));
  fire(editor, 'ShellFilterPost');
}

/** Marks stay on their line numbers, as far as the new lines reach, unless 'cpoptions' has `R`. */
function removeOriginal(editor: Editor, range: LineRange, added: number): void {
  const { buffer, modifiers, options } = editor;
  const count = countLines(range);
  if ((modifiers.keepmarks || !options.cpoptions.includes('R')) && !modifiers.lockmarks) {
    const last = range.first + Math.min(count, added) - 1;
    buffer.marks.relocate((at) => (at.line >= range.first && at.line <= last ? { ...at, line: at.line + count } : at));
  }
  buffer.deleteLines(range);
}

/** As `:{range}!{command}`: the command's output takes the place of the lines. */
export function filterLines(editor: Editor, range: LineRange, command: Bytes): void {
  const { buffer, options, messages } = editor;
  const { changeStart, changeEnd } = buffer.marks;
  editor.window.moveTo({ line: range.first, col: 0 });
  buffer.saveForUndo(range);
  withLinesInFile(editor, range, (input) => {
    const output = insertOutput(editor, command, range.last, input);
    const added = output ? countLines(output) : 0;
    removeOriginal(editor, range, added);
    if (buffer.file.lineWithoutEnd) buffer.file.lineWithoutEnd -= countLines(range);
    buffer.marks.setChanged({ first: range.first, last: range.first + added - 1 });
    moveToFirstNonBlank(editor.window, Math.min(range.first, buffer.lineCount));
    if (countLines(range) > options.report) messages.say(`${countLines(range)} lines filtered`);
  });
  if (editor.modifiers.lockmarks) Object.assign(buffer.marks, { changeStart, changeEnd });
  fire(editor, 'ShellFilterPost');
}
