import * as vscode from 'vscode';
import type { Settings } from '../protocol/setup';
import { trustedSettings } from './trusted-settings';
import { nameOfLocal, pathOf } from './uris';

const { workspace } = vscode;

export function readSettings(): Settings {
  const configuration = workspace.getConfiguration();
  const folder = workspace.workspaceFolders?.[0]?.uri;
  const settings = trustedSettings({
    inspect: (name) => configuration.inspect(name),
    isTrusted: workspace.isTrusted,
    localVimrc: folder && pathOf(vscode.Uri.joinPath(folder, '.vimrc')),
  });
  const { vimrcPath } = settings;
  const isAbsolute = vimrcPath !== undefined && /^([/\\]|[a-z]:)/i.test(vimrcPath);
  return isAbsolute ? { ...settings, vimrcPath: nameOfLocal(vimrcPath) } : settings;
}
