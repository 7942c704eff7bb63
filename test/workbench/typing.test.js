// VS Code's typing aids, on a TypeScript file with its language service running.
const vscode = require('vscode');
const {
  EDITOR,
  becomes,
  burst,
  cursor,
  echo,
  lines,
  page,
  press,
  start,
  startTypeScript,
  status,
} = require('./support/workbench');

const { commands, window } = vscode;
const NO_LIST = { 'editor.quickSuggestions': { other: 'off' }, 'editor.suggestOnTriggerCharacters': false };
const focusedSuggestion = async () =>
  (
    await page().locator(`${EDITOR} .suggest-widget.visible .monaco-list-row.focused .label-name`).allTextContents()
  ).join();

describe('typing', () => {
  it('loses no key straight after o or cw', async () => {
    await startTypeScript(['let a = 1;']);
    await burst('wcwuser<Esc>o// note<Esc>');
    await becomes(lines, ['let user = 1;', '// note']);
  });

  it('repeats an accepted suggestion with the dot, and in a macro', async () => {
    await startTypeScript(['const marmalade = 1;', 'a;', 'b;', 'c;']);
    await press('jqqcwmarm');
    await becomes(() => lines()[1], 'marm;');
    await becomes(focusedSuggestion, 'marmalade');
    await press('<Tab><Esc>j0q.j0@q');
    await becomes(lines, ['const marmalade = 1;', 'marmalade;', 'marmalade;', 'marmalade;']);
  });

  it('repeats closed pairs and a block with its indent', async () => {
    await startTypeScript(['let a;', 'function f() {', '    a', '}'], { settings: NO_LIST });
    await press('oif (a == "x") {<CR>a++;<Esc>');
    await becomes(lines, ['let a;', 'if (a == "x") {', '    a++;', '}', 'function f() {', '    a', '}']);
    await press('Gk.');
    await becomes(() => lines().slice(5), ['    a', '    if (a == "x") {', '        a++;', '    }', '}']);
  });

  it("leaves the end of a block comment to Vim where 'formatoptions' continues it", async () => {
    await start({ name: 'a.c', vimrc: ['set formatoptions=r'], settings: NO_LIST });
    await press('i/*<CR>one<CR>/<Esc>');
    await becomes(() => lines().map((line) => line.trim()), ['/*', '* one', '*/']);
  });

  it('stays in Insert mode through a snippet, which one u removes', async () => {
    await startTypeScript(['let all = [1];']);
    await press('oforof');
    await becomes(() => lines()[1], 'forof');
    await becomes(focusedSuggestion, 'forof');
    await press('<Tab>');
    await becomes(() => lines().length, 4);
    await press('_x<Tab>');
    await becomes(() => window.activeTextEditor.document.getText(window.activeTextEditor.selection), 'object');
    await becomes(() => status('mode'), '-- INSERT --');
    await press('zz<Esc>');
    await becomes(() => lines()[1], 'for (const _x of zz) {');
    await press('u');
    await becomes(lines, ['let all = [1];']);
  });

  it('leaves Insert mode on the first Esc, and closes the suggestions', async () => {
    await startTypeScript(['const marmalade = 1;']);
    await press('omarm');
    await becomes(focusedSuggestion, 'marmalade');
    await press('<Esc>x');
    await becomes(lines, ['const marmalade = 1;', 'mar']);
    await becomes(focusedSuggestion, '');
  });

  it("doesn't double a pair that a mapping inserts, and expands abbreviations", async () => {
    await startTypeScript(['let a;'], { vimrc: ['inoremap ( ()<Left>', 'iabbrev cl console.log'], settings: NO_LIST });
    await press('ocl (a<Esc>');
    await becomes(lines, ['let a;', 'console.log (a)']);
  });

  it("indents o, O, cc and = by the language's rules", async () => {
    await startTypeScript(['function f() {', 'x;', '}'], { settings: NO_LIST });
    await press('j==GOa<Esc>ggob<Esc>jccc<Esc>o<Esc>');
    await becomes(lines, ['function f() {', '    b', '    c', '', '    a', '}']);
    await becomes(() => echo('&filetype &commentstring'), 'typescript // %s');
  });

  it('makes a format one undo step', async () => {
    await startTypeScript(['let   a=1;', 'let   b=2;']);
    await press('A//<Esc>:VSCode editor.action.formatDocument<CR>');
    await becomes(lines, ['let a = 1;//', 'let b = 2;']);
    await press('u');
    await becomes(lines, ['let   a=1;//', 'let   b=2;']);
  });

  it("enters VS Code's jumps in the jump list, across files", async () => {
    const files = { 'lib.ts': ['', '', 'export const far = 1;'] };
    await startTypeScript(["import { far } from './lib';", 'const near = 2;', '', '', 'near + far;'], { files });
    const { uri } = window.activeTextEditor.document;
    const definitions = () =>
      commands.executeCommand('vscode.executeDefinitionProvider', uri, new vscode.Position(4, 8));
    await becomes(async () => (await definitions()).map(({ targetUri }) => targetUri.path).join(), /lib\.ts$/, {
      patience: 90_000,
    });
    await press('G');
    await becomes(cursor, [5, 1]);
    await commands.executeCommand('editor.action.revealDefinition');
    await becomes(cursor, [2, 7]);
    await press('<C-o>');
    await becomes(cursor, [5, 1]);
    await press('ff<C-]>');
    await becomes(() => [lines()[2], cursor()], ['export const far = 1;', [3, 14]]);
    await press('<C-o>');
    await becomes(() => [lines()[1], cursor()], ['const near = 2;', [5, 8]]);
  });
});

describe("VS Code's commands", () => {
  it('act on the Visual area, in a mapping and in a macro', async () => {
    await start({ text: ['ab cd', 'ef gh'], vimrc: ['xnoremap Q :VSCode editor.action.transformToUppercase<CR>'] });
    await press('qaveQj0q@a');
    await becomes(lines, ['AB cd', 'EF gh']);
    await becomes(() => status('mode'), '-- NORMAL --');
  });

  it('take arguments, give their result, and fail with an error', async () => {
    await start({ text: ['a', 'b', 'c'] });
    await becomes(() => echo("vscode('cursorMove', [{'to': 'down', 'value': 2}]) line('.')"), 'v:null 3');
    await becomes(() => echo("len(vscode('vscode.getEditorLayout').groups)"), '1');
    await press(':VSCode no.such.command<CR>');
    await becomes(() => status('line'), /no\.such\.command.* not found/);
  });
});

describe('several cursors', () => {
  const cursorCount = () => window.activeTextEditor.selections.length;
  const addBelow = async (count) => {
    for (let added = 1; added <= count; added++) {
      await commands.executeCommand('editor.action.insertCursorBelow');
      await becomes(cursorCount, added + 1);
    }
  };

  it('move, change, repeat and put at each, with one undo step a command', async () => {
    await start({ text: ['a one x', 'bb two y', 'c three z'], settings: NO_LIST });
    await addBelow(2);
    await press('wyiwciw<lt>x<BS>><Left><Esc>p');
    await becomes(lines, ['a <one> x', 'bb <two> y', 'c <three> z']);
    await press('$r-0.');
    await becomes(lines, ['- <one> -', '-b <two> -', '- <three> -']);
    await press('u');
    await becomes(lines, ['a <one> -', 'bb <two> -', 'c <three> -']);
    await press('<Esc>');
    await becomes(cursorCount, 1);
  });

  it('change the matches that VS Code has selected', async () => {
    await start({ text: ['cat dog cat', 'cat'], settings: NO_LIST });
    await press(':VSCode editor.action.addSelectionToNextFindMatch<CR>');
    await becomes(() => status('mode'), /VISUAL/);
    for (const count of [2, 3]) {
      await commands.executeCommand('editor.action.addSelectionToNextFindMatch');
      await becomes(cursorCount, count);
    }
    await press('cox<Esc>onew<Esc>');
    await becomes(() => lines().filter((line) => line !== 'new'), ['ox dog ox', 'ox']);
    await press('uu');
    await becomes(lines, ['cat dog cat', 'cat']);
  });
});
