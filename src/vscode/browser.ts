// The extension's entry in VS Code's web-worker host, as on vscode.dev.
import type * as vscode from 'vscode';
import { activateAt } from './extension/activation';
import { isIsolated, standAsideForIsolation } from './extension/browser/isolation';
import { browserSite } from './extension/browser/site';

export { deactivate } from './extension/activation';

export function activate(context: vscode.ExtensionContext): void {
  if (isIsolated()) activateAt(browserSite(context), context);
  else standAsideForIsolation(context);
}
