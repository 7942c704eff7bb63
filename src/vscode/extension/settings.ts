import * as vscode from 'vscode';
import type { Settings } from '../protocol/setup';
import { trustedSettings } from './trusted-settings';

const { workspace } = vscode;

export function readSettings(): Settings {
  const configuration = workspace.getConfiguration();
  const folder = workspace.workspaceFolders?.[0]?.uri;
  return trustedSettings({
    inspect: (name) => configuration.inspect(name),
    isTrusted: workspace.isTrusted,
    localVimrc: folder?.scheme === 'file' ? vscode.Uri.joinPath(folder, '.vimrc').fsPath : undefined,
  });
}
