// The window's folder is on a FileSystemProvider. The local disk has files at the same paths, which must stay as they are.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { commands, window, workspace } = require('vscode');
const { EDITOR, HOME, becomes, burst, echo, lines, page, press, status, write } = require('../support/workbench');
const { MemoryFiles } = require('./provider');

describe('a virtual workspace', () => {
  const provider = new MemoryFiles();
  const root = workspace.workspaceFolders[0].uri;
  let count = 0;
  let folder;
  const there = (name) => provider.entries.get(`${root.path}/${folder}/${name}`)?.contents.toString('latin1');
  const shown = () => window.activeTextEditor?.document.uri.toString();
  const uriOf = (name) => root.with({ path: `${root.path}/${folder}/${name}` });

  /** Opens a.txt. */
  async function start(files) {
    folder = `case${++count}`;
    await commands.executeCommand('toggleVim');
    await becomes(() => status('mode'), /OFF/);
    for (const [name, text] of Object.entries(files)) provider.put(uriOf(name).path, Buffer.from(text, 'latin1'));
    for (const name of ['a.txt', 'local.txt']) write(`${folder}/${name}`, 'local\n');
    await commands.executeCommand('vscode.open', uriOf('a.txt'), { preview: false });
    await page().waitForSelector(`${EDITOR}.focused`);
    await commands.executeCommand('toggleVim');
    await commands.getCommands();
    await becomes(() => status('mode'), /NORMAL/);
    await burst(`:cd ${folder}<CR>`);
  }

  function assertLocalUntouched() {
    const local = path.join(HOME, folder);
    const texts = fs.readdirSync(local).map((name) => [name, fs.readFileSync(path.join(local, name), 'utf8')]);
    assert.deepEqual(Object.fromEntries(texts), { 'a.txt': 'local\n', 'local.txt': 'local\n' });
  }

  before(() => {
    provider.put(root.path);
    workspace.registerFileSystemProvider(root.scheme, provider, { isCaseSensitive: true });
  });

  it('has :w, :r and :e, of a new file too, and keeps invalid bytes', async () => {
    await start({ 'a.txt': 'one\n', 'b.txt': 'two\n', 'c.txt': 'caf\xe9\r\nx\n' });
    await burst(':r b.txt<CR>:w<CR>');
    await becomes(() => there('a.txt'), 'one\ntwo\n');
    await burst(':e new.txt<CR>');
    await becomes(lines, ['']);
    await press('ifresh<Esc>:w<CR>');
    await becomes(() => there('new.txt'), 'fresh\n');
    await becomes(shown, uriOf('new.txt').toString());
    await burst(':w >> b.txt<CR>:e c.txt<CR>Gx:w<CR>');
    await becomes(() => [there('b.txt'), there('c.txt')], ['two\nfresh\n', 'caf\xe9\r\n\n']);
    assertLocalUntouched();
  });

  it('has gf, completion, glob(), :vimgrep, :cdo and :mksession', async () => {
    await start({ 'a.txt': 'sub/deep.txt\n', 'sub/deep.txt': 'needle\n', 'other.txt': 'a needle\n' });
    assert.equal(await echo("join(glob('**/*.txt', 0, 1))"), 'a.txt other.txt sub/deep.txt');
    await press('gf');
    await becomes(shown, uriOf('sub/deep.txt').toString());
    await press(':e ot<Tab><CR>');
    await becomes(shown, uriOf('other.txt').toString());
    await burst(':vimgrep /needle/ **/*.txt<CR>:silent cdo s/needle/pin/ | update<CR>');
    await becomes(() => [there('other.txt'), there('sub/deep.txt')], ['a pin\n', 'pin\n']);
    await burst(':mksession<CR>');
    await becomes(() => there('Session.vim') ?? '', /deep\.txt/);
    assertLocalUntouched();
  });

  it("sources the user's own vimrc, tells case apart, and runs no programs", async () => {
    write('.vimrc', ['let g:whose = "mine"', 'set fileignorecase']);
    provider.put(`${root.path}/.vimrc`, 'let g:whose = "theirs"\n');
    await start({ 'a.txt': 'lower\n', 'A.txt': 'upper\n' });
    assert.equal(await echo('g:whose'), 'mine');
    await commands.executeCommand('vscode.open', uriOf('A.txt'), { preview: false });
    await becomes(() => echo('getline(1) . getbufline(1, 1)[0]'), 'upperlower');
    await burst(':!rm local.txt<CR>');
    await becomes(() => status('line'), /E5001: Programs can't run in a virtual workspace/);
    await burst(':terminal rm local.txt<CR>');
    await becomes(() => status('line'), /E5001: This window has no terminal/);
    assert.equal(await echo("has('terminal') term_list()"), '0 []');
    assertLocalUntouched();
  });

  it('asks nothing of it for a key, and a dropped connection gives an error and leaves the keys alive', async () => {
    await start({ 'a.txt': 'one two\n', 'b.txt': 'two\n' });
    await echo('1');
    const before = provider.requests;
    await press('wbwbwbwbwbwbwbwbwbwb');
    await echo('1');
    // VS Code itself looks for its settings now and then.
    assert.ok(provider.requests - before < 10);
    provider.isConnected = false;
    try {
      await burst('x:w<CR>');
      await becomes(() => status('line'), /can't be reached/);
      await burst("x:let v:errmsg = ''<CR>:e b.txt<CR>");
      await burst(":echo 'then' v:errmsg<CR>");
      await becomes(() => status('line'), /^then .*can't be reached/);
      await becomes(lines, ['e two']);
    } finally {
      provider.isConnected = true;
    }
    await burst(':w<CR>');
    await becomes(() => there('a.txt'), 'e two\n');
    assertLocalUntouched();
  });
});
