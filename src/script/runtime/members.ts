// The parts of classes and objects, and who may use them. `inside` is the class of the code that asks.
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { type Member, type Method, NULL_CLASS, NULL_OBJECT, VimClass, VimObject } from '../../values/classes';
import { Types } from '../../values/declared-types';
import { lockValue } from '../../values/mutate';
import { checkIsValue, conform, declareType } from '../../values/type-checks';
import { Funcref, type Value } from '../../values/value';
import { type Frame, TypedFunction } from './frame';

export const hasMembers = (value: Value): value is VimObject | VimClass =>
  value instanceof VimObject || value instanceof VimClass;

export const classOfCode = ({ callee, details }: Frame): VimClass | undefined =>
  callee instanceof TypedFunction ? callee.owner : details?.owner;

const isProtected = ({ name }: Member | Method): boolean => name.startsWith('_');

/** A class that extends another has its objects' variables, but not those of the class itself. */
const isInside = ({ owner }: Member, isStatic: boolean, inside: VimClass | undefined): boolean =>
  isStatic ? inside === owner : inside?.isA(owner) === true;

function readable(member: Member, isStatic: boolean, inside: VimClass | undefined): Member {
  if (isProtected(member) && !isInside(member, isStatic, inside))
    throw vimError('E1333', member.name, member.owner.name);
  return member;
}

function missingVariable(of: VimClass, isStatic: boolean, name: Bytes): VimError {
  if (!isStatic) return vimError(of.statics.has(name) ? 'E1375' : 'E1326', name, of.name);
  if (of.fields.has(name)) return vimError('E1376', name, of.name);
  return vimError(of.kind === 'enum' ? 'E1422' : 'E1337', name, of.name);
}

export function findMember(of: VimClass, isStatic: boolean, name: Bytes, inside: VimClass | undefined): Member {
  const member = (isStatic ? of.statics : of.fields).get(name);
  if (!member) throw missingVariable(of, isStatic, name);
  return readable(member, isStatic, inside);
}

export const hasMethod = (of: VimClass, isStatic: boolean, name: Bytes): boolean =>
  (isStatic ? of.staticMethods : of.methods).has(name);

export function findMethod(
  of: VimClass,
  isStatic: boolean,
  name: Bytes,
  inside: VimClass | undefined,
  source = name,
): Method {
  const method = (isStatic ? of.staticMethods : of.methods).get(name);
  if (!method) {
    if (!hasMethod(of, !isStatic, name)) throw vimError('E1325', name, of.name);
    throw name.startsWith('_') ? vimError('E1366', name) : vimError(isStatic ? 'E1386' : 'E1385', name, of.name);
  }
  if (isProtected(method) && !(isStatic ? inside === of : inside && (inside.isA(method.owner) || of.isA(inside))))
    throw vimError('E1366', source);
  return method;
}

/** Only a constructor sets a constant. */
export function checkWritable(
  member: Member,
  isStatic: boolean,
  inside: VimClass | undefined,
  isConstructing = false,
): void {
  const { name, owner } = member;
  if (owner.kind === 'enum') {
    if (isStatic && member.type === owner.instanceType && member.constancy !== 'var')
      throw vimError('E1423', owner.name, name);
    if (!isStatic && member.index < 2 && inside === owner)
      throw vimError(member.index === 0 ? 'E1427' : 'E1426', owner.name);
  }
  if (!member.isPublic && !isInside(member, isStatic, inside)) throw vimError('E1335', name, owner.name);
  if (member.constancy !== 'var' && (isStatic || !isConstructing)) throw vimError('E1409', name, owner.name);
}

export function storeMember(values: Value[], { type, index, constancy }: Member, value: Value): void {
  const kept = typeof value === 'number' && type === Types.number ? value : conform(value, type);
  if (typeof kept === 'object') {
    checkIsValue(kept);
    declareType(kept, type);
    if (constancy === 'const') lockValue(kept, -1, true);
  }
  values[index] = kept;
}

/** The class of an object, or a class itself. */
export function classOf(base: VimObject | VimClass): VimClass {
  if (base === NULL_OBJECT || base === NULL_CLASS) throw vimError(base === NULL_OBJECT ? 'E1360' : 'E1363');
  return base instanceof VimObject ? base.of : base;
}

export const valuesOf = (base: VimObject | VimClass): Value[] =>
  base instanceof VimObject ? base.fields : base.values;

export function methodReference({ body }: Method, base: VimObject | VimClass): Funcref {
  const bound = base instanceof VimObject ? body.boundTo(base) : body;
  return new Funcref(body.name, undefined, undefined, bound);
}

/** What `base.name` gives: a variable's value, or a reference to a method. */
export function memberOf(base: VimObject | VimClass, name: Bytes, inside: VimClass | undefined): Value {
  const [of, isStatic] = [classOf(base), base instanceof VimClass];
  if (hasMethod(of, isStatic, name)) return methodReference(findMethod(of, isStatic, name, inside), base);
  const value = valuesOf(base)[findMember(of, isStatic, name, inside).index] as Value | undefined;
  if (value === undefined) throw vimError('E1430', name);
  return value;
}

/** What `base.name()` calls. */
export function calleeOf(base: VimObject | VimClass, name: Bytes, inside: VimClass | undefined): Value {
  const [of, isStatic] = [classOf(base), base instanceof VimClass];
  if ((isStatic ? of.statics : of.fields).has(name)) return memberOf(base, name, inside);
  return methodReference(findMethod(of, isStatic, name, inside), base);
}

export function setMember(base: VimObject | VimClass, name: Bytes, value: Value, inside: VimClass | undefined): void {
  const isStatic = base instanceof VimClass;
  const member = findMember(classOf(base), isStatic, name, inside);
  checkWritable(member, isStatic, inside);
  storeMember(valuesOf(base), member, value);
}
