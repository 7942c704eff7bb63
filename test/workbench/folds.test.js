const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  EDITOR,
  becomes,
  burst,
  cursor,
  drawnLines,
  echo,
  eventually,
  insertedTexts,
  lines,
  page,
  press,
  start,
  untilEnd,
} = require('./support/workbench');

const { commands, window } = vscode;
const NUMBERED = Array.from({ length: 300 }, (_, index) => `line ${index + 1}`);
const NESTED = ['one', '  two', '    three', '    four', '  five', 'six', '  seven', 'eight'];
const shown = () => window.activeTextEditor.visibleRanges.map(({ start, end }) => [start.line + 1, end.line + 1]);
const drawn = async () => (await drawnLines()).map((line) => line.trim()).filter(Boolean);
/** The closed folds on screen. */
const gaps = () =>
  shown()
    .slice(1)
    .map(([next], index) => [shown()[index][1], next - 1]);

/** Waits until VS Code has worked its folds out again, which it does a while after each edit. */
const refolded = () => commands.executeCommand('editor.unfold', { selectionLines: [] });

/** Presses each group of keys once the last has had all its effects. */
async function slowly(...groups) {
  for (const keys of groups) {
    await press(keys);
    await echo('1');
    await refolded();
  }
}

/** The screen shows the folds that Vim has closed. */
const agrees = () =>
  eventually(async () => {
    const folds = "map(range(1, line('$')), '[foldclosed(v:val), foldclosedend(v:val)]')";
    const closed = await echo(`uniq(filter(${folds}, 'v:val[0] != v:val[1]'))`);
    await refolded();
    assert.deepEqual(gaps(), JSON.parse(closed));
  });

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
    await becomes(() => echo('foldclosed(4)'), '-1');
    await clickFoldControl(2);
    await becomes(() => echo('foldclosed(4)'), '2');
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
    await becomes(() => echo('foldclosedend(1)'), '5');
    await press('dd');
    await becomes(lines, ['six', '  seven', 'eight']);
  });

  it("that VS Code's Fold All closes stay closed out of view", async () => {
    await start({ text: NUMBERED.flatMap((line) => [line, '  inside']) });
    await vscode.commands.executeCommand('editor.foldAll');
    await becomes(() => echo('foldclosed(2)'), '1');
    await press('zo401G');
    await becomes(() => echo('foldclosedend(401)'), '402');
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

describe('a fold is to an operator what is drawn', () => {
  const TWENTY = NUMBERED.slice(0, 20);
  const BLOCKS = [
    'function f(a) {',
    '  a++;',
    '  if (a) {',
    '    a++;',
    '    a++;',
    '  }',
    ...Array(10).fill('  a--;'),
    '}',
  ];
  const MARKED = ['a {{{', 'b', '}}}', 'c', 'd {{{', 'e', '}}}', 'f'];
  const functions = (count) => Array.from({ length: count }, (_, index) => [`f${index} {`, '  a', '  b', '}']).flat();

  for (const [pace, play] of Object.entries({ slowly, 'in a burst': (...groups) => burst(groups.join('')) })) {
    it(`after undo, ${pace}`, async () => {
      await start({ text: TWENTY });
      await play('5Gzf5j', 'zo', 'j', 'dd', 'zc', 'u', 'dd');
      await becomes(lines, TWENTY.toSpliced(5, 1));
      await agrees();
    });

    it(`after edits in and beside it, ${pace}`, async () => {
      await start({ text: TWENTY });
      await play('5Gzf5j', 'onew<Esc>', 'zc', 'Onew<Esc>', 'zM5G', 'yyp', ':set fdo=<CR>u');
      await agrees();
      await play('zM7G', '>>', 'u', ':2d<CR>', 'u', ':8m0<CR>', 'zM');
      await agrees();
      assert.deepEqual(gaps(), [[6, 10]]);
    });
  }

  it('when the first keys come in a burst', async () => {
    await start({ text: MARKED, vimrc: ['set fdm=marker'], ready: false });
    await burst('Gggzo');
    await becomes(gaps, [[5, 7]]);
    await agrees();
    await burst('zcGggzojjjjzozcggzc');
    await agrees();
    assert.equal(gaps().length, 2);
  });

  it('when zo comes straight after a scroll, and VS Code is slow to open the fold', async () => {
    await start({ text: [...MARKED, ...NUMBERED], vimrc: ['set fdm=marker'] });
    await becomes(() => gaps().length, 2);
    await slowly('G');
    // VS Code's commands wait for every provider's answer.
    let answer;
    await new Promise((isAsked) => {
      const ranges = new Promise((resolve) => (answer = resolve));
      const provideFoldingRanges = () => (isAsked(), ranges);
      untilEnd(vscode.languages.registerFoldingRangeProvider('plaintext', { provideFoldingRanges }));
    });
    const scrolled = new Promise((resolve) =>
      untilEnd(window.onDidChangeTextEditorVisibleRanges(() => shown()[0][0] === 1 && resolve())),
    );
    await Promise.all([press('gg'), scrolled.then(() => commands.executeCommand('type', { text: 'zo' }))]);
    await echo('1');
    answer([]);
    await becomes(gaps, [[5, 7]]);
    await press('dd');
    await becomes(() => lines().slice(0, 3), MARKED.slice(1, 4));
  });

  it("where it crosses one of the language's", async () => {
    await start({ text: BLOCKS });
    const ranges = [new vscode.FoldingRange(0, 15), new vscode.FoldingRange(2, 4)];
    untilEnd(vscode.languages.registerFoldingRangeProvider('plaintext', { provideFoldingRanges: () => ranges }));
    await press('5Gzf9j');
    await becomes(gaps, [[5, 14]]);
    await becomes(cursor, [5, 5]);
    await slowly('zo');
    await becomes(gaps, []);
    await slowly('zc', '16Gdd');
    await becomes(gaps, [[5, 14]]);
    await slowly('5Gzd', '4Gzc');
    await becomes(gaps, [[3, 5]]);
    await agrees();
  });

  it('below the screen, after Fold All', async () => {
    await start({ text: functions(60) });
    await commands.executeCommand('editor.foldAll');
    await burst('gg100j');
    await becomes(cursor, [201, 1]);
    await slowly('dd');
    await becomes(lines, functions(60).toSpliced(200, 3));
    await commands.executeCommand('editor.unfoldAll');
    await burst('gg100j');
    await becomes(cursor, [101, 1]);
  });

  it('straight after a click in the gutter, also with an operator waiting', async () => {
    await start({ text: NESTED, vimrc: ['set sw=2'] });
    await press('y');
    await clickFoldControl(1);
    await becomes(gaps, [[1, 5]]);
    await burst('yGp');
    await becomes(() => lines().length, 13);
  });

  it('at the end of a file with no final line break', async () => {
    await start({ text: 'one\ntwo\n  a\n  b' });
    await press('j');
    await clickFoldControl(2);
    await becomes(drawn, ['one', 'two']);
    await press('dd');
    await becomes(lines, ['one']);
  });

  it('after a switch of tabs', async () => {
    await start({ text: MARKED, vimrc: ['set fdm=marker'], files: { 'b.txt': ['b'] } });
    await slowly(':e %:h/b.txt<CR>');
    await burst(':b text<CR>zo:b b.txt<CR>');
    await slowly('');
    await page().locator('.tab', { hasText: 'text.txt' }).click();
    await becomes(gaps, [[5, 7]]);
    await agrees();
  });

  it('in each of two windows', async () => {
    await start({ text: TWENTY });
    await slowly('3Gzf3j', '<C-W>v', 'zd5Gzf5j');
    await becomes(gaps, [[5, 10]]);
    await slowly('<C-W>l');
    await becomes(gaps, [[3, 6]]);
    await slowly('ggdd', '<C-W>h');
    await becomes(gaps, [[4, 9]]);
    await slowly('4Gzo', 'zc');
    await becomes(gaps, [[4, 9]]);
    await agrees();
  });

  it('after a click within one that an inactive window has yet to draw closed', async () => {
    await start({ text: ['one'], vimrc: ['set fdm=marker'], files: { 'b.txt': ['a {{{', 'inside', '}}}'] } });
    await slowly(':vsplit %:h/b.txt | wincmd p<CR>');
    await page().locator('.view-line', { hasText: 'inside' }).click();
    await press('dd');
    await becomes(lines, ['a {{{', '}}}']);
    await agrees();
  });

  it('in a Visual area that grows upwards from it', async () => {
    await start({ text: TWENTY });
    await slowly('5Gzf5j');
    await press('Vk');
    await becomes(() => window.activeTextEditor.selection.active.line, 3);
    // VS Code would soon open the fold if the selection started in it.
    assert.equal(window.activeTextEditor.selection.anchor.line, 10);
    assert.deepEqual(gaps(), [[5, 10]]);
    await press('d');
    await becomes(lines, TWENTY.toSpliced(3, 7));
  });

  it('where VS Code folds nothing', async () => {
    await start({ text: TWENTY, settings: { 'editor.folding': false } });
    await press('zf3j');
    await becomes(() => echo('foldclosed(1)'), '-1');
    await press('dd');
    await becomes(lines, TWENTY.slice(1));
  });
});
