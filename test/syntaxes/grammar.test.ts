import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, Registry } from 'vscode-textmate';

describe('the Vimscript grammar', () => {
  let grammar;

  before(async () => {
    await loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const registry = new Registry({
      onigLib: Promise.resolve({
        createOnigScanner: (patterns) => new OnigScanner(patterns),
        createOnigString: (text) => new OnigString(text),
      }),
      loadGrammar: async () =>
        JSON.parse(fs.readFileSync(path.join(__dirname, '../../syntaxes/viml.tmLanguage.json'), 'utf8')),
    });
    grammar = await registry.loadGrammar('source.viml');
  });

  /** The innermost scope where `piece` last starts. */
  function scopeOf(script, piece) {
    let [stack, scope] = [INITIAL, undefined];
    for (const line of script.split('\n')) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
      const at = line.lastIndexOf(piece);
      if (at >= 0) scope = tokens.findLast(({ startIndex }) => startIndex <= at).scopes.at(-1);
      stack = ruleStack;
    }
    return scope.replace(/\.viml$/, '');
  }

  for (const [script, piece, scope] of [
    ['" a "quoted" comment', 'comment', 'comment.line.quotes'],
    ['let x = "text" " why', 'text', 'string.quoted.double'],
    ['let x = "text" " why', 'why', 'comment.line.quotes'],
    ["echo 'it''s | here'", 'here', 'string.quoted.single'],
    ['echo "\\<Esc>"', '\\<Esc>', 'constant.character.escape'],
    ['if a || b | echo 0x1F | endif', 'b', 'variable.other'],
    ['if a || b | echo 0x1F | endif', '0x1F', 'constant.numeric'],
    ['if a || b | echo 0x1F | endif', 'endif', 'keyword.control'],
    ['fu! s:Name(x) abort', 's:Name', 'entity.name.function'],
    ['fu! s:Name(x) abort', 'abort', 'storage.modifier'],
    ['set ts=4 noet " indent', 'noet', 'variable.other.option'],
    ['set ts=4 noet " indent', 'indent', 'comment.line.quotes'],
    ['nnoremap <leader>y "+y', '<leader>', 'constant.character.key'],
    ['nnoremap <leader>y "+y', '"+y', 'source'],
    ['autocmd BufWritePre *.ts call Trim()', 'BufWritePre', 'support.type.event'],
    ['autocmd BufWritePre *.ts call Trim()', 'Trim', 'entity.name.function'],
    ['silent! %s/a\\/"b/c/g', '"b', 'string.regexp'],
    ['let x = [\n  \\ "item"]\nset nu', 'item', 'string.quoted.double'],
    ['let x = [\n  \\ "item"]\nset nu', 'nu', 'variable.other.option'],
    ['let x =<< trim END\n  if "\nEND\nreturn', 'if', 'string.unquoted.heredoc'],
    ['let x =<< trim END\n  if "\nEND\nreturn', 'return', 'keyword.control'],
    ['def F(n: number)\n  echo "text" # why\nenddef\n" old', 'number', 'support.type'],
    ['def F(n: number)\n  echo "text" # why\nenddef\n" old', 'why', 'comment.line.number-sign'],
    ['def F()\n  def G()\n  enddef\n  # new\nenddef\n" old', 'new', 'comment.line.number-sign'],
    ['def F()\n  def G()\n  enddef\n  # new\nenddef\n" old', 'old', 'comment.line.quotes'],
    ...[
      ['# a "comment', 'comment', 'comment.line.number-sign'],
      ['"text"->F()', 'text', 'string.quoted.double'],
      ['dist#ft#Check()', '#Check', 'entity.name.function'],
      ['export const MAX: list<string> = null_list', 'const', 'storage.type'],
      ['export const MAX: list<string> = null_list', 'string', 'support.type'],
      ['export const MAX: list<string> = null_list', 'null_list', 'constant.language'],
      ['count += 1', 'count', 'variable.other'],
      ['if a | set nu | endif', 'nu', 'variable.other.option'],
      ['if a | set nu | endif', 'endif', 'keyword.control'],
      ['set ts=4 # indent', 'indent', 'comment.line.number-sign'],
      ['nnoremap # <Cmd>echo 1<CR>', '<CR>', 'constant.character.key'],
      [':%s/a"/b/', 'a"', 'string.regexp'],
      ['var l = [\n  first\n]\nsplit', 'first', 'variable.other'],
      ['var l = [\n  first\n]\nsplit', 'split', 'keyword.other'],
      ['var n = 1 +\n  more', 'more', 'variable.other'],
      ['F(() => {\n  return 1\n})', 'return', 'keyword.control'],
      ['var text =<< END\n# if\nEND', 'if', 'string.unquoted.heredoc'],
      ["import autoload 'a.vim' as A", 'autoload', 'keyword.control.import'],
      ['abstract class Shape extends Base', 'Shape', 'entity.name.type'],
      ['static def Make(): Shape', 'Make', 'entity.name.function'],
      ['function Old()\n  " old\nendfunction\n# new', 'old', 'comment.line.quotes'],
      ['function Old()\n  " old\nendfunction\n# new', 'new', 'comment.line.number-sign'],
    ].map(([script, ...rest]) => [`vim9script\n${script}`, ...rest]),
  ]) {
    it(`gives ${piece} in ${JSON.stringify(script)} the scope ${scope}`, () =>
      assert.equal(scopeOf(script, piece), scope));
  }
});
