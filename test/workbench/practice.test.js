const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { tabs } = require('./support/layout');
const { EDITOR, becomes, page, press, start } = require('./support/workbench');

const TEXT = fs.readFileSync(path.join(__dirname, '../../media/practice.txt'), 'utf8');
const rightEdges = (spans) => spans.map((span) => span.getBoundingClientRect().right);

describe('the practice file', () => {
  it('fits beside the minimap, and its lessons work one after another', async () => {
    const file = await start({ text: TEXT, settings: { 'editor.minimap.enabled': true } });
    const { x } = await page().locator(`${EDITOR} .minimap`).boundingBox();
    assert.ok(Math.max(...(await page().locator(`${EDITOR} .view-line > span`).evaluateAll(rightEdges))) < x);
    await press('/is \\zscold<CR>ciwhot<Esc>n.');
    await press('/cher\\+y<CR>:s/\\<lt>pear\\>/plum/gc<CR>yny');
    await press('/quince<CR>qaI- <Esc>A;<Esc>jq3@a');
    await press('/signal<CR>vip:sort<CR>:g/^ *noise/d<CR>:w<CR>:q<CR>');
    const expected = TEXT.replace('is cold. The soup is cold', 'is hot. The soup is hot')
      .replace('pear cherry pear pearl pear', 'plum cherry pear pearl plum')
      .replace(/(quince|fig|lime|date)$/gm, '- $1;')
      .replace(/signal.*?beacon\s+noise/s, 'beacon\n   signal');
    await becomes(() => [fs.readFileSync(file, 'utf8'), tabs()], [expected, [[]]]);
  });
});
