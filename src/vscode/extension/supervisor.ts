// Starts the engine and connects it to VS Code; restarts it if it dies, and gives the keys back if it can't.
import * as vscode from 'vscode';
import { serveArranging } from './arranging';
import { serveClipboard } from './clipboard';
import { closeScratchTabs, serveClosing } from './closing';
import { Contexts } from './contexts';
import { Decorations } from './decorations';
import { isDark } from './display/viewport';
import { Documents } from './documents';
import { Editors, setCursorStyle } from './editors';
import { Companion } from './elsewhere/companion';
import { fileAnswers } from './elsewhere/files';
import { EngineLink } from './engine-link';
import type { EngineThread } from './engine-thread';
import { Keyboard } from './keyboard';
import { configurationOf, languageRules } from './languages';
import { configurationTakenAlong } from './own-host';
import { tellOfRival } from './rivals';
import { serveLanguage } from './project/language';
import { serveWorkspace } from './project/workspace';
import { serveReloading } from './reloading';
import { serveSaving } from './saving';
import { serveSharedEdits } from './shared-edits';
import { readSettings } from './settings';
import type { Site } from './site';
import { StatusBar } from './status-bar';
import { Terminals } from './terminals';
import { serveTyping } from './typing';
import { fixFolders, haveFoldersMoved, pathOf } from './uris';
import { plainNotice, Vimrc } from './vimrc';
import { serveWriting } from './writing';

const { window, workspace } = vscode;

const MOST_RESTARTS = 3;
const RESTART_PERIOD_MS = 60_000;

export class Supervisor {
  readonly link: EngineLink;
  readonly documents: Documents;
  readonly editors: Editors;
  readonly contexts: Contexts;
  readonly keyboard: Keyboard;
  readonly vimrc: Vimrc;
  readonly subscriptions: vscode.Disposable[];
  private readonly statusBar: StatusBar;
  private readonly decorations: Decorations;
  private readonly companion: Companion;
  private readonly terminals: Terminals;
  private leaving: Promise<void> | undefined;
  private hasHadEngine = false;
  private deaths: number[] = [];

  /** The engine may start before VS Code has the `context`. */
  constructor(
    readonly self: vscode.Extension<unknown>,
    readonly context: Promise<vscode.ExtensionContext>,
    readonly site: Site,
    thread: EngineThread | undefined,
  ) {
    const link = (this.link = new EngineLink(site, thread, {
      busy: (isBusy) => this.statusBar.showBusy(isBusy),
      died: (error) => this.restart(error),
    }));
    const documents = (this.documents = new Documents(link));
    const editors = (this.editors = new Editors(link, documents));
    const contexts = (this.contexts = new Contexts(link));
    this.keyboard = new Keyboard(link, editors, contexts);
    this.statusBar = new StatusBar(link, contexts);
    this.decorations = new Decorations(link, editors);
    this.vimrc = new Vimrc(link);
    serveWriting(link, documents, editors.selections);
    serveReloading(link, documents, editors.selections);
    serveArranging(link, documents, editors);
    serveClosing(link, documents, editors);
    this.terminals = new Terminals(link, editors.tabs);
    serveClipboard(link);
    serveLanguage(link, documents);
    serveWorkspace(link, documents);
    const companion = (this.companion = new Companion(link));
    link.serve({
      ...fileAnswers(site),
      storagePath: async () => pathOf((await context).globalStorageUri),
      async languageRules(id) {
        const takenAlong = await configurationTakenAlong(self, context, id);
        const distant = await companion.languageConfiguration(id);
        return languageRules(id, { ...(await configurationOf(id, site.readNow)), ...takenAlong, ...distant });
      },
    });
    const parts = [documents, editors, contexts, this.statusBar, this.vimrc, companion, this.decorations];
    this.subscriptions = [
      this.decorations,
      ...parts.flatMap(({ subscriptions }) => subscriptions),
      ...serveTyping(link, editors),
      ...serveSaving(link, documents, editors.selections),
      ...serveSharedEdits(link, documents, editors.selections),
      workspace.onDidChangeConfiguration((event) => this.settingsChanged(event)),
      workspace.onDidChangeWorkspaceFolders(() => this.followFolders()),
      workspace.onDidGrantWorkspaceTrust(() => link.emit('settings', readSettings())),
      { dispose: () => this.keyboard.subscriptions.forEach((subscription) => subscription.dispose()) },
    ];
  }

  get isEnabled(): boolean {
    return this.keyboard.isEnabled;
  }

  setEnabled(wanted: boolean): void {
    const isEnabled = wanted && this.takeTyping();
    this.keyboard.isEnabled = isEnabled;
    this.decorations.dispose();
    this.companion.endProcesses();
    this.terminals.closeAll();
    if (isEnabled) this.startEngine();
    else {
      this.link.dispose();
      this.keyboard.releaseTyping();
      this.statusBar.showDisabled();
      for (const editor of window.visibleTextEditors) setCursorStyle(editor, undefined);
    }
    this.contexts.setEnabled(isEnabled);
  }

  /** Off, the engine first shuts down. That isn't waited for if it is the engine that waits for this. */
  async switchTo(wanted: boolean | 'the other'): Promise<void> {
    if (this.leaving) await this.leaving;
    if (wanted === this.isEnabled) return;
    if (!this.isEnabled) return this.setEnabled(true);
    this.leaving = this.link.shutDown().then(() => {
      this.leaving = undefined;
      this.setEnabled(false);
    });
    if (!this.link.isInCall) await this.leaving;
  }

  /** For when the window closes. */
  async end(): Promise<void> {
    await (this.leaving ?? this.link.shutDown());
    this.link.dispose();
  }

  private takeTyping(): boolean {
    try {
      this.keyboard.takeTyping();
      return true;
    } catch {
      tellOfRival(this.self);
      return false;
    }
  }

  private startEngine(): void {
    const folders = fixFolders();
    // An earlier engine's tabs, its terminals too, take a moment to close.
    const isSettled = !closeScratchTabs() && !this.hasHadEngine && window.activeTextEditor !== undefined;
    this.hasHadEngine = true;
    this.link.start({
      settings: readSettings(),
      directory: folders[0] && pathOf(folders[0]),
      folders: folders.map(({ scheme, path }) => ({ scheme, path })),
      isRemote: vscode.env.remoteName !== undefined && this.self.extensionKind === vscode.ExtensionKind.UI,
      disk: this.site.disk.kind,
      isDarkTheme: isDark(),
      layout: isSettled ? this.editors.snapshot() : undefined,
    });
  }

  private async followFolders(): Promise<void> {
    if (!this.isEnabled || !haveFoldersMoved()) return;
    await this.switchTo(false);
    await this.switchTo(true);
  }

  private settingsChanged(event: vscode.ConfigurationChangeEvent): void {
    if (event.affectsConfiguration('vim.disableExtension')) {
      void this.switchTo(!workspace.getConfiguration('vim').get('disableExtension'));
    } else if (['vim', 'vscode-neovim'].some((section) => event.affectsConfiguration(section)))
      this.link.emit('settings', readSettings());
  }

  private restart(error: Error | undefined): void {
    console.error('Vimwright: the engine stopped', error);
    this.deaths = [...this.deaths.filter((time) => Date.now() - time < RESTART_PERIOD_MS), Date.now()];
    const givesUp = this.deaths.length > MOST_RESTARTS;
    const reason = error ? ` (${plainNotice(error.message)})` : '';
    this.setEnabled(!givesUp);
    if (givesUp) {
      this.deaths = [];
      void window.showErrorMessage(`Vimwright keeps stopping${reason}, so the keys are VS Code's again.`);
    } else if (this.deaths.length === 1)
      void window.showWarningMessage(`Vimwright stopped${reason} and has restarted. Your text is whole.`);
  }
}
