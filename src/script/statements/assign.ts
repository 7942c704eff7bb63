// Storing a value in a target, with `=` or with an operator such as `+=`.
import { getOption, setOption } from '../../workspace/options/access';
import { asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { asInteger, asString } from '../../values/convert';
import { checkItemCount } from '../../values/limits';
import { checkItemUnlocked, checkUnlocked, setEntry } from '../../values/mutate';
import { asItemOf, conform } from '../../values/type-checks';
import { Blob, Float, isNumber, List, NullList, Special, Tuple, type Value } from '../../values/value';
import { add, subtract } from '../expression/compile-operators';
import { type Assign, compileWrite } from '../expression/compile-variables';
import type { Compiler } from '../expression/compiler';
import { calculate } from '../expression/operators';
import { entryOf } from '../expression/subscripts';
import type { Expression, Variable } from '../expression/tree';
import { exportedVariable } from '../runtime/exports';
import type { Evaluate, Frame } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { readRegisterText, writeRegisterText } from '../runtime/registers';
import { setVariable } from '../runtime/scopes';
import { compilePlace, type Place, type Target, type Targets } from './targets';

export type AssignmentOperator = '=' | '+' | '-' | '*' | '/' | '%' | '.';

const isScalar = (value: Value): boolean => typeof value !== 'object' || value instanceof Float;

/** `+=` extends a List or a Blob in place. */
export function combine(operator: Exclude<AssignmentOperator, '='>, old: Value, value: Value, what: Bytes): Value {
  if (typeof old !== 'object' && typeof value !== 'object') {
    if (operator === '.') return asString(old) + asString(value);
    return operator === '+'
      ? add(old, value)
      : operator === '-'
        ? subtract(old, value)
        : calculate(operator, old, value);
  }
  if (
    operator === '+' &&
    ((old instanceof List && value instanceof List) || (old instanceof Blob && value instanceof Blob))
  ) {
    checkUnlocked(old, what);
    const items: Value[] = old instanceof List ? old.items : old.bytes;
    const added = (value instanceof List ? value.items : value.bytes).slice();
    checkItemCount(items.length + added.length);
    if (old instanceof List && old.type) conform(value, old.type);
    for (const item of added) items.push(item);
    return old;
  }
  if (operator === '.' && typeof old !== 'object' && value instanceof Special) return asString(old) + value.name;
  if (operator === '.' || operator === '%' || !isScalar(old) || !isScalar(value)) throw vimError('E734', operator);
  return calculate(operator, old, value);
}

function storeInList(
  list: List,
  first: number,
  last: number | undefined,
  value: Value,
  operator: AssignmentOperator,
  what: Bytes,
): void {
  if (!(value instanceof List)) throw vimError('E709');
  if (list.type) conform(value, list.type);
  const items = value.items.slice();
  const count = Math.min(items.length, (last ?? Infinity) - first + 1);
  for (let offset = 0; offset < count; offset++) checkItemUnlocked(list, first + offset, what);
  if (first + count > list.items.length) checkUnlocked(list, what);
  const isShort = first + Math.max(count, 1) <= (last ?? list.items.length - 1);
  for (let offset = 0; offset < count; offset++) {
    const old = list.items[first + offset] ?? 0;
    list.items[first + offset] = operator === '=' ? items[offset] : combine(operator, old, items[offset], what);
  }
  if (count < items.length || isShort) throw vimError(isShort ? 'E711' : 'E710');
}

function storeInBlob(blob: Blob, place: Place & { index: number }, value: Value, what: Bytes): void {
  checkUnlocked(blob, what);
  if (place.kind === 'range') {
    if (!(value instanceof Blob)) throw vimError('E709');
    if (value.bytes.length !== (place.last ?? blob.bytes.length - 1) - place.index + 1) throw vimError('E972');
    value.bytes.slice().forEach((byte, offset) => (blob.bytes[place.index + offset] = byte));
    return;
  }
  const byte = asInteger(value);
  if (byte < 0 || byte > 255)
    throw new VimError(
      vimError('E1239').message.replace('%lX', asciiUpper(BigInt.asUintN(64, BigInt(byte)).toString(16))),
    );
  blob.bytes[place.index] = byte;
}

export function store(place: Place, value: Value, operator: AssignmentOperator, what: Bytes): void {
  if (place.kind === 'entry') {
    const { dict, key } = place;
    if (dict.scope && dict.lock === 'fixed' && !dict.entries.has(key)) throw vimError('E461', key);
    return setEntry(dict, key, operator === '=' ? value : combine(operator, entryOf(dict, key), value, what), what);
  }
  const { sequence, index } = place;
  if (sequence instanceof Blob) {
    if (operator !== '=') throw vimError('E734', operator);
    return storeInBlob(sequence, place, value, what);
  }
  if (place.kind === 'range') return storeInList(sequence, index, place.last, value, operator, what);
  checkItemUnlocked(sequence, index, what);
  sequence.items[index] = asItemOf(
    sequence,
    operator === '=' ? value : combine(operator, sequence.items[index], value, what),
  );
}

function compileVariableTarget(compiler: Compiler, tree: Variable, operator: AssignmentOperator): Assign {
  const { interpreter } = compiler;
  const { name } = tree;
  const write =
    typeof name === 'string' ? compileWrite(interpreter, name) : writeByName(interpreter, compiler.name(name));
  return operator === '='
    ? write
    : combining(operator, compiler.value(tree), write, typeof name === 'string' ? name : '');
}

function writeByName(interpreter: Interpreter, nameIn: (frame: Frame) => Bytes): Assign {
  return (frame, value) => setVariable(interpreter, frame, nameIn(frame), value);
}

function combining(operator: Exclude<AssignmentOperator, '='>, read: Evaluate, write: Assign, what: Bytes): Assign {
  return (frame, value) => {
    const old = read(frame);
    // A container changes in place, so the variable's own lock has to be met first.
    if (typeof old === 'object') write(frame, old);
    write(frame, combine(operator, old, value, what));
  };
}

/** Options, environment variables and registers. */
function compileOutsideTarget(
  { interpreter: { editor } }: Compiler,
  tree: Expression,
  operator: AssignmentOperator,
): Assign {
  return (_frame, value) => {
    if (tree.kind === 'option') {
      if (operator === '=') return setOption(editor, tree.name, value, tree.scope);
      const old = getOption(editor, tree.name, tree.scope);
      if (isNumber(old) === (operator === '.')) throw vimError('E734', operator);
      return setOption(editor, tree.name, calculate(operator === '.' ? '..' : operator, old, value), tree.scope);
    }
    if (tree.kind !== 'environment' && tree.kind !== 'register') return;
    if (operator !== '=' && operator !== '.') throw vimError('E734', operator);
    const { name } = tree;
    const text = asString(value);
    if (tree.kind === 'register')
      return writeRegisterText(editor, name, operator === '.' ? readRegisterText(editor, name) + text : text);
    if (editor.locks.sandbox.isHeld) throw vimError('E48');
    editor.environment.set(name, operator === '.' ? (editor.environment.get(name) ?? '') + text : text);
  };
}

export function compileTarget(compiler: Compiler, target: Target, operator: AssignmentOperator): Assign {
  const { tree, text } = target;
  if (tree.kind === 'variable') return compileVariableTarget(compiler, tree, operator);
  if ((tree.kind === 'index' || tree.kind === 'member') && tree.base.kind === 'variable' && tree.base.name === 'v:') {
    // Its errors are those of the variable.
    const name = ['v:', tree.kind === 'member' ? tree.key : tree.index];
    return compileVariableTarget(compiler, { kind: 'variable', name }, operator);
  }
  const place = compilePlace(compiler, target);
  if (tree.kind === 'member' && tree.base.kind === 'variable' && /^s:\w+$/.test(tree.base.name as Bytes)) {
    const name = (tree.base.name as Bytes).slice(2);
    return (frame, value) => {
      const imported = frame.script?.imports.get(name);
      if (!imported) return store(place!(frame), value, operator, text);
      const declaration = exportedVariable(compiler.interpreter, imported.script, tree.key);
      declaration.assign(operator === '=' ? value : combine(operator, declaration.value!, value, text));
    };
  }
  if (place) return (frame, value) => store(place(frame), value, operator, text);
  return compileOutsideTarget(compiler, tree, operator);
}

export function unpacking({ unpacks, hasRest }: Targets, assigns: readonly Assign[]): Assign {
  if (!unpacks) return assigns[0];
  const count = hasRest ? assigns.length - 1 : assigns.length;
  return (frame, value) => {
    const isList = value instanceof List;
    if (!isList && !(value instanceof Tuple)) throw vimError('E1535');
    if (value instanceof NullList) throw vimError('E714');
    const items = value.items.slice();
    if (items.length < count) throw vimError(isList ? 'E688' : 'E1538');
    if (items.length > count && !hasRest) throw vimError(isList ? 'E687' : 'E1537');
    for (let index = 0; index < count; index++) assigns[index](frame, items[index]);
    if (hasRest) assigns[count](frame, isList ? new List(items.slice(count)) : new Tuple(items.slice(count)));
  };
}

export const compileTargets = (compiler: Compiler, targets: Targets, operator: AssignmentOperator): Assign =>
  targets.unpacks
    ? unpacking(
        targets,
        targets.items.map((target) => compileTarget(compiler, target, operator)),
      )
    : compileTarget(compiler, targets.items[0], operator);
