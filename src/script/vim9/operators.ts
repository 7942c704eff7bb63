// Compiling operators. Each has a closure of its own for small Numbers, and another for a constant on its right, so that
// the JavaScript engine can specialize them. A declared type only rules out errors: the closures still look at the values.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { commonType, isOpen, listOf, plain, type Type, Types } from '../../values/declared-types';
import { modulo } from '../../values/numbers';
import { conform } from '../../values/type-checks';
import { isEmpty } from '../../values/types';
import { FALSE, Float, NONE, NULL, TRUE, type Value } from '../../values/value';
import { matches, type Test } from '../expression/compile-operators';
import { applySign } from '../expression/operators';
import type { ArithmeticOperator, Comparing, Expression } from '../expression/tree';
import type { Evaluate, Frame } from '../runtime/frame';
import type { Vim9Compiler } from './compiler';
import { inline, js, type Source, withValues } from './hot-code';
import {
  arithmetic,
  asCondition,
  asOperand,
  asText,
  checkComparable,
  comparison,
  isFalsy,
  joinedTuples,
} from './operations';
import { checkIsValueType, constant, expect, fromTest, type Typed } from './typed';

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

const areNumbers = (a: unknown, b: unknown): Source => js`typeof ${a} === 'number' && typeof ${b} === 'number'`;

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

function orderTest(
  operator: string,
  { run: left, slot }: Typed,
  { run: right, constant: limit }: Typed,
  general: (a: Value, b: Value) => boolean,
): Test {
  const [ifLess, ifEqual, ifGreater] = [operator[0] === '<', operator.length === 2, operator[0] === '>'];
  if (typeof limit === 'number') {
    return (frame) => {
      const a = slot === undefined ? left(frame) : frame.slots[slot]!;
      return typeof a !== 'number' ? general(a, limit) : a < limit ? ifLess : a > limit ? ifGreater : ifEqual;
    };
  }
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    if (typeof a !== 'number' || typeof b !== 'number') return general(a, b);
    return a < b ? ifLess : a > b ? ifGreater : ifEqual;
  };
}

function equalityTest(
  wanted: boolean,
  { run: left }: Typed,
  { run: right, constant: other }: Typed,
  general: (a: Value, b: Value) => boolean,
): Test {
  if (typeof other === 'number') {
    return (frame) => {
      const a = left(frame);
      return typeof a === 'number' ? (a === other) === wanted : general(a, other);
    };
  }
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    const isPlain = typeof a === 'string' ? typeof b === 'string' : typeof a === 'number' && typeof b === 'number';
    return isPlain ? (a === b) === wanted : general(a, b);
  };
}

const RELATIONS: Partial<Record<Comparing['operator'], (a: unknown, b: unknown) => Source>> = {
  '<': (a, b) => js`${a} < ${b}`,
  '<=': (a, b) => js`${a} <= ${b}`,
  '>': (a, b) => js`${a} > ${b}`,
  '>=': (a, b) => js`${a} >= ${b}`,
  '==': (a, b) => js`${a} === ${b}`,
  '!=': (a, b) => js`${a} !== ${b}`,
};

function relationSource(
  operator: Comparing['operator'],
  left: Typed,
  right: Typed,
  general: (a: Value, b: Value) => boolean,
): Source {
  return withValues([left.run, right.run], (a, b) => {
    const areTexts = /^[<>]/.test(operator) ? js`false` : js`typeof ${a} === 'string' && typeof ${b} === 'string'`;
    const relation = RELATIONS[operator]!(a, b);
    if (left.type.kind === 'float' && right.type.kind === 'float') {
      const onValues = RELATIONS[operator]!(js`${a}.value`, js`${b}.value`);
      return js`${a} instanceof ${Float} && ${b} instanceof ${Float} ? ${onValues} : ${general}(${a}, ${b})`;
    }
    return js`${areNumbers(a, b)} ? ${relation} : ${areTexts} ? ${relation} : ${general}(${a}, ${b})`;
  });
}

export function compileComparison(compiler: Vim9Compiler, node: Comparing): Typed {
  const {
    inFunction,
    interpreter: { editor },
  } = compiler;
  const { operator } = node;
  const [a, b] = [compiler.typed(node.left), compiler.typed(node.right)];
  if (a.type.kind !== 'void' && b.type.kind !== 'void') [a.type, b.type].forEach(checkIsValueType);
  if (inFunction) checkComparable(operator, a.type, b.type, a.constant === NONE || b.constant === NONE);
  const general = (left: Value, right: Value): boolean => comparison(editor, node, left, right, inFunction);
  const isMatch = operator === '=~' || operator === '!~';
  if (a.constant !== undefined && b.constant !== undefined && !isMatch)
    return constant(general(a.constant, b.constant) ? TRUE : FALSE);
  const [left, right] = [a, b].map(({ raw, held, run }) => (inFunction ? undefined : raw) ?? held ?? run);
  const generalTest = fromTest(
    inline(
      (frame) => general(left(frame), right(frame)),
      () => js`${general}(${left}(frame), ${right}(frame))`,
    ),
  );
  if (!inFunction && (a.raw || b.raw)) return generalTest;
  if (isMatch && a.type.kind === 'string' && b.type.kind === 'string') {
    const test = (text: Value, pattern: Value) =>
      matches(editor, text, pattern, node.ignoreCase!) === (operator === '=~');
    return fromTest(
      inline(
        (frame) => test(a.run(frame), b.run(frame)),
        () => js`${test}(${a.run}(frame), ${b.run}(frame))`,
      ),
    );
  }
  const source = () => relationSource(operator, a, b, general);
  if (/^[<>]/.test(operator)) return fromTest(inline(orderTest(operator, a, b, general), source));
  const mayBeNull =
    [node.left, node.right].some((side) => side.kind === 'constant' && side.value === NULL) ||
    a.constant === NULL ||
    b.constant === NULL;
  if ((operator === '==' || operator === '!=') && !node.ignoreCase && !mayBeNull)
    return fromTest(inline(equalityTest(operator === '==', a, b, general), source));
  return generalTest;
}

const testOf = (run: Evaluate): Test =>
  inline(
    (frame) => asCondition(run(frame)),
    () => js`${asCondition}(${run}(frame))`,
  );

export function compileCondition(typed: Typed): Test {
  const { test, type, run } = typed;
  if (test) return test;
  if (type.kind !== 'number') expect(typed, Types.bool);
  return testOf(run);
}

export function compileLogic(compiler: Vim9Compiler, kind: 'and' | 'or', first: Expression, second: Expression): Typed {
  const decided = (typed: Typed): boolean | undefined =>
    typed.constant === undefined ? undefined : (expect(typed, Types.bool), asCondition(typed.constant));
  const a = compiler.typed(first);
  const known = decided(a);
  const left = compileCondition(a);
  const b = compiler.typed(second);
  const right = compileCondition(b);
  if (known === (kind === 'or')) return constant(known ? TRUE : FALSE);
  if (decided(b) !== undefined && known !== undefined) return constant(decided(b) ? TRUE : FALSE);
  if (kind === 'and')
    return fromTest(
      inline(
        (frame) => left(frame) && right(frame),
        () => js`${left}(frame) && ${right}(frame)`,
      ),
    );
  return fromTest(
    inline(
      (frame) => left(frame) || right(frame),
      () => js`${left}(frame) || ${right}(frame)`,
    ),
  );
}

export const either = <Result>(test: Test, yes: (frame: Frame) => Result, no: (frame: Frame) => Result) =>
  inline(
    (frame) => (test(frame) ? yes(frame) : no(frame)),
    () => js`${test}(frame) ? ${yes}(frame) : ${no}(frame)`,
  );

/** The branch that a constant rules out is not compiled, so it may use what this Vim lacks. */
export function compileChoice(compiler: Vim9Compiler, node: Expression & { kind: 'choice' }): Typed {
  const condition = compiler.typed(node.test);
  if (condition.constant !== undefined) return compiler.typed(asCondition(condition.constant) ? node.yes : node.no);
  const test = condition.test ?? testOf(condition.run);
  const [yes, no] = [compiler.typed(node.yes), compiler.typed(node.no)];
  return {
    type: commonType(yes.type, no.type),
    run: either(test, yes.run, no.run),
    held: either(test, yes.held ?? yes.run, no.held ?? no.run),
    raw: either(test, yes.raw ?? yes.held ?? yes.run, no.raw ?? no.held ?? no.run),
  };
}

export function compileDefault(compiler: Vim9Compiler, first: Expression, second: Expression): Typed {
  const a = compiler.typed(first);
  checkIsValueType(a.type);
  if (a.constant !== undefined) return isEmpty(a.constant) ? compiler.typed(second) : a;
  const b = compiler.typed(second);
  const run: Evaluate = (frame) => {
    const value = a.run(frame);
    return isFalsy(value) ? b.run(frame) : value;
  };
  return { type: commonType(a.type, b.type), run };
}

export function compileUnary({ inFunction }: Vim9Compiler, operator: '!' | '-' | '+', operand: Typed): Typed {
  const { run, test, type } = operand;
  checkIsValueType(type);
  if (operator === '!') {
    if (operand.constant !== undefined) return constant(isEmpty(operand.constant) ? TRUE : FALSE);
    if (test)
      return fromTest(
        inline(
          (frame) => !test(frame),
          () => js`!${test}(frame)`,
        ),
      );
    const source = () => withValues([run], (a) => js`typeof ${a} === 'number' ? ${a} === 0 : ${isFalsy}(${a})`);
    return fromTest(inline((frame) => isFalsy(run(frame)), source));
  }
  if (operand.constant !== undefined) return constant(applySign(operator, asOperand(operand.constant)));
  if (type.kind === 'blob') throw vimError('E974');
  const check = (value: Value): Value =>
    value instanceof Float ? value : inFunction ? conform(value, Types.number) : asOperand(value);
  if (type.kind !== 'float') expect(operand, Types.number);
  return { type: plain(type), run: (frame) => applySign(operator, check(run(frame))) };
}
