import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FileStatus, FileSystem } from '../host/files';
import { type Bytes, toBytes } from '../text/bytes';
import { foldCase } from '../text/case';
import { convertEncoding } from './encodings';
import { attempt, fromBuffer, IS_WINDOWS, nativePath, removeTree, succeeds } from './native-text';
import { writeSafely } from './safe-write';

const ACCESS = { read: fs.constants.R_OK, write: fs.constants.W_OK, execute: fs.constants.X_OK };

function kindOf(stats: fs.Stats): FileStatus['kind'] {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'directory';
  if (stats.isSymbolicLink()) return 'link';
  if (stats.isFIFO()) return 'fifo';
  if (stats.isSocket()) return 'socket';
  return stats.isBlockDevice() ? 'block device' : 'character device';
}

function status(path: Bytes, options?: { followLinks: boolean }): FileStatus | undefined {
  const read = options?.followLinks === false ? fs.lstatSync : fs.statSync;
  const stats = attempt(() => read(nativePath(path), { throwIfNoEntry: false }));
  if (!stats) return undefined;
  const { size, mtimeMs, mode, dev, ino } = stats;
  // Some file systems have no inode numbers, and those of Windows can be too long for a number.
  const identity =
    ino > 0 && Number.isSafeInteger(ino) ? `${dev}:${ino}` : IS_WINDOWS ? foldCase(path).replaceAll('/', '\\') : path;
  return { kind: kindOf(stats), size, modified: mtimeMs, permissions: mode & 0o7777, identity };
}

/** `onTemporaryDirectory` learns of the directory that the caller should remove at the end. */
export function createFileSystem(onTemporaryDirectory?: (path: Bytes) => void): FileSystem {
  let temporary: Bytes | undefined;
  return {
    status,
    allows: (path, access) => succeeds(() => fs.accessSync(nativePath(path), ACCESS[access])),
    read: (path) => attempt(() => fromBuffer(fs.readFileSync(nativePath(path)))),
    write: writeSafely,
    // Asking first is ten times quicker than the error that Node would make.
    list: (path) =>
      attempt(() => (fs.existsSync(nativePath(`${path}/`)) ? fs.readdirSync(nativePath(path), 'latin1') : undefined)),
    makeDirectory: (path, permissions) => succeeds(() => fs.mkdirSync(nativePath(path), permissions)),
    remove: (path) => succeeds(() => fs.unlinkSync(nativePath(path))),
    removeDirectory: (path, options) =>
      options?.recursive ? removeTree(path) : succeeds(() => fs.rmdirSync(nativePath(path))),
    rename: (from, to) => succeeds(() => fs.renameSync(nativePath(from), nativePath(to))),
    setPermissions: (path, permissions) => succeeds(() => fs.chmodSync(nativePath(path), permissions)),
    readLink: (path) => attempt(() => fromBuffer(fs.readlinkSync(nativePath(path), 'buffer'))),
    makeLink: (path, target) => succeeds(() => fs.symlinkSync(nativePath(target), nativePath(path))),
    realPath: (path) => attempt(() => fromBuffer(fs.realpathSync.native(nativePath(path), 'buffer'))),
    temporaryDirectory() {
      if (temporary !== undefined && status(temporary)) return temporary;
      const made = attempt(() => fs.mkdtempSync(join(tmpdir(), 'vimwright')));
      // With nowhere to make it, give a path at which every write fails.
      if (made === undefined) return toBytes(join(tmpdir(), 'vimwright', 'unavailable'));
      temporary = toBytes(made);
      onTemporaryDirectory?.(temporary);
      return temporary;
    },
    convert: convertEncoding,
  };
}
