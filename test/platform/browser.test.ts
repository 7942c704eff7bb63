import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createRing, RingReader, RingWriter } from '../../src/platform/browser/ring';
import { deserialize, serialize } from '../../src/platform/browser/serial';

const SEEDED = { seed: 1, numRuns: 300 };

describe('platform/browser/serial', () => {
  it('gives what a structured clone gives', () => {
    const leaves = [fc.string({ unit: 'binary' }), fc.uint8Array(), fc.integer(), fc.boolean()];
    const odd = fc.constantFrom(undefined, null, NaN, Infinity, -Infinity, 0.1, '\ud800', '\ufeff');
    const key = fc.oneof(fc.string(), fc.constantFrom('1', '0', '__proto__'));
    const same = (value) => assert.deepEqual(deserialize(serialize(value)), structuredClone(value));
    fc.assert(fc.property(fc.anything({ values: [...leaves, odd], key }), same), SEEDED);
  });
});

describe('platform/browser/ring', () => {
  /** A step is a message to write, or else the reader's turn or the writer's hearing of its request. */
  function carry(steps: (Uint8Array | 'read' | 'hear')[], counter: number) {
    const memory = createRing(16);
    new Int32Array(memory, 0, 2).fill(counter);
    let [requests, isAsleep] = [0, false];
    const [writer, reader] = [new RingWriter(memory), new RingReader(memory, () => requests++)];
    const received: Uint8Array[] = [];
    function take(step: (typeof steps)[number]) {
      if (step === 'read') {
        const message = isAsleep ? undefined : reader.read();
        if (message) received.push(message);
        isAsleep = !message;
      } else if (step !== 'hear' || requests > 0) {
        if (step === 'hear') requests--;
        if (step === 'hear') writer.flush();
        else writer.write(step);
        isAsleep = false;
      }
    }
    steps.forEach(take);
    while (!isAsleep || requests > 0) take(isAsleep ? 'hear' : 'read');
    return received;
  }

  it('carries messages of any size in order, however the two ends take turns, and as its counters overflow', () => {
    const steps = fc.array(fc.oneof(fc.uint8Array({ maxLength: 70, size: 'max' }), fc.constantFrom('read', 'hear')));
    const property = fc.property(steps, fc.constantFrom(0, 2 ** 31 - 9, -9), (steps, counter) =>
      assert.deepEqual(
        carry(steps, counter),
        steps.filter((step) => typeof step !== 'string'),
      ),
    );
    fc.assert(property, SEEDED);
  });
});
