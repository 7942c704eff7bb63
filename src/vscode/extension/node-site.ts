// The extension's surroundings in Node.
import * as vscode from 'vscode';
import { keyRepeatRemedy } from '../../platform/key-repeat';
import { IS_WINDOWS, readWhole } from '../../platform/native-text';
import { besideProgram } from '../../platform/program';
import { startWorker } from '../../platform/start-worker';
import type { Site } from './site';

/** Electron gives all the threads of a process 4 GB between them, and the other extensions need theirs. */
const HEAP_MEGABYTES = 2048;

const LOCAL_SCHEMES = ['file', 'vscode-userdata'];

export const nodeSite: Site = {
  disk: {
    kind: IS_WINDOWS ? 'windows' : 'unix',
    uriOf: (path) => vscode.Uri.file(path),
    pathOf: (uri) => (LOCAL_SCHEMES.includes(uri.scheme) ? uri.fsPath : undefined),
  },
  startWorker: (onMessage, onExit) =>
    startWorker(besideProgram('extension-worker.js'), undefined, onMessage, onExit, HEAP_MEGABYTES),
  readNow: (uri) => (uri.scheme === 'file' ? readWhole(uri.fsPath) : undefined),
  async heldKeyRemedy({ extensionKind }) {
    if (process.platform !== 'darwin' || vscode.env.uiKind !== vscode.UIKind.Desktop) return undefined;
    return extensionKind === vscode.ExtensionKind.UI ? keyRepeatRemedy(vscode.env.appRoot) : undefined;
  },
};
