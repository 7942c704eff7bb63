const assert = require('node:assert/strict');
const vscode = require('vscode');
const { EDITOR, becomes, lines, page, press, screenshot, start } = require('./support/workbench');

/** The rows of text that popups show, by the editor's row that they cover. */
const popupRows = () =>
  page()
    .locator(EDITOR)
    .first()
    .evaluate((editor) => {
      const rows = {};
      for (const span of editor.querySelectorAll('.view-lines [class*="TextEditorDecorationType"]')) {
        const { content, top, zIndex } = getComputedStyle(span, '::before');
        if (!(Number(zIndex) > 10)) continue;
        const [line, frame] = [span.closest('.view-line'), editor].map((each) => each.getBoundingClientRect());
        const first = Math.round((line.top + parseFloat(top) - frame.top) / line.height) + 1;
        const texts = content.slice(1, -1).replace(/\\a ?/g, '\n').split('\n');
        for (const [index, text] of texts.entries()) if (text.trim() !== '') rows[first + index] = text.trim();
      }
      return rows;
    });

describe('popups', () => {
  it('a menu floats over the text, takes the keys, and is no editor or document', async () => {
    const vimrc = [
      "let g:look = #{line: 3, col: 6, pos: 'topleft', title: ' Fruit ', callback: {_, n -> setline(1, 'picked ' .. n)}}",
      `nnoremap Q <Cmd>call popup_menu(['apple', 'banana; top: 0', 'cherry'], g:look)<CR>`,
      "nnoremap K <Cmd>call popup_atcursor('a note', {})<CR>",
    ];
    await start({ text: Array(6).fill('some text that lies under the popup'), vimrc });
    const documents = vscode.workspace.textDocuments.length;
    await press('Qj');
    await becomes(popupRows, { 3: 'Fruit', 4: 'apple', 5: 'banana; top: 0', 6: 'cherry' });
    await screenshot('popup menu');
    assert.equal(vscode.window.tabGroups.all.length, 1);
    assert.ok(vscode.workspace.textDocuments.length <= documents);
    await press('<CR>');
    await becomes(async () => (await lines())[0], 'picked 2');
    await becomes(popupRows, {});
    await press('4GK');
    await becomes(popupRows, { 3: 'a note' });
    await press('w');
    await becomes(popupRows, {});
  });
});
