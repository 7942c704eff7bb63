const vscode = require('vscode');
const {
  EDITOR,
  becomes,
  configure,
  cursor,
  drawnLines,
  highlighted,
  insertedTexts,
  lines,
  page,
  press,
  screenshot,
  start,
  status,
  untilEnd,
} = require('./support/workbench');

const { window } = vscode;
const NUMBERED = Array.from({ length: 300 }, (_, index) => `line ${index + 1}`);
const NESTED = ['one', '  two', '    three', '    four', '  five', 'six', '  seven', 'eight'];
const shown = () => window.activeTextEditor.visibleRanges.map(({ start, end }) => [start.line + 1, end.line + 1]);
const echo = (expression) => async () => {
  await press(`:echo ${expression}<CR>`);
  await becomes(() => status('line'), /^[^:]/);
  return status('line');
};
const drawn = async () => (await drawnLines()).map((line) => line.trim()).filter(Boolean);
const statusLine = async (side) =>
  (await page().locator(`.statusbar-item[id*="vimwright.statusline.${side}"]`).allTextContents()).map((text) =>
    text.replaceAll('\u00a0', ' ').trim(),
  );

const signs = () =>
  page()
    .locator(`${EDITOR} .glyph-margin-widgets [class*="TextEditorDecorationType"]`)
    .evaluateAll((glyphs) =>
      glyphs
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((glyph) => atob(/base64,([^"]*)/.exec(getComputedStyle(glyph).backgroundImage)[1]))
        .map((svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement.textContent),
    );

async function clickFoldControl(row) {
  const line = await page().locator(`${EDITOR} .view-line`).first().boundingBox();
  await page().mouse.move(line.x - 12, line.y + (row - 0.5) * line.height);
  await page().waitForSelector(`${EDITOR} [class*="codicon-folding-"]`);
  await page().mouse.down();
  await page().mouse.up();
}

describe('folds', () => {
  it('close, count as one line, follow edits and go away', async () => {
    await start({ text: NUMBERED.slice(0, 6) });
    await press('jzf2j');
    await becomes(drawn, ['line 1', 'line 2', 'line 5', 'line 6']);
    await press('j');
    await becomes(cursor, [5, 1]);
    await press('ggyyPjj');
    await becomes(drawn, ['line 1', 'line 1', 'line 2', 'line 5', 'line 6']);
    await press('zd');
    await becomes(async () => (await drawn()).length, 7);
  });

  it("by indent follow 'foldlevel' and clicks in the gutter", async () => {
    await start({ text: NESTED, vimrc: ['set sw=2 fdm=indent'] });
    await becomes(drawn, ['one', 'two', 'six', 'seven', 'eight']);
    await press('zr');
    await becomes(drawn, ['one', 'two', 'three', 'five', 'six', 'seven', 'eight']);
    await clickFoldControl(3);
    await becomes(echo('foldclosed(4)'), '-1');
    await clickFoldControl(2);
    await becomes(echo('foldclosed(4)'), '2');
  });

  it("don't hold up keys while a language server is slow", async () => {
    await start({ text: NESTED, vimrc: ['set shiftwidth=2'] });
    let answer;
    const ranges = new Promise((resolve) => (answer = resolve));
    untilEnd(vscode.languages.registerFoldingRangeProvider('plaintext', { provideFoldingRanges: () => ranges }));
    await press(':set foldmethod=indent<CR>x');
    await becomes(() => lines()[0], 'ne');
    answer([]);
    await becomes(shown, [
      [1, 2],
      [6, 9],
    ]);
  });

  it("are VS Code's own where the user has none", async () => {
    await start({ text: NESTED });
    await press('3Gzc');
    await becomes(drawn, ['one', 'two', 'five', 'six', 'seven', 'eight']);
    await press('zM');
    await becomes(drawn, ['one', 'six', 'eight']);
    await press('zR');
    await becomes(async () => (await drawn()).length, 8);
  });

  it('that VS Code closes are one line to an operator', async () => {
    await start({ text: NESTED });
    await clickFoldControl(1);
    await becomes(echo('foldclosedend(1)'), '5');
    await press('dd');
    await becomes(lines, ['six', '  seven', 'eight']);
  });

  it("that VS Code's Fold All closes stay closed out of view", async () => {
    await start({ text: NUMBERED.flatMap((line) => [line, '  inside']) });
    await vscode.commands.executeCommand('editor.foldAll');
    await becomes(echo('foldclosed(2)'), '1');
    await press('zo401G');
    await becomes(echo('foldclosedend(401)'), '402');
    await press('zR');
    await becomes(() => shown().length, 1);
  });

  it("show 'foldtext' as text", async () => {
    await start({
      text: ['a {{{', 'b', '}}}', 'c'],
      vimrc: ['set fdm=marker', `let &fdt = '"x\\"; color: red " . v:foldend'`],
    });
    await becomes(insertedTexts, ['x"; color: red 3']);
  });
});

describe('highlights', () => {
  it('paint matches, also over several lines, and drop them', async () => {
    await start({ text: ['one two', 'three', 'four'] });
    await press(':match Error /two\\nth/<CR>');
    await becomes(highlighted, ['two', 'th']);
    await press(':match<CR>');
    await becomes(highlighted, []);
  });

  it("conceal all but the cursor's line", async () => {
    await start({
      text: ['a lambda', 'b lambda'],
      vimrc: ['set cole=2', 'au BufEnter * syn keyword L lambda conceal cchar=λ'],
    });
    await becomes(insertedTexts, ['λ']);
    await press(':set cocu=n<CR>');
    await becomes(insertedTexts, ['λ', 'λ']);
  });

  it('show signs as text, and move them with their lines', async () => {
    await start({ text: ['one', 'two'], vimrc: ['sign define s text=<& linehl=DiffAdd'] });
    await press(':sign place 1 line=2 name=s<CR>');
    await becomes(signs, ['<&']);
    await press('Onew<Esc>');
    await becomes(highlighted, ['two']);
  });

  it("take the search colours from VSCodeVim's settings", async () => {
    const settings = { 'vim.searchHighlightTextColor': 'rgba(1, 2, 3, 1)', 'vim.searchMatchTextColor': 'red; top: 0' };
    await start({ text: ['x one one'], vimrc: ['set hls'], settings });
    await press('/one<CR>');
    const colours = () =>
      page()
        .locator(`${EDITOR} .view-lines [class*="TextEditorDecorationType"]`)
        .evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
    await becomes(colours, ['rgb(1, 2, 3)']);
  });

  it('count the matches of a search, and paint text properties', async () => {
    await start({ text: ['ab ab', 'ab cd'] });
    await press('/ab<CR>n');
    await becomes(() => status('choices'), '3 of 3');
    await press(
      ":noh | call prop_type_add('t', {'highlight': 'Search'}) | call prop_add(2, 4, {'type': 't', 'length': 2})<CR>",
    );
    await becomes(highlighted, ['cd']);
  });

  it("show a Visual block's cursor on its corner", async () => {
    await start({ text: ['abcd', 'efgh'] });
    await press('l<C-V>jl');
    await becomes(highlighted, ['g']);
    await becomes(() => page().locator(`${EDITOR} .view-overlays > div:has(.selected-text)`).count(), 2);
  });

  it('show the completion menu', async () => {
    await start({ text: ['alpha alpine', ''] });
    await press('jial<C-N>');
    await becomes(insertedTexts, ['alpha \nalpine']);
    await screenshot('menu');
  });

  for (const theme of ['Default Dark Modern', 'Default Light Modern', 'Default High Contrast']) {
    it(`look at home in ${theme}`, async () => {
      await configure({ 'workbench.colorTheme': theme });
      await start({
        text: [
          '# Tasks',
          'TODO write "the manual" by 12 May  ',
          'done\tlambda x -> x + 1',
          'Chapter {{{',
          'a',
          'b',
          '}}}',
          'a mistake, a mark and a note',
          'the end',
        ],
        vimrc: [
          'set fdm=marker cole=2 cc=50 list lcs=tab:»·,trail:· hls',
          'set stl=%t\\ %m%#WarningMsg#draft%*%=%#Type#%y%*\\ %l:%c\\ %P',
          'hi Mine guibg=#d75f00 guifg=White gui=bold',
          'sign define fault text=>> texthl=Error linehl=DiffDelete',
          'sign define added text=+ texthl=DiffAdd',
          'sign define mark text=a',
          'function Show()',
          '  syn match Comment /^#.*/ | syn keyword Todo TODO | syn region String start=/"/ end=/"/',
          '  syn keyword Statement done write | syn match Type /\\d\\+/ | syn keyword L lambda conceal cchar=λ',
          '  call matchadd("Mine", "mark") | match Error /mistake/',
          '  call sign_place(1, "", "fault", "%", {"lnum": 9}) | call sign_place(2, "", "added", "%", {"lnum": 2})',
          '  call sign_place(3, "", "mark", "%", {"lnum": 8})',
          '  call prop_type_add("n", {"highlight": "Comment"}) | call prop_add(8, 0, {"type": "n", "text": "virtual text"})',
          'endfunction',
        ],
      });
      await press(':call Show()<CR>/the<CR>');
      await becomes(signs, ['+', 'a', '>>']);
      await becomes(
        async () => (await insertedTexts()).filter((text) => /\w|λ/.test(text)),
        ['λ', '4 lines', 'virtual text'],
      );
      await screenshot(theme);
    });
  }
});

describe("'statusline'", () => {
  it('follows typing, with its right side apart and no icons', async () => {
    await start({ text: ['héllo', '日本'], vimrc: ["set stl=%t\\ %{strwidth(join(getline(1,'$')))}%=$(zap)\\ %l"] });
    await press('GA ab');
    await becomes(() => statusLine('left'), ['text.txt 13']);
    await becomes(() => statusLine('right'), ['$(zap) 2']);
  });

  it('follows CursorHold, and gives the colour of a background to the text', async () => {
    await configure({ 'workbench.colorTheme': 'Default Dark Modern' });
    const vimrc = ['let n = 0 | au CursorHold * let n = len(getline(1))', 'hi User1 guibg=#00ff00 guifg=Black'];
    await start({ text: ['one'], vimrc: [...vimrc, 'set ut=50 stl=%1*%t%M%=%{n}'] });
    await press('As<Esc>');
    await becomes(async () => [await statusLine('left'), await statusLine('right')], [['text.txt,+'], ['4']]);
    const item = page().locator('.statusbar-item[id$="vimwright.statusline.left.0"] a');
    await becomes(() => item.evaluate((link) => getComputedStyle(link).color), 'rgb(0, 255, 0)');
  });

  it("is filled by 'fillchars', or by a function that knows the window's width", async () => {
    await start();
    await press(':set fcs=stl:~ stl=x%=y<CR>');
    await becomes(async () => [await statusLine('left'), await statusLine('right')], [[`x${'~'.repeat(40)}`], ['y']]);
    await press(":set stl=%{repeat('.',winwidth(0))} | 25vsplit<CR>");
    await becomes(() => statusLine('left'), ['.'.repeat(25)]);
  });
});
