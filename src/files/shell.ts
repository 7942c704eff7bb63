// Running commands through 'shell'.
import type { Editor } from '../editor/editor';
import type { ProcessRequest, ProcessResult } from '../host/processes';
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { checkInterrupt } from '../text/interrupt';
import { shellKind } from './escape';
import { isInRuntime } from './runtime-folder';
import { isWindows, joinPath } from './paths';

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
  const shell = [...splitWords(editor, options.shell), ...splitWords(editor, options.shellcmdflag)];
  const verbatim = shellKind(editor) === 'cmd';
  const text = isWindows(editor) && !verbatim ? command : withOuterQuotes(editor, command);
  return { command: [...shell, text], directory, environment, verbatim };
}

/** Runs a command as it is, and sets `v:shell_error`. */
export function callShell(editor: Editor, command: Bytes, input: Bytes = '', prefix = ''): ProcessResult {
  const { host, messages, options } = editor;
  const request = shellRequest(editor, prefix + command);
  if (options.verbose > 3) messages.say(`Calling shell to execute: "${command}"`);
  const result = host.processes.run(request, input);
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

/** As `system()`: the output that 'shellredir' catches, and the exit code, which is also in `v:shell_error`. */
export function runShell(editor: Editor, command: Bytes, input?: Bytes): { output: Bytes; code: number } {
  const { files } = editor.host;
  return withTemporaryFile(editor, (inputFile) =>
    withTemporaryFile(editor, (outputFile) => {
      if (input !== undefined && files.write(inputFile, input)) throw vimError('E677');
      const paths = { input: input === undefined ? undefined : inputFile, output: outputFile };
      const result = callShell(editor, redirected(editor, command, paths));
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
  const { output, errorOutput, code } = callShell(editor, quoted, input, merges ? 'exec 2>&1; ' : '');
  const text = (output + errorOutput).replace(/\r?\n$/, '');
  if (text !== '') showOutput(editor, text.split(/\r?\n/));
  if (code > 0 && messages.errorSilence === 0) messages.line(`shell returned ${code}`);
}

/** A program's output goes to the user, but not to `:redir`. */
function showOutput({ messages }: Editor, lines: Bytes[]): void {
  if (messages.silence === 0) for (const text of lines) messages.shown.push([{ text }]);
}
