// What another program wrote is never overwritten without ! or a question.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const vscode = require('vscode');
const { beside, contents, isDirty, run } = require('./support/disk');
const { becomes, echo, lines, notices, press, start, status, write } = require('./support/workbench');

const QUESTION = /really want to write to it/;
const LOGGING = [
  'let g:log = []',
  'autocmd FileChangedShell * call add(g:log, v:fcs_reason)',
  'autocmd FileChangedShellPost * call add(g:log, "post")',
];

async function startWithConflict(theirs, options) {
  const file = await start({ text: ['one'], ...options });
  await press('x');
  await becomes(isDirty, true);
  write(file, [theirs]);
  return file;
}

describe('writers', () => {
  it('keep what they added to files that :argdo has visited', async () => {
    const names = ['a.dat', 'b.dat', 'c.dat'];
    const file = await start({ files: Object.fromEntries(names.map((name) => [name, ['foo']])) });
    await run('args %:h/*.dat', 'argdo let x = 1');
    for (const name of names) fs.appendFileSync(beside(file, name), 'pulled\n');
    assert.equal(await run('argdo %s/foo/bar/', 'wa'), '');
    for (const name of names) assert.equal(contents(beside(file, name))(), 'bar\npulled\n');
  });

  for (const theirs of ['two', 'longer']) {
    it(`get Vim's question before :w and :wq replace "${theirs}"`, async () => {
      const file = await startWithConflict(theirs);
      await press(':wq<CR>');
      await becomes(() => status('line'), QUESTION);
      await press('n:w<CR>');
      await becomes(() => status('line'), QUESTION);
      assert.equal(contents(file)(), `${theirs}\n`);
      await press('y');
      await becomes(() => status('line'), /written/);
      assert.deepEqual([contents(file)(), isDirty()], ['ne\n', false]);
      assert.equal(await run('normal x', 'w'), '');
      assert.deepEqual([contents(file)(), await notices()], ['e\n', '']);
    });
  }

  it('get a warning, and no question, when a changed buffer is entered', async () => {
    const file = await startWithConflict('longer', { files: { 'other.txt': [''] } });
    await press(':e %:h/other.txt<CR>:b #<CR>');
    await becomes(() => status('line'), /W12/);
    await press('lx');
    await becomes(lines, ['n']);
    assert.equal(contents(file)(), 'longer\n');
  });

  it('of as many bytes, whom VS Code misses, are safe from Ctrl+S until the user has answered', async () => {
    const file = await startWithConflict('two');
    await press('<C-s>');
    await becomes(() => status('line'), /\(L\)oad File/);
    assert.equal(contents(file)(), 'two\n');
    await press('o');
    await becomes(() => [lines(), isDirty()], [['ne'], true]);
    await press('<C-s>');
    await becomes(contents(file), 'ne\n');
  });

  it('give way to :w!', async () => {
    const file = await startWithConflict('longer');
    assert.equal(await run('w!'), '');
    assert.deepEqual([contents(file)(), isDirty()], ['ne\n', false]);
  });

  it('who only touch the file raise no question', async () => {
    const file = await startWithConflict('one');
    assert.equal(await run('checktime', 'w'), '');
    assert.equal(contents(file)(), 'ne\n');
  });

  it('fire FileChangedShell for a conflict, a reload and a deletion', async () => {
    const file = await startWithConflict('longer', { vimrc: LOGGING });
    await run('checktime', 'e!');
    assert.equal(await echo('g:log'), "['conflict', 'post']");
    write(file, ['from disk']);
    await vscode.commands.executeCommand('workbench.action.files.revert');
    await becomes(() => echo('g:log[2:] getline(1)'), "['changed', 'post'] from disk");
    fs.rmSync(file);
    await run('checktime');
    assert.equal(await echo('g:log[4:]'), "['deleted', 'post']");
  });

  it('are safe from auto save until the question about a hidden buffer is answered', async () => {
    const settings = { 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 1 };
    const file = beside(await start({ files: { 'mixed.txt': 'a\r\nb\n' }, settings }), 'mixed.txt');
    await run('e %:h/mixed.txt | call setline(2, "ours") | b #');
    write(file, ['theirs']);
    await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(file));
    await becomes(() => status('line'), /\(L\)oad File/);
    assert.deepEqual([lines(), isDirty()], [['theirs'], false]);
    await press('l');
    assert.equal(await echo('getline(1, "$") &modified'), "['theirs'] 0");
    assert.equal(contents(file)(), 'theirs\n');
  });

  it('who make a file read-only give way to :w! alone', async () => {
    const file = await start({ text: ['one'] });
    fs.chmodSync(file, 0o444);
    assert.match(await run('normal x', 'w'), /^E(45|505)/);
    assert.equal(await run('w!'), '');
    assert.deepEqual([contents(file)(), fs.statSync(file).mode & 0o777, isDirty()], ['ne\n', 0o444, false]);
  });

  it('include :w >> and a partial write, after which the buffer keeps its lines', async () => {
    const file = await start({ text: ['a', 'b'] });
    assert.equal(await run('1w!'), '');
    assert.deepEqual([contents(file)(), lines(), isDirty()], ['a\n', ['a', 'b'], true]);
    assert.equal(await run('w >>'), '');
    assert.equal(contents(file)(), 'a\na\nb\n');
    assert.equal(await run('w'), '');
    assert.deepEqual([contents(file)(), isDirty(), await notices()], ['a\nb\n', false, '']);
  });
});
