const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');
const { activeName, focusIsIn, startInFolder, tabs } = require('./support/layout');
const {
  becomes,
  configure,
  echo,
  insertedTexts,
  lines,
  notices,
  press,
  status,
  untilEnd,
  write,
} = require('./support/workbench');

const PROFILE = process.env.XDG_CONFIG_HOME;

const INIT = [
  "if exists('g:vscode')",
  '  set inccommand= shada=',
  '  runtime own.vim',
  "  nnoremap ,c <Cmd>call VSCodeCallRange('editor.action.commentLine', 2, 3, 0)<CR>",
  "  xnoremap ,u <Cmd>call VSCodeNotifyVisual('editor.action.transformToUppercase', 0)<CR>",
  "  nnoremap ,n <Cmd>call VSCodeNotify('test.endless')<CR>",
  "  nnoremap ,d <Cmd>lua require('vscode').call('editor.action.deleteLines', { range = { 1, 1 } })<CR>",
  '  nnoremap ,f <Cmd>Find<CR>',
  '  nmap gcc <Plug>VSCodeCommentaryLine',
  'endif',
];

/** VS Code's API writes only the settings of extensions that are there. Changing one of those has it read the file again. */
async function addSetting(name, value) {
  const file = path.join(PROFILE, 'data/User/settings.json');
  const change = (given) => write(file, JSON.stringify({ ...JSON.parse(fs.readFileSync(file)), [name]: given }));
  change(value);
  untilEnd({ dispose: () => change(undefined) });
  await configure({ 'editor.minimap.enabled': false });
}

describe("a set-up of vscode-neovim's", () => {
  it('is read from init.vim, and its mappings work', async () => {
    write(path.join(PROFILE, 'nvim/init.vim'), INIT);
    write(path.join(PROFILE, 'nvim/own.vim'), ["let g:own = stdpath('config')"]);
    untilEnd({ dispose: () => fs.rmSync(path.join(PROFILE, 'nvim'), { recursive: true }) });
    untilEnd(vscode.commands.registerCommand('test.endless', () => new Promise(() => {})));
    await startInFolder({ name: 'a.c', text: ['one two', 'b', 'c'], files: { 'b.txt': ['bee'] } });
    assert.deepEqual([await echo('g:own'), await notices()], [path.join(PROFILE, 'nvim'), '']);
    await press(',cve,u,d,ngcc');
    await becomes(lines, ['// ONE two', '// c']);
    await press(':s/two/2');
    await becomes(() => status('line'), /two\/2/);
    assert.deepEqual(await insertedTexts(), []);
    await press('<Esc>:Tabedit b.txt<CR>:Tabprevious<CR>');
    await becomes(() => [tabs(), activeName()], [[['a.c', 'b.txt']], 'a.c']);
    await press(',f');
    await becomes(() => focusIsIn('.quick-input-widget'), true);
  });

  it('has its composite keys', async () => {
    const save = [
      "local code = require('vscode') -- the API",
      "code.action('vscode-neovim.escape')",
      "code.action('workbench.action.files.save')",
    ];
    await addSetting('vscode-neovim.compositeKeys', {
      jj: { command: 'vscode-neovim.escape' },
      jk: { command: 'vscode-neovim.lua', args: [save] },
    });
    const { onDisk } = await startInFolder();
    await press('iajjabjk');
    await becomes(async () => [onDisk('text.txt'), await status('mode')], ['ab\n', '-- NORMAL --']);
  });
});
