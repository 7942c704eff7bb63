// A builtin's signature against the types of a call's arguments.
import { vimError } from '../../text/errors';
import { fitOf, isOpen, returning, type Type, typeName, Types } from '../../values/declared-types';
import { checkIsValue, mismatch } from '../../values/type-checks';
import { NONE } from '../../values/value';
import type { Builtin } from '../builtin';
import type { Evaluate } from '../runtime/frame';
import { type Accepted, acceptedTypes, argumentCheck, typeNamed } from '../runtime/signatures';
import type { Vim9Compiler } from './compiler';
import { checkIsValueType, expectPlain, type Typed } from './typed';

/** These ask about a class or an alias, where every other builtin wants a value. */
const TAKES_TYPES = /^(type|typename|string|instanceof)$/;
/** A `:def` gives these errors of the script level too. */
const OWN_ERRORS: readonly Accepted[] = ['string|func', 'string|list|tuple|dict', 'list|tuple|dict|blob|string'];

function checkingValue(evaluate: Evaluate, accepts: Accepted, position: number): Evaluate {
  const check = argumentCheck(accepts);
  return (frame) => {
    const value = evaluate(frame);
    if (typeof value === 'object') checkIsValue(value);
    const error = check?.(value, position);
    if (error) throw error;
    return value;
  };
}

const refusingNumber =
  (evaluate: Evaluate): Evaluate =>
  (frame) => {
    const value = evaluate(frame);
    if (typeof value === 'number') throw vimError('E1024');
    return value;
  };

function checkArgument({ inFunction }: Vim9Compiler, arg: Typed, accepts: Accepted, position: number): Evaluate {
  const { type, run } = arg;
  const types = acceptedTypes(accepts);
  if (type.kind === 'void' && accepts !== 'any') throw mismatch(types[0], type, { argument: position });
  checkIsValueType(type);
  if (!inFunction) return checkingValue(run, accepts, position);
  if (accepts === 'any') return run;
  if (accepts === 'name') return checkingValue(expectPlain(arg, types[0], { argument: position }), accepts, position);
  if (types.length === 1) return expectPlain(arg, types[0], { argument: position });
  if (isOpen(type)) return checkingValue(run, accepts, position);
  if (types.some((each) => fitOf(each, type) !== 'no')) return run;
  const named =
    types.find(({ kind }) => kind === type.kind) ?? (types[0].kind === 'func' ? returning(Types.any) : types[0]);
  throw OWN_ERRORS.includes(accepts)
    ? argumentCheck(accepts)!(NONE, position)
    : mismatch(named, type, { argument: position });
}

/** A callback takes what the builtin gives it, and gives what the builtin needs. */
function checkCallback(wanted: Type, given: Type, position: number): void {
  if (given.kind !== 'func' || !given.items) return;
  const count = wanted.items!.length;
  if (given.required! > count || (!given.rest && given.items.length < count)) throw vimError('E176');
  const result = given.result === Types.bit && wanted.result === Types.bool ? Types.bool : given.result!;
  const fits =
    given.items.every((item, index) => fitOf(item, wanted.items![index]) !== 'no') &&
    fitOf(wanted.result!, result) !== 'no';
  if (!fits) throw mismatch(wanted, given, { argument: position });
}

/** The items of a container that no variable holds may become anything. */
const declaredType = ({ type, isFresh }: Typed): Type => (isFresh && type.item ? typeNamed(type.kind) : type);

export function checkArguments(compiler: Vim9Compiler, builtin: Builtin, args: readonly Typed[]): Evaluate[] {
  const { name, params, changes, argumentTypes } = builtin;
  const [first] = args as readonly (Typed | undefined)[];
  if (changes && first!.isConst && !isOpen(first!.type)) throw vimError('E1307', 1, typeName(first!.type));
  const dependent =
    first && compiler.inFunction && !isOpen(first.type)
      ? argumentTypes?.(first.type, declaredType(first), args[1]?.type)
      : undefined;
  return args.map((arg, index) => {
    const { accepts = 'any' } = params[Math.min(index, params.length - 1)];
    // A builtin that returns nothing gives 0.
    if (accepts === 'any' && (arg.type.kind === 'void' ? !arg.raw : TAKES_TYPES.test(name))) return arg.run;
    const isExpression = index === 1 && /^(map|filter)$/.test(name) && !compiler.inFunction;
    const run = isExpression ? refusingNumber(arg.run) : checkArgument(compiler, arg, accepts, index + 1);
    const wanted = dependent?.[index - 1];
    if (!wanted) return run;
    if (accepts === 'string|func') return (checkCallback(wanted, arg.type, index + 1), run);
    return expectPlain({ ...arg, run }, wanted, name === 'add' ? undefined : { argument: index + 1 });
  });
}

export function resultOfCall({ returns, resultType, changes }: Builtin, args: readonly Typed[], run: Evaluate): Typed {
  const type = resultType?.(args.map((arg) => arg.type)) ?? typeNamed(returns);
  return { type, run, isFresh: !changes || args[0].isFresh };
}
