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

const EXTENSION_ID = 'vimwright.vimwright';

export class Activation {
  private hasStarted = false;
  private supervisor: Supervisor | undefined;
  private giveContext!: (context: vscode.ExtensionContext) => void;
  private readonly context = new Promise<vscode.ExtensionContext>((resolve) => (this.giveContext = resolve));

  /** `thread` is one that has had a head start. */
  constructor(
    private readonly site: Site,
    private readonly thread?: EngineThread,
  ) {}

  /**
   * Lets the engine source the vimrc and the plugins while VS Code fetches the context from its window. They should see
   * the first file's name, so this does nothing until there is an editor.
   */
  startEarly(): void {
    if (this.hasStarted || !vscode.window.activeTextEditor || !vscode.window.tabGroups.activeTabGroup?.activeTab)
      return;
    const self = vscode.extensions.getExtension(EXTENSION_ID);
    if (self) this.start(self);
  }

  activate(context: vscode.ExtensionContext): void {
    if (!this.hasStarted) this.start(context.extension);
    const { site, supervisor } = this;
    if (!supervisor) return;
    this.giveContext(context);
    context.subscriptions.push(...supervisor.subscriptions, ...registerAuthoring(site, supervisor.vimrc));
    if (supervisor.isEnabled) void offerRemedyOnce(site, context);
  }

  deactivate(): Promise<void> | undefined {
    return this.supervisor?.end();
  }

  private start(self: vscode.Extension<unknown>): void {
    const { site, thread } = this;
    this.hasStarted = true;
    if (isBesideRival(self)) {
      thread?.worker.terminate();
      return standAside(self);
    }
    useDisk(site.disk);
    const supervisor = (this.supervisor = new Supervisor(self, this.context, site, thread));
    supervisor.subscriptions.push(...registerCommands(supervisor));
    supervisor.setEnabled(!vscode.workspace.getConfiguration('vim').get('disableExtension'));
  }
}
