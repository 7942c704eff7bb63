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
  ]) {
    it(`gives ${piece} in ${JSON.stringify(script)} the scope ${scope}`, () =>
      assert.equal(scopeOf(script, piece), scope));
  }
});
