// Reads the `vim.*` settings. In an untrusted workspace only the user's own count.
import * as vscode from 'vscode';
import type { Settings } from '../protocol/setup';

const { workspace } = vscode;

export function readSettings(extension: vscode.Extension<unknown>): Settings {
  const configuration = workspace.getConfiguration();
  const sections: { properties: object }[] = [extension.packageJSON.contributes.configuration].flat();
  const written: Record<string, unknown> = {};
  for (const name of sections.flatMap(({ properties }) => Object.keys(properties))) {
    const { globalValue, workspaceValue } = configuration.inspect(name) ?? {};
    const value = (workspace.isTrusted ? workspaceValue : undefined) ?? globalValue;
    // The API gives proxies, which can't be sent to a worker.
    if (value !== undefined) written[name.slice('vim.'.length)] = JSON.parse(JSON.stringify(value));
  }
  const folder = workspace.workspaceFolders?.[0]?.uri;
  const usesWorkspaceVimrc = workspace.isTrusted && configuration.inspect('vim.vimrc.workspace')?.globalValue === true;
  const path = written['vimrc.path'];
  return {
    written,
    vimrcPath: typeof path === 'string' && path !== '' ? path : undefined,
    workspaceVimrc:
      usesWorkspaceVimrc && folder?.scheme === 'file' ? vscode.Uri.joinPath(folder, '.vimrc').fsPath : undefined,
  };
}
