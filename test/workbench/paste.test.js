// A paste by any of VS Code's keys or menus goes where Vim is taking text.
const assert = require('node:assert/strict');
const vscode = require('vscode');
const { fillClipboard } = require('./support/clipboard');
const { becomes, burst, cursor, echo, lines, press, start, status, untilEnd } = require('./support/workbench');

const { commands, languages, window, DocumentDropOrPasteEditKind, DocumentPasteEdit } = vscode;

const WAYS = {
  'Shift+Insert': () => press('<S-Insert>'),
  'Ctrl+Shift+V': () => press('<C-S-v>'),
  'Ctrl+V': () => press('<C-v>'),
  'the menu': () => commands.executeCommand('editor.action.clipboardPasteAction'),
  'Paste As': () => commands.executeCommand('editor.action.pasteAs'),
};

async function startWith(clipboard, options) {
  await start({ text: ['one two', 'three'], ...options });
  await fillClipboard(clipboard);
}

const assertUntouched = () => assert.equal(window.activeTextEditor.document.version, 1);

/** Another extension's way to paste, such as Markdown's for links and images. */
function offerLinks() {
  const kind = DocumentDropOrPasteEditKind.Empty.append('link');
  const provideDocumentPasteEdits = async (_document, _ranges, data) => [
    new DocumentPasteEdit(`<${await data.get('text/plain').asString()}>`, 'Link', kind),
  ];
  const metadata = { providedPasteEditKinds: [kind], pasteMimeTypes: ['text/plain'] };
  untilEnd(languages.registerDocumentPasteEditProvider('plaintext', { provideDocumentPasteEdits }, metadata));
}

describe('a paste', () => {
  it('goes to the command line, by every key and menu', async () => {
    await startWith('two');
    offerLinks();
    for (const [way, paste] of Object.entries(WAYS)) {
      await press(':%s/');
      await becomes(() => status('line'), ':%s/\u258f');
      await paste();
      await becomes(async () => `${way} ${await status('line')}`, `${way} :%s/two\u258f`);
      await press('<Esc>');
    }
    assertUntouched();
  });

  it('keeps its place in a burst', async () => {
    await startWith('two');
    await burst(':%s/<S-Insert>/2/<CR>A <S-Insert>!<Esc>jA<S-Insert><S-Insert><Esc>x');
    await becomes(lines, ['one 2 two!', 'threetwotw']);
  });

  it('goes to the command line with editor.pasteAs off', async () => {
    await startWith('two', { settings: { 'editor.pasteAs.enabled': false } });
    await burst('/<S-Insert><CR>i<S-Insert>-<Esc>');
    await becomes(lines, ['one two-two', 'three']);
  });

  it('answers input(), f and r, and runs none of its text as keys', async () => {
    await startWith('wdd\n');
    await burst(":let g:said = input('? ')<CR><S-Insert><CR>f<S-Insert>lr<S-Insert>d<S-Insert><Esc>");
    await becomes(() => echo('g:said'), 'wdd');
    assert.deepEqual(lines(), ['one tww', 'three']);
  });

  it("is VS Code's own in Insert mode, with what other extensions make of it", async () => {
    await startWith('url');
    offerLinks();
    await press('i');
    await becomes(() => status('mode'), '-- INSERT --');
    await burst('<S-Insert>!<Esc>j0.');
    await becomes(lines, ['<url>!one two', '<url>!three']);
  });

  it('ends Visual mode, by a key or by the menu', async () => {
    await startWith('new');
    await press('ve');
    await becomes(() => status('mode'), '-- VISUAL --');
    await press('<S-Insert>');
    await becomes(async () => [lines()[0], await status('mode'), cursor()], ['new two', '-- NORMAL --', [1, 3]]);
    await press('j0vl');
    // The cursor alone is there after the first of those keys too.
    await becomes(async () => [await status('mode'), cursor()], ['-- VISUAL --', [2, 3]]);
    await WAYS['the menu']();
    await becomes(async () => [lines()[1], await status('mode')], ['newree', '-- NORMAL --']);
  });

  it('is what Ctrl+V does in Insert mode, unless there is a vimrc', async () => {
    await startWith('new');
    await burst('i<C-v><Esc>j0<C-v>d');
    await becomes(lines, ['newone two', 'hree']);
    await startWith('new', { vimrc: ['set nocompatible'] });
    await burst('i<C-v>065<Esc>');
    await becomes(lines, ['Aone two', 'three']);
  });
});
