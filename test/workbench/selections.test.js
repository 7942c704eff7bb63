// What the mouse and VS Code's commands select, and the keys that are VS Code's.
const assert = require('node:assert/strict');
const path = require('node:path');
const vscode = require('vscode');
const {
  HOME,
  becomes,
  cursor,
  lines,
  notices,
  page,
  pointAt,
  press,
  start,
  status,
  untilEnd,
} = require('./support/workbench');

const { commands, extensions, languages, window, workspace, Location, Range, Selection } = vscode;
const mode = () => status('mode');
const selected = () => window.activeTextEditor.document.getText(window.activeTextEditor.selection);
const count = (selector) => page().locator(selector).count();

/** Presses the button past the end of the first line, and waits until the cursor has gone to its last character. */
async function pressPastEnd() {
  await start({ text: ['one two', 'three'] });
  const point = await pointAt(1, 14);
  await page().mouse.move(...point);
  await page().mouse.down();
  await becomes(cursor, [1, 7]);
  return point;
}

async function peekAtReference() {
  await start({ text: ['cat one', '', '', 'two cat', 'cat'] });
  const { uri } = window.activeTextEditor.document;
  const places = [new Range(3, 4, 3, 7), new Range(4, 0, 4, 3)].map((range) => new Location(uri, range));
  await commands.executeCommand('editor.action.goToLocations', uri, new vscode.Position(0, 0), places, 'peek');
  await page().waitForSelector('.peekview-widget .monaco-list-row.focused');
}

describe('selections', () => {
  it("a drag backwards from past a line's end has its last character", async () => {
    await pressPastEnd();
    await page().mouse.move(...(await pointAt(1, 5)), { steps: 4 });
    await page().mouse.up();
    await becomes(selected, 'two');
    await press('d');
    await becomes(lines, ['one ', 'three']);
  });

  it("a click past a line's end that slips stays in Normal mode", async () => {
    const [x, y] = await pressPastEnd();
    await page().mouse.move(x + 2, y);
    await page().mouse.up();
    await press('d0');
    await becomes(lines, ['o', 'three']);
  });

  it('a triple click selects a line, the last one too', async () => {
    for (const text of ['one two\nthree four\n', 'one two\nthree four']) {
      await start({ text });
      await page().mouse.click(...(await pointAt(2, 2)), { clickCount: 3 });
      await becomes(mode, '-- VISUAL LINE --');
      await press('d');
      await becomes(lines, ['one two']);
    }
  });

  it('Enter on a peeked reference is a jump', async () => {
    await peekAtReference();
    await press('<CR>');
    await becomes(async () => [cursor(), selected(), await mode()], [[4, 5], '', '-- NORMAL --']);
    await press('x<C-o>x');
    await becomes(lines, ['at one', '', '', 'two at', 'cat']);
  });

  it('a range that a file is opened at is a jump', async () => {
    const file = await start({ files: { 'other.txt': ['', 'one two'] } });
    const other = vscode.Uri.file(path.join(path.dirname(file), 'other.txt'));
    await window.showTextDocument(other, { selection: new Range(1, 4, 1, 7) });
    await press('x');
    await becomes(lines, ['', 'one wo']);
  });

  it("VS Code's search goes from match to match in Normal mode", async () => {
    await start({ text: ['cat', '', 'a cat', '', 'the cat'] });
    await commands.executeCommand('editor.action.nextSelectionMatchFindAction');
    await becomes(selected, 'cat');
    for (const place of [
      [3, 3],
      [5, 5],
    ]) {
      await commands.executeCommand('editor.action.nextSelectionMatchFindAction');
      await becomes(async () => [cursor(), await mode()], [place, '-- NORMAL --']);
    }
    await press('x');
    await becomes(() => lines()[4], 'the at');
  });

  it("a jump is one however soon it follows another document's change", async () => {
    await start({ text: ['', 'one', '', 'two'] });
    await press('j');
    await becomes(cursor, [2, 1]);
    const other = await workspace.openTextDocument({ content: 'log' });
    const change = new vscode.WorkspaceEdit();
    change.insert(other.uri, new vscode.Position(0, 0), 'x');
    untilEnd(workspace.onDidChangeTextDocument(() => (window.activeTextEditor.selection = new Selection(3, 0, 3, 0))));
    await workspace.applyEdit(change);
    await commands.executeCommand('noop');
    await press('x``x');
    await becomes(lines, ['', 'ne', '', 'wo']);
  });

  it('a Visual area moves with its lines', async () => {
    await start({ text: ['one', 'two', 'three'] });
    await press('Vj');
    await becomes(selected, 'one\ntwo');
    await commands.executeCommand('noop');
    await press('<A-Down>');
    await becomes(lines, ['three', 'one', 'two']);
    await becomes(async () => [selected(), await mode()], ['one\ntwo', '-- VISUAL LINE --']);
    await press('d');
    await becomes(lines, ['three']);
  });
});

describe("keys that aren't ours", () => {
  it('every clause is one that VS Code can read', async () => {
    await commands.executeCommand('workbench.action.openDefaultKeybindingsFile');
    await becomes(() => window.activeTextEditor?.document.getText() ?? '', /extension\.vim_escape/);
    // VS Code lists a binding whose clause it can't read as one that has none.
    const entries = window.activeTextEditor.document.getText().split('{ "key"');
    // A character that a second key types is listed for that key too.
    const listed = entries.filter((entry) => !entry.includes('[IntlBackslash]'));
    const isOurs = (entry) => /"command": "\^?(extension\.vim_|vim\.)/.test(entry);
    assert.deepEqual(
      listed.filter((entry) => isOurs(entry) && !entry.includes('"when"')),
      [],
    );
    // One that binds a command of VS Code's is known by its clause alone.
    const { keybindings } = extensions.getExtension('vimwright.vimwright').packageJSON.contributes;
    assert.equal(listed.filter((entry) => isOurs(entry) || entry.includes('vim.inactive')).length, keybindings.length);
  });

  it('Esc in a peek editor leaves Insert mode first, and then closes it', async () => {
    await peekAtReference();
    await page()
      .locator('.peekview-widget .view-line', { hasText: 'two' })
      .click({ position: { x: 2, y: 5 } });
    await press('i-<Esc>x');
    await becomes(() => window.activeTextEditor.document.version, 3);
    assert.equal(await count('.peekview-widget'), 1);
    await press('<Esc>');
    await becomes(() => count('.peekview-widget'), 0);
  });

  it('Esc in Normal mode closes the call hierarchy, and a notice', async () => {
    await start({ text: ['one'] });
    const { uri } = window.activeTextEditor.document;
    const item = new vscode.CallHierarchyItem(0, 'one', '', uri, new Range(0, 0, 0, 3), new Range(0, 0, 0, 3));
    const provider = {
      prepareCallHierarchy: () => item,
      provideCallHierarchyIncomingCalls: () => [],
      provideCallHierarchyOutgoingCalls: () => [],
    };
    untilEnd(languages.registerCallHierarchyProvider('plaintext', provider));
    await commands.executeCommand('editor.showCallHierarchy');
    await becomes(() => count('.peekview-widget'), 1);
    await page().mouse.click(...(await pointAt(1, 2)));
    await press('<Esc>');
    await becomes(() => count('.peekview-widget'), 0);
    void window.showErrorMessage('A notice', 'Stay');
    await becomes(notices, /A notice/);
    await press('<Esc>');
    await becomes(notices, '');
  });

  it('Enter runs a line in the Interactive window', async () => {
    await start({ settings: { 'interactiveWindow.executeWithShiftEnter': false } });
    const ran = [];
    const controller = vscode.notebooks.createNotebookController('echo', 'interactive', 'Echo', (cells) => {
      ran.push(...cells.map(({ document }) => document.getText()));
    });
    untilEnd(controller);
    await commands.executeCommand('interactive.open', { preserveFocus: false }, undefined, 'vimwright.vimwright/echo');
    await becomes(() => window.activeTextEditor?.document.uri.scheme, 'vscode-interactive-input');
    await press('ione<CR>');
    await becomes(() => ran, ['one']);
  });

  it('Enter runs a line in a REPL, from Insert and from Normal mode', async () => {
    await start({ settings: { 'interactiveWindow.executeWithShiftEnter': false } });
    const ran = [];
    const controller = vscode.notebooks.createNotebookController('repl', 'jupyter-notebook', 'Echo', (cells) => {
      ran.push(...cells.map(({ document }) => document.getText()));
    });
    untilEnd(controller);
    await window.showNotebookDocument(await workspace.openNotebookDocument('jupyter-notebook'), { asRepl: true });
    await commands.executeCommand('notebook.selectKernel', { id: 'repl', extension: 'vimwright.vimwright' });
    await becomes(() => window.activeTextEditor?.document.uri.scheme, 'vscode-notebook-cell');
    await press('ione<CR>');
    await becomes(() => [ran, lines()], [['one'], ['']]);
    await press('two<Esc>x<CR>');
    await becomes(() => ran, ['one', 'tw']);
    assert.equal(await count('.input-editor-container .monaco-editor.focused'), 1);
    assert.equal(await count('.input-editor-container .line-numbers'), 0);
  });

  it('Esc in Normal mode closes a quick diff', async () => {
    await start({ text: ['one', 'two'] });
    const control = vscode.scm.createSourceControl('past', 'Past', vscode.Uri.file(HOME));
    untilEnd(control);
    untilEnd(workspace.registerTextDocumentContentProvider('past', { provideTextDocumentContent: () => 'one\n2\n' }));
    control.quickDiffProvider = { provideOriginalResource: (uri) => uri.with({ scheme: 'past' }) };
    await page().waitForSelector('.dirty-diff-glyph');
    await commands.executeCommand('editor.action.dirtydiff.next');
    await page().waitForSelector('.peekview-widget .monaco-diff-editor');
    await page().mouse.click(...(await pointAt(1, 1)));
    await press('i-<Esc>');
    await becomes(async () => [lines()[0], await mode()], ['-one', '-- NORMAL --']);
    assert.equal(await count('.peekview-widget'), 1);
    await press('<Esc>');
    await becomes(() => count('.peekview-widget'), 0);
  });

  it('Ctrl+= and Alt+= are taken only once they are mapped', async () => {
    await start({ text: ['one'] });
    const taken = await page().evaluateHandle(() => {
      const events = [];
      addEventListener('keydown', (event) => event.key === '=' && events.push(event), { capture: true });
      return () => events.splice(0).map(({ defaultPrevented }) => defaultPrevented);
    });
    const takes = async () => (await press('<C-=><A-=>'), taken.evaluate((read) => read()));
    assert.deepEqual(await takes(), [false, false]);
    await press(':nnoremap <lt>C-=> rc<CR>:nnoremap <lt>A-=> ~<CR>');
    await becomes(takes, [true, true]);
    await becomes(() => lines()[0], /^C/);
  });

  it("it stays off with a notice beside an extension that has VSCodeVim's commands", async () => {
    await start({ text: ['one'] });
    // The running copy stands in for the other extension.
    const extension = extensions.getExtension('vimwright.vimwright');
    const main = require.resolve(path.join(extension.extensionPath, extension.packageJSON.main));
    const running = require.cache[main];
    delete require.cache[main];
    const subscriptions = [];
    untilEnd({ dispose: () => subscriptions.forEach((each) => each.dispose()) });
    untilEnd({ dispose: () => commands.executeCommand('setContext', 'vim.inactive', false) });
    try {
      require(main).activate({ extension, subscriptions });
    } finally {
      require.cache[main] = running;
    }
    await becomes(notices, /already handles typing, so Vimwright is off/);
    await press('<Tab>');
    await becomes(lines, ['    one']);
  });
});
