// The engine's child processes. They belong to the host thread, whose event loop can end them at any moment.
import type * as ChildProcesses from 'node:child_process';
import type { ProcessEvent, ProcessRequest, ProcessResult } from '../host/processes';
import { type Bytes, toUnicode } from '../text/bytes';
import { attempt, fromBuffer, IS_WINDOWS, succeeds, toBuffer } from './native-text';
import { SocketPool } from './sockets';
import { windowsCommand } from './windows-programs';

type Child = ChildProcesses.ChildProcessWithoutNullStreams;

/** How long output may still come after a process has ended, when one that it started keeps its pipes open. */
const OUTPUT_GRACE = 100;
/** Output beyond this ends the process: it would not fit in a string. */
const MAX_OUTPUT = 256 * 1024 * 1024;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs start no process, and it is slow to load
const childProcesses = () => require('node:child_process') as typeof ChildProcesses;

function spawn({ command, directory, environment, verbatim }: ProcessRequest): Child | undefined {
  const env = Object.fromEntries([...environment].map(([name, value]) => [toUnicode(name), toUnicode(value)]));
  // Without this, cmd.exe would take `git` for a git.bat in the repository.
  if (IS_WINDOWS) env.NoDefaultCurrentDirectoryInExePath = '1';
  const words = command.map(toUnicode);
  const found = IS_WINDOWS ? windowsCommand(words, toUnicode(directory), env) : { command: words };
  if (!found) return undefined;
  const [program, ...args] = found.command;
  // Node doesn't quote even the program of a verbatim command line.
  const quoting = found.verbatim || verbatim ? { windowsVerbatimArguments: true, argv0: `"${program}"` } : {};
  // In a group of its own, so that a signal reaches what a shell has started too.
  const options = { cwd: toUnicode(directory), env, detached: !IS_WINDOWS, windowsHide: true };
  const child = attempt(() => childProcesses().spawn(program, args, { ...options, ...quoting }));
  child?.on('error', () => undefined);
  if (child?.pid === undefined) return undefined;
  child.stdin.on('error', () => undefined);
  return child;
}

function sendSignal(child: Child, signal: string | number): void {
  if (IS_WINDOWS) {
    const killer = childProcesses().spawn(
      `${process.env.SystemRoot}\\System32\\taskkill.exe`,
      ['/pid', String(child.pid), '/t', '/f'],
      { windowsHide: true },
    );
    killer.on('error', () => child.kill());
  } else if (!succeeds(() => process.kill(-child.pid!, signal))) attempt(() => process.kill(child.pid!, signal));
}

function whenEnded(child: Child, done: (code: number, signal: string | null) => void): void {
  let grace: NodeJS.Timeout | undefined;
  const abandonPipes = () => setImmediate(() => [child.stdout, child.stderr].forEach((stream) => stream.destroy()));
  child.on('exit', () => (grace = setTimeout(abandonPipes, OUTPUT_GRACE)));
  child.on('close', (code, signal) => {
    clearTimeout(grace);
    done(code ?? -1, signal);
  });
}

export class ProcessPool {
  private foreground: Child | undefined;
  private readonly background = new Map<number, Child>();

  readonly sockets: SocketPool;

  constructor(private readonly report: (event: ProcessEvent) => void) {
    this.sockets = new SocketPool(report);
  }

  run(request: ProcessRequest, input: Bytes, done: (result: ProcessResult) => void): void {
    const child = (this.foreground = spawn(request));
    if (!child) return done({ output: '', errorOutput: '', code: -1 });
    let size = 0;
    const [output, errorOutput]: Buffer[][] = [[], []];
    for (const stream of [child.stdout, child.stderr]) {
      const chunks = stream === child.stdout || request.mergesOutput ? output : errorOutput;
      stream.on('data', (chunk: Buffer) =>
        (size += chunk.length) > MAX_OUTPUT ? this.interrupt() : chunks.push(chunk),
      );
    }
    child.stdin.end(toBuffer(input));
    whenEnded(child, (code) => {
      this.foreground = undefined;
      done({ output: fromBuffer(Buffer.concat(output)), errorOutput: fromBuffer(Buffer.concat(errorOutput)), code });
    });
  }

  start(request: ProcessRequest): number | undefined {
    const child = spawn(request);
    if (!child) return undefined;
    const id = child.pid!;
    this.background.set(id, child);
    child.stdout.on('data', (data) =>
      this.report({ kind: 'output', process: id, stream: 'out', text: fromBuffer(data) }),
    );
    child.stderr.on('data', (data) =>
      this.report({ kind: 'output', process: id, stream: 'err', text: fromBuffer(data) }),
    );
    whenEnded(child, (code, signal) => {
      this.background.delete(id);
      this.report({ kind: 'exit', process: id, code, signal: signal?.slice('SIG'.length).toLowerCase() });
    });
    return id;
  }

  write(id: number, text: Bytes): void {
    this.background.get(id)?.stdin.write(toBuffer(text));
    this.sockets.write(id, text);
  }

  closeInput(id: number): void {
    this.background.get(id)?.stdin.end();
    this.sockets.close(id);
  }

  /** `name` is a number, or a name such as "term". */
  signal(id: number, name: Bytes): void {
    const child = this.background.get(id);
    if (child) sendSignal(child, /^\d+$/.test(name) ? Number(name) : `SIG${name.toUpperCase()}`);
  }

  /** Ends the process that the engine is waiting for. */
  interrupt(): void {
    if (this.foreground) sendSignal(this.foreground, 'SIGKILL');
    this.sockets.interrupt();
  }

  endAll(): void {
    this.interrupt();
    for (const child of this.background.values()) sendSignal(child, 'SIGTERM');
    this.sockets.endAll();
  }
}
