// The user's Python, as a process that sends and takes messages. Each is one line of JSON.
import type { RunningJob } from '../editor/background/jobs';
import type { Editor } from '../editor/editor';
import { expandEnvironment } from '../files/environment';
import { isAbsolute, isWindows, joinPath, tailOf } from '../files/paths';
import { findProgram, programFolders } from '../files/programs';
import type { ProcessEvent } from '../host/processes';
import type { Bytes } from '../text/bytes';
import { type VimError, vimError } from '../text/errors';

/** Whatever starts Python may print things first. */
const MESSAGE_START = '\x1e';
const ERROR_OUTPUT_KEPT = 2000;

/** It is never looked for in the current directory, which may be a stranger's. */
export function findPython(editor: Editor): Bytes | undefined {
  // Its half of the bridge is on the user's machine, where no program runs for a workspace that is elsewhere.
  if (editor.host.away) return undefined;
  const chosen = expandEnvironment(editor, editor.shell.python);
  if (tailOf(editor, chosen) !== chosen && !isAbsolute(editor, chosen)) return undefined;
  const folders = programFolders(editor).filter((folder) => isAbsolute(editor, folder));
  const names = chosen ? [chosen] : isWindows(editor) ? ['py', 'python', 'python3'] : ['python3'];
  for (const name of names) {
    const found = findProgram(editor, name, folders);
    if (found) return found;
  }
  return undefined;
}

export class PythonProcess implements RunningJob {
  /** Why it is no longer running. */
  ending: VimError | undefined;
  readonly inbox: Bytes[] = [];
  private readonly id: number;
  private unfinished: Bytes = '';
  private errorOutput: Bytes = '';

  constructor(protected readonly editor: Editor) {
    const { host, environment, jobs, shell } = editor;
    const program = findPython(editor);
    // It starts in a folder of ours, since a launcher such as pyenv obeys files in the current one.
    const id =
      program &&
      host.processes.start({
        command: [program, joinPath(editor, host.python, 'main.py')],
        directory: host.python,
        environment,
      });
    if (!id) throw vimError('E263', program ?? (shell.python || 'python3'));
    this.id = id;
    jobs.byProcess.set(id, this);
  }

  receive(event: ProcessEvent): void {
    if (event.kind === 'exit') {
      const cause = event.signal ? `signal ${event.signal}` : `exit code ${event.code}`;
      const lastWords = this.errorOutput.split(/[\r\n]+/).findLast((line) => line !== '');
      this.ending ??= vimError('E263b', lastWords ? `${cause}: ${lastWords}` : cause);
    } else if (event.stream === 'err') this.errorOutput = (this.errorOutput + event.text).slice(-ERROR_OUTPUT_KEPT);
    else {
      const lines = event.text.split('\n');
      lines[0] = this.unfinished + lines[0];
      this.unfinished = lines.pop()!;
      for (const line of lines)
        if (line.includes(MESSAGE_START)) this.inbox.push(line.slice(line.lastIndexOf(MESSAGE_START) + 1));
    }
  }

  /** It has no callbacks. */
  deliver(): void {}

  abandon(): void {
    this.editor.host.processes.closeInput(this.id);
  }

  protected write(message: object): void {
    this.editor.host.processes.write(this.id, `${JSON.stringify(message)}\n`);
  }

  protected interrupt(): void {
    this.editor.host.processes.signal(this.id, 'int');
  }

  /** Ends it if it is still running. The next script that needs Python starts another. */
  protected discard(cause: Bytes): VimError {
    const { host, jobs } = this.editor;
    if (!this.ending) host.processes.signal(this.id, 'kill');
    if (jobs.byProcess.get(this.id) === this) jobs.byProcess.delete(this.id);
    return (this.ending ??= vimError('E263b', cause));
  }
}
