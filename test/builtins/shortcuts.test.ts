// The common uses of some builtins take a shorter way. Each is compared with a use that means the same and takes none.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TestEngine } from '../support/engine';

const text = fc.string({ unit: fc.constantFrom('a', 'bc', ' ', '\\t', '\\n', '\\x01', '\\x7f', '%', 'é', '\\u0301') });

describe('builtins', () => {
  const engine = new TestEngine();
  for (const [short, plain] of [
    ['split(g:text)', String.raw`split(g:text, '[\x01- ]\+')`],
    ["printf('%s-%s', g:text, [g:text])", "printf('%0s-%0s', g:text, [g:text])"],
    ["printf('%d%s %d', 9 - len(g:text), g:text, g:text)", "printf('%0d%0s %0d', 9 - len(g:text), g:text, g:text)"],
    ["substitute(g:text, 'a', g:text, 'g')", "substitute(g:text, 'a\\|a', g:text, 'g')"],
    ["substitute(g:text, 'bc', '', '')", "substitute(g:text, 'bc\\|bc', '', '')"],
  ]) {
    it(`gives for ${short} what ${plain} gives`, () => {
      const property = fc.property(text, (written) => {
        engine.run(`let g:text = "${written}"`);
        assert.equal(engine.evaluate(short), engine.evaluate(plain));
      });
      fc.assert(property, { seed: 1 });
    });
  }
});
