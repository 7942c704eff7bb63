// All that differs between the two places where the extension runs: Node, and a browser.
import type * as vscode from 'vscode';
import type { WorkerHandle } from '../../platform/channel-protocol';
import type { CallMessage, EventMessage, ReplyMessage } from '../protocol/messages';
import type { DiskKind } from '../protocol/places';

export type EngineWorker = WorkerHandle<EventMessage | ReplyMessage>;

/** Where the user's own files are: the vimrc, plugins, Vim's runtime and stored state. */
export interface OwnDisk {
  readonly kind: DiskKind;
  uriOf(path: string): vscode.Uri;
  /** Undefined for what is not on it. */
  pathOf(uri: vscode.Uri): string | undefined;
}

export interface KeyRepeatRemedy {
  /** As the user would type it. */
  readonly command: string;
  apply(): Promise<boolean>;
}

export type FileReader = Pick<vscode.FileSystem, 'stat' | 'readFile' | 'readDirectory'>;

export interface Site {
  readonly disk: OwnDisk;
  startWorker(onMessage: (message: CallMessage) => void, onExit: (error: Error | undefined) => void): EngineWorker;
  /** For a file that the extension itself provides: `workspace.fs` would go to the window and back. */
  readerOf?(uri: vscode.Uri): FileReader | undefined;
  /** A small file on the disk. `workspace.fs` would ask the window first, which is at its busiest during the start. */
  readonly readNow?: (uri: vscode.Uri) => Uint8Array | undefined;
  /** Undefined if held keys repeat, or if the keyboard is on another machine. */
  heldKeyRemedy?(self: vscode.Extension<unknown>): Promise<KeyRepeatRemedy | undefined>;
}
