// Values against declared types.
import type { Bytes } from '../text/bytes';
import { VimError, vimError } from '../text/errors';
import { NULL_CLASS, NULL_OBJECT, TypeAlias, VimClass, VimObject } from './classes';
import { commonType, fitOf, isOpen, returning, tupleOf, type Type, typeName, Types } from './declared-types';
import { typeOf } from './types';
import { Blob, Dict, FALSE, Float, Funcref, List, NULL_STRING, Tuple, TRUE, type Value, VOID } from './value';

const MAX_DEPTH = 100;

/** What is left of a function's type when some of its arguments are given already. */
export function partialType(type: Type, given: number): Type {
  if (given === 0 || !type.items) return type;
  return { ...type, items: type.items.slice(given), required: Math.max(type.required! - given, 0) };
}

function funcrefType({ name, body, named, args }: Funcref): Type {
  const type = (body ?? named)?.type;
  return type ? partialType(type, args.length) : name === '' ? Types.func : returning(Types.any);
}

function containerType(value: List | Dict | Tuple, outer: readonly Value[]): Type {
  if (!(value instanceof Tuple) && value.type && !isOpen(value.type.item!)) return value.type;
  const isCyclic = outer.length > MAX_DEPTH || outer.includes(value);
  const within = [...outer, value];
  if (value instanceof Tuple) {
    return value.type ?? (isCyclic ? Types.tuple : tupleOf(value.items.map((item) => typeOfValue(item, within))));
  }
  let item = isCyclic || value.type ? Types.any : Types.unknown;
  for (const each of value instanceof List ? value.items : value.entries.values()) {
    if (item === Types.any) break;
    item = commonType(item, typeOfValue(each, within));
  }
  return { kind: value instanceof List ? 'list' : 'dict', item };
}

/** A container has the type that was declared for it, or else that of what it holds. */
export function typeOfValue(value: Value, outer: readonly Value[] = []): Type {
  if (typeof value === 'string' || value === NULL_STRING) return Types.string;
  if (typeof value !== 'object') return Types.number;
  if (value instanceof List || value instanceof Dict || value instanceof Tuple) return containerType(value, outer);
  if (value instanceof Funcref) return funcrefType(value);
  if (value instanceof VimObject) return value === NULL_OBJECT ? Types.object : value.of.instanceType;
  if (value instanceof VimClass) return value === NULL_CLASS ? Types.class : value.ownType;
  if (value instanceof TypeAlias) return { kind: 'typealias', item: value.meaning };
  const name = typeOf(value) as 'none' | 'bool' | 'float' | 'blob' | 'job' | 'channel';
  return value === VOID ? Types.void : name === 'none' ? Types.special : Types[name];
}

function itemsFit(container: List | Dict, wanted: Type): boolean {
  if (isOpen(wanted)) return true;
  const fit = container.type ? fitOf(wanted, container.type.item!) : 'maybe';
  if (fit !== 'maybe') return fit === 'yes';
  for (const item of container instanceof List ? container.items : container.entries.values()) {
    if (!isOfType(item, wanted)) return false;
  }
  return true;
}

function tupleFits({ items }: Tuple, { items: wanted, rest }: Type): boolean {
  if (!wanted || items.length === 0) return true;
  if (rest ? items.length < wanted.length : items.length !== wanted.length) return false;
  return items.every((item, index) => isOfType(item, wanted[index] ?? rest));
}

export function isOfType(value: Value, type: Type): boolean {
  switch (type.kind) {
    case 'any':
    case 'unknown':
      return true;
    case 'number':
      return typeof value === 'number' || typeof value === 'bigint';
    case 'string':
      return typeof value === 'string' || value === NULL_STRING;
    case 'bool':
      return value === TRUE || value === FALSE;
    case 'float':
      return value instanceof Float;
    case 'blob':
      return value instanceof Blob;
    case 'list':
      return value instanceof List && itemsFit(value, type.item!);
    case 'dict':
      return value instanceof Dict && itemsFit(value, type.item!);
    case 'tuple':
      return value instanceof Tuple && tupleFits(value, type);
    default:
      return fitOf(type, typeOfValue(value)) !== 'no';
  }
}

/** What has the wrong type, for the error: an argument or a variable by its position, and the function. */
export interface Subject {
  readonly argument?: number;
  readonly variable?: number;
  readonly within?: Bytes;
}

export function mismatch(wanted: Type, given: Type, { argument, variable, within }: Subject = {}): VimError {
  const names = [typeName(wanted), typeName(given)] as const;
  const error = argument
    ? vimError('E1013', argument, ...names)
    : variable
      ? vimError('E1163', variable, ...names)
      : vimError('E1012', ...names);
  return within ? new VimError(`${error.message} in ${within}`) : error;
}

/** The error for using a class or an alias as a value. */
export function notAValue(value: VimClass | TypeAlias): VimError {
  return vimError(value instanceof TypeAlias ? 'E1403' : value.kind === 'enum' ? 'E1421' : 'E1405', value.name);
}

export function checkIsValue(value: Value): void {
  if (typeof value !== 'object') return;
  if (value === VOID) throw vimError('E1031');
  if (value instanceof TypeAlias || (value instanceof VimClass && value !== NULL_CLASS)) throw notAValue(value);
}

/** The value as it is kept where `type` is declared: 0 and 1 become bools. */
export function conform(value: Value, type: Type, subject?: Subject): Value {
  if (isOfType(value, type)) return value;
  if (type.kind === 'bool' && (value === 0 || value === 1)) return value === 1 ? TRUE : FALSE;
  checkIsValue(value);
  throw mismatch(type, typeOfValue(value), subject);
}

/** The value as an item of a container, which may have a declared type. */
export const asItemOf = ({ type }: List | Dict, value: Value, subject?: Subject): Value =>
  type ? conform(value, type.item!, subject) : value;

/** Makes a container, and those within it, keep to a type from now on. */
export function declareType(value: Value, type: Type): void {
  if (value instanceof Tuple && type.items) value.type = type;
  if (!(value instanceof List || value instanceof Dict) || !type.item || value.type === type) return;
  // Another variable may rely on a narrower one.
  if (value.type && isOpen(type.item)) return;
  value.type = type;
  if (type.item.item)
    for (const item of value instanceof List ? value.items : value.entries.values()) declareType(item, type.item);
}
