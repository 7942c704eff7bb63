const {
  EDITOR,
  becomes,
  configure,
  cursor,
  devtools,
  echo,
  highlighted,
  insertedTexts,
  nextFrame,
  page,
  press,
  screenshot,
  start,
  status,
  untilEnd,
} = require('./support/workbench');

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
    await becomes(() => item.evaluate((link) => getComputedStyle(link).color), 'color(srgb-linear 0 1 0)');
  });

  it("is filled by 'fillchars', or by a function that knows the window's width", async () => {
    await start();
    await press(':set fcs=stl:~ stl=x%=y<CR>');
    await becomes(async () => [await statusLine('left'), await statusLine('right')], [[`x${'~'.repeat(40)}`], ['y']]);
    await press(":set stl=%{repeat('.',winwidth(0))} | 25vsplit<CR>");
    await becomes(() => statusLine('left'), ['.'.repeat(25)]);
  });
});

describe('the quickfix window', () => {
  it('goes to an entry on a double click, and selects on a drag', async () => {
    await start({ text: ['one', 'two', 'three target'] });
    await press(':vimgrep /one\\|target/j %<CR>:copen<CR>');
    await becomes(() => echo('&buftype'), 'quickfix');
    const { x, y } = await page()
      .locator(`${EDITOR} .view-line`, { hasText: 'target' })
      .getByText('.txt')
      .boundingBox();
    await page().mouse.move(x + 10, y + 8);
    await page().mouse.down();
    await page().mouse.move(x + 100, y + 8, { steps: 10 });
    await page().mouse.up();
    await becomes(() => status('mode'), /VISUAL/);
    await press('<Esc>');
    await nextFrame();
    await page().mouse.dblclick(x + 20, y + 8);
    await becomes(() => echo('&buftype string(getpos("."))'), '[0, 3, 7, 0]');
  });

  it('has no hint to start typing when it is empty', async () => {
    await start({ text: ['one'] });
    await press(':copen<CR>');
    await becomes(insertedTexts, [' ']);
    await becomes(() => page().locator('.empty-editor-hint').count(), 0);
  });
});

describe('the screen', () => {
  it('fires VimResized when its width or its height changes, and not for a split', async () => {
    await start({ text: Array(200).fill('x'), vimrc: ["let n = 0 | au VimResized * let n += 1 | echo 'resized' n"] });
    await press(':vsplit<CR>');
    await becomes(() => echo('winnr("$")'), '2');
    untilEnd({ dispose: () => devtools('Emulation.clearDeviceMetricsOverride') });
    const [width, height] = await page().evaluate(() => [innerWidth, innerHeight]);
    for (const [index, size] of [
      { width: width - 200, height },
      { width: width - 200, height: height - 100 },
    ].entries()) {
      await devtools('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor: 1, mobile: false });
      await becomes(() => status('line'), `resized ${index + 1}`);
    }
  });

  it('keeps gj and gk in a row that is too short for their column', async () => {
    const settings = { 'editor.wordWrap': 'wordWrapColumn', 'editor.wordWrapColumn': 20 };
    await start({ text: ['one two three four5 six seven eightyeighty nine 10 eleven', 'end'], settings });
    await press('17lgj');
    await becomes(cursor, [1, 30]);
    await press('gj');
    await becomes(cursor, [1, 48]);
    await press('gkgk');
    await becomes(cursor, [1, 18]);
    await press('g$gj');
    await becomes(cursor, [1, 30]);
  });

  it("keeps the column of gk from the gap that 'linebreak' leaves at a row's end", async () => {
    const settings = { 'editor.wordWrap': 'wordWrapColumn', 'editor.wordWrapColumn': 20 };
    const text = ['aaaa bbbb cccc dd eeeeee ffffff ggggg hhh iii jjj kkkkkkkkkk lll'];
    await start({ text, vimrc: ['set linebreak'], settings });
    await press('gjg$gjgkgk');
    await becomes(cursor, [1, 18]);
  });
});
