// Vim9's operators on any values. They make none of the conversions of legacy script.
import type { Editor } from '../../editor/editor';
import { type Bytes, isAscii } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { splitChars } from '../../text/utf8';
import { TypeAlias, VimClass, VimObject } from '../../values/classes';
import { compare } from '../../values/compare';
import { asNumber, asString } from '../../values/convert';
import { isOpen, type Kind, sameType, tupleOf, type Type, Types } from '../../values/declared-types';
import { vim9Name } from '../../values/show';
import { checkIsValue, notAValue, typeOfValue } from '../../values/type-checks';
import { isEmpty, isNull, typeOf } from '../../values/types';
import {
  Blob,
  Dict,
  FALSE,
  Float,
  Funcref,
  Handle,
  isNumber,
  List,
  NONE,
  NULL,
  NULL_STRING,
  plainValue,
  Special,
  TRUE,
  Tuple,
  type Value,
  type VimNumber,
  VOID,
} from '../../values/value';
import { matches } from '../expression/compile-operators';
import { calculate } from '../expression/operators';
import { entryOf, itemOf, sliceOf } from '../expression/subscripts';
import type { ArithmeticOperator, Comparing } from '../expression/tree';

export function asCondition(value: Value): boolean {
  if (value === TRUE || value === 1) return true;
  if (value === FALSE || value === 0 || value instanceof Special) return false;
  throw typeof value === 'string' ? vimError('E1135', value) : vimError('E1023', asNumber(value));
}

/** For `!` and `??`, which take any value. */
export function isFalsy(value: Value): boolean {
  if (value instanceof VimClass || value instanceof TypeAlias) throw notAValue(value);
  return isEmpty(value);
}

export function asStrictNumber(value: Value): VimNumber {
  if (typeof value === 'string') throw vimError('E1030', value);
  if (value instanceof Special) throw vimError(value === TRUE || value === FALSE ? 'E1138' : 'E611');
  return asNumber(value);
}

export const asOperand = (value: Value): VimNumber | Float => (value instanceof Float ? value : asStrictNumber(value));

export function asText(value: Value, inFunction: boolean): Bytes {
  if (typeof value === 'string') return value;
  if (value instanceof Special) return vim9Name(value);
  if (typeof value !== 'object' || value instanceof Float) return asString(value);
  if (inFunction) throw vimError('E1105', typeOfValue(value).kind);
  if (value instanceof Handle) throw vimError('E908', value.type);
  return asString(value);
}

const isJoinable = (a: Value, b: Value): boolean =>
  (a instanceof List || a instanceof Blob || a instanceof Tuple) && typeOf(a) === typeOf(b);

export function joinedTuples(a: Type, b: Type): Type {
  if (a.rest && a.items!.length === 0 && sameType(a, b)) return a;
  if (a.rest) throw vimError('E1540');
  return a.items && b.items ? tupleOf([...a.items, ...b.items], b.rest) : Types.tuple;
}

export function arithmetic(operator: Exclude<ArithmeticOperator, '..'>, a: Value, b: Value): Value {
  if (operator === '+' && a instanceof Tuple && b instanceof Tuple && a.type && b.type) joinedTuples(a.type, b.type);
  if (operator === '<<' || operator === '>>' || (operator === '+' && isJoinable(a, b)))
    return calculate(operator, a, b);
  const [left, right] = [asOperand(a), asOperand(b)];
  if ((operator === '/' || operator === '%') && right === 0 && isNumber(left)) throw vimError('E1154');
  return calculate(operator, left, right);
}

const UNORDERED: readonly Kind[] = ['bool', 'special', 'list', 'blob', 'tuple'];
const WITHOUT_IDENTITY: readonly Kind[] = ['bool', 'special', 'number', 'float'];
const isNumeric = (kind: Kind): boolean => kind === 'number' || kind === 'float';

/** `null` compares with anything, and `v:none` with a String. Otherwise the kinds must agree. */
export function checkComparable(operator: Comparing['operator'], a: Type, b: Type, hasNone: boolean): void {
  const kinds = [a.kind, b.kind] as const;
  const isIdentity = operator === 'is' || operator === 'isnot';
  const isLoose =
    isOpen(a) ||
    isOpen(b) ||
    kinds.every(isNumeric) ||
    (kinds.includes('special') && (!hasNone || kinds.includes('string')));
  if (isIdentity && (a.kind === b.kind || kinds.every(isNumeric)) && WITHOUT_IDENTITY.includes(a.kind))
    throw vimError('E1037', operator, a.kind);
  const isOrder = !isIdentity && operator !== '==' && operator !== '!=';
  if (a.kind === 'tuple' && b.kind === 'tuple' && /~/.test(operator)) throw vimError('E1518');
  if ((a.kind !== b.kind && !isLoose) || (isOrder && kinds.some((kind) => UNORDERED.includes(kind))))
    throw vimError('E1072', ...kinds);
}

const kindOf = (value: Value): Type =>
  value instanceof List || value instanceof Dict ? { kind: typeOf(value) as Kind } : typeOfValue(value);

/** The values may be `NULL_STRING`. */
export function comparison(
  editor: Editor,
  { operator, ignoreCase }: Comparing,
  left: Value,
  right: Value,
  inFunction: boolean,
): boolean {
  if (left !== VOID && right !== VOID) [left, right].forEach(checkIsValue);
  if (!inFunction || /~/.test(operator))
    checkComparable(operator, kindOf(left), kindOf(right), left === NONE || right === NONE);
  const isEquality = operator === '==' || operator === '!=';
  if (isEquality && (left === NULL || right === NULL))
    return isNull(left === NULL ? right : left) === (operator === '==');
  const [a, b] = [plainValue(left), plainValue(right)];
  if (operator === 'is' || operator === 'isnot') {
    return typeof a === 'string'
      ? (left === NULL_STRING && right === left) === (operator === 'is')
      : compare(operator, a, b);
  }
  const isScalar = (value: Value) => typeof value !== 'object' || value instanceof Special;
  if (isScalar(a) && isScalar(b)) {
    if (isNumber(a) || isNumber(b)) [a, b].forEach(asStrictNumber);
    else if ((typeOf(a) === 'bool') !== (typeOf(b) === 'bool')) throw vimError('E1072', kindOf(a).kind, kindOf(b).kind);
    else if (typeOf(a) === 'bool' && !isEquality) throw vimError('E1153', 'bool');
  }
  if (operator !== '=~' && operator !== '!~') return compare(operator, a, b, ignoreCase);
  if (a instanceof VimObject) compare('<', a, b);
  return matches(editor, a, b, ignoreCase!) === (operator === '=~');
}

function asIndex(index: Value): number {
  if (typeof index === 'number') return index;
  if (typeof index === 'object' && !(index instanceof Special || index instanceof Float || index instanceof Funcref))
    asString(index);
  return Number(asStrictNumber(index));
}

function checkIndexable(base: Value): void {
  if (isNumber(base)) throw vimError('E1062');
  checkIsValue(base);
  if (base instanceof VimObject) throw vimError('E909');
}

/** A String is indexed by characters. */
export function itemAt(base: Value, index: Value): Value {
  if (base instanceof Dict) return entryOf(base, asText(index, false));
  checkIndexable(base);
  if (typeof base !== 'string') return itemOf(base, asIndex(index));
  return (isAscii(base) ? base : splitChars(base)).at(asIndex(index)) ?? '';
}

export function sliceAt(base: Value, from: Value, to: Value): Value {
  if (base instanceof Dict) throw vimError('E719');
  checkIndexable(base);
  const [first, last] = [asIndex(from), asIndex(to)];
  if (typeof base === 'string' && !isAscii(base))
    return splitChars(base)
      .slice(first, last === -1 ? Infinity : last + 1)
      .join('');
  const length = base instanceof List || base instanceof Tuple ? base.items.length : Infinity;
  return sliceOf(base, first < -length ? 0 : first, last);
}
