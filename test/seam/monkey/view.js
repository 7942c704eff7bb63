// All that a user could see at one moment, and what is on the disk. Nothing here asks the engine.
const { cellsOf, FORMS, NOTEBOOK } = require('./files');

const fileNameOf = (uri) => uri.path.slice(uri.path.lastIndexOf('/') + 1);

function nameOfTab({ input = {} }) {
  if (input.modified) return `${fileNameOf(input.original)}↔${fileNameOf(input.modified)}`;
  return input.uri ? fileNameOf(input.uri) : '';
}

/** The editor that has the focus. A closed fold shows as a gap between its visible ranges. */
function focusOf(editor, name, tab) {
  const { document, selection, visibleRanges: ranges, viewColumn } = editor;
  const folds = ranges.slice(1).map(({ start }, index) => [ranges[index].end.line, start.line - 1]);
  const lastShown = ranges.at(-1)?.end.line;
  const isOwnTab = nameOfTab(tab ?? {}) === name && viewColumn !== undefined;
  const isOriginal = viewColumn === undefined && String(tab?.input?.original) === String(document.uri);
  // A peek is as read-only as the editor around it.
  const isInLocked = !isOwnTab && nameOfTab(tab ?? {}).includes('locked.txt');
  return {
    name,
    isCell: document.uri.scheme === 'vscode-notebook-cell',
    isOwnTab,
    /** Undefined where VS Code may take an edit or refuse it. */
    isWritable: name === 'locked.txt' ? false : isOriginal || isInLocked ? undefined : true,
    selection,
    selectionCount: editor.selections.length,
    /** The closed fold that starts in a line. */
    foldAt: (line) => folds.find(([first]) => first === line),
    /** Of the last line on screen there is no telling whether it is folded. */
    shows: (line) => line >= ranges[0]?.start.line && (line < lastShown || lastShown === document.lineCount - 1),
  };
}

/**
 * `texts` has, by name, the document's text where VS Code shows or guards one, and otherwise the file's. A notebook's
 * cells are named by their indexes.
 */
exports.takeView = async (stage) => {
  const status = await stage.look();
  const { window, workspace } = stage.vscode;
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  const view = { ...status, bytes: {}, saved: {}, texts: {}, shown: new Set(), dirty: new Set() };
  const names = new Map();
  const dirtyTabs = tabs.filter(({ isDirty }) => isDirty).map((tab) => nameOfTab(tab).split('↔').pop());
  view.tabs = tabs.map(nameOfTab);
  const drawn = window.visibleTextEditors.map(({ document }) => document);
  const { textDocuments } = workspace;
  const note = (name, saved, document, isDirty) => {
    if (document) names.set(document, name);
    const isShown = document && (isDirty || drawn.includes(document) || view.tabs.includes(name.split('#')[0]));
    view.saved[name] = saved;
    view.texts[name] = isShown ? document.getText().replaceAll('\r\n', '\n') : saved;
    if (isShown) view.shown.add(name);
    if (isDirty) view.dirty.add(name);
  };
  for (const [name, { decode }] of Object.entries(FORMS)) {
    const path = stage.pathOf(name);
    const document = textDocuments.find(({ uri }) => uri.scheme === 'file' && uri.fsPath === path);
    note(name, decode((view.bytes[name] = stage.read(name))), document, document?.isDirty || dirtyTabs.includes(name));
  }
  const notebook = workspace.notebookDocuments.find(({ uri }) => uri.fsPath === stage.pathOf(NOTEBOOK));
  cellsOf(stage.read(NOTEBOOK)).forEach((saved, index) =>
    note(`${NOTEBOOK}#${index}`, saved, notebook?.cellAt(index).document, notebook?.isDirty),
  );
  const { activeTextEditor: editor, tabGroups } = window;
  const { activeTab } = tabGroups.activeTabGroup;
  view.focus = status.hasFocus && editor ? focusOf(editor, names.get(editor.document), activeTab) : undefined;
  view.groupCount = tabGroups.all.length;
  view.pinnedTabs = tabs
    .filter(({ isPreview, input }) => !isPreview && input?.uri?.scheme !== 'untitled')
    .map(nameOfTab);
  view.activeTab = activeTab && nameOfTab(activeTab);
  view.layout = tabGroups.all
    .map((group) => group.tabs.map((tab) => (tab.isActive ? `${group.isActive ? '>' : '+'}` : '') + nameOfTab(tab)))
    .map((names) => `[${names.join(' ')}]`)
    .join('');
  return view;
};

exports.describeView = ({ focus, mode, line, layout, dirty }) => {
  const { line: row, character } = focus?.selection.active ?? {};
  const place = focus ? `${focus.name}:${row + 1}:${character + 1}` : 'no focus';
  return `${place} ${layout} ${dirty.size > 0 ? `dirty(${[...dirty]}) ` : ''}${mode} ${line}`;
};
