const assert = require('node:assert/strict');
const fs = require('node:fs');
const { becomes, echo, lines, page, press, screenshot, start, status } = require('./support/workbench');

const { ULTISNIPS } = process.env;

const suggestions = () => page().locator('.suggest-widget.visible .monaco-list-row .label-name').allTextContents();

describe('UltiSnips', () => {
  it("expands a snippet while VS Code's suggestions show, and they work within it", async () => {
    assert.ok(fs.existsSync(`${ULTISNIPS}/plugin/UltiSnips.vim`), `${ULTISNIPS} is not a copy of UltiSnips`);
    const snippet = ['snippet greet', 'Dear ${1:name}, (`!p snip.rv = t[1].upper()`)', '${2:text} $0.', 'endsnippet'];
    await start({
      text: ['greetings wonderful', ''],
      vimrc: [`set runtimepath+=${ULTISNIPS}`, 'filetype plugin on'],
      files: { '~/.vim/UltiSnips/all.snippets': snippet },
      settings: { 'editor.quickSuggestions': { other: 'on' } },
    });
    assert.equal(await echo("has('python3') exists(':UltiSnipsEdit')"), '1 2');
    await press('jigreet');
    await becomes(suggestions, ['greetings']);
    await screenshot('UltiSnips trigger');
    await press('<Tab>');
    await becomes(() => lines().slice(1), ['Dear name, (NAME)', 'text .']);
    await becomes(() => status('mode'), /SELECT/);
    await press('wond');
    await becomes(() => lines()[1], 'Dear wond, (WOND)');
    await becomes(suggestions, ['wonderful']);
    await screenshot('UltiSnips placeholder');
    await press('<CR>');
    await becomes(() => lines()[1], 'Dear wonderful, (WONDERFUL)');
    await press('<C-j>hello<C-j>you<Esc>');
    await becomes(lines, ['greetings wonderful', 'Dear wonderful, (WONDERFUL)', 'hello you.']);
  });
});
