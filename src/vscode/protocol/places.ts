// Which file system a name leads to. Names are those of the file system that has the workspace's first folder. Where
// that hides the user's own disk, the disk is under /@local, so that no name ever stands for two files.

export const LOCAL_ROOT = '/@local';
export const REMOTE_SCHEME = 'vscode-remote';

/** The parts of a workspace folder's URI. */
export interface Folder {
  readonly scheme: string;
  readonly path: string;
}

/** With no `folder`, the path is one of the user's own machine, in its own spelling. */
export interface Place {
  readonly folder?: number;
  readonly path: string;
}

const isWithin = (path: string, folder: string): boolean => `${path}/`.startsWith(folder.replace(/\/?$/, '/'));

/** `workspace.fs` can't say where a link leads, so `..` goes by the name alone. */
function withoutDots(path: string): string {
  const kept: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') kept.pop();
    else if (part !== '.' && part !== '') kept.push(part);
  }
  return `/${kept.join('/')}`;
}

/** Takes Unicode or bytes, as long as the folders are in the same form as the names. */
export class Places {
  /** The workspace's first folder is not on the user's machine. */
  readonly isAway: boolean;
  /** Every name is a local path. Windows has no names for the folders of other file systems. */
  readonly isAllLocal: boolean;

  constructor(
    readonly folders: readonly Folder[],
    private readonly isOnWindows: boolean,
  ) {
    this.isAway = folders.length > 0 && folders[0].scheme !== 'file';
    this.isAllLocal = !this.isAway && (isOnWindows || folders.every(({ scheme }) => scheme === 'file'));
  }

  locate(name: string): Place {
    if (this.isAllLocal) return { path: name };
    if (isWithin(name, LOCAL_ROOT)) return { path: this.localPath(name.slice(LOCAL_ROOT.length) || '/') };
    const path = withoutDots(name);
    const [folder = 0] = [...this.folders.keys()]
      .filter((index) => isWithin(path, this.folders[index].path))
      .filter((index) => !this.isAway || this.folders[index].scheme !== 'file')
      .sort((a, b) => this.folders[b].path.length - this.folders[a].path.length);
    return this.folders[folder].scheme === 'file' ? { path: name } : { folder, path };
  }

  /** The name of a path on the user's own machine. */
  nameOfLocal(path: string): string {
    if (this.locate(path).folder === undefined) return path;
    if (!this.isOnWindows) return LOCAL_ROOT + path;
    const slashed = path.replaceAll('\\', '/').replace(/^\/\//, 'UNC/');
    return `${LOCAL_ROOT}/${slashed.replace(/^[A-Z]:/, (drive) => drive.toLowerCase())}`;
  }

  private localPath(rest: string): string {
    if (!this.isOnWindows) return rest;
    const slashed = rest.slice(1).replace(/^UNC\//, '//');
    return slashed.replace(/^[a-zA-Z]:$/, '$&/').replaceAll('/', '\\');
  }
}
