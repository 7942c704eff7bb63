// Compiling indexes, slices and dots. A dot reads from a Dict, an object, a class or an imported script.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { type Member as ClassMember, NULL_OBJECT, type VimClass, VimObject } from '../../values/classes';
import { isOpen, type Type, Types } from '../../values/declared-types';
import { checkIsValue, mismatch } from '../../values/type-checks';
import { Dict, Funcref, List, type Value } from '../../values/value';
import { entryOf } from '../expression/subscripts';
import type { Expression, Member, Slice } from '../expression/tree';
import { loadImport } from '../runtime/autoload';
import { Declaration } from '../runtime/declarations';
import { exportOf, referenceTo } from '../runtime/exports';
import type { Evaluate, Frame, Script } from '../runtime/frame';
import { bindToDict } from '../runtime/functions';
import type { Interpreter } from '../runtime/interpreter';
import {
  classOfCode,
  findMember,
  findMethod,
  hasMembers,
  hasMethod,
  memberOf,
  methodReference,
} from '../runtime/members';
import type { Vim9Compiler } from './compiler';
import { inline, js, type Source, withValues } from './hot-code';
import { genericOf, readItem } from './names';
import { itemAt, sliceAt } from './operations';
import { compileText } from './arithmetic';
import { checkIsValueType, constant, expectPlain, holding, type Typed } from './typed';

const bound = (interpreter: Interpreter, item: Value, dict: Value): Value =>
  item instanceof Funcref && dict instanceof Dict ? bindToDict(interpreter, item, dict) : item;

export const itemType = ({ item }: Type): Type => (item && !isOpen(item) ? item : Types.any);

function checkIndexable(type: Type): void {
  checkIsValueType(type);
  if (isOpen(type) || /^(list|dict|tuple|string|blob)$/.test(type.kind)) return;
  if (type.kind === 'func') throw vimError('E695');
  throw vimError(type.kind === 'number' || type.kind === 'float' ? 'E1107' : 'E909');
}

function entryAt(compiler: Vim9Compiler, base: Typed, key: (frame: Frame) => Bytes, isDot = false): Typed {
  const { interpreter } = compiler;
  const evaluate = base.run;
  const asDict = (value: Value): Dict => {
    if (value instanceof Dict) return value;
    throw value instanceof List && !isDot ? mismatch(Types.number, Types.string) : vimError('E715');
  };
  const read = (dict: Dict, name: Bytes): Value => {
    const item = entryOf(dict, name);
    return typeof item === 'object' ? bound(interpreter, item, dict) : item;
  };
  const run = inline(
    (frame) => read(asDict(evaluate(frame)), key(frame)),
    () =>
      withValues([js`${asDict}(${evaluate}(frame))`, key], (dict, name) =>
        withValues(
          [js`${dict}.entries.get(${name})`],
          (item) => js`${item} === undefined || ${item} instanceof ${Funcref} ? ${read}(${dict}, ${name}) : ${item}`,
        ),
      ),
  );
  return { type: itemType(base.type), run };
}

export const hasItem = (list: Value, at: Value): list is List =>
  list instanceof List && typeof at === 'number' && at >= 0 && at < list.items.length;

export const hasItemSource = (list: unknown, at: unknown): Source =>
  js`${list} instanceof ${List} && typeof ${at} === 'number' && ${at} >= 0 && ${at} < ${list}.items.length`;

export function compileIndex(compiler: Vim9Compiler, base: Typed, index: Typed): Typed {
  const { type, run: evaluate } = base;
  checkIndexable(type);
  if (type.kind === 'dict' || (isOpen(type) && index.type.kind === 'string'))
    return entryAt(compiler, base, compileText(compiler, index));
  const subscript = isOpen(type) ? index.run : expectPlain(index, Types.number);
  const read = (container: Value, at: Value): Value => bound(compiler.interpreter, itemAt(container, at), container);
  const run = inline(
    (frame) => {
      const container = evaluate(frame);
      const at = subscript(frame);
      return hasItem(container, at) ? container.items[at as number] : read(container, at);
    },
    () =>
      withValues(
        [evaluate, subscript],
        (list, at) => js`${hasItemSource(list, at)} ? ${list}.items[${at}] : ${read}(${list}, ${at})`,
      ),
  );
  const position =
    typeof index.constant === 'number' && type.kind === 'tuple' && index.constant >= 0 ? index.constant : undefined;
  const known = position === undefined ? undefined : (type.items?.[position] ?? type.rest);
  return { type: known ?? (type.kind === 'string' ? type : type.kind === 'blob' ? Types.number : itemType(type)), run };
}

export function compileSlice(compiler: Vim9Compiler, node: Slice): Typed {
  const { type, run: evaluate } = compiler.typed(node.base);
  const ends = [node.from ? compiler.typed(node.from) : constant(0), node.to ? compiler.typed(node.to) : constant(-1)];
  if (type.kind === 'dict') throw vimError('E719');
  checkIndexable(type);
  const [from, to] = ends.map((end) => (isOpen(type) ? end.run : expectPlain(end, Types.number)));
  const run: Evaluate = (frame) => sliceAt(evaluate(frame), from(frame), to(frame));
  return { type: type.kind === 'tuple' ? Types.tuple : type, run, isFresh: true };
}

export const nameOf = (node: Expression): Bytes | undefined =>
  node.kind === 'variable' ? (node.name as Bytes) : undefined;

/** The script that a name stands for, in the running frame or in the function being compiled. */
export function importNamed(script: Script | undefined, node: Expression): Script | undefined {
  const name = nameOf(node);
  return name === undefined ? undefined : script?.imports.get(script.isVim9 ? name : name.replace(/^s:/, ''))?.script;
}

export function exportedValue(interpreter: Interpreter, script: Script, name: Bytes): Value {
  const item = exportOf(interpreter, script, name);
  return item instanceof Declaration ? item.value! : referenceTo(item);
}

/** A `:def` reaches the exports of an autoload script by their long names, and its errors give those. */
export function lateExport(interpreter: Interpreter, script: Script, name: Bytes, code: 'E117' | 'E1048'): Value {
  loadImport(interpreter, script);
  const isExported = script.exportedFunctions.has(name) || script.top.find(name)?.isExported;
  if (!isExported && script.autoloadPrefix) throw vimError(code, script.autoloadPrefix + name);
  return exportedValue(interpreter, script, name);
}

/** Where a field is in an object. Only an interface leaves that open. */
export function fieldIndex({ owner, index, name }: ClassMember, object: VimObject): number {
  return owner.kind === 'interface' ? object.of.fields.get(name)!.index : index;
}

export function asObject(value: Value): VimObject {
  if (!(value instanceof VimObject) || value === NULL_OBJECT) throw vimError('E1360');
  return value;
}

export const objectSource = (evaluate: Evaluate): Source =>
  withValues(
    [evaluate],
    (value) => js`${value} instanceof ${VimObject} && ${value} !== ${NULL_OBJECT} ? ${value} : ${asObject}(${value})`,
  );

/** `super` is `this`, as an object of the parent class. */
export function compileReceiver(compiler: Vim9Compiler, base: Expression): Typed {
  if (!compiler.scope || nameOf(base) !== 'super') return compiler.typed(base);
  const { owner } = compiler.scope.def.surroundings;
  if (!owner) throw vimError('E1357');
  if (!owner.parent) throw vimError('E1358');
  return { ...compiler.typed({ kind: 'variable', name: 'this' }), type: owner.parent.instanceType };
}

function compileClassMember(
  compiler: Vim9Compiler,
  { type, run: evaluate, slot }: Typed,
  of: VimClass,
  { key, base }: Member,
): Typed {
  const { owner } = compiler.scope!.def.surroundings;
  const isStatic = type.kind === 'class';
  if (hasMethod(of, isStatic, key)) {
    const method = findMethod(of, isStatic, key, owner);
    const isVirtual = !isStatic && nameOf(base) !== 'super';
    const run: Evaluate = (frame) => {
      const receiver = isStatic ? of : asObject(evaluate(frame));
      return methodReference(isVirtual ? (receiver as VimObject).of.methods.get(key)! : method, receiver);
    };
    return { type: method.body.type, run, generic: genericOf(method.body) };
  }
  if (nameOf(base) === 'super' && !of.fields.has(key)) throw vimError('E1326', key, owner!.name);
  const member = findMember(of, isStatic, key, owner);
  if (isStatic) return holding(member.type, () => of.values[member.index] ?? memberOf(of, key, owner));
  const index = member.owner.kind === 'interface' ? undefined : member.index;
  const read: Evaluate = (frame) => {
    const object = asObject(slot === undefined ? evaluate(frame) : frame.slots[slot]!);
    return object.fields[index ?? fieldIndex(member, object)] ?? memberOf(object, key, owner);
  };
  if (index === undefined) return holding(member.type, read);
  const source = () =>
    withValues(
      [objectSource(evaluate)],
      (object) => js`${object}.fields[${index}] ?? ${memberOf}(${object}, ${key}, ${owner})`,
    );
  return holding(member.type, inline(read, source));
}

/** What a dot gives, whatever stands before it. */
export function dotted({ interpreter, inFunction }: Vim9Compiler, frame: Frame, base: Value, key: Bytes): Value {
  if (base instanceof Dict) return bound(interpreter, entryOf(base, key), base);
  if (hasMembers(base)) return memberOf(base, key, classOfCode(frame));
  checkIsValue(base);
  throw inFunction ? vimError('E715') : vimError('E488b', `.${key}`);
}

/** With the value before the dot, unless that is an import. */
export function compileDot(compiler: Vim9Compiler, node: Member, base: Typed | undefined): Typed {
  const { interpreter, scope } = compiler;
  const { key } = node;
  if (!base) {
    const script = importNamed(scope!.def.surroundings.script, node.base)!;
    return script.isPending
      ? holding(Types.any, () => lateExport(interpreter, script, key, 'E1048'))
      : readItem(exportOf(interpreter, script, key));
  }
  const { type, run: evaluate } = base;
  if (type.class) return compileClassMember(compiler, base, type.class, node);
  if (type.kind === 'dict') return entryAt(compiler, base, () => key, true);
  if (type.kind === 'class') throw vimError('E1395');
  if (!isOpen(type) && type.kind !== 'object') throw vimError('E1229', key, type.kind);
  if (scope) return holding(Types.any, (frame) => dotted(compiler, frame, evaluate(frame), key));
  return holding(Types.any, (frame) => {
    const script = importNamed(frame.script, node.base);
    return script ? exportedValue(interpreter, script, key) : dotted(compiler, frame, evaluate(frame), key);
  });
}

/** Undefined for an import that a `:def` names. */
export function compileDotted(compiler: Vim9Compiler, { base }: Member): Typed | undefined {
  const { scope } = compiler;
  return scope && importNamed(scope.def.surroundings.script, base) && !scope.lookUp(nameOf(base)!)
    ? undefined
    : compileReceiver(compiler, base);
}
