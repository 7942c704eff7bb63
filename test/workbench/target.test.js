const assert = require('node:assert/strict');
const vscode = require('vscode');
const { PIXEL, activeLabel, activeName, focusIsIn, peekInto, startInFolder, tabs } = require('./support/layout');
const {
  EDITOR,
  becomes,
  burst,
  cursor,
  echo,
  lines,
  page,
  press,
  screenshot,
  status,
  untilEnd,
} = require('./support/workbench');

const { commands, window, workspace } = vscode;
const FILES = { 'b.txt': ['bee'], 'c.txt': ['sea'], 'dot.png': PIXEL, 'note.md': ['# Note'] };
const begin = (options) => startInFolder({ text: ['one', 'two'], files: FILES, ...options });
const BESIDE = { viewColumn: 2, preserveFocus: true, preview: false };
const IN_DIFF = '.monaco-diff-editor .modified .monaco-editor.focused';

describe('a group with no text', () => {
  for (const [name, editor] of [
    ['dot.png', 'imagePreview.previewEditor'],
    ['note.md', 'vscode.markdown.preview.editor'],
  ]) {
    it(`takes the focus, and no edit: ${name}`, async () => {
      const { uri, textOf } = await begin();
      await commands.executeCommand('vscode.openWith', uri(name), editor, BESIDE);
      await becomes(activeLabel, new RegExp(name));
      assert.equal(await echo("winnr() winnr('$')"), '1 2');
      await burst('<C-w>ldd');
      await becomes(() => focusIsIn('iframe'), true);
      await commands.executeCommand('workbench.action.focusFirstEditorGroup');
      await press('x');
      await becomes(() => textOf('text.txt'), 'ne\ntwo\n');
      assert.equal(await echo("len(getbufinfo({'bufmodified': 1}))"), '1');
    });
  }

  it('is a place that CTRL-^ leads back to', async () => {
    const { uri } = await begin();
    await commands.executeCommand('vscode.open', uri('dot.png'), { preview: false });
    await becomes(activeLabel, 'dot.png');
    await becomes(activeName, '');
    await commands.executeCommand('noop');
    await window.showTextDocument(uri('b.txt'));
    await press('<C-6>');
    await becomes(activeLabel, 'dot.png');
  });
});

describe('closing', () => {
  it('CTRL-W in the Explorer leads back to the file, and closes nothing', async () => {
    await begin();
    const closed = [];
    untilEnd(window.tabGroups.onDidChangeTabs((event) => closed.push(...event.closed)));
    await press(':Explore<CR>');
    await becomes(() => focusIsIn('.part.sidebar'), true);
    await press('<C-w>l');
    await becomes(() => focusIsIn('.monaco-editor'), true);
    await press('x');
    await becomes(() => [tabs(), lines()], [[['text.txt']], ['ne', 'two']]);
    assert.deepEqual(closed, []);
  });

  it(":q in a diff view closes that tab alone, and the file's keeps its changes", async () => {
    const { uri } = await begin();
    await press('x');
    await becomes(lines, ['ne', 'two']);
    for (const keys of [':q<CR>', ':q!<CR>']) {
      await commands.executeCommand('vscode.diff', uri('b.txt'), uri('text.txt'), 'changes', { preview: false });
      await page().waitForSelector(IN_DIFF);
      await press(keys);
      await becomes(() => [tabs(), window.activeTextEditor && lines()], [[['text.txt']], ['ne', 'two']]);
    }
  });

  it(':q in a peek editor closes the peek alone', async () => {
    const { uri } = await begin();
    await window.showTextDocument(uri('b.txt'), { preview: false });
    await window.showTextDocument(uri('text.txt'));
    await peekInto(uri('b.txt'));
    await press(':q<CR>');
    await becomes(() => page().locator('.peekview-widget').count(), 0);
    await press('x');
    await becomes(() => [tabs(), lines()], [[['text.txt', 'b.txt']], ['ne', 'two']]);
  });

  it('a burst of CTRL-W l, u and :q leaves no tab behind', async () => {
    await begin();
    for (let round = 0; round < 4; round++) {
      await press(':rightbelow vsplit b.txt<CR>x<C-w>h');
      await becomes(() => [activeName(), window.tabGroups.all[1]?.activeTab?.isDirty], ['text.txt', true]);
      await (round % 2 ? press : burst)('<C-w>lu:q<CR>');
      await becomes(tabs, [['text.txt']]);
    }
  });
});

describe('the diff view', () => {
  it('loses no key as it opens, and goes with :diffoff', async () => {
    const { onDisk } = await begin();
    const watch = await page().evaluateHandle(() => {
      const seen = { gaps: 0 };
      seen.timer = setInterval(() => (seen.gaps += Number(!document.activeElement.closest('.monaco-editor'))), 1);
      return seen;
    });
    await press(':vert diffsplit b.txt<CR>A');
    // The pause is a typist's, which spreads the keys over the time that the view takes to open.
    await page().keyboard.type('abcdefghijklmnopqrstuvwxyz', { delay: 60 });
    await press('<Esc>:w<CR>');
    await becomes(() => onDisk('b.txt'), 'beeabcdefghijklmnopqrstuvwxyz\n');
    await page().waitForSelector(IN_DIFF);
    await screenshot('diff');
    assert.equal(await watch.evaluate(({ gaps, timer }) => clearInterval(timer) ?? gaps), 0);
    await press('<C-w>lx<C-w>h');
    await becomes(() => [activeName(), tabs()[0].length], ['b.txt', 1]);
    await page().waitForSelector(IN_DIFF);
    await press(':diffoff!<CR>');
    await becomes(tabs, [['b.txt'], ['text.txt']]);
  });

  it('fires DiffUpdated as it opens, after an edit of either kind, and on :diffupdate', async () => {
    await begin({ vimrc: ['let n = 0 | autocmd DiffUpdated * let n += 1'] });
    const fires = async () => assert.notEqual(await echo("n .. execute('let n = 0')"), '0');
    await press(':vert diffsplit b.txt<CR>');
    await page().waitForSelector(IN_DIFF);
    await fires();
    await press('l');
    assert.equal(await echo('n'), '0');
    await press('x');
    await fires();
    await becomes(lines, ['be']);
    await window.activeTextEditor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'a'));
    await fires();
    await press(':diffupdate<CR>');
    await fires();
  });

  it('between three windows keeps the focus in the file, and marks no side as changed', async () => {
    const side = (name) => `leftabove vsplit side://${name} | diffthis | wincmd p`;
    await begin({
      vimrc: ["autocmd BufReadCmd side://* call setline(1, ['one', expand('<amatch>')]) | setlocal nomodified"],
    });
    await press(`:${side('ours')} | ${side('theirs').replace('leftabove', 'rightbelow')} | diffthis<CR>`);
    await page().waitForSelector(IN_DIFF);
    await press('x');
    await becomes(() => [activeName(), lines()], ['text.txt', ['ne', 'two']]);
    assert.equal(await echo("map(getbufinfo({'bufmodified': 1}), 'bufname(v:val.bufnr)')"), "['text.txt']");
    await becomes(() => window.tabGroups.all.map(({ activeTab }) => activeTab.isDirty).filter(Boolean).length, 1);
  });
});

describe('the way back', () => {
  it('CTRL-^ leads to a file whose preview tab another has replaced', async () => {
    const { uri } = await begin();
    for (const name of ['b.txt', 'c.txt']) {
      await commands.executeCommand('vscode.open', uri(name), { preview: true });
      await becomes(() => echo('@%'), name);
    }
    await press('<C-6>');
    await becomes(() => [activeName(), lines()], ['b.txt', ['bee']]);
  });

  it('leads from a click in the Explorer to the file clicked before, and past a rename there', async () => {
    const { onDisk } = await begin({ files: { 'b.txt': ['bee', 'wasp'], 'c.txt': ['sea'] } });
    for (const action of ['collapseExplorerFolders', 'showActiveFileInExplorer'])
      await commands.executeCommand(`workbench.files.action.${action}`);
    const row = (name) => page().locator('.explorer-folders-view .monaco-list-row', { hasText: name });
    const clickText = (text) => page().locator(`${EDITOR} .view-line`, { hasText: text }).click();
    for (const name of ['b.txt', 'c.txt']) {
      await row(name).click();
      await becomes(activeName, name);
    }
    await clickText('sea');
    await press('<C-6>');
    await becomes(activeName, 'b.txt');
    await press('G0mamBgg0x');
    await becomes(lines, ['ee', 'wasp']);
    await row('b.txt').click();
    await press('<F2>');
    await page().locator('.explorer-item input').fill('moved.txt');
    await press('<CR>');
    await becomes(activeName, 'moved.txt');
    await clickText('ee');
    await press("u'ax:b text<CR>'Bx:w<CR>");
    await becomes(() => onDisk('moved.txt'), 'bee\nsp\n');
  });

  it("CTRL-O leads to a provider's document after its tab has closed", async () => {
    const { uri } = await begin();
    untilEnd(
      workspace.registerTextDocumentContentProvider('past', {
        provideTextDocumentContent: ({ query }) => `at\n${query}`,
      }),
    );
    await commands.executeCommand('vscode.open', vscode.Uri.parse('past:/old.txt?then'), { preview: true });
    await becomes(activeName, 'old.txt');
    await press('j');
    await becomes(cursor, [2, 1]);
    await commands.executeCommand('vscode.open', uri('b.txt'), { preview: true });
    await becomes(() => echo('@%'), 'b.txt');
    await press('<C-o>');
    await becomes(
      () => [window.activeTextEditor?.document.uri.scheme, lines(), cursor()],
      ['past', ['at', 'then'], [2, 1]],
    );
  });
});

describe('tabs do not pile up', () => {
  it('between tab pages', async () => {
    await begin();
    await press(':rightbelow vsplit b.txt<CR>');
    await becomes(tabs, [['text.txt'], ['b.txt']]);
    await press(':tabnew c.txt<CR>');
    await becomes(() => [tabs().length, activeName()], [1, 'c.txt']);
    await press('gt');
    await becomes(() => tabs().map((labels) => labels.sort()), [['c.txt', 'text.txt'], ['b.txt']]);
  });

  it('in the help window, or outlast the engine', async () => {
    await begin({ files: { '~/.vim/doc/a.txt': ['*aaa*'], '~/.vim/doc/z.txt': ['*zzz*'] } });
    await press(':helptags ~/.vim/doc<CR>:help aaa<CR>');
    await becomes(tabs, [['a.txt'], ['text.txt']]);
    await press(':help zzz<CR>');
    await becomes(tabs, [['z.txt'], ['text.txt']]);
    await becomes(() => window.tabGroups.activeTabGroup.activeTab.isDirty, false);
    for (const mode of [/OFF/, /NORMAL/]) {
      await commands.executeCommand('toggleVim');
      await becomes(() => status('mode'), mode);
    }
    await becomes(tabs, [['text.txt']]);
  });
});

describe('a floating window', () => {
  it('splits by itself', async () => {
    const { uri } = await begin();
    await window.showTextDocument(uri('b.txt'), { preview: false });
    const opening = page().context().waitForEvent('page');
    await commands.executeCommand('workbench.action.moveEditorToNewWindow');
    const floating = await opening;
    // The browser's driver gives every page the focus at once, where a desktop takes it from the main one.
    await page().evaluate(() => {
      document.hasFocus = () => false;
      document.activeElement.blur();
    });
    try {
      await floating.locator('.view-line').first().click();
      await becomes(() => [tabs(), activeName()], [[['text.txt'], ['b.txt']], 'b.txt']);
      await floating.keyboard.type(':vsplit c.txt\nx');
      await becomes(() => [tabs(), lines()], [[['text.txt'], ['c.txt'], ['b.txt']], ['ea']]);
      assert.equal(await floating.locator('.editor-group-container').count(), 2);
      assert.doesNotMatch(await status('line'), /^E\d/);
      await floating.keyboard.type(':qa!\n');
      await becomes(tabs, [[]]);
    } finally {
      await page().evaluate(() => delete document.hasFocus);
      await floating.close();
    }
  });
});
