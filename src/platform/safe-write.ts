// Writing a file so that a failure leaves its old contents whole. The new contents go to a sibling that then takes the
// file's name. Where that would break a hard link or change the owner, the file is rewritten in place.
import * as fs from 'node:fs';
import type { WriteFailure, WriteOptions } from '../host/files';
import type { Bytes } from '../text/bytes';
import { attempt, fromBuffer, IS_WINDOWS, nativePath, succeeds, toBuffer } from './native-text';

type Outcome = WriteFailure | undefined;

/** Such a name may lead to a plain file, which whoever redirected the stream holds open. */
const OPEN_STREAM = /^\/dev\/(std(out|err)$|fd\/)/;

function writeAll(file: number, contents: Buffer, position: number | null): void {
  for (let done = 0; done < contents.length;) {
    done += fs.writeSync(file, contents, done, contents.length - done, position === null ? null : position + done);
  }
}

function withFile(path: Bytes, flags: string, work: (file: number) => void, mode?: number): Outcome {
  const file = attempt(() => fs.openSync(nativePath(path), flags, mode));
  if (file === undefined) return 'cannot open';
  const isWritten = succeeds(() => work(file));
  return succeeds(() => fs.closeSync(file)) && isWritten ? undefined : 'cannot write';
}

function undoOnFailure(work: () => void, undo: () => void): void {
  try {
    work();
  } catch (error) {
    undo();
    throw error;
  }
}

function append(path: Bytes, contents: Buffer): Outcome {
  return withFile(path, 'a', (file) => {
    const { size } = fs.fstatSync(file);
    undoOnFailure(
      () => writeAll(file, contents, null),
      () => fs.ftruncateSync(file, size),
    );
  });
}

/** The part that makes the file longer goes first, so that a full disk shows before any old byte is lost. */
function rewriteInPlace(path: Bytes, contents: Buffer, sync: boolean): Outcome {
  return withFile(path, 'r+', (file) => {
    const old = fs.readFileSync(file);
    undoOnFailure(
      () => {
        writeAll(file, contents.subarray(old.length), old.length);
        writeAll(file, contents.subarray(0, old.length), 0);
        fs.ftruncateSync(file, contents.length);
        if (sync) fs.fsyncSync(file);
      },
      () => {
        fs.ftruncateSync(file, old.length);
        writeAll(file, old, 0);
      },
    );
  });
}

/** 'cannot open' means that the file can't be replaced by another, and has not been touched. */
function replace(path: Bytes, contents: Buffer, old: fs.Stats | undefined, sync: boolean): Outcome {
  const folder = path.slice(0, Math.max(path.lastIndexOf('/'), IS_WINDOWS ? path.lastIndexOf('\\') : -1) + 1);
  const sibling = `${folder}.vimwright-${process.pid}-${Math.random().toString(36).slice(2)}`;
  let keepsOwner = true;
  const fill = (file: number): void => {
    if (old && !IS_WINDOWS) {
      keepsOwner = succeeds(() => fs.fchownSync(file, old.uid, old.gid));
      attempt(() => fs.fchmodSync(file, old.mode & 0o7777));
    }
    writeAll(file, contents, 0);
    if (sync) fs.fsyncSync(file);
  };
  const failure = withFile(sibling, 'wx', fill, old ? 0o600 : 0o666);
  if (!failure && keepsOwner && succeeds(() => fs.renameSync(nativePath(sibling), nativePath(path)))) return undefined;
  attempt(() => fs.unlinkSync(nativePath(sibling)));
  return failure ?? 'cannot open';
}

export function writeSafely(path: Bytes, text: Bytes, options: WriteOptions = {}): Outcome {
  const contents = toBuffer(text);
  const sync = options.sync ?? false;
  if (options.append) return append(path, contents);
  const writeDirectly = () => withFile(path, 'w', (file) => writeAll(file, contents, null));
  const old = attempt(() => fs.statSync(nativePath(path), { throwIfNoEntry: false }));
  if (!old) {
    const isDanglingLink = attempt(() => fs.lstatSync(nativePath(path), { throwIfNoEntry: false })) !== undefined;
    return isDanglingLink ? writeDirectly() : replace(path, contents, undefined, sync);
  }
  if (!old.isFile() || OPEN_STREAM.test(path)) return writeDirectly();
  if (!succeeds(() => fs.accessSync(nativePath(path), fs.constants.W_OK))) return 'cannot open';
  if (options.breaksLinks) return replace(path, contents, old, sync);
  if (options.inPlace) return rewriteInPlace(path, contents, sync);
  const target = attempt(() => fromBuffer(fs.realpathSync.native(nativePath(path), 'buffer')));
  const failure = target === undefined || old.nlink > 1 ? 'cannot open' : replace(target, contents, old, sync);
  return failure === 'cannot open' ? rewriteInPlace(path, contents, sync) : failure;
}
