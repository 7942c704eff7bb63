// VS Code's own commands. Those about "the active editor" act on the active tab, whichever editor has the focus.
import { EDITING } from './editing';
import { inputOf } from './groups';
import { inPixels } from './layout';
import { Kind, View } from './view';
import type { Window } from './window';

/** They concern widgets and looks that the simulation doesn't have. */
const WITHOUT_EFFECT = `noop hideSuggestWidget closeParameterHints editor.action.inlineSuggest.hide leaveSnippet
  closeFindWidget closeMarkersNavigation editor.action.hideHover editor.action.toggleWordWrap notebook.cell.edit
  closeQuickDiff editor.closeCallHierarchy editor.closeTypeHierarchy diffEditor.exitCompareMove notifications.hideToasts
  notifications.hideList workbench.action.closePanel workbench.action.navigateLeft
  workbench.action.navigateRight workbench.action.navigateUp workbench.action.navigateDown`.split(/\s+/);

const ORDINALS = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];

const activeModel = ({ groups, files }: Window) => files.models.get(String(groups.active.activeTab?.uri));

const optionsOf = (options) => (typeof options === 'number' ? { viewColumn: options } : (options ?? {}));

const open = ({ groups }: Window, input, options) =>
  groups.open(input, groups.inColumn(optionsOf(options).viewColumn), optionsOf(options)).then(() => undefined);

async function split({ groups }: Window, orientation: 0 | 1) {
  const { activeTab, main } = groups.active;
  const view = activeTab && (await groups.open(activeTab, groups.add(groups.active, orientation), { preview: false }));
  if (view && main) view.moveTo(main.cursor);
}

async function stepThroughTabs({ groups }: Window, step: number) {
  const { tabs, activeTab } = groups.active;
  if (activeTab) await groups.open(tabs.at((tabs.indexOf(activeTab) + step) % tabs.length), groups.active);
}

function stepThroughCells({ groups }: Window, step: number) {
  const { views, main } = groups.active;
  const next = main?.role === 'cell' && views[views.indexOf(main) + step];
  if (next) groups.focus(groups.active, next);
}

export const COMMANDS: Record<string, (window: Window, ...args) => unknown> = {
  ...Object.fromEntries(WITHOUT_EFFECT.map((id) => [id, () => undefined])),
  ...EDITING,
  setContext: ({ contexts }, name, value) => void contexts.set(name, value),
  'notifications.clearAll': ({ notices }) => void notices.splice(0),

  'vscode.open': (window, uri, options) => open(window, inputOf(uri), options),
  'vscode.openWith': (window, uri, _type, options) => open(window, inputOf(uri), options),
  'vscode.diff': (window, original, uri, _title, options) => open(window, { kind: 'diff', uri, original }, options),
  async 'editor.action.peekLocations'(window, _uri, position, [{ uri }]) {
    const { group } = window.activeView;
    window.activeView.moveTo(position, Kind.Command);
    const model = await window.files.resolve(uri);
    if (group.main) group.peek = new View(window, model, group, 'peek');
    window.focus = undefined;
    window.publish();
  },
  'workbench.action.compareEditor.focusSecondarySide': ({ groups }) =>
    groups.focus(groups.active, groups.active.views[0]),
  'workbench.action.compareEditor.focusOtherSide': ({ groups: { active }, groups, activeView }) =>
    groups.focus(
      active,
      active.views.find((view) => view !== activeView),
    ),
  closeReferenceSearch({ groups }) {
    if (!groups.active.peek) return;
    groups.active.peek = undefined;
    groups.focus(groups.active);
  },
  'notebook.focusNextEditor': (window) => stepThroughCells(window, 1),
  'notebook.focusPreviousEditor': (window) => stepThroughCells(window, -1),
  'notebook.cell.quitEdit'(window) {
    window.focus = undefined;
    window.publish();
  },

  'workbench.action.files.save': (window) =>
    activeModel(window) && window.files.save(activeModel(window), { force: true }),
  'workbench.action.files.saveWithoutFormatting': (window) =>
    activeModel(window) && window.files.save(activeModel(window), { force: true, participates: false }),
  'workbench.action.files.revert': (window) => activeModel(window) && window.files.revert(activeModel(window)),
  async 'workbench.action.revertAndCloseActiveEditor'(window) {
    const [tab, model] = [window.groups.active.activeTab, activeModel(window)];
    if (model?.isDirty) await window.files.revert(model);
    await window.groups.close(tab);
  },
  'workbench.action.closeActiveEditor': ({ groups }) => groups.close(groups.active.activeTab),
  async 'workbench.action.closeAllEditors'({ groups }) {
    for (const tab of groups.tabs) await groups.close(tab);
  },
  'workbench.action.nextEditorInGroup': (window) => stepThroughTabs(window, 1),
  'workbench.action.previousEditorInGroup': (window) => stepThroughTabs(window, -1),
  'workbench.action.openEditorAtIndex': ({ groups }, index) =>
    groups.active.tabs[index] && groups.open(groups.active.tabs[index], groups.active).then(() => undefined),

  'workbench.action.splitEditorRight': (window) => split(window, 0),
  'workbench.action.splitEditorDown': (window) => split(window, 1),
  'workbench.action.focusActiveEditorGroup': ({ groups }) => groups.focus(groups.active),
  'workbench.action.focusNextGroup': ({ groups }) => groups.focus(groups.all[groups.active.column % groups.all.length]),
  ...Object.fromEntries(
    ORDINALS.map((ordinal, index) => [
      `workbench.action.focus${ordinal}EditorGroup`,
      ({ groups }) => index <= groups.all.length && groups.focus(groups.inColumn(index + 1)),
    ]),
  ),
  'vscode.getEditorLayout': ({ groups }) => inPixels(groups.layout),
  'vscode.setEditorLayout': ({ groups }, layout) => groups.setLayout(inPixels(layout)),

  async 'vscode.executeFoldingRangeProvider'(window, uri) {
    const folds = await window.foldsOf(await window.files.resolve(uri));
    return folds.map(([start, end]) => ({ start, end }));
  },
};
