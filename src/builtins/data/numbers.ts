// Arithmetic, bits, random numbers, and reading numbers from text.
import { builtin } from '../../script/builtin';
import { any, boolean, float, number, optional, string, wideNumber } from '../../script/parameters';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asNumber, asString } from '../../values/convert';
import { fromBigInt, MAX_NUMBER, MIN_NUMBER, scanFloat, scanNumber } from '../../values/numbers';
import { Float, List, type Value, type VimNumber } from '../../values/value';

const ofOneFloat = (name: string, summary: string, compute: (x: number) => number) =>
  builtin({ name, summary, params: [float('expr')], returns: 'float', run: (_editor, x) => new Float(compute(x)) });

const ofTwoFloats = (name: string, summary: string, compute: (x: number, y: number) => number) =>
  builtin({
    name,
    summary,
    params: [float('x'), float('y')],
    returns: 'float',
    run: (_editor, x, y) => new Float(compute(x, y)),
  });

export const floatFunctions = [
  ofOneFloat('acos', 'The arc cosine of {expr}, in radians.', Math.acos),
  ofOneFloat('asin', 'The arc sine of {expr}, in radians.', Math.asin),
  ofOneFloat('atan', 'The arc tangent of {expr}, in radians.', Math.atan),
  ofOneFloat('ceil', '{expr} rounded up, as a Float.', Math.ceil),
  ofOneFloat('cos', 'The cosine of {expr} radians.', Math.cos),
  ofOneFloat('cosh', 'The cosh of {expr}, as a Float.', Math.cosh),
  ofOneFloat('exp', 'e to the power {expr}.', Math.exp),
  ofOneFloat('floor', '{expr} rounded down, as a Float.', Math.floor),
  ofOneFloat('log', 'The natural logarithm of {expr}.', Math.log),
  ofOneFloat('log10', 'The logarithm of {expr} to base 10.', Math.log10),
  ofOneFloat('round', '{expr} rounded, with halves away from zero.', (x) =>
    x > 0 ? Math.floor(x + 0.5) : Math.ceil(x - 0.5),
  ),
  ofOneFloat('sin', 'The sine of {expr} radians.', Math.sin),
  ofOneFloat('sinh', 'The sinh of {expr}, as a Float.', Math.sinh),
  ofOneFloat('sqrt', 'The square root of {expr}.', Math.sqrt),
  ofOneFloat('tan', 'The tangent of {expr} radians.', Math.tan),
  ofOneFloat('tanh', 'The tanh of {expr}, as a Float.', Math.tanh),
  ofOneFloat('trunc', '{expr} rounded towards zero, as a Float.', Math.trunc),
  ofTwoFloats('atan2', 'The arc tangent of {x} / {y}, in the right quadrant.', Math.atan2),
  ofTwoFloats('fmod', 'The remainder of {x} / {y}, with the sign of {x}.', (x, y) => x % y),
  ofTwoFloats('pow', '{x} to the power {y}.', (x, y) => (x === 1 ? 1 : x ** y)),
];

export const abs = builtin({
  name: 'abs',
  summary: '{expr} without its sign.',
  params: [any('expr', 'number|float')],
  returns: 'any',
  failure: -1,
  run(_editor, value) {
    if (value instanceof Float) return new Float(Math.abs(value.value));
    const signed = asNumber(value);
    return typeof signed === 'number' ? Math.abs(signed) : BigInt.asIntN(64, signed < 0 ? -signed : signed);
  },
});

export const float2nr = builtin({
  name: 'float2nr',
  summary: '{expr} as a Number, without its fraction.',
  params: [float('expr')],
  returns: 'number',
  run(_editor, value) {
    if (Number.isNaN(value)) return MIN_NUMBER;
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return Math.trunc(value) + 0;
    if (Math.abs(value) < 2 ** 63) return BigInt(value);
    return value > 0 ? MAX_NUMBER : -MAX_NUMBER;
  },
});

export const isnan = builtin({
  name: 'isnan',
  summary: 'Whether {expr} is a Float that is not a number.',
  params: [any('expr', 'number|float')],
  returns: 'flag',
  run: (_editor, value) => value instanceof Float && Number.isNaN(value.value),
});

export const isinf = builtin({
  name: 'isinf',
  summary: '1 or -1 if {expr} is an infinite Float, by its sign, and otherwise 0.',
  params: [any('expr', 'number|float')],
  returns: 'number',
  run: (_editor, value) => (value instanceof Float && Math.abs(value.value) === Infinity ? Math.sign(value.value) : 0),
});

const WORD = 2 ** 32;

const fitsWord = (value: VimNumber): value is number => typeof value === 'number' && (value | 0) === value;

const bitwise = (name: string, small: (a: number, b: number) => number, wide: (a: bigint, b: bigint) => bigint) =>
  builtin({
    name,
    summary: `The bitwise "${name}" of two Numbers.`,
    params: [wideNumber('expr'), wideNumber('expr')],
    returns: 'number',
    failure: -1,
    run: (_editor, a, b) => {
      if (fitsWord(a) && fitsWord(b)) return small(a, b);
      if (typeof a !== 'number' || typeof b !== 'number' || a < 0 || b < 0)
        return fromBigInt(wide(BigInt(a), BigInt(b)));
      return small(Math.floor(a / WORD), Math.floor(b / WORD)) * WORD + (small(a, b) >>> 0);
    },
  });

// prettier-ignore
export const bitFunctions = [
  bitwise('and', (a, b) => a & b, (a, b) => a & b),
  bitwise('or', (a, b) => a | b, (a, b) => a | b),
  bitwise('xor', (a, b) => a ^ b, (a, b) => a ^ b),
];

export const invert = builtin({
  name: 'invert',
  summary: '{expr} with every bit flipped.',
  params: [wideNumber('expr')],
  returns: 'number',
  run: (_editor, value) => (fitsWord(value) ? ~value : fromBigInt(~BigInt(value))),
});

/** Blanks may come before and after the sign. */
function splitSign(text: Bytes): [sign: Bytes, rest: Bytes] {
  const start = skipBlanks(text);
  const isSigned = text[start] === '-' || text[start] === '+';
  return isSigned ? [text[start], text.slice(skipBlanks(text, start + 1))] : ['+', text.slice(start)];
}

export const str2nr = builtin({
  name: 'str2nr',
  summary: 'The Number at the start of {string}, in {base} 2, 8, 10 or 16; with {quoted}, quotes may group its digits.',
  params: [string('string'), optional(number('base')), optional(boolean('quoted'))],
  returns: 'number',
  run(_editor, text, base = 10, quotes) {
    if (base !== 2 && base !== 8 && base !== 10 && base !== 16) throw vimError('E474');
    const [sign, digits] = splitSign(text);
    const { value } = scanNumber(digits, 0, { base, quotes });
    if (sign === '+') return value;
    return typeof value === 'number' ? 0 - value : fromBigInt(-value);
  },
});

export const str2float = builtin({
  name: 'str2float',
  summary: 'The Float at the start of {string}; with {quoted}, quotes may group the digits before its dot.',
  params: [string('string'), optional(boolean('quoted'))],
  returns: 'float',
  run(_editor, text, isQuoted) {
    const [sign, digits] = splitSign(text);
    const size = scanFloat(isQuoted ? digits.replace(/^\d+('\d+)*/, (run) => run.replaceAll("'", '')) : digits).value;
    return new Float(sign === '-' ? -size : size);
  },
});

const randomWord = (): number => Math.floor(Math.random() * 2 ** 32);
const rotateLeft = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/** The output number `step` of the SplitMix32 generator. */
function splitMix(seed: number, step: number): number {
  let word = seed + Math.imul(step, 0x9e3779b9);
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

export const srand = builtin({
  name: 'srand',
  summary: 'A seed for rand(), made from {expr} or at random.',
  params: [optional(wideNumber('expr'))],
  returns: 'list<number>',
  run(_editor, seed = randomWord()) {
    return [1, 2, 3, 4].map((step) => splitMix(Number(BigInt.asUintN(32, BigInt(seed))), step));
  },
});

const isSeed = (value: Value): value is List & { items: number[] } =>
  value instanceof List && value.items.length === 4 && value.items.every((item) => typeof item === 'number');

export const rand = builtin({
  name: 'rand',
  summary: 'A random Number of 32 bits; with a seed from srand(), the next of its xoshiro128** sequence.',
  params: [optional(any('expr', 'list<number>'))],
  returns: 'number',
  failure: -1,
  run(_editor, seed) {
    if (seed === undefined) return randomWord();
    if (!isSeed(seed)) throw vimError('E475', asString(seed));
    const [a, b, c, d]: number[] = seed.items;
    const next = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ (b << 9), rotateLeft(d ^ b, 11)];
    seed.items = next.map((word) => word >>> 0);
    return Math.imul(rotateLeft(Math.imul(b, 5), 7), 9) >>> 0;
  },
});
