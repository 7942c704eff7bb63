import type { Bytes } from '../text/bytes';

export interface FileStatus {
  readonly kind: 'file' | 'directory' | 'link' | 'fifo' | 'socket' | 'character device' | 'block device';
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  readonly permissions: number;
  /** The same for two paths to one file. */
  readonly identity: string;
}

export type WriteFailure = 'cannot open' | 'cannot write';

export interface WriteOptions {
  readonly append?: boolean;
  /** Waits until the contents are on the disk. */
  readonly sync?: boolean;
  /** The file is rewritten, where otherwise a new one would take its name. */
  readonly inPlace?: boolean;
  /** The path gets a file of its own, and what it was linked to keeps the old contents. */
  readonly breaksLinks?: boolean;
}

/** Paths are absolute. A call that fails returns undefined or false. */
export interface FileSystem {
  status(path: Bytes, options?: { followLinks: boolean }): FileStatus | undefined;
  allows(path: Bytes, access: 'read' | 'write' | 'execute'): boolean;
  read(path: Bytes): Bytes | undefined;
  /** Returns why it failed, or undefined. A failure leaves the old contents whole. */
  write(path: Bytes, contents: Bytes, options?: WriteOptions): WriteFailure | undefined;
  list(directory: Bytes): Bytes[] | undefined;
  makeDirectory(path: Bytes, permissions?: number): boolean;
  remove(path: Bytes): boolean;
  removeDirectory(path: Bytes, options?: { recursive: boolean }): boolean;
  rename(from: Bytes, to: Bytes): boolean;
  setPermissions(path: Bytes, permissions: number): boolean;
  readLink(path: Bytes): Bytes | undefined;
  /** Only the machine's own disk has links. */
  makeLink?(path: Bytes, target: Bytes): boolean;
  realPath(path: Bytes): Bytes | undefined;
  /** A private directory, made on first use and removed at the end. */
  temporaryDirectory(): Bytes;
  /**
   * From one encoding to another, by Vim's names for them. Undefined when either is unknown, or when something can't be
   * converted and `lossy` doesn't allow a replacement for it.
   */
  convert(text: Bytes, from: Bytes, to: Bytes, options?: { lossy: boolean }): Bytes | undefined;
}
