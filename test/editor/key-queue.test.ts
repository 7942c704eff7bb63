import assert from 'node:assert/strict';
import fc from 'fast-check';
import { KeyQueue } from '../../src/editor/input/key-queue';

describe('editor/key-queue', () => {
  it('behaves as an array does', () => {
    const step = fc.record({
      at: fc.nat(),
      keys: fc.array(fc.constantFrom(...'abcdef'), { maxLength: 20 }),
      dropped: fc.nat(12),
    });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 40 }), (steps) => {
        const queue = new KeyQueue();
        const model: [string, number][] = [];
        for (const [flags, { at, keys, dropped }] of steps.entries()) {
          const index = at % (model.length + 1);
          queue.insert(index, keys, flags);
          model.splice(index, 0, ...keys.map((key): [string, number] => [key, flags]));
          queue.drop(model.splice(0, dropped).length);
          assert.deepEqual(
            queue.toArray().map((key, place) => [key, queue.flagsAt(place)]),
            model,
          );
        }
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
