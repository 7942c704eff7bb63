const { clause, nameOf } = require('./clause');

const shapeOf = ({ groups }) => groups?.map(shapeOf) ?? 0;

module.exports = [
  clause(
    'a preview gives way to the next, unless it has been edited',
    async ({ open, tabs, replace, window, stage }) => {
      await open('two.txt', { preview: true });
      await open('a.txt', { preview: true });
      const before = tabs();
      await replace(window.activeTextEditor, [0, 0, 0, 0], 'A');
      await stage.settle();
      await open('b.txt', { preview: true });
      return [before, tabs()];
    },
    [['one.txt >a.txt?'], ['one.txt a.txt >b.txt?']],
  ),
  clause(
    'closing a tab shows the one used last, and a group goes with its last tab',
    async ({ open, tabs, run, active, hasFocus }) => {
      for (const name of ['a.txt', 'b.txt', 'one.txt', 'b.txt']) await open(name);
      await run('workbench.action.closeActiveEditor');
      await open('two.txt', { viewColumn: 2, preview: false });
      const before = [tabs(), active()];
      await run('workbench.action.closeActiveEditor');
      return [before, tabs(), active(), await hasFocus()];
    },
    [[['+one.txt a.txt', '>two.txt'], 'two.txt in 2'], ['>one.txt a.txt'], 'one.txt in 1', true],
  ),
  clause(
    'a layout makes empty groups, and merges those that it has no place for',
    async ({ open, tabs, run, hasFocus }) => {
      await run('vscode.setEditorLayout', { orientation: 0, groups: [{}, { groups: [{}, {}] }] });
      const made = [tabs(), shapeOf(await run('vscode.getEditorLayout'))];
      await open('two.txt', { viewColumn: 2, preview: false });
      await open('a.txt', { viewColumn: 3, preview: false });
      await run('vscode.setEditorLayout', { orientation: 1, groups: [{}, {}] });
      return [made, tabs(), (await run('vscode.getEditorLayout')).orientation, await hasFocus()];
    },
    [
      [
        ['>one.txt', '', ''],
        [0, [0, 0]],
      ],
      ['+one.txt', 'two.txt >a.txt'],
      1,
      true,
    ],
  ),
  clause(
    'a tab that is merged into its twin brings its cursor',
    async ({ run, window, Selection }) => {
      await run('workbench.action.splitEditorRight');
      window.activeTextEditor.selection = new Selection(2, 1, 2, 1);
      await run('vscode.setEditorLayout', { orientation: 0, groups: [{}] });
      return window.activeTextEditor.selection.active.line;
    },
    2,
  ),
  clause(
    'a split shows the same document in the next column',
    async ({ run, tabs, window, document }) => {
      await run('workbench.action.splitEditorRight');
      await run('workbench.action.splitEditorDown');
      const editors = window.visibleTextEditors.map((editor) => `${editor.viewColumn} ${editor.document === document}`);
      return [tabs(), editors.sort(), shapeOf(await run('vscode.getEditorLayout'))];
    },
    [
      ['+one.txt', '+one.txt', '>one.txt'],
      ['1 true', '2 true', '3 true'],
      [0, [0, 0]],
    ],
  ),
  clause(
    'showing a document without the focus leaves the active editor alone',
    async ({ window, uri, tabs, active, stage }) => {
      await window.showTextDocument(uri('two.txt'), { viewColumn: 2, preserveFocus: true, preview: false });
      await stage.settle();
      return [tabs(), active()];
    },
    [['>one.txt', '+two.txt'], 'one.txt in 1'],
  ),
  clause(
    'a picture leaves no active text editor',
    async ({ open, tabs, active, hasFocus, run, until }) => {
      await open('picture.png', { viewColumn: 2, preview: false });
      await until(() => active().startsWith('undefined'));
      const seen = [tabs(), active(), await hasFocus()];
      await run('workbench.action.focusFirstEditorGroup');
      return [...seen, active()];
    },
    [['+one.txt', '>picture.png'], 'undefined in undefined', false, 'one.txt in 1'],
  ),
  clause(
    'a diff has two editors with no column',
    async ({ run, uri, tabs, active, window }) => {
      await run('vscode.diff', uri('a.txt'), uri('two.txt'));
      const editors = window.visibleTextEditors.map(
        ({ document, viewColumn }) => `${nameOf(document.uri)} ${viewColumn}`,
      );
      return [tabs(), active(), editors.sort()];
    },
    [['one.txt >a.txt↔two.txt?'], 'two.txt in undefined', ['a.txt undefined', 'two.txt undefined']],
  ),
  clause(
    "a cell's edit makes its notebook dirty, and the notebook saves it",
    async ({ open, run, window, workspace, uri, until, replace, stage }) => {
      await open('book.ipynb');
      await until(() => window.visibleTextEditors.length === 2);
      await run('notebook.cell.edit');
      await until(() => window.activeTextEditor);
      const notebook = workspace.notebookDocuments.find((each) => String(each.uri) === String(uri('book.ipynb')));
      const { document, viewColumn } = window.activeTextEditor;
      await replace(window.activeTextEditor, [0, 0, 0, 0], 'A');
      const seen = [document.uri.scheme, viewColumn, await until(() => notebook.isDirty), document.isDirty];
      return [...seen, await notebook.save(), JSON.parse(stage.read('book.ipynb')).cells[0].source[0]];
    },
    ['vscode-notebook-cell', undefined, true, false, true, 'Afirst one\n'],
  ),
];
