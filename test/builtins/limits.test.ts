import assert from 'node:assert/strict';
import { TestEngine } from '../support/engine';

describe('builtins/limits', () => {
  for (const expression of ["repeat('ab', 1000000000)", 'repeat([1], 1000000000)', 'range(9000000000000)']) {
    it(`refuses ${expression}`, () => {
      const engine = new TestEngine();
      engine.run(`call ${expression}`);
      assert.match(engine.evaluate('v:errmsg'), /^E342: Out of memory/);
    });
  }
});
