// Compiling calls. Where a `:def` knows which other it calls, the arguments are checked now and go straight into the
// slots of the new frame. Any other call finds its function, and has it check them, each time.
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import type { VimClass, VimObject } from '../../values/classes';
import { isOpen, type Type, typeName, Types } from '../../values/declared-types';
import { checkIsValue, conform } from '../../values/type-checks';
import { typeInMessage } from '../../values/types';
import { Dict, Funcref, List, NONE, plainValue, type Value, VOID } from '../../values/value';
import { evaluateAll } from '../expression/compile-calls';
import { entryOf } from '../expression/subscripts';
import type { Call, Member, Variable } from '../expression/tree';
import { MAX_ARGUMENTS } from '../runtime/builtin-calls';
import { callFuncref, callTarget, targetOf } from '../runtime/calls';
import { Declaration } from '../runtime/declarations';
import { ABORTED } from '../runtime/exceptions';
import { exportOf, ownFunction } from '../runtime/exports';
import { type Evaluate, type Frame, UserFunction } from '../runtime/frame';
import { functionNameOf, loadFunction, requireFunction } from '../runtime/functions';
import type { Interpreter } from '../runtime/interpreter';
import { calleeOf, classOfCode, findMethod, hasMembers, memberOf } from '../runtime/members';
import { findVariable } from '../runtime/scopes';
import { compileBuiltinCall, isBuiltinName } from './builtin-calls';
import type { Vim9Compiler } from './compiler';
import { DefFunction, MAX_NAME_LENGTH } from './def';
import { inline, js, type Source, withValues } from './hot-code';
import { blockOf, compileBareName, findBareName } from './names';
import {
  asObject,
  compileDot,
  compileDotted,
  dotted,
  exportedValue,
  importNamed,
  lateExport,
  nameOf,
  objectSource,
} from './subscripts';
import { expect, expectPlain, type Typed } from './typed';

type TypeArguments = (frame: Frame) => Type[] | undefined;

/** `raw` may give `VOID`. Outside a `:def`, using that is an error. */
function result({ inFunction }: Vim9Compiler, type: Type, raw: Evaluate): Typed {
  if (inFunction && !isOpen(type) && type.kind !== 'string' && type.kind !== 'void') return { type, run: raw };
  const held: Evaluate = (frame) => {
    const value = raw(frame);
    if (value === VOID && !inFunction) throw vimError('E1031');
    return value === VOID ? 0 : value;
  };
  inline(held, () => withValues([raw], (value) => js`${value} === ${VOID} ? 0 : ${value}`));
  const run = inline(
    (frame) => plainValue(held(frame)),
    () => js`${plainValue}(${raw}(frame))`,
  );
  return { type: isOpen(type) ? Types.any : type, raw, held, run };
}

/** The function with its type arguments, if it is generic. */
export function instantiate(interpreter: Interpreter, funcref: Funcref, types: Type[] | undefined): Funcref {
  const target = funcref.body ?? (types ? targetOf(interpreter, funcref) : interpreter.functions.get(funcref.name));
  if (!(target instanceof DefFunction)) {
    if (types) throw vimError('E1560', funcref.name.replace(/^<SNR>\d+_/, ''));
    return funcref;
  }
  const instance = target.instance(types);
  return instance === target ? funcref : new Funcref(funcref.name, funcref.args, funcref.self, instance);
}

export function callValue(interpreter: Interpreter, callee: Value, args: Value[], self?: Dict): Value {
  if (!(callee instanceof Funcref)) {
    checkIsValue(callee);
    throw vimError('E1085', typeInMessage(callee));
  }
  const target = targetOf(interpreter, callee);
  if (target instanceof DefFunction) return target.apply(callee.args.length === 0 ? args : callee.args.concat(args));
  args.forEach(checkIsValue);
  const value = callFuncref(interpreter, callee, args.map(plainValue), self && { self });
  if (interpreter.messages.failed) throw ABORTED;
  return value;
}

const compileHeld = (args: readonly Typed[]) => evaluateAll(args.map((arg) => expect(arg, Types.any)));

/** Code for each argument of a function of this type. */
function checkArguments({ items, rest, required }: Type, args: readonly Typed[], name: Bytes): Evaluate[] {
  if (args.length < required!) throw vimError('E119', name);
  if (args.length > items!.length && !rest) throw vimError('E118', name);
  return args.map((arg, index) => {
    const subject = { argument: index + 1 };
    if (index >= items!.length) return expectPlain(arg, rest!, subject);
    if (index < required!) return expect(arg, items![index], subject);
    if (arg.constant === NONE) return arg.run;
    if (!isOpen(arg.type)) return expect(arg, items![index], subject);
    let value: Value;
    const checked = expect(arg, items![index], subject, () => value);
    return (frame) => ((value = (arg.held ?? arg.run)(frame)) === NONE ? value : checked(frame));
  });
}

/** A function that fails to compile fails those that call it. */
function prepareCallee({ interpreter }: Vim9Compiler, callee: DefFunction): void {
  try {
    if (callee.def.status !== 'failed') return callee.prepare();
  } catch (thrown) {
    if (!(thrown instanceof VimError) || interpreter.messages.tryDepth > 0) throw thrown;
  }
  throw vimError('E1191', callee.name);
}

type Slots = (Value | undefined)[];
type Fill = (frame: Frame, slots: Slots) => void;

function slotFiller(start: number, codes: readonly Evaluate[]): Fill {
  const [first, second] = codes;
  if (codes.length === 1) return (frame, slots) => void (slots[start] = first(frame));
  if (codes.length === 2)
    return (frame, slots) => void ((slots[start] = first(frame)), (slots[start + 1] = second(frame)));
  return (frame, slots) => {
    for (let index = 0; index < codes.length; index++) slots[start + index] = codes[index](frame);
  };
}

/** A call of a function that has been compiled. Its slots from `start` on get `values`. */
function callSource(callee: DefFunction, start: number, values: readonly (Evaluate | Source)[]): Source {
  return withValues([...values, js`${callee}.takeFrame()`], (...held) => {
    const next = held.pop();
    const stores = held.map((value, index) => js`${next}.slots[${start + index}] = ${value}`);
    const call = callee.isSandboxed ? js`${callee}.run(${next})` : js`${callee.def.enter}(${callee}, ${next})`;
    return js`${[...stores, call]}`;
  });
}

/** It remembers the method of the last class that it met. */
function methodCall(receiver: Evaluate, dispatch: (of: VimClass) => DefFunction, codes: readonly Evaluate[]): Evaluate {
  const fill = slotFiller(1, codes);
  let lastClass: VimClass | undefined;
  let last: DefFunction;
  const callOn = (frame: Frame, object: VimObject): Value => {
    const method = object.of === lastClass ? last : dispatch(object.of);
    if (method.def.status !== 'ready') method.prepare();
    lastClass = object.of;
    last = method;
    const next = method.takeFrame();
    next.slots[0] = object;
    fill(frame, next.slots);
    return method.run(next);
  };
  const source = () =>
    withValues([objectSource(receiver)], (object) => {
      const general = js`${callOn}(frame, ${object})`;
      if (!lastClass || last.def.status !== 'ready') return general;
      return js`${object}.of === ${lastClass} ? ${callSource(last, 0, [js`${object}`, ...codes])} : ${general}`;
    });
  return inline((frame) => callOn(frame, asObject(receiver(frame))), source);
}

/** With `receiver`, it is a method. With `dispatch`, the receiver's class may have another in its place. */
function compileDirectCall(
  compiler: Vim9Compiler,
  callee: DefFunction,
  args: readonly Typed[],
  receiver?: Evaluate,
  dispatch?: (of: VimClass) => DefFunction,
): Typed {
  const { def } = callee;
  if (!dispatch) prepareCallee(compiler, callee);
  const checked = checkArguments(def.type, args, callee.shortName);
  const {
    firstSlot,
    parameterTypes: { length },
  } = def;
  const codes = checked.slice(0, length);
  if (def.restType) {
    const rest = evaluateAll(checked.slice(length));
    while (codes.length < length) codes.push(() => NONE);
    codes.push((frame) => new List(rest(frame)));
  }
  if (receiver) return result(compiler, def.result, methodCall(receiver, dispatch ?? (() => callee), codes));
  const fill = slotFiller(firstSlot, codes);
  const { interpreter } = compiler;
  const values = compileHeld(args);
  // Its script may be loaded again while the caller is kept.
  const successor: Evaluate = (frame) => {
    const target = requireFunction(interpreter, callee.name);
    return target instanceof DefFunction
      ? target.apply(values(frame), true)
      : callValue(interpreter, new Funcref(callee.name), values(frame));
  };
  const call: Evaluate = (frame) => {
    if (callee.isReplaced) return successor(frame);
    if (def.status !== 'ready') callee.prepare();
    const next = callee.takeFrame();
    fill(frame, next.slots);
    return callee.run(next);
  };
  const source = () => {
    if (def.status !== 'ready') return undefined;
    const direct = callSource(callee, firstSlot, codes);
    return js`${callee}.isReplaced ? ${successor}(frame) : ${direct}`;
  };
  return result(compiler, def.result, inline(call, source));
}

function compileValueCall(compiler: Vim9Compiler, callee: Typed, args: readonly Typed[], name: Bytes): Typed {
  const { interpreter } = compiler;
  const { type, run: evaluate } = callee;
  if (type.kind !== 'func' && !isOpen(type)) throw vimError('E1085', name);
  const values = type.items ? evaluateAll(checkArguments(type, args, name)) : compileHeld(args);
  return result(compiler, type.result ?? Types.any, (frame) => callValue(interpreter, evaluate(frame), values(frame)));
}

function compileKnownCall(
  compiler: Vim9Compiler,
  target: UserFunction,
  types: Type[] | undefined,
  args: readonly Typed[],
): Typed {
  if (target instanceof DefFunction) return compileDirectCall(compiler, target.instance(types), args);
  const funcref = instantiate(compiler.interpreter, new Funcref(target.name), types);
  return compileValueCall(compiler, { type: Types.any, run: () => funcref }, args, target.name);
}

/** What the script level calls by a name, and a `:def` by a name that has a prefix. */
function findCallee(
  interpreter: Interpreter,
  frame: Frame,
  name: Bytes,
  isGeneric: boolean,
  inFunction: boolean,
): Value {
  const isBare = /^\w+$/.test(name);
  if (name.startsWith('s:') && frame.script?.isVim9) throw vimError('E1268', name);
  const value = isBare ? findBareName(interpreter, frame, name) : findVariable(interpreter, frame, name, false);
  if (value instanceof Funcref) return value;
  if (isBare && frame.script?.imports.has(name)) throw vimError('E1236', name);
  const found = isBare && frame.script ? undefined : loadFunction(interpreter, functionNameOf(interpreter, name));
  if (found) return new Funcref(found.name, undefined, undefined, found instanceof UserFunction ? found : undefined);
  const loaded = name.includes('#') ? findVariable(interpreter, frame, name, false) : value;
  if (loaded instanceof Funcref) return loaded;
  throw vimError(loaded !== undefined && (isBare || !inFunction) ? 'E1085' : isGeneric ? 'E1558' : 'E117', name);
}

function compileLateCall(
  compiler: Vim9Compiler,
  find: Evaluate,
  types: TypeArguments | undefined,
  args: readonly Typed[],
  type: Type = Types.any,
): Typed {
  const { interpreter } = compiler;
  const values = compileHeld(args);
  return result(compiler, type, (frame) => {
    const given = values(frame);
    const callee = find(frame);
    return callValue(
      interpreter,
      types && callee instanceof Funcref ? instantiate(interpreter, callee, types(frame)) : callee,
      given,
    );
  });
}

/** At the script level, an argument of a variable that was declared with the types of its parameters. */
function asDeclared(arg: Typed, name: Bytes, index: number): Typed {
  const { held = arg.run } = arg;
  const checked: Evaluate = (frame) => {
    const value = held(frame);
    const type = blockOf(frame)?.find(name)?.type.items?.[index];
    return type && value !== NONE && type.kind !== 'float' ? conform(value, type, { argument: index + 1 }) : value;
  };
  return { type: arg.type, run: arg.run, held: checked };
}

function compileNamedCall(compiler: Vim9Compiler, node: Variable, args: readonly Typed[]): Typed {
  const { interpreter, scope } = compiler;
  const name = node.name as Bytes;
  const types = compiler.typeArguments(node);
  const find: Evaluate = (frame) => findCallee(interpreter, frame, name, types !== undefined, scope !== undefined);
  if (!scope)
    return compileLateCall(
      compiler,
      find,
      types,
      args.map((arg, index) => asDeclared(arg, name, index)),
    );
  if (name.length >= MAX_NAME_LENGTH) throw vimError('E1011', name);
  const { script, block, owner } = scope.def.surroundings;
  const given = types?.(interpreter.frame);
  if (!/^\w+$/.test(name)) {
    if (name.startsWith('s:') && script?.isVim9) throw vimError('E1268', name);
    const known =
      name.startsWith('g:') || name[1] !== ':' || name[0] === 's'
        ? interpreter.functions.get(functionNameOf(interpreter, name))
        : undefined;
    const type =
      known instanceof DefFunction ? compileDirectCall(compiler, known.instance(given), args).type : undefined;
    const findKnown: Evaluate = (frame) => {
      if (known?.isDeleted && !interpreter.functions.has(known.name)) throw vimError('E933', known.name);
      return find(frame);
    };
    return compileLateCall(compiler, findKnown, types, args, type);
  }
  const isVariable = scope.lookUp(name) ?? owner?.statics.get(name) ?? block?.find(name);
  const target = isVariable
    ? undefined
    : (owner?.staticMethods.get(name)?.body ?? (script && ownFunction(interpreter, script, name)));
  if (target instanceof UserFunction) return compileKnownCall(compiler, target, given, args);
  if (compileBareName(compiler, name)) return compileValueCall(compiler, compiler.typed(node), args, name);
  for (let parent = owner?.parent; parent; parent = parent.parent) {
    if (parent.staticMethods.has(name)) throw vimError('E1384', name, parent.name);
  }
  throw vimError(script?.imports.has(name) ? 'E1236' : types ? 'E1558' : 'E117', name);
}

function compileMethodCall(
  compiler: Vim9Compiler,
  node: Member,
  base: Typed,
  of: VimClass,
  args: readonly Typed[],
): Typed {
  const { key } = node;
  const isStatic = base.type.kind === 'class';
  const method = findMethod(of, isStatic, key, compiler.scope!.def.surroundings.owner, node.text);
  const isSuper = nameOf(node.base) === 'super';
  if (isSuper && method.isAbstract) throw vimError('E1431', key, method.owner.name);
  const types = compiler.typeArguments(node)?.(compiler.interpreter.frame);
  const callee = (method.body as DefFunction).instance(types);
  if (isStatic) return compileDirectCall(compiler, callee, args);
  if (!isSuper) {
    if (!method.isAbstract) prepareCallee(compiler, callee);
    return compileDirectCall(compiler, callee, args, base.run, ({ methods }) =>
      (methods.get(key)!.body as DefFunction).instance(types),
    );
  }
  return compileDirectCall(compiler, callee, args, base.run);
}

function compileMemberCall(compiler: Vim9Compiler, node: Member, readArguments: () => Typed[]): Typed {
  const { interpreter, scope } = compiler;
  const { key } = node;
  const types = compiler.typeArguments(node);
  if (nameOf(node.base) === 'super' && scope?.def.surroundings.owner && !scope.lookUp('this'))
    throw vimError('E1325', key, scope.def.surroundings.owner.name);
  const base = compileDotted(compiler, node);
  const args = readArguments();
  if (!base) {
    const script = importNamed(scope!.def.surroundings.script, node.base)!;
    if (script.isPending)
      return compileLateCall(compiler, () => lateExport(interpreter, script, key, 'E117'), types, args);
    const item = exportOf(interpreter, script, key);
    if (!(item instanceof Declaration)) return compileKnownCall(compiler, item, types?.(interpreter.frame), args);
  }
  const of = base?.type.class;
  if (of && !(base.type.kind === 'class' ? of.statics : of.fields).has(key))
    return compileMethodCall(compiler, node, base, of, args);
  const callee = compileDot(compiler, node, base);
  if (!base || !isOpen(callee.type)) return compileValueCall(compiler, callee, args, key);
  const values = compileHeld(args);
  return result(compiler, Types.any, (frame) => {
    const script = scope ? undefined : importNamed(frame.script, node.base);
    const self = script ? undefined : base.run(frame);
    const found =
      self === undefined
        ? exportedValue(interpreter, script!, key)
        : self instanceof Dict
          ? entryOf(self, key)
          : hasMembers(self)
            ? (scope ? memberOf : calleeOf)(self, key, classOfCode(frame))
            : dotted(compiler, frame, self, key);
    const callee = types && found instanceof Funcref ? instantiate(interpreter, found, types(frame)) : found;
    return callValue(interpreter, callee, values(frame), self instanceof Dict ? self : undefined);
  });
}

/** After `->`, an expression in parentheses can also give the name of a function. */
function compileArrowCall(compiler: Vim9Compiler, { type, run }: Typed, args: readonly Typed[]): Typed {
  const { interpreter } = compiler;
  if (!isOpen(type) && type.kind !== 'string') throw vimError('E1085', typeName(type));
  const values = compileHeld(args);
  return result(compiler, Types.any, (frame) => {
    const [base, ...others] = values(frame);
    const callee = run(frame);
    if (typeof callee !== 'string' && !(callee instanceof Funcref)) throw vimError('E1275');
    const funcref = typeof callee === 'string' ? new Funcref(callee) : callee;
    const target = targetOf(interpreter, funcref);
    if (target instanceof UserFunction || funcref.args.length > 0)
      return callValue(interpreter, funcref, [base, ...others]);
    return callTarget(interpreter, target, others.map(plainValue), { base: plainValue(base) });
  });
}

export function compileCall(compiler: Vim9Compiler, node: Call): Typed {
  const { callee, base, text } = node;
  const first = base && compiler.typed(base);
  const readArguments = (): Typed[] => {
    const args = [...(first ? [first] : []), ...node.args.map((arg) => compiler.typed(arg))];
    if (args.length > MAX_ARGUMENTS) return [compiler.failing(vimError('E740', text))];
    if (args.length > 0) args.push(compiler.endingAt(node, args.pop()!));
    return args;
  };
  if (callee.kind === 'member') return compileMemberCall(compiler, callee, readArguments);
  if (callee.kind === 'variable' && !(base && text.startsWith('->'))) {
    const name = callee.name as Bytes;
    const args = readArguments();
    const isOwn = compiler.scope?.def.surroundings.owner?.staticMethods.has(name);
    return isBuiltinName(compiler.interpreter, name) && !isOwn
      ? compileBuiltinCall(compiler, name, args, base !== undefined)
      : compileNamedCall(compiler, callee, args);
  }
  const value = compiler.typed(callee);
  if (base && value.type.kind !== 'func') return compileArrowCall(compiler, value, readArguments());
  return compileValueCall(compiler, value, readArguments(), text);
}
