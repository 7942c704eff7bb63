// Variables by name (:help internal-variables). Compiled code has shortcuts for the common cases, and falls back on these.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asNumber, asString } from '../../values/convert';
import { checkEntryUnlocked, checkUnlocked, isVariableName, removeEntry } from '../../values/mutate';
import { typeOf } from '../../values/types';
import { Dict, Funcref, isNumber, List, plainValue, type Value } from '../../values/value';
import { autoload } from './autoload';
import type { Declaration } from './declarations';
import { exportsAsDict } from './exports';
import { createScope, type Frame, type Script, VIM9 } from './frame';
import type { Interpreter } from './interpreter';

const OLD_VIM_NAMES = new Set(['count', 'errmsg', 'shell_error', 'this_session', 'version']);

/** A name's scope letter, which is empty when it has none, and the rest. Before version 3 some v: names need no prefix. */
export function splitName(name: Bytes, version: number): { letter: string; key: Bytes } {
  if (name.charCodeAt(1) === 58) return { letter: name[0], key: name.slice(2) };
  return { letter: OLD_VIM_NAMES.has(name) && version < 3 ? 'v' : '', key: name };
}

export function prefixed(scope: Dict): Dict {
  scope.scope = 'prefixed';
  return scope;
}

/** A buffer's b: scope, with `b:changedtick` brought up to date. */
export function bufferScope(buffer: TextBuffer): Dict {
  const { variables } = buffer;
  variables.entries.set('changedtick', buffer.changedTick);
  if (!variables.scope) (variables.entryLocks ??= new Map()).set('changedtick', 'read-only');
  return prefixed(variables);
}

/** Moves a call's variables out of their slots, for good. */
function localScope(frame: Frame): Dict {
  if (frame.scope) return frame.scope;
  const scope = createScope('default');
  for (const [name, slot] of frame.layout!.slots) {
    const value = frame.slots[slot];
    if (value !== undefined) scope.entries.set(name, value);
  }
  if (frame.callee?.definition.isDict) scope.entryLocks = new Map([['self', 'read-only']]);
  frame.layout = undefined;
  frame.slots = [];
  return (frame.scope = scope);
}

function readOnlyScope(entries: Iterable<[Bytes, Value]>): Dict {
  const scope = new Dict(new Map(entries));
  scope.lock = 'fixed';
  scope.scope = 'prefixed';
  scope.entryLocks = new Map([...scope.entries.keys()].map((key) => [key, 'read-only']));
  return scope;
}

function extraArguments(frame: Frame): List {
  const list = new List(frame.args.slice(frame.callee!.definition.parameters.length));
  list.lock = 'fixed';
  list.itemLocks = list.items.map(() => true);
  return list;
}

function argumentScope(frame: Frame): Dict {
  const details = (frame.details ??= {});
  if (details.argumentScope) return details.argumentScope;
  const { parameters, isLambda } = frame.callee!.definition;
  const extra = extraArguments(frame);
  return (details.argumentScope = readOnlyScope([
    ['0', extra.items.length],
    ['000', extra],
    ['firstline', frame.firstLine],
    ['lastline', frame.lastLine],
    ...(isLambda ? [] : parameters).map(({ name }, index): [Bytes, Value] => [name, frame.args[index]]),
    ...extra.items.map((item, index): [Bytes, Value] => [String(index + 1), item]),
  ]));
}

/** The v: variables as they are at each look, however long a script keeps the Dict. */
class VimEntries extends Map<Bytes, Value> {
  constructor(private readonly interpreter: Interpreter) {
    super();
    this.refresh();
  }

  override get(key: Bytes): Value | undefined {
    return this.interpreter.editor.variables.vim.get(key)?.value;
  }

  override set(key: Bytes, value: Value): this {
    setVimVariable(this.interpreter, `v:${key}`, key, value);
    return this;
  }

  override values(): MapIterator<Value> {
    this.refresh();
    return super.values();
  }

  override [Symbol.iterator](): MapIterator<[Bytes, Value]> {
    this.refresh();
    return super.entries();
  }

  private refresh(): void {
    for (const [key, { value }] of this.interpreter.editor.variables.vim)
      if (value !== undefined) super.set(key, value);
  }
}

function vimScope(interpreter: Interpreter): Dict {
  const readOnly = [...interpreter.editor.variables.vim].filter(([, { isWritable }]) => !isWritable);
  const entryLocks = new Map(readOnly.map(([key]) => [key, 'read-only']));
  return Object.assign(new Dict(new VimEntries(interpreter)), { lock: 'fixed', scope: 'prefixed', entryLocks });
}

/** The Dict of a Vim9 script is a copy. */
export function scriptScope({ isVim9, variables, block }: Script): Dict {
  return isVim9 ? readOnlyScope(block.all().map(({ name, value }) => [name, plainValue(value ?? 0)])) : variables;
}

/** A scope as a Dict, by its letter; the empty letter is that of names with no prefix. */
export function scopeOf(interpreter: Interpreter, frame: Frame, letter: string): Dict | undefined {
  const { editor } = interpreter;
  switch (letter) {
    case '':
      return localScope(frame);
    case 'g':
      return editor.variables.global;
    case 's':
      return frame.script && scriptScope(frame.script);
    case 'b':
      return bufferScope(editor.buffer);
    case 'w':
      return prefixed(editor.window.variables);
    case 't':
      return prefixed(editor.layout.tab.variables);
    case 'l':
      return frame.callee && localScope(frame);
    case 'a':
      return frame.callee && argumentScope(frame);
    case 'v':
      return vimScope(interpreter);
    default:
      return undefined;
  }
}

function ownLocal(frame: Frame, key: Bytes): Value | undefined {
  if (frame.scope) return frame.scope.entries.get(key);
  const slot = frame.layout!.slots.get(key);
  return slot === undefined ? undefined : frame.slots[slot];
}

/** A variable with no prefix, of this frame or of one that it is a closure in. */
export function findLocal(innermost: Frame, key: Bytes): Value | undefined {
  for (let frame: Frame | undefined = innermost; frame; frame = frame.callee?.outer) {
    const value = ownLocal(frame, key);
    if (value !== undefined) return value;
  }
  return undefined;
}

function frameHolding(innermost: Frame, key: Bytes): Frame {
  for (let frame: Frame | undefined = innermost; frame; frame = frame.callee?.outer) {
    if (ownLocal(frame, key) !== undefined) return frame;
  }
  return innermost;
}

function ownArgument(frame: Frame, key: Bytes): Value | undefined {
  const { parameters, isLambda } = frame.callee!.definition;
  if (key === '0') return Math.max(frame.args.length - parameters.length, 0);
  if (key === '000') return argumentScope(frame).entries.get(key);
  if (key === 'firstline' || key === 'lastline') return key === 'firstline' ? frame.firstLine : frame.lastLine;
  if (key[0] >= '1' && key[0] <= '9') return frame.args[parameters.length + Number(key) - 1];
  return isLambda ? undefined : frame.args[parameters.findIndex(({ name }) => name === key)];
}

export function findArgument(innermost: Frame, key: Bytes): Value | undefined {
  for (let frame: Frame | undefined = innermost; frame?.callee; frame = frame.callee.outer) {
    const value = ownArgument(frame, key);
    if (value !== undefined) return value;
  }
  return undefined;
}

const isAutoloaded = (letter: string, key: Bytes): boolean => (letter === '' || letter === 'g') && key.includes('#');

/** What Vim9 syntax has declared under a name: in the running script, or as an export of an autoload script. */
export function declarationOf(interpreter: Interpreter, frame: Frame, name: Bytes): Declaration | undefined {
  const { version, autoloadScripts } = interpreter;
  const { letter, key } = splitName(name, version);
  if (!isAutoloaded(letter, key))
    return letter === 's' || (letter === '' && version === VIM9) ? frame.script?.block.find(key) : undefined;
  const end = key.lastIndexOf('#') + 1;
  const declaration = autoloadScripts.get(key.slice(0, end))?.top.find(key.slice(end));
  return declaration?.isExported ? declaration : undefined;
}

function declaredValue(interpreter: Interpreter, frame: Frame, name: Bytes): Value | undefined {
  const value = declarationOf(interpreter, frame, name)?.value;
  return value && plainValue(value);
}

/** With `loads`, a name with a `#` sources its autoload file when it is missing. */
export function findVariable(interpreter: Interpreter, frame: Frame, name: Bytes, loads = true): Value | undefined {
  const { version } = interpreter;
  const { letter, key } = splitName(name, version);
  const { variables } = interpreter.editor;
  if (key === '') return letter === '' ? undefined : scopeOf(interpreter, frame, letter);
  if (isAutoloaded(letter, key)) {
    if (loads && !variables.global.entries.has(key)) autoload(interpreter, key);
    return variables.global.entries.get(key) ?? declaredValue(interpreter, frame, name);
  }
  if (letter === 's' || (letter === '' && version === VIM9)) {
    return frame.script?.variables.entries.get(key) ?? declaredValue(interpreter, frame, name);
  }
  if (letter === '' || (letter === 'l' && frame.callee)) return findLocal(frame, key);
  if (letter === 'a') return findArgument(frame, key);
  return letter === 'v' ? variables.vim.get(key)?.value : scopeOf(interpreter, frame, letter)?.entries.get(key);
}

export function readVariable(interpreter: Interpreter, frame: Frame, name: Bytes): Value {
  const value = findVariable(interpreter, frame, name);
  if (value !== undefined) return value;
  const imported = frame.script?.imports.get(name.replace(/^s:/, ''));
  if (!imported) throw vimError('E121', name);
  return exportsAsDict(interpreter, imported.script);
}

/** The Dict that holds a variable, or would, and its key there. */
export function homeOf(interpreter: Interpreter, frame: Frame, name: Bytes): { scope: Dict | undefined; key: Bytes } {
  const { letter, key } = splitName(name, interpreter.version);
  if (isAutoloaded(letter, key)) return { scope: interpreter.editor.variables.global, key };
  return {
    scope: scopeOf(interpreter, letter === '' || letter === 'l' ? frameHolding(frame, key) : frame, letter),
    key,
  };
}

/** A v: variable keeps its type. */
function setVimVariable({ editor }: Interpreter, name: Bytes, key: Bytes, value: Value): void {
  const variable = editor.variables.vim.get(key);
  if (!variable) throw vimError('E461', name);
  if (!variable.isWritable || variable.value === undefined) throw vimError('E46b', name);
  if (key === 'lnum' && editor.locks.sandbox.isHeld) throw vimError('E794b', name);
  if (typeof variable.value === 'string') variable.value = asString(value);
  else if (isNumber(variable.value)) variable.value = asNumber(value);
  else if (typeOf(variable.value) === typeOf(value)) variable.value = value;
  else throw vimError('E963', key);
}

function checkFuncrefName(interpreter: Interpreter, frame: Frame, name: Bytes): void {
  if (!/^[wbst]:|^(.:)?[A-Z]|#/.test(name)) throw vimError('E704', name);
  const isNew = findVariable(interpreter, frame, name, false) === undefined;
  const functionName = name.startsWith('s:')
    ? `<SNR>${frame.script?.number}_${name.slice(2)}`
    : name.replace(/^g:/, '');
  if (isNew && interpreter.functions.has(functionName)) throw vimError('E705', name);
}

/** The frame that keeps this local variable in a slot, or would. */
function slottedFrame(frame: Frame, letter: string, key: Bytes): Frame | undefined {
  if ((letter !== '' && letter !== 'l') || key === 'self' || key.includes('#')) return undefined;
  const holder = frameHolding(frame, key);
  return holder.layout ? holder : undefined;
}

export function setVariable(interpreter: Interpreter, frame: Frame, name: Bytes, value: Value): void {
  const { letter, key } = splitName(name, interpreter.version);
  if (letter === 'v') return setVimVariable(interpreter, name, key, value);
  const declaration = declarationOf(interpreter, frame, name);
  if (declaration) return declaration.assign(value);
  if (letter === 's' && frame.script?.isVim9) throw vimError('E1269', name);
  if (value instanceof Funcref) checkFuncrefName(interpreter, frame, name);
  const holder = slottedFrame(frame, letter, key);
  if (holder && isVariableName(key)) {
    holder.slots[holder.layout!.slotOf(key)] = value;
    return;
  }
  const { scope } = homeOf(interpreter, frame, name);
  if (scope?.entries.has(key)) checkEntryUnlocked(scope, key, name);
  else if (!scope || letter === 'a' || !isVariableName(key)) throw vimError('E461', name);
  else checkUnlocked(scope, name);
  scope.entries.set(key, value);
}

/** Returns false if there is no such variable. */
export function removeVariable(interpreter: Interpreter, frame: Frame, name: Bytes): boolean {
  if (name.startsWith('s:') && frame.script?.isVim9) throw vimError('E1081', name);
  const { letter, key } = splitName(name, interpreter.version);
  const holder = slottedFrame(frame, letter, key);
  if (holder) {
    if (ownLocal(holder, key) === undefined) return false;
    holder.slots[holder.layout!.slotOf(key)] = undefined;
    return true;
  }
  const { scope } = homeOf(interpreter, frame, name);
  if (!scope?.entries.has(key)) return false;
  removeEntry(scope, key, name);
  return true;
}
