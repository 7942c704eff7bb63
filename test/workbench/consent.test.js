const { commands, window } = require('vscode');
const { startInFolder, activeName } = require('./support/layout');
const { becomes, cursor, echo, lines, nextFrame, page, pointAt, press, start, status } = require('./support/workbench');

const TEXT = ['one two', 'two three', 'four two'];

/** Returns a way to click on a line's first or second character. They are measured while the text is at rest. */
async function startWithMouse(options) {
  await start({ text: TEXT, ...options });
  const points = await Promise.all(TEXT.map((_, row) => Promise.all([1, 2].map((column) => pointAt(row + 1, column)))));
  return (line, character) => nextFrame().then(() => page().mouse.click(...points[line - 1][character - 1]));
}

describe('a command that is cut off', () => {
  const VIMRC = [
    `nnoremap <F2> :execute '%s/two/' . input('with: ')<CR>`,
    `nnoremap <F3> :call getchar() <Bar> %delete<CR>`,
    'function Nag()',
    '  while 1 | try | call getchar() | catch | endtry | endwhile',
    'endfunction',
  ];
  const CUT_OFF = [
    ':%s/two/',
    'd/two',
    'V:d',
    '"a2d',
    'dt',
    '<F2>',
    '<F3>',
    ':%s/two//gc<CR>',
    'gQ%d',
    ':call Nag()<CR>',
  ];

  it('by a click does not run, and the next key starts afresh', async () => {
    const click = await startWithMouse({ vimrc: VIMRC });
    for (const keys of CUT_OFF) {
      // Two clicks on one spot in quick succession would select a word.
      await click(1, 1);
      await press(keys);
      await click(3, 2);
      await press('rX');
      await becomes(() => [keys, lines()], [keys, ['one two', 'two three', 'fXur two']]);
      await press('u');
      await becomes(lines, TEXT);
    }
  });

  it('by a click takes its question away, and keeps what was answered', async () => {
    const click = await startWithMouse();
    await press(':%s/two/2/c<CR>y');
    await becomes(() => status('line'), /^replace with/);
    await click(3, 2);
    await becomes(() => status('line'), '');
    await becomes(lines, ['one 2', 'two three', 'four two']);
  });

  it('by another tab does not run in either file', async () => {
    const { uri, textOf } = await startInFolder({ text: TEXT, files: { 'b.txt': ['two'] } });
    await press(':%s/two/');
    await becomes(() => status('line'), /two/);
    await window.showTextDocument(uri('b.txt'), { preview: false });
    await press('A!<Esc>');
    await becomes(
      () => [activeName(), textOf('b.txt'), textOf('text.txt')],
      ['b.txt', 'two!\n', `${TEXT.join('\n')}\n`],
    );
  });

  it("by one of VS Code's jumps does not run", async () => {
    await start({ text: TEXT });
    await press('d');
    await becomes(() => status('keys'), 'd');
    await commands.executeCommand('cursorMove', { to: 'down', value: 2 });
    await press('wx');
    await becomes(lines, ['one two', 'two three', 'four wo']);
  });

  it('in Insert mode leaves that mode on, and the command line tells its autocommands', async () => {
    const click = await startWithMouse({ vimrc: ['let g:left = 0', 'autocmd CmdlineLeave / let g:left += 1'] });
    await press('yiwi<C-r>');
    await click(2, 1);
    await press('0<C-o>/tw');
    await click(3, 1);
    await press('1<Esc>');
    await becomes(
      () => [lines(), cursor()],
      [
        ['one two', '0two three', '1four two'],
        [3, 1],
      ],
    );
    await becomes(() => echo('g:left'), '1');
  });

  it("by nothing but another's edit goes on, in the text as it then is", async () => {
    await start({ text: TEXT });
    const prepend = (text) =>
      window.activeTextEditor.edit((edit) => edit.insert(window.activeTextEditor.document.positionAt(0), text));
    await press(':%s/two/2/');
    await becomes(() => status('line'), /2\//);
    await prepend('two\n');
    await press('<CR>');
    await becomes(lines, ['2', 'one 2', '2 three', 'four 2']);
    await press('d');
    await becomes(() => status('keys'), 'd');
    await prepend('new\n');
    await press('gg');
    await becomes(lines, ['']);
  });
});
