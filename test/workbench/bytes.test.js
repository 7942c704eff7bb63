// A save changes only the bytes that were edited. Where Vim has a say, the expected bytes are Vim's.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const vscode = require('vscode');
const { beside, bytes, contents, isDirty, run } = require('./support/disk');
const {
  becomes,
  configure,
  echo,
  insertedTexts,
  lines,
  press,
  start,
  status,
  untilEnd,
} = require('./support/workbench');

const { commands, languages, window, workspace, Range, TextEdit } = vscode;

const utf16 = (text) => Buffer.from(text, 'utf16le').toString('latin1');
const AUTO_SAVE = { 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 50 };

/** Each starts with "foo". */
const ODD_FILES = {
  'mixed line ends': 'foo\r\nb\nc\r\n',
  'a lone carriage return': 'foo\nb\rc\n',
  'Shift JIS': 'foo \x93\xfa\n',
  'Latin-1': 'foo caf\xe9\n',
  'one bad byte': 'foo \xc3\xa9 \xff\n',
  'a BOM and no final line break': '\xef\xbb\xbffoo\r\nb',
};

describe('bytes', () => {
  it('stay in files that have no tab', async () => {
    const samples = ['foo\0\x01\n', ...Object.values(ODD_FILES)];
    const files = Object.fromEntries(samples.map((text, index) => [`${index}.dat`, bytes(text)]));
    const file = await start({ files });
    assert.equal(await run('args %:h/*.dat', 'argdo %s/foo/bar/', 'wa'), '');
    assert.deepEqual(
      Object.keys(files).map((name) => contents(beside(file, name))()),
      samples.map((text) => text.replace('foo', 'bar')),
    );
  });

  for (const [name, text] of Object.entries(ODD_FILES)) {
    it(`stay in a file with ${name}, through :w and Ctrl+S`, async () => {
      const file = await start({ text: bytes(text) });
      assert.equal(await echo('&modified'), '0');
      assert.equal(isDirty(), false);
      await press('x');
      assert.equal(await run('w'), '');
      assert.deepEqual([contents(file)(), isDirty()], [text.replace('foo', 'oo'), false]);
      await press('x<C-s>');
      await becomes(contents(file), text.replace('foo', 'o'));
      await becomes(() => echo('&modified'), '0');
      await press('uu');
      assert.equal(await run('w'), '');
      assert.equal(contents(file)(), text);
    });
  }

  it('stay through auto save', async () => {
    const file = await start({ text: 'foo\r\nb\nc\rd\r\n', settings: AUTO_SAVE });
    for (const left of ['oo', 'o']) {
      await press('x');
      await becomes(contents(file), `${left}\r\nb\nc\rd\r\n`);
    }
    await becomes(() => echo('&modified'), '0');
  });

  it('stay where format on save has changed nothing', async () => {
    const file = await start({ text: 'foo\r\nb   c\nd\r\n', settings: { 'editor.formatOnSave': true } });
    const edits = (document) => [TextEdit.replace(new Range(0, 0, 3, 0), document.getText().replace(/ +/, ' '))];
    untilEnd(languages.registerDocumentFormattingEditProvider('plaintext', { provideDocumentFormattingEdits: edits }));
    await press('x:w<CR>');
    await becomes(contents(file), 'oo\r\nb c\nd\r\n');
  });

  it('of mixed line ends show as ^M, which can be removed', async () => {
    const file = await start({ text: 'a\r\nb\nc\r\n' });
    await becomes(insertedTexts, ['^M', '^M']);
    await press('$i1<Esc>');
    await becomes(lines, ['a1', 'b', 'c']);
    await press(':%s/\\r$//<CR><C-s>');
    await becomes(contents(file), 'a1\nb\nc\n');
  });

  it('take text after a ^M as Vim does, while auto save runs', async () => {
    const file = await start({ text: 'a\r\nb\n', settings: AUTO_SAVE });
    await press('A1');
    await becomes(lines, ['a', '1', 'b']);
    await press('2<Esc>');
    await becomes(contents(file), 'a\r12\nb\n');
  });

  it('are read as ++enc says', async () => {
    const file = await start({ text: bytes('a\x93\xfa\n') });
    await run('e ++enc=sjis');
    await becomes(lines, ['a日']);
    await press('x');
    assert.equal(await run('w'), '');
    assert.deepEqual([contents(file)(), await echo('&fenc')], ['\x93\xfa\n', 'sjis']);
  });

  it('are read as files.encoding says, with or without a tab', async () => {
    const files = { 'a.dat': bytes('\x93\xfa\n'), 'b.dat': bytes('\x93\xfa\n') };
    const file = await start({ files, settings: { 'files.encoding': 'shiftjis' } });
    assert.equal(await run('args %:h/*.dat', 'argdo s/\\%u65e5/&&/', 'wa'), '');
    assert.deepEqual([contents(beside(file, 'a.dat'))(), lines()], ['\x93\xfa\x93\xfa\n', ['日日']]);
  });

  it('follow Reopen with Encoding', async () => {
    const file = await start({ text: bytes('a\xe9\n') });
    await workspace.openTextDocument(vscode.Uri.file(file), { encoding: 'windows1251' });
    await becomes(() => echo('&fenc getline(1) &modified'), 'cp1251 aй 0');
    await workspace.openTextDocument(vscode.Uri.file(file), { encoding: 'utf8' });
    await becomes(() => echo('&fenc &modified'), 'utf-8 0');
    // VS Code moves the cursor past a line that it reads anew.
    await press('0x:w<CR>');
    await becomes(contents(file), '\xe9\n');
  });

  it("take the form of 'fileencoding', 'bomb', 'fileformat' and ++ff", async () => {
    const file = await start({ text: '\ufeffé\n' });
    for (const [command, expected] of [
      ['set nobomb | w', '\xc3\xa9\n'],
      ['set fenc=latin1 | w', '\xe9\n'],
      ['w ++ff=dos', '\xe9\r\n'],
      ['w', '\xe9\n'],
      ['set ff=mac | w', '\xe9\r'],
      ['set fenc=utf-16le bomb ff=dos | w', utf16('\ufeffé\r\n')],
    ]) {
      assert.equal(await run(command), '');
      assert.deepEqual([command, contents(file)(), lines(), isDirty()], [command, expected, ['é'], false]);
    }
  });

  it('that the encoding lacks are refused', async () => {
    const file = await start({ text: bytes('\xe9\n') });
    assert.match(await run('call setline(1, "\\u65e5")', 'w'), /E513/);
    assert.equal(contents(file)(), '\xe9\n');
  });

  it('keep their form in :w other and :saveas, and are clean after an undo', async () => {
    const text = utf16('\ufeffab\r\n');
    const file = await start({ text: bytes(text) });
    await press('x');
    await becomes(isDirty, true);
    await press('u');
    await becomes(isDirty, false);
    assert.equal(await run('w %:h/other', 'saveas %:h/third', 'normal x', 'w'), '');
    assert.deepEqual(
      [file, beside(file, 'other'), beside(file, 'third')].map((each) => contents(each)()),
      [text, text, utf16('\ufeffb\r\n')],
    );
  });

  it("follow VS Code's switch of line ends", async () => {
    const file = await start({ text: ['a'] });
    await window.activeTextEditor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    await becomes(() => echo('&ff &modified'), 'dos 1');
    await press(':w<CR>');
    await becomes(contents(file), 'a\r\n');
  });

  it('of an empty file end in a line break once it has a line', async () => {
    const file = await start({ text: '' });
    await press('ihello<Esc>:w<CR>');
    await becomes(contents(file), 'hello\n');
    await press('u:w<CR>');
    await becomes(contents(file), '');
  });

  it('that a document cannot hold are written, and stay', async () => {
    const file = await start({ text: ['one', 'two'] });
    assert.equal(await run('call setline(2, "a\\rb\\xffc")', 'w'), '');
    assert.equal(contents(file)(), 'one\na\rb\xffc\n');
    await press('ggx<C-s>');
    await becomes(contents(file), 'ne\na\rb\xffc\n');
    await configure(AUTO_SAVE);
    await press('x');
    await becomes(contents(file), 'e\na\rb\xffc\n');
  });

  it("get a missing final line break only from 'fixendofline'", async () => {
    const file = await start({ text: 'a' });
    assert.equal(await run('w'), '');
    assert.equal(contents(file)(), 'a');
    assert.equal(await run('set fixendofline | w'), '');
    assert.deepEqual([contents(file)(), isDirty()], ['a\n', false]);
  });

  it('of a notebook cell are saved with the notebook', async () => {
    const cell = { cell_type: 'code', source: ['hello'], metadata: {}, outputs: [], execution_count: null };
    const notebook = JSON.stringify({ cells: [cell], metadata: {}, nbformat: 4, nbformat_minor: 2 });
    const file = beside(await start({ files: { 'book.ipynb': notebook } }), 'book.ipynb');
    await window.showNotebookDocument(await workspace.openNotebookDocument(vscode.Uri.file(file)));
    await commands.executeCommand('notebook.cell.edit');
    await becomes(() => window.activeTextEditor?.document.uri.scheme, 'vscode-notebook-cell');
    await press('x:w<CR>');
    await becomes(() => status('line'), /written/);
    assert.deepEqual(JSON.parse(fs.readFileSync(file, 'utf8')).cells[0].source, ['ello']);
  });
});
