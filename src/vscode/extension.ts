import * as vscode from 'vscode';
import { Supervisor } from './extension/supervisor';

export function activate(context: vscode.ExtensionContext): void {
  const supervisor = new Supervisor(context);
  supervisor.setEnabled(!vscode.workspace.getConfiguration('vim').get('disableExtension'));
  context.subscriptions.push(
    vscode.commands.registerCommand('toggleVim', () => supervisor.setEnabled(!supervisor.isEnabled)),
  );
}
