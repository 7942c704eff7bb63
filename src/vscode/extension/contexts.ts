// The `when` contexts: which keys are ours, and what users' own keybindings can ask about.
import * as vscode from 'vscode';
import { BOUND_KEYS, type BoundKey, contextOf } from '../protocol/bound-keys';
import { boundKeysNamed } from '../protocol/key-names';
import type { EngineLink } from './engine-link';
import { uriOfTab } from './uris';

const { commands, window, workspace } = vscode;

const LARGEST_SHARED_FILE = 50 * 1024 * 1024;

export class Contexts {
  readonly subscriptions: vscode.Disposable[];
  onWithheld: ((isWithheld: boolean) => void) | undefined;
  private readonly values = new Map<string, unknown>();
  private mapped = new Set<string>();
  private handled = new Map<BoundKey, unknown>();
  private isEnabled = true;
  private isWithheld = false;

  constructor(link: EngineLink) {
    link.serve({
      mappedKeys: (keys) => {
        this.mapped = new Set(keys);
        this.refresh();
      },
    });
    this.subscriptions = [
      workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('vim') && this.refresh()),
      window.onDidChangeActiveTextEditor((editor) => editor && this.setWithheld(false)),
      window.tabGroups.onDidChangeTabs(() => void this.checkForWithheldFile()),
    ];
  }

  set(name: string, value: unknown): void {
    if ((this.values.get(name) ?? false) === value) return;
    this.values.set(name, value);
    void commands.executeCommand('setContext', name, value);
  }

  setEnabled(isEnabled: boolean): void {
    this.isEnabled = isEnabled;
    if (!isEnabled) this.set('vim.mode', 'Disabled');
    this.refresh();
  }

  /** The active editor is one that extensions can't see. */
  noteWithheldEditor(): void {
    if (this.isWithheld || !this.isEnabled) return;
    this.setWithheld(true);
    void window.showInformationMessage(
      'Vimwright is off in this file: VS Code keeps files this large from extensions.',
    );
  }

  private async checkForWithheldFile(): Promise<void> {
    const { activeTab } = window.tabGroups.activeTabGroup;
    const uri = activeTab && uriOfTab(activeTab);
    if (!uri || window.activeTextEditor?.document.uri.toString() === uri.toString()) return;
    const size = await workspace.fs.stat(uri).then(
      ({ size }) => size,
      () => 0,
    );
    if (size > LARGEST_SHARED_FILE && activeTab.isActive) this.noteWithheldEditor();
  }

  private setWithheld(isWithheld: boolean): void {
    if (isWithheld !== this.isWithheld) this.onWithheld?.(isWithheld);
    this.isWithheld = isWithheld;
    this.set('vim.inactive', !this.isEnabled || isWithheld);
    this.set('vim.active', this.isEnabled && !isWithheld);
  }

  isTaken(key: BoundKey): boolean {
    return this.values.get(contextOf('use', key)) === true;
  }

  /** Whether a key is VS Code's wherever no mapping has it. */
  isBorrowed(key: BoundKey): boolean {
    return key.taken !== 'always' && this.handled.get(key) !== true;
  }

  private refresh(): void {
    const settings = workspace.getConfiguration('vim');
    const written = Object.entries(settings.get<object | null>('handleKeys') ?? {});
    const handled = new Map(written.flatMap(([name, value]) => boundKeysNamed(name).map((key) => [key, value])));
    this.handled = handled;
    const usesCtrlKeys = settings.get('useCtrlKeys') !== false;
    const isWanted = (key: BoundKey): boolean => {
      if (typeof handled.get(key) === 'boolean') return handled.get(key);
      if (this.mapped.has(key.notation)) return true;
      return key.taken === 'always' && (usesCtrlKeys || !key.binding.startsWith('ctrl+'));
    };
    for (const key of BOUND_KEYS) {
      const isPassed = key.taken === 'always' ? !isWanted(key) : handled.get(key) === false;
      if (key.taken !== 'mapped') this.set(contextOf('pass', key), isPassed);
      this.set(contextOf('use', key), isWanted(key));
    }
    this.setWithheld(this.isWithheld);
    this.set('vim.overrideCopy', settings.get('overrideCopy') !== false);
    this.set('vim.overrideCtrlC', settings.get('overrideCopy') !== false || usesCtrlKeys);
  }
}
