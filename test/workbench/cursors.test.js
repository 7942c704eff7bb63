const vscode = require('vscode');
const { becomes, burst, lines, page, pointAt, press, start, status } = require('./support/workbench');

const NO_LIST = { 'editor.quickSuggestions': { other: 'off', comments: 'off', strings: 'off' } };
const cursorCount = () => vscode.window.activeTextEditor.selections.length;

async function altClick(line, character) {
  const count = cursorCount();
  await page().keyboard.down('Alt');
  await page().mouse.click(...(await pointAt(line, character)));
  await page().keyboard.up('Alt');
  await becomes(cursorCount, count + 1);
}

describe('at each cursor', () => {
  it('U changes the case', async () => {
    await start({ text: ['foo a foo', 'b foo'] });
    await press('gbgbgbU');
    await becomes(lines, ['FOO a FOO', 'b FOO']);
  });

  it('p replaces the selection with what was yanked before', async () => {
    await start({ text: ['bar foo a foo', 'b foo'] });
    await press('yiwwgbgbgbp');
    await becomes(lines, ['bar bar a bar', 'b bar']);
  });

  it('I and A type at the ends of the selection', async () => {
    await start({ text: ['a foo b foo', 'c foo'], settings: NO_LIST });
    await press('wgbgbgbI_<Esc>');
    await becomes(lines, ['a _foo b _foo', 'c _foo']);
    await press('viwA!<Esc>');
    await becomes(lines, ['a _foo! b _foo!', 'c _foo!']);
  });

  it('Ctrl+C copies the selection', async () => {
    await start({ text: ['x one', 'x two', 'x three'] });
    await press('gbgbgb<Esc>wve<C-c>');
    await becomes(() => vscode.env.clipboard.readText(), 'one\ntwo\nthree');
  });

  it('a burst types, counts and repeats, after Alt and a click', async () => {
    await start({ text: ['one two', 'three four', 'five six'], settings: NO_LIST });
    await altClick(3, 1);
    await burst('"adw2i(x<Esc>$"apA;<CR>z<Esc>.');
    await becomes(lines, ['(x(xtwoone ;', 'z;', 'z', 'three four', '(x(xsixfive ;', 'z;', 'z']);
    await becomes(cursorCount, 2);
  });

  it("a macro and a plugin's operator act, and :w runs once", async () => {
    const vimrc = ['let g:writes = 0', 'autocmd BufWritePre * let g:writes += 1', 'nnoremap Q ~:w<CR>'];
    await start({ text: ['x one', 'x two'], vimrc });
    await press('gbgb<Esc>wysiw]lQ:echo g:writes<CR>');
    await becomes(lines, ['x [One]', 'x [Two]']);
    await becomes(() => status('line'), '1');
  });
});
