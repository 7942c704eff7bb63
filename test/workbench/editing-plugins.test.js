const { becomes, highlighted, lines, press, start } = require('./support/workbench');

describe('built-in editing plugins', () => {
  it('surround text and repeat it, with no pair closed twice', async () => {
    await start({ text: ['one two'], name: 'a.js' });
    await press('ysiw)W.0cs)"');
    await becomes(lines, ['"one" (two)']);
  });

  it("comment in the syntax of the file's language", async () => {
    await start({ text: ['f(a, b);', 'g(c);'], name: 'a.js' });
    await press('fadaagccjfcgCiw');
    await becomes(lines, ['// f(b);', 'g(/* c */);']);
  });

  it('flash the yanked text for a while', async () => {
    await start({ text: ['one two'], settings: { 'vim.highlightedyank.duration': 2500 } });
    await press('wyiw');
    await becomes(highlighted, ['two']);
    await becomes(highlighted, []);
  });
});
