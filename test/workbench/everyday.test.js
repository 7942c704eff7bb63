// A Vim user's everyday work, on a TypeScript file with its language service running.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const vscode = require('vscode');
const { coloursIn } = require('./support/colours');
const {
  EDITOR,
  becomes,
  burst,
  cursor,
  drawnLines,
  echo,
  highlighted,
  insertedTexts,
  lines,
  page,
  press,
  screenshot,
  startTypeScript,
  status,
} = require('./support/workbench');

const { window } = vscode;
const CODE = ['function tip(count: number) {', '    const half = count / 2;', '    return half;', '}', 'tip(10);'];
const listing = async () => (await insertedTexts()).join();

describe('everyday work', () => {
  it('a typical vimrc', async () => {
    const vimrc = [
      'set relativenumber shiftwidth=2 expandtab',
      'let mapleader = ","',
      'inoremap jk <Esc>',
      'iabbrev teh the',
      'if 1',
      "  nnoremap <expr> <leader>d 'd' . 'd'",
      'endif',
      'vnoremap > >gv',
      'autocmd BufWritePre * %s/\\s\\+$//e',
    ];
    const file = await startTypeScript(['let a;', 'let b;'], { vimrc });
    await press(',dA // teh  jkV>><Esc>:w<CR>');
    await becomes(() => fs.readFileSync(file, 'utf8'), '    let b; // the\n');
    assert.equal(window.activeTextEditor.options.lineNumbers, vscode.TextEditorLineNumbersStyle.Relative);
  });

  it('undo to the saved text, where Ctrl+Z then undoes nothing more', async () => {
    await startTypeScript(CODE);
    await press('dd');
    await becomes(() => lines().length, 4);
    await press('u<C-z>');
    await becomes(() => status('line'), 'Already at oldest change');
    await becomes(() => [lines(), window.activeTextEditor.document.isDirty], [CODE, false]);
  });

  it('a closed fold is one line to j and dd', async () => {
    await startTypeScript(CODE);
    await press('zc');
    await becomes(async () => (await drawnLines()).some((line) => line.includes('half')), false);
    await press('j');
    await becomes(() => cursor()[0] > 3, true);
    await press('ggdd');
    await becomes(() => lines().filter((line) => line !== '}'), ['tip(10);']);
  });

  it("patterns are Vim's", async () => {
    await startTypeScript(CODE);
    await press('/tip(10)<CR>');
    await becomes(cursor, [5, 1]);
    await press(':%s/\\v(count) \\/ \\zs\\d/4/<CR>:g/\\(return\\)/d<CR>');
    await becomes(lines, [CODE[0], '    const half = count / 4;', '}', 'tip(10);']);
  });

  it('a confirmed substitute takes fast answers, shows its match, and is one undo step', async () => {
    await startTypeScript(['let a = [1, 1, 1, 1];']);
    await burst(':s/1/2/gc<CR>yn');
    await becomes(highlighted, ['1']);
    await burst('yy');
    await becomes(lines, ['let a = [2, 1, 2, 2];']);
    await press('u');
    await becomes(lines, ['let a = [1, 1, 1, 1];']);
  });

  it('a macro is text that can be put, edited and yanked back', async () => {
    await startTypeScript(['let a', 'b', 'c']);
    await press(':let @a = "A;\\<lt>Esc>j"<CR>Go<Esc>"ap0f;r,0"ay$dd');
    await press('gg9@a');
    await becomes(lines, ['let a,', 'b,', 'c,']);
  });

  it('a Visual block appends to ragged lines, and the file has no line after its last', async () => {
    await startTypeScript(['a', 'let bb', 'cc']);
    await press('<C-v>jj$A;<Esc>G');
    await becomes(cursor, [3, 1]);
    await press(':%norm A/<CR>');
    await becomes(() => window.activeTextEditor.document.getText(), 'a;/\nlet bb;/\ncc;/\n');
  });

  it('gd and CTRL-O in a split, and gh', async () => {
    // In a module the name has one definition, whatever the other tests' files declare.
    await startTypeScript(['export {};', ...CODE]);
    await press(':vsplit<CR>Ggd');
    await becomes(cursor, [2, 10]);
    await press('<C-o>');
    await becomes(cursor, [6, 1]);
    await press('gh');
    await becomes(async () => (await page().locator('.monaco-hover:visible').allTextContents()).join(), /function tip/);
  });

  it('marks follow edits and cross files, and the clipboard works', async () => {
    await startTypeScript(CODE, { files: { 'other.ts': ['export {};'] } });
    await press('GmAggO<Esc>:e %:h/other.ts<CR>"+yy\'A"+p');
    await becomes(() => lines().slice(-2), ['tip(10);', 'export {};']);
  });

  it('gb adds cursors, and their change is one undo step', async () => {
    await startTypeScript(CODE);
    await press('jwwgbgbcpart<Esc>');
    await becomes(() => lines().slice(1, 3), ['    const part = count / 2;', '    return part;']);
    await press('u');
    await becomes(lines, CODE);
  });

  it('the command line edits, completes options with a list, and recalls by prefix', async () => {
    await startTypeScript(CODE);
    await press(':let a = 1 | let b = 2<CR>:echo 3<CR>:le<Up>');
    await becomes(() => status('line'), ':let a = 1 | let b = 2\u258f');
    await press('<C-u>set shift<Tab>');
    await becomes(() => status('choices'), '1/2  [shiftround]  shiftwidth');
    assert.equal(await status('keys'), '');
    await screenshot('command line');
    await press('<C-w><C-r><C-w>');
    await becomes(() => status('line'), ':set function\u258f');
  });

  it('listings are shown whole, and :help opens the reference', async () => {
    await startTypeScript(CODE);
    await press('"ayymb:registers<CR>');
    await becomes(listing, /"a +function tip/);
    await press(':marks<CR>');
    await becomes(listing, /b +1 +0 function/);
    await press(':help stridx<CR>');
    await becomes(async () => (await drawnLines()).join(), /stridx\(\{haystack\}/);
    await becomes(() => echo("&buftype (line('.') - line('w0') < 3)"), 'help 1');
  });

  it('a substitute shows its result as it is typed, as the settings say', async () => {
    const settings = {
      'vim.substitutionTextColor': '#010203',
      'vim.statusBarColorControl': true,
      'vim.statusBarColors.commandlineinprogress': '#040506',
    };
    await startTypeScript(CODE, { settings });
    await press(':%s/half/part');
    await becomes(insertedTexts, ['part', 'part']);
    const colours = (selector, part) => page().locator(selector).evaluateAll(coloursIn, part);
    assert.ok(
      (await colours(`${EDITOR} .view-lines [class*="TextEditorDecorationType"]`, '::before')).includes('1 2 3'),
    );
    assert.deepEqual(await colours('.statusbar-item[id$="vimwright.mode"] a'), ['4 5 6']);
    await press('<Esc>');
    await startTypeScript(CODE, { settings: { 'vim.inccommand': '' } });
    await press(':%s/half/part');
    await becomes(() => status('line'), /part/);
    assert.deepEqual(await insertedTexts(), []);
  });

  it("the cursor is drawn past the end of a line with 'virtualedit', and :echohl colours a message", async () => {
    await startTypeScript(['let a;'], { vimrc: ['set virtualedit=all', 'highlight Note guifg=#102030'] });
    await press('9l');
    await becomes(insertedTexts, [' ']);
    await press(':echohl Note | echo "hello"<CR>');
    const colour = () => page().locator('.statusbar-item[id$="vimwright.line"] a').evaluateAll(coloursIn);
    await becomes(colour, ['16 32 48']);
  });
});
