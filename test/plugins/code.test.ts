import assert from 'node:assert/strict';
import { patternOfGrep } from '../../src/ex/quickfix/grep-pattern';
import { codeChanges } from '../../src/plugins/code/changes';
import { codeSymbols } from '../../src/plugins/code/symbols';
import { TestEngine } from '../support/engine';
import { PluginEngine } from '../support/plugins';

/** With one function, from the first word of the text to the end of `last`. */
function afterInFunction(text: string, last: number, keys: string) {
  const engine = new PluginEngine([codeSymbols], { text });
  const start = { line: 1, col: 0 };
  const end = { line: last, col: engine.editor.buffer.line(last).length };
  const symbols = () => [{ kind: 'function', depth: 0, start, end, nameStart: start }];
  engine.editor.workbench = { redraw() {}, project: { symbols } };
  engine.type(keys);
  return engine.text;
}

describe("a function's body", () => {
  for (const [kind, text, last, expected] of [
    ['is indented', 'def f(a,\n      b):\n  ˇreturn {\n  }\nx', 4, 'def f(a,\n      b):\nˇx'],
    ['ends before `end`', 'function f()\n  ˇreturn 1\nend', 3, 'function f()\nˇend'],
    ['follows an arrow', 'f = (ˇa) => a + 1', 1, 'f = (a) =>ˇ '],
    ['shares a line with its braces', 'f() { ˇa; }', 1, 'f() {ˇ}'],
  ])
    it(kind, () => assert.equal(afterInFunction(text, last, 'dif'), expected));

  it('is not found outside the function', () => assert.equal(afterInFunction('f() {}\nˇx', 1, 'dif'), 'f() {}\nˇx'));
});

describe('merge conflicts', () => {
  const conflict = (name: string) => `<<<<<<< HEAD\n${name}1\n||||||| base\n${name}0\n=======\n${name}2\n>>>>>>> other`;
  const after = (keys: string) => {
    const engine = new PluginEngine([codeChanges], { text: `ˇtop\n=======\n${conflict('a')}\n${conflict('b')}` });
    engine.type(keys);
    return engine.text;
  };

  it('are resolved one by one', () =>
    assert.equal(after('2]n:TakeBoth<CR>[nj:TakeOurs<CR>'), 'top\n=======\nˇa1\nb1\nb2'));
  it('are resolved all at once', () => assert.equal(after(':%TakeTheirs<CR>'), 'top\n=======\nˇa2\nb2'));
});

describe("grep's patterns", () => {
  const engine = new TestEngine();
  const finds = (argument: string, text: string) =>
    engine.evaluate(`'${text}' =~ '${patternOfGrep(argument)}'`) === '1';

  for (const [argument, found, missed] of [
    ['a+b~', 'a+b~', 'aab'],
    ["'a\\+\\b'", 'aa b', 'aab'],
    ["'a\\{2\\}'", 'aa', 'a'],
    ['-E "(a|b){2}=<"', 'ab=<', 'a=<'],
    ["-F 'a.*'", 'a.*', 'ab'],
    ['-wi foo', 'a FOO b', 'food'],
    ["'[\\t]'", 't', 'x'],
    ['-e -x', '-x', 'x'],
  ])
    it(argument, () => assert.deepEqual([finds(argument, found), finds(argument, missed)], [true, false]));

  it('leave files and other flags to the program', () =>
    assert.deepEqual(
      ['foo src', '-v foo', '--include=*.c foo', '"$HOME"'].map(patternOfGrep),
      Array(4).fill(undefined),
    ));
});
