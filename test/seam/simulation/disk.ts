// A disk in memory, which the engine, the window and a second writer share. Contents are Latin-1 strings of bytes.
import type { FileSystem } from '../../../src/host/files';
import type { Clock } from './clock';

export const HOME = '/simulated';

interface Entry {
  /** A directory has none. */
  readonly contents: string | undefined;
  readonly modified: number;
  readonly permissions: number;
}

const parentOf = (path: string) => path.slice(0, path.lastIndexOf('/'));

export class Disk {
  onChange: (path: string) => void = () => undefined;
  /** How long the engine takes to look at a file, while the rest of the world runs. */
  lookMs = 0;
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly clock: Clock) {
    this.write(`${HOME}/tmp`, undefined);
  }

  entry(path: string): Entry | undefined {
    return this.entries.get(path.replace(/(\/\.?)+$/, ''));
  }

  read(path: string): string | undefined {
    return this.entry(path)?.contents;
  }

  write(path: string, contents: string | undefined, permissions = this.entry(path)?.permissions ?? 0o755): true {
    if (path !== HOME && !this.entry(parentOf(path))) this.write(parentOf(path), undefined);
    const modified = Math.max(Math.floor(this.clock.now), (this.entry(path)?.modified ?? 0) + 1);
    this.entries.set(path, { contents, modified, permissions });
    this.onChange(path);
    return true;
  }

  remove(path: string): boolean {
    this.onChange(path);
    return this.entries.delete(path);
  }

  list(directory: string): string[] {
    const paths = [...this.entries.keys()].filter((path) => parentOf(path) === directory.replace(/(\/\.?)+$/, ''));
    return paths.map((path) => path.slice(path.lastIndexOf('/') + 1));
  }

  /** The engine's view. Outside the home folder it can read the real disk, where the extension's own files are. */
  fileSystem(real: FileSystem): FileSystem {
    const isOurs = (path: string) => path.startsWith(HOME);
    const isDirectory = (path: string) => !!this.entry(path) && this.read(path) === undefined;
    const isWritable = (path: string) => ((this.entry(path)?.permissions ?? 0) & 0o200) !== 0;
    return {
      ...real,
      status: (path, options) => {
        if (!isOurs(path)) return real.status(path, options);
        for (const end = this.clock.now + this.lookMs; this.lookMs > 0 && this.clock.step(end););
        const { contents, modified, permissions } = this.entry(path) ?? {};
        const kind = contents === undefined ? 'directory' : 'file';
        return modified && { kind, size: contents?.length ?? 0, modified, permissions, identity: path };
      },
      allows: (path, access) =>
        access === 'write' ? isWritable(path) : isOurs(path) ? !!this.entry(path) : real.allows(path, access),
      read: (path) => (isOurs(path) ? this.read(path) : real.read(path)),
      write: (path, contents, options) => {
        if (isDirectory(path) || !isWritable(this.entry(path) ? path : parentOf(path))) return 'cannot open';
        this.write(path, (options?.append ? (this.read(path) ?? '') : '') + contents);
        return undefined;
      },
      list: (path) => (!isOurs(path) ? real.list(path) : isDirectory(path) ? this.list(path) : undefined),
      makeDirectory: (path) => !this.entry(path) && isDirectory(parentOf(path)) && this.write(path, undefined),
      remove: (path) => !isDirectory(path) && this.remove(path),
      removeDirectory: (path) => isDirectory(path) && this.remove(path),
      rename: (from, to) => !!this.entry(from) && this.write(to, this.read(from)) && this.remove(from),
      setPermissions: (path, permissions) => !!this.entry(path) && this.write(path, this.read(path), permissions),
      readLink: () => undefined,
      realPath: (path) => (!isOurs(path) ? real.realPath(path) : this.entry(path) && path),
      temporaryDirectory: () => `${HOME}/tmp`,
    };
  }
}
