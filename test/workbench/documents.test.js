const assert = require('node:assert/strict');
const fs = require('node:fs');
const vscode = require('vscode');
const {
  HOME,
  becomes,
  burst,
  configure,
  cursor,
  echo,
  lines,
  notices,
  press,
  start,
  status,
  untilEnd,
  write,
} = require('./support/workbench');

const { commands, languages, window, workspace, Position, Range, TextEdit } = vscode;
const isDirty = () => window.activeTextEditor.document.isDirty;
const contents = (file) => () => fs.readFileSync(file, 'latin1');

describe('documents', () => {
  it('have no line after their final line break', async () => {
    const file = await start({ text: ['a', 'b'] });
    await press('GAx<Esc>:%s/$/;/<CR>:w<CR>');
    await becomes(contents(file), 'a;\nbx;\n');
  });

  it('keep their BOM, line ends and missing final line break', async () => {
    const file = await start({ text: '\ufeffa\r\nb' });
    await press('oc<Esc>GAd<Esc>:w<CR>');
    await becomes(contents(file), '\xef\xbb\xbfa\r\nc\r\nbd');
  });

  for (const [encoding, bytes, edited] of [
    ['utf16le', '\xff\xfea\0\xe9\0\n\0', '\xff\xfe\xf1\0\xe9\0\n\0'],
    ['iso88591', 'a\xe9\n', '\xf1\xe9\n'],
  ]) {
    it(`keep their encoding, ${encoding}`, async () => {
      const file = await start({ text: Buffer.from(bytes, 'latin1'), settings: { 'files.encoding': encoding } });
      await press('rñ:w<CR>');
      await becomes(contents(file), edited);
    });
  }

  it('are clean again after undoing back to the saved text', async () => {
    await start({ text: ['one two'] });
    await press('dw');
    await becomes(isDirty, true);
    await press('u');
    await becomes(lines, ['one two']);
    await becomes(isDirty, false);
    await press('<C-r>');
    await becomes(lines, ['two']);
  });

  it("take another extension's edit as one undo step, which Ctrl+Z and u share", async () => {
    await start({ text: ['one', 'two'] });
    await press('jmaA!<Esc>');
    await becomes(lines, ['one', 'two!']);
    await window.activeTextEditor.edit((edit) => edit.insert(new Position(0, 0), 'new\nlines\n'));
    await press("gg'ax");
    await becomes(lines, ['new', 'lines', 'one', 'wo!']);
    await press('<C-z>');
    await becomes(lines, ['new', 'lines', 'one', 'two!']);
    await press('u');
    await becomes(lines, ['one', 'two!']);
    await press('<C-S-z>');
    await becomes(lines, ['new', 'lines', 'one', 'two!']);
  });

  it('run BufWritePre on Ctrl+S, and format on :w', async () => {
    const file = await start({ text: ['a  '], vimrc: ['autocmd BufWritePre * %s/ *$//e'] });
    await press('A b <Esc><C-s>');
    await becomes(contents(file), 'a   b\n');
    const edits = () => [TextEdit.replace(new Range(0, 1, 0, 4), ' ')];
    untilEnd(languages.registerDocumentFormattingEditProvider('plaintext', { provideDocumentFormattingEdits: edits }));
    await configure({ 'editor.formatOnSave': true });
    await press('Ac<Esc>:w<CR>');
    await becomes(contents(file), 'a bc\n');
    await press(':echo &modified getline(1)<CR>');
    await becomes(() => status('line'), '0 a bc');
  });

  it("start from the editor's indentation, and change it", async () => {
    await start({ text: ['a'], settings: { 'editor.detectIndentation': false, 'editor.tabSize': 3 } });
    await press('>>');
    await becomes(lines, ['   a']);
    await press(':set tabstop=5 shiftwidth=5 noexpandtab<CR>');
    await becomes(
      () => [window.activeTextEditor.options.tabSize, window.activeTextEditor.options.insertSpaces],
      [5, false],
    );
    window.activeTextEditor.options = { tabSize: 2, indentSize: 2, insertSpaces: true };
    await becomes(() => echo('&ts &sw &et'), '2 2 1');
  });

  it('give E21 when they are read-only, and stay as they were', async () => {
    await start({ text: ['one'] });
    await commands.executeCommand('workbench.action.files.setActiveEditorReadonlyInSession');
    await press('x');
    await becomes(() => status('line'), /^E21/);
    await press(':echo getline(1) &modified<CR>');
    await becomes(() => status('line'), 'one 0');
  });

  it('are read again by :e!', async () => {
    const file = await start({ text: ['one'] });
    await press('x');
    await becomes(isDirty, true);
    write(file, ['from disk']);
    await press(':e!<CR>$');
    await becomes(lines, ['from disk']);
    await becomes(cursor, [1, 9]);
    assert.equal(isDirty(), false);
  });

  it('are unchanged once they have followed the disk', async () => {
    const file = await start({ text: ['one'] });
    write(file, ['from disk']);
    await commands.executeCommand('workbench.action.files.revert');
    await becomes(lines, ['from disk']);
    await becomes(() => echo('&modified'), '0');
    assert.equal(
      await echo(`[writefile(['next'], @%), execute('checktime'), getline(1), &modified][2:]`),
      "['next', 0]",
    );
  });

  it('are written by :w though unchanged', async () => {
    const file = await start({ text: ['one'] });
    await press(':call delete(@%) | write | echo "done"<CR>');
    await becomes(() => status('line'), /done/);
    await becomes(contents(file), 'one\n');
  });

  it('that are new and empty close without a question', async () => {
    await start();
    await press(':new<CR>');
    await becomes(() => window.activeTextEditor?.document.isUntitled, true);
    await press(':quit<CR>:edit %:h/new.txt<CR>');
    await becomes(() => window.activeTextEditor?.document.fileName, /new\.txt/);
    await press(':quit<CR>');
    await becomes(() => window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label }) => label)), ['text.txt']);
  });

  it('can be untitled, and get a file by :w', async () => {
    const file = (await start()).replace('text.txt', 'new.txt');
    await window.showTextDocument(await workspace.openTextDocument());
    await press(`ihello<Esc>:w ${file}<CR>`);
    await becomes(contents(file), 'hello\n');
    await becomes(() => window.activeTextEditor?.document.uri.scheme, 'file');
    await becomes(() => window.tabGroups.activeTabGroup.tabs.map(({ label }) => label), ['text.txt', 'new.txt']);
  });
});

describe('the vimrc', () => {
  it('loads past a bad line, which becomes a notice and a diagnostic', async () => {
    await start({
      text: ['a'],
      vimrc: ['set nonsense', "if has('vscode') && g:vscode", '  inoremap jk <Esc>', 'endif'],
    });
    await becomes(notices, /\.vimrc line 1: E518/);
    assert.deepEqual(
      languages.getDiagnostics(vscode.Uri.file(`${HOME}/.vimrc`)).map(({ range }) => range.start.line),
      [0],
    );
    await press('Abjk0x');
    await becomes(lines, ['b']);
  });

  it("can't put a link into its notice", async () => {
    await start({ vimrc: ['echoerr "[a](command:vim.editVimrc)"'] });
    await becomes(notices, /\[a\] ?\(command:vim\.editVimrc\)/);
  });

  it('hears of the type of a file that a command opens, old or new', async () => {
    await start({
      vimrc: ['let g:types = []', 'autocmd FileType * call add(g:types, &filetype)'],
      files: { 'a.py': ['x'] },
    });
    await burst(':e %:h/a.py | e %:h/new.rb<CR>');
    await becomes(() => echo('types'), "['text', 'python', 'ruby']");
  });

  it('is sourced again when it is saved, and has its own language', async () => {
    await start({ vimrc: ['let g:x = 1'] });
    await burst(':e $MYVIMRC<CR>$r2:w<CR>');
    await becomes(() => echo('x &filetype'), '2 vim');
    assert.equal(window.activeTextEditor.document.languageId, 'viml');
    await press('r3:w<CR>');
    await becomes(() => echo('x'), '3');
  });

  it('can be Vim9 script, which is checked, and sourced afresh when it is saved', async () => {
    await start({
      text: ['a'],
      vimrc: [
        'vim9script',
        'const times = 2',
        'def Repeat(text: string)',
        "  setline('.', text->repeat(times))",
        'enddef',
        "nnoremap Q <ScriptCmd>Repeat(getline('.'))<CR>",
        'def Wrong(): number',
        "  return 'text'",
        'enddef',
        'defcompile',
      ],
    });
    await becomes(notices, /\.vimrc line 8: E1012/);
    const vimrc = vscode.Uri.joinPath(vscode.Uri.file(HOME), '.vimrc');
    const marks = () => languages.getDiagnostics(vimrc).map(({ range }) => range.start.line);
    assert.deepEqual(marks(), [7]);
    await press('Q');
    await becomes(lines, ['aa']);
    await burst(':e $MYVIMRC<CR>:2s/2/3/<CR>:7s/number/string/<CR>');
    await becomes(() => lines()[6], 'def Wrong(): string');
    await burst(':w<CR>');
    await becomes(marks, []);
    await press('Q');
    await becomes(() => lines()[6], 'def Wrong(): string'.repeat(3));
  });

  it('applies its local mappings and options to the first file', async () => {
    await start({ text: ['a'], vimrc: ['nnoremap <buffer> Q Ab<Esc>', 'setlocal textwidth=7'] });
    await press('Q');
    await becomes(() => echo('bufnr() &textwidth getline(1)'), '1 7 ab');
  });

  it('follows vim.vimrc.path without a reload', async () => {
    await start();
    await configure({ 'vim.vimrc.path': write('other rc/é.vim', ['let g:x = 7']) });
    await becomes(() => echo('x'), '7');
  });
});
