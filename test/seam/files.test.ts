// Saving and hidden buffers on the simulated workbench, for what is too slow or too finely timed for real VS Code.
import assert from 'node:assert/strict';
import { scenes, simulate } from './simulation/run';

const FILE_COUNT = Number(process.env.FILE_COUNT ?? 300);
const AUTO_SAVE = { 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 200 };

const play = (files, steps, settings = {}) =>
  simulate(1, (stage) => scenes().playSteps(stage, { files, settings, steps }));

const documentOf = ({ vscode, pathOf }, name) =>
  vscode.workspace.textDocuments.find(({ uri }) => uri.path === pathOf(name));
const dirty = ({ vscode }) =>
  Array.from(
    vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty),
    ({ uri }) => uri.path,
  );
const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.txt`, 'foo\n']));

const addLineTo =
  (name: string) =>
  ({ vscode, pathOf }) => {
    const edit = new vscode.WorkspaceEdit();
    edit.insert(vscode.Uri.file(pathOf(name)), new vscode.Position(1, 0), 'theirs\n');
    return vscode.workspace.applyEdit(edit);
  };

describe('files in the simulated workbench', () => {
  for (const commands of [':cdo s/foo/bar/<CR>:wa<CR>', ':cdo s/foo/bar/ | update<CR>']) {
    it(`take ${commands} by the hundred, with few documents`, () => {
      const files = many(FILE_COUNT);
      const stage = play(files, [':vimgrep /foo/j *.txt<CR>', ...commands.split(/(?<=>)/)]);
      assert.deepEqual(new Set(Object.keys(files).map(stage.read)), new Set(['bar\n']));
      assert.deepEqual(dirty(stage), []);
      assert.ok(stage.vscode.workspace.textDocuments.length < 30);
    });
  }

  it('all get their save actions, however many they are', () => {
    const saved = [];
    const listen = ({ vscode }) => void vscode.workspace.onWillSaveTextDocument(({ document }) => saved.push(document));
    play(many(70), [listen, ':args *.txt<CR>:argdo s/foo/bar/<CR>', ':wa<CR>'], { 'editor.formatOnSave': true });
    assert.equal(saved.length, 70);
  });

  it('get the save actions that were set after they were read', () => {
    const saved = [];
    function turnOn({ vscode }) {
      vscode.workspace.onWillSaveTextDocument(({ document }) => saved.push(document));
      return vscode.workspace.getConfiguration().update('editor.formatOnSave', true);
    }
    play(many(30), [':args *.txt | argdo s/foo/bar/<CR>', turnOn, ':wa<CR>']);
    assert.equal(saved.length, 30);
  });

  it("keep a hidden buffer's changes and another extension's", () => {
    const stage = play(many(25), [':args *.txt<CR>:argdo s/foo/bar/<CR>', addLineTo('5.txt'), ':wa<CR>']);
    assert.equal(stage.read('5.txt'), 'bar\ntheirs\n');
  });

  it('that another extension has changed count as changed before they are loaded', () => {
    const list = ":call writefile([execute('ls +')->trim()], 'listed')<CR>";
    const stage = play(many(3), [addLineTo('2.txt'), list, ':bmodified<CR>x:w<CR>']);
    assert.match(stage.read('listed'), /^\d+ +\+ "2.txt" +line \d\n$/);
    assert.equal(stage.read('2.txt'), 'oo\ntheirs\n');
  });

  it('keep the edits of a buffer whose document is closed under it', () => {
    const close = ({ mishaps }) => mishaps.closeHiddenDocuments();
    const edit = (text) => `:call setbufline('1.txt', 1, '${text}')<CR>`;
    const load = ":call bufload(bufadd('1.txt'))<CR>";
    const stage = play(many(2), [load, edit('a'), close, edit('b'), close, ':wa<CR>'], AUTO_SAVE);
    assert.equal(stage.read('1.txt'), 'b\n');
  });

  it('are all reverted by :bufdo edit!', () => {
    const stage = play(many(3), [':args *.txt<CR>:argdo s/foo/bar/<CR>', ':bufdo edit!<CR>']);
    assert.deepEqual(dirty(stage), []);
    assert.deepEqual(
      ['0.txt', '1.txt', '2.txt'].map((name) => documentOf(stage, name).getText()),
      Array(3).fill('foo\n'),
    );
  });

  for (const [answer, expected] of [
    ['', 'two\n'],
    ['o', 'ne\n'],
    ['l', 'two\n'],
  ]) {
    it(`keep from auto save a write of as many bytes, until the answer "${answer}"`, () => {
      function writeAtFirstEdit({ vscode, write }) {
        const listener = vscode.workspace.onDidChangeTextDocument(() => (listener.dispose(), write('a.txt', 'two\n')));
      }
      const stage = play({ 'a.txt': 'one\n' }, [writeAtFirstEdit, 'x', answer], AUTO_SAVE);
      assert.deepEqual([stage.read('a.txt'), documentOf(stage, 'a.txt').getText()], [expected, expected]);
    });
  }

  it('raise no question when a key follows hard on a reload', () => {
    function typeAtReload({ vscode, write, press }) {
      const listener = vscode.workspace.onDidChangeTextDocument(() => (listener.dispose(), press('x')));
      write('a.txt', 'two\n');
    }
    assert.equal(play({ 'a.txt': 'one\n' }, [typeAtReload, ':w<CR>']).read('a.txt'), 'wo\n');
  });

  it('keep their bytes when auto save comes in the middle of :quit', () => {
    const stage = play({ 'a.txt': 'xa\r\nb\nc\r\n' }, ['x:quit', '<CR>'], AUTO_SAVE);
    assert.equal(stage.read('a.txt'), 'a\r\nb\nc\r\n');
  });
});
