// Calling builtin functions: counting and converting the arguments, and the result after an error.
import { VimError, vimError } from '../../text/errors';
import { type Data, toValue } from '../../values/data';
import { Blob, Dict, Float, List, type Value } from '../../values/value';
import type { Builtin } from '../builtin';
import { argumentCheck } from './signatures';
import type { Interpreter } from './interpreter';

export const MAX_ARGUMENTS = 20;

const EMPTY_RESULTS: Record<string, (() => Value) | undefined> = {
  string: () => '',
  float: () => new Float(0),
  list: () => new List(),
  dict: () => new Dict(),
  blob: () => new Blob(),
};

export function argumentCountError({ name, params, variadic }: Builtin, count: number): VimError | undefined {
  if (count > (variadic ? MAX_ARGUMENTS : params.length)) return vimError('E118', name);
  const missing = variadic && count >= params.length - 1 ? undefined : params[count];
  return missing && !missing.optional ? vimError('E119', name) : undefined;
}

export function resultOf(builtin: Builtin, data: Data | void): Value {
  if (typeof data === 'number' || typeof data === 'string') return data;
  if (data === undefined && builtin.returns === 'void') return 0;
  return data === undefined ? (EMPTY_RESULTS[builtin.returns.replace(/<.*/, '')]?.() ?? 0) : toValue(data);
}

/** Outside `:try`, a builtin that fails gives its error and then a result, and the expression goes on. */
export function resultAfterError({ messages }: Interpreter, builtin: Builtin, thrown: unknown): Value {
  if (!(thrown instanceof VimError)) throw thrown;
  messages.report(thrown);
  return resultOf(builtin, builtin.failure);
}

export function convertArguments({ name, params, variadic }: Builtin, args: readonly Value[]): unknown[] {
  const single = variadic ? params.length - 1 : args.length;
  const converted: unknown[] = [];
  const rest: unknown[] = [];
  for (let index = 0; index < args.length; index++) {
    if (index < single) converted.push(params[index].convert(args[index], index + 1, name));
    else rest.push(params[single].convert(args[index], index + 1, name));
  }
  if (variadic) converted[single] = rest;
  return converted;
}

function checkStrictly({ params }: Builtin, args: readonly Value[]): void {
  args.forEach((value, index) => {
    const error = argumentCheck(params[index]?.accepts ?? 'any')?.(value, index + 1);
    if (error) throw error;
  });
}

export function callBuiltin(interpreter: Interpreter, builtin: Builtin, args: readonly Value[]): Value {
  const { editor } = interpreter;
  const error = argumentCountError(builtin, args.length);
  if (error) throw error;
  try {
    if (interpreter.isVim9) checkStrictly(builtin, args);
    if (builtin.unsafe && editor.locks.sandbox.isHeld) throw vimError('E48');
    return resultOf(builtin, builtin.run(editor, ...convertArguments(builtin, args)));
  } catch (thrown) {
    return resultAfterError(interpreter, builtin, thrown);
  }
}

/** Where the base of a method goes among `count` other arguments. */
export function methodPosition({ name, params, methodBase = 1 }: Builtin, count: number): number {
  if (params.length === 0) throw vimError('E276', name);
  if (methodBase - 1 > count) throw vimError('E119', name);
  return methodBase - 1;
}
