// Compiling conditions, the operators that choose by them, and the unary operators.
import { vimError } from '../../text/errors';
import { commonType, plain, Types } from '../../values/declared-types';
import { conform } from '../../values/type-checks';
import { isEmpty } from '../../values/types';
import { FALSE, Float, TRUE, type Value } from '../../values/value';
import type { Test } from '../expression/compile-operators';
import { applySign } from '../expression/operators';
import type { Expression } from '../expression/tree';
import type { Evaluate, Frame } from '../runtime/frame';
import type { Vim9Compiler } from './compiler';
import { inline, js, withValues } from './hot-code';
import { asCondition, asOperand, isFalsy } from './operations';
import { checkIsValueType, constant, expect, fromTest, type Typed } from './typed';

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
