// Reaches the companion extension on a remote workspace's machine. Commands are the only way across.
import * as vscode from 'vscode';
import type { ProcessEvent } from '../../../host/processes';
import { COMPANION_COMMAND, type CompanionCalls, PROCESS_EVENT_COMMAND } from '../../protocol/elsewhere';
import type { EngineLink } from '../engine-link';
import { within } from '../waiting';

/** VS Code waits half a minute for a command that may yet be registered. */
const PATIENCE_MS = 3000;

const ask = <Name extends keyof CompanionCalls>(name: Name, ...args: Parameters<CompanionCalls[Name]>) =>
  vscode.commands.executeCommand<ReturnType<CompanionCalls[Name]>>(COMPANION_COMMAND, name, ...args);

const ifAnswered = <Result>(work: Thenable<Result>): Promise<Result | undefined> =>
  within(PATIENCE_MS, work).catch(() => undefined);

export class Companion {
  readonly subscriptions: vscode.Disposable[];
  private hasAnswered = false;

  constructor(link: EngineLink) {
    link.serve({
      machine: async () => {
        const machine = await ifAnswered(ask('machine'));
        this.hasAnswered = machine !== undefined;
        return machine;
      },
      runProcess: (request, input) =>
        link.unlessInterrupted(ask('run', request, input)).catch((error) => {
          void ifAnswered(ask('interrupt'));
          throw error;
        }),
      startProcess: (request) => ask('start', request),
      writeToProcess: (process, text) => ask('write', process, text),
      closeProcessInput: (process) => ask('closeInput', process),
      signalProcess: (process, name) => ask('signal', process, name),
    });
    this.subscriptions = [
      vscode.commands.registerCommand(PROCESS_EVENT_COMMAND, (event: ProcessEvent) => link.emit('process', event)),
    ];
  }

  /** The extensions on that machine are not listed on this one. */
  async languageConfiguration(languageId: string): Promise<object | undefined> {
    return this.hasAnswered ? ifAnswered(ask('languageConfiguration', languageId)) : undefined;
  }

  /** For when the engine has ended. */
  endProcesses(): void {
    if (this.hasAnswered) void ifAnswered(ask('endAll'));
  }
}
