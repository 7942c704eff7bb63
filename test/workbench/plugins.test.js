const { becomes, cursor, insertedTexts, lines, press, screenshot, start, status } = require('./support/workbench');

const PROGRAM = ['const total = 1;', 'function show(count: number) {', '  return total + count;', '}'];
const COMMANDS = {
  b: 'workbench.action.toggleSidebarVisibility',
  c: 'editor.action.commentLine',
  m: 'markdown.showPreviewToSide',
};

describe('built-in plugins', () => {
  it('label the words on screen, and take an operator to one', async () => {
    await start({ text: PROGRAM, name: 'a.ts', settings: { 'vim.easymotion': true, 'vim.easymotionKeys': 'abcd' } });
    await press('d\\\\w');
    await becomes(async () => (await insertedTexts()).length > 8, true);
    await screenshot('labels');
    await becomes(lines, PROGRAM);
    await press('a');
    await becomes(lines, ['total = 1;', ...PROGRAM.slice(1)]);
    await becomes(insertedTexts, []);
  });

  it('list the mappings that continue a prefix', async () => {
    await start({
      text: PROGRAM,
      vimrc: [
        'nnoremap ,d dd',
        'nnoremap ,w :w<CR>',
        ...Object.entries(COMMANDS).map(([key, id]) => `nnoremap ,${key} <Cmd>VSCode ${id}<CR>`),
      ],
      settings: { 'vim.keyGuide.enable': true, 'vim.quickScope': true },
    });
    await press(',');
    await becomes(
      async () => (await insertedTexts()).join(),
      /b {2}View: Toggle Primary Side Bar Visibility\s+c {2}Toggle Line Comment\s+d {2}dd\s+m {2}Markdown: Open Preview to the Side/,
    );
    await screenshot('key-guide');
    await press('d');
    await becomes(lines, PROGRAM.slice(1));
  });

  it("go to a definition by Vim's rule in plain text, and sneak", async () => {
    await start({ text: PROGRAM, settings: { 'vim.sneak': true } });
    await press('sto;');
    await becomes(cursor, [3, 10]);
    await press('gd');
    await becomes(cursor, [1, 7]);
  });

  it('grow the Visual area', async () => {
    await start({ text: ['f(one, two)'] });
    await press('wwvafy$p');
    await becomes(lines, ['f(one, two)one']);
    await becomes(status, /NORMAL/);
  });
});
