// The engine waits for keys on shared memory, which a browser gives only to a page that is cross-origin isolated.
import * as vscode from 'vscode';
import { isBesideRival } from '../rivals';

const NOTICE =
  "Vimwright is off, and the keys are VS Code's: this page is not cross-origin isolated. " +
  'On vscode.dev or github.dev, add ?vscode-coi=on to the address. Your own server must send COOP and COEP headers.';

export const isIsolated = (): boolean => (globalThis as { crossOriginIsolated?: boolean }).crossOriginIsolated === true;

/** Switches our keybindings off. Our commands in the palette say why they do nothing. */
export function standAsideForIsolation({ extension, subscriptions }: vscode.ExtensionContext): void {
  const { commands, window, workspace } = vscode;
  const tell = () => void window.showWarningMessage(NOTICE);
  void commands.executeCommand('setContext', 'vim.inactive', true);
  if (!workspace.getConfiguration('vim').get('disableExtension')) tell();
  // Another Vim extension, which does work here, has some of the same ids.
  if (isBesideRival(extension)) return;
  const declared: { command: string }[] = extension.packageJSON.contributes.commands;
  subscriptions.push(...declared.map(({ command }) => commands.registerCommand(command, tell)));
}
