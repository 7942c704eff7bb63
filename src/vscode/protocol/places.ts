// Which file system a name leads to. Names are those of the file system that has the workspace's first folder. Where
// that hides the user's own disk, the disk is under /@local, so that no name ever stands for two files.

export const LOCAL_ROOT = '/@local';
export const REMOTE_SCHEME = 'vscode-remote';

/** How the user's own files are named. A browser has no disk, only the folders of `BROWSER_DISK`. */
export type DiskKind = 'unix' | 'windows' | 'browser';

export const BROWSER_DISK = {
  runtime: '/runtime',
  storage: '/storage',
  home: '/storage/home',
  temporary: '/storage/tmp',
} as const;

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

export const isWithin = (path: string, folder: string): boolean => `${path}/`.startsWith(folder.replace(/\/?$/, '/'));

/** `workspace.fs` can't say where a link leads, so `..` goes by the name alone. */
export function withoutDots(path: string): string {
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
    private readonly disk: DiskKind,
  ) {
    this.isAway = folders.length > 0 && !this.isLocal(folders[0]);
    this.isAllLocal = !this.isAway && (disk === 'windows' || folders.every((folder) => this.isLocal(folder)));
  }

  locate(name: string): Place {
    if (this.isAllLocal) return { path: name };
    if (isWithin(name, LOCAL_ROOT)) return { path: this.localPath(name.slice(LOCAL_ROOT.length) || '/') };
    const path = withoutDots(name);
    const [folder = 0] = [...this.folders.keys()]
      .filter((index) => isWithin(path, this.folders[index].path))
      .filter((index) => !this.isAway || !this.isLocal(this.folders[index]))
      .sort((a, b) => this.folders[b].path.length - this.folders[a].path.length);
    return this.isLocal(this.folders[folder]) ? { path: name } : { folder, path };
  }

  /** The name of a path on the user's own machine. */
  nameOfLocal(path: string): string {
    if (this.locate(path).folder === undefined) return path;
    if (this.disk !== 'windows') return LOCAL_ROOT + path;
    const slashed = path.replaceAll('\\', '/').replace(/^\/\//, 'UNC/');
    return `${LOCAL_ROOT}/${slashed.replace(/^[A-Z]:/, (drive) => drive.toLowerCase())}`;
  }

  /** In a browser, `file` is a folder that the user has granted, which only VS Code can reach. */
  private isLocal({ scheme }: Folder): boolean {
    return scheme === 'file' && this.disk !== 'browser';
  }

  private localPath(rest: string): string {
    if (this.disk !== 'windows') return rest;
    const slashed = rest.slice(1).replace(/^UNC\//, '//');
    return slashed.replace(/^[a-zA-Z]:$/, '$&/').replaceAll('/', '\\');
  }
}
