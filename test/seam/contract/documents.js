const { clause } = require('./clause');

const describeChange = ({ document, contentChanges, reason }) =>
  [document.version, document.isDirty, ...contentChanges.map(({ text }) => `"${text}"`), reason ?? []].flat().join(' ');

module.exports = [
  clause(
    'an edit is told before it is answered, from the end, and the dirty mark after it',
    async ({ collect, editor, workspace, Range, stage }) => {
      const events = collect(workspace.onDidChangeTextDocument, describeChange);
      const isApplied = await editor.edit((builder) => {
        builder.replace(new Range(0, 0, 0, 1), 'A');
        builder.replace(new Range(1, 0, 1, 1), 'B');
      });
      const [first] = events;
      await stage.settle();
      return [isApplied, first, events.slice(1)];
    },
    [true, '2 false "B" "A"', ['2 true']],
  ),
  clause(
    'offsets count both characters of a CRLF',
    async ({ collect, workspace, uri, replaceUnseen, Position }) => {
      const document = await workspace.openTextDocument(uri('b.txt'));
      const events = collect(workspace.onDidChangeTextDocument, ({ contentChanges }) => contentChanges);
      await replaceUnseen('b.txt', [1, 1, 2, 0], 'A');
      const [{ rangeOffset, rangeLength }] = events[0];
      return [rangeOffset, rangeLength, document.offsetAt(new Position(1, 2)), document.positionAt(9).character];
    },
    [8, 8, 9, 2],
  ),
  clause(
    'an edit of an older version is refused',
    async ({ replace, editor, document }) => [
      await Promise.all([replace(editor, [0, 0, 0, 0], 'A'), replace(editor, [1, 0, 1, 0], 'B')]),
      document.getText(),
    ],
    [[true, false], 'Aone\ntwo\nthree\n'],
  ),
  clause(
    'an edit of a read-only file says true and changes nothing',
    async ({ replace, editor, document }) => [await replace(editor, [0, 0, 0, 0], 'A'), document.version],
    [true, 1],
    { 'files.readonlyInclude': { '**/one.txt': true } },
  ),
  clause(
    'an editor whose tab is hidden takes no edit, and its tab gets a new one',
    async ({ replace, editor, open, window }) => {
      await open('two.txt');
      const outcome = await replace(editor, [0, 0, 0, 0], 'A').catch(() => 'rejected');
      await open('one.txt');
      return [outcome, window.activeTextEditor === editor, window.activeTextEditor.document === editor.document];
    },
    ['rejected', false, true],
  ),
  clause(
    'a document that is changed unseen gets a tab in the background',
    async ({ replaceUnseen, tabs, until, active }) => {
      await replaceUnseen('two.txt', [0, 0, 0, 0], 'A');
      await until(() => tabs()[0].includes('two'));
      return [tabs(), active()];
    },
    [['>one.txt two.txt'], 'one.txt in 1'],
  ),
  clause(
    'a document has one kind of line break, and no bad bytes',
    async ({ workspace, uri }) => {
      const opened = await Promise.all(
        ['odd.txt', 'c.txt', 'd.txt'].map((name) => workspace.openTextDocument(uri(name))),
      );
      return [
        opened[0].getText(),
        ...opened.map(({ eol, encoding }) => `${eol} ${encoding}`),
        opened[1].lineAt(0).text,
      ];
    },
    ['a\r\nb\r\nc\ufffd\r\nd\r\n', '2 utf8', '1 utf8bom', '2 utf16le', 'top c'],
  ),
  clause(
    'the dirty mark follows the undo stack, and not the text',
    async ({ replace, editor, document, run, collect, workspace, stage }) => {
      await replace(editor, [0, 0, 0, 0], 'A');
      await replace(editor, [0, 0, 0, 1], '');
      await stage.settle();
      const wasDirty = document.isDirty;
      const events = collect(workspace.onDidChangeTextDocument, describeChange);
      await run('undo');
      await run('undo');
      return [wasDirty, events];
    },
    [true, ['4 true "A" 1', '5 true "" 1', '5 false']],
  ),
  clause(
    'a document closes with its last tab, unless an extension has opened it',
    async ({ open, run, window, workspace, uri, until }) => {
      const held = await workspace.openTextDocument(uri('a.txt'));
      await open('a.txt');
      await run('workbench.action.closeActiveEditor');
      await open('two.txt');
      const { document } = window.activeTextEditor;
      await run('workbench.action.closeActiveEditor');
      return [await until(() => document.isClosed), held.isClosed];
    },
    [true, false],
  ),
];
