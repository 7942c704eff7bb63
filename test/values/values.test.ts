import assert from 'node:assert/strict';
import fc from 'fast-check';
import { calculate } from '../../src/script/expression/operators';
import { equals } from '../../src/values/compare';
import { deepCopy } from '../../src/values/copy';
import { lockItem, spliceList } from '../../src/values/mutate';
import { fromBigInt, modulo, parseNumber } from '../../src/values/numbers';
import { show } from '../../src/values/show';
import { Blob, Dict, List, Tuple, type Value } from '../../src/values/value';
import { TestEngine } from '../support/engine';

const SETTINGS = { seed: 92, numRuns: 300 };
const wide = fc.oneof(
  fc.bigInt(-(2n ** 63n) + 1n, 2n ** 63n - 1n),
  fc.bigInt(-(2n ** 54n), 2n ** 54n),
  fc.bigInt(-9n, 9n),
);

const { value } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    wide.map(fromBigInt),
    fc.string(),
    fc.array(fc.nat(255)).map((bytes) => new Blob(bytes)),
    fc.array(tie('value')).map((items) => new List(items)),
    fc.array(tie('value')).map((items) => new Tuple(items)),
    fc.array(fc.tuple(fc.string(), tie('value'))).map((entries) => new Dict(new Map(entries))),
  ),
}));

describe('values', () => {
  it('does arithmetic as 64-bit integers do', () => {
    const property = fc.property(wide, wide.filter(Boolean), (a, b) => {
      const model = { '+': a + b, '-': a - b, '*': a * b, '/': a / b, '%': a % b };
      for (const operator of ['+', '-', '*', '/', '%'] as const) {
        assert.equal(calculate(operator, fromBigInt(a), fromBigInt(b)), fromBigInt(model[operator]));
      }
    });
    fc.assert(property, SETTINGS);
  });

  it('takes the remainder of any safe integer', () => {
    const divisor = fc.oneof(
      fc.integer({ min: 1 }),
      fc.maxSafeNat().map((n) => n || 1),
    );
    const property = fc.property(fc.maxSafeNat(), divisor, (a, b) => assert.equal(modulo(a, b), a % b));
    fc.assert(property, { ...SETTINGS, numRuns: 3000 });
  });

  it('reads back the digits of any Number', () => {
    fc.assert(
      fc.property(wide, (number) => parseNumber(String(number)) === fromBigInt(number)),
      SETTINGS,
    );
  });

  it('shows a value as an expression that gives an equal one', () => {
    const { script } = new TestEngine().editor;
    fc.assert(
      fc.property(value, (given) => equals(script.evaluate(show(given)), deepCopy(given))),
      SETTINGS,
    );
  });

  it("keeps each item's lock with it through a splice", () => {
    const property = fc.property(
      fc.array(fc.boolean()),
      fc.nat(12),
      fc.nat(4),
      fc.nat(4),
      (locks, at, count, added) => {
        const list = new List(locks.map(Number));
        locks.forEach((locked, index) => lockItem(list, index, locked));
        const index = Math.min(at, locks.length);
        spliceList(list, index, Math.min(count, locks.length - index), new Array(added).fill(0));
        assert.deepEqual(
          list.items.map((_, item) => Number(list.itemLocks?.[item] ?? false)),
          list.items,
        );
      },
    );
    fc.assert(property, SETTINGS);
  });
});
