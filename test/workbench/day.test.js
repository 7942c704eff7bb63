// Only keys, from the first line to the last. The API is used to wait for what VS Code does in the background.
const assert = require('node:assert/strict');
const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');
const { activeName, focusIsIn } = require('./support/layout');
const { becomes, cursor, echo, lines, page, press, start, untilEnd, write } = require('./support/workbench');

const { commands, languages, window, workspace } = vscode;

const MONEY = ['export function cents(n: number) {', '  return n * 100;', '}'];
const TILL = [
  "import { cents } from './money';",
  '',
  'export const price = cents(2);',
  '',
  'export const tip = cents(price) + prices;',
];
const SLOW = { patience: 90_000 };

/** Commits the folder, and leaves a merge in conflict over its notes. */
function commitAndMerge(folder) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  const git = (line) => execFileSync('git', [...identity, ...line.split(' ')], { cwd: folder });
  const commitNotes = (text) => {
    write(path.join(folder, 'notes.md'), ['# Notes', '', text]);
    for (const line of ['add .', 'commit -qm notes']) git(line);
  };
  git('init -q -b ours');
  commitNotes('base');
  git('checkout -qb theirs');
  commitNotes('theirs');
  git('checkout -q ours');
  commitNotes('ours');
  assert.equal(spawnSync('git', [...identity, 'merge', 'theirs'], { cwd: folder }).status, 1);
}

describe("a day's job", () => {
  it('needs no mouse', async () => {
    const files = { 'till.ts': TILL, 'tsconfig.json': ['{}'] };
    const folder = path.dirname(
      await start({ name: 'money.ts', text: MONEY, files, settings: { 'git.enabled': true } }),
    );
    const uri = (name) => vscode.Uri.file(path.join(folder, name));
    const onDisk = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
    const isInText = () => becomes(() => focusIsIn('.part.editor .monaco-editor'), true);
    commitAndMerge(folder);
    await becomes(() => vscode.extensions.getExtension('vscode.git').exports?.enabled, true);
    const git = vscode.extensions.getExtension('vscode.git').exports.getAPI(1);
    await git.openRepository(uri(''));
    const uses = () =>
      commands.executeCommand('vscode.executeReferenceProvider', uri('money.ts'), new vscode.Position(0, 17));
    await becomes(async () => (await uses()).length, 4, SLOW);

    // Find the uses, and change them.
    await press(':cd %:h<CR>2wgrr:cdo normal! ciwpence<CR>:wall<CR>');
    const renamed = (text) => `${text.join('\n').replaceAll('cents', 'pence')}\n`;
    await becomes(() => [onDisk('money.ts'), onDisk('till.ts')], [renamed(MONEY), renamed(TILL)]);

    // Mend the problem by its quick fix.
    const problems = () => languages.getDiagnostics(uri('till.ts')).map(({ code }) => code);
    await becomes(problems, [2552], SLOW);
    await press(':Diagnostics!<CR>');
    await becomes(() => [activeName(), cursor()], ['till.ts', [5, 35]]);
    await press('gra');
    await becomes(() => page().locator('.action-widget .monaco-list-row.focused').textContent(), /price/);
    await press('<CR>');
    await becomes(() => lines()[4], 'export const tip = pence(price) + price;');
    await isInText();

    // Review the changes, in the file and in Git's diff view.
    await becomes(async () => (await workspace.fs.readFile(git.toGitUri(uri('till.ts'), '~'))).length > 0, true);
    await press(':w<CR>gg]c');
    await becomes(cursor, [3, 1]);
    await git.getRepository(uri('')).status();
    await press(':VSCode git.openChange<CR>');
    await page().waitForSelector('.monaco-diff-editor .modified .monaco-editor.focused');
    await press('gg2]c');
    await becomes(cursor, [5, 1]);
    await press(':q<CR>');
    await becomes(() => focusIsIn('.monaco-diff-editor'), false);
    await isInText();

    // Resolve the conflict.
    await press(':e notes.md<CR>]n:TakeBoth<CR>:w<CR>');
    await becomes(() => onDisk('notes.md'), '# Notes\n\nours\ntheirs\n');

    // Run a command in the terminal, and come back.
    untilEnd({ dispose: () => window.terminals.forEach((terminal) => terminal.dispose()) });
    await press(':terminal<CR>');
    await becomes(() => focusIsIn('.xterm'), true);
    await page().keyboard.type(`cd ${path.basename(folder)} && git add . && git diff --cached --name-only > staged\n`);
    await becomes(() => onDisk('staged'), 'money.ts\nnotes.md\ntill.ts\n');
    await press('<C-\\><C-n>');
    await isInText();
    assert.equal(await echo("@% len(readfile('staged'))"), 'notes.md 3');
  });
});
