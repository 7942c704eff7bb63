// "Vimwright Remote": the extension that runs programs for Vimwright on a remote workspace's machine.
import * as vscode from 'vscode';
import type { ProcessRequest } from '../host/processes';
import { createFileSystem } from '../platform/files';
import { currentEnvironment, IS_WINDOWS, removeTree } from '../platform/native-text';
import { ProcessPool } from '../platform/processes';
import type { Bytes } from '../text/bytes';
import { configurationOf } from './extension/languages';
import { COMPANION_COMMAND, type DistantRequest, PROCESS_EVENT_COMMAND } from './protocol/elsewhere';
import type { CompanionCalls } from './protocol/elsewhere';

type Handlers = { [Name in keyof CompanionCalls]: (...args: Parameters<CompanionCalls[Name]>) => unknown };

function complete({ command, directory, changes }: DistantRequest): ProcessRequest {
  if (IS_WINDOWS) throw new Error("Vimwright can't run programs on a remote machine that runs Windows");
  const environment = currentEnvironment();
  for (const [name, value] of changes) {
    if (value === null) environment.delete(name);
    else environment.set(name, value);
  }
  return { command, directory, environment };
}

export function activate({ subscriptions }: vscode.ExtensionContext): void {
  const { commands } = vscode;
  const pool = new ProcessPool((event) => void commands.executeCommand(PROCESS_EVENT_COMMAND, event));
  const made: Bytes[] = [];
  const files = createFileSystem((path) => made.push(path));
  const handlers: Handlers = {
    machine: () => ({ environment: [...currentEnvironment()], temporaryDirectory: files.temporaryDirectory() }),
    run: (request, input) => new Promise((resolve) => pool.run(complete(request), input, resolve)),
    start: (request) => pool.start(complete(request)) ?? null,
    write: (process, text) => pool.write(process, text),
    closeInput: (process) => pool.closeInput(process),
    signal: (process, name) => pool.signal(process, name),
    interrupt: () => pool.interrupt(),
    endAll() {
      pool.endAll();
      made.splice(0).forEach(removeTree);
    },
    languageConfiguration: (languageId) => configurationOf(languageId),
  };
  subscriptions.push(
    commands.registerCommand(COMPANION_COMMAND, (name: keyof Handlers, ...args: unknown[]) =>
      (handlers[name] as (...args: unknown[]) => unknown)(...args),
    ),
    { dispose: handlers.endAll },
  );
}
