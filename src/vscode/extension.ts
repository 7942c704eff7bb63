import * as vscode from 'vscode';
import { registerCommands } from './extension/commands';
import { EngineThread } from './extension/engine-thread';
import { offerRemedyOnce } from './extension/held-keys';
import { isBesideRival, standAside } from './extension/rivals';
import { Supervisor } from './extension/supervisor';

// VS Code loads this module some tenths of a second before it calls `activate`, which is time enough to load the engine.
const thread = new EngineThread();
let supervisor: Supervisor | undefined;

export function activate(context: vscode.ExtensionContext): void {
  if (isBesideRival(context.extension)) {
    thread.worker.terminate();
    return standAside(context.extension);
  }
  supervisor = new Supervisor(context, thread);
  context.subscriptions.push(...registerCommands(supervisor, context.extension));
  supervisor.setEnabled(!vscode.workspace.getConfiguration('vim').get('disableExtension'));
  if (supervisor.isEnabled) void offerRemedyOnce(context);
}

export const deactivate = (): Promise<void> | undefined => supervisor?.end();
