// Reading and writing variables whose names are known. Code doesn't know which function it will run in, since a cached
// `:execute` string can run in any, so each access remembers the last layout that it met and its slot there.
import type { Bytes } from '../../text/bytes';
import { isVariableName } from '../../values/mutate';
import { Funcref, type Value } from '../../values/value';
import { type Evaluate, type Frame, SlotLayout, type UserFunction } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { findArgument, findLocal, readVariable, setVariable, splitName } from '../runtime/scopes';

export type Assign = (frame: Frame, value: Value) => void;

/** No frame has this one. */
const UNSEEN = new SlotLayout();

function readLocal(interpreter: Interpreter, name: Bytes, key: Bytes): Evaluate {
  let layout = UNSEEN;
  let slot = 0;
  const miss: Evaluate = (frame) => {
    if (frame.layout !== undefined && frame.layout !== layout) {
      layout = frame.layout;
      slot = layout.slotOf(key);
    }
    return (frame.callee || name === key ? findLocal(frame, key) : undefined) ?? readVariable(interpreter, frame, name);
  };
  return (frame) => (frame.layout === layout ? frame.slots[slot] : undefined) ?? miss(frame);
}

function readArgument(interpreter: Interpreter, name: Bytes, key: Bytes): Evaluate {
  let callee: UserFunction | undefined;
  let position = 0;
  const miss: Evaluate = (frame) => {
    const definition = frame.callee?.definition;
    const found = definition && !definition.isLambda ? definition.parameters.findIndex(({ name }) => name === key) : -1;
    if (found >= 0) [callee, position] = [frame.callee, found];
    return findArgument(frame, key) ?? readVariable(interpreter, frame, name);
  };
  return (frame) => (frame.callee === callee ? frame.args[position] : undefined) ?? miss(frame);
}

export function compileRead(interpreter: Interpreter, name: Bytes): Evaluate {
  const { letter, key } = splitName(name, interpreter.legacyVersion);
  const byName: Evaluate = (frame) => readVariable(interpreter, frame, name);
  if (key === '') return byName;
  const { variables } = interpreter.editor;
  if (letter === 'g') {
    const { entries } = variables.global;
    return (frame) => entries.get(key) ?? byName(frame);
  }
  if (key.includes('#')) return byName;
  if (letter === '' || letter === 'l') return readLocal(interpreter, name, key);
  if (letter === 'a') return readArgument(interpreter, name, key);
  if (letter === 's') return (frame) => frame.script?.variables.entries.get(key) ?? byName(frame);
  const variable = letter === 'v' ? variables.vim.get(key) : undefined;
  return variable ? (frame) => variable.value ?? byName(frame) : byName;
}

function writeLocal(interpreter: Interpreter, name: Bytes, key: Bytes): Assign {
  let layout = UNSEEN;
  let slot = 0;
  const inScope = writeInScope(interpreter, name, key, (frame) =>
    frame.callee || name !== key ? undefined : frame.scope,
  );
  return (frame, value) => {
    if (frame.layout === layout && !(value instanceof Funcref)) frame.slots[slot] = value;
    else {
      // A closure's variable may be that of the function around it, so it is looked up each time.
      if (frame.layout !== undefined && frame.callee?.outer === undefined) {
        layout = frame.layout;
        slot = layout.slotOf(key);
      }
      inScope(frame, value);
    }
  };
}

function writeInScope(
  interpreter: Interpreter,
  name: Bytes,
  key: Bytes,
  scopeOf: (frame: Frame) => Frame['scope'],
): Assign {
  return (frame, value) => {
    const scope = scopeOf(frame);
    if (scope?.lock === 'unlocked' && !scope.entryLocks?.has(key) && !(value instanceof Funcref)) {
      scope.entries.set(key, value);
    } else setVariable(interpreter, frame, name, value);
  };
}

export function compileWrite(interpreter: Interpreter, name: Bytes): Assign {
  const { letter, key } = splitName(name, interpreter.legacyVersion);
  if (isVariableName(key) && key !== 'self') {
    const { global } = interpreter.editor.variables;
    if (letter === 'g') return writeInScope(interpreter, name, key, () => global);
    if (letter === 's')
      return writeInScope(interpreter, name, key, ({ script }) => (script?.isVim9 ? undefined : script?.variables));
    if ((letter === '' || letter === 'l') && !key.includes('#')) return writeLocal(interpreter, name, key);
  }
  return (frame, value) => setVariable(interpreter, frame, name, value);
}
