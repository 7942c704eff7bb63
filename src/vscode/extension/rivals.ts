// Only one extension can have typing, and only one the commands and contexts that we share with VSCodeVim.
import * as vscode from 'vscode';

const { commands, extensions, window } = vscode;

const SHARED_COMMAND = 'extension.vim_escape';

type Extension = vscode.Extension<unknown>;

const othersThan = (self: Extension): Extension[] => extensions.all.filter(({ id }) => id !== self.id);

function bindsSharedCommand({ packageJSON }: Extension): boolean {
  const bindings: { command?: string }[] = [packageJSON.contributes?.keybindings ?? []].flat();
  return bindings.some(({ command }) => command === SHARED_COMMAND);
}

/** Its manifest tells of one that has yet to start, or that runs in another extension host. */
export function isBesideRival(self: Extension): boolean {
  if (othersThan(self).some(bindsSharedCommand)) return true;
  try {
    commands.registerCommand(SHARED_COMMAND, () => undefined).dispose();
    return false;
  } catch {
    return true;
  }
}

export function tellOfRival(self: Extension): void {
  const takesTyping = (other: Extension) =>
    bindsSharedCommand(other) || other.packageJSON.activationEvents?.includes('onCommand:type');
  const names = othersThan(self)
    .filter(takesTyping)
    .map(({ packageJSON, id }) => `${packageJSON.displayName ?? id} (${id})`);
  void window.showErrorMessage(
    `${names.join(' or ') || 'Another extension'} already handles typing, so Vimwright is off. Disable one of them and reload.`,
  );
}

/** Switches our keybindings off, and leaves every shared name alone. */
export function standAside(self: Extension): void {
  void commands.executeCommand('setContext', 'vim.inactive', true);
  tellOfRival(self);
}
