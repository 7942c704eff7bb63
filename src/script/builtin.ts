// A builtin function is a value. The caller checks the count of arguments and converts each by its parameter.
import type { Editor } from '../editor/editor';
import type { Data } from '../values/data';
import type { Value } from '../values/value';
import type { Accepted, ArgumentTypes, ResultType, TypeText } from './runtime/signatures';

export interface Parameter<Argument> {
  readonly name: string;
  readonly optional?: boolean;
  /** What Vim9 script may give it. The default is anything. */
  readonly accepts?: Accepted;
  /** Throws Vim's error for a value that won't do. `position` counts from 1. */
  convert(value: Value, position: number, builtin: string): Argument;
}

type Arguments<Parameters> = { [Index in keyof Parameters]: Parameters[Index] extends Parameter<infer A> ? A : never };

export interface Builtin<Parameters extends readonly Parameter<unknown>[] = readonly Parameter<unknown>[]> {
  readonly name: string;
  readonly summary: string;
  readonly params: Parameters;
  /** The last parameter takes any number of arguments, and `run` gets them as an array. */
  readonly variadic?: boolean;
  /** Its empty value is the result when `run` throws an error outside `:try`, or returns nothing. */
  readonly returns: TypeText;
  /** For Vim9 script, where `returns` is only the usual type. */
  readonly resultType?: ResultType;
  /** The types of the further arguments, where they follow from that of the first and from what that is declared as. */
  readonly argumentTypes?: ArgumentTypes;
  /** It changes its first argument, which therefore can't be a `:const`. */
  readonly changes?: boolean;
  /** The result after an error, where that is not the empty value. */
  readonly failure?: Data;
  /** Which argument the base of `base->name()` becomes, from 1. The default is 1. */
  readonly methodBase?: number;
  /** Which argument, from 1, is an expression that a `:def` compiles along if it is a constant. */
  readonly evaluates?: number;
  /** It only says why it can't work here, and `exists()` denies it. */
  readonly isRefused?: boolean;
  /** E48 in the sandbox. */
  readonly unsafe?: boolean;
  run(editor: Editor, ...args: Arguments<Parameters>): Data | void;
}

export const builtin = <const Parameters extends readonly Parameter<unknown>[]>(
  definition: Builtin<Parameters>,
): Builtin => definition as unknown as Builtin;
