// The extension's entry in Node: on the desktop, or on a server.
import type * as vscode from 'vscode';
import { activateAt } from './extension/activation';
import { EngineThread } from './extension/engine-thread';
import { nodeSite } from './extension/node-site';

export { deactivate } from './extension/activation';

// VS Code loads this module some tenths of a second before it calls `activate`, which is time enough to load the engine.
const thread = new EngineThread(nodeSite);

export const activate = (context: vscode.ExtensionContext): void => activateAt(nodeSite, context, thread);
