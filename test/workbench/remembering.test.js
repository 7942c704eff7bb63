const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { commands } = require('vscode');
const { HOME, becomes, cursor, echo, lines, press, start, status } = require('./support/workbench');

async function restart() {
  await commands.executeCommand('toggleVim');
  await becomes(() => status('mode'), /OFF/);
  await commands.executeCommand('toggleVim');
  await becomes(() => status('mode'), /NORMAL/);
}

describe('when the engine ends', () => {
  it("a file's marks, last position and changes are kept, even those of the last key", async () => {
    await start({ text: ['one', 'two', 'three', 'four', 'five'], settings: { 'vim.state.enable': true } });
    await press('jlmajxjjxk');
    await becomes(lines, ['one', 'two', 'tree', 'four', 'fve']);
    await becomes(cursor, [4, 2]);
    await restart();
    assert.equal(await echo(`getpos("'a")[1:2] line("'\\"") line("'.")`), '[2, 2] 4 5');
    await press('gg2g;');
    await becomes(cursor, [3, 2]);
  });

  it('the events of leaving fire, and :qall fires ExitPre', async () => {
    const log = path.join(HOME, 'leaving.txt');
    const logged = () => (fs.existsSync(log) ? fs.readFileSync(log, 'utf8') : '');
    const vimrc = ['ExitPre', 'VimLeavePre', 'VimLeave'].map(
      (event) => `autocmd ${event} * call writefile(['${event}'], '${log}', 'a')`,
    );
    await start({ vimrc });
    await restart();
    await becomes(logged, 'ExitPre\nVimLeavePre\nVimLeave\n');
    fs.rmSync(log);
    await press(':qall<CR>');
    await becomes(logged, 'ExitPre\n');
  });
});
