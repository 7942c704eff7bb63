// In Insert mode, what Vim gives no meaning does what it does in bare VS Code.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const vscode = require('vscode');
const { compareWithBare, startComparing } = require('./support/bare');
const { copied, fillClipboard } = require('./support/clipboard');
const { EDITOR, becomes, burst, lines, page, pointAt, press, start, status, untilEnd } = require('./support/workbench');

const { commands, languages, window, SnippetString } = vscode;
const FIRST_SEED = Number(process.env.BARE_SEED ?? 1);
const SEEDS = Number(process.env.BARE_SEEDS ?? 4);
const NO_LIST = { 'editor.quickSuggestions': { other: 'off' } };
const selected = () => window.activeTextEditor.document.getText(window.activeTextEditor.selection);

async function selectBeta(options) {
  await start({ text: ['alpha beta gamma'], settings: NO_LIST, ...options });
  await press('i');
  await becomes(() => status('mode'), '-- INSERT --');
  await page().mouse.dblclick(...(await pointAt(1, 8)));
  await becomes(selected, 'beta');
}

describe('transparency', () => {
  it('seeded keys and gestures do what they do in bare VS Code', async function () {
    this.timeout(SEEDS * 60_000);
    const stage = await startComparing();
    for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) await compareWithBare(stage, { seed, length: 25 });
  });

  it("VS Code's own keys keep their place in a burst", async () => {
    const keys = ['one two', '<S-Left><S-Left>', '<Del>', 'x y', '<C-BS>', '<S-Home>', 'z', '<C-l>', '<Left>', '!'];
    await compareWithBare(await startComparing(), { moves: keys.map((keys) => ({ keys })), inBursts: true });
  });

  it('Delete takes a selection', async () => {
    await selectBeta();
    await press('<Del>');
    await becomes(lines, ['alpha  gamma']);
  });

  it('Ctrl+C copies a selection, and Insert mode goes on', async () => {
    await selectBeta();
    await fillClipboard('');
    await press('<C-c>');
    await becomes(copied, 'beta');
    await press('x');
    await becomes(lines, ['alpha x gamma']);
  });

  it("what Vim's own keys and mappings insert or erase is the selection", async () => {
    await selectBeta({ vimrc: ['inoremap ( ()<Left>', "let @a = 'reg'"] });
    await press('(x<S-Left><C-r>a');
    await becomes(lines, ['alpha (reg) gamma']);
    await press('<S-Left><C-w><Esc>');
    await becomes(lines, ['alpha (re) gamma']);
  });

  it('a key that is mapped only in Normal mode stays with VS Code in Insert mode', async () => {
    const file = await start({
      text: ['one'],
      vimrc: ['nnoremap <C-s> A!<Esc>', 'nnoremap <F9> x', 'nnoremap <A-l> x'],
    });
    await burst('<C-s>A?<F9><A-l><C-s>');
    await becomes(() => fs.readFileSync(file, 'utf8'), 'one!?\n');
  });

  it('Option with a letter types its character on macOS, unless the mode has a mapping for it', async () => {
    await start({ text: ['one'], vimrc: ['nnoremap <A-l> A!<Esc>'] });
    // What the binding for macOS and the key's default action then run. A German keyboard has @ there.
    const { keybindings } = vscode.extensions.getExtension('vimwright.vimwright').packageJSON.contributes;
    const { command, args } = keybindings.findLast(({ key, when }) => key === 'alt+l' && when.endsWith(' isMac'));
    assert.equal(command[0], '^');
    for (const keys of ['a', '<Esc>0f', 'i-<Esc>']) {
      await commands.executeCommand(command.slice(1), args);
      await commands.executeCommand('type', { text: '@' });
      await press(keys);
      await commands.executeCommand('noop');
    }
    await becomes(lines, ['one!-@']);
  });

  it("VS Code's editing keys leave the file alone while a command line is typed", async () => {
    await start({ text: ['one two'] });
    await press('$:abc<C-BS><S-Left>');
    await becomes(() => status('line'), ':\u258fab');
    assert.deepEqual(lines(), ['one two']);
  });

  it('a mirrored placeholder takes text that starts as it does', async () => {
    await start({ settings: NO_LIST });
    await press('i');
    await becomes(() => status('mode'), '-- INSERT --');
    await window.activeTextEditor.insertSnippet(new SnippetString('for ${1:i} in ${2:all}: use($1)'));
    await press('idx');
    await becomes(lines, ['for idx in all: use(idx)']);
    await press('<Tab>rows<Esc>');
    await becomes(lines, ['for idx in rows: use(idx)']);
  });

  for (const mode of ['onlySnippets', 'on']) {
    it(`Tab expands a snippet's prefix with editor.tabCompletion ${mode}`, async () => {
      await start({ name: 'a.bat', settings: { ...NO_LIST, 'editor.tabCompletion': mode } });
      await press('i#region');
      await becomes(lines, ['#region']);
      await press('<Tab>');
      await becomes(lines, ['::#region']);
    });
  }

  it('Esc leaves Insert mode while a next edit is suggested', async () => {
    await start({ text: ['one', 'two'] });
    await press('i');
    await becomes(() => status('mode'), '-- INSERT --');
    const range = new vscode.Range(1, 0, 1, 3);
    const provideInlineCompletionItems = () => [
      { insertText: 'three', range, showRange: new vscode.Range(0, 0, 1, 3), isInlineEdit: true },
    ];
    untilEnd(languages.registerInlineCompletionItemProvider('plaintext', { provideInlineCompletionItems }));
    await commands.executeCommand('editor.action.inlineSuggest.trigger');
    await page().waitForSelector(`${EDITOR} .inline-edits-view-gutter-indicator .icon`);
    await press('<Esc>dd');
    await becomes(lines, ['two']);
  });

  it("Tab is left to Cursor's own suggestion", async () => {
    await start({ text: ['one'] });
    await commands.executeCommand('setContext', 'cpp.shouldAcceptTab', true);
    untilEnd({ dispose: () => commands.executeCommand('setContext', 'cpp.shouldAcceptTab', undefined) });
    await press('<Tab>');
    await becomes(lines, ['    one']);
  });

  it('a composition replaces as many characters as it says', async () => {
    await start({ text: ['a nihon b'] });
    await press('fn;');
    await press('a');
    await becomes(() => status('mode'), '-- INSERT --');
    await commands.executeCommand('compositionStart', {});
    await commands.executeCommand('replacePreviousChar', { text: 'にほん', replaceCharCnt: 5 });
    await commands.executeCommand('replacePreviousChar', { text: '日本', replaceCharCnt: 3 });
    await commands.executeCommand('compositionEnd', {});
    await becomes(lines, ['a 日本 b']);
  });

  it('an accent that is picked for a held key replaces its letter on the command line', async () => {
    await start();
    await press('/cafe');
    await becomes(() => status('line'), '/cafe\u258f');
    await commands.executeCommand('replacePreviousChar', { text: 'é', replaceCharCnt: 1 });
    await becomes(() => status('line'), '/café\u258f');
  });
});
