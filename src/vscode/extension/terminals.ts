// Runs the engine's jobs in VS Code's terminals, on whichever machine those are.
//
// VS Code tells an extension what a terminal prints only after the mark of its shell integration for the start of a command,
// and drops the last of it at the mark for the end, or when the process ends. So a shell stands around the job. It prints the
// first mark, tells the exit code in the stream itself, and then waits to be closed.
import * as vscode from 'vscode';
import type { ProcessEvent } from '../../host/processes';
import { toBytes } from '../../text/bytes';
import type { TerminalRequest } from '../protocol/terminals';
import type { EngineLink } from './engine-link';
import type { Tabs } from './tabs';
import { uriOf } from './uris';

const { window } = vscode;

/** The job may be a shell whose own marks have ended the stream, so the code is told once more in a new one. */
const AROUND_JOB = String.raw`trap : INT QUIT
mark() { printf '\033]633;%s\007' "$@"; }
mark A B C
(exec "$@")
ended="P;VimwrightExit=$?"
mark "$ended"
sleep 1
mark A B C "$ended"
sleep 1
exec cat >/dev/null`;

const EXIT_MARK = /\x1b\]633;P;VimwrightExit=(\d+)\x07/;
const LONGEST_MARK = 32;

type Ending = Pick<Extract<ProcessEvent, { kind: 'exit' }>, 'code' | 'signal'>;

class TerminalJob {
  readonly terminal: vscode.Terminal;
  /** Undefined if it has closed before it had one. */
  readonly process: Promise<number | undefined>;
  private hasEnded = false;
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    { name, command, directory, changes, isPosix }: TerminalRequest,
    private readonly link: EngineLink,
  ) {
    const [shellPath, ...shellArgs] = isPosix ? ['/bin/sh', '-c', AROUND_JOB, 'vimwright', ...command] : command;
    const terminal = (this.terminal = window.createTerminal({
      ...{ name, shellPath, shellArgs, cwd: uriOf(directory), env: changes },
      location: { viewColumn: vscode.ViewColumn.Active, preserveFocus: true },
      hideFromUser: true,
      isTransient: true,
    }));
    let giveUp!: (none: undefined) => void;
    this.process = Promise.race([terminal.processId, new Promise<undefined>((end) => (giveUp = end))]);
    this.subscriptions = [
      window.onDidStartTerminalShellExecution(
        (event) => event.terminal === terminal && this.forward(event.execution.read()),
      ),
      window.onDidCloseTerminal((closed) => {
        if (closed !== terminal) return;
        giveUp(undefined);
        this.end({ code: terminal.exitStatus?.code ?? -1, signal: 'hup' });
      }),
    ];
  }

  write(text: string): void {
    if (!this.hasEnded) this.terminal.sendText(text, false);
  }

  end(ending: Ending): void {
    void this.process.then((process) =>
      this.report(process === undefined ? undefined : { kind: 'exit', process, ...ending }),
    );
  }

  dispose(): void {
    this.hasEnded = true;
    for (const each of [...this.subscriptions, this.terminal]) each.dispose();
  }

  private report(event: ProcessEvent | undefined): void {
    if (!event || this.hasEnded) return;
    this.hasEnded = event.kind === 'exit';
    this.link.emit('process', event);
  }

  private async forward(stream: AsyncIterable<string>): Promise<void> {
    const process = await this.process;
    if (process === undefined) return;
    let tail = '';
    for await (const text of stream) {
      const exit = EXIT_MARK.exec(tail + text);
      const output = exit ? text.slice(0, Math.max(exit.index - tail.length, 0)) : text;
      if (output !== '') this.report({ kind: 'output', process, stream: 'out', text: toBytes(output) });
      if (exit) return this.report({ kind: 'exit', process, code: Number(exit[1]) });
      tail = (tail + text).slice(-LONGEST_MARK);
    }
  }
}

export class Terminals {
  private readonly jobs = new Map<number, TerminalJob>();

  constructor(link: EngineLink, tabs: Tabs) {
    link.serve({
      startTerminal: async (request) => {
        const job = new TerminalJob(request, link);
        let process: number | undefined;
        try {
          process = await link.unlessInterrupted(job.process);
        } finally {
          if (process === undefined) job.dispose();
        }
        if (process === undefined) return undefined;
        this.jobs.set(process, job);
        return { process, tab: tabs.describeTerminal(job.terminal, request.name) };
      },
      writeToTerminal: (process, text) => this.jobs.get(process)?.write(text),
      stopTerminal: (process, signal) => this.jobs.get(process)?.end({ code: -1, signal }),
      closeTerminal: (process) => {
        this.jobs.get(process)?.dispose();
        this.jobs.delete(process);
      },
    });
  }

  /** For when the engine has ended. */
  closeAll(): void {
    for (const job of this.jobs.values()) job.dispose();
    this.jobs.clear();
  }
}
