import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ScriptAssistant } from '../../src/face';
import { createFileSystem } from '../../src/platform/files';

const basics = { system: 'linux', interrupt: new Int32Array(1), now: Date.now } as const;
const assistant = new ScriptAssistant({ ...basics, files: createFileSystem() });

/** `‸` is the caret. */
function at(text: string, file = '') {
  const lines = text.split('\n');
  const line = lines.findIndex((each) => each.includes('‸'));
  const script = { lines: lines.map((each) => each.replace('‸', '')), path: file };
  return [script, { line: line + 1, col: lines[line].indexOf('‸') }] as const;
}

const mistakes = (text: string) =>
  assistant.survey(text.split('\n')).mistakes.map(({ line, message }) => `${line} ${/E\d+/.exec(message)}`);

const outline = (declarations) =>
  declarations.map(({ kind, name, first, last, children }) =>
    [`${kind} ${name} ${first}-${last}`, ...outline(children)].join(', '),
  );

describe('help with writing a script', () => {
  const MISTAKES: [string, ...string[]][] = [
    ['set number\nlet x = (1 +\necho x', '2 E15'],
    ['set nonumber invlist ts=4 numbr', '1 E518'],
    ['nnoremap x y\nnnoremaps x y', '2 E492'],
    ['if 1\n  echo 1\nelseif [\n  echo 2\nendif', '3 E697'],
    ['echo 1\nif 1\n  for x in []\n  endfor\necho 2', '2 E171'],
    ['endif\nreturn', '1 E580', '2 E133'],
    ['function F()\n  let x = [1,\n    \\ 2]\n  call G(\n  return 1\nendfunction', '4 E116'],
    ['function F()\n  echo 1', '1 E126'],
    ['function lower()\nendfunction', '1 E128'],
    ["if has('nvim')\n  set inccommand=split\n  rshada\nendif\nsilent! set nosuch\nPlug 'a/b'"],
    ['let x =<< END\n(((\nEND\npython3 << END\n(((\nEND\nfinish\n((('],
    ['vim9script\nvar x = 1\nx += 2\nlet y = 3', '4 E1126'],
    ['vim9script\ndef F(d: number)\n  d = 2\n  var y = [1,\n    2,3]\nenddef', '5 E1069'],
    ['vim9script\nvar F = () => {\n  echo 1+2\n}', '3 E1004'],
    ['vim9script\nclass A\n  var x: number\n  def M()\n    if true\n  enddef\nendclass', '5 E171'],
    ['def F(): number\n  # a comment\n  return 1 +1\nenddef\n" a comment', '3 E1004'],
  ];
  for (const [text, ...expected] of MISTAKES)
    it(`marks ${expected.join(', ') || 'nothing'} in ${JSON.stringify(text)}`, () =>
      assert.deepEqual(mistakes(text), expected));

  it('reads every beginning of a script, and any depth, without failing', () => {
    const whole = MISTAKES.map(([text]) => text);
    for (const text of [...whole, `vim9script\n${'def F()\n'.repeat(99)}`, 'if 1\n'.repeat(9999)]) {
      for (let end = Math.max(text.length - 200, 0); end <= text.length; end += text.length > 999 ? 100 : 1) {
        const { lines, mistakes } = assistant.survey(text.slice(0, end).split('\n'));
        assert.ok(mistakes.every(({ line }) => line >= 1 && line <= lines.length));
      }
    }
  });

  it("finds no mistake in Vim's own plugins and their functions", () => {
    const runtime = path.join(__dirname, '../../dist/runtime');
    for (const name of ['autoload/dist/ft.vim', 'autoload/ccomplete.vim', 'autoload/tar.vim', 'defaults.vim'])
      assert.deepEqual(mistakes(fs.readFileSync(path.join(runtime, name), 'latin1')), [], name);
  });

  it('outlines both dialects', () => {
    const of = (text: string) => outline(assistant.survey(text.split('\n')).declarations);
    assert.deepEqual(of('let g:a = 1\nif 1\nfu! s:F(x)\n  let b = 2\nendfu\nendif\ncommand! -bar Go echo'), [
      'variable g:a 1-1',
      'function s:F 3-5, variable b 4-4',
      'command Go 7-7',
    ]);
    assert.deepEqual(of('vim9script\nexport class A\n  var x = 1\n  def M()\n  enddef\nendclass\ndef G(\n)\nenddef'), [
      'class A 2-6, field x 3-3, method M 4-5',
      'function G 7-9',
    ]);
  });

  for (const [text, typed, offered, absent] of [
    ['set nonu‸', 'nu', 'number', 'tabstop'],
    ['set fileformat=‸', '', 'dos', 'number'],
    ['if &l:shi‸', 'shi', 'shiftwidth', 'len'],
    ['  nnor‸', 'nnor', 'nnoremap', 'len'],
    ['autocmd BufRead,Vim‸', 'Vim', 'VimEnter', 'len'],
    ['autocmd FileType c setlocal ex‸', 'ex', 'expandtab', 'len'],
    ['let x = [1,\n  \\ strl‸', 'strl', 'strlen', 'nnoremap'],
    ['fu s:Mine()\nendfu\nnnoremap x :<C-U>call s:M‸', 's:M', 's:Mine', 'nnoremap'],
    ['fu F()\nlet hidden = 1\nendfu\nlet g:seen = 1\necho ‸', '', 'g:seen', 'hidden'],
    ['vim9script\ndef Mine()\nenddef\nMi‸', 'Mi', 'Mine', 'VimEnter'],
    ['vim9script\nmap([], str‸', 'str', 'strlen', 'nnoremap'],
  ]) {
    it(`suggests ${offered} for ${JSON.stringify(text)}`, () => {
      const found = assistant.suggest(...at(text));
      const words = found.items.map(({ word }) => word);
      assert.deepEqual([found.typed, words.includes(offered), words.includes(absent)], [typed, true, false]);
    });
  }

  it('suggests nothing in comments, strings, keys and names of files', () => {
    for (const text of ['" se‸', 'vim9script\n# se‸', 'echo "le‸', 'nnoremap x dd‸', 'source `touch x`‸'])
      assert.equal(assistant.suggest(...at(text)), undefined, text);
  });

  it("leaves VS Code's commands to the host", () => {
    for (const text of ['VSCode editor.a‸', 'nnoremap x <Cmd>VSCode editor.a‸', "call vscode('editor.a‸"])
      assert.deepEqual(assistant.suggest(...at(text)), { typed: 'editor.a', items: [], takesCommandId: true });
  });

  for (const [text, helpTag] of [
    ['set non‸u', "'number'"],
    ['n‸umber', ':number'],
    ['sil‸ent echo 1', ':silent'],
    ['echo l‸en(&ts)', 'len()'],
    ['echo len(&t‸s)', "'tabstop'"],
    ['au bufr‸ead * echo', 'BufReadPost'],
    ['vim9script\nv‸ar x = 1', ':var'],
    ['vim9script\nm‸ap(x, y)', 'map()'],
    ['vim9script\nl‸ist = 1', undefined],
  ]) {
    it(`describes ${helpTag} in ${JSON.stringify(text)}`, () =>
      assert.equal(assistant.describe(...at(text))?.helpTag, helpTag));
  }

  it('describes a function of the script by its comment', () =>
    assert.deepEqual(assistant.describe(...at('" Greets.\nfu s:Hi(who)\nendfu\nmap x :call <SID>H‸i(1)<CR>')), {
      heading: 'fu s:Hi(who)',
      text: 'Greets.',
    }));

  it('finds definitions in autoloaded and imported scripts', () => {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'authoring-')));
    try {
      fs.mkdirSync(path.join(folder, 'autoload'));
      fs.writeFileSync(path.join(folder, 'autoload/old.vim'), '\nfunction old#Go()\nendfunction\n');
      fs.writeFileSync(path.join(folder, 'autoload/new.vim'), 'vim9script\n\nexport def Go()\nenddef\n');
      const place = (text: string) => {
        const found = assistant.define(...at(text, path.join(folder, 'plugin.vim')));
        return `${path.basename(found.path)} ${found.declaration.first}`;
      };
      assert.equal(place('call old#G‸o()'), 'old.vim 2');
      assert.equal(place('call new#G‸o()'), 'new.vim 3');
      assert.equal(place("vim9script\nimport './autoload/new.vim' as it\nit.G‸o()"), 'new.vim 3');
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });

  it('works with no files at all', () =>
    assert.deepEqual(new ScriptAssistant(basics).suggest(...at('colorscheme ‸')).items, []));
});
