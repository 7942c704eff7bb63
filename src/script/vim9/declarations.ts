// Making a variable: a slot in a `:def`, and otherwise a declaration in the running block of the script.
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { type Constancy, NULL_OBJECT } from '../../values/classes';
import { inferred, sameType, type Type, Types } from '../../values/declared-types';
import { lockEntry, lockValue } from '../../values/mutate';
import { checkIsValue, conform, typeOfValue } from '../../values/type-checks';
import {
  Blob,
  Dict,
  FALSE,
  Float,
  Funcref,
  List,
  NULL_STRING,
  NullHandle,
  Tuple,
  type Value,
} from '../../values/value';
import type { Head } from '../commands/head';
import type { Expression } from '../expression/tree';
import { Declaration } from '../runtime/declarations';
import { type Evaluate, type Frame, NEXT, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { findVariable, homeOf, setVariable } from '../runtime/scopes';
import type { StatementParser } from '../statements/parser';
import type { TypedTarget } from './assignments';
import type { Vim9Compiler } from './compiler';
import { localDestination, storing } from './destinations';
import { clashInScript } from './names';
import { isReserved } from './signature';
import { fail, valueType } from './type-syntax';
import { checkIsValueType, type Typed } from './typed';

const DEFAULTS: Partial<Record<Type['kind'], () => Value>> = {
  bool: () => FALSE,
  float: () => new Float(0),
  string: () => NULL_STRING,
  blob: () => new Blob(),
  list: () => new List(),
  dict: () => new Dict(),
  tuple: () => new Tuple(),
  func: () => new Funcref(''),
  job: () => new NullHandle('job'),
  channel: () => new NullHandle('channel'),
  object: () => NULL_OBJECT,
};

export const defaultMaker = ({ kind }: Type): (() => Value) => DEFAULTS[kind] ?? (() => 0);

/** These can give a container that something else holds. */
const SHARING = /^(get|get\w*var|remove|reduce|call|eval|[^a-z].*|.*[#:].*)$/;
/** These give their first argument back. */
const PASSING = /^(add|insert|extend|filter|map|foreach|sort|uniq|reverse)$/;

function isNew(tree: Expression): boolean {
  if (tree.kind !== 'call') return /^(list|dict|blob|slice|arithmetic)$/.test(tree.kind);
  const name = tree.callee.kind === 'variable' ? (tree.callee.name as Bytes) : '_';
  return PASSING.test(name) ? isNew(tree.base ?? tree.args[0]) : !SHARING.test(name);
}

/** `:const` locks what its expression made, but no container that another variable may hold. */
export function lockNew(tree: Expression, value: Value): void {
  if (value instanceof Dict && tree.kind === 'dict') {
    lockValue(value, 1, true);
    [...value.entries].forEach(
      ([key, item], index) => (lockEntry(value, key, true), lockNew(tree.entries[index][1], item)),
    );
  } else if ((value instanceof List || value instanceof Tuple) && (tree.kind === 'list' || tree.kind === 'tuple')) {
    lockValue(value, 1, true);
    if (value instanceof List) value.itemLocks = value.items.map(() => true);
    value.items.forEach((item, index) => lockNew(tree.items[index], item));
  } else if (isNew(tree)) {
    lockValue(value, 1, true);
    if (value instanceof List) value.itemLocks = value.items.map(() => true);
    if (value instanceof Dict) for (const key of value.entries.keys()) lockEntry(value, key, true);
  }
}

export function locking({ name }: Pick<Head, 'name'>, tree: Expression, typed: Typed): Typed {
  if (name !== 'const' || typed.constant !== undefined) return typed;
  const lock =
    (run: Evaluate): Evaluate =>
    (frame) => {
      const value = run(frame);
      if (typeof value === 'object') lockNew(tree, value);
      return value;
    };
  return { type: typed.type, isLiteral: typed.isLiteral, run: lock(typed.run), held: typed.held && lock(typed.held) };
}

const SCOPE_NAMES: Record<string, string | undefined> = { g: 'global', b: 'buffer', w: 'window', t: 'tab', v: 'v:' };

function formError({ tree }: TypedTarget, constancy: Constancy, inFunction: boolean): VimError | undefined {
  if (tree.kind === 'option') return constancy === 'var' ? vimError('E1052', `&${tree.name}`) : vimError('E996b');
  if (tree.kind === 'register') return constancy === 'var' ? vimError('E1066', `@${tree.name}`) : vimError('E996c');
  if (tree.kind === 'environment') return vimError('E1016b', `$${tree.name}`);
  if (tree.kind === 'member' && tree.base.kind === 'variable') return vimError('E1017', tree.base.name as Bytes);
  if (tree.kind !== 'variable') return vimError('E1087');
  const name = tree.name as Bytes;
  if (isReserved(name)) return vimError('E1034', name);
  if (name.includes('#')) return vimError('E461', name);
  if (name[1] !== ':') return undefined;
  if (name[0] === 's') return inFunction ? vimError('E1101', name) : undefined;
  const scope = SCOPE_NAMES[name[0]];
  return !scope
    ? vimError('E1075', name)
    : constancy === 'var' || name[0] === 'v'
      ? vimError('E1016', scope, name)
      : undefined;
}

function checkFunctionName(name: Bytes, type: Type): void {
  if (type.kind === 'func' && !/^_?[A-Z]/.test(name)) throw vimError('E704', name);
}

/** Gives the running block of the script a variable, a class or an alias. */
export function declareInScript(
  interpreter: Interpreter,
  { script }: Frame,
  name: Bytes,
  type: Type,
  constancy: Constancy,
  isExported = false,
): Declaration {
  if (!script) throw vimError('E1079');
  const clash = clashInScript(interpreter, script, script.block, name);
  if (clash) throw vimError(clash === 'import' ? 'E1213' : 'E1041', name);
  const { declarations } = script.block;
  const old = declarations.get(name);
  if (old && script.block === script.top && !sameType(old.type, type))
    Object.assign(old, { value: undefined, isRetyped: true });
  const declaration = old && !old.isRetyped ? old : new Declaration(name, type, constancy, script.sourcing);
  declarations.set(
    name,
    Object.assign(declaration, { type, constancy, isExported, sourcing: script.sourcing, isLocked: false }),
  );
  return declaration;
}

/** A variable of a function hides nothing. */
export function checkNewLocal({ interpreter, scope }: Vim9Compiler, name: Bytes): void {
  const { script, block, owner } = scope!.def.surroundings;
  const local = scope!.lookUp(name);
  if (local) throw vimError(local.kind === 'argument' ? 'E1006' : 'E1017', name);
  if (owner?.statics.has(name)) throw vimError('E1341', name);
  const clash = script?.isVim9 ? clashInScript(interpreter, script, block, name) : undefined;
  if (clash) throw vimError(clash === 'variable' ? 'E1054' : 'E1073', name);
}

/** `:const g:name`, and its like. */
function declareOutside(interpreter: Interpreter, name: Bytes, constancy: Constancy, { run }: Typed): Run {
  return (frame) => {
    const value = run(frame);
    if (findVariable(interpreter, frame, name, false) !== undefined) throw vimError('E995');
    setVariable(interpreter, frame, name, value);
    const { scope, key } = homeOf(interpreter, frame, name);
    if (constancy === 'const') lockEntry(scope!, key, true);
    return NEXT;
  };
}

export function declare(
  parser: StatementParser,
  head: Pick<Head, 'name' | 'isExported'>,
  target: TypedTarget,
  value: (() => Typed) | undefined,
  variable?: number,
): Run {
  const compiler = parser.compiler as Vim9Compiler;
  const { interpreter, scope } = compiler;
  const constancy = head.name as Constancy;
  const error =
    !scope && !value && !target.type && constancy === 'var'
      ? vimError('E1022')
      : formError(target, constancy, scope !== undefined);
  if (error) fail(error);
  const written = (target.tree as Expression & { kind: 'variable' }).name as Bytes;
  if (written.startsWith('s:') && value) fail(vimError('E1268', written));
  const name = written.replace(/^s:/, '');
  if (scope && name[1] !== ':') checkNewLocal(compiler, name);
  if (!value && (constancy !== 'var' || !target.type))
    fail(vimError(constancy === 'const' ? 'E1021' : constancy === 'final' ? 'E1125' : 'E1022'));
  if (name[1] === ':')
    return target.type ? fail(vimError('E1304', target.text)) : declareOutside(interpreter, name, constancy, value!());
  const typeIn = target.type && compiler.type(target.type);
  const given = value?.();
  if (scope) {
    if (given) checkIsValueType(given.type);
    const type = valueType(typeIn?.(interpreter.frame) ?? inferred(given!.type));
    if (!typeIn || !scope.def.surroundings.typeArguments) checkFunctionName(name, type);
    const destination = localDestination({ local: scope.declare(name, type, constancy), capture: undefined });
    return storing(destination, given ?? { type, run: defaultMaker(type) }, variable);
  }
  (parser.declared ??= new Set()).add(name);
  const evaluate = given && (given.held ?? given.run);
  return (frame) => {
    const declared = typeIn && valueType(typeIn(frame));
    const initial = evaluate ? evaluate(frame) : defaultMaker(declared!)();
    checkIsValue(initial);
    const type = declared ?? inferred(typeOfValue(initial));
    checkFunctionName(name, initial instanceof Funcref ? Types.func : type);
    const kept = conform(initial, type);
    declareInScript(interpreter, frame, name, type, constancy, head.isExported).store(kept);
    return NEXT;
  };
}
