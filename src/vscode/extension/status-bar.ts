// The mode, the command line, messages and pending keys. Each has an item of its own, so that none hides another.
import * as vscode from 'vscode';
import type { Status } from '../protocol/status';
import type { Contexts } from './contexts';
import { statusInk } from './display/ink';
import type { EngineLink } from './engine-link';

const { window, StatusBarAlignment, ThemeColor } = vscode;

/** Far left, ahead of every other item. */
const PRIORITY = Number.MAX_SAFE_INTEGER;

/** `$(name)` would become an icon. */
export const literalStatusText = (text: string): string => text.replace(/\$\([\w-]+(~\w+)?\)/g, '\\$&');

export class Item {
  readonly item: vscode.StatusBarItem;
  private shown = '';

  constructor(id: string, name: string, alignment: vscode.StatusBarAlignment, priority: number) {
    this.item = window.createStatusBarItem(`vimwright.${id}`, alignment, priority);
    this.item.name = `Vim ${name}`;
  }

  show(text: string, { severity, colour }: Pick<Status, 'severity' | 'colour'> = {}): void {
    const ink = statusInk(colour);
    const key = `${severity} ${ink} ${text}`;
    if (key === this.shown) return;
    this.shown = key;
    if (text === '') return this.item.hide();
    this.item.text = text;
    this.item.backgroundColor = severity && new ThemeColor(`statusBarItem.${severity}Background`);
    this.item.color = ink;
    this.item.show();
  }
}

export class StatusBar {
  readonly subscriptions: vscode.Disposable[];
  private readonly mode = new Item('mode', 'mode', StatusBarAlignment.Left, PRIORITY);
  private readonly line = new Item('line', 'command line', StatusBarAlignment.Left, PRIORITY - 1);
  private readonly choices = new Item('choices', 'completions', StatusBarAlignment.Left, PRIORITY - 2);
  private readonly busy = new Item('busy', 'progress', StatusBarAlignment.Left, PRIORITY - 3);
  private readonly keys = new Item('keys', 'pending keys', StatusBarAlignment.Right, PRIORITY);
  private output: vscode.OutputChannel | undefined;
  private isOutputShown = false;

  constructor(link: EngineLink, contexts: Contexts) {
    link.serve({
      status: (status) => {
        this.mode.show(literalStatusText(status.mode), { colour: status.modeColour });
        this.line.show(literalStatusText(status.line), status);
        this.choices.show(literalStatusText(status.choices));
        this.keys.show(literalStatusText(status.pendingKeys));
        contexts.set('vim.mode', status.context);
        contexts.set('vim.command', status.pendingKeys);
      },
      output: (text, reveals) => this.showOutput(text, reveals),
    });
    const items = [this.mode, this.line, this.choices, this.busy, this.keys];
    this.subscriptions = [...items.map(({ item }) => item), { dispose: () => this.output?.dispose() }];
  }

  showBusy(isBusy: boolean): void {
    this.busy.show(isBusy ? '$(loading~spin) Working: Ctrl-C stops it' : '');
  }

  showDisabled(): void {
    for (const item of [this.line, this.choices, this.busy, this.keys]) item.show('');
    this.mode.show('-- VIM: OFF --');
  }

  private showOutput(text: string | undefined, reveals: boolean): void {
    if (text === undefined && this.isOutputShown) this.output?.hide();
    this.isOutputShown = text !== undefined && reveals;
    if (text === undefined) return;
    this.output ??= window.createOutputChannel('Vim', 'plaintext');
    this.output.replace(text);
    if (reveals) this.output.show(true);
  }
}
