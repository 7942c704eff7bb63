// Starts and ends the extension, wherever it runs.
import * as vscode from 'vscode';
import { registerAuthoring } from './authoring/providers';
import { registerCommands } from './commands';
import type { EngineThread } from './engine-thread';
import { offerRemedyOnce } from './held-keys';
import { isBesideRival, standAside } from './rivals';
import type { Site } from './site';
import { Supervisor } from './supervisor';
import { useDisk } from './uris';

let supervisor: Supervisor | undefined;

/** `thread` is one that has had a head start. */
export function activateAt(site: Site, context: vscode.ExtensionContext, thread?: EngineThread): void {
  if (isBesideRival(context.extension)) {
    thread?.worker.terminate();
    return standAside(context.extension);
  }
  useDisk(site.disk);
  supervisor = new Supervisor(context, site, thread);
  context.subscriptions.push(...registerCommands(supervisor, context));
  context.subscriptions.push(...registerAuthoring(site, supervisor.vimrc));
  supervisor.setEnabled(!vscode.workspace.getConfiguration('vim').get('disableExtension'));
  if (supervisor.isEnabled) void offerRemedyOnce(site, context);
}

export const deactivate = (): Promise<void> | undefined => supervisor?.end();
