// Buffers apart from the active tab: hidden, peeked at, renamed, or changed along with others.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const vscode = require('vscode');
const { beside, contents, documentOf, isDirty, run } = require('./support/disk');
const {
  becomes,
  configure,
  echo,
  lines,
  notices,
  page,
  press,
  start,
  status,
  untilEnd,
  write,
} = require('./support/workbench');

const { commands, window, workspace, Location, Position, Range, Uri, WorkspaceEdit } = vscode;

const FILE_COUNT = Number(process.env.FILE_COUNT ?? 70);
const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`dir/${index}.txt`, ['foo']]));
const textsOf = (file, files) => new Set(Object.keys(files).map((name) => contents(beside(file, name))()));

async function restartEngine() {
  await commands.executeCommand('toggleVim');
  await becomes(() => status('mode'), /OFF/);
  await commands.executeCommand('toggleVim');
  await becomes(() => status('mode'), /NORMAL/);
}

describe('hidden buffers', () => {
  afterEach(() => run('%bwipeout!'));

  it('take :cdo and :wa over many files', async () => {
    const files = many(FILE_COUNT);
    const file = await start({ files });
    assert.equal(await run('vimgrep /foo/j %:h/dir/*', 'cdo s/foo/bar/'), '');
    assert.equal(await run('wa'), '');
    assert.deepEqual(textsOf(file, files), new Set(['bar\n']));
  });

  it('keep their changes when the engine stops, and drop those that were given up', async () => {
    const files = many(30);
    const file = await start({ files });
    // On one line, or the first file might be shown, and have a tab.
    assert.equal(await run('args %:h/dir/* | argdo s/foo/bar/'), '');
    await becomes(notices, /^29 hidden/);
    await run('bdelete! dir/7.txt');
    await restartEngine();
    write(beside(file, 'dir/8.txt'), ['theirs']);
    await press(':wa<CR>');
    await becomes(() => status('line'), /really want to write/);
    await press('n');
    await run('bdelete! dir/8.txt');
    const { 'dir/7.txt': dropped, 'dir/8.txt': contested, ...rest } = files;
    assert.deepEqual(textsOf(file, rest), new Set(['bar\n']));
    assert.deepEqual(textsOf(file, { 'dir/7.txt': dropped, 'dir/8.txt': contested }), new Set(['foo\n', 'theirs\n']));
    await restartEngine();
    assert.equal(await echo('len(getbufinfo(#{bufmodified: 1}))'), '0');
  });

  it("get VS Code's save participants from :update, and stay the same files", async () => {
    const files = many(3);
    const file = await start({ files, settings: { 'files.trimTrailingWhitespace': true } });
    const inodes = () => Object.keys(files).map((name) => fs.statSync(beside(file, name)).ino);
    const before = inodes();
    assert.equal(await run('vimgrep /foo/j %:h/dir/*', 'cdo s/foo/bar  / | update'), '');
    assert.deepEqual([textsOf(file, files), inodes()], [new Set(['bar\n']), before]);
  });

  // Python has these calls on Linux alone. The first 20 files are saved by VS Code, and the rest by the engine.
  if (process.platform !== 'linux') console.log('| NOT RUN: the test of extended attributes, which needs Linux.');
  else
    it('keep their extended attributes through :cdo and :update', async () => {
      const files = many(22);
      const file = await start({ files });
      const paths = Object.keys(files).map((name) => beside(file, name));
      const forEach = (call) =>
        execFileSync('python3', ['-c', `import os, sys\nprint({${call} for path in sys.argv[1:]})`, ...paths]);
      forEach("os.setxattr(path, 'user.note', b'kept')");
      assert.equal(await run('vimgrep /foo/j %:h/dir/*', 'cdo s/foo/bar/ | update'), '');
      assert.deepEqual(textsOf(file, files), new Set(['bar\n']));
      assert.equal(`${forEach("os.getxattr(path, 'user.note')")}`, "{b'kept'}\n");
    });
});

describe('reverting', () => {
  async function changeFirstFile() {
    const file = await start({ text: ['aaa'], files: { 'b.txt': ['bbb'] } });
    await press('x');
    await becomes(isDirty, true);
    return [file, beside(file, 'b.txt')];
  }

  async function takeBackChanges(file, other) {
    await becomes(() => window.activeTextEditor?.document.fileName, other);
    for (const keys of ['u', ':e!<CR>']) {
      await press('x');
      await becomes(lines, ['bb']);
      await press(keys);
      await becomes(lines, ['bbb']);
      await echo('1');
      assert.deepEqual([documentOf(file).getText(), documentOf(file).isDirty], ['aa\n', true]);
    }
    assert.equal(await run('normal x', 'w'), '');
    assert.deepEqual([contents(file)(), contents(other)()], ['aaa\n', 'bb\n']);
  }

  it('in a peek editor leaves the file around it alone', async () => {
    const [file, other] = await changeFirstFile();
    const places = [new Location(Uri.file(other), new Position(0, 0))];
    await commands.executeCommand('editor.action.peekLocations', Uri.file(file), new Position(0, 0), places, 'peek');
    await page().locator('.peekview-widget .view-line').first().click();
    await takeBackChanges(file, other);
  });

  it("in a diff's left side leaves the right one alone", async () => {
    const [file, other] = await changeFirstFile();
    await configure({ 'diffEditor.useInlineViewWhenSpaceIsLimited': false });
    await commands.executeCommand('vscode.diff', Uri.file(other), Uri.file(file));
    await page().locator('.editor.original .view-line').first().click();
    await takeBackChanges(file, other);
  });
});

describe('an edit across files', () => {
  async function renameInBoth() {
    const file = await start({ text: ['old one'], files: { 'b.txt': ['old two'] } });
    const both = [file, beside(file, 'b.txt')];
    const provideRenameEdits = () => {
      const edit = new WorkspaceEdit();
      for (const each of both) edit.replace(Uri.file(each), new Range(0, 0, 0, 3), 'new');
      return edit;
    };
    untilEnd(vscode.languages.registerRenameProvider('plaintext', { provideRenameEdits }));
    await commands.getCommands();
    void commands.executeCommand('editor.action.rename');
    await page().locator('input.rename-input:focus').fill('new', { timeout: 10_000 });
    await press('<CR>');
    await becomes(() => both.map((each) => contents(each)()), ['new one\n', 'new two\n']);
    return () => both.map((each) => documentOf(each)?.getText() ?? contents(each)());
  }

  for (const key of ['u', '<C-z>']) {
    it(`is undone in all of them by ${key}, and redone`, async () => {
      const texts = await renameInBoth();
      await press(key);
      await becomes(texts, ['old one\n', 'old two\n']);
      assert.equal(await echo('changenr()'), '0');
      await press('<C-r>');
      await becomes(texts, ['new one\n', 'new two\n']);
    });
  }

  it('is undone in all of them by a u that comes while VS Code is saving them', async () => {
    const pressing = async () => {
      await press('u');
      for (let trips = 0; trips < 5; trips++) await commands.executeCommand('noop');
    };
    let held;
    untilEnd(workspace.onWillSaveTextDocument((event) => event.waitUntil((held ??= pressing()))));
    const texts = await renameInBoth();
    await becomes(() => [texts(), isDirty()], [['old one\n', 'old two\n'], true]);
    assert.equal(await run('wa'), '');
  });

  for (const [command, saved] of [
    ['wa', 'old two\n'],
    ['set autowrite | silent !true', 'old two\n'],
    ['e b.txt | bdelete!<CR>:wa', 'new two\n'],
  ]) {
    it(`leaves "${saved.trim()}" in a file that was never shown, after u and :${command}`, async () => {
      await renameInBoth();
      const file = window.activeTextEditor.document.fileName;
      await run('cd %:h');
      await press('u');
      await becomes(() => documentOf(beside(file, 'b.txt')).isDirty, true);
      assert.equal(await run(command), '');
      assert.deepEqual([contents(file)(), contents(beside(file, 'b.txt'))()], ['old one\n', saved]);
      await becomes(() => window.tabGroups.activeTabGroup.tabs.filter((tab) => tab.isDirty).length, 0);
    });
  }

  it('is undone in one only after a question', async () => {
    await renameInBoth();
    await press('x');
    await becomes(() => lines()[0].length, 6);
    await press('uu');
    await becomes(() => status('line'), /this file only/);
    await press('n');
    assert.equal(await echo('getline(1)'), 'new one');
    await press('uy');
    await becomes(lines, ['old one']);
  });
});

describe('a buffer whose file is moved', () => {
  async function move(from, to) {
    const edit = new WorkspaceEdit();
    edit.renameFile(Uri.file(from), Uri.file(to));
    assert.ok(await workspace.applyEdit(edit));
  }

  for (const saves of ['', ':w<CR>']) {
    it(`keeps its number, undo and marks, ${saves ? 'saved' : 'unsaved'}`, async () => {
      const file = await start({ text: ['one', 'two', 'three'] });
      await press(`jmajmBggx${saves}`);
      const number = await echo('bufnr()');
      await move(file, beside(file, 'moved.txt'));
      await becomes(() => window.activeTextEditor?.document.fileName, /moved/);
      await commands.executeCommand('workbench.action.focusActiveEditorGroup');
      assert.equal(await echo('bufnr() expand("%:t") &modified'), `${number} moved.txt ${saves ? 0 : 1}`);
      await press("u'ax'Bx");
      assert.equal(await run('w'), '');
      assert.deepEqual([contents(beside(file, 'moved.txt'))(), fs.existsSync(file)], ['one\nwo\nhree\n', false]);
    });
  }

  it('follows its folder from behind another tab', async () => {
    const file = await start({ files: { 'dir/a.txt': ['one', 'two'] } });
    await run('e %:h/dir/a.txt');
    await press('jmBggx:b #<CR>');
    await becomes(() => window.activeTextEditor?.document.fileName, file);
    await move(beside(file, 'dir'), beside(file, 'new'));
    await press("'Bu");
    await becomes(() => window.activeTextEditor?.document.fileName, beside(file, 'new/a.txt'));
    await becomes(lines, ['one', 'two']);
  });
});

describe("VS Code's saves", () => {
  for (const [how, keys, settings] of [
    ['Ctrl+S', 'x<C-s>', {}],
    ['auto save', 'x', { 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 50 }],
  ]) {
    it(`write the 'undofile', by ${how}`, async () => {
      const file = await start({ text: ['one'], vimrc: ['set undofile'], settings });
      await press(keys);
      await becomes(() => fs.existsSync(beside(file, '.text.txt.un~')), true);
      await echo('1');
      await restartEngine();
      await press('u');
      await becomes(lines, ['one']);
    });
  }

  it('fire BufWritePre before BufWritePost when they are automatic', async () => {
    const vimrc = ['let g:log = []', 'au BufWritePre * let g:log += [1]', 'au BufWritePost * let g:log += [2]'];
    await start({ text: ['one'], vimrc, settings: { 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 50 } });
    await press('x');
    await becomes(() => echo('g:log'), '[1, 2]');
  });
});
