const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');
const { becomes, cursor, lines, page, press, screenshot, start, status } = require('./support/workbench');

const { commands, languages, window, Position } = vscode;

const marks = () =>
  languages
    .getDiagnostics(window.activeTextEditor.document.uri)
    .map(({ range, message }) => `${range.start.line + 1} ${/E\d+/.exec(message)}`);
const shown = async (selector) => (await page().locator(selector).allTextContents()).join('\n');
const firstSuggestion = () => shown('.suggest-widget.visible .monaco-list-row.focused .label-name');

describe('writing a vimrc', () => {
  it('marks errors as they are typed and runs nothing, suggests, explains and finds definitions', async () => {
    const text = [
      '" Says hello.',
      'function s:Hello()',
      'endfunction',
      'call s:Hello()',
      "call writefile([], expand('%:p:h') .. '/ran')",
    ];
    const file = await start({ name: 'mine.vim', text });
    await press('Goset relativen');
    await becomes(firstSuggestion, 'relativenumber');
    await becomes(marks, ['6 E518']);
    await screenshot('vimrc suggestions');
    await press('<Tab><Esc>');
    await becomes(() => lines()[5], 'set relativenumber');
    await becomes(marks, []);
    await press('bgh');
    await becomes(() => shown('.monaco-hover'), /'relativenumber'.*:help 'relativenumber'/s);
    await screenshot('vimrc hover');
    await press('4G$Fegd');
    await becomes(cursor, [2, 10]);
    await press('GoVSCode editor.action.commentL');
    await becomes(firstSuggestion, 'editor.action.commentLine');
    await press('<Esc><Esc>:VSCode editor.action.commentL<Tab>');
    await becomes(() => status('line'), /VSCode editor\.action\.commentLine/);
    await press('<Esc>ccset number<Esc><Esc>bK');
    await becomes(() => lines()[cursor()[0] - 1], /\*'number'\*/);
    assert.ok(!fs.existsSync(path.join(path.dirname(file), 'ran')));
  });

  it('knows Vim9 script, and answers while the engine is busy', async () => {
    const text = [
      'vim9script',
      'class Point',
      '  def Size(): number',
      '    return 1+2',
      '  enddef',
      'endclass',
      'autocmd BufWr',
    ];
    const uri = vscode.Uri.file(await start({ name: 'mine.vim', text }));
    await press(':while 1 | endwhile<CR>');
    const edit = new vscode.WorkspaceEdit();
    edit.insert(uri, new Position(7, 0), 'let x = 1\n');
    await vscode.workspace.applyEdit(edit);
    await becomes(marks, ['4 E1004', '8 E1126']);
    const [point] = await commands.executeCommand('vscode.executeDocumentSymbolProvider', uri);
    assert.deepEqual([point.name, point.children[0].name], ['Point', 'Size']);
    const { items } = await commands.executeCommand('vscode.executeCompletionItemProvider', uri, new Position(6, 13));
    assert.ok(items.some(({ label }) => label === 'BufWritePre'));
    await press('<C-c>');
    await becomes(() => status('line'), /Interrupted/);
  });
});
