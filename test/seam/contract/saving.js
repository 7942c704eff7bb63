const { clause, nameOf } = require('./clause');

module.exports = [
  clause(
    'a save asks its participants, writes, clears the mark and then says so',
    async ({ collect, workspace, replace, editor, document, stage }) => {
      await replace(editor, [0, 0, 0, 0], 'A');
      await stage.settle();
      const events = collect(workspace.onWillSaveTextDocument, ({ reason }) => `will ${reason}`);
      collect(workspace.onDidChangeTextDocument, ({ document }) => `dirty ${document.isDirty}`, events);
      collect(workspace.onDidSaveTextDocument, ({ uri }) => `saved ${nameOf(uri)}`, events);
      return [await document.save(), events, stage.read('one.txt')];
    },
    [true, ['will 1', 'dirty false', 'dirty false', 'saved one.txt'], 'Aone\ntwo\nthree\n'],
  ),
  clause(
    'a save keeps the encoding, its mark and the line breaks',
    async ({ workspace, uri, replaceUnseen, stage }) => {
      const document = await workspace.openTextDocument(uri('d.txt'));
      await replaceUnseen('d.txt', [0, 0, 0, 0], 'é\n');
      await document.save();
      return stage.read('d.txt').slice(0, 10);
    },
    '\xff\xfe\xe9\0\r\0\n\0t\0',
  ),
  clause(
    'a save is refused when the file is newer and of another size',
    async ({ replace, editor, document, stage }) => {
      await replace(editor, [0, 0, 0, 0], 'A');
      stage.write('one.txt', 'pulled\n');
      return [await document.save(), document.isDirty, stage.read('one.txt')];
    },
    [false, true, 'pulled\n'],
  ),
  clause(
    'a save overwrites a newer file of the same size',
    async ({ replace, editor, document, stage }) => {
      await replace(editor, [0, 0, 0, 0], 'A');
      stage.write('one.txt', 'ONE\nTWO\nTHREE\n');
      return [await document.save(), stage.read('one.txt')];
    },
    [true, 'Aone\ntwo\nthree\n'],
  ),
  clause(
    'a save goes ahead when the newer file has the text already',
    async ({ replace, editor, document, stage }) => {
      await replace(editor, [0, 0, 0, 0], 'A');
      stage.write('one.txt', 'Aone\ntwo\nthree\n');
      return [await document.save(), document.isDirty];
    },
    [true, false],
  ),
  clause(
    'a document with no changes follows its file',
    async ({ document, stage, until }) => {
      stage.write('one.txt', 'pulled\n');
      await until(() => document.version > 1);
      await stage.settle();
      return [document.getText(), document.isDirty];
    },
    ['pulled\n', false],
  ),
  clause(
    'reverting to the same text only clears the mark',
    async ({ replace, editor, document, run }) => {
      await replace(editor, [0, 0, 0, 0], 'A');
      await replace(editor, [0, 0, 0, 1], '');
      await run('workbench.action.files.revert');
      return [document.version, document.isDirty];
    },
    [3, false],
  ),
  clause(
    "reverting from a diff's left side reverts its right side",
    async ({ replace, editor, document, run, uri, active, until }) => {
      await replace(editor, [0, 0, 0, 0], 'A');
      await run('vscode.diff', uri('two.txt'), uri('one.txt'));
      await run('workbench.action.compareEditor.focusSecondarySide');
      await until(() => active().startsWith('two'));
      const focused = active();
      await run('workbench.action.files.revert');
      return [focused, document.getText()];
    },
    ['two.txt in undefined', 'one\ntwo\nthree\n'],
  ),
  clause(
    'auto save gives its own reason',
    async ({ collect, workspace, replace, editor, stage, until }) => {
      const reasons = collect(workspace.onWillSaveTextDocument, ({ reason }) => reason);
      await replace(editor, [0, 0, 0, 0], 'A');
      return [await until(() => stage.read('one.txt').startsWith('A')), reasons];
    },
    [true, [2]],
    { 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 100 },
  ),
];
