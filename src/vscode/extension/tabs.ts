// Tabs, which have no lasting identity in VS Code's API: one is named by its group and by a key for what it shows.
import * as vscode from 'vscode';
import type { TabAddress, TabState } from '../protocol/editors';
import { allTabs } from './uris';
import { comesTrue } from './waiting';

const { commands, window, TabInputCustom, TabInputNotebook, TabInputText, TabInputTextDiff, TabInputWebview } = vscode;

export const groupsInOrder = (): vscode.TabGroup[] =>
  window.tabGroups.all.toSorted((a, b) => a.viewColumn - b.viewColumn);

export const keyOfText = (uri: vscode.Uri): string => `text ${uri}`;

export const keyOfDiff = (original: vscode.Uri, modified: vscode.Uri): string => `diff ${original} ${modified}`;

export const isDiff = (key: string | undefined): boolean => key?.startsWith('diff ') === true;

const keyOfOther = (viewType: string, label: string): string => `other ${viewType} ${label}`;

export function keyOf({ input, label }: vscode.Tab): string {
  if (input instanceof TabInputText) return keyOfText(input.uri);
  if (input instanceof TabInputTextDiff) return keyOfDiff(input.original, input.modified);
  if (input instanceof TabInputNotebook) return `notebook ${input.uri}`;
  if (input instanceof TabInputCustom) return `custom ${input.viewType} ${input.uri}`;
  return keyOfOther(input instanceof TabInputWebview ? input.viewType : '', label);
}

function kindOf({ input }: vscode.Tab): TabState['kind'] {
  if (input instanceof TabInputText) return 'text';
  return input instanceof TabInputTextDiff ? 'diff' : input instanceof TabInputNotebook ? 'notebook' : 'other';
}

export const tabAt = ({ group, key }: TabAddress): vscode.Tab | undefined =>
  groupsInOrder()[group]?.tabs.find((tab) => keyOf(tab) === key);

export const tabsWith = (key: string): vscode.Tab[] => allTabs().filter((tab) => keyOf(tab) === key);

/** Whether it closes with no question and no loss: it has no changes, or another tab holds them. A terminal would end. */
export function isSpare(tab: vscode.Tab): boolean {
  const { input } = tab;
  if (input instanceof vscode.TabInputTerminal) return false;
  if (!tab.isDirty || tabsWith(keyOf(tab)).length > 1) return true;
  return input instanceof TabInputTextDiff && tabsWith(keyOfText(input.modified)).length > 0;
}

/** Without `preserveFocus` VS Code hands the focus straight on when a group goes. With it, nothing has the focus. */
export async function closeTabs(tabs: readonly vscode.Tab[]): Promise<void> {
  if (tabs.length > 0) await window.tabGroups.close(tabs).then(undefined, () => false);
}

const ORDINALS = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];

export async function focusGroup(group: number): Promise<void> {
  const named = Math.min(group, ORDINALS.length - 1);
  await commands.executeCommand(`workbench.action.focus${ORDINALS[named]}EditorGroup`);
  for (let at = named; at < group; at++) await commands.executeCommand('workbench.action.focusNextGroup');
}

/** Nothing tells of a terminal that VS Code shows in the panel instead, or not at all. */
const TERMINAL_PATIENCE_MS = 5000;

function tabAppears(key: string): Promise<boolean> {
  const { onDidChangeTabs, onDidChangeTabGroups } = window.tabGroups;
  return comesTrue(() => tabsWith(key).length > 0, [onDidChangeTabs, onDidChangeTabGroups], TERMINAL_PATIENCE_MS);
}

export class Tabs {
  /** What each tab that the engine has been told of showed, to open it again. */
  private readonly inputs = new Map<string, unknown>();

  /** Terminals that have been started out of sight. */
  private readonly unshown = new Map<string, vscode.Terminal>();

  /** The tab that a hidden terminal will have. */
  describeTerminal(terminal: vscode.Terminal, label: string): TabState {
    const key = keyOfOther('', label);
    this.unshown.set(key, terminal);
    return { key, label, kind: 'other' };
  }

  describe(tab: vscode.Tab): TabState {
    const key = keyOf(tab);
    this.inputs.set(key, tab.input);
    return { key, label: tab.label, kind: kindOf(tab) };
  }

  /** Brings a tab to the front of a group, opening it again if need be. Does nothing for one that is gone for good. */
  async show({ group, key }: TabAddress, takesFocus: boolean): Promise<void> {
    if ((await this.reveal({ group, key })) && !takesFocus) return;
    const input = this.inputs.get(key);
    const options = { viewColumn: group + 1, preserveFocus: !takesFocus, preview: false };
    if (input instanceof TabInputText) await window.showTextDocument(input.uri, options);
    else if (input instanceof TabInputTextDiff)
      await commands.executeCommand('vscode.diff', input.original, input.modified, tabsWith(key)[0]?.label, options);
    else if (input instanceof TabInputNotebook || input instanceof TabInputCustom) {
      const viewType = input instanceof TabInputCustom ? input.viewType : input.notebookType;
      await commands.executeCommand('vscode.openWith', input.uri, viewType, options);
    } else await this.bring(tabAt({ group, key }) ?? tabsWith(key)[0], group);
  }

  /** Gives a hidden terminal its tab, if the key is that of one. Keys that are meant for the text must not reach it. */
  private async reveal({ group, key }: TabAddress): Promise<boolean> {
    const terminal = this.unshown.get(key);
    this.unshown.delete(key);
    if (!terminal || !window.terminals.includes(terminal)) return false;
    await focusGroup(group);
    terminal.show(true);
    await tabAppears(key);
    return tabAt({ group, key }) !== undefined;
  }

  /** A web view, a terminal or the settings can be reached only by their place, which takes the focus. */
  private async bring(tab: vscode.Tab | undefined, group: number): Promise<void> {
    if (!tab) return;
    const [from, index] = [tab.group.viewColumn - 1, tab.group.tabs.indexOf(tab)];
    await focusGroup(from);
    await commands.executeCommand('workbench.action.openEditorAtIndex', index);
    if (from !== group)
      await commands.executeCommand('moveActiveEditor', { to: 'position', by: 'group', value: group + 1 });
  }
}
