// Reading Lists, Tuples, Dicts and Blobs, and making new ones from them.
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import {
  any,
  boolean,
  dict,
  list,
  number,
  optional,
  strictBoolean,
  strictString,
  string,
} from '../../script/parameters';
import { itemOf, kindOfFirst, likeFirst, varies } from '../../script/runtime/signatures';
import type { Bytes } from '../../text/bytes';
import { foldCase } from '../../text/case';
import { vimError } from '../../text/errors';
import { splitChars } from '../../text/utf8';
import { VimObject } from '../../values/classes';
import { asOperand } from '../../script/vim9/operations';
import { compare, equals } from '../../values/compare';
import { asInteger, asString } from '../../values/convert';
import { copy as shallowCopy, deepCopy } from '../../values/copy';
import { toDict } from '../../values/data';
import { itemTypeOf, listOf, Types } from '../../values/declared-types';
import { display, show } from '../../values/show';
import { isEmpty } from '../../values/types';
import { Blob, Dict, FALSE, Funcref, isNumber, List, TRUE, Tuple, type Value } from '../../values/value';
import { Channel } from '../system/jobs/channel';
import { Job } from '../system/jobs/job';
import { checkItemCount, checkStringSize } from '../../values/limits';
import { fromEnd, isSequence, itemsOf, sameKind } from './sequences';

export const len = builtin({
  name: 'len',
  summary: 'The number of bytes in a String, a Number or a Blob, or of items in a List, a Tuple or a Dict.',
  params: [any('expr', 'list|tuple|dict|blob|string|number|object')],
  returns: 'number',
  run(_editor, value) {
    if (typeof value === 'string') return value.length;
    if (isSequence(value)) return itemsOf(value).length;
    if (value instanceof Dict) return value.entries.size;
    if (isNumber(value)) return String(value).length;
    const own = value instanceof VimObject ? value.ask('len') : undefined;
    if (own !== undefined) return own;
    throw vimError('E701');
  },
});

const hasEnded = (value: Value): boolean =>
  value instanceof Job ? value.status !== 'run' : value instanceof Channel && !value.isOpen;

export const empty = builtin({
  name: 'empty',
  summary: 'Whether {expr} is zero, false, null, has nothing in it, or is a job that has ended.',
  params: [any('expr')],
  returns: 'flag',
  run: (_editor, value) => (isEmpty(value) || hasEnded(value) ? 1 : 0),
});

export const stringOf = builtin({
  name: 'string',
  summary: '{expr} as text that eval() can read back.',
  params: [any('expr')],
  returns: 'string',
  run: ({ script }, value) => show(value, script.isVim9),
});

export const copy = builtin({
  name: 'copy',
  summary: 'A copy of {expr} that shares its items.',
  params: [any('expr')],
  returns: 'any',
  resultType: likeFirst,
  run: (_editor, value) => shallowCopy(value),
});

export const deepcopy = builtin({
  name: 'deepcopy',
  summary: 'A copy of {expr} and of all that it holds; with {noref}, what occurs twice is copied twice.',
  params: [any('expr'), optional(strictBoolean('noref'))],
  returns: 'any',
  resultType: likeFirst,
  run: (_editor, value, separately) => deepCopy(value, separately),
});

function partOfFuncref({ script }: Editor, funcref: Funcref, what: Bytes): Value | undefined {
  if (what === 'name') return funcref.publicName();
  if (what === 'func') return new Funcref(funcref.publicName());
  if (what === 'args') return new List([...funcref.args]);
  if (what === 'arity') {
    const { required, optional, varargs } = script.arity(funcref);
    return toDict({ required, optional, varargs: varargs ? TRUE : FALSE });
  }
  if (what === 'dict') return funcref.self;
  throw vimError('E475', what);
}

export const get = builtin({
  name: 'get',
  summary: 'An item of a List, a Tuple, a Dict or a Blob, or a part of a Funcref; {default} if there is none.',
  params: [any('expr', 'list|tuple|dict|blob|func'), any('key', 'string|number'), optional(any('default'))],
  returns: 'any',
  run(editor, from, key, fallback) {
    if (from instanceof Dict) return from.entries.get(asString(key)) ?? fallback ?? 0;
    if (from instanceof Funcref) return partOfFuncref(editor, from, asString(key)) ?? fallback ?? 0;
    if (!isSequence(from)) throw vimError('E1531', 'get()');
    return itemsOf(from).at(asInteger(key)) ?? fallback ?? (from instanceof Blob ? -1 : 0);
  },
});

export const hasKey = builtin({
  name: 'has_key',
  summary: 'Whether {dict} has an entry for {key}.',
  params: [dict('dict'), string('key', 'string|number')],
  returns: 'flag',
  run: (_editor, { entries }, key) => (entries.has(key) ? 1 : 0),
});

export const keys = builtin({
  name: 'keys',
  summary: 'The keys of {dict}.',
  params: [dict('dict')],
  returns: 'list<string>',
  run: (_editor, from) => new List([...from.listed().keys()]),
});

export const values = builtin({
  name: 'values',
  summary: 'The values of {dict}.',
  params: [dict('dict')],
  returns: 'list',
  resultType: ([first]) => listOf(itemOf(first)),
  run: (_editor, from) => new List([...from.listed().values()]),
});

export const items = builtin({
  name: 'items',
  summary: 'A [key, value] pair for each entry of a Dict, or [index, item] for each item of any other sequence.',
  params: [any('expr', 'list|tuple|dict|blob|string')],
  returns: 'list<list>',
  run(_editor, from) {
    if (from instanceof Dict) return new List(Array.from(from.listed(), (pair) => new List(pair)));
    if (typeof from !== 'string' && !isSequence(from)) throw vimError('E1251', 1);
    const all: readonly Value[] = typeof from === 'string' ? splitChars(from) : itemsOf(from);
    return new List(all.map((item, index) => new List([index, item])));
  },
});

export const index = builtin({
  name: 'index',
  summary: 'The index of the first item from {start} that equals {expr}, or -1.',
  params: [any('object', 'list|tuple|blob'), any('expr'), optional(number('start')), optional(boolean('ic'))],
  returns: 'number',
  argumentTypes: (first) => [first.kind === 'tuple' ? undefined : itemOf(first)],
  failure: -1,
  run(_editor, within, wanted, start = 0, ignoreCase) {
    if (!isSequence(within)) throw vimError('E897');
    const all = itemsOf(within);
    const first = fromEnd(start, all.length);
    if (first < 0 && !(within instanceof Blob)) return -1;
    if (typeof wanted !== 'object' && !ignoreCase) return all.indexOf(wanted, Math.max(first, 0));
    return all.findIndex((item, at) => at >= first && equals(item, wanted, ignoreCase));
  },
});

function countOccurrences(text: Bytes, part: Bytes): number {
  let found = 0;
  if (part !== '') for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) found++;
  return found;
}

function itemsFrom(within: Value, start: number | undefined): readonly Value[] {
  if (within instanceof Dict) {
    if (start !== undefined) throw vimError('E474');
    return [...within.entries.values()];
  }
  if (!(within instanceof List || within instanceof Tuple)) throw vimError('E706', 'count()');
  if (!start || within.items.length === 0) return within.items;
  if (within.items.at(start) !== undefined) return within.items.slice(start);
  throw within instanceof List ? vimError('E684', start) : vimError('E1519', start);
}

export const count = builtin({
  name: 'count',
  summary: 'How often {expr} occurs in a String, a List, a Tuple or a Dict.',
  params: [any('comp', 'string|list|tuple|dict'), any('expr'), optional(boolean('ic')), optional(number('start'))],
  returns: 'number',
  run(_editor, within, wanted, ignoreCase, start) {
    if (typeof within !== 'string') {
      return itemsFrom(within, start).filter((item) => equals(item, wanted, ignoreCase)).length;
    }
    const part = asString(wanted);
    return ignoreCase ? countOccurrences(foldCase(within), foldCase(part)) : countOccurrences(within, part);
  },
});

const extreme = (name: 'max' | 'min', operator: '>' | '<') =>
  builtin({
    name,
    summary: `The ${name === 'max' ? 'greatest' : 'least'} item of a List, a Tuple or a Dict, or 0 if it has none.`,
    resultType: varies,
    params: [any('expr', 'list|tuple|dict')],
    returns: 'number',
    run({ script }, within) {
      if (!(within instanceof List || within instanceof Tuple || within instanceof Dict)) {
        throw vimError('E712', `${name}()`);
      }
      const all = within instanceof Dict ? [...within.entries.values()] : within.items;
      if (script.isVim9 && all.some(isNumber)) all.filter((item) => typeof item === 'string').forEach(asOperand);
      return all.length === 0 ? 0 : all.reduce((best, item) => (compare(operator, item, best) ? item : best));
    },
  });

export const extremes = [extreme('max', '>'), extreme('min', '<')];

export const join = builtin({
  name: 'join',
  summary: 'The items of a List or a Tuple as one String, with {sep} or a space between them.',
  params: [any('expr', 'list|tuple'), optional(strictString('sep'))],
  returns: 'string',
  run({ script }, within, separator = ' ') {
    if (!(within instanceof List || within instanceof Tuple)) throw vimError('E1529', 1);
    const { items } = within;
    const isAllText = items.every((item) => typeof item === 'string');
    return (isAllText ? items : items.map((item) => display(item, script.isVim9))).join(separator);
  },
});

export const range = builtin({
  name: 'range',
  summary: 'The Numbers from 0 to below {expr}, or from {expr} to {max} in steps of {stride}.',
  params: [number('expr'), optional(number('max')), optional(number('stride'))],
  returns: 'list<number>',
  run(_editor, start, end, stride = 1) {
    const first = end === undefined ? 0 : start;
    const last = end ?? start - 1;
    if (stride === 0) throw vimError('E726');
    if (stride > 0 ? last + 1 < first : last - 1 > first) throw vimError('E727');
    const length = Math.floor((last - first) / stride) + 1;
    checkItemCount(length);
    if (!Number.isSafeInteger(first) || !Number.isSafeInteger(last)) throw vimError('E1510', BigInt(last));
    const numbers = new Array<number>(length);
    for (let step = 0; step < length; step++) numbers[step] = first + step * stride;
    return new List(numbers);
  },
});

export const repeat = builtin({
  name: 'repeat',
  summary: 'A String, a List, a Tuple or a Blob {count} times over.',
  params: [any('expr', 'string|number|list|tuple|blob'), number('count')],
  returns: 'string',
  resultType: ([first]) => (first.kind === 'number' ? Types.string : first),
  run(_editor, unit, times) {
    if (!isSequence(unit)) {
      const text = asString(unit);
      checkStringSize(text.length * times);
      return times > 0 && text !== '' ? text.repeat(times) : '';
    }
    const source = itemsOf(unit);
    const repeated: Value[] = [];
    checkItemCount(source.length * times);
    for (let at = 0; at < source.length * times; at++) repeated.push(source[at % source.length]);
    return sameKind(unit, repeated);
  },
});

export const slice = builtin({
  name: 'slice',
  summary: 'The items or characters of {expr} from {start} up to, but without, {end}.',
  params: [any('expr', 'list|tuple|blob|string'), number('start'), optional(number('end'))],
  returns: 'any',
  resultType: kindOfFirst,
  run(_editor, whole, start, end) {
    if (typeof whole === 'string' || isNumber(whole)) return splitChars(asString(whole)).slice(start, end).join('');
    if (!isSequence(whole)) return whole instanceof Dict ? whole : 0;
    const startsTooEarly = start < -itemsOf(whole).length && !(whole instanceof Blob);
    return sameKind(whole, startsTooEarly ? [] : itemsOf(whole).slice(start, end));
  },
});

export const list2tuple = builtin({
  name: 'list2tuple',
  summary: 'A Tuple with the items of {list}.',
  params: [list('list')],
  returns: 'tuple',
  run: (_editor, from) => new Tuple([...from.items]),
});

export const tuple2list = builtin({
  name: 'tuple2list',
  summary: 'A List with the items of {tuple}.',
  params: [any('tuple', 'tuple')],
  returns: 'list',
  resultType: ([{ items = [], rest }]) =>
    listOf(itemTypeOf(rest ? [...items, rest] : items.length > 0 ? items : [Types.any])),
  run(_editor, from) {
    if (!(from instanceof Tuple)) throw vimError('E1534', 1);
    return new List([...from.items]);
  },
});
