// Tells a user of macOS why a held `j` doesn't repeat, and offers to change that.
import * as vscode from 'vscode';
import type { KeyRepeatRemedy, Site } from './site';

const HAS_OFFERED = 'hasOfferedKeyRepeat';

export async function offerRemedy({ command, apply }: KeyRepeatRemedy): Promise<void> {
  const { window } = vscode;
  const notice = 'macOS opens its accent picker for a held key, so holding j does not move on.';
  if (!(await window.showInformationMessage(notice, 'Make Held Keys Repeat'))) return;
  if (await apply())
    void window.showInformationMessage('Held keys will repeat once you have quit and reopened VS Code.');
  else void window.showErrorMessage(`That failed. Run this in a terminal: ${command}`);
}

export async function offerRemedyOnce(site: Site, { extension, globalState }: vscode.ExtensionContext): Promise<void> {
  const remedy = globalState.get(HAS_OFFERED) ? undefined : await site.heldKeyRemedy?.(extension);
  if (!remedy) return;
  await globalState.update(HAS_OFFERED, true);
  await offerRemedy(remedy);
}
