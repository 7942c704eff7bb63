// Generated code against the closures that it stands for.
import assert from 'node:assert/strict';
import { interpreterOf } from '../../src/script/ports';
import { toBytes } from '../../src/text/bytes';
import { confinedEngine, errorsOf } from '../engine/confined';
import { Random } from '../seam/random';

const NEVER = Infinity;

const PRELUDE = `
  var shared = 3
  class Cell
    public var n: number = 1
    public var s: string
    def new(this.n = v:none)
    enddef
    def Plus(k: number): number
      return this.n + k
    enddef
  endclass
  class Double extends Cell
    def Plus(k: number): number
      return this.n + 2 * k
    enddef
  endclass
  def Half(k: number, by = 2): number
    return k / by
  enddef
  def Depth(k: number): number
    return k < 1 || k > 4 ? 0 : Depth(Depth(k - 1) - 1) + 1
  enddef
  def Count(...rest: list<any>): number
    return len(rest)
  enddef
  def Same(value: any): any
    return value
  enddef
  def Nothing()
  enddef`;

const LOCALS = `
  var [n, m, x] = [7, -3, 1.5]
  var s = 'ab'
  var unset: string
  var l = [1, 2, 3]
  var d = {a: 1, b: 2}
  var v: any = 1
  var cell = Cell.new(2)
  var none: Cell
  var Closures: list<func(): number>`;

/** Each capital in angle brackets stands for one of the forms of that letter. Those in `ends` stop the descent. */
const FORMS: Record<string, [ends: string, others: string]> = {
  N: [
    'n; m; i; 0; 1; 2; -7; shared; 2147483647; -2147483648; 94906267; 9007199254740991; -9007199254740991; v:numbermax; cell.n',
    `(<N> + <N>); (<N> - <N>); (<N> * <N>); (<N> / <N>); (<N> % <N>); (<N> % 1000); (<N> / 3); (<N> << 1); (-<N>);
    (<B> ? <N> : <N>); l[<N> % 4]; d[<K>]; d.a; len(<S>); stridx(<S>, <S>); Half(<N>); Half(<N>, <N>); Depth(<N> % 5);
    Count(<A>, <A>); cell.Plus(<N>); Cell.new(<N>).n; Cell.new().n; <number><A>; float2nr(<F>); max([<N>, <N>]);
    ((k: number) => k + n)(<N>); l->reduce((a, b) => a + b + m, 0); (<N> > 9 ? none.n : 1); (<N>\n+ <N>)`,
  ],
  F: ['x; 0.5; 0.0', '(<F> + <F>); (<F> * <N>); (<F> / <F>); (<F> - <F>)'],
  S: [
    `s; unset; ''; 'é'; '"\`\${'; cell.s; null_string`,
    `(<S> .. <S>); (<S> .. <N>); $'{n}-{s}{l}{v}'; toupper(<S>); <S>[<N> % 3]; printf('%d%s', <N>, <A>); string(<A>);
    substitute(<S>, 'a', <S>, 'g'); (<B> ? <S> : <S>); (<S> ?? 'z'); string(<F>)`,
  ],
  K: [`'a'; 'b'; 'a'; 'c'`, '<S>'],
  B: [
    'true; false; (n > 0); (i == 1)',
    `(<N> < <N>); (<N> <= <N>); (<N> > <N>); (<N> >= <N>); (<N> == <N>); (<N> != <N>); (<S> == <S>); (<S> != <S>); (<S> < <S>);
    (<S> =~ 'b$'); (<S> ==? <S>); (<S> == null); (<F> < <N>); (<F> >= <F>); (<F> != <F>); (<A> == <A>); (<A> > <A>); (!<B>); (!<N>); (!<A>); (<B> && <B>);
    (<B> || <B>); (<A> || <B>); (d->has_key(<K>) == 1)`,
  ],
  A: ['v; Same(n)', 'Same(<N>); Same(<N>); Same(<S>); Same(<F>); Same(<B>); Same(l); (<A> + <A>); (<A> % <A>); <A>[0]'],
  C: [
    `n = <N>; m += <N>; x = <F>; s = <S>; s ..= <S>; v = <A>; n = <A>; s = <A>; shared = <N>; l[<N> % 5] = <N>; l->add(<N>);
    d[<K>] = <N>; d.b += <N>; cell.n = <N>; cell.s = <S>; cell = <B> ? Cell.new() : Double.new(<N>); ++n; [n, m] = [m, <N>];
    Nothing(); add(g:notes, <N>); add(g:notes, <S>); add(g:notes, <B>); add(g:notes, <A>); l = [<N>, <N>]; lockvar d.b`,
    `if <B>\n<C>\nendif; if <B>\n<C>\nelseif <B>\n<C>\nelse\n<C>\nendif; <C>\n<C>; if <B>\ncontinue\nendif; if <B>\nbreak\nendif;
    if <B>\nreturn <N>\nendif; for j# in range(<N> % 3, 4, 2)\nm += j#\n<C>\nendfor; for j# in l[: 3]\n<C>\nn = j#\nendfor;
    for [j#, _] in [[1, 2], [3, 4]]\nm = j#\nendfor; var w# = 0\nwhile w# < 3\n++w#\n<C>\nendwhile;
    var k# = <N>\nClosures->add(() => k#); try\n<C>\ncatch\nadd(g:notes, v:exception .. v:throwpoint)\nendtry`,
  ],
};

function program(seed: number): string {
  const random = new Random(seed);
  let names = 0;
  const expand = (letter: string, depth: number): string => {
    const forms = FORMS[letter][depth > 0 && random.percent(75) ? 1 : 0];
    const form: string = random.pick(forms.split(/;\s+/));
    return form
      .replaceAll('#', `${names++}`)
      .replace(/<([A-Z])>/g, (_, inner) => expand(inner, letter === 'C' && inner !== 'C' ? 2 : depth - 1));
  };
  const note = 'add(g:notes, string([n, m, x, s, l, d, v, cell, shared, Closures->mapnew((_, F) => F())]))';
  const body = [1, 2, 3].map(() => `${expand('C', 2)}\n${note}`).join('\n');
  return `${PRELUDE}
    def Main(start: number): number
      ${LOCALS}
      n += start
      for i in range(4)
        ${body}
      endfor
      return n
    enddef
    defcompile
    g:isCompiled = true
    for start in range(3)
      try
        add(g:notes, Main(start))
      catch
        add(g:notes, v:exception .. v:throwpoint)
      endtry
    endfor`;
}

function engineFor(runsBeforeHot: number) {
  const engine = confinedEngine();
  interpreterOf(engine.editor).runsBeforeHot = runsBeforeHot;
  let scripts = 0;
  const source = (text: string) => {
    const path = `/home/${++scripts}.vim`;
    engine.editor.host.files.write(path, toBytes(`vim9script\ng:notes = []\ng:isCompiled = false\n${text}\n`));
    const errors = errorsOf(engine, () => engine.run(`source ${path}`));
    return { errors, notes: engine.evaluate('g:notes'), isCompiled: engine.evaluate('g:isCompiled') === 'v:true' };
  };
  return { engine, source };
}

/** Runs `work` with `make` in the place of the `Function` constructor. */
function withFunction(make: (args: string[]) => object, work: () => void): void {
  const real = Function;
  globalThis.Function = new Proxy(real, { construct: (_, args) => make(args) });
  try {
    work();
  } finally {
    globalThis.Function = real;
  }
}

const SUM = `def Sum(): number
  var total = 0
  for secret in range(100)
    total += len($'secret{secret}') + {secret: 1}.secret
  endfor
  return total
enddef
g:notes = Sum()`;

describe('script/vim9/hot-code', () => {
  it('gives the values and errors that the closures give, from the start or from the middle of a loop', () => {
    const [plain, ...others] = [NEVER, 0, 2].map(engineFor);
    const count = 120 * Number(process.env.FUZZ_SCALE ?? 1);
    let compiled = 0;
    for (let seed = 0; seed < count; seed++) {
      const text = program(seed);
      const expected = plain.source(text);
      assert.doesNotMatch(expected.notes, /E685/, text);
      for (const other of others) assert.deepEqual(other.source(text), expected, text);
      if (expected.isCompiled) compiled++;
    }
    assert.ok(compiled > count * 0.7, `Only ${compiled} programs compiled.`);
  });

  it('gives the same for each operator on the Numbers at every edge, and on other values', () => {
    const edges = [
      0n,
      1n,
      2n,
      7n,
      2n ** 31n - 1n,
      2n ** 31n,
      2n ** 32n,
      94906267n,
      2n ** 53n - 1n,
      2n ** 53n,
      2n ** 63n - 1n,
    ];
    const [plain, hot] = [NEVER, 0].map(engineFor);
    for (const operator of '+ - * / % < <= > >= == != ..'.split(' ')) {
      const text = `def F(a: any, b: any): any\nreturn a ${operator} b\nenddef
        var values = [${edges.flatMap((edge) => [edge, -edge]).join(', ')}, 1.5, 'a', 'b', true, [1]]
        for a in values\nfor b in values\ntry\nadd(g:notes, F(a, b))\ncatch\nadd(g:notes, v:exception)\nendtry\nendfor\nendfor`;
      const expected = plain.source(text);
      assert.deepEqual(expected.errors, []);
      assert.deepEqual(hot.source(text), expected);
    }
  });

  for (const [what, body, result] of [
    ['many lines', 'n += 1\n'.repeat(900), '900'],
    ['a long sum', `n = ${'n + '.repeat(400)}7`, '7'],
    ['many branches', `if n == 1\n${'elseif n == 2\n'.repeat(400)}else\nn = 5\nendif`, '5'],
    ['a huge List', `n = len([${'1, '.repeat(70_000)}])`, '70000'],
  ]) {
    it(`runs a function with ${what}`, () =>
      assert.equal(
        engineFor(0).source(`def F(): number\nvar n = 0\n${body}\nreturn n\nenddef\ng:notes = F()`).notes,
        result,
      ));
  }

  it("puts none of a script's text in the code", () => {
    const real = Function;
    const sources: string[] = [];
    withFunction(
      (args) => (sources.push(args.join()), new real(...args)),
      () => assert.equal(engineFor(5).source(SUM).notes, '890'),
    );
    assert.equal(sources.length, 1);
    assert.doesNotMatch(sources[0], /secret|total|Sum/);
  });

  it('goes on with the closures where code may not be made from text', () => {
    let attempts = 0;
    const refuse = () => {
      attempts++;
      throw new EvalError('Code generation from strings disallowed for this context');
    };
    withFunction(refuse, () => assert.equal(engineFor(5).source(SUM).notes, '890'));
    assert.equal(attempts, 1);
  });

  for (const [what, text] of Object.entries({
    'a while loop': "while true\n++n\nif n == 9 && filereadable('x')\nendif\nendwhile",
    'a for loop': "for i in range(1000000000)\nif i == 9 && filereadable('x')\nendif\nendfor",
    calls: "def Fork(k: number)\nif k > 0\nFork(k - 1)\nFork(k - 1)\nelse\nfilereadable('x')\nendif\nenddef\nFork(60)",
  })) {
    it(`ends ${what} on Ctrl-C`, () => {
      const { engine, source } = engineFor(2);
      source(`def g:Spin()\nvar n = 0\n${text}\nenddef`);
      engine.editor.host.files.status = () => void (engine.editor.host.interrupt[0] = 1);
      errorsOf(engine, () => engine.type(':try | call Spin() | catch /^Vim:Interrupt/ | let g:ended = 1 | endtry<CR>'));
      assert.equal(engine.evaluate('g:ended'), '1');
    });
  }

  it("holds to 'maxfuncdepth', the sandbox and a function's new body", () => {
    const { engine, source } = engineFor(0);
    assert.match(source('def F()\nF()\nenddef\nF()').errors[0], /E132/);
    const sandboxed = "sandbox def F()\nsetline(1, 'x')\nenddef\ndef G()\nF()\nenddef\ndefcompile\nG()";
    assert.match(source(sandboxed).errors[0], /E48/);
    const version = (value: number) => `vim9script\ndef F(): number\nreturn ${value}\nenddef\n`;
    engine.editor.host.files.write('/home/a.vim', `${version(1)}g:Old = () => F()\n`);
    engine.run('source /home/a.vim | let g:first = g:Old()');
    engine.editor.host.files.write('/home/a.vim', version(2));
    engine.run('source /home/a.vim');
    assert.equal(engine.evaluate('[g:first, g:Old()]'), '[1, 2]');
  });
});
