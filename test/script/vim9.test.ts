// What no record of Vim can say about Vim9 script: places of errors, limits, and input that is cut off.
import assert from 'node:assert/strict';
import { toBytes } from '../../src/text/bytes';
import { confinedEngine, errorsOf } from '../engine/confined';

function source(text: string) {
  const engine = confinedEngine();
  const problems: string[] = [];
  engine.editor.messages.onProblem = ({ message, location }) =>
    problems.push(`${location?.fileLine} ${message.split(':')[0]}`);
  engine.editor.host.files.write('/home/a.vim', toBytes(`vim9script\n${text}\n`));
  engine.run('source /home/a.vim');
  return { engine, problems };
}

const compiled = (text: string) => `def Main()\n${text}\nenddef\nMain()`;
const codesOf = (text: string) => source(text).problems.map((problem) => problem.split(' ')[1]);

describe('script/vim9', () => {
  for (const [where, text, problem] of [
    ['compiling a function', compiled("echo 1\nvar n: number = 'a'"), '4 E1012'],
    ['running a function', compiled('var l = [\n1]\necho l[5]'), '5 E684'],
    ['the block of a lambda', 'var F = () => {\necho 1\necho [][0]\n}\nF()', '4 E684'],
    ['a method', 'class A\ndef F()\n\necho [][0]\nenddef\nendclass\nA.new().F()', '5 E684'],
  ]) {
    it(`gives the line in the file of an error in ${where}`, () => assert.equal(source(text).problems[0], problem));
  }

  it("holds compiled calls to 'maxfuncdepth'", () => assert.deepEqual(codesOf(compiled('Main()')), ['E132']));

  it('turns a full stack into an error that a script can catch', () => {
    const { engine } = source(
      'set maxfuncdepth=10000000\ndef F()\nF()\nenddef\ntry\nF()\ncatch\ng:e = v:exception\nendtry',
    );
    assert.match(engine.evaluate('e'), /E169/);
  });

  for (const loop of ['while true\nendwhile', 'for i in range(1000000000)\nendfor']) {
    it(`ends a compiled ${loop.split(' ')[0]} loop on Ctrl-C`, () => {
      const { engine } = source(`def g:Spin()\nfilereadable('x')\n${loop}\ng:done = 1\nenddef`);
      engine.editor.host.files.status = () => void (engine.editor.host.interrupt[0] = 1);
      errorsOf(engine, () => engine.type(':call Spin()<CR>'));
      assert.equal(engine.evaluate("exists('g:done')"), '0');
    });
  }

  for (const line of ["writefile([], 'x')", "setline(1, 'x')", "&shell = 'x'", 'map a b']) {
    it(`refuses ${line} in the sandbox`, () =>
      assert.deepEqual(codesOf(`def F()\n${line}\nenddef\nsandbox F()`), ['E48']));
  }

  it('says that :disassemble is not available', () =>
    assert.deepEqual(codesOf('def F()\nenddef\ndisassemble F'), ['E319']));

  const DEPTH = 5000;
  for (const [what, text] of Object.entries({
    brackets: `echo ${'(['.repeat(DEPTH)}`,
    lambdas: `echo ${'() => '.repeat(DEPTH)}1`,
    types: `var x: ${'list<'.repeat(DEPTH)}any${'>'.repeat(DEPTH)}`,
    blocks: '{\n'.repeat(DEPTH) + '}\n'.repeat(DEPTH),
  })) {
    it(`gives an error for deeply nested ${what}`, () => {
      assert.notDeepEqual(codesOf(text), []);
      assert.notDeepEqual(codesOf(compiled(text)), []);
    });
  }

  it('survives a script that is cut off anywhere', () => {
    const text = `enum E
      A(1), B(2)
      var n: number
      endenum
      class C
      static def F<T>(x: T, ...r: list<func(?any): bool>): tuple<T>
      return (x, )
      enddef
      endclass
      var d = {a: [() => {
      return $'{C.F<E>(E.A)}'
      }]}
      d.a[0]()`;
    assert.deepEqual(codesOf(text), []);
    const { engine } = source('');
    for (let length = 0; length < text.length; length++) {
      engine.editor.host.files.write('/home/a.vim', toBytes(`vim9script\n${text.slice(0, length)}`));
      errorsOf(engine, () => engine.run('source /home/a.vim'));
    }
  });
});
