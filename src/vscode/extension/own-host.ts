// Keys wait while any extension holds the extension host. VS Code can give Vimwright a host of its own, from which it
// doesn't see the others' manifests. So their rules for comments and indent are taken along.
import * as vscode from 'vscode';
import { configurationOf, type LanguageConfiguration } from './languages';

const { commands, ConfigurationTarget, ExtensionKind, window, workspace } = vscode;

const AFFINITY = 'extensions.experimental.affinity';
const TAKEN_ALONG = 'languageConfigurations';

const affinities = (): Record<string, number> => workspace.getConfiguration().get(AFFINITY, {});

const hasOwnHost = ({ id }: vscode.Extension<unknown>): boolean => affinities()[id] > 0;

/** A server has only one host. */
export const mayGetOwnHost = (self: vscode.Extension<unknown>): boolean =>
  self.extensionKind === ExtensionKind.UI && !hasOwnHost(self);

export async function configurationTakenAlong(
  self: vscode.Extension<unknown>,
  context: Promise<vscode.ExtensionContext>,
  languageId: string,
): Promise<LanguageConfiguration | undefined> {
  if (!hasOwnHost(self)) return undefined;
  return (await context).globalState.get<Record<string, LanguageConfiguration>>(TAKEN_ALONG)?.[languageId];
}

export async function takeOwnHost({ extension, globalState }: vscode.ExtensionContext): Promise<void> {
  if (!mayGetOwnHost(extension)) {
    const why = hasOwnHost(extension) ? `${AFFINITY} gives Vimwright one already` : 'a server has only one';
    return void window.showInformationMessage(`No new extension host: ${why}.`);
  }
  const languages = await vscode.languages.getLanguages();
  const entries = await Promise.all(languages.map(async (id) => [id, await configurationOf(id)]));
  await globalState.update(TAKEN_ALONG, Object.fromEntries(entries));
  const configuration = workspace.getConfiguration();
  const users = configuration.inspect<Record<string, number>>(AFFINITY)?.globalValue;
  const free = Math.max(0, ...Object.values(affinities())) + 1;
  await configuration.update(AFFINITY, { ...users, [extension.id]: free }, ConfigurationTarget.Global);
  void window
    .showInformationMessage('Vimwright gets an extension host of its own when the window reloads.', 'Reload Window')
    .then((choice) => choice && commands.executeCommand('workbench.action.reloadWindow'));
}
