// Operators, each with a closure of its own for small Numbers, so that the JavaScript engine can specialize it.
import { testString } from '../../navigation/search/patterns';
import type { Editor } from '../../editor/editor';
import { VimError } from '../../text/errors';
import { compare } from '../../values/compare';
import { asString } from '../../values/convert';
import { modulo } from '../../values/numbers';
import { Dict, Funcref, List, Tuple, type Value } from '../../values/value';
import type { Evaluate, Frame } from '../runtime/frame';
import { calculate } from './operators';
import type { ArithmeticOperator, Comparing } from './tree';

export type Test = (frame: Frame) => boolean;

const LIMIT = Number.MAX_SAFE_INTEGER;
const isExact = (result: number): boolean => result <= LIMIT && result >= -LIMIT;

export function add(a: Value, b: Value): Value {
  return typeof a === 'number' && typeof b === 'number' && isExact(a + b) ? a + b : calculate('+', a, b);
}

export function subtract(a: Value, b: Value): Value {
  return typeof a === 'number' && typeof b === 'number' && isExact(a - b) ? a - b : calculate('-', a, b);
}

export function multiply(a: Value, b: Value): Value {
  return typeof a === 'number' && typeof b === 'number' && isExact(a * b) ? a * b + 0 : calculate('*', a, b);
}

function divide(a: Value, b: Value): Value {
  return typeof a === 'number' && typeof b === 'number' && b !== 0 ? Math.trunc(a / b) + 0 : calculate('/', a, b);
}

function remainder(a: Value, b: Value): Value {
  return typeof a === 'number' && typeof b === 'number' && a >= 0 && b > 0 ? modulo(a, b) : calculate('%', a, b);
}

export function compileArithmetic(operator: ArithmeticOperator, left: Evaluate, right: Evaluate): Evaluate {
  switch (operator) {
    case '+':
      return (frame) => add(left(frame), right(frame));
    case '-':
      return (frame) => subtract(left(frame), right(frame));
    case '*':
      return (frame) => multiply(left(frame), right(frame));
    case '/':
      return (frame) => divide(left(frame), right(frame));
    case '%':
      return (frame) => remainder(left(frame), right(frame));
    case '..':
      return (frame) => asString(left(frame)) + asString(right(frame));
    default:
      return (frame) => calculate(operator, left(frame), right(frame));
  }
}

const CASE_RULES = [{ ignoreCase: false }, { ignoreCase: true }];

const hasNoOrder = (value: Value): boolean =>
  typeof value === 'object' && [List, Tuple, Dict, Funcref].some((kind) => value instanceof kind);

/** A bad pattern is reported, and matches nothing. */
export function matches(editor: Editor, text: Value, pattern: Value, ignoreCase: boolean): boolean {
  // What has no order can't be matched either, and the same errors say so.
  if (hasNoOrder(text) || hasNoOrder(pattern)) compare('<', text, pattern);
  try {
    return testString(editor, asString(pattern), asString(text), CASE_RULES[Number(ignoreCase)]);
  } catch (thrown) {
    if (!(thrown instanceof VimError)) throw thrown;
    editor.messages.report(thrown);
    return false;
  }
}

export function compileComparison(editor: Editor, node: Comparing, left: Evaluate, right: Evaluate): Test {
  const { operator, ignoreCase } = node;
  const { options } = editor;
  if (operator === '=~' || operator === '!~') {
    const wanted = operator === '=~';
    return (frame) => matches(editor, left(frame), right(frame), ignoreCase ?? options.ignorecase) === wanted;
  }
  const general = (a: Value, b: Value): boolean => compare(operator, a, b, ignoreCase ?? options.ignorecase);
  if (operator === '==' || operator === '!=') {
    const wanted = operator === '==';
    return (frame) => {
      const a = left(frame);
      const b = right(frame);
      if (typeof a === 'number' && typeof b === 'number') return (a === b) === wanted;
      const isPlain = typeof a === 'string' && typeof b === 'string' && !(ignoreCase ?? options.ignorecase);
      return isPlain ? (a === b) === wanted : general(a, b);
    };
  }
  if (operator === 'is' || operator === 'isnot') return (frame) => general(left(frame), right(frame));
  const [ifLess, ifEqual, ifGreater] = [operator[0] === '<', operator.length === 2, operator[0] === '>'];
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    if (typeof a !== 'number' || typeof b !== 'number') return general(a, b);
    return a < b ? ifLess : a > b ? ifGreater : ifEqual;
  };
}
