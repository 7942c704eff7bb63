// Function calls. A call by name remembers the function that it found until any function is defined or deleted.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { typeInMessage } from '../../values/types';
import { Dict, Funcref, type Value } from '../../values/value';
import type { Builtin } from '../builtin';
import { argumentCountError, callBuiltin, MAX_ARGUMENTS, resultAfterError, resultOf } from '../runtime/builtin-calls';
import { argumentFailure, callFuncref, callFunction, callTarget } from '../runtime/calls';
import { type Evaluate, type Frame, type Script, UserFunction } from '../runtime/frame';
import { requireFunction } from '../runtime/functions';
import type { Interpreter } from '../runtime/interpreter';
import { calleeOf, classOfCode, hasMembers } from '../runtime/members';
import { findLocal, findVariable } from '../runtime/scopes';
import type { Compiler } from './compiler';
import { OpenConcatenation } from './operators';
import { entryOf } from './subscripts';
import type { Call, Member } from './tree';

type EvaluateAll = (frame: Frame) => Value[];

export function evaluateAll(items: readonly Evaluate[]): EvaluateAll {
  const { 0: first, 1: second, 2: third } = items;
  if (items.length === 1) return (frame) => [first(frame)];
  if (items.length === 2) return (frame) => [first(frame), second(frame)];
  if (items.length === 3) return (frame) => [first(frame), second(frame), third(frame)];
  return (frame) => {
    const values: Value[] = [];
    for (const item of items) values.push(item(frame));
    return values;
  };
}

function guardArguments(interpreter: Interpreter, args: readonly Evaluate[], text: Bytes): EvaluateAll {
  const evaluate = evaluateAll(args);
  return (frame) => {
    if (args.length > MAX_ARGUMENTS) throw vimError('E740', text);
    try {
      return evaluate(frame);
    } catch (thrown) {
      throw argumentFailure(interpreter, thrown, text);
    }
  };
}

export const compileArguments = (compiler: Compiler, { args, text }: Call): EvaluateAll =>
  guardArguments(compiler.interpreter, compiler.all(args), text);

/** Up to four arguments go to the builtin with no array in between. */
function compileBuiltinCall(
  interpreter: Interpreter,
  builtin: Builtin,
  args: readonly Evaluate[],
  text: Bytes,
): Evaluate {
  const count = args.length;
  if (count > 4 || builtin.variadic || builtin.unsafe || argumentCountError(builtin, count)) {
    const evaluate = guardArguments(interpreter, args, text);
    return (frame) => callBuiltin(interpreter, builtin, evaluate(frame));
  }
  const { editor } = interpreter;
  const { name, run, params } = builtin;
  const { 0: first, 1: second, 2: third, 3: fourth } = args;
  const { 0: toFirst, 1: toSecond, 2: toThird, 3: toFourth } = params.map(({ convert }) => convert);
  return (frame) => {
    let a, b, c, d;
    try {
      if (count > 0) a = first(frame);
      if (count > 1) b = second(frame);
      if (count > 2) c = third(frame);
      if (count > 3) d = fourth(frame);
    } catch (thrown) {
      throw argumentFailure(interpreter, thrown, text);
    }
    try {
      const result = run(
        editor,
        a === undefined ? a : toFirst(a, 1, name),
        b === undefined ? b : toSecond(b, 2, name),
        c === undefined ? c : toThird(c, 3, name),
        d === undefined ? d : toFourth(d, 4, name),
      );
      return resultOf(builtin, result);
    } catch (thrown) {
      return resultAfterError(interpreter, builtin, thrown);
    }
  };
}

/** A variable that holds a Funcref hides a function of its name. */
function compileShadow(interpreter: Interpreter, name: Bytes): (frame: Frame) => Value | undefined {
  const key = name.slice(2);
  if (name.startsWith('s:'))
    return ({ script }) => script?.variables.entries.get(key) ?? script?.block.find(key)?.value;
  if (/^[A-Z]\w*$/.test(name)) return (frame) => findLocal(frame, name);
  return (frame) => findVariable(interpreter, frame, name, false);
}

function compileNamedCall(interpreter: Interpreter, name: Bytes, args: EvaluateAll): Evaluate {
  const shadow = compileShadow(interpreter, name);
  let target: UserFunction | Builtin | undefined;
  let version = -1;
  let script: Script | undefined;
  return (frame) => {
    const variable = shadow(frame);
    const values = args(frame);
    if (variable instanceof Funcref) return callFuncref(interpreter, variable, values);
    if (version !== interpreter.functionsVersion || script !== frame.script) {
      target = requireFunction(interpreter, name);
      version = interpreter.functionsVersion;
      script = frame.script;
    }
    if (target instanceof UserFunction) return callFunction(interpreter, target, values);
    return callBuiltin(interpreter, target!, values);
  };
}

export function asCallee(value: Value): Funcref {
  if (value instanceof Funcref) return value;
  throw vimError('E1085', typeInMessage(value));
}

function compileMemberCall(compiler: Compiler, member: Member, args: EvaluateAll): Evaluate {
  const { interpreter } = compiler;
  const owner = compiler.value(member.base);
  const otherwise = compiler.memberOfOther(member);
  const { key } = member;
  return (frame) => {
    const self = owner(frame);
    if (self instanceof Dict) return callFuncref(interpreter, asCallee(entryOf(self, key)), args(frame), { self });
    if (!hasMembers(self)) return otherwise(frame, self);
    return callFuncref(interpreter, asCallee(calleeOf(self, key, classOfCode(frame))), args(frame));
  };
}

function compileGeneralCall(compiler: Compiler, node: Call): Evaluate {
  const { interpreter } = compiler;
  const args = compileArguments(compiler, node);
  const evaluateBase = node.base && compiler.value(node.base);
  const callee = compileCallee(compiler, node);
  return (frame) => {
    const base = evaluateBase?.(frame);
    if (base instanceof OpenConcatenation) return base;
    const found = callee(frame);
    if (found instanceof OpenConcatenation) return found;
    if (typeof found !== 'string') return callFuncref(interpreter, asCallee(found), args(frame), { base });
    const values = args(frame);
    return callTarget(interpreter, requireFunction(interpreter, found), values, { base });
  };
}

/** Gives the name of the function, or else the value that is to be called. */
export function compileCallee(compiler: Compiler, { callee, base, text }: Call): Evaluate {
  if (callee.kind !== 'variable' || (base && text.startsWith('('))) {
    const evaluate = compiler.value(callee);
    return (frame) => {
      const value = evaluate(frame);
      if (!base) return typeof value === 'string' ? asCallee(value) : value;
      if (value instanceof Funcref && value.args.length > 0 && callee.kind === 'member') throw vimError('E1265');
      if (value instanceof Funcref || typeof value === 'string') return value;
      throw text.startsWith('(') ? vimError('E1275') : vimError('E1085', text.replace(/\(.*/, ''));
    };
  }
  const nameIn = compiler.name(callee.name);
  return (frame) => {
    const name = nameIn(frame);
    const variable = findVariable(compiler.interpreter, frame, name, false);
    return variable instanceof Funcref ? variable : name;
  };
}

export function compileCall(compiler: Compiler, node: Call): Evaluate {
  const { interpreter } = compiler;
  const { callee, base, text } = node;
  if (callee.kind === 'member' && !base) return compileMemberCall(compiler, callee, compileArguments(compiler, node));
  if (callee.kind !== 'variable' || typeof callee.name !== 'string') return compileGeneralCall(compiler, node);
  const builtin = callee.isParameter ? undefined : interpreter.builtins.get(callee.name);
  if (!base) {
    if (builtin) return compileBuiltinCall(interpreter, builtin, compiler.all(node.args), text);
    return compileNamedCall(interpreter, callee.name, compileArguments(compiler, node));
  }
  const isPlainMethod = builtin?.params.length && (builtin.methodBase ?? 1) === 1 && !compiler.mayBeOpen(base);
  if (isPlainMethod) return compileBuiltinCall(interpreter, builtin, compiler.all([base, ...node.args]), text);
  return compileGeneralCall(compiler, node);
}
