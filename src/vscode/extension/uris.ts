// The engine names files by path; VS Code by URI.
import * as vscode from 'vscode';
import type { DocumentInfo } from '../protocol/documents';
import { Places, REMOTE_SCHEME } from '../protocol/places';
import { SCRATCH_SCHEME } from './scratch-files';
import type { OwnDisk } from './site';

let disk: OwnDisk;

/** The folders as they were when the engine started, since its names must keep their meaning. */
let folders: readonly vscode.Uri[] = [];
let places: Places;

/** Comes before all else. */
export function useDisk(own: OwnDisk): void {
  disk = own;
  places = new Places(folders, disk.kind);
}

const currentFolders = (): vscode.Uri[] => (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);

/** For an engine that is about to start. */
export function fixFolders(): readonly vscode.Uri[] {
  folders = currentFolders();
  places = new Places(folders, disk.kind);
  return folders;
}

/** Whether some name should now lead to another file system than it does. */
export function haveFoldersMoved(): boolean {
  const systems = (all: readonly vscode.Uri[]) =>
    all.filter(({ scheme, authority }) => scheme !== all[0].scheme || authority !== all[0].authority).join();
  return systems(currentFolders()) !== systems(folders);
}

export const nameOfLocal = (path: string): string => places.nameOfLocal(path);

export function uriOf(name: string): vscode.Uri {
  const { folder, path } = places.locate(name);
  return folder === undefined ? disk.uriOf(path) : folders[folder].with({ path });
}

/** Whether its path, as a name, leads back to it. */
function isReachable({ scheme, authority, path }: vscode.Uri): boolean {
  const { folder } = places.locate(path);
  return folder !== undefined && folders[folder].scheme === scheme && folders[folder].authority === authority;
}

export function kindOf(uri: vscode.Uri): DocumentInfo['kind'] {
  const { scheme } = uri;
  if (scheme === 'untitled') return 'untitled';
  if (scheme === SCRATCH_SCHEME) return 'scratch';
  return disk.pathOf(uri) !== undefined || isReachable(uri) ? 'file' : 'other';
}

/** Whether the engine finds this very document by its name. In Node, VS Code's settings have a name but another scheme. */
export function isOnDisk(uri: vscode.Uri): boolean {
  const own = disk.pathOf(uri);
  return own === undefined ? isReachable(uri) : disk.uriOf(own).scheme === uri.scheme;
}

/** Other versions of a file, such as the left side of a diff, get a name of their own: `git:///src/a.ts`. */
export function pathOf(uri: vscode.Uri): string {
  const kind = kindOf(uri);
  const own = disk.pathOf(uri);
  if (kind === 'file') return own === undefined ? uri.path : nameOfLocal(own);
  if (kind === 'other') return `${uri.scheme}://${uri.path}${uri.fragment && `#${uri.fragment}`}`;
  if (kind !== 'untitled' || !uri.path.startsWith('/')) return '';
  return places.isAway ? uri.path : uri.fsPath;
}

/** VS Code saves an untitled document that has a path on the window's main file system, so no other file may get one. */
export function untitledUriFor(uri: vscode.Uri): vscode.Uri | undefined {
  const { scheme } = uri;
  // A browser's main file system takes only the names that the user has picked in a dialog.
  if (disk.kind === 'browser' && scheme !== REMOTE_SCHEME) return undefined;
  const isMain = places.isAway
    ? scheme === folders[0].scheme && (scheme === REMOTE_SCHEME || vscode.env.remoteName === undefined)
    : scheme === 'file';
  return isMain ? uri.with({ scheme: 'untitled' }) : undefined;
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
