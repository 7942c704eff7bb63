// The commands for the palette and for users' own keybindings.
import * as vscode from 'vscode';
import type { SetupReport } from '../protocol/setup';
import { offerRemedy } from './held-keys';
import { commandTitle } from './command-titles';
import { registerHelpLinks } from './help-links';
import { takeOwnHost } from './own-host';
import { setupReport } from './setup-report';
import type { Supervisor } from './supervisor';
import { exists, uriOf } from './uris';
import { plainNotice } from './vimrc';

const { commands, extensions, window, workspace } = vscode;

const NEW_VIMRC = '" Vimwright sources this at start, and again whenever you save it.\n';

async function openVimrc({ vimrc }: Supervisor): Promise<void> {
  const uri = uriOf(vimrc.path ?? vimrc.usualPath);
  if (!(await exists(uri))) await workspace.fs.writeFile(uri, new TextEncoder().encode(NEW_VIMRC));
  await window.showTextDocument(await workspace.openTextDocument(uri));
}

/** Those of extensions that have yet to start are only in their manifests. */
async function allCommands(): Promise<Set<string>> {
  const declared: { command?: string }[] = extensions.all.flatMap(
    ({ packageJSON }) => packageJSON.contributes?.commands ?? [],
  );
  return new Set([...(await commands.getCommands()), ...declared.flatMap(({ command }) => command ?? [])]);
}

/** Without those that VS Code marks as internal. */
export const commandIds = async (): Promise<string[]> => [...(await allCommands())].filter((id) => !id.startsWith('_'));

async function knownCommands(ids: string[]): Promise<string[]> {
  const all = await allCommands();
  return ids.filter((id) => all.has(id));
}

export function registerCommands(supervisor: Supervisor): vscode.Disposable[] {
  const { link, keyboard, self } = supervisor;
  const showReport = async (report: SetupReport | undefined) => {
    const remedy = await supervisor.site.heldKeyRemedy?.(self);
    if (remedy) void offerRemedy(remedy);
    const text = setupReport(supervisor, self, report, remedy?.command);
    const uri = supervisor.documents.scratch.create('Vimwright setup.txt', text);
    await window.showTextDocument(uri);
  };
  link.serve({
    knownCommands,
    commandIds,
    commandTitle,
    setupReport: showReport,
    notify: (warning) => void window.showWarningMessage(plainNotice(warning)),
  });
  const handlers: Record<string, (args: unknown) => unknown> = {
    toggleVim: () => supervisor.switchTo('the other'),
    'vim.remap': (action) => keyboard.press({ action }),
    'vim.editVimrc': () => openVimrc(supervisor),
    'vim.checkSetup': () => (supervisor.isEnabled ? link.emit('checkSetup') : showReport(undefined)),
    'vim.useOwnExtensionHost': () => supervisor.context.then(takeOwnHost),
    async 'vim.showQuickpickCmdLine'() {
      const line = await window.showInputBox({ prompt: 'An ex command', ignoreFocusOut: false });
      if (line) link.emit('command', line.replace(/^:/, ''));
    },
  };
  return [
    ...Object.entries(handlers).map(([id, handler]) => commands.registerCommand(id, handler)),
    ...registerHelpLinks((line) => link.emit('command', line)),
  ];
}
