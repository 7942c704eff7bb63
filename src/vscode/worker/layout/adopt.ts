// Makes the windows match the editor groups.
import type { EditorState, LayoutState, TabState } from '../../protocol/editors';
import { Pane } from '../pane';
import type { Session } from '../session';

/** Gives each group a window: the one that had its editor or its tab, else the one in its place, else any, else a new one. */
function matchWindows({ vim: { windows }, panes, link }: Session, { groups, tabs, activeGroup }: LayoutState): Pane[] {
  const spare = windows.all.map((window) => panes.all.find((pane) => pane.window === window) ?? new Pane(window));
  const matched: (Pane | undefined)[] = groups.map(() => undefined);
  const tests: ((pane: Pane, group: number) => boolean)[] = [
    (pane, group) => groups[group] !== undefined && pane.editor?.id === groups[group].id,
    // At the start, the one window has the active group's file.
    (_pane, group) => panes.all.length === 0 && group === activeGroup,
    (pane, group) => groups.length === panes.all.length && pane === panes.all[group],
    (pane, group) => pane.tab?.key === tabs[group]?.key,
    () => true,
  ];
  for (const fits of tests) {
    for (const group of groups.keys()) {
      const index = matched[group] ? -1 : spare.findIndex((pane) => fits(pane, group));
      if (index >= 0) [matched[group]] = spare.splice(index, 1);
    }
  }
  const all = matched.map((pane) => pane ?? new Pane(windows.open()));
  for (const { window } of spare) windows.close(window);
  const isSame = all.length === panes.all.length && all.every(({ window }, index) => window === windows.all[index]);
  if (!isSame && all.length > 1)
    windows.reshape(
      link.call('groupTree'),
      all.map(({ window }) => window),
    );
  return all;
}

/** Returns whether the editor is a new one. */
function adoptGroup(session: Session, pane: Pane, shown: EditorState | undefined, tab: TabState | undefined): boolean {
  const { vim, bindings, tabBuffers } = session;
  const { window } = pane;
  if (window.exists && shown) {
    if (window === vim.windows.current && bindings.nameFirstBuffer(shown.document)) vim.windows.load();
    const buffer = bindings.bufferFor(shown.document);
    tabBuffers.show(window, buffer);
  } else if (window.exists && (tab || !tabBuffers.isBlank(window.buffer)))
    tabBuffers.show(window, tab ? tabBuffers.standInFor(tab) : vim.bufferList.createBlank());
  return pane.show(shown, tab) && shown !== undefined;
}

/** Returns the panes whose editors are new, and so bring their own cursors. */
export function adoptGroups(session: Session, state: LayoutState): Pane[] {
  const { vim, panes, tabBuffers } = session;
  if (panes.isDisturbedBy(state)) vim.windows.endVisual();
  let all: Pane[], fresh: Pane[];
  panes.isAdopting = true;
  try {
    all = matchWindows(session, state);
    fresh = all.filter((pane, group) => adoptGroup(session, pane, state.groups[group], state.tabs[group]));
  } finally {
    panes.isAdopting = false;
  }
  panes.agree(all, all[state.activeGroup]);
  panes.noteTakenIn(state);
  vim.windows.enter(all[state.activeGroup].window);
  tabBuffers.follow(state);
  // Entering a window can resize the others, as 'winwidth' does, which a click should not.
  panes.agree(all, all[state.activeGroup]);
  return fresh;
}
