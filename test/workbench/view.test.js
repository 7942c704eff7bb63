const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  EDITOR,
  becomes,
  cursor,
  drawnLines,
  echo,
  eventually,
  lines,
  page,
  press,
  start,
} = require('./support/workbench');

const { commands, window } = vscode;
const NUMBERED = Array.from({ length: 300 }, (_, index) => `line ${index + 1}`);
const WORDS = 'a the wrapped (rows) of, some/path.name text extraordinarily f(x) 1+2 and'.split(' ');
const PROSE = Array.from(
  { length: 120 },
  (_, line) =>
    ' '.repeat((line % 3) * 2) +
    Array.from({ length: 3 + ((line * 37) % 60) }, (_, word) => WORDS[(line + word * word) % WORDS.length]).join(' '),
);
const shown = () => window.activeTextEditor.visibleRanges.map(({ start, end }) => [start.line + 1, end.line + 1]);
const top = () => shown()[0][0];
const drawn = async () => (await drawnLines()).map((line) => line.trim()).filter(Boolean);

/** The row of the page that has the cursor, and how many whole rows there are. */
const rowsOnPage = () =>
  page()
    .locator(EDITOR)
    .first()
    .evaluate((editor) => {
      const [frame, caret] = [editor, editor.querySelector('.cursor')].map((part) => part.getBoundingClientRect());
      return {
        row: Math.floor((caret.top - frame.top + 0.5) / caret.height) + 1,
        height: Math.floor(frame.height / caret.height),
      };
    });
const cursorRow = async () => (await rowsOnPage()).row;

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
    await commands.executeCommand('editorScroll', { to: 'down', by: 'line', value: 80 });
    await becomes(top, 81);
    await becomes(() => echo("line('w0') line('w$')"), shown()[0].join(' '));
    await press('H');
    await becomes(cursor, [81, 1]);
  });

  it('leaves the window still for H and L, and scrolls one line for each j or k past them', async () => {
    await start({ text: NUMBERED.map((line) => line.padEnd(50, '.')) });
    await press('100Gzt');
    await becomes(top, 100);
    const [[, last]] = shown();
    for (const [keys, line, first] of [
      ['L', last, 100],
      ['j', last + 1, 101],
      ['$j', last + 2, 102],
      ['H', 102, 102],
      ['k', 101, 101],
    ]) {
      await press(keys);
      await becomes(() => echo("line('.') line('w0')"), `${line} ${first}`);
      assert.equal(top(), first, keys);
    }
  });

  it('keeps the cursor from behind sticky scroll', async () => {
    await start({ text: ['head', ...NUMBERED.map((line) => `  ${line}`)] });
    await press('100Gzt');
    await becomes(top, 99);
    await press('LH');
    await becomes(() => [cursor()[0], top()], [100, 99]);
    await press('<C-E>');
    await becomes(() => [cursor()[0], top()], [101, 100]);
  });

  it('shows the cursor after a jump away and back', async () => {
    await start({ text: NUMBERED });
    await press("10GG''");
    await becomes(() => echo("line('.')"), '10');
    await eventually(() => assert.ok(top() <= 10));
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
    await becomes(async () => (await drawn()).map((row) => row.slice(0, 4)), ['word', 'end']);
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

describe('wrapped rows', () => {
  const settings = { 'editor.wordWrap': 'on', 'editor.stickyScroll.enabled': false };

  it('are counted by winline(), wherever the editor has been scrolled to', async () => {
    await start({ text: PROSE, settings });
    for (const keys of ['7G$', '40Gzt', '5j30l', 'L', 'jjj$', 'M', '<C-D>', '<C-B>']) {
      await press(keys);
      await eventually(async () => assert.equal(Number(await echo('winline()')), await cursorRow(), keys));
    }
    await commands.executeCommand('editorScroll', { to: 'down', by: 'wrappedLine', value: 4 });
    await press('M');
    await eventually(async () => assert.equal(Number(await echo('winline()')), await cursorRow()));
  });

  it('are counted by zz, zb, M and the scroll keys', async () => {
    await start({ text: PROSE, settings });
    const { height } = await rowsOnPage();
    const isNear = (row, slack) => eventually(async () => assert.ok(Math.abs((await cursorRow()) - row) <= slack));
    await press('60Gzz');
    await isNear(height / 2, 3);
    await press('zb');
    await isNear(height - 2, 3);
    await press('M');
    await isNear(height / 2, 3);
    await press('zt<C-D>');
    await isNear(1, 0);
    await becomes(async () => Math.abs((await echo('winheight(0)')) - height) <= 1, true);
  });

  it('give winwidth() the cells in a row, also after a resize', async () => {
    await start({ text: ['x'.repeat(400)], vimrc: ['set wrap nonumber'] });
    const agrees = () =>
      eventually(async () => assert.equal(Number(await echo('winwidth(0)')), (await drawn())[0].length));
    await agrees();
    await press(':vsplit<CR>');
    await becomes(() => window.visibleTextEditors.length, 2);
    await agrees();
    await press('<C-W>o');
    await becomes(() => window.visibleTextEditors.length, 1);
    await agrees();
    await becomes(cursor, [1, 1]);
  });
});
