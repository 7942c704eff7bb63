import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TestEngine } from '../support/engine';

const RULES = [
  'syntax region Comment start=+/\\*+ end=+\\*/+',
  'syntax region Type matchgroup=Special start=/{/ end=/}/ contains=TOP',
  'syntax keyword Statement if skipwhite skipnl nextgroup=Number',
  'syntax match Number /\\d/ contained',
];
const GROUPS = `map(range(1, line('$')), {_, l -> map(range(1, col([l, '$'])), {_, c -> synstack(l, c)})})`;

function engineWith(lines: string[], ...commands: string[]) {
  const engine = new TestEngine();
  engine.run([`call setline(1, ${JSON.stringify(lines)})`, ...RULES, ...commands].join('\n'));
  return engine;
}

describe('display/syntax', () => {
  it('gives after any edits what a fresh scan gives', () => {
    const line = fc
      .array(fc.constantFrom('/*', '*/', '{', '}', 'if', ' ', '1'), { maxLength: 3 })
      .map((parts) => parts.join(''));
    const edit = fc.tuple(fc.constantFrom('setline', 'append', 'deletebufline'), fc.integer({ min: 1, max: 5 }), line);
    fc.assert(
      fc.property(fc.array(line, { minLength: 8, maxLength: 8 }), fc.array(edit, { maxLength: 3 }), (lines, edits) => {
        const engine = engineWith(lines);
        for (const [name, at, text] of edits) {
          engine.evaluate(GROUPS);
          engine.run(name === 'deletebufline' ? `${at}delete` : `call ${name}(${at}, '${text}')`);
        }
        assert.equal(engine.evaluate(GROUPS), engineWith(engine.editor.buffer.lines()).evaluate(GROUPS));
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('gives what a fresh scan gives when lines are rewritten between questions about single lines', () => {
    const line = fc.string({
      unit: fc.constantFrom('/*', '*/', '{', '}', 'if', ' ', '1', '<a', '<b', 'a', 'b'),
      maxLength: 2,
    });
    const number = fc.integer({ min: 1, max: 14 });
    const steps = fc.array(fc.tuple(number, line, fc.array(number, { maxLength: 2 })), { minLength: 6 });
    const rules = String.raw`syntax region String start=/<\z(\w\)/ end=/\z1/ keepend contains=Type`;
    const groupsIn = (at: number) => `map(range(1, col([${at}, '$'])), {_, c -> synstack(${at}, c)})`;
    fc.assert(
      fc.property(fc.array(line, { minLength: 14, maxLength: 14 }), steps, (lines, edits) => {
        const engine = engineWith(lines, rules);
        engine.evaluate(GROUPS);
        for (const [at, text, asked] of edits) {
          engine.run(`call setline(${at}, '${text}')`);
          const fresh = engineWith(engine.editor.buffer.lines(), rules);
          for (const each of asked) assert.equal(engine.evaluate(groupsIn(each)), fresh.evaluate(groupsIn(each)));
        }
      }),
      { seed: 1, numRuns: 40 * Number(process.env.THOROUGHNESS ?? 1) },
    );
  });

  const LONG_COMMENT = ['/*', ...Array(1000).fill('text'), '*/'];
  for (const [sync, name] of Object.entries({
    'minlines=5': '',
    'minlines=1000': 'Comment',
    fromstart: 'Comment',
    ccomment: 'Comment',
    'ccomment maxlines=100': '',
    'match Start grouphere Comment +/\\*+': 'Comment',
    'match Start groupthere Comment +/\\*+': 'Comment',
  })) {
    it(`finds "${name}" deep in a long comment with :syntax sync ${sync}`, () => {
      assert.equal(
        engineWith(LONG_COMMENT, `syntax sync ${sync}`).evaluate('synIDattr(synID(990, 1, 0), "name")'),
        name,
      );
    });
  }
});
