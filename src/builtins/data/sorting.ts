import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, dict, optional } from '../../script/parameters';
import { callbackType, itemOf, likeFirst } from '../../script/runtime/signatures';
import { asciiLower } from '../../text/ascii';
import { byteOrder } from '../../text/byte-order';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { asFloat, asInteger, asNumber, asString } from '../../values/convert';
import { Types } from '../../values/declared-types';
import { checkUnlocked, spliceList } from '../../values/mutate';
import { show } from '../../values/show';
import { type Dict, Float, Funcref, isNumber, type List, type Value, type VimNumber } from '../../values/value';
import { listOperand, whileLocked } from './sequences';

type SortKey = (item: Value) => Bytes | VimNumber;
type Comparer<Item> = (a: Item, b: Item) => number;

/** Against anything else, a String counts as the quote that it would be shown with. */
const textKey = (item: Value): Bytes => (typeof item === 'string' ? `'${item}` : show(item));

/** The locale is always "C", so "l" is the plain order. */
const KEYS: ReadonlyMap<Bytes, SortKey> = new Map<Bytes, SortKey>([
  ['', textKey],
  ['l', textKey],
  ['i', (item) => asciiLower(textKey(item))],
  ['n', (item) => (item instanceof Float ? item.value : isNumber(item) ? Number(item) : 0)],
  ['N', asNumber],
  ['f', asFloat],
]);

const compareKeys: Comparer<Bytes | VimNumber> = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** It asks only whether the earlier item goes after the later one, so a callback that gives just 0 or 1 works too. */
function mergeSort<Item>(items: Item[], compare: Comparer<Item>): Item[] {
  const spare = [...items];
  const sortInto = (target: Item[], source: Item[], start: number, end: number): void => {
    if (end - start < 2) return;
    const middle = (start + end) >>> 1;
    sortInto(source, target, start, middle);
    sortInto(source, target, middle, end);
    for (let at = start, left = start, right = middle; at < end; at++) {
      const takesLeft = right === end || (left < middle && compare(source[left], source[right]) <= 0);
      target[at] = source[takesLeft ? left++ : right++];
    }
  };
  sortInto(items, spare, 0, items.length);
  return items;
}

const isText = (value: Value): value is Bytes => typeof value === 'string';

function sortByKey(items: readonly Value[], keyOf: SortKey): Value[] {
  const isOwnKey = keyOf === textKey && items.every(isText);
  const keys: readonly (Bytes | VimNumber)[] = isOwnKey ? items : items.map((item) => keyOf(item));
  const order = keys.every(isText)
    ? byteOrder(keys)
    : mergeSort([...items.keys()], (a, b) => compareKeys(keys[a], keys[b]));
  return Array.from(order, (index) => items[index]);
}

/** A Number is the old way to say whether case is ignored. */
function orderingOf(how: Value): SortKey | Funcref | Bytes {
  if (how instanceof Funcref) return how;
  if (isNumber(how) && how !== 0 && how !== 1) throw vimError('E474');
  const name = how === 0 ? '' : how === 1 ? 'i' : asString(how);
  return KEYS.get(name) ?? name;
}

function callingComparer(editor: Editor, callee: Funcref | Bytes, self: Dict | undefined, failure: 'E702' | 'E882') {
  const { messages, script, host } = editor;
  const { errorCount } = messages;
  const call = script.callable(callee);
  return (a: Value, b: Value): number => {
    checkInterrupt(host.interrupt);
    const order = messages.attempt(() => asInteger(call([a, b], self)));
    if (order === undefined || messages.errorCount !== errorCount) throw vimError(failure);
    return order;
  };
}

function rearrange({ messages }: Editor, list: List, name: Bytes, arranged: (items: Value[]) => Value[]): List {
  checkUnlocked(list, `${name}() argument`);
  const items = list.items.length > 1 && messages.attempt(() => whileLocked(list, () => arranged([...list.items])));
  if (items) spliceList(list, 0, list.items.length, items);
  return list;
}

export const sort = builtin({
  name: 'sort',
  summary: 'Put {list} in order, keeping equal items as they were: by text, or as {how} says.',
  params: [listOperand('list'), optional(any('how', 'string|func')), optional(dict('dict'))],
  returns: 'any',
  argumentTypes: (first) => [callbackType([itemOf(first), itemOf(first)], Types.number)],
  resultType: likeFirst,
  changes: true,
  run: (editor, list, how = '', self) =>
    rearrange(editor, list, 'sort', (items) => {
      const ordering = orderingOf(how);
      if (typeof ordering === 'function') return sortByKey(items, ordering);
      return mergeSort(items, callingComparer(editor, ordering, self, 'E702'));
    }),
});

export const uniq = builtin({
  name: 'uniq',
  summary: 'Remove from {list} each item that equals the one before it, compared as sort() does.',
  params: [listOperand('list'), optional(any('how', 'string|func')), optional(dict('dict'))],
  returns: 'any',
  argumentTypes: (first) => [callbackType([itemOf(first), itemOf(first)], Types.number)],
  resultType: likeFirst,
  changes: true,
  run: (editor, list, how = '', self) =>
    rearrange(editor, list, 'uniq', (items) => {
      const ordering = orderingOf(how);
      const compare: Comparer<Value> =
        typeof ordering === 'function'
          ? (a, b) => compareKeys(ordering(a), ordering(b))
          : callingComparer(editor, ordering, self, 'E882');
      return items.filter((item, index) => index === 0 || compare(items[index - 1], item) !== 0);
    }),
});
