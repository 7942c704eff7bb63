// The keys that lead out of the text, work there and lead back.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');
const { activeLabel, activeName, focusIsIn, PIXEL, startInFolder, tabs } = require('./support/layout');
const { becomes, echo, lines, page, press, start, status, untilEnd } = require('./support/workbench');

const { commands, window } = vscode;

const TEXT = '.part.editor .monaco-editor';
const comesTo = (selector) => becomes(async () => [selector, await focusIsIn(selector)], [selector, true]);

async function goes(keys, selector) {
  await press(keys);
  await comesTo(selector);
}

/** A keybinding goes by the keys that are held, and not by the character. */
async function pressWithShift(text) {
  for (const char of text) await page().keyboard.press(/[A-Z:]/.test(char) ? `Shift+${char}` : char);
}

describe('with no mouse', () => {
  afterEach(() => commands.executeCommand('workbench.files.action.collapseExplorerFolders'));

  it('CTRL-W crosses to the side bar, the panel and a picture, and back', async () => {
    const { uri } = await startInFolder({ files: { 'dot.png': PIXEL }, vimrc: ['nnoremap <C-h> <C-w>h'] });
    for (const id of [
      'workbench.view.explorer',
      'workbench.actions.view.problems',
      'workbench.action.focusActiveEditorGroup',
    ])
      await commands.executeCommand(id);
    await press(':wincmd h | wincmd j<CR>');
    assert.deepEqual([await echo('winnr()'), await focusIsIn(TEXT)], ['1', true]);
    for (const [keys, place] of [
      ['<C-h>', '.part.sidebar'],
      ['<C-w>l', TEXT],
      ['<C-w>j', '.part.panel'],
      ['<C-w>k', TEXT],
      ['<C-w>p', '.part.panel'],
      ['<C-w>p', TEXT],
      ['<C-w>w', '.part.panel'],
      ['<C-w>w', TEXT],
    ])
      await goes(keys, place);
    await commands.executeCommand('vscode.open', uri('dot.png'), { viewColumn: 2 });
    const picture = () => page().frames().at(-1);
    await becomes(() => picture().evaluate(() => document.hasFocus() && document.images.length > 0), true);
    await goes('<C-w>h', TEXT);
    await becomes(activeName, 'text.txt');
    await goes('<C-w>l', 'iframe');
  });

  it('Esc leads back from Search, Source Control and the Explorer', async () => {
    await start();
    for (const id of ['workbench.view.search', 'workbench.view.scm', 'workbench.view.explorer']) {
      await commands.executeCommand(id);
      await comesTo('.part.sidebar');
      await goes('<Esc>', TEXT);
    }
  });

  it("the Explorer's keys make, copy, rename, move and delete", async () => {
    const { folder } = await startInFolder({ settings: { 'files.enableTrash': false } });
    const files = () => fs.readdirSync(folder, { recursive: true }).sort();
    const focusedRow = () => page().locator('.explorer-folders-view .monaco-list-row.focused').textContent();
    const isOn = async (name) => {
      await becomes(focusedRow, name);
      await becomes(
        () => page().evaluate(() => document.activeElement.matches('.explorer-folders-view .monaco-list')),
        true,
      );
    };
    const answer = async (keys, name) => {
      await goes(keys, '.explorer-item input');
      await press(`${name}<CR>`);
    };
    await press(':Explore<CR>');
    await isOn('text.txt');
    await answer('<S-a>', 'sub');
    await isOn('sub');
    await press('j');
    await isOn('text.txt');
    await answer('r', 'old');
    await isOn('old.txt');
    await answer('a', 'new.txt');
    await becomes(activeName, 'new.txt');
    await comesTo(TEXT);
    await press(':edit old.txt | Explore<CR>');
    await isOn('old.txt');
    // Under test VS Code answers its own question with yes.
    await press('d');
    await becomes(() => [files(), tabs()], [['new.txt', 'sub'], [['new.txt']]]);
    await commands.executeCommand('workbench.action.focusActiveEditorGroup');
    await goes(':Explore<CR>', '.explorer-folders-view');
    await isOn('new.txt');
    // Only the mark of a cut shows when the clipboard has been written.
    await press('x');
    await page().waitForSelector('.explorer-item.cut');
    await press('y');
    await page().waitForSelector('.explorer-item.cut', { state: 'detached' });
    await press('p');
    await becomes(tabs, [['new.txt', 'new copy.txt']]);
    await isOn('new copy.txt');
    await press('x');
    await page().waitForSelector('.explorer-item.cut');
    await press('kp');
    await becomes(files, ['new.txt', 'sub', 'sub/new copy.txt']);
  });

  it('CTRL-P opens Quick Open, and CTRL-N, P, J and K move in it and among code actions', async () => {
    const names = ['quick1.md', 'quick2.md', 'quick3.md'];
    const { uri } = await startInFolder({ files: Object.fromEntries(names.map((name) => [name, ['one']])) });
    // Quick Open lists these from its history, whereas its list of files can be an old one.
    for (const name of [...names, 'text.txt'])
      await commands.executeCommand('vscode.open', uri(name), { preview: false });
    await becomes(() => echo('@%'), 'text.txt');
    const rows = () => page().locator('.quick-input-list .monaco-list-row .label-name').allTextContents();
    await goes('<C-p>', '.quick-input-widget');
    await press('quick');
    await becomes(rows, names);
    await press('<C-n><C-j><C-k><C-n><C-p><CR>');
    await becomes(activeName, 'quick2.md');
    await comesTo(TEXT);

    const chosen = [];
    untilEnd(commands.registerCommand('test.choose', (title) => chosen.push(title)));
    const actions = [...'abc'].map((title) => ({ title, command: 'test.choose', arguments: [title] }));
    untilEnd(vscode.languages.registerCodeActionsProvider('markdown', { provideCodeActions: () => actions }));
    await goes('gra', '.action-widget');
    await press('<C-n><C-j><C-k><C-n><C-p><CR>');
    await becomes(() => chosen, ['b']);
  });

  it('the shell keeps CTRL-W, and CTRL-\\ CTRL-N leads back from :terminal', async () => {
    await start();
    const got = [];
    const pty = {
      onDidWrite: new vscode.EventEmitter().event,
      open() {},
      close() {},
      handleInput: (data) => got.push(data),
    };
    untilEnd({ dispose: () => window.terminals.forEach((terminal) => terminal.dispose()) });
    await goes(':terminal<CR>', '.xterm');
    await goes('<C-\\><C-n>', TEXT);
    await goes('<C-w>p', '.xterm');
    window.createTerminal({ name: 'keys', pty }).show();
    await becomes(() => page().evaluate(() => document.activeElement.ariaLabel), /keys/);
    await goes('<C-w>h<C-\\><C-\\><C-\\><C-n>', TEXT);
    await becomes(() => got.join(''), '\x17h\x1c');
  });

  it('the command line and mappings work with no editor open', async () => {
    const { folder } = await startInFolder({ vimrc: ["let mapleader = ' '", 'nnoremap <leader>E :edit text.txt<CR>'] });
    const closeAll = async () => {
      await press(':qa<CR>');
      await becomes(tabs, [[]]);
      await comesTo('.editor-group-container.empty');
    };
    await closeAll();
    await pressWithShift(":echo 'A-b' 1 9");
    await press('<BS>2<CR>');
    await becomes(() => status('line'), 'A-b 1 2');
    await pressWithShift(' E');
    await becomes(activeName, 'text.txt');
    await comesTo(TEXT);
    await closeAll();
    fs.writeFileSync(path.join(folder, 'other.txt'), 'bee\n');
    await pressWithShift(':e wrong');
    await becomes(() => status('line'), /wrong/);
    await goes('<C-w>ot<Tab><CR>', TEXT);
    await becomes(() => [activeLabel(), lines()], ['other.txt', ['bee']]);
  });
});
