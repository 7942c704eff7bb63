const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  EDITOR,
  becomes,
  burst,
  cursor,
  devtools,
  highlighted,
  insertedTexts,
  lines,
  page,
  pointAt,
  press,
  screenshot,
  start,
  status,
  untilEnd,
} = require('./support/workbench');

const cursorShape = async () =>
  /cursor-(\S+)-style/.exec(await page().locator(`${EDITOR} .cursors-layer`).first().getAttribute('class'))[1];

describe('keys', () => {
  it('edit the text and move the cursor', async () => {
    await start({ text: ['one two three', 'héllo 😀 wörld'] });
    await press('wdwjfwcwearth<Esc>');
    await becomes(lines, ['one three', 'héllo 😀 earth']);
    await becomes(cursor, [2, 14]);
  });

  it('keep their order in a burst that changes mode', async () => {
    await start({ text: Array(12).fill('one two three') });
    await burst('ciwfoo<Esc>wdwA endx<BS><Esc>j0'.repeat(10) + 'Otop<CR>a<Tab>b<Left><Del><Esc>:%s/foo/bar/<CR>');
    await becomes(
      () => lines().map((line) => line.replace(/\s+/g, ' ')),
      [...Array(10).fill('bar three end'), 'top', 'a ', 'one two three', 'one two three'],
    );
  });

  it("complete a mapping though another extension holds them up for longer than 'timeoutlen'", async () => {
    await start({ text: ['one'], vimrc: ['set timeoutlen=2000', 'nnoremap ,<End> A!<Esc>'] });
    await press(',');
    await becomes(() => status('keys'), ',');
    // The tests share their thread with the extension, so the page presses the key while that is blocked.
    await page().evaluate(() => {
      const press = new KeyboardEvent('keydown', { code: 'End', keyCode: 35, bubbles: true });
      setTimeout(() => document.activeElement.dispatchEvent(press), 300);
    });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2500);
    await becomes(lines, ['one!']);
  });

  it('wait while the vimrc loads', async () => {
    await start({ text: ['one two'], vimrc: ['sleep 700m', 'nnoremap Q dw'], ready: false });
    await burst('QAx<Esc>');
    await becomes(lines, ['twox']);
  });

  it('show the mode, its cursor, pending keys and a recording', async () => {
    await start({ text: ['one two'] });
    await becomes(cursorShape, 'block');
    await press('qa"b2d');
    await becomes(() => status('keys'), '"b2d');
    await becomes(() => status('mode'), '-- NORMAL -- recording @a');
    await press('<Esc>qi');
    await becomes(() => status('mode'), '-- INSERT --');
    await becomes(cursorShape, 'line');
    await press('<Esc>R');
    await becomes(cursorShape, 'underline');
    await press('<Esc><C-v>');
    await becomes(() => status('mode'), '-- VISUAL BLOCK --');
  });

  it('type a command line with a caret, and show its error beside the mode', async () => {
    await start();
    await press(':ech $(zap)<Left>');
    await becomes(() => status('line'), ':ech $(zap\u258f)');
    await press('<C-e><C-u>nonsense<CR>');
    await becomes(() => status('line'), 'E492: Not an editor command: nonsense');
    assert.equal(await status('mode'), '-- NORMAL --');
    await press('l');
    await becomes(() => status('line'), '');
  });

  it('highlight a search as it is typed, and afterwards', async () => {
    await start({ text: ['fig plum', 'plum plus'], vimrc: ['set incsearch'] });
    await press('/plu');
    await becomes(highlighted, ['plu']);
    await press('m<CR>:set hlsearch<CR>n');
    await becomes(highlighted, ['plum', 'plum']);
    await becomes(() => status('choices'), '2 of 2');
    await screenshot('search');
    await press(':nohlsearch<CR>');
    await becomes(highlighted, []);
  });

  it('follow a click and a drag', async () => {
    await start({ text: ['one two three', 'four five six'] });
    await page().mouse.click(...(await pointAt(2, 6)));
    await press('x');
    await becomes(lines, ['one two three', 'four ive six']);
    await page().mouse.move(...(await pointAt(1, 5)));
    await page().mouse.down();
    await page().mouse.move(...(await pointAt(1, 9)), { steps: 4 });
    await page().mouse.up();
    await becomes(() => status('mode'), '-- VISUAL --');
    await press('d');
    await becomes(lines, ['one three', 'four ive six']);
  });

  it('compose with an input method, in Insert mode and as the argument of f', async () => {
    const compose = async () => {
      for (const text of ['n', 'ni'])
        await devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
      await devtools('Input.insertText', { text: '你' });
    };
    await start({ text: ['hello'] });
    await press('lla');
    await compose();
    await press('<Esc>0f');
    await compose();
    await press('i-<Esc>');
    await becomes(lines, ['hel-你lo']);
  });

  it('reach a mapping of a function key or an Alt key, and are left to VS Code otherwise', async () => {
    await start({ text: ['a', 'b'], vimrc: ['nnoremap <F2> A2<Esc>', 'nnoremap <A-j> Aj<Esc>'] });
    await press('<F2><A-j>');
    await becomes(lines, ['a2j', 'b']);
    await press('<A-Down>');
    await becomes(lines, ['b', 'a2j']);
  });

  it("use VS Code's clipboard", async () => {
    await start({ text: ['one'] });
    await press('"+yy');
    await becomes(() => vscode.env.clipboard.readText(), 'one\n');
    await vscode.env.clipboard.writeText('twö');
    await press('"+P');
    await becomes(lines, ['twöone']);
  });

  it('answer getchar() and input() inside a mapping while the labels stay out of the file', async () => {
    const vimrc = [
      'func Pick()',
      "  call setline(1, 'X' .. getline(1)[1:])",
      '  redraw',
      '  let g:key = getcharstr()',
      '  undo',
      'endfunc',
      "nnoremap Q :call Pick()<Bar>call setline(2, g:key .. input('Name: '))<CR>",
    ];
    await start({ text: ['one', 'two'], vimrc });
    const changed = [];
    untilEnd(
      vscode.workspace.onDidChangeTextDocument(({ contentChanges }) =>
        changed.push(...contentChanges.map(({ text }) => text)),
      ),
    );
    await press('Q');
    await becomes(insertedTexts, ['X']);
    await press('kAl');
    await becomes(() => status('line'), 'Name: Al\u258f');
    await press('<CR>');
    await becomes(lines, ['one', 'kAl']);
    assert.ok(!changed.includes('X'));
  });
});
