// What a name means. A `:def` settles that when it is compiled; the script level looks each time.
import { getOption } from '../../workspace/options/access';
import { absentOptionType, optionName } from '../../options/table';
import { optionNamed } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { NULL_CLASS, NULL_OBJECT, type VimClass } from '../../values/classes';
import { dictOf, listOf, type Type, Types } from '../../values/declared-types';
import { typeOfValue } from '../../values/type-checks';
import {
  FALSE,
  Funcref,
  NULL_STRING,
  NullBlob,
  NullDict,
  NullHandle,
  NullList,
  NullTuple,
  Special,
  TRUE,
  type Value,
} from '../../values/value';
import { compileRead } from '../expression/compile-variables';
import type { OptionReference } from '../expression/tree';
import { Declaration, type ScriptBlock } from '../runtime/declarations';
import { ownFunction, referenceTo } from '../runtime/exports';
import type { Evaluate, Frame, Script, UserFunction } from '../runtime/frame';
import { definedFunction, loadFunction } from '../runtime/functions';
import type { Interpreter } from '../runtime/interpreter';
import { methodReference } from '../runtime/members';
import { findVariable } from '../runtime/scopes';
import type { Vim9Compiler } from './compiler';
import { type Def, DefFunction } from './def';
import { type CaptureSource, capturesOf } from './function-scope';
import { inline, js, withValues } from './hot-code';
import { constant, holding, type Typed, withoutNullString } from './typed';

export const NULL_VALUES = new Map<Bytes, () => Value>([
  ['null_blob', () => new NullBlob()],
  ['null_channel', () => new NullHandle('channel')],
  ['null_class', () => NULL_CLASS],
  ['null_dict', () => new NullDict()],
  ['null_function', () => new Funcref('')],
  ['null_job', () => new NullHandle('job')],
  ['null_list', () => new NullList()],
  ['null_object', () => NULL_OBJECT],
  ['null_partial', () => new Funcref('')],
  ['null_string', () => NULL_STRING],
  ['null_tuple', () => new NullTuple()],
]);

const VIM_VARIABLE_TYPES = new Map<Bytes, Type>([
  ['argv', listOf(Types.string)],
  ['errors', listOf(Types.string)],
  ['oldfiles', listOf(Types.string)],
  ['stacktrace', listOf(Types.dict)],
  ['colornames', dictOf(Types.string)],
  ['completed_item', Types.dict],
  ['event', Types.dict],
  ['exiting', Types.any],
  ['key', Types.any],
  ['val', Types.any],
]);

export function vimVariableType({ editor }: Interpreter, key: Bytes): Type | undefined {
  const variable = editor.variables.vim.get(key);
  return variable && (VIM_VARIABLE_TYPES.get(key) ?? typeOfValue(variable.value!));
}

export function optionType(name: Bytes): Type | undefined {
  const full = optionName(name);
  const kind = full ? typeof optionNamed(full).initial : name.startsWith('t_') ? 'string' : absentOptionType(name);
  return kind && (kind === 'boolean' ? Types.bool : kind === 'number' ? Types.number : Types.string);
}

export function compileOption(
  { interpreter: { editor }, inFunction }: Vim9Compiler,
  { name, scope }: OptionReference,
): Typed {
  const type = optionType(name);
  if (!type && inFunction) throw vimError('E113', name);
  if (type === Types.bool) return { type, run: () => (getOption(editor, name, scope) === 1 ? TRUE : FALSE) };
  return { type: type ?? Types.any, run: () => getOption(editor, name, scope) };
}

/** The variables that the script level sees from a frame. */
export const blockOf = ({ callee, script }: Frame): ScriptBlock | undefined =>
  callee instanceof DefFunction && callee.def.surroundings.block !== script?.top && callee.script === script
    ? callee.def.surroundings.block
    : script?.block;

/** Whether a script has given a name a meaning, and if so the error for giving it another. */
export function clashInScript(
  interpreter: Interpreter,
  script: Script | undefined,
  block: ScriptBlock | undefined,
  name: Bytes,
): 'variable' | 'import' | 'function' | undefined {
  if (!script) return undefined;
  if (block?.find(name)?.sourcing === script.sourcing) return 'variable';
  if (script.imports.get(name)?.sourcing === script.sourcing) return 'import';
  return ownFunction(interpreter, script, name)?.sourcing === script.sourcing ? 'function' : undefined;
}

export function readLocal({ local, capture }: CaptureSource): Typed {
  const { slot, type, kind, generic } = local;
  const isConst = kind === 'const';
  if (capture !== undefined) {
    const read: Evaluate = (frame) => {
      const { slots, index } = capturesOf(frame)[capture];
      return slots[index]!;
    };
    const source = () =>
      withValues([js`frame.callee.captures[${capture}]`], (place) => js`${place}.slots[${place}.index]`);
    return { ...holding(type, inline(read, source)), isConst, generic };
  }
  const held = inline(
    (frame) => frame.slots[slot]!,
    () => js`frame.slots[${slot}]`,
  );
  if (type.kind !== 'string' && type.kind !== 'any') return { type, run: held, slot, isConst, generic };
  const run: Evaluate = (frame) => {
    const value = frame.slots[slot]!;
    return value === NULL_STRING ? '' : value;
  };
  return { type, run: inline(run, () => withoutNullString(held)), held, isConst };
}

export function stale({ isRetyped }: Declaration, frame: Frame): never {
  throw isRetyped ? vimError('E1150') : vimError('E1149', frame.callee?.name ?? '');
}

export const genericOf = (target: unknown): Def | undefined =>
  target instanceof DefFunction && target.def.isGeneric ? target.def : undefined;

export function readItem(item: Declaration | UserFunction): Typed {
  if (item instanceof Declaration) {
    const read = inline(
      (frame) => item.value ?? stale(item, frame),
      () => js`${item}.value ?? ${stale}(${item}, frame)`,
    );
    return { ...holding(item.type, read), isConst: item.constancy === 'const' };
  }
  const funcref = referenceTo(item);
  if (item instanceof DefFunction && !item.def.isGeneric) item.prepare();
  return { type: item.type, run: () => funcref, generic: genericOf(item) };
}

/** A class's own variables and methods need no prefix within it. Those of its parents do. */
function readStatic(owner: VimClass, name: Bytes): Typed | undefined {
  const [member, method] = [owner.statics.get(name), owner.staticMethods.get(name)];
  if (member) return holding(member.type, () => owner.values[member.index]);
  if (method)
    return { type: method.body.type, run: () => methodReference(method, owner), generic: genericOf(method.body) };
  for (let parent = owner.parent; parent; parent = parent.parent) {
    if (parent.statics.has(name)) throw vimError('E1374', name, parent.name);
  }
  return undefined;
}

/** Undefined for a name that means nothing. */
export function compileBareName(compiler: Vim9Compiler, name: Bytes): Typed | undefined {
  const { interpreter, scope } = compiler;
  const { script, block, owner } = scope!.def.surroundings;
  const local = scope!.use(name);
  if (local) return readLocal(local);
  const own = owner && readStatic(owner, name);
  if (own || !script) return own;
  const item = block!.find(name) ?? ownFunction(interpreter, script, name);
  if (item) return readItem(item);
  return script.variables.entries.has(name)
    ? { type: Types.any, run: compileRead(interpreter, `s:${name}`) }
    : undefined;
}

/** As the script level finds it. */
export function findBareName(interpreter: Interpreter, frame: Frame, name: Bytes): Value | undefined {
  const { script } = frame;
  const value = blockOf(frame)?.find(name)?.value ?? script?.variables.entries.get(name);
  const own = value === undefined && script ? ownFunction(interpreter, script, name) : undefined;
  return own ? referenceTo(own) : value;
}

const missing = (script: Script | undefined, name: Bytes, code: 'E121' | 'E1001'): VimError =>
  vimError(script?.imports.has(name) ? 'E1060' : code, name);

/** With a prefix or a `#`. Where no such variable is, a function can be. */
function compileQualified({ interpreter, scope }: Vim9Compiler, name: Bytes): Typed {
  const [letter, key] = name[1] === ':' ? [name[0], name.slice(2)] : ['', name];
  const script = scope?.def.surroundings.script;
  if (scope && !'gbwtvs'.includes(letter)) throw vimError('E1075', name);
  if (letter === 's' && script?.isVim9 && key !== '') throw vimError('E1268', name);
  const read = compileRead(interpreter, name);
  if (key === '') return { type: Types.dict, run: read };
  if (letter === 'v') {
    const [type, value] = [vimVariableType(interpreter, key), interpreter.editor.variables.vim.get(key)?.value];
    if (!type && scope) throw vimError('E1001', key);
    return value instanceof Special && key !== 'exiting' ? constant(value) : { type: type ?? Types.any, run: read };
  }
  if (letter !== 'g' && letter !== 's' && letter !== '') return { type: Types.any, run: read };
  const { entries } = interpreter.editor.variables.global;
  const otherwise: Evaluate = (frame) => {
    if (letter === 's' && frame.script?.isVim9) throw vimError('E1268', name);
    const value = findVariable(interpreter, frame, name);
    if (value !== undefined) return value;
    const found =
      letter === 's' ? frame.script && ownFunction(interpreter, frame.script, key) : definedFunction(interpreter, key);
    return found ? referenceTo(found) : read(frame);
  };
  const known = letter === 'g' && !entries.has(key) ? interpreter.functions.get(key) : undefined;
  if (letter === '' && scope && !entries.has(key) && /#[A-Z]\w*$/.test(key)) loadFunction(interpreter, key);
  const type =
    known && scope && !(known instanceof DefFunction && known.def.status === 'failed') ? known.type : Types.any;
  return {
    type,
    generic: scope && genericOf(known),
    run: letter === 's' ? otherwise : (frame) => entries.get(key) ?? otherwise(frame),
  };
}

export function compileName(compiler: Vim9Compiler, name: Bytes): Typed {
  const { interpreter, scope } = compiler;
  const makeNull = NULL_VALUES.get(name);
  if (makeNull) return { ...holding(typeOfValue(makeNull()), makeNull), isFresh: true };
  if (name[1] === ':' || name.includes('#')) return compileQualified(compiler, name);
  if (!scope) {
    return holding(Types.any, (frame) => {
      const value = findBareName(interpreter, frame, name);
      if (value === undefined) throw name === '_' ? vimError('E1181') : missing(frame.script, name, 'E121');
      return value;
    });
  }
  if (name === '_') throw vimError('E1181');
  if (name === 'super') throw vimError(scope.def.surroundings.owner ? 'E1356' : 'E1357');
  const typed = compileBareName(compiler, name);
  if (!typed) throw missing(scope.def.surroundings.script, name, 'E1001');
  return typed;
}
