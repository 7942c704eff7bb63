// What Python asks about commands, expressions, functions and containers.
import { changeDirectory } from '../files/directory';
import { expandEnvironment } from '../files/environment';
import { splitPathList } from '../files/paths';
import { interpreterOf } from '../script/ports';
import { setVariable } from '../script/runtime/scopes';
import type { Bytes } from '../text/bytes';
import { VimError } from '../text/errors';
import { checkItemUnlocked, removeEntry, setEntry, spliceList } from '../values/mutate';
import { asItemOf } from '../values/type-checks';
import { Dict, Funcref, List, NONE, type Tuple, type Value } from '../values/value';
import type { Editor } from '../editor/editor';
import { Refusal, type Requests } from './request';
import { Copy } from './values';

type Container = List | Tuple | Dict;

const LOCKS = ['unlocked', 'locked', 'fixed'];
const SCOPES = [undefined, 'prefixed', 'default'];
/** How `<SNR>` is spelt inside Vim. */
const RAW_SCRIPT_PREFIX = /^\x80\xfdR/;

function checkUnlocked(container: List | Dict): void {
  if (container.lock === 'unlocked') return;
  throw new Refusal('error', `${container instanceof List ? 'list' : 'dictionary'} is locked`);
}

function indexIn({ items }: List | Tuple, index: number, last = items.length - 1): number {
  const place = index < 0 ? index + items.length : index;
  if (place < 0 || place > last) throw new Refusal('IndexError', 'list index out of range');
  return place;
}

const asSelf = (self: Value): Dict | undefined => {
  if (self === NONE || self instanceof Dict) return self === NONE ? undefined : (self as Dict);
  throw new Refusal('ValueError', 'self must be a dictionary');
};

function findFunction({ script }: Editor, name: Bytes): Funcref {
  try {
    return script.funcref(name.replace(RAW_SCRIPT_PREFIX, '<SNR>'));
  } catch (thrown) {
    throw thrown instanceof VimError ? new Refusal('ValueError', `function ${name} does not exist`) : thrown;
  }
}

export const SCRIPT_REQUESTS: Requests = {
  command: ({ commands }, text: Bytes) => void commands.run(text),
  evaluate: ({ script }, expression: Bytes) => script.evaluate(expression),
  copyOf: ({ script }, expression: Bytes) => new Copy(script.evaluate(expression)),
  changeDirectory: (editor, path: Bytes) => changeDirectory(editor, path, 'global'),
  runtimePath: (editor) => splitPathList(editor.options.runtimepath).map((path) => expandEnvironment(editor, path)),

  call({ script }, callee: Funcref | Bytes, args: List, given: Value = NONE) {
    const self = asSelf(given);
    const isBound = self && callee instanceof Funcref;
    return script.call(isBound ? new Funcref(callee.name, callee.args, self, callee.body) : callee, args.items);
  },
  funcref(editor, name: Bytes, args: List, self: Value, rebinds: number) {
    const found = findFunction(editor, name);
    return new Funcref(found.name, args.items, asSelf(self), found.body, self !== NONE && rebinds !== 0, found.named);
  },
  partsOf: (_editor, funcref: Funcref) => [
    funcref.publicName(),
    new List([...funcref.args]),
    funcref.self,
    funcref.isAutoBound || !funcref.self,
  ],

  bind: (_editor, value: Value) => value,
  lockOf: (_editor, { lock }: Container) => LOCKS.indexOf(lock),
  lock(_editor, container: Container, isLocked: number) {
    if (container.lock === 'fixed') throw new Refusal('error', 'cannot modify a fixed container');
    container.lock = isLocked ? 'locked' : 'unlocked';
  },

  items: (_editor, { items }: List | Tuple) => items,
  item: (_editor, sequence: List | Tuple, index: number) => sequence.items[indexIn(sequence, index)],
  /** The index after the last appends. */
  setItem(_editor, list: List, index: number, value: Value) {
    checkUnlocked(list);
    const place = indexIn(list, index, list.items.length);
    checkItemUnlocked(list, place, 'list item');
    list.items[place] = asItemOf(list, value);
  },
  splice(_editor, list: List, index: number, count: number, added: List) {
    checkUnlocked(list);
    const items = added.items.map((item) => asItemOf(list, item));
    if (count > 0 || items.length > 0) spliceList(list, index, count, items);
  },

  scopeOf: (_editor, { scope }: Dict) => SCOPES.indexOf(scope),
  keys: (_editor, dict: Dict) => [...dict.listed().keys()],
  entries: (_editor, dict: Dict) => [...dict.listed()],
  entry: (_editor, { entries }: Dict, key: Bytes) => (entries.has(key) ? [entries.get(key)] : []),
  setEntry(_editor, dict: Dict, key: Bytes, value: Value) {
    checkUnlocked(dict);
    setEntry(dict, key, value, key);
  },
  removeEntry(_editor, dict: Dict, key: Bytes) {
    checkUnlocked(dict);
    removeEntry(dict, key, key);
  },
  setVimVariable(editor, name: Bytes, value: Value) {
    const interpreter = interpreterOf(editor);
    setVariable(interpreter, interpreter.frame, `v:${name}`, value);
  },
};
