import assert from 'node:assert/strict';
import fc from 'fast-check';
import { binary, portableCodec } from '../../src/text/binary';

const SEEDED = { seed: 1, numRuns: 500 };

describe("text/binary: a browser's codec gives what Node's does", () => {
  const portable = portableCodec();
  const pieces = (...odd: string[]) =>
    fc.array(fc.oneof(fc.constantFrom(...odd), fc.string({ unit: 'binary', maxLength: 2 }))).map((all) => all.join(''));

  it('for any text, with lone surrogates and byte order marks', () => {
    const property = fc.property(pieces('\ud800', '\udc00', '\ufeff', 'a'), (text) => {
      assert.equal(portable.encode(text), binary.encode(text));
      assert.equal(portable.isAscii(text), binary.isAscii(text));
      assert.equal(portable.decode(binary.encode(text)), binary.decode(binary.encode(text)));
    });
    fc.assert(property, SEEDED);
  });

  it('for any bytes', () => {
    const property = fc.property(fc.uint8Array(), (array) => {
      const bytes = binary.fromArray(array);
      assert.equal(portable.fromArray(array), bytes);
      assert.deepEqual(portable.toArray(bytes), array);
      assert.equal(portable.decode(bytes), binary.decode(bytes));
      for (const codec of [portable, binary]) {
        const room = new Uint8Array(array.length + 2);
        codec.writeInto(room.subarray(1), bytes);
        assert.deepEqual([...room], [0, ...array, 0]);
      }
    });
    fc.assert(property, SEEDED);
  });
});
