import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toBytes, toUnicode } from '../../../src/text/bytes';
import { columnOf } from '../../../src/text/columns';
import { commonEnd, commonStart } from '../../../src/text/difference';
import { LONG_LINE } from '../../../src/text/long-lines';
import { toCharacter, toColumn } from '../../../src/vscode/sync/document-text';

const UNITS = [...['a', 'b', 'é', '日', '😀'].map(toBytes), '\xff', '\xe6\x97', '\x80'];
const patterns = fc.array(fc.constantFrom(...UNITS), { minLength: 1, maxLength: 9 });
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 60 });

describe('a long line', () => {
  it('has the same characters as a short one', () =>
    check(patterns, fc.integer({ min: -3, max: 3 }), (units, offset) => {
      const pattern = `${units.join('')}z`;
      const line = pattern.repeat((3 * LONG_LINE) / pattern.length);
      const repeats = Math.floor((2 * LONG_LINE) / pattern.length) + offset;
      const [col, character] = [repeats * pattern.length, repeats * toUnicode(pattern).length];
      for (let at = 0; at <= pattern.length; at++)
        assert.equal(toCharacter(line, col + at), character + toCharacter(pattern, at));
      for (let at = 0; at <= toUnicode(pattern).length; at++)
        assert.equal(toColumn(line, character + at), col + toColumn(pattern, at));
    }));

  it('has the same columns', () =>
    check(patterns, (units) => {
      const [head, tail] = ['a'.repeat(2 * LONG_LINE), `a\t${units.join('')}`];
      for (let at = 0; at <= tail.length; at++)
        assert.equal(columnOf(head + tail, head.length + at, 8), head.length + columnOf(tail, at, 8));
    }));

  it('shares with its edited form all that is around the edit', () =>
    check(fc.nat(LONG_LINE), fc.nat(LONG_LINE), (before, after) => {
      const [a, b] = ['x', 'yz'].map((middle) => 'a'.repeat(before) + middle + 'b'.repeat(after));
      assert.deepEqual([commonStart(a, b), commonEnd(a, b)], [before, after]);
    }));
});
