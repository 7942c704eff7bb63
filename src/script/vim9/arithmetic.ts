// Compiling arithmetic and concatenation. Each operator has a closure of its own for small Numbers, and another for a
// constant on its right, so that the JavaScript engine can specialize them. A declared type only rules out errors: the
// closures still look at the values.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { commonType, isOpen, listOf, type Type, Types } from '../../values/declared-types';
import { modulo } from '../../values/numbers';
import { Float, type Value } from '../../values/value';
import type { ArithmeticOperator } from '../expression/tree';
import type { Evaluate, Frame } from '../runtime/frame';
import type { Vim9Compiler } from './compiler';
import { inline, js, type Source, withValues } from './hot-code';
import { arithmetic, asText, joinedTuples } from './operations';
import { checkIsValueType, constant, type Typed } from './typed';

type NumericOperator = Exclude<ArithmeticOperator, '..'>;

const LIMIT = Number.MAX_SAFE_INTEGER;
const isExact = (result: number): boolean => result <= LIMIT && result >= -LIMIT;

export const add = (a: Value, b: Value): Value =>
  typeof a === 'number' && typeof b === 'number' && isExact(a + b) ? a + b : arithmetic('+', a, b);
const subtract = (a: Value, b: Value): Value =>
  typeof a === 'number' && typeof b === 'number' && isExact(a - b) ? a - b : arithmetic('-', a, b);
const multiply = (a: Value, b: Value): Value =>
  typeof a === 'number' && typeof b === 'number' && isExact(a * b) ? a * b + 0 : arithmetic('*', a, b);
const divide = (a: Value, b: Value): Value =>
  typeof a === 'number' && typeof b === 'number' && b !== 0 ? Math.trunc(a / b) + 0 : arithmetic('/', a, b);
const remainder = (a: Value, b: Value): Value =>
  typeof a === 'number' && typeof b === 'number' && a >= 0 && b > 0 ? modulo(a, b) : arithmetic('%', a, b);

function withConstant(operator: NumericOperator, { run: left, slot }: Typed, b: number): Evaluate | undefined {
  if (operator === '+' || operator === '-') {
    const step = operator === '+' ? b : 0 - b;
    if (slot !== undefined) return (frame) => add(frame.slots[slot]!, step);
    return (frame) => add(left(frame), step);
  }
  if (slot !== undefined && operator === '*') return (frame) => multiply(frame.slots[slot]!, b);
  if (slot !== undefined && operator === '%') return (frame) => remainder(frame.slots[slot]!, b);
  if (operator === '*') return (frame) => multiply(left(frame), b);
  if (operator === '/') return (frame) => divide(left(frame), b);
  return operator === '%' ? (frame) => remainder(left(frame), b) : undefined;
}

function onFloats(operator: NumericOperator, a: Value, b: Value): Value {
  if (!(a instanceof Float && b instanceof Float)) return arithmetic(operator, a, b);
  const x = a.value;
  const y = b.value;
  return new Float(operator === '*' ? x * y : operator === '+' ? x + y : operator === '-' ? x - y : x / y);
}

function arithmeticCode(operator: NumericOperator, a: Typed, b: Typed): Evaluate {
  const [left, right, slot] = [a.run, b.run, a.slot];
  if (a.type.kind === 'float' && b.type.kind === 'float')
    return (frame) => onFloats(operator, left(frame), right(frame));
  const special =
    typeof b.constant === 'number' && a.type.kind === 'number' ? withConstant(operator, a, b.constant) : undefined;
  if (special) return special;
  switch (operator) {
    case '+':
      return slot === undefined
        ? (frame) => add(left(frame), right(frame))
        : (frame) => add(frame.slots[slot]!, right(frame));
    case '-':
      return (frame) => subtract(left(frame), right(frame));
    case '*':
      return (frame) => multiply(left(frame), right(frame));
    case '/':
      return (frame) => divide(left(frame), right(frame));
    case '%':
      return (frame) => remainder(left(frame), right(frame));
    default:
      return (frame) => arithmetic(operator, left(frame), right(frame));
  }
}

/** V8 drops this test for a value that has always passed it. */
const isSmall = (value: unknown): Source => js`(${value} | 0) === ${value}`;

const ifExact = (result: Source, general: Source): Source =>
  withValues([result], (value) => js`${isSmall(value)} || ${isExact}(${value}) ? ${value} : ${general}`);

/** For two JavaScript numbers. `general` has the cases that the plain operators get wrong. */
const ON_NUMBERS: Partial<Record<NumericOperator, (a: unknown, b: unknown, general: Source) => Source>> = {
  '+': (a, b, general) => ifExact(js`${a} + ${b}`, general),
  '-': (a, b, general) => ifExact(js`${a} - ${b}`, general),
  '*': (a, b, general) => ifExact(js`${a} * ${b} + 0`, general),
  '/': (a, b) => js`${isSmall(a)} && ${b} > 0 ? (${a} / ${b}) | 0 : ${divide}(${a}, ${b})`,
  '%': (a, b, general) =>
    js`${a} >= 0 && ${b} > 0 ? (${isSmall(a)} ? ${a} % ${b} : ${modulo}(${a}, ${b})) : ${general}`,
};

export const areNumbers = (a: unknown, b: unknown): Source => js`typeof ${a} === 'number' && typeof ${b} === 'number'`;

function arithmeticSource(operator: NumericOperator, left: Typed, right: Typed): Source {
  return withValues([left.run, right.run], (a, b) => {
    const general = js`${arithmetic}(${operator}, ${a}, ${b})`;
    if (left.type.kind === 'float' && right.type.kind === 'float') return js`${onFloats}(${operator}, ${a}, ${b})`;
    const result = ON_NUMBERS[operator]?.(a, b, general);
    return result ? js`${areNumbers(a, b)} ? ${result} : ${general}` : general;
  });
}

function arithmeticType(operator: NumericOperator, a: Type, b: Type): Type {
  [a, b].forEach(checkIsValueType);
  const are = (...kinds: string[]) => [a, b].every((type) => isOpen(type) || kinds.includes(type.kind));
  if (operator === '<<' || operator === '>>' || operator === '%') {
    if (!are('number')) throw vimError(operator === '%' ? 'E1035' : 'E1282');
    return Types.number;
  }
  if (operator === '+' && a.kind === b.kind) {
    if (a.kind === 'list') return listOf(commonType(a.item!, b.item!));
    if (a.kind === 'tuple') return joinedTuples(a, b);
    if (a.kind === 'blob') return a;
  }
  const isUncertain = isOpen(a) || isOpen(b);
  if (!are('number', 'float') && !(operator === '+' && isUncertain))
    throw operator === '+' ? vimError('E1051') : vimError('E1036', operator);
  return isUncertain ? Types.any : a.kind === 'float' || b.kind === 'float' ? Types.float : Types.number;
}

export const textSource = (run: Evaluate, otherwise: (value: Value) => Bytes): Source =>
  withValues(
    [run],
    (a) => js`typeof ${a} === 'string' ? ${a} : typeof ${a} === 'number' ? String(${a}) : ${otherwise}(${a})`,
  );

export function compileText({ inFunction }: Vim9Compiler, { type, run }: Typed): (frame: Frame) => Bytes {
  if (!/^(any|unknown|string|number|float|bool|special)$/.test(type.kind)) throw vimError('E1105', type.kind);
  return inline(
    (frame) => {
      const value = run(frame);
      return typeof value === 'string' ? value : typeof value === 'number' ? `${value}` : asText(value, inFunction);
    },
    () => textSource(run, (value) => asText(value, inFunction)),
  );
}

export function compileOperation(compiler: Vim9Compiler, operator: ArithmeticOperator, a: Typed, b: Typed): Typed {
  const isConstant = (type: string) => typeof a.constant === type && typeof b.constant === type;
  if (operator === '..') {
    if (isConstant('string')) return constant(`${a.constant as Bytes}${b.constant as Bytes}`);
    const [left, right] = [compileText(compiler, a), compileText(compiler, b)];
    const run = inline(
      (frame) => left(frame) + right(frame),
      () => js`${left}(frame) + ${right}(frame)`,
    );
    return { type: Types.string, run };
  }
  const type = arithmeticType(operator, a.type, b.type);
  if (isConstant('number')) return { ...constant(arithmetic(operator, a.constant!, b.constant!)), type };
  return { type, run: inline(arithmeticCode(operator, a, b), () => arithmeticSource(operator, a, b)), isFresh: true };
}
