import assert from 'node:assert/strict';
import { TestEngine } from '../support/engine';

describe("stand-ins for Vim's packages", () => {
  function withWords() {
    const engine = new TestEngine();
    engine.run('runtime macros/matchit.vim');
    engine.run(String.raw`let b:match_words = '\<if\>:\<else\>:\<endif\>'`);
    engine.run("call setline(1, ['if a', ' if (b)', ' endif', 'else', ' c', 'endif', 'x'])");
    return engine;
  }

  for (const [keys, place] of [
    ['%', '[4, 1]'],
    ['%%', '[6, 1]'],
    ['%%%', '[1, 1]'],
    ['g%', '[6, 1]'],
    ['j$%', '[2, 5]'],
    ['100%', '[7, 1]'],
  ]) {
    it(`matchit takes ${keys} to ${place}`, () => {
      const engine = withWords();
      engine.run(`normal ${keys}`);
      assert.equal(engine.evaluate("[line('.'), col('.')]"), place);
    });
  }

  it('matchit gives an operator the closing word too', () => {
    const engine = withWords();
    engine.run('normal j^d%');
    assert.equal(engine.evaluate('@"'), 'if (b)\n endif');
  });

  it(':Cfilter keeps or drops the entries that match, in a new list', () => {
    const engine = new TestEngine();
    const texts = () => engine.evaluate("join(map(getqflist(), 'v:val.text'))");
    engine.run('packadd cfilter');
    engine.run("call setqflist([{'text': 'one'}, {'text': 'two'}, {'text': 'three'}])");
    engine.run('Cfilter /^t/');
    assert.equal(texts(), 'two three');
    engine.run('colder');
    engine.run('Cfilter! w');
    assert.equal(texts(), 'one three');
  });
});
