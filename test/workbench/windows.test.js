const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');
const { activeName, tabs } = require('./support/layout');
const {
  becomes,
  burst,
  cursor,
  drawnLines,
  echo,
  highlighted,
  lines,
  page,
  press,
  screenshot,
  start,
  status,
  untilEnd,
} = require('./support/workbench');

const { commands, window } = vscode;
const FILES = { 'b.txt': ['bee'], 'c.txt': ['sea', 'bee'] };

async function startWithFiles(options) {
  const folder = path.dirname(await start({ text: ['one', 'two'], files: FILES, ...options }));
  await press(':cd %:h<CR>');
  return folder;
}

describe('windows', () => {
  it('open files as tabs, with no key going astray', async () => {
    const folder = await startWithFiles();
    await burst(':e b.txt<CR>Az<Esc><C-6>jx:wa<CR>');
    await becomes(
      () => ['text.txt', 'b.txt'].map((name) => fs.readFileSync(path.join(folder, name), 'utf8')),
      ['one\nwo\n', 'beez\n'],
    );
    assert.deepEqual(tabs(), [['text.txt', 'b.txt']]);
    await press(':bdelete b.txt<CR>');
    await becomes(tabs, [['text.txt']]);
  });

  it('move a file to the next group, changed or not', async () => {
    await startWithFiles();
    await burst(':vsplit b.txt<CR>x:vsplit c.txt<CR>');
    await becomes(tabs, [['c.txt'], ['b.txt'], ['text.txt']]);
    await burst(':quit<CR><C-w>lx');
    await becomes(lines, ['ne', 'two']);
    await becomes(tabs, [['b.txt'], ['text.txt']]);
  });

  it('leave the focus in an editor throughout', async () => {
    await startWithFiles();
    const watch = await page().evaluateHandle(() => {
      const seen = { gaps: 0 };
      seen.timer = setInterval(() => (seen.gaps += Number(!document.activeElement.closest('.monaco-editor'))), 1);
      return seen;
    });
    await press(':split b.txt | vsplit c.txt<CR>');
    await becomes(tabs, [['c.txt'], ['b.txt'], ['text.txt']]);
    await press(':2close<CR>:quit<CR>:vimgrep /bee/ *.txt | copen<CR>');
    await becomes(activeName, 'Quickfix List');
    await press(':cclose<CR>');
    // Their order depends on whether the first group went before `b.txt` was asked for again.
    await becomes(() => tabs().map((labels) => labels.sort()), [['b.txt', 'text.txt']]);
    assert.equal(await watch.evaluate(({ gaps, timer }) => clearInterval(timer) ?? gaps), 0);
  });

  it('keep the buffer of a window that closes', async () => {
    const file = path.join(await startWithFiles(), 'text.txt');
    await press(':vsplit b.txt<CR>');
    await becomes(tabs, [['b.txt'], ['text.txt']]);
    await press(':only<CR>');
    await becomes(() => vscode.workspace.textDocuments.some(({ fileName }) => fileName === file), false);
    await press(':buffer text.txt<CR>x');
    await becomes(lines, ['ne', 'two']);
  });

  it('show a folder as an empty buffer, and turn back from a binary file', async () => {
    const folder = await startWithFiles({ files: { 'data.bin': Buffer.alloc(100) } });
    await press(':edit data.bin<CR>');
    await becomes(() => status('line'), /binary/);
    await press('x');
    await becomes(lines, ['ne', 'two']);
    await press(':edit .<CR>');
    await becomes(activeName, path.basename(folder));
  });

  it('show a file again after :saveas has left it', async () => {
    await startWithFiles();
    await press('x:saveas d.txt<CR>');
    await becomes(tabs, [['d.txt']]);
    await press(':edit text.txt<CR>jx');
    await becomes(lines, ['one', 'wo']);
  });

  it('split as editor groups, resize and close', async () => {
    await startWithFiles();
    await burst(':rightbelow vsplit b.txt<CR>x<C-w>hjx');
    await becomes(tabs, [['text.txt'], ['b.txt']]);
    await becomes(lines, ['one', 'wo']);
    await press(':vertical resize 55<CR>');
    await becomes(
      async () =>
        (await commands.executeCommand('vscode.getEditorLayout')).groups
          .map(({ size }) => size)
          .reduce((a, b) => a / b) > 1.8,
      true,
    );
    await screenshot('split');
    // VS Code sees nothing of this until the window has gone.
    await press(":execute 'wincmd l | undo | quit'<CR>x");
    await becomes(tabs, [['text.txt']]);
    await becomes(lines, ['one', 'o']);
  });

  it('follow the groups and tabs that VS Code opens', async () => {
    const folder = await startWithFiles();
    await window.showTextDocument(vscode.Uri.file(path.join(folder, 'c.txt')), { viewColumn: 2 });
    await becomes(() => echo("winnr() winnr('$') @%"), '2 2 c.txt');
    await commands.executeCommand('workbench.action.closeActiveEditor');
    await becomes(() => echo("winnr('$') @% buflisted('c.txt')"), '1 text.txt 0');
  });

  it('show one file in two groups, each with its cursor', async () => {
    await startWithFiles();
    await press(':split<CR>jAx<Esc><C-w>j');
    await becomes(() => window.activeTextEditor.viewColumn, 2);
    await becomes(cursor, [1, 1]);
    await becomes(lines, ['one', 'twox']);
  });

  it('close the tab on :q, but not over changes, and drop them on :q!', async () => {
    const folder = await startWithFiles();
    await press(':e b.txt<CR>x:q<CR>');
    await becomes(() => status('line'), /^E37/);
    await press(':q!<CR>');
    await becomes(tabs, [['text.txt']]);
    await press('x:wq<CR>');
    await becomes(tabs, [[]]);
    assert.deepEqual(
      ['text.txt', 'b.txt'].map((name) => fs.readFileSync(path.join(folder, name), 'utf8')),
      ['ne\ntwo\n', 'bee\n'],
    );
  });

  it('show a scratch buffer that never asks to be saved', async () => {
    await startWithFiles();
    await press(":belowright new | setlocal buftype=nofile bufhidden=wipe | call setline(1, 'note')<CR>As<Esc>");
    await becomes(lines, ['notes']);
    await becomes(() => window.activeTextEditor.document.isDirty, false);
    await press(':q<CR>');
    await becomes(tabs, [['text.txt']]);
  });

  it("give a scratch buffer its type's language, and a name that tells", async () => {
    await startWithFiles({
      vimrc: ["autocmd BufReadCmd tool://* call setline(1, '+new') | setlocal nomodified ft=git"],
    });
    const shown = () => [activeName(), window.activeTextEditor?.document.languageId];
    await press(`:edit tool:///repo/.git//${'ab'.repeat(20)}<CR>`);
    await becomes(shown, ['[tool] abababab', 'diff']);
    await press(':enew | setlocal buftype=nofile filetype=sh<CR>');
    await becomes(shown, ['[sh]', 'shellscript']);
    await press(':set filetype=unheard<CR>ia<Esc>');
    await becomes(() => [...shown(), lines()], ['[sh]', 'plaintext', ['a']]);
    assert.equal(await echo("&filetype getbufvar('#', '&filetype')"), 'unheard git');
  });

  it("don't flash the files that a script visits", async () => {
    const folder = await startWithFiles();
    const seen = [];
    untilEnd(window.onDidChangeActiveTextEditor(() => seen.push(activeName())));
    await press(':args *.txt | silent argdo %s/bee/wasp/e | update<CR>');
    await becomes(() => fs.readFileSync(path.join(folder, 'c.txt'), 'utf8'), 'sea\nwasp\n');
    assert.deepEqual(seen, []);
  });

  it('jump from the quickfix list with Enter', async () => {
    await startWithFiles();
    await press(':vimgrep /bee/j *.txt<CR>:copen<CR>');
    await becomes(lines, ['b.txt|1 col 1-4| bee', 'c.txt|2 col 1-4| bee']);
    await becomes(highlighted, ['b.txt|1 col 1-4| bee']);
    await screenshot('quickfix');
    await press('j<CR>');
    await becomes(activeName, 'c.txt');
    await becomes(cursor, [2, 1]);
  });

  it("list what :make says by 'errorformat', and change each place with :cdo", async () => {
    await startWithFiles({ vimrc: ['set efm=%f@%l@%m', "let &makeprg = 'echo text.txt@2@wrong'"] });
    await press(':silent make!<CR>:copen<CR>');
    await becomes(async () => (await drawnLines())[0].trim(), 'text.txt|2| wrong');
    await press(':cclose | cdo s/w/o/<CR>');
    await becomes(async () => (await drawnLines()).slice(0, 2), ['one', 'too']);
  });

  it("follow a tag in a plugin's help with CTRL-]", async () => {
    const help = ['*tool.txt*', 'See |tool-use|.', '', '*tool-use*'];
    await startWithFiles({ files: { '~/.vim/doc/tool.txt': help } });
    await press(':helptags ~/.vim/doc<CR>:help tool.txt<CR>');
    await becomes(async () => (await drawnLines()).slice(0, 4), help);
    await press('jfu<C-]>');
    await becomes(cursor, [4, 1]);
  });

  it('run a command from the command-line window', async () => {
    await startWithFiles();
    await press('q:');
    await becomes(lines, ['cd %:h']);
    await press('i2d<CR>');
    await becomes(lines, ['one']);
    await becomes(tabs, [['text.txt']]);
  });

  it('keep the groups of each tab page', async () => {
    await startWithFiles();
    await press(':vsplit<CR>:tabnew b.txt<CR>');
    await becomes(() => [tabs().length, activeName()], [1, 'b.txt']);
    await press('gt');
    await becomes(() => [tabs().length, activeName()], [2, 'text.txt']);
  });
});
