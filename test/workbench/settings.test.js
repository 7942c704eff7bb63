const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');
const {
  EDITOR,
  HOME,
  becomes,
  configure,
  echo,
  lines,
  notices,
  page,
  press,
  start,
  status,
  write,
} = require('./support/workbench');

const { commands, window } = vscode;
const cursorClass = () => page().locator(`${EDITOR} .cursors-layer`).first().getAttribute('class');

describe('settings', () => {
  it("are friendly with no vimrc, and Vim's with one", async () => {
    await start();
    await becomes(() => echo('&ic &scs &is &ai &tw &fo'), '1 1 1 1 80 q');
    await start({ vimrc: ['" empty'] });
    await becomes(() => echo('&ic &scs &is &ai &tw &fo'), '0 0 0 0 0 tcq');
  });

  it('win over the vimrc once written, without a reload, and give way again', async () => {
    await start({ vimrc: ['set timeoutlen=300 hlsearch'], settings: { 'vim.timeout': 500 } });
    await becomes(() => echo('&timeoutlen &hlsearch'), '500 1');
    await configure({ 'vim.timeout': undefined, 'vim.hlsearch': false });
    await becomes(() => echo('&timeoutlen &hlsearch'), '300 0');
  });

  it('can leave the vimrc out', async () => {
    await start({ vimrc: ['let g:x = 1'], settings: { 'vim.vimrc.enable': false } });
    await becomes(() => echo("exists('g:x')"), '0');
  });

  it('map keys to keys, ex commands and VS Code commands, and name a malformed entry', async () => {
    const settings = {
      'vim.leader': '<space>',
      'vim.insertModeKeyBindings': [{ before: ['j', 'j'], after: ['<ESC>'] }],
      'vim.normalModeKeyBindingsNonRecursive': [
        { before: ['dd'], after: [] },
        {
          before: ['<leader>', 'd'],
          after: ['x'],
          commands: [':s/$/|<>/', { command: 'cursorMove', args: { to: 'down' } }],
        },
      ],
      'vim.visualModeKeyBindings': [{ before: ['Ctrl+L'], commands: ['editor.action.transformToUppercase'] }],
    };
    await start({ text: ['one', 'two'], settings });
    await becomes(notices, /vim\.normalModeKeyBindingsNonRecursive, entry 1: "dd" in "before" is not one key/);
    await press('A!jj0<Space>dV<C-l><Esc>');
    await becomes(lines, ['ne!|<>', 'TWO']);
  });

  it('run a command id on the right of a mapping in the vimrc', async () => {
    await start({ text: ['a', 'b'], vimrc: ['nnoremap Q editor.action.moveLinesDownAction', 'nnoremap K Ax.y<Esc>'] });
    await press('QK');
    await becomes(lines, ['b', 'ax.y']);
  });

  it('keep registers, marks and history across a restart, unless switched off', async () => {
    await start({ text: ['one', 'two'], settings: { 'vim.state.enable': true } });
    await press('j"ayymB:let kept = 1<CR>');
    await echo('1');
    await start();
    await becomes(() => echo('string([@a[:2], histget(":", -3)])'), "['two', 'let kept = 1']");
    await press("'B");
    await becomes(() => echo('getline(".")'), 'two');
    await start({ settings: { 'vim.state.enable': false } });
    await becomes(() => echo('len(@a)'), '0');
  });

  it('hand keys back to VS Code', async () => {
    await start({ text: ['1 one'], settings: { 'vim.handleKeys': { '<c-A>': false } } });
    await press('<C-a>');
    await becomes(() => status('mode'), '-- VISUAL LINE --');
    await configure({ 'vim.handleKeys': { '<C-a>': true }, 'vim.useCtrlKeys': false });
    await becomes(async () => (await press('<Esc>gg<C-a>'), lines()[0]), /^[2-9]/);
    await press('<C-f>');
    await page().waitForSelector(`${EDITOR} .find-widget.visible`);
    await commands.executeCommand('closeFindWidget');
  });

  it('choose the mode to start in, its cursor and its name', async () => {
    await start({
      text: ['a'],
      settings: { 'vim.startInInsertMode': true, 'vim.cursorStylePerMode.insert': 'underline-thin' },
    });
    await press('x');
    await becomes(lines, ['xa']);
    await becomes(cursorClass, /underline-thin/);
    await configure({ 'vim.showmodename': false });
    await becomes(() => status('mode'), '');
  });

  it("leave the cursor to 'guicursor', and the mode's name to 'showmode'", async () => {
    await start({ text: ['a'] });
    await press(':set guicursor=i:hor20 noshowmode showmatch<CR>A(b)');
    await becomes(lines, ['a(b)']);
    await becomes(cursorClass, /underline/);
    await becomes(() => status('mode'), '');
    await press('<Esc>:set guicursor& showmode noshowmatch<CR>');
    await becomes(() => status('mode'), '-- NORMAL --');
  });

  it('keep the mouse out of Visual mode', async () => {
    await start({ text: ['one two'], settings: { 'vim.mouseSelectionGoesIntoVisualMode': false } });
    await page()
      .locator(`${EDITOR} .view-line span span`)
      .first()
      .dblclick({ position: { x: 8, y: 5 } });
    await becomes(() => echo('mode() col(".")'), 'n 3');
  });

  it('switch the input method with the mode', async () => {
    const log = write('methods.log', '');
    const setting = {
      enable: true,
      defaultIM: 'latin',
      obtainIMCmd: 'echo pinyin',
      switchIMCmd: `echo {im} >> ${log}`,
    };
    await start({
      settings: Object.fromEntries(
        Object.entries(setting).map(([name, value]) => [`vim.autoSwitchInputMethod.${name}`, value]),
      ),
    });
    for (const [key, mode] of [
      ['i', 'INSERT'],
      ['<Esc>', 'NORMAL'],
      ['i', 'INSERT'],
    ]) {
      await press(key);
      await becomes(() => status('mode'), `-- ${mode} --`);
    }
    await becomes(() => fs.readFileSync(log, 'utf8'), 'latin\npinyin\n');
  });

  it("switch Vim off, and leave the workspace's vimrc alone until asked", async () => {
    await start({
      text: ['a'],
      settings: { 'vim.vimrc.path': write('mine.vim', ['let g:x = 1']) },
      vimrc: ['let g:x = 2'],
    });
    await becomes(() => echo('x'), '1');
    await configure({ 'vim.vimrc.workspace': true });
    await becomes(() => echo('x'), '2');
    await configure({ 'vim.disableExtension': true });
    await becomes(() => status('mode'), /OFF/);
    await press('x');
    await becomes(lines, ['xa']);
  });
});

describe('commands', () => {
  it('vim.remap types keys and runs commands', async () => {
    await start({ text: ['one two'] });
    await commands.executeCommand('vim.remap', { after: ['d', 'w'], commands: [{ command: ':s/t/T/' }] });
    await becomes(lines, ['Two']);
  });

  it('Run Ex Command asks for one', async () => {
    await start({ text: ['a', 'b'] });
    void commands.executeCommand('vim.showQuickpickCmdLine');
    await page().waitForSelector('.quick-input-widget input:focus');
    await press('2d<CR>');
    await becomes(lines, ['a']);
  });

  it('Open vimrc makes one, which applies once it is saved', async () => {
    await start();
    await commands.executeCommand('vim.editVimrc');
    try {
      await becomes(() => window.activeTextEditor.document.fileName, path.join(HOME, '.vimwrightrc'));
      await press('olet g:x = 5<Esc>:w<CR>');
      await becomes(() => echo('x'), '5');
    } finally {
      fs.rmSync(path.join(HOME, '.vimwrightrc'));
    }
  });

  it('Check Setup reports the vimrc, its errors, the plugins and the keys', async () => {
    await start({ vimrc: ['bad'], files: { '~/.vim/pack/p/start/kettle/plugin/kettle.vim': ['sleep 20m'] } });
    await commands.executeCommand('vim.checkSetup');
    await becomes(() => lines()[0], /^Vimwright \d/);
    assert.match(lines().join('\n'), /\.vimrc:1: E[^]*\d ms .*kettle\n[^]*<C-f> +Find/);
  });
});

describe('lists', () => {
  it('move with j and k', async () => {
    await start({ files: { 'u.txt': [''] } });
    await commands.executeCommand('workbench.files.action.showActiveFileInExplorer');
    const focused = async () =>
      (await page().locator('.explorer-folders-view .monaco-list-row.focused').allTextContents()).join();
    await becomes(focused, 'text.txt');
    await press('j');
    await becomes(focused, 'u.txt');
    await press('k');
    await becomes(focused, 'text.txt');
  });
});
