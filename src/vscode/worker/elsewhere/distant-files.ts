// A remote or virtual file system, through `workspace.fs`. Unlike a local one, it throws when it can't be reached.
import type { FileStatus, FileSystem, WriteFailure, WriteOptions } from '../../../host/files';
import { binary } from '../../../text/binary';
import { type Bytes, toBytes, toUnicode } from '../../../text/bytes';
import { foldCase } from '../../../text/case';
import type { DistantStatus } from '../../protocol/elsewhere';
import type { ExtensionLink } from '../extension-link';

/** One command asks about a file many times. An answer holds this long, unless anything else crosses the link. */
const FRESH_MS = 500;

export type PathOperations = Omit<FileSystem, 'temporaryDirectory' | 'convert'>;

const parentOf = (path: Bytes): Bytes => path.replace(/\/[^/]*$/, '') || '/';

/** Its paths have no dots or doubled slashes. */
export class DistantFiles implements PathOperations {
  ignoresCase = false;
  private readonly known = new Map<Bytes, { readonly status: DistantStatus | undefined; readonly time: number }>();
  /** Those that a listing has shown to be no folders, which spares `**` a request for each. */
  private readonly listedFiles = new Set<Bytes>();
  private knownAt = -1;

  constructor(
    private readonly link: ExtensionLink,
    private readonly now: () => number,
  ) {}

  /** VS Code doesn't say whether a file system ignores case, so a folder is looked up in another one. */
  learnCaseRule(folder: Bytes): void {
    const other = folder.replace(/[a-zA-Z](?=[^a-zA-Z]*$)/, (char) => String.fromCharCode(char.charCodeAt(0) ^ 32));
    const twin = other === folder ? undefined : this.look(other);
    this.ignoresCase = twin?.kind === 'directory' && twin.modified === this.look(folder)?.modified;
  }

  status(path: Bytes, options?: { followLinks: boolean }): FileStatus | undefined {
    const found = this.look(path);
    const kind = found?.isLink && options?.followLinks === false ? 'link' : found?.kind;
    if (!found || !kind) return undefined;
    const permissions = (kind === 'directory' ? 0o555 : 0o444) | (found.isReadOnly ? 0 : 0o200);
    const identity = this.ignoresCase ? foldCase(path) : path;
    return { kind, size: found.size, modified: found.modified, permissions, identity };
  }

  allows(path: Bytes, access: 'read' | 'write' | 'execute'): boolean {
    const found = this.look(path);
    return found?.kind !== undefined && (access !== 'write' || !found.isReadOnly);
  }

  read(path: Bytes): Bytes | undefined {
    const contents = this.look(path)?.kind === 'file' ? this.link.call('readFile', toUnicode(path)) : undefined;
    return contents && binary.fromArray(contents);
  }

  write(path: Bytes, contents: Bytes, options?: WriteOptions): WriteFailure | undefined {
    const exists = this.look(path) !== undefined;
    // VS Code would make the missing folders.
    if (exists ? this.isFolder(path) : !this.isFolder(parentOf(path))) return 'cannot open';
    const before = exists && options?.append ? this.read(path) : '';
    if (before === undefined) return 'cannot open';
    // A copy, since it may be a view of a pool that would cross the thread whole.
    const bytes = new Uint8Array(binary.toArray(before + contents));
    return this.link.call('writeFile', toUnicode(path), bytes) ? undefined : 'cannot open';
  }

  list(directory: Bytes): Bytes[] | undefined {
    if (!this.isFolder(directory)) return undefined;
    const entries = this.link.call('listFolder', toUnicode(directory));
    this.knownAt = this.link.traffic;
    for (const [name, isFile] of entries ?? [])
      if (isFile) this.listedFiles.add(directory.replace(/\/?$/, '/') + toBytes(name));
    return entries?.map(([name]) => toBytes(name));
  }

  makeDirectory(path: Bytes): boolean {
    return !this.look(path) && this.isFolder(parentOf(path)) && this.link.call('makeFolder', toUnicode(path));
  }

  remove(path: Bytes): boolean {
    const kind = this.status(path, { followLinks: false })?.kind;
    return kind !== undefined && kind !== 'directory' && this.link.call('removeFile', toUnicode(path), false);
  }

  removeDirectory(path: Bytes, options?: { recursive: boolean }): boolean {
    const recursive = options?.recursive ?? false;
    const mayGo = recursive ? this.look(path) !== undefined : this.list(path)?.length === 0;
    return mayGo && this.link.call('removeFile', toUnicode(path), recursive);
  }

  rename(from: Bytes, to: Bytes): boolean {
    // VS Code would delete a folder that is in the way, with all that it holds.
    if (!this.look(from) || this.isFolder(to) || !this.isFolder(parentOf(to))) return false;
    return this.link.call('renameFile', toUnicode(from), toUnicode(to));
  }

  setPermissions(): boolean {
    return false;
  }

  readLink(): undefined {
    return undefined;
  }

  realPath(path: Bytes): Bytes | undefined {
    return this.status(path) && path;
  }

  private isFolder(path: Bytes): boolean {
    this.forgetIfStale();
    return !this.listedFiles.has(path) && this.look(path)?.kind === 'directory';
  }

  private forgetIfStale(): void {
    if (this.knownAt === this.link.traffic) return;
    this.known.clear();
    this.listedFiles.clear();
  }

  private look(path: Bytes): DistantStatus | undefined {
    const { link, known } = this;
    this.forgetIfStale();
    const last = known.get(path);
    if (last && this.now() - last.time < FRESH_MS) return last.status;
    const status = link.call('fileStatus', toUnicode(path));
    known.set(path, { status, time: this.now() });
    this.knownAt = link.traffic;
    return status;
  }
}
