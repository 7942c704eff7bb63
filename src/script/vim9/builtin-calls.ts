// Calling builtins from Vim9 script, where an error in one ends the expression.
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { Types } from '../../values/declared-types';
import { type Value } from '../../values/value';
import type { Builtin } from '../builtin';
import { evaluateAll } from '../expression/compile-calls';
import { argumentCountError, convertArguments, methodPosition, resultOf } from '../runtime/builtin-calls';
import { ABORTED } from '../runtime/exceptions';
import type { Evaluate } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { ABSENT_BUILTINS } from './absent-builtins';
import { checkArguments, resultOfCall } from './builtin-types';
import type { Vim9Compiler } from './compiler';
import { inline, js, withValues } from './hot-code';
import { constant, type Typed } from './typed';

/** What `has()` can say otherwise later. */
const CHANGING_FEATURES =
  /^(vim_starting|syntax_items|gui_running|ttyin|ttyout|clipboard(_working)?|unnamedplus|multi_byte_encoding)$/;

export const isBuiltinName = ({ builtins }: Interpreter, name: Bytes): boolean =>
  builtins.has(name) || ABSENT_BUILTINS.includes(` ${name} `);

/** A `:def` knows some results when it is compiled, and then skips the code that they rule out. */
function resultNow(
  { interpreter: { editor, builtins } }: Vim9Compiler,
  builtin: Builtin,
  args: readonly Typed[],
): Value | undefined {
  const text = args.length === 1 && typeof args[0].constant === 'string' ? args[0].constant : undefined;
  const { name } = builtin;
  if (name === 'exists_compiled') {
    if (text === undefined) throw vimError('E1232');
    return resultOf(builtin, builtins.get('exists')!.run(editor, text));
  }
  const isKnown = text !== undefined && (name === 'len' || (name === 'has' && !CHANGING_FEATURES.test(text)));
  return isKnown ? resultOf(builtin, builtin.run(editor, text)) : undefined;
}

function invocation({ editor, messages }: Interpreter, builtin: Builtin, args: readonly Evaluate[]): Evaluate {
  const { name, run, params, variadic, unsafe } = builtin;
  const finish = (data: ReturnType<Builtin['run']>): Value => {
    if (messages.failed) throw ABORTED;
    return resultOf(builtin, data);
  };
  const invoke = (values: readonly Value[]): Value => {
    if (unsafe && editor.locks.sandbox.isHeld) throw vimError('E48');
    return finish(run(editor, ...convertArguments(builtin, values)));
  };
  const source = () =>
    withValues(args, (...values) => {
      if (variadic || unsafe) return js`${invoke}([${values}])`;
      const converted = values.map((value, index) => js`${params[index].convert}(${value}, ${index + 1}, ${name})`);
      return js`${finish}(${run}(${[editor, ...converted]}))`;
    });
  if (args.length === 0 || args.length > 3 || variadic || unsafe) {
    const evaluate = evaluateAll(args);
    return inline((frame) => invoke(evaluate(frame)), source);
  }
  // Up to three arguments go to the builtin with no array in between.
  const [first, second, third] = args;
  const [toFirst, toSecond, toThird] = params.map(({ convert }) => convert);
  if (!second) return inline((frame) => finish(run(editor, toFirst(first(frame), 1, name))), source);
  return inline((frame) => {
    const a = first(frame);
    const b = second(frame);
    const c = third?.(frame);
    return finish(run(editor, toFirst(a, 1, name), toSecond(b, 2, name), c === undefined ? c : toThird(c, 3, name)));
  }, source);
}

export function compileBuiltinCall(
  compiler: Vim9Compiler,
  name: Bytes,
  given: readonly Typed[],
  isMethod: boolean,
): Typed {
  const { interpreter, inFunction } = compiler;
  const builtin = interpreter.builtins.get(name);
  if (!builtin) {
    return {
      type: Types.any,
      run: () => {
        throw vimError('E117', name);
      },
    };
  }
  if (name === 'flatten') return compiler.failing(vimError('E1158'));
  let position = 0;
  try {
    if (isMethod) position = methodPosition(builtin, given.length - 1);
  } catch (error) {
    return compiler.failing(error as VimError);
  }
  const error = argumentCountError(builtin, given.length);
  if (error) return compiler.failing(error);
  const known = inFunction ? resultNow(compiler, builtin, given) : undefined;
  if (known !== undefined) return constant(known);
  const bases: Value[] = [];
  const args =
    position === 0
      ? given
      : given.slice(1).toSpliced(position, 0, { ...given[0], held: undefined, run: () => bases[bases.length - 1] });
  const source = builtin.evaluates && args[builtin.evaluates - 1]?.constant;
  const expression =
    typeof source !== 'string' ? '' : name !== 'substitute' ? source : source.startsWith('\\=') ? source.slice(2) : '';
  const call = compiler.withTexts(
    expression ? [expression] : [],
    invocation(interpreter, builtin, checkArguments(compiler, builtin, args)),
  );
  if (position === 0) return resultOfCall(builtin, args, call);
  // The base of a method is evaluated first, wherever it goes.
  return resultOfCall(builtin, args, (frame) => {
    bases.push(given[0].run(frame));
    try {
      return call(frame);
    } finally {
      bases.pop();
    }
  });
}
