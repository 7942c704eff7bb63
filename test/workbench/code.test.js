const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');
const { activeName, focusIsIn, startInFolder } = require('./support/layout');
const {
  HOME,
  becomes,
  cursor,
  echo,
  lines,
  page,
  press,
  start,
  startTypeScript,
  untilEnd,
  write,
} = require('./support/workbench');

const { commands, tasks, window, workspace } = vscode;

const CODE = [
  "import { cents } from './money';",
  'export class Till {',
  '  open(é: number) {',
  "    return '}' + cents(é);",
  '  }',
  '  close() {',
  '    return cents(0);',
  '  }',
  '}',
  'export const twice = (n: number) => {',
  '  return n * 2;',
  '};',
];
const PROJECT = { 'money.ts': ['export function cents(n: number) { return n * 100; }'], 'tsconfig.json': ['{}'] };
const LIST = "map(getqflist(), {_, e -> fnamemodify(bufname(e.bufnr), ':t') . ':' . e.lnum . ':' . e.col})";
const startCode = () => startTypeScript(CODE, { files: PROJECT });
const without = (first, last) => CODE.filter((_, index) => index + 1 < first || index + 1 > last);

describe('the code', () => {
  it('gives text objects and motions, with counts, `.` and macros', async () => {
    await startCode();
    for (const [keys, expected] of [
      ['4Gdaf', without(3, 5)],
      ['4Gdif', without(4, 4)],
      ['11Gvamd', without(10, 12)],
      ['4Gdic', without(3, 8)],
      ['4Gdac', without(2, 9)],
      [':7normal dim<CR>', without(7, 7)],
      ['4Gdaf.', without(3, 8)],
      ['ggqq]mjddq@q', without(4, 4).toSpliced(5, 1)],
    ]) {
      await press(keys);
      await becomes(() => [keys, lines()], [keys, expected]);
      await press(':undo 0<CR>');
    }
    for (const [keys, place] of [
      ['gg2]m', [6, 3]],
      [']M', [8, 3]],
      ['[M', [5, 3]],
      ['[m', [3, 3]],
      [']]', [10, 1]],
      ['[[', [2, 1]],
    ]) {
      await press(keys);
      await becomes(() => [keys, cursor()], [keys, place]);
    }
  });

  it('gives lists, tags, completion and files', async () => {
    await startCode();
    await press('7Gfc');
    const uses = "['code.ts:1:10', 'code.ts:4:18', 'code.ts:7:12', 'money.ts:1:17']";
    const count = async () =>
      (
        await commands.executeCommand(
          'vscode.executeReferenceProvider',
          window.activeTextEditor.document.uri,
          new vscode.Position(6, 12),
        )
      ).length;
    await becomes(count, 4, { patience: 90_000 });
    await press('grr');
    assert.equal(await echo(LIST), uses);
    await press('[Q2]q[q');
    await becomes(cursor, [4, 18]);
    await press(']Q');
    await becomes(() => [activeName(), cursor()], ['money.ts', [1, 17]]);
    await press('[Q:tag twic<Tab><CR>');
    await becomes(() => [activeName(), cursor()[0]], ['code.ts', 10]);
    await press('ggf/gf');
    await becomes(activeName, 'money.ts');
    await press(':normal! oMath.flo<C-v><C-x><C-v><C-o><CR>');
    await becomes(() => lines()[1], 'Math.floor');
    await press(":call setline(2, 'nothing;')<CR>");
    await becomes(
      () => vscode.languages.getDiagnostics(window.activeTextEditor.document.uri).map(({ code }) => code),
      [2304],
      { patience: 90_000 },
    );
    await press(':Diagnostics!<CR>');
    assert.equal(await echo(`${LIST} getqflist()[0].type`), "['money.ts:2:1'] E");
  });

  it('gives declarations, implementations, symbols, problems, the outline and renaming', async () => {
    const text = ['interface Shape {}', 'class Round implements Shape {}', 'let wheel: Round = lost;', 'gone(wheel);'];
    const uri = vscode.Uri.file(await startTypeScript(text));
    const errors = () => vscode.languages.getDiagnostics(uri).filter(({ code }) => code === 2304).length;
    await becomes(errors, 2, { patience: 90_000 });
    await press('ggwgri');
    assert.match(await echo(LIST), /code.ts:2:7/);
    await press(':Diagnostics<CR>');
    assert.match(await echo(`filter(${LIST}, 'v:val =~ "^code"')`), /code.ts:3:20.*code.ts:4:1/);
    await press(':Symbols wheel<CR>');
    assert.match(await echo(LIST), /^\['code.ts:3:/);
    for (const [keys, place] of [
      ['gg]d', [3, 20]],
      [']d', [4, 1]],
      ['[d', [3, 20]],
      ['<Esc>Gf(lgD', [3, 5]],
    ]) {
      await press(keys);
      await becomes(() => [keys, cursor()], [keys, place]);
    }
    await press('grn');
    await becomes(() => focusIsIn('.rename-box'), true);
    await press('tyre<CR>');
    await becomes(() => lines()[3], 'gone(tyre);');
    await becomes(() => focusIsIn('.part.editor .overflow-guard'), true);
    await press('gO');
    await becomes(() => focusIsIn('.outline-pane'), true);
    await press('<Esc>');
    await becomes(() => focusIsIn('.part.editor'), true);
    await press(':tselect Round<CR>1<CR>');
    await becomes(() => cursor()[0], 2);
  });

  it('has links for gx, and declarations for gD', async () => {
    const { uri } = await startInFolder({ name: 'a.md', text: ['[more](./b.md)'], files: { 'b.md': ['x', 'y'] } });
    const links = () => commands.executeCommand('vscode.executeLinkProvider', uri('a.md'));
    await becomes(async () => (await links()).length, 1, { patience: 90_000 });
    await press('fbgx');
    await becomes(activeName, 'b.md');
    const provideDeclaration = () => new vscode.Location(uri('b.md'), new vscode.Position(1, 0));
    untilEnd(vscode.languages.registerDeclarationProvider('markdown', { provideDeclaration }));
    await becomes(() => focusIsIn('.part.editor .monaco-editor'), true);
    await press('gD');
    await becomes(cursor, [2, 1]);
  });

  it("in Markdown goes by heading, and in plain text by Vim's own sections", async () => {
    const { uri } = await startInFolder({
      name: 'a.md',
      text: ['# One', 'x', '## Two', '{', '# Three'],
      files: { 'a.txt': ['x', '{', 'y'] },
    });
    await becomes(
      async () => (await commands.executeCommand('vscode.executeDocumentSymbolProvider', uri('a.md')))?.length,
      2,
      { patience: 90_000 },
    );
    await press(']]');
    await becomes(cursor, [3, 1]);
    await press(':e a.txt<CR>]]');
    await becomes(() => [activeName(), cursor()], ['a.txt', [2, 1]]);
  });

  it("gives way to a user's mapping and setting, and a slow provider to Ctrl-C", async () => {
    await start({ text: ['one', 'two'], vimrc: ['nnoremap ]m x'], settings: { 'vim.replaceWithRegister': true } });
    let isAsked = false;
    const provideReferences = () => new Promise(() => (isAsked = true));
    untilEnd(vscode.languages.registerReferenceProvider('plaintext', { provideReferences }));
    await press(']myyjgrr:References<CR>');
    await becomes(() => isAsked, true);
    await press('<C-c>x');
    await becomes(lines, ['ne', 'e']);
  });

  it('is open to scripts, by Uris, Positions and Ranges', async () => {
    await start();
    const shift = (uri, range) => ({
      name: path.basename(uri.path),
      uri,
      range: new vscode.Range(range.start, range.end.translate(1)),
    });
    untilEnd(commands.registerCommand('test.shift', shift));
    const point = '#{line: 0, character: 1}';
    await press(`:let r = vscode('test.shift', [{'$uri': expand('%:p')}, #{start: ${point}, end: ${point}}])<CR>`);
    assert.equal(await echo("r.name r.range.end.line r.uri['$uri'][:4]"), 'text.txt 1 file:');
  });
});

describe('the workspace', () => {
  it('is searched by :grep, but for what Git and VS Code ignore', async () => {
    const hit = ['a néedle+42'];
    const files = {
      '.gitignore': ['out/', '*.log'],
      'src/a.txt': hit,
      'out/b.txt': hit,
      'c.log': hit,
      'node_modules/d.txt': hit,
      'e.bin': 'néedle+42\0',
    };
    await start({ files });
    await press(":grep -i 'NÉEDLE+[0-9]\\+'<CR>");
    assert.equal(await echo(LIST), "['a.txt:1:3']");
  });

  it('is built by :make, with its default task', async () => {
    const file = await start({ text: ['one'], files: { 'bad.c': ['int', 'x'] } });
    const problemMatcher = {
      owner: 'test',
      fileLocation: 'absolute',
      pattern: { regexp: '^(.*)@(\\d+)@(.*)$', file: 1, line: 2, message: 3 },
    };
    const task = {
      label: 'check',
      type: 'process',
      command: 'echo',
      args: [`${path.dirname(file)}/bad.c@2@wrong`],
      problemMatcher,
    };
    write(
      '.vscode/tasks.json',
      JSON.stringify({ version: '2.0.0', tasks: [{ ...task, group: { kind: 'build', isDefault: true } }] }),
    );
    untilEnd({
      dispose: () => (
        fs.rmSync(path.join(HOME, '.vscode/tasks.json')),
        window.terminals.forEach((terminal) => terminal.dispose())
      ),
    });
    await becomes(async () => (await tasks.fetchTasks()).some(({ name }) => name === 'check'), true);
    await press(':make!<CR>');
    assert.equal(await echo("map(filter(getqflist(), 'v:val.text == \"wrong\"'), 'v:val.lnum')"), '[2]');
  });
});

describe('changes', () => {
  const OLD = ['one', 'two', 'three', 'four', 'five'];
  const NEW = ['one', '2', 'three', 'four', 'more', 'five'];

  it('since Git staged the file are stops for ]c and [c', async () => {
    const { folder, uri } = await startInFolder({ text: OLD, settings: { 'git.enabled': true } });
    for (const args of [
      ['init', '-q'],
      ['add', 'text.txt'],
    ])
      execFileSync('git', args, { cwd: folder });
    await becomes(() => vscode.extensions.getExtension('vscode.git').exports?.enabled, true);
    const git = vscode.extensions.getExtension('vscode.git').exports.getAPI(1);
    await git.openRepository(uri(''));
    await becomes(async () => (await workspace.fs.readFile(git.toGitUri(uri('text.txt'), '~'))).length > 0, true);
    await press(`:call setline(1, ${JSON.stringify(NEW)})<CR>2]c`);
    await becomes(cursor, [5, 1]);
    await press('[c');
    await becomes(cursor, [2, 1]);
  });

  it('in conflict are stops for ]n and [n, and are resolved', async () => {
    const conflict = (name) => ['<<<<<<< HEAD', `our ${name}`, '=======', `their ${name}`, '>>>>>>> other'];
    await start({ text: ['top', ...conflict('a'), ...conflict('b')] });
    await press('2]n:TakeTheirs<CR>[n:TakeOurs<CR>');
    await becomes(lines, ['top', 'our a', 'their b']);
  });

  it('in a diff view are taken and given, and CTRL-W crosses its sides', async () => {
    const { uri, textOf } = await startInFolder({
      text: NEW,
      files: { 'old.txt': OLD },
      settings: { 'diffEditor.useInlineViewWhenSpaceIsLimited': false },
    });
    await commands.executeCommand('vscode.diff', uri('old.txt'), uri('text.txt'));
    await page().waitForSelector('.monaco-diff-editor .modified .monaco-editor.focused');
    await press('gg]cdo]cdp');
    const both = `${OLD.toSpliced(4, 0, 'more').join('\n')}\n`;
    await becomes(() => [textOf('old.txt'), textOf('text.txt')], [both, both]);
    await press('<C-w>h');
    await becomes(activeName, 'old.txt');
    await press('<C-w>l');
    await becomes(activeName, 'text.txt');
  });
});
