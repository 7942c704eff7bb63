import assert from 'node:assert/strict';
import fc from 'fast-check';
import { byteOrder } from '../../src/text/byte-order';

describe('text/byte-order', () => {
  it('gives the order of a stable sort', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', 'shared ', '\xff', '\x01'), maxLength: 5 });
    const property = fc.property(fc.array(text, { maxLength: 600, size: 'max' }), (texts) => {
      const expected = texts
        .map((_, index) => index)
        .sort((a, b) => Number(texts[a] > texts[b]) - Number(texts[a] < texts[b]));
      assert.deepEqual([...byteOrder(texts)], expected);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
