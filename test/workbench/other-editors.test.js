const path = require('node:path');
const vscode = require('vscode');
const { becomes, echo, lines, page, press, start, status, untilEnd } = require('./support/workbench');

const { commands, window, workspace, NotebookCellData, NotebookCellKind, NotebookData, Uri } = vscode;

describe('other editors', () => {
  it('a diff view edits its right side', async () => {
    const file = await start({ text: ['one', 'two'], files: { 'old.txt': ['one'] } });
    await commands.executeCommand('vscode.diff', Uri.file(path.join(path.dirname(file), 'old.txt')), Uri.file(file));
    await page().waitForSelector('.monaco-diff-editor .modified .monaco-editor.focused');
    await press('GA!<Esc>');
    await becomes(lines, ['one', 'two!']);
  });

  it("a provider's document can be moved in and yanked from, but not changed", async () => {
    await start();
    untilEnd(workspace.registerTextDocumentContentProvider('fixed', { provideTextDocumentContent: () => 'one\ntwo' }));
    await window.showTextDocument(Uri.parse('fixed:/note.txt'));
    await press('j"+yiwx');
    await becomes(() => status('line'), /^E21/);
    await becomes(async () => [await vscode.env.clipboard.readText(), lines()], ['two', ['one', 'two']]);
  });

  it('j and k cross notebook cells, and Esc leaves one', async () => {
    await start();
    const cells = ['first', 'second'].map((text) => new NotebookCellData(NotebookCellKind.Code, text, 'plaintext'));
    await window.showNotebookDocument(
      await workspace.openNotebookDocument('jupyter-notebook', new NotebookData(cells)),
    );
    await commands.executeCommand('notebook.cell.edit');
    await becomes(() => window.activeTextEditor && lines(), ['first']);
    await press('j');
    await becomes(lines, ['second']);
    await press('xk');
    await becomes(lines, ['first']);
    await becomes(() => window.activeNotebookEditor.notebook.cellAt(1).document.getText(), 'econd');
    await becomes(() => echo('&number'), '0');
    await press('<Esc>');
    await becomes(
      () => page().locator('.notebook-editor .monaco-editor.focused, .notebookOverlay .monaco-editor.focused').count(),
      0,
    );
  });

  it('an input box keeps its keys', async () => {
    await start({ text: ['one'] });
    const answer = window.showInputBox();
    await page().waitForSelector('.quick-input-widget input:focus');
    await press('ddx<BS><CR>');
    await becomes(async () => [await answer, lines()], ['dd', ['one']]);
  });
});
