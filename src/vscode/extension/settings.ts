import * as vscode from 'vscode';
import type { Settings } from '../protocol/setup';
import { trustedSettings } from './trusted-settings';

const { workspace } = vscode;

export function readSettings(extension: vscode.Extension<unknown>): Settings {
  const configuration = workspace.getConfiguration();
  const sections: { properties: object }[] = extension.packageJSON.contributes.configuration;
  const folder = workspace.workspaceFolders?.[0]?.uri;
  return trustedSettings({
    names: sections.flatMap(({ properties }) => Object.keys(properties)),
    inspect: (name) => configuration.inspect(name),
    isTrusted: workspace.isTrusted,
    localVimrc: folder?.scheme === 'file' ? vscode.Uri.joinPath(folder, '.vimrc').fsPath : undefined,
  });
}
