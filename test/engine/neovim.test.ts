// What a vimrc for vscode-neovim may say. Real VS Code runs the same in test/workbench/neovim.test.js.
import assert from 'node:assert/strict';
import { offerNeovimNames } from '../../src/engine/neovim';
import { commentary } from '../../src/plugins/editing/commentary';
import { PluginEngine } from '../support/plugins';

/** An engine whose VS Code notes each command, with its arguments and the area at that time. */
function start(vimrc = '') {
  const engine = new PluginEngine([commentary], { text: 'ˇone\ntwé two\nthree', settings: { commentary: false } });
  const { editor } = engine;
  const calls: string[] = [];
  const note = (how: string) => (id: string, args: unknown[]) => {
    const area = editor.mode.visual && engine.evaluate("getregion(getpos('v'), getpos('.'), #{type: mode()})");
    return calls.push([how, id, JSON.stringify(args), area].join(' ').trim());
  };
  const perform = (intent: string) => calls.push(intent);
  editor.workbench = { redraw() {}, takeEdits() {}, runCommand: note('run'), startCommand: note('start'), perform };
  offerNeovimNames(editor);
  engine.run(vimrc);
  const errorOf = (command: string) => editor.messages.collectErrors(() => engine.run(command))[0]?.message;
  return { engine, calls, errorOf };
}

describe("vscode-neovim's names", () => {
  const lua = "lua require('vscode')";
  for (const [command, expected] of [
    ["call VSCodeNotify('a', 1, #{b: 'c'})", 'start a [1,{"b":"c"}]'],
    ["call VSCodeCallRange('a', 2, 9, 0, 'x')", `run a ["x"] ['twé two', 'three']`],
    ["call function('VSCodeNotifyRangePos')('a', 1, 2, 2, 2, 0)", "start a [] ['ne', 'tw']"],
    [`${lua}.action('a', { args = { query = vim.fn.expand('<cword>') .. "!" } })`, 'start a [{"query":"one!"}]'],
    ["lua require'vscode-neovim'.call('a', {args = {1, -2, true, [[x]]}}, 500) -- why", 'run a [1,-2,true,"x"]'],
    [`${lua}.call('a', {range = {vim.fn.line('.') - 1, 1}})`, "run a [] ['one', 'twé two']"],
    [`${lua}.call('a', {range = {1, 2, 1, 5}})`, "run a [] ['é t']"],
    [
      `${lua}.call('a', {range = {start = {line = 0, character = 1}, ['end'] = {line = 0, character = 3}}})`,
      "run a [] ['ne']",
    ],
    ["lua local code = require('vscode'); code.action('a') code.call'b'", 'start a [],run b []'],
    ['Find', 'pickFile'],
    ['Tabnext 2', 'goToNextTab,goToNextTab'],
  ])
    it(command, () => {
      const { engine, calls, errorOf } = start();
      assert.deepEqual([errorOf(command), calls.join(), engine.text[0]], [undefined, expected, 'ˇ']);
      assert.equal(engine.editor.mode.visual, undefined);
    });

  it('keep the selection when asked to', () => {
    const { engine } = start("xnoremap Q <Cmd>call VSCodeCallVisual('a', v:count)<CR>");
    assert.deepEqual([engine.after('v1Qd'), engine.after('vQdw')], ['ˇne\ntwé two\nthree', 'ˇ\ntwé two\nthree']);
    assert.equal(engine.after(":call VSCodeCallRange('a', 1, 2, 1)<CR>d"), 'ˇthree');
  });

  it('refuse other Lua, a bad range and the sandbox', () => {
    const { calls, errorOf } = start();
    for (const code of ["print('a')", `${lua.slice(4)}.action('a') os.exit()`, `${lua.slice(4)}.action('a', {`])
      assert.match(errorOf(`lua ${code}`), /:lua/);
    assert.match(errorOf(`${lua}.call('a', {range = {1}})`), /E475/);
    assert.match(errorOf(`sandbox ${lua}.call('a')`), /E48:/);
    assert.match(errorOf("sandbox call VSCodeCall('a')"), /E48:/);
    assert.deepEqual(calls, []);
  });

  it("give way to the user's own", () => {
    const { engine, calls } = start('function VSCodeCall()\nreturn 7\nendfunction');
    engine.type(':command Find let g:got = VSCodeCall()<CR>:Find<CR>');
    assert.deepEqual([engine.evaluate('g:got'), calls], ['7', []]);
  });

  it('comment by <Plug>', () => {
    const { engine } = start('set cms=#%s\nmap gc <Plug>VSCodeCommentary\nnmap gcc <Plug>VSCodeCommentaryLine');
    assert.equal(engine.after('gcjGgcc').replace('ˇ', ''), '# one\n# twé two\n# three');
  });

  it('include options and directories', () => {
    const { engine, errorOf } = start("let $XDG_DATA_HOME = '/data' | set icm=split shada=<9,h sd+=:5 sd-=h");
    assert.equal(engine.evaluate("[&inccommand, &shada, stdpath('data')]"), "['split', '<9,:5', '/data/nvim']");
    assert.match(errorOf('set inccommand=both'), /E474/);
  });

  it('are not in the headless program', () => {
    const asked = "map(['*VSCodeCall', '*stdpath', ':Edit', '&shada', '+inccommand'], 'exists(v:val)')";
    assert.deepEqual(
      [start().engine.evaluate(asked), new PluginEngine([]).evaluate(asked)],
      ['[1, 1, 2, 1, 1]', '[0, 0, 0, 0, 0]'],
    );
  });
});
