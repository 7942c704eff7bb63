// Compiled expressions with what is known of them, and fitting one to a declared type.
import { vimError } from '../../text/errors';
import { fitOf, isOpen, type Type, Types } from '../../values/declared-types';
import { conform, mismatch, notAValue, type Subject, typeOfValue } from '../../values/type-checks';
import { FALSE, NULL_STRING, TRUE, type Value } from '../../values/value';
import type { Test } from '../expression/compile-operators';
import type { Evaluate, Frame } from '../runtime/frame';
import type { Def } from './def';
import { inline, js, type Source, withValues } from './hot-code';

export interface Typed {
  /** Always `any` outside a `:def`, where everything is checked as it runs. */
  readonly type: Type;
  readonly run: Evaluate;
  /** As `run`, for what can keep `null_string`: a variable, an argument or a result. */
  readonly held?: Evaluate;
  /** As `held`, for a call, which can also give `VOID`. */
  readonly raw?: Evaluate;
  /** As a condition, where that is quicker than making a bool. */
  readonly test?: Test;
  readonly constant?: Value;
  /** It only reads this slot of its frame. */
  readonly slot?: number;
  /** It is a container that no variable holds, whose items may change their type. */
  readonly isFresh?: boolean;
  /** It is made of constants, so its type is all there is to know. */
  readonly isLiteral?: boolean;
  /** It names this generic function. */
  readonly generic?: Def;
  /** It names a `:const`. */
  readonly isConst?: boolean;
}

export function constant(value: Value): Typed {
  const type = value === 0 || value === 1 ? Types.bit : typeOfValue(value);
  const run = inline(
    () => value,
    () => js`${value}`,
  );
  return { type, run, constant: value, isLiteral: true };
}

export const fromTest = (test: Test): Typed => ({
  type: Types.bool,
  test,
  run: inline(
    (frame) => (test(frame) ? TRUE : FALSE),
    () => js`${test}(frame) ? ${TRUE} : ${FALSE}`,
  ),
});

export const onLine = <Result>(line: number, code: (frame: Frame) => Result) =>
  inline(
    (frame) => ((frame.line = line), code(frame)),
    () => js`frame.line = ${line}, ${code}(frame)`,
  );

/** For code that reads a variable. */
export function holding(type: Type, held: Evaluate): Typed {
  if (type.kind !== 'string' && !isOpen(type)) return { type, run: held };
  const run: Evaluate = (frame) => {
    const value = held(frame);
    return value === NULL_STRING ? '' : value;
  };
  return { type, held, run: inline(run, () => withoutNullString(held)) };
}

export const withoutNullString = (held: Evaluate): Source =>
  withValues([held], (value) => js`typeof ${value} === 'object' && ${value} === ${NULL_STRING} ? '' : ${value}`);

export function checkIsValueType(type: Type): void {
  if (type.kind === 'void') throw vimError('E1031');
  if (type.kind === 'class' && type.class) throw notAValue(type.class);
  if (type.kind === 'typealias') throw vimError('E1407');
}

/** The quick part of `isOfType()`, for generated code. */
export const isPlainly = (value: unknown, { kind }: Type): Source =>
  kind === 'number'
    ? js`typeof ${value} === 'number'`
    : kind === 'string'
      ? js`typeof ${value} === 'string'`
      : js`false`;

/** Code that gives a value of the wanted type. What can't be one is an error now, and what may be is checked later. */
export function expect(typed: Typed, wanted: Type, subject?: Subject, evaluate = typed.held ?? typed.run): Evaluate {
  const { type } = typed;
  checkIsValueType(type);
  const fit = wanted.kind === 'bool' && type === Types.bit ? 'maybe' : fitOf(wanted, type);
  if (fit === 'yes') return evaluate;
  if (fit === 'no' || (typed.isLiteral && type.item)) throw mismatch(wanted, type, subject);
  return inline(
    (frame) => conform(evaluate(frame), wanted, subject),
    () =>
      withValues(
        [evaluate],
        (value) => js`${isPlainly(value, wanted)} ? ${value} : ${conform}(${value}, ${wanted}, ${subject})`,
      ),
  );
}

/** As `expect()`, for what goes into a container or to a builtin. */
export const expectPlain = (typed: Typed, wanted: Type, subject?: Subject): Evaluate =>
  expect(typed, wanted, subject, typed.run);
