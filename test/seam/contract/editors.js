const { clause, pointsOf } = require('./clause');

const describeSelection = ({ selections, kind }) => `${pointsOf(selections[0])} ${kind}`;
const shownBy = ({ visibleRanges }) => visibleRanges.map(({ start, end }) => `${start.line}-${end.line}`).join(' ');

module.exports = [
  clause(
    'each selection that is set comes back, within the text, unless it changes nothing',
    async ({ collect, window, editor, Selection, stage }) => {
      const events = collect(window.onDidChangeTextEditorSelection, describeSelection);
      for (const character of [1, 1, 2, 9]) editor.selection = new Selection(1, character, 1, character);
      await stage.settle();
      return events;
    },
    ['1,1,1,1 3', '1,2,1,2 3', '1,3,1,3 3'],
  ),
  clause(
    'an edit moves the cursor, and gives no kind',
    async ({ collect, window, editor, Selection, stage, replace }) => {
      editor.selection = new Selection(1, 2, 1, 2);
      await stage.settle();
      const events = collect(window.onDidChangeTextEditorSelection, describeSelection);
      await replace(editor, [1, 2, 1, 2], 'AB');
      await replace(editor, [0, 0, 1, 0], '');
      await replace(editor, [0, 1, 0, 5], 'C');
      return events;
    },
    ['1,4,1,4 undefined', '0,4,0,4 undefined', '0,2,0,2 undefined'],
  ),
  clause(
    'a click and a drag are known as the mouse',
    async ({ collect, window, stage, editor }) => {
      const kinds = collect(window.onDidChangeTextEditorSelection, ({ kind }) => kind);
      const clicked = await stage.click({ editor: 0, row: 1, column: 1 });
      await stage.drag({ editor: 0, row: 0, column: 1 }, { row: 2, column: 2 });
      await stage.settle();
      return [clicked, [...new Set(kinds)], pointsOf(editor.selection)];
    },
    ['two', [2], '0,1,2,2'],
  ),
  clause(
    'typing goes a character at a time, closes brackets and goes over them',
    async ({ collect, window, workspace, run, editor, document }) => {
      await run('cursorEnd');
      const events = collect(workspace.onDidChangeTextDocument, ({ contentChanges }) => contentChanges[0]?.text ?? []);
      const kinds = collect(window.onDidChangeTextEditorSelection, ({ kind }) => kind);
      for (const text of ['(', 'x', ')', '[']) await run('default:type', { text });
      await run('deleteLeft');
      return [events.flat(), [...new Set(kinds)], document.lineAt(0).text, pointsOf(editor.selection)];
    },
    [['()', 'x', ')', '[]', ''], [1, undefined], 'one(x)', '0,6,0,6'],
  ),
  clause(
    'a closed fold is a gap in the visible ranges; it moves with edits, and a cursor inside opens it',
    async ({ open, run, window, Selection, stage, replace, until }) => {
      await open('blocks.txt');
      const editor = window.activeTextEditor;
      await run('editor.fold', { selectionLines: [0, 3], levels: 1, direction: 'down' });
      const seen = [shownBy(editor)];
      await replace(editor, [3, 0, 3, 0], 'new\n');
      await stage.settle();
      seen.push(shownBy(editor));
      editor.selection = new Selection(1, 0, 1, 0);
      await until(() => editor.visibleRanges.length < 3);
      return [...seen, shownBy(editor)];
    },
    ['0-0 3-3 5-6', '0-0 3-4 6-7', '0-4 6-7'],
  ),
  clause(
    'closing a fold takes the cursor out of it',
    async ({ open, run, window, Selection }) => {
      await open('blocks.txt');
      const editor = window.activeTextEditor;
      editor.selection = new Selection(2, 1, 2, 1);
      await run('editor.fold');
      return editor.selection.active.line;
    },
    0,
  ),
  clause(
    'a tab comes back with its cursor and its folds',
    async ({ open, run, window, Selection, until }) => {
      await open('blocks.txt');
      window.activeTextEditor.selection = new Selection(3, 1, 3, 1);
      await run('editor.fold');
      await open('one.txt');
      await open('blocks.txt');
      await until(() => window.activeTextEditor.visibleRanges.length > 1);
      return [pointsOf(window.activeTextEditor.selection), shownBy(window.activeTextEditor)];
    },
    ['3,1,3,1', '0-3 5-6'],
  ),
  clause(
    'a peek has an editor with no column, which a click makes the active one',
    async ({ run, uri, Position, Location, Range, active, stage, until, window, hasFocus, tabs }) => {
      const target = new Location(uri('two.txt'), new Range(0, 0, 0, 0));
      await run('editor.action.peekLocations', uri('one.txt'), new Position(0, 0), [target], 'peek');
      await until(() => window.visibleTextEditors.length === 2);
      const seen = [active(), await hasFocus()];
      await until(async () => (await stage.click({ editor: 1, row: 0, column: 2 })) === 'other');
      await stage.settle();
      seen.push(active(), tabs());
      await run('closeReferenceSearch');
      return [...seen, active(), await hasFocus()];
    },
    ['one.txt in 1', false, 'two.txt in undefined', ['>one.txt'], 'one.txt in 1', true],
  ),
];
