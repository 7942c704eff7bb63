// The boxes rest on CSS that VS Code doesn't document, so these tests read from the page where they really are.
const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  EDITOR,
  becomes,
  burst,
  configure,
  eventually,
  lines,
  page,
  press,
  screenshot,
  start,
  status,
} = require('./support/workbench');

const NUMBERED = Array.from({ length: 200 }, (_, index) => `line ${index + 1}`);

/** The box's rows, the first row of the screen that it covers, and whether the editor shows all of it. */
const box = () =>
  page()
    .locator(EDITOR)
    .first()
    .evaluate((editor) => {
      const spans = [...editor.querySelectorAll('.view-lines [class*="TextEditorDecorationType"]')];
      const span = spans.find((each) => getComputedStyle(each, '::before').zIndex === '10');
      if (!span) return undefined;
      const { content, top, height, width, position } = getComputedStyle(span, '::before');
      const [line, frame] = [span.closest('.view-line'), editor].map((each) => each.getBoundingClientRect());
      const y = line.top + parseFloat(top) - frame.top;
      const rows = content.slice(1, -1).replace(/\\a ?/g, '\n').replace(/\\(.)/g, '$1').split('\n');
      const isWhole = y >= 0 && y + parseFloat(height) <= frame.height && parseFloat(width) < frame.width;
      return {
        rows: rows.map((row) => row.trimEnd()),
        row: Math.round(y / line.height),
        floats: position === 'absolute' && isWhole,
      };
    });

const firstRow = async () => (await box())?.rows[0];

describe('the overlay', () => {
  it('puts the completion menu under its word', async () => {
    await start({ text: ['alpha alpine', ''] });
    await press('jial<C-N>');
    await becomes(box, { rows: ['alpha', 'alpine'], row: 2, floats: true });
  });

  it('shows short output until the next key, and leaves the panel alone', async () => {
    await start({ text: ['one'] });
    await vscode.commands.executeCommand('workbench.actions.view.problems');
    await vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
    await press(':echo "first\\n\\"; top: 0\\nthird"<CR>');
    await becomes(box, { rows: ['first', '"; top: 0', 'third'], row: 1, floats: true });
    await press('x');
    await becomes(lines, ['ne']);
    await becomes(box, undefined);
    assert.ok(await page().locator('.part.panel').isVisible());
  });

  it("pages long output from its top, with the more-prompt's keys", async () => {
    await configure({ 'workbench.colorTheme': 'Default Light Modern' });
    await start({ text: NUMBERED, vimrc: ['set nonumber'] });
    await press(':1,100p<CR>');
    await becomes(firstRow, 'line 1');
    const { rows, floats } = await box();
    assert.deepEqual([floats, rows.at(-1).slice(0, 10)], [true, '-- More --']);
    assert.equal(await status('line'), '');
    await screenshot('pager');
    await burst('jj<CR>k ');
    await becomes(firstRow, `line ${rows.length + 2}`);
    await press('G');
    await becomes(async () => (await box()).rows.at(-2), 'line 100');
    await burst('ddgqx');
    await becomes(box, undefined);
    await becomes(lines, NUMBERED.with(99, 'ine 100'));
  });

  it("shows a long command whole, and a list with 'wildoptions' pum", async () => {
    await configure({ 'workbench.colorTheme': 'Default Dark Modern' });
    await start({ text: NUMBERED, vimrc: ['set wildmenu wildoptions=pum'] });
    const command = `:echo ${'1234567890'.repeat(10)} | set foldm`;
    await burst(command);
    await becomes(async () => (await box())?.rows.join(''), `${command}\u258f`);
    await press('<Tab>');
    await eventually(async () => {
      const { rows, floats } = await box();
      assert.deepEqual([floats, ...rows.slice(0, 3)], [true, 'foldmarker', 'foldmethod', 'foldminlines']);
    });
    await screenshot('command line');
    await press('<C-u>set foldm<Tab>');
    await becomes(async () => (await box())?.rows.slice(2), ['foldminlines', ':set foldmarker\u258f']);
  });
});
