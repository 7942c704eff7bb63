// The extension's entry in VS Code's web-worker host, as on vscode.dev.
import type * as vscode from 'vscode';
import { Activation } from './extension/activation';
import { isIsolated, standAsideForIsolation } from './extension/browser/isolation';
import { browserSite } from './extension/browser/site';

let activation: Activation | undefined;

export function activate(context: vscode.ExtensionContext): void {
  if (!isIsolated()) return standAsideForIsolation(context);
  activation = new Activation(browserSite(context));
  activation.activate(context);
}

export const deactivate = (): Promise<void> | undefined => activation?.deactivate();
