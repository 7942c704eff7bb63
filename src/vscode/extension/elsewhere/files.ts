// Answers the engine's file operations from `workspace.fs`.
import * as vscode from 'vscode';
import type { DistantStatus } from '../../protocol/elsewhere';
import type { Answers } from '../engine-link';
import type { FileReader, Site } from '../site';
import { uriOf } from '../uris';
import { within } from '../waiting';

/** While VS Code tries to reconnect, a request neither fails nor ends. */
const STATUS_PATIENCE_MS = 15_000;

const REFUSALS = ['FileNotFound', 'FileExists', 'FileNotADirectory', 'FileIsADirectory', 'NoPermissions'];

/** Any other failure stays one: a file that can't be reached must not pass for a missing one. */
async function unlessRefused<Result>(work: Thenable<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    const { code, message } = error as vscode.FileSystemError;
    if (REFUSALS.includes(code)) return undefined;
    throw new Error(`The workspace's files can't be reached: ${message}`, { cause: error });
  }
}

const succeeds = async (work: Thenable<void>): Promise<boolean> =>
  (await unlessRefused(work.then(() => true))) ?? false;

async function fileStatus(reader: FileReader, uri: vscode.Uri): Promise<DistantStatus | undefined> {
  const { FileType, FilePermission, workspace } = vscode;
  const found = await unlessRefused(within(STATUS_PATIENCE_MS, reader.stat(uri)));
  if (!found) return undefined;
  const { type, size, mtime, permissions = 0 } = found;
  return {
    kind: type & FileType.Directory ? 'directory' : type & FileType.File ? 'file' : undefined,
    isLink: (type & FileType.SymbolicLink) !== 0,
    isReadOnly: (permissions & FilePermission.Readonly) !== 0 || !workspace.fs.isWritableFileSystem(uri.scheme),
    size,
    modified: mtime,
  };
}

export function fileAnswers(site: Site): Answers {
  const { fs } = vscode.workspace;
  const reader = (name: string): FileReader => site.readerOf?.(uriOf(name)) ?? fs;
  return {
    fileStatus: (name) => fileStatus(reader(name), uriOf(name)),
    readFile: (name) => unlessRefused(reader(name).readFile(uriOf(name))),
    writeFile: (name, contents) => succeeds(fs.writeFile(uriOf(name), contents)),
    listFolder: async (name) =>
      (await unlessRefused(reader(name).readDirectory(uriOf(name))))?.map(([entry, type]) => [
        entry,
        type === vscode.FileType.File,
      ]),
    makeFolder: (name) => succeeds(fs.createDirectory(uriOf(name))),
    removeFile: (name, recursive) => succeeds(fs.delete(uriOf(name), { recursive, useTrash: false })),
    renameFile: (from, to) => succeeds(fs.rename(uriOf(from), uriOf(to), { overwrite: true })),
  };
}
