// The engine names files by path; VS Code by URI.
import * as vscode from 'vscode';
import type { DocumentInfo } from '../protocol/documents';
import { SCRATCH_SCHEME } from './scratch-files';

const FILE_SCHEMES = ['file', 'vscode-remote', 'vscode-userdata'];

const isFileScheme = (scheme: string): boolean =>
  FILE_SCHEMES.includes(scheme) || (vscode.workspace.workspaceFolders ?? []).some(({ uri }) => uri.scheme === scheme);

export function kindOf({ scheme }: vscode.Uri): DocumentInfo['kind'] {
  if (scheme === 'untitled') return 'untitled';
  return scheme === SCRATCH_SCHEME ? 'scratch' : isFileScheme(scheme) ? 'file' : 'other';
}

/** Other versions of a file, such as the left side of a diff, get a name of their own: `git:///src/a.ts`. */
export function pathOf(uri: vscode.Uri): string {
  const kind = kindOf(uri);
  if (kind === 'file') return uri.scheme === 'vscode-remote' ? uri.path : uri.fsPath;
  if (kind === 'other') return `${uri.scheme}://${uri.path}${uri.fragment && `#${uri.fragment}`}`;
  return kind === 'untitled' && uri.path.startsWith('/') ? uri.fsPath : '';
}

/** A path inside a remote or virtual workspace folder belongs to that folder's file system. */
export function uriOf(path: string): vscode.Uri {
  const local = vscode.Uri.file(path);
  const folder = vscode.workspace.workspaceFolders?.find(({ uri }) =>
    `${local.path}/`.startsWith(`${uri.path.replace(/\/$/, '')}/`),
  );
  return folder && folder.uri.scheme !== 'file' ? folder.uri.with({ path: local.path }) : local;
}

export function uriOfTab({ input }: vscode.Tab): vscode.Uri | undefined {
  if (input instanceof vscode.TabInputText) return input.uri;
  return input instanceof vscode.TabInputTextDiff ? input.modified : undefined;
}

export const allTabs = (): vscode.Tab[] => vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);

export const tabsOf = (uri: vscode.Uri): vscode.Tab[] =>
  allTabs().filter((tab) => uriOfTab(tab)?.toString() === uri.toString());

export const exists = (uri: vscode.Uri): Thenable<boolean> =>
  vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
