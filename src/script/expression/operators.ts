// Arithmetic and concatenation on any values. Compiled code handles two small Numbers itself, and comes here otherwise.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asNumber, asString } from '../../values/convert';
import { fromBigInt, MAX_NUMBER, MIN_NUMBER } from '../../values/numbers';
import { Blob, Float, Handle, isNumber, List, Tuple, type Value, type VimNumber } from '../../values/value';
import type { ArithmeticOperator } from './tree';

/**
 * What `a.b` gives when `a` is no Dict: a concatenation that is still open, because the dot then binds more loosely than
 * it was parsed. In `2 * a.b * 3` each factor goes to its own side. It never leaves the sum that it arose in.
 */
export class OpenConcatenation extends Handle {
  readonly type = 'job';

  constructor(
    readonly left: Value,
    readonly right: Value,
  ) {
    super();
  }

  describe(): Bytes {
    return asString(this.left) + asString(this.right);
  }
}

export const settle = (value: Value): Value => (value instanceof OpenConcatenation ? value.describe() : value);

type NumericOperator = '+' | '-' | '*' | '/' | '%';

const ON_FLOATS: Record<NumericOperator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

function divide(a: bigint, b: bigint): bigint {
  if (b === 0n) return a === 0n ? MIN_NUMBER : a < 0n ? -MAX_NUMBER : MAX_NUMBER;
  return a === MIN_NUMBER && b === -1n ? MAX_NUMBER : a / b;
}

const ON_BIG_NUMBERS: Record<NumericOperator, (a: bigint, b: bigint) => bigint> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': divide,
  '%': (a, b) => (b === 0n ? 0n : a % b),
};

function onNumbers(operator: NumericOperator, a: VimNumber, b: VimNumber): VimNumber {
  if (typeof a === 'number' && typeof b === 'number') {
    const result = Math.trunc(ON_FLOATS[operator](a, b)) + 0;
    if (Number.isSafeInteger(result)) return result;
  }
  return fromBigInt(ON_BIG_NUMBERS[operator](BigInt(a), BigInt(b)));
}

function shift(operator: '<<' | '>>', a: Value, b: Value): VimNumber {
  if (!isNumber(a) || !isNumber(b)) throw vimError('E1282');
  if (b < 0) throw vimError('E1283');
  if (b > 63) return 0;
  const bits = BigInt.asUintN(64, BigInt(a));
  return fromBigInt(operator === '<<' ? bits << BigInt(b) : bits >> BigInt(b));
}

function onOpenConcatenation(operator: NumericOperator, a: Value, b: Value): Value {
  if (a instanceof OpenConcatenation) {
    if (operator === '+' || operator === '-') return calculate(operator, a.describe(), b);
    return new OpenConcatenation(a.left, calculate(operator, a.right, b));
  }
  const { left, right } = b as OpenConcatenation;
  return new OpenConcatenation(calculate(operator, a, left), right);
}

const floatOf = (value: Value): number => (value instanceof Float ? value.value : Number(asNumber(value)));

export function calculate(operator: ArithmeticOperator, a: Value, b: Value): Value {
  if (operator === '..') return asString(a) + asString(b);
  if (operator === '<<' || operator === '>>') return shift(operator, a, b);
  if (a instanceof Float || b instanceof Float) {
    if (a instanceof OpenConcatenation || b instanceof OpenConcatenation) return onOpenConcatenation(operator, a, b);
    const result = new Float(ON_FLOATS[operator](floatOf(a), floatOf(b)));
    if (operator === '%') throw vimError('E804');
    return result;
  }
  if (operator === '+') {
    if (a instanceof List && b instanceof List) return new List(a.items.concat(b.items));
    if (a instanceof Blob && b instanceof Blob) return new Blob(a.bytes.concat(b.bytes));
    if (a instanceof Tuple && b instanceof Tuple) return new Tuple(a.items.concat(b.items));
  }
  if (a instanceof OpenConcatenation || b instanceof OpenConcatenation) return onOpenConcatenation(operator, a, b);
  return onNumbers(operator, asNumber(a), asNumber(b));
}

export function applySign(operator: '!' | '-' | '+', value: Value): Value {
  if (value instanceof OpenConcatenation) return new OpenConcatenation(applySign(operator, value.left), value.right);
  if (value instanceof Float)
    return operator === '!' ? Number(value.value === 0) : new Float(operator === '-' ? -value.value : value.value);
  const number = asNumber(value);
  if (operator === '!') return number === 0 ? 1 : 0;
  return operator === '+' ? number : onNumbers('-', 0, number);
}
