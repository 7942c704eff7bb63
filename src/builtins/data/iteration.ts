// Running a callback for each item of a container. After an error no further item is visited, and what was done stays.
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, dict, optional } from '../../script/parameters';
import { itemOf, kindOfFirst, likeFirst, visitor } from '../../script/runtime/signatures';
import { asCondition } from '../../script/vim9/operations';
import { asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { splitChars } from '../../text/utf8';
import { asBoolean, asInteger, asString } from '../../values/convert';
import { Types } from '../../values/declared-types';
import { checkEntryUnlocked, checkItemUnlocked, checkUnlocked, spliceList } from '../../values/mutate';
import { asItemOf } from '../../values/type-checks';
import { typeOf } from '../../values/types';
import { Blob, Dict, Funcref, isNumber, List, Tuple, type Value } from '../../values/value';
import { fromEnd, isSequence, itemsOf, type Sequence, whileLocked } from './sequences';

/** Gives undefined when the callback has failed. */
type Visit = (key: Value, item: Value) => Value | undefined;
type Collection = Sequence | Dict | Bytes;

/** In a List of more items than this, filter() closes its gaps only when something looks. */
const MOST_ITEMS_REMOVED_AT_ONCE = 4096;

const IN_MAP = { within: 'map()' };

const isCollection = (value: Value): value is Collection =>
  typeof value === 'string' || value instanceof Dict || isSequence(value);

const isNullFunction = (callback: Value): boolean => callback instanceof Funcref && callback.name === '';

/** Vim9 script takes nothing but a bool, 0 or 1 for a test's result. */
const asTest = (editor: Editor, visit: Visit): Visit =>
  !editor.script.isVim9
    ? visit
    : (key, item) => {
        const result = visit(key, item);
        return result === undefined ? result : Number(asCondition(result));
      };

function visiting(editor: Editor, container: Collection, callback: Value, work: (visit: Visit) => void): void {
  const { messages, script, host } = editor;
  if (isNullFunction(callback)) return;
  const run = () =>
    script.withItemCallback(callback instanceof Funcref ? callback : asString(callback), (apply) =>
      work((key, item) => {
        checkInterrupt(host.interrupt);
        const result = apply(key, item);
        return messages.failed ? undefined : result;
      }),
    );
  messages.attempt(typeof container === 'string' ? run : () => whileLocked(container, run));
}

function asByte(result: Value): number {
  if (!isNumber(result) && typeOf(result) !== 'bool') throw vimError('E978');
  return asInteger(result) & 0xff;
}

function mapItems(source: List | Blob, target: List | Blob, visit: Visit): void {
  const items = itemsOf(source);
  for (let index = 0; index < items.length; index++) {
    if (target instanceof List && target.itemLocks) checkItemUnlocked(target, index, 'map() argument');
    const result = visit(index, items[index]);
    if (result === undefined) return;
    if (target instanceof List) target.items[index] = asItemOf(target, result, IN_MAP);
    else target.bytes[index] = asByte(result);
  }
}

function mapEntries(source: Dict, target: Dict, visit: Visit): void {
  for (const [key, value] of source.listed()) {
    checkEntryUnlocked(target, key, 'map() argument');
    const result = visit(key, value);
    if (result === undefined) return;
    target.entries.set(key, asItemOf(target, result, IN_MAP));
  }
}

/** For a String, which is never changed in place. `replace` gives what stands for a char in the new one. */
function rebuildString(editor: Editor, text: Bytes, callback: Value, replace: (result: Value, char: Bytes) => Bytes) {
  let rebuilt = '';
  visiting(editor, text, callback, (visit) =>
    splitChars(text).every((char, index) => {
      const result = visit(index, char);
      if (result !== undefined) rebuilt += replace(result, char);
      return result !== undefined;
    }),
  );
  return rebuilt;
}

function requireString(result: Value): Bytes {
  if (typeof result !== 'string') throw vimError('E928');
  return result;
}

/** The builtin gives its argument back even when it refuses it. */
function refuse({ messages }: Editor, name: Bytes, value: Value): Value {
  messages.report(value instanceof Tuple ? vimError('E1524', name) : vimError('E1250', name));
  return value;
}

function mapValue(editor: Editor, source: Value, callback: Value, inPlace: boolean): Value {
  if (typeof source === 'string') return rebuildString(editor, source, callback, requireString);
  if (source instanceof Dict) {
    const target = inPlace ? source : new Dict();
    visiting(editor, source, callback, (visit) => mapEntries(source, target, visit));
    return target;
  }
  if (!(source instanceof List || source instanceof Blob))
    return refuse(editor, inPlace ? 'map()' : 'mapnew()', source);
  if (inPlace && source instanceof Blob) checkUnlocked(source, 'map() argument');
  const target = inPlace ? source : source instanceof List ? new List() : new Blob([...source.bytes]);
  visiting(editor, source, callback, (visit) => mapItems(source, target, visit));
  return target;
}

export const map = builtin({
  name: 'map',
  summary: 'Replace each item of a List, a Dict, a Blob or a String by what {expr2} gives for it.',
  params: [any('expr1', 'list|dict|blob|string'), any('expr2', 'string|func')],
  returns: 'any',
  argumentTypes: visitor(itemOf),
  resultType: kindOfFirst,
  changes: true,
  run: (editor, source, callback) => mapValue(editor, source, callback, true),
});

export const mapnew = builtin({
  name: 'mapnew',
  summary: 'As map(), giving a new container.',
  params: [any('expr1', 'list|dict|blob|string'), any('expr2')],
  returns: 'any',
  resultType: kindOfFirst,
  run: (editor, source, callback) => mapValue(editor, source, callback, false),
});

function filterShortList(list: List, visit: Visit): void {
  for (let key = 0, index = 0; index < list.items.length; key++) {
    const result = visit(key, list.items[index]);
    if (result === undefined) return;
    if (asBoolean(result)) index++;
    else spliceList(list, index, 1);
  }
}

/** Moves each item once, unless the callback reads the container: it must not see the items that are gone. */
function filterInBulk<Field extends string>(owner: Record<Field, Value[]>, field: Field, visit: Visit): void {
  const items = owner[field];
  let [kept, next] = [0, 0];
  const closeGap = (): Value[] => {
    items.splice(kept, next - kept);
    next = kept;
    return items;
  };
  Object.defineProperty(owner, field, { get: closeGap });
  try {
    for (let key = 0; next < items.length; key++, next++) {
      const result = visit(key, items[next]);
      if (result === undefined) return;
      if (asBoolean(result)) items[kept++] = items[next];
    }
  } finally {
    Object.defineProperty(owner, field, { value: closeGap(), writable: true });
  }
}

function filterEntries({ entries, entryLocks }: Dict, visit: Visit): void {
  for (const [key, value] of entries) {
    const result = visit(key, value);
    if (result === undefined) return;
    if (asBoolean(result)) continue;
    if (entryLocks?.get(key) === 'read-only') throw vimError('E795b', 'filter() argument');
    entries.delete(key);
    entryLocks?.delete(key);
  }
}

function filterContainer(target: List | Dict | Blob, visit: Visit): void {
  if (target instanceof Dict) filterEntries(target, visit);
  else if (target instanceof Blob) filterInBulk(target, 'bytes', visit);
  else if (target.items.length <= MOST_ITEMS_REMOVED_AT_ONCE || target.itemLocks || target.cursors?.length) {
    filterShortList(target, visit);
  } else filterInBulk(target, 'items', visit);
}

export const filter = builtin({
  name: 'filter',
  summary: 'Remove from a List, a Dict, a Blob or a String each item for which {expr2} is false.',
  params: [any('expr1', 'list|dict|blob|string'), any('expr2', 'string|func')],
  returns: 'any',
  argumentTypes: visitor(() => Types.bool),
  resultType: likeFirst,
  changes: true,
  run(editor, target, callback) {
    if (typeof target === 'string') {
      return rebuildString(editor, target, callback, (result, char) => (asBoolean(result) ? char : ''));
    }
    if (!isCollection(target) || target instanceof Tuple) return refuse(editor, 'filter()', target);
    checkUnlocked(target, 'filter() argument');
    visiting(editor, target, callback, (visit) => filterContainer(target, asTest(editor, visit)));
    return target;
  },
});

function pairsOf(container: Collection): Iterable<[Value, Value]> {
  if (container instanceof Dict) return container.listed();
  return (typeof container === 'string' ? splitChars(container) : itemsOf(container)).entries();
}

export const foreach = builtin({
  name: 'foreach',
  summary: 'Call a Funcref, or run a String as a command, for each item of {expr1}.',
  params: [any('expr1', 'list|tuple|dict|blob|string'), any('expr2', 'string|func')],
  returns: 'any',
  argumentTypes: visitor(() => Types.any),
  resultType: likeFirst,
  run(editor, container, callback) {
    if (!isCollection(container)) throw vimError('E1525', 'foreach()');
    const runCommand: Visit = (key, val) =>
      editor.variables.with({ key, val }, () => editor.commands.run(asString(callback))) ? 0 : undefined;
    visiting(editor, container, callback, (call) => {
      const visit = callback instanceof Funcref ? call : runCommand;
      for (const [key, item] of pairsOf(container)) if (visit(key, item) === undefined) return;
    });
    return container;
  },
});

export const indexof = builtin({
  name: 'indexof',
  summary: 'The index of the first item of a List, a Tuple or a Blob for which {expr} is true, or -1.',
  params: [any('object', 'list|tuple|blob'), any('expr', 'string|func'), optional(dict('opts'))],
  returns: 'number',
  argumentTypes: visitor(() => Types.bool),
  failure: -1,
  run(editor, sequence, callback, options) {
    if (!isSequence(sequence)) throw vimError('E1528', 1);
    if (typeof callback !== 'string' && !(callback instanceof Funcref)) throw vimError('E1256', 2);
    const items = itemsOf(sequence);
    const start = fromEnd(asInteger(options?.entries.get('startidx') ?? 0), items.length);
    let found = -1;
    if (callback === '' || (start < 0 && sequence instanceof List)) return found;
    visiting(editor, sequence, callback, (visit) => {
      for (let index = Math.max(start, 0); index < items.length && found < 0; index++) {
        const result = asTest(editor, visit)(index, items[index]);
        if (result === undefined) return;
        if (asBoolean(result)) found = index;
      }
    });
    return found;
  },
});

export const reduce = builtin({
  name: 'reduce',
  summary:
    'Combine the items of a String, a List, a Tuple or a Blob by calling {func} with the result so far and each.',
  params: [any('object', 'list|tuple|blob|string'), any('func'), optional(any('initial'))],
  returns: 'any',
  run({ script, messages, host }, source, callee, initial) {
    if (typeof source !== 'string' && !isSequence(source)) throw vimError('E1253', 1);
    if (callee === '' || isNullFunction(callee)) throw vimError('E1132');
    if (initial !== undefined && typeof source === 'string' && typeof initial !== 'string') throw vimError('E1174', 3);
    if (initial !== undefined && source instanceof Blob && !isNumber(initial)) throw vimError('E1210', 3);
    const items: readonly Value[] = typeof source === 'string' ? splitChars(source) : itemsOf(source);
    if (initial === undefined && items.length === 0) throw vimError('E998', typeOf(source).replace(/./, asciiUpper));
    const combine = script.callable(callee instanceof Funcref ? callee : asString(callee));
    const { errorCount } = messages;
    const fold = (): Value => {
      let result = initial ?? items[0];
      for (let at = initial === undefined ? 1 : 0; at < items.length && messages.errorCount === errorCount; at++) {
        checkInterrupt(host.interrupt);
        result = combine([result, items[at]]);
      }
      return result;
    };
    return typeof source === 'string' ? fold() : whileLocked(source, fold);
  },
});
