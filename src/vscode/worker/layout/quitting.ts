// `:quit` in the last window, and `:qall`: they close tabs, and the engine runs on.
import type { Window } from '../../../face';
import { vimError } from '../../../text/errors';
import { adoptLayout } from '../reactions';
import type { Session } from '../session';

/** A peek editor, or a diff view that holds no changes but those of another tab, closes and leaves the window open. */
export function dismiss(session: Session, window: Window): boolean {
  const { panes, link } = session;
  const pane = panes.current;
  if (pane?.window !== window || pane.against || !(pane.editor!.isGuest || pane.tab?.kind === 'diff')) return false;
  session.screen.showText();
  if (pane.editor?.isGuest) adoptLayout(session, link.call('leaveGuest'));
  else {
    const state = pane.tab && link.call('closeSpareTab', { group: panes.all.indexOf(pane), key: pane.tab.key });
    if (!state) return false;
    adoptLayout(session, state);
  }
  return true;
}

export function quitTab(session: Session, force: boolean): void {
  const { vim, panes, bindings, flow, link } = session;
  if (force) session.arranger.arrange();
  else session.screen.showText();
  const pane = panes.active;
  const { buffer } = vim.windows.current;
  const binding = bindings.of(buffer);
  if (binding && !force) flow.cleanIfUnchanged(binding);
  if (!pane?.tab) return;
  // These have nothing to save to, and VS Code would ask all the same.
  const isThrowaway =
    binding?.document.kind === 'scratch' || (binding?.document.kind === 'untitled' && !buffer.isChanged);
  const address = { group: panes.all.indexOf(pane), key: pane.tab.key };
  const state = link.call(force || isThrowaway ? 'discardTab' : 'closeSpareTab', address);
  // A notebook has changes beside those of the cell.
  if (!state) throw vimError('E37');
  if (force && binding) {
    vim.bufferList.abandonChanges(buffer);
    session.tabBuffers.forget(buffer);
  }
  adoptLayout(session, state);
}

export function quitAll(session: Session, force: boolean): void {
  const { vim, link, bindings, tabBuffers } = session;
  if (!force) session.screen.showText();
  for (const { buffer, document } of bindings.all()) {
    link.call('close', document.id, force || document.kind === 'scratch' || !buffer.isChanged);
    vim.bufferList.abandonChanges(buffer);
    tabBuffers.forget(buffer);
  }
  if (force) vim.bufferList.all.forEach((buffer) => vim.bufferList.abandonChanges(buffer));
  adoptLayout(session, link.call('closeAllTabs'));
}
