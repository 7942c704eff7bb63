const assert = require('node:assert/strict');
const vscode = require('vscode');
const { activeLabel, tabs } = require('./support/layout');
const {
  EDITOR,
  becomes,
  drawnLines,
  echo,
  eventually,
  lines,
  page,
  press,
  screenshot,
  start,
} = require('./support/workbench');

const ON = ['filetype plugin indent on', 'syntax on', 'set shiftwidth=2 expandtab'];

/** The pieces of text that a decoration of ours styles so. */
const styled = (property, value) =>
  page()
    .locator(`${EDITOR} .view-lines [class*="TextEditorDecorationType"]`)
    .evaluateAll(
      (spans, [name, wanted]) =>
        spans.filter((span) => getComputedStyle(span)[name].includes(wanted)).map((span) => span.textContent),
      [property, value],
    );

describe("Vim's runtime", () => {
  it('indents as Vim does once the vimrc asks, and leaves the colours to VS Code', async () => {
    await start({ name: 'run.sh', vimrc: ON });
    await press('iif a; then<CR>b "fi"<CR>fi<Esc>');
    await becomes(lines, ['if a; then', '  b "fi"', 'fi']);
    await becomes(() => echo("synIDattr(synID(2, 6, 1), 'name')"), 'shDoubleQuote');
    await becomes(() => styled('color', ''), []);
  });

  it("loads none of Vim's detection with no vimrc", async () => {
    await start({ name: 'run.sh' });
    await becomes(() => echo("&filetype exists('did_load_filetypes') exists(':Tutor')"), 'sh 0 2');
  });

  it('underlines bad words in comments and strings only, and mends them', async () => {
    await start({ name: 'main.c', text: ['int frobz; /* a speling error */'], vimrc: [...ON, 'set spell'] });
    await becomes(() => styled('textDecorationLine', 'underline'), ['speling']);
    await screenshot('spelling');
    await press(']s1z=');
    await becomes(lines, ['int frobz; /* a spelling error */']);
    await becomes(() => styled('textDecorationLine', 'underline'), []);
  });

  it('shows the manual in one tab, with its markup hidden, and follows a link by key and by click', async () => {
    await start({ vimrc: ['set list'] });
    await press(':help dd<CR>');
    await becomes(tabs, [['change.txt'], ['text.txt']]);
    await becomes(async () => (await styled('display', 'none')).includes('|'), true);
    await becomes(() => vscode.window.activeTextEditor.document.languageId, 'vimwright-help');
    await screenshot('help');
    await press('/|linewise<CR>l<C-]>');
    await becomes(tabs, [['motion.txt'], ['text.txt']]);
    await press('<C-t>');
    await becomes(activeLabel, 'change.txt');
    // Rows are drawn beyond the screen too, so the link to click is the one under the cursor.
    await press('zz');
    assert.equal(await echo("expand('<cword>')"), 'linewise');
    const links = page().locator(`${EDITOR} .detected-link`, { hasText: 'linewise' });
    const { x, y } = await eventually(async () => {
      const { y } = await page().locator(`${EDITOR} .cursor`).boundingBox();
      const boxes = await Promise.all((await links.all()).map((link) => link.boundingBox({ timeout: 1000 })));
      return boxes.find((box) => Math.abs(box.y - y) < 5) ?? assert.fail('No link is in the line of the cursor.');
    });
    await page().keyboard.down('ControlOrMeta');
    await page().mouse.click(x + 10, y + 5);
    await page().keyboard.up('ControlOrMeta');
    await becomes(tabs, [['motion.txt'], ['text.txt']]);
    await becomes(() => echo("getline('.') =~ '[*]linewise[*]'"), '1');
  });

  it('opens the tutor', async () => {
    await start();
    await press(':Tutor<CR>');
    await becomes(async () => (await drawnLines()).join(), /Welcome/);
    await becomes(() => echo('&filetype v:errmsg'), /^tutor ?$/);
    await screenshot('tutor');
  });
});
