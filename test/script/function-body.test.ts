import assert from 'node:assert/strict';
import fc from 'fast-check';
import { mayShapeBody, verbatimAfter } from '../../src/script/statements/function-body';

describe('script/statements/function-body', () => {
  it('passes over no line that text follows', () => {
    const indent = fc.constantFrom('', ' ', '\t: ');
    const first = fc.constantFrom('a', 'insert', 'ch', 'if', 'call', '1,', '$', 'let x =', 'py3', 'lua', '"');
    const rest = fc.string({ unit: fc.constantFrom('a', ' ', '!', '|', '<<', ' END'), maxLength: 3 });
    const property = fc.property(indent, first, rest, (...parts) => {
      const line = parts.join('');
      assert.ok(mayShapeBody(line) || verbatimAfter(line, parts[0].length) === undefined);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
