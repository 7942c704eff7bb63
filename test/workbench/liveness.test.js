const { commands, window, workspace } = require('vscode');
const { activeName } = require('./support/layout');
const { becomes, echo, lines, page, press, start, status, untilEnd } = require('./support/workbench');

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

  it('for a clipboard that the browser withholds fails, and the keys go on', async () => {
    await start({ text: ['one', 'two'] });
    const denial = await page().evaluateHandle(() => {
      navigator.clipboard.readText = () =>
        Promise.reject(new DOMException('Read permission denied.', 'NotAllowedError'));
      return { end: () => delete navigator.clipboard.readText };
    });
    try {
      await press('yiw:reg<CR>');
      await becomes(() => echo('@0'), 'one');
      await press('"+p');
      await becomes(() => status('line'), /^E\d+/);
      await press('x');
      await becomes(lines, ['ne', 'two']);
    } finally {
      await denial.evaluate(({ end }) => end());
    }
  });
});
