// The extension's entry in Node: on the desktop, or on a server.
import type * as vscode from 'vscode';
import { Activation } from './extension/activation';
import { EngineThread } from './extension/engine-thread';
import { nodeSite } from './extension/node-site';

// VS Code loads this module some tenths of a second before it calls `activate`. The timer lets its request for the
// context go out first.
const activation = new Activation(nodeSite, new EngineThread(nodeSite));
setTimeout(() => activation.startEarly());

export const activate = (context: vscode.ExtensionContext): void => activation.activate(context);
export const deactivate = (): Promise<void> | undefined => activation.deactivate();
