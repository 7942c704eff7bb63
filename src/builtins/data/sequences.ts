// What Lists, Tuples and Blobs have in common.
import type { Parameter } from '../../script/builtin';
import { vimError } from '../../text/errors';
import { Blob, List, type Lock, Tuple, type Value } from '../../values/value';

export type Sequence = List | Tuple | Blob;

export const isSequence = (value: Value): value is Sequence =>
  value instanceof List || value instanceof Tuple || value instanceof Blob;

export const itemsOf = (sequence: Sequence): readonly Value[] =>
  sequence instanceof Blob ? sequence.bytes : sequence.items;

/** A new sequence of the type of `model`, for items that came from it. */
export function sameKind(model: Sequence, items: Value[]): Sequence {
  if (model instanceof Blob) return new Blob(items as number[]);
  return model instanceof List ? new List(items) : new Tuple(items);
}

/** A negative index counts from the end. */
export const fromEnd = (index: number, length: number): number => (index < 0 ? length + index : index);

/** Keeps a callback from adding or removing items while a builtin goes through them. */
export function whileLocked<Result>(container: { lock: Lock }, work: () => Result): Result {
  const { lock } = container;
  if (lock === 'unlocked') container.lock = 'locked';
  try {
    return work();
  } finally {
    container.lock = lock;
  }
}

/** A List parameter with the older error, which names the builtin. */
export const listOperand = (name: string): Parameter<List> => ({
  name,
  accepts: 'list',
  convert(value, _position, builtin) {
    if (value instanceof List) return value;
    throw vimError('E686', `${builtin}()`);
  },
});
