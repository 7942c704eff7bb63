// Running commands through 'shell'.
import type { Editor } from '../editor/editor';
import type { ProcessRequest, ProcessResult } from '../host/processes';
import { wasSet } from '../options/values';
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { checkInterrupt } from '../text/interrupt';
import { shellKind } from './escape';
import { isInRuntime } from './runtime-folder';
import { absolutePath, isAbsolute, isWindows, joinPath } from './paths';

/** A new name in the private temporary directory, as `tempname()` gives. */
export function temporaryName(editor: Editor): Bytes {
  return joinPath(editor, editor.host.files.temporaryDirectory(), editor.shell.newTemporaryName());
}

/** Gives `work` a name for a file, which is removed afterwards. */
export function withTemporaryFile<Result>(editor: Editor, work: (path: Bytes) => Result): Result {
  const path = temporaryName(editor);
  try {
    return work(path);
  } finally {
    editor.host.files.remove(path);
  }
}

/** Splits at blanks, except in double quotes and, but for Windows, after a backslash. */
function splitWords(editor: Editor, text: Bytes): Bytes[] {
  if (isWindows(editor)) return (text.match(/(?:"[^"]*"?|[^ \t"])+/g) ?? []).map((word) => word.replaceAll('"', ''));
  return (text.match(/(?:\\.|"[^"]*"?|[^ \t"])+/g) ?? []).map((word) => word.replace(/\\([ \t])|"/g, '$1'));
}

function withOuterQuotes({ options: { shellxquote, shellxescape } }: Editor, command: Bytes): Bytes {
  if (shellxquote === '"(') return `"(${command})"`;
  if (shellxquote !== '(') return shellxquote + command + shellxquote;
  return `(${[...command].map((char) => (shellxescape.includes(char) ? `^${char}` : char)).join('')})`;
}

const WINDOWS_FLAGS = { cmd: '/c', powershell: '-Command', sh: '-c', csh: '-c', fish: '-c' };

/**
 * 'shellxquote' is for a command that passes through two shells, and here there is one. With /s, cmd.exe drops the
 * outermost quotes and takes the rest as it is. The flag follows 'shell' until it is set.
 */
function windowsShell(editor: Editor, command: Bytes): Pick<ProcessRequest, 'command' | 'verbatim'> {
  const { options, host } = editor;
  const kind = shellKind(editor);
  const isOnePath = isAbsolute(editor, options.shell) && host.files.status(options.shell) !== undefined;
  const shell = isOnePath ? [options.shell] : splitWords(editor, options.shell);
  const flags = splitWords(editor, wasSet(options, 'shellcmdflag') ? options.shellcmdflag : WINDOWS_FLAGS[kind]);
  if (kind !== 'cmd') return { command: [...shell, ...flags, command] };
  return { command: [...shell, ...new Set(['/s', ...flags]), `"${command}"`], verbatim: true };
}

/** Vim's scripts for some file types ask a compiler or an interpreter about the project, which can run its code. */
export const mayStartPrograms = (editor: Editor): boolean =>
  editor.shell.isWorkspaceTrusted || !isInRuntime(editor, editor.script.scriptPath(editor.script.origin().script));

export function checkMayStartPrograms(editor: Editor): void {
  if (!mayStartPrograms(editor)) throw vimError('E145b');
}

/** The process that runs a command in the shell. */
export function shellRequest(editor: Editor, command: Bytes): ProcessRequest {
  const { options, directory, environment, locks } = editor;
  if (locks.sandbox.isHeld) throw vimError('E48');
  checkMayStartPrograms(editor);
  if (options.shell === '') throw vimError('E91');
  if (isWindows(editor)) return { ...windowsShell(editor, command), directory, environment };
  const shell = [...splitWords(editor, options.shell), ...splitWords(editor, options.shellcmdflag)];
  return { command: [...shell, withOuterQuotes(editor, command)], directory, environment };
}

/** Runs a command as it is, and sets `v:shell_error`. */
export function callShell(
  editor: Editor,
  command: Bytes,
  input: Bytes = '',
  { prefix = '', mergesOutput = false } = {},
): ProcessResult {
  const { host, messages, options } = editor;
  const request = shellRequest(editor, prefix + command);
  if (options.verbose > 3) messages.say(`Calling shell to execute: "${command}"`);
  const result = host.processes.run({ ...request, mergesOutput }, input);
  editor.variables.set('shell_error', result.code);
  checkInterrupt(host.interrupt);
  if (result.code === -1 && result.output === '') messages.say(`Cannot execute shell ${options.shell}`, 'ErrorMsg');
  return result;
}

/** A command with its input from one file and its output to another, by 'shellredir' or by `redirection`. */
export function redirected(
  editor: Editor,
  command: Bytes,
  { input, output, redirection = editor.options.shellredir }: { input?: Bytes; output?: Bytes; redirection?: Bytes },
): Bytes {
  const kind = shellKind(editor);
  const quote = (path: Bytes) => (/[^\w/\\.:~-]/.test(path) ? `"${path}"` : path);
  let text = kind === 'fish' ? `begin; ${command}; end` : kind === 'powershell' ? `& { ${command} }` : `(${command})`;
  if (input) text = kind === 'powershell' ? `Get-Content ${quote(input)} | & ${command}` : `${text} < ${quote(input)}`;
  if (!output) return text;
  return redirection.includes('%s')
    ? `${text} ${redirection.replace('%s', () => quote(output)).replaceAll('%%', '%')}`
    : `${text} ${redirection} ${quote(output)}`;
}

/** Windows' shells each redirect in a way of their own, and cmd.exe can't group a command that has a parenthesis. */
export const usesPipes = (editor: Editor, option: 'shellredir' | 'shellpipe'): boolean =>
  isWindows(editor) && !wasSet(editor.options, option);

/** Runs a command with its input from one file, and gives the other what it prints. */
export function callThroughPipes(
  editor: Editor,
  command: Bytes,
  paths: { input?: Bytes; output: Bytes },
): ProcessResult {
  const { files } = editor.host;
  const result = callShell(editor, command, paths.input && files.read(paths.input), { mergesOutput: true });
  files.write(absolutePath(editor, paths.output), result.output);
  return result;
}

/** As `callThroughPipes`, or by 'shellredir'. */
export const callRedirected = (
  editor: Editor,
  command: Bytes,
  paths: { input?: Bytes; output: Bytes },
): ProcessResult =>
  usesPipes(editor, 'shellredir')
    ? callThroughPipes(editor, command, paths)
    : callShell(editor, redirected(editor, command, paths));

/** As `system()`: the output that 'shellredir' catches, and the exit code, which is also in `v:shell_error`. */
export function runShell(editor: Editor, command: Bytes, input?: Bytes): { output: Bytes; code: number } {
  const { files } = editor.host;
  return withTemporaryFile(editor, (inputFile) =>
    withTemporaryFile(editor, (outputFile) => {
      if (input !== undefined && files.write(inputFile, input)) throw vimError('E677');
      const paths = { input: input === undefined ? undefined : inputFile, output: outputFile };
      const result = callRedirected(editor, command, paths);
      const output = files.read(outputFile);
      if (output === undefined && result.errorOutput === '') throw vimError('E282', outputFile);
      return { output: output ?? result.errorOutput, code: result.code };
    }),
  );
}

/** As `:!`: runs a command and shows what it prints. */
export function showShell(editor: Editor, command: Bytes, input?: Bytes): void {
  const { messages, options } = editor;
  const quoted = options.shellquote + command + options.shellquote;
  // One stream keeps the order of output and errors.
  const merges = shellKind(editor) === 'sh' && /sh$/.test(options.shell) && options.shellxquote === '';
  const { output, errorOutput, code } = callShell(editor, quoted, input, {
    prefix: merges ? 'exec 2>&1; ' : '',
    mergesOutput: isWindows(editor),
  });
  const text = (output + errorOutput).replace(/\r?\n$/, '');
  if (text !== '') showOutput(editor, text.split(/\r?\n/));
  if (code > 0 && messages.errorSilence === 0) messages.line(`shell returned ${code}`);
}

/** A program's output goes to the user, but not to `:redir`. */
function showOutput({ messages }: Editor, lines: Bytes[]): void {
  if (messages.silence === 0) for (const text of lines) messages.shown.push([{ text }]);
}
