import * as vscode from 'vscode';
import { registerCommands } from './extension/commands';
import { Supervisor } from './extension/supervisor';

export function activate(context: vscode.ExtensionContext): void {
  const supervisor = new Supervisor(context);
  context.subscriptions.push(...registerCommands(supervisor, context.extension));
  supervisor.setEnabled(!vscode.workspace.getConfiguration('vim').get('disableExtension'));
}
