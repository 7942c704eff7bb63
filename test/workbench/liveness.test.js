const { commands, window, workspace } = require('vscode');
const { activeName } = require('./support/layout');
const { becomes, lines, press, start, untilEnd } = require('./support/workbench');

describe('a wait on VS Code', () => {
  it('ends with Ctrl-C, which drops the keys before it and none after', async () => {
    await start({ text: ['one', 'two'] });
    untilEnd(commands.registerCommand('test.never', () => new Promise(() => undefined)));
    await press(':VSCode test.never<CR>dd<C-c>x');
    await becomes(lines, ['ne', 'two']);
    await window.showTextDocument(await workspace.openTextDocument({ content: 'new' }));
    await press('x');
    await becomes(() => [activeName().slice(0, 8), lines()], ['Untitled', ['ew']]);
  });
});
