// Equality and order (:help expr4).
import type { Bytes } from '../text/bytes';
import { foldCase } from '../text/case';
import { vimError } from '../text/errors';
import { VimObject } from './classes';
import { asFloat, asNumber, asString } from './convert';
import { isNull, isNullContainer, typeOf } from './types';
import {
  Blob,
  Dict,
  Float,
  Funcref,
  Handle,
  isNumber,
  List,
  NULL,
  NullHandle,
  Special,
  Tuple,
  type Value,
} from './value';

export type Comparison = '==' | '!=' | '>' | '>=' | '<' | '<=' | 'is' | 'isnot';

/** Negative, zero or positive, by bytes. */
export function compareStrings(a: Bytes, b: Bytes, ignoreCase = false): number {
  if (a === b) return 0;
  if (ignoreCase) return compareStrings(foldCase(a), foldCase(b));
  return a < b ? -1 : 1;
}

/** Past this depth pairs of containers are remembered, and a pair met again counts as equal. */
const SHALLOW = 20;

class Equality {
  private depth = 0;
  private pairs: Map<Value, Set<Value>> | undefined;

  constructor(private readonly ignoreCase: boolean) {}

  holds(a: Value, b: Value): boolean {
    if (typeof a !== 'object' || typeof b !== 'object') return equals(a, b, this.ignoreCase);
    if (a instanceof Float) return b instanceof Float && a.value === b.value;
    if (a === b || (this.depth > SHALLOW && this.wasMet(a, b))) return true;
    this.depth++;
    const result = this.contents(a, b);
    this.depth--;
    return result;
  }

  private wasMet(a: Value, b: Value): boolean {
    this.pairs ??= new Map();
    const partners = this.pairs.get(a) ?? new Set();
    if (partners.has(b)) return true;
    this.pairs.set(a, partners.add(b));
    return false;
  }

  private contents(a: Value, b: Value): boolean {
    if (a instanceof List) return b instanceof List && this.items(a.items, b.items);
    if (a instanceof Dict) return b instanceof Dict && this.entries(a, b);
    if (a instanceof Tuple) return b instanceof Tuple && this.items(a.items, b.items);
    if (a instanceof Blob) return b instanceof Blob && this.items(a.bytes, b.bytes);
    if (a instanceof NullHandle) return b instanceof NullHandle && a.type === b.type;
    if (a instanceof VimObject) return b instanceof VimObject && a.of === b.of && this.items(a.fields, b.fields);
    if (!(a instanceof Funcref && b instanceof Funcref) || a.name !== b.name) return false;
    return (a.self && b.self ? this.holds(a.self, b.self) : a.self === b.self) && this.items(a.args, b.args);
  }

  private items(a: readonly Value[], b: readonly Value[]): boolean {
    return a.length === b.length && a.every((item, index) => this.holds(item, b[index]));
  }

  private entries(a: Dict, b: Dict): boolean {
    if (a.entries.size !== b.entries.size) return false;
    for (const [key, item] of a.entries) {
      const other = b.entries.get(key);
      if (other === undefined || !this.holds(item, other)) return false;
    }
    return true;
  }
}

/** Equality with no conversions, as between the items of two Lists: 4 and '4' differ. */
export function equals(a: Value, b: Value, ignoreCase = false): boolean {
  if (typeof a === 'object' && typeof b === 'object') return new Equality(ignoreCase).holds(a, b);
  return a === b || (ignoreCase && typeof a === 'string' && typeof b === 'string' && foldCase(a) === foldCase(b));
}

const CONTAINERS = [
  { kind: Blob, mixed: 'E977', unordered: 'E978' },
  { kind: List, mixed: 'E691', unordered: 'E692' },
  { kind: Tuple, mixed: 'E1517', unordered: 'E1518' },
  { kind: Dict, mixed: 'E735', unordered: 'E736' },
  { kind: VimObject, mixed: 'E1437', unordered: 'E1153b' },
] as const;

function isSame(a: Value, b: Value, ignoreCase: boolean): boolean {
  if (a instanceof Funcref && b instanceof Funcref && !a.isPartial && !b.isPartial) return a.name === b.name;
  if (isNullContainer(a)) return isNullContainer(b) && typeOf(a) === typeOf(b);
  return typeof a === 'object' && !(a instanceof Float) ? a === b : equals(a, b, ignoreCase);
}

function orderHolds(operator: Comparison, a: number | bigint, b: number | bigint): boolean {
  if (operator === '>') return a > b;
  if (operator === '>=') return a >= b;
  if (operator === '<') return a < b;
  if (operator === '<=') return a <= b;
  return (a === b) === (operator === '==');
}

/** Applies a comparison operator, with its conversions and its errors. */
export function compare(operator: Comparison, a: Value, b: Value, ignoreCase = false): boolean {
  if (operator === 'is' || operator === 'isnot') return isSame(a, b, ignoreCase) === (operator === 'is');
  if (typeof a === 'object' || typeof b === 'object') {
    const result = compareObjects(operator, a, b, ignoreCase);
    if (result !== undefined) return result;
  }
  if (isNumber(a) || isNumber(b)) return orderHolds(operator, asNumber(a), asNumber(b));
  return orderHolds(operator, compareStrings(asString(a), asString(b), ignoreCase), 0);
}

function compareObjects(operator: Comparison, a: Value, b: Value, ignoreCase: boolean): boolean | undefined {
  const isEquality = operator === '==' || operator === '!=';
  const wanted = operator === '==';
  if (isEquality && (a === NULL || b === NULL) && typeOf(a) !== typeOf(b)) {
    const other = a === NULL ? b : a;
    const isZero = other === 0 || (other instanceof Float && other.value === 0);
    return (isZero || isNull(other)) === wanted;
  }
  for (const { kind, mixed, unordered } of CONTAINERS) {
    if (!(a instanceof kind || b instanceof kind)) continue;
    if (!(a instanceof kind && b instanceof kind)) throw vimError(mixed);
    if (!isEquality) throw vimError(unordered);
    return equals(a, b, ignoreCase) === wanted;
  }
  if (a instanceof Funcref || b instanceof Funcref) {
    if (!isEquality) throw vimError('E694');
    return equals(a, b, ignoreCase) === wanted;
  }
  if (a instanceof Float || b instanceof Float) return orderHolds(operator, asFloat(a), asFloat(b));
  if (isEquality && a instanceof Handle && b instanceof Handle) return equals(a, b) === wanted;
  return isEquality && a instanceof Special && b instanceof Special ? (a === b) === wanted : undefined;
}
