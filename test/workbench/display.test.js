const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  EDITOR,
  becomes,
  configure,
  cursor,
  drawnLines,
  eventually,
  highlighted,
  insertedTexts,
  lines,
  page,
  press,
  screenshot,
  start,
  status,
} = require('./support/workbench');

const { window } = vscode;
const NUMBERED = Array.from({ length: 300 }, (_, index) => `line ${index + 1}`);
const NESTED = ['one', '  two', '    three', '    four', '  five', 'six', '  seven', 'eight'];
const shown = () => window.activeTextEditor.visibleRanges.map(({ start, end }) => [start.line + 1, end.line + 1]);
const top = () => shown()[0][0];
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

describe('scrolling', () => {
  it('puts lines where the z commands and the scroll keys say', async () => {
    await start({ text: NUMBERED });
    await press('100Gzt');
    await becomes(top, 100);
    await press('3<C-E>');
    await becomes(() => [top(), cursor()[0]], [103, 103]);
    await press('150Gzb');
    await becomes(() => shown()[0][1], 150);
    await press('zz');
    await eventually(() => assert.ok(Math.abs((shown()[0][0] + shown()[0][1]) / 2 - 150) <= 1));
    await press('gg');
    await becomes(top, 1);
    const [[, height]] = shown();
    await press('<C-F>');
    await becomes(() => [top(), cursor()[0]], [height - 1, height - 1]);
  });

  it("answers H, L and line('w0') from the screen, after the wheel too", async () => {
    await start({ text: NUMBERED });
    await vscode.commands.executeCommand('editorScroll', { to: 'down', by: 'line', value: 80 });
    await becomes(top, 81);
    await becomes(echo("line('w0') line('w$')"), shown()[0].join(' '));
    await press('H');
    await becomes(cursor, [81, 1]);
  });

  it("centres a far jump, and keeps 'scrolloff' lines in view", async () => {
    await start({ text: NUMBERED, vimrc: ['set scrolloff=8'] });
    await press('150G');
    await eventually(() => assert.ok(Math.abs((shown()[0][0] + shown()[0][1]) / 2 - 150) <= 2));
    const [[, last]] = shown();
    await press(`${last - 150}j`);
    await eventually(() => assert.ok(shown()[0][1] >= last + 8));
  });

  it("moves by the editor's own wrapped rows", async () => {
    const settings = { 'editor.wordWrap': 'wordWrapColumn', 'editor.wordWrapColumn': 40 };
    await start({ text: ['abcdefghi '.repeat(11), 'end'], settings });
    await press('llgj');
    await becomes(cursor, [1, 43]);
    await press('g$');
    await becomes(cursor, [1, 80]);
    await press('g0');
    await becomes(cursor, [1, 41]);
    await press('dgk');
    await becomes(() => lines()[0].length, 70);
  });

  it("obeys 'wrap', 'number' and 'relativenumber'", async () => {
    await start({ text: ['word '.repeat(100), 'end'] });
    const { Off, Relative } = vscode.TextEditorLineNumbersStyle;
    await press(':set wrap rnu<CR>');
    await eventually(async () => assert.ok((await drawn()).length > 2));
    await becomes(() => window.activeTextEditor.options.lineNumbers, Relative);
    await press(':set nowrap nornu nonu<CR>');
    await becomes(async () => [(await drawn()).length, window.activeTextEditor.options.lineNumbers], [2, Off]);
  });

  it("keeps one buffer's line numbers out of the next", async () => {
    await start({ text: ['one'], files: { 'b.txt': ['bee'] } });
    const { On, Relative } = vscode.TextEditorLineNumbersStyle;
    await press(':setlocal rnu<CR>');
    await becomes(() => window.activeTextEditor.options.lineNumbers, Relative);
    await press(':e %:h/b.txt<CR>');
    await becomes(() => [lines(), window.activeTextEditor.options.lineNumbers], [['bee'], On]);
  });

  it('makes line numbers relative outside Insert mode with vim.smartRelativeLine', async () => {
    await start({ text: ['one', 'two'], settings: { 'vim.smartRelativeLine': true } });
    const { On, Relative } = vscode.TextEditorLineNumbersStyle;
    await becomes(() => window.activeTextEditor.options.lineNumbers, Relative);
    await press('i');
    await becomes(() => window.activeTextEditor.options.lineNumbers, On);
  });

  it("scrolls the windows that have 'scrollbind' together", async () => {
    await start({ text: NUMBERED });
    await press(':set scb<CR>:vsplit<CR>');
    await becomes(() => window.visibleTextEditors.length, 2);
    await press('50<C-E>');
    await becomes(() => window.visibleTextEditors.map(({ visibleRanges }) => visibleRanges[0].start.line), [50, 50]);
  });
});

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
});

describe(':diffsplit', () => {
  it("opens VS Code's diff view", async () => {
    await start({ text: ['one', 'two'], files: { 'b.txt': ['one', 'too'] } });
    await press(':diffsplit %:h/b.txt<CR>');
    await eventually(() =>
      assert.ok(window.tabGroups.activeTabGroup.activeTab.input instanceof vscode.TabInputTextDiff),
    );
    await page().waitForSelector('.monaco-diff-editor .modified .monaco-editor.focused .cursor-block-style', {
      state: 'attached',
    });
    await screenshot('diff');
    await press('Gx');
    await becomes(lines, ['one', 'oo']);
  });
});
