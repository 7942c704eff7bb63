// Adding to containers, removing from them and rearranging them.
import type { ScriptPort } from '../../editor/ports';
import { builtin } from '../../script/builtin';
import { any, number, optional } from '../../script/parameters';
import { type Accepted, argumentCheck, itemOf, kindOfFirst, likeFirst } from '../../script/runtime/signatures';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { checkInterrupt, type InterruptFlag } from '../../text/interrupt';
import { splitChars } from '../../text/utf8';
import { asInteger, asString } from '../../values/convert';
import { copy } from '../../values/copy';
import { isOpen, sameType, Types } from '../../values/declared-types';
import { checkUnlocked, removeEntry, setEntry, spliceList } from '../../values/mutate';
import { typeOf } from '../../values/types';
import { asItemOf, conform } from '../../values/type-checks';
import { Blob, Dict, List, NullBlob, NullDict, NullList, Tuple, type Value } from '../../values/value';
import { checkItemCount } from '../../values/limits';
import { fromEnd, itemsOf, listOperand } from './sequences';

/** Legacy script gets no error. */
function refuseNull({ isVim9 }: ScriptPort, code: 'E1130' | 'E1131', result = 1): number {
  if (isVim9) throw vimError(code);
  return result;
}

/** For an argument whose type depends on that of the first. */
function checkStrictly({ isVim9 }: ScriptPort, value: Value, accepts: Accepted, position: number): void {
  const error = isVim9 ? argumentCheck(accepts)!(value, position) : undefined;
  if (error) throw error;
}

export const add = builtin({
  name: 'add',
  summary: 'Append {expr} to a List or a Blob, and give that back.',
  params: [any('object', 'list|blob'), any('expr')],
  returns: 'any',
  argumentTypes: (_first, declared) => [itemOf(declared)],
  resultType: likeFirst,
  changes: true,
  failure: 1,
  run({ script }, target, item) {
    if (!(target instanceof List || target instanceof Blob)) throw vimError('E897');
    if (target instanceof NullList || target instanceof NullBlob)
      return refuseNull(script, target instanceof List ? 'E1130' : 'E1131');
    if (target instanceof Blob) checkStrictly(script, item, 'number', 2);
    checkUnlocked(target, 'add() argument');
    checkItemCount(itemsOf(target).length + 1);
    if (target instanceof List) target.items.push(asItemOf(target, item));
    else target.bytes.push(asInteger(item) & 0xff);
    return target;
  },
});

/** The place before an item, or the end. */
function insertionPoint({ items }: List, index: number): number {
  const at = fromEnd(index, items.length);
  if (at < 0 || at > items.length) throw vimError('E684', index);
  return at;
}

export const insert = builtin({
  name: 'insert',
  summary: 'Put {item} at the start of a List or a Blob, or before index {idx}, and give that back.',
  params: [any('object', 'list|blob'), any('item'), optional(number('idx'))],
  returns: 'any',
  argumentTypes: (_first, declared) => [itemOf(declared)],
  resultType: likeFirst,
  changes: true,
  run({ script }, target, item, index = 0) {
    if (!(target instanceof List || target instanceof Blob)) throw vimError('E899', 'insert()');
    if (target instanceof NullList || target instanceof NullBlob)
      return refuseNull(script, target instanceof List ? 'E1130' : 'E1131', 0);
    if (target instanceof Blob) checkStrictly(script, item, 'number', 2);
    checkUnlocked(target, 'insert() argument');
    if (target instanceof List) {
      spliceList(target, insertionPoint(target, index), 0, [asItemOf(target, item)]);
      return target;
    }
    if (index < 0 || index > target.bytes.length) throw vimError('E475', index);
    const byte = asInteger(item);
    if (byte < 0 || byte > 255) throw vimError('E475', byte);
    target.bytes.splice(index, 0, byte);
    return target;
  },
});

function removeItems(list: List, start: number, end: number | undefined): Value {
  const place = (index: number): number => {
    if (list.items.at(index) === undefined) throw vimError('E684', index);
    return fromEnd(index, list.items.length);
  };
  const first = place(start);
  if (end === undefined) return spliceList(list, first, 1)[0];
  if (place(end) < first) throw vimError('E16');
  return new List(spliceList(list, first, place(end) - first + 1));
}

function removeBytes({ bytes }: Blob, start: number, end: number | undefined): Value {
  const first = fromEnd(start, bytes.length);
  if (first < 0 || first >= bytes.length) throw vimError('E979', first);
  if (end === undefined) return bytes.splice(first, 1)[0];
  const last = fromEnd(end, bytes.length);
  if (last < first || last >= bytes.length) throw vimError('E979', last);
  return new Blob(bytes.splice(first, last - first + 1));
}

export const remove = builtin({
  name: 'remove',
  summary: 'Take an entry out of a Dict, or the items from {idx} to {end} out of a List or a Blob, and give it back.',
  params: [any('object', 'list|dict|blob'), any('idx'), optional(any('end', 'number'))],
  returns: 'any',
  resultType: (args) => (args.length > 2 ? args[0] : itemOf(args[0])),
  argumentTypes: (first, _declared, second) => [
    first.kind !== 'dict'
      ? Types.number
      : second && (isOpen(second) || second.kind === 'number')
        ? undefined
        : Types.string,
  ],
  changes: true,
  run({ script }, target, start, end) {
    if (!(target instanceof List || target instanceof Dict || target instanceof Blob)) {
      throw vimError('E896', 'remove()');
    }
    if (target instanceof Dict && end !== undefined) throw vimError('E118', 'remove()');
    checkStrictly(script, start, target instanceof Dict ? 'string|number' : 'number', 2);
    checkUnlocked(target, 'remove() argument');
    if (!(target instanceof Dict)) {
      const first = asInteger(start);
      const last = end === undefined ? undefined : asInteger(end);
      return target instanceof List ? removeItems(target, first, last) : removeBytes(target, first, last);
    }
    const key = asString(start);
    const value = target.entries.get(key);
    if (value === undefined) throw vimError('E716', key);
    removeEntry(target, key, 'remove() argument');
    return value;
  },
});

function mergeEntries(target: Dict, source: Dict, onClash: Bytes): void {
  if (onClash !== 'force' && onClash !== 'keep' && onClash !== 'error') throw vimError('E475', onClash);
  for (const [key, value] of source.entries) {
    const clashes = onClash !== 'force' && target.entries.has(key);
    if (clashes && onClash === 'error') throw vimError('E737', key);
    if (!clashes && target !== source) setEntry(target, key, value, 'extend() argument');
  }
}

function extendWith(name: Bytes, target: Value, source: Value, how: Value | undefined, isVim9: boolean): Value {
  if (target instanceof NullDict || target instanceof NullList)
    throw vimError(target instanceof List ? 'E1134' : 'E1133');
  const type = target instanceof List || target instanceof Dict ? target.type : undefined;
  if (type && typeOf(source) === type.kind && isVim9) conform(source, type, { argument: 2, within: name });
  if (target instanceof Dict && source instanceof Dict) {
    checkUnlocked(target, 'extend() argument');
    mergeEntries(target, source, asString(how ?? 'force'));
  } else if (target instanceof List && source instanceof List) {
    checkUnlocked(target, 'extend() argument');
    checkItemCount(target.items.length + source.items.length);
    const added = source === target || type ? source.items.map((item) => asItemOf(target, item)) : source.items;
    if (how === undefined) for (const item of added) target.items.push(item);
    else spliceList(target, insertionPoint(target, asInteger(how)), 0, added);
  } else throw vimError('E712', name);
  return target;
}

export const extend = builtin({
  name: 'extend',
  summary:
    'Add the items of {expr2} to the List or Dict {expr1}; {expr3} is an index, or says what a clash of keys does.',
  params: [any('expr1', 'list|dict'), any('expr2'), optional(any('expr3'))],
  returns: 'any',
  resultType: (args) => (sameType(args[0], args[1]) ? args[0] : kindOfFirst(args)),
  argumentTypes: (first, declared) => [declared, first.kind === 'list' ? Types.number : Types.string],
  changes: true,
  run: ({ script }, target, source, how) => extendWith('extend()', target, source, how, script.isVim9),
});

export const extendnew = builtin({
  name: 'extendnew',
  summary: 'As extend(), on a copy of {expr1}.',
  params: [any('expr1', 'list|dict'), any('expr2'), optional(any('expr3'))],
  returns: 'any',
  argumentTypes: (first, _declared, second) => [
    second && (isOpen(second) || second.kind === first.kind) ? undefined : first,
    first.kind === 'list' ? Types.number : Types.string,
  ],
  resultType: kindOfFirst,
  run: (_editor, target, source, how) => extendWith('extendnew()', copy(target), source, how, false),
});

export const reverse = builtin({
  name: 'reverse',
  summary: 'Turn a List or a Blob around in place, or give a String or a Tuple backwards.',
  params: [any('object', 'list|tuple|blob|string')],
  returns: 'any',
  resultType: likeFirst,
  changes: true,
  run(_editor, target) {
    if (typeof target === 'string') return splitChars(target).reverse().join('');
    if (target instanceof Tuple) return new Tuple(target.items.toReversed());
    if (!(target instanceof List || target instanceof Blob)) throw vimError('E1253', 1);
    checkUnlocked(target, 'reverse() argument');
    (target instanceof List ? target.items : target.bytes).reverse();
    return target;
  },
});

/** It keeps a stack of its own, since a List may be nested very deep or in itself. */
function flattened(list: List, depth: number, interrupt: InterruptFlag): Value[] {
  if (depth < 0) throw vimError('E900');
  const flat: Value[] = [];
  const stack = [list.items.values()];
  while (stack.length > 0) {
    const { done, value } = stack[stack.length - 1].next();
    if (done) stack.pop();
    else if (value instanceof List && stack.length <= depth) stack.push(value.items.values());
    else checkItemCount(flat.push(value));
    checkInterrupt(interrupt);
  }
  return flat;
}

const USUAL_DEPTH = 999_999;

export const flatten = builtin({
  name: 'flatten',
  summary: 'Replace each List inside {list} by its items, down to {maxdepth} levels.',
  params: [listOperand('list'), optional(number('maxdepth'))],
  returns: 'any',
  run({ host }, target, depth = USUAL_DEPTH) {
    const flat = flattened(target, depth, host.interrupt);
    checkUnlocked(target, 'flatten() argument');
    spliceList(target, 0, target.items.length, flat);
    return target;
  },
});

export const flattennew = builtin({
  name: 'flattennew',
  summary: 'As flatten(), giving a new List.',
  params: [listOperand('list'), optional(number('maxdepth'))],
  returns: 'list',
  run: ({ host }, source, depth = USUAL_DEPTH) => new List(flattened(source, depth, host.interrupt)),
});
