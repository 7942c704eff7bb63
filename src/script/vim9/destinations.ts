// Where a Vim9 assignment puts its value.
import { optionName } from '../../options/table';
import { optionNamed } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { TypeAlias, VimClass } from '../../values/classes';
import { isOpen, type Type, Types } from '../../values/declared-types';
import { setEntry } from '../../values/mutate';
import { asItemOf, checkIsValue, conform, declareType, notAValue } from '../../values/type-checks';
import { typeInMessage } from '../../values/types';
import {
  Blob,
  Dict,
  Funcref,
  List,
  NullBlob,
  NullDict,
  NullList,
  plainValue,
  Tuple,
  type Value,
} from '../../values/value';
import { setOption } from '../../workspace/options/access';
import { type Assign, compileWrite } from '../expression/compile-variables';
import type { Expression, Member, OptionReference } from '../expression/tree';
import type { Declaration } from '../runtime/declarations';
import { exportedVariable } from '../runtime/exports';
import { type Frame, NEXT, type Run, type Script } from '../runtime/frame';
import { checkWritable, classOfCode, findMember, hasMembers, setMember, storeMember } from '../runtime/members';
import { setVariable } from '../runtime/scopes';
import { compileTarget, store } from '../statements/assign';
import { compilePlace, raiseError, type Target } from '../statements/targets';
import type { Vim9Compiler } from './compiler';
import { type CaptureSource, capturesOf } from './function-scope';
import { inline, js, type Source, withValues } from './hot-code';
import { blockOf, optionType, stale, vimVariableType } from './names';
import { asCondition, asStrictNumber, asText } from './operations';
import { compileText } from './arithmetic';
import { isReserved } from './signature';
import {
  asObject,
  compileDotted,
  fieldIndex,
  hasItem,
  hasItemSource,
  importNamed,
  itemType,
  nameOf,
} from './subscripts';
import { expect, expectPlain, type Typed } from './typed';

export interface Destination {
  /** What a `:def` checks the value against. `write` checks all that only running can tell. */
  readonly type: Type;
  readonly write: Assign;
  /** `write` for generated code, where that can do better than to call it. */
  readonly source?: (value: unknown) => Source;
  /** It is just this slot. */
  readonly slot?: number;
  /** It can keep `null_string`. */
  readonly holds?: boolean;
}

export function localDestination({ local: { type, slot }, capture }: CaptureSource): Destination {
  const isContainer = type.item !== undefined || type.kind === 'tuple';
  if (capture === undefined && !isContainer)
    return { type, slot, holds: true, write: (frame, value) => void (frame.slots[slot] = value) };
  const write: Assign = (frame, value) => {
    if (isContainer) declareType(value, type);
    if (capture === undefined) frame.slots[slot] = value;
    else capturesOf(frame)[capture].slots[capturesOf(frame)[capture].index] = value;
  };
  return { type, write, holds: true };
}

function assignDeclared(declaration: Declaration, value: Value): void {
  const old = declaration.value;
  checkIsValue(value);
  if ((old instanceof VimClass && old.name !== '') || old instanceof TypeAlias) throw notAValue(old);
  declaration.assign(value);
}

function declaredDestination(declaration: Declaration): Destination {
  const { value: old, type } = declaration;
  if (old instanceof VimClass && old.kind === 'enum') return { type, write: () => declaration.assign(0) };
  if (old instanceof TypeAlias) throw vimError('E46b', declaration.name);
  if (declaration.constancy !== 'var') assignDeclared(declaration, 0);
  return {
    type,
    holds: true,
    write: (frame, value) => (declaration.value === undefined ? stale(declaration, frame) : declaration.assign(value)),
  };
}

function vimVariableDestination(compiler: Vim9Compiler, name: Bytes): Destination {
  const { interpreter, scope } = compiler;
  const type = vimVariableType(interpreter, name.slice(2));
  if (scope && !interpreter.editor.variables.vim.get(name.slice(2))?.isWritable)
    throw type ? vimError('E46b', name) : vimError('E1001', name.slice(2));
  const isFlag =
    name === 'v:hlsearch' ||
    name === 'v:searchforward' ||
    !interpreter.editor.variables.vim.get(name.slice(2))?.isWritable;
  return {
    type: isFlag || !type ? Types.any : type,
    write: (frame, value) => setVariable(interpreter, frame, name, type && !isFlag ? conform(value, type) : value),
  };
}

function variableDestination(compiler: Vim9Compiler, name: Bytes): Destination {
  const { interpreter, scope } = compiler;
  if (name.startsWith('v:')) return vimVariableDestination(compiler, name);
  if (name[1] === ':' || name.includes('#')) {
    const write = compileWrite(interpreter, name);
    const check = (script: Script | undefined): void => {
      if (name[0] === 's' && name[1] === ':' && script?.isVim9) throw vimError('E1268', name);
    };
    if (scope && /^[al]:/.test(name)) throw vimError('E1075', name);
    check(scope?.def.surroundings.script);
    return {
      type: Types.any,
      write: (frame, value) => (check(frame.script), checkIsValue(value), write(frame, value)),
    };
  }
  const unknown = (script: Script | undefined) =>
    vimError(isReserved(name) ? 'E1034' : script?.imports.has(name) ? (scope ? 'E1258' : 'E1236') : 'E1089', name);
  const inLegacyScript: Assign = (frame, value) => setVariable(interpreter, frame, `s:${name}`, plainValue(value));
  if (!scope) {
    const write: Assign = (frame, value) => {
      const declaration = blockOf(frame)?.find(name);
      if (declaration) assignDeclared(declaration, value);
      else if (frame.script?.variables.entries.has(name)) inLegacyScript(frame, value);
      else throw unknown(frame.script);
    };
    return { type: Types.any, holds: true, write };
  }
  const { script, block, owner } = scope.def.surroundings;
  const found = scope.use(name);
  if (found?.local.kind === 'var') return localDestination(found);
  if (found) throw vimError(name === 'this' ? 'E1034' : found.local.kind === 'argument' ? 'E1090' : 'E1018', name);
  const member = owner?.statics.get(name);
  if (member) {
    checkWritable(member, true, owner);
    return { type: member.type, holds: true, write: (_frame, value) => storeMember(owner!.values, member, value) };
  }
  const declaration = block?.find(name);
  if (declaration) return declaredDestination(declaration);
  if (script?.variables.entries.has(name)) return { type: Types.any, write: inLegacyScript };
  for (let parent = owner?.parent; parent; parent = parent.parent)
    if (parent.statics.has(name)) throw vimError('E1374', name, parent.name);
  throw unknown(script);
}

function optionDestination(
  { interpreter: { editor }, inFunction }: Vim9Compiler,
  { name, scope }: OptionReference,
): Destination {
  const type = optionType(name);
  if (!type && inFunction) throw vimError('E113', name);
  const full = optionName(name);
  const takesFunction = full !== undefined && optionNamed(full).callback === true;
  const convert = (value: Value): Value | boolean => {
    if (!type || (takesFunction && value instanceof Funcref)) return value;
    if (type === Types.string) {
      if (typeof value !== 'string')
        throw inFunction ? (conform(value, type), vimError('E928')) : (asText(value, false), vimError('E928'));
      return value;
    }
    if (typeof value === 'string') throw vimError('E521b', name, value);
    return type === Types.bool ? asCondition(value) : asStrictNumber(value);
  };
  const wanted = takesFunction || !type || !inFunction ? Types.any : type;
  return { type: wanted, write: (_frame, value) => setOption(editor, name, convert(value), scope) };
}

function storeEntry(dict: Dict, key: Bytes, value: Value, text: Bytes, inFunction: boolean): void {
  if (inFunction && dict instanceof NullDict) throw vimError('E1103');
  const hasLocks = dict.entryLocks !== undefined || dict.lock !== 'unlocked';
  if (
    hasLocks &&
    inFunction &&
    !dict.scope &&
    (dict.entries.has(key) ? dict.entryLocks?.has(key) : dict.lock !== 'unlocked')
  ) {
    throw vimError(dict.entries.has(key) ? 'E1121' : 'E1120');
  }
  setEntry(dict, key, value, text);
}

/** An index just past the end adds an item. */
function storeItem(list: List, given: number, value: Value, text: Bytes, inFunction: boolean): void {
  const { items } = list;
  const index = given < 0 ? given + items.length : given;
  if (list instanceof NullList && inFunction) throw vimError('E1147');
  if (index < 0 || index > items.length || (index === items.length && !inFunction && list.lock !== 'unlocked'))
    throw vimError('E684', given);
  if (index < items.length ? list.itemLocks?.[index] : list.lock !== 'unlocked') {
    throw inFunction ? vimError(index < items.length ? 'E1119' : 'E1118') : vimError('E741b', text);
  }
  items[index] = asItemOf(list, value);
}

function storeAt({ inFunction }: Vim9Compiler, container: Value, index: Value, value: Value, text: Bytes): void {
  if (typeof value === 'object') checkIsValue(value);
  if (container instanceof Dict) return storeEntry(container, asText(index, inFunction), value, text, inFunction);
  if (container instanceof Tuple) throw vimError('E1532');
  if (!(container instanceof List || container instanceof Blob)) {
    throw inFunction ? vimError('E1148', typeInMessage(container)) : vimError('E689', typeInMessage(container), text);
  }
  const at =
    typeof index === 'number'
      ? index
      : Number(inFunction && typeof index === 'string' ? raiseError(vimError('E39')) : asStrictNumber(index));
  if (container instanceof List) return storeItem(container, at, value, text, inFunction);
  if (container instanceof NullBlob && inFunction) throw vimError('E1184');
  const position = at < 0 && inFunction ? at + container.bytes.length : at;
  if (position < 0 || position > container.bytes.length) throw vimError('E979', at);
  store(
    { kind: 'item', sequence: container, index: position },
    inFunction ? asStrictNumber(value) : conform(value, Types.number),
    '=',
    text,
  );
}

function checkChangeable({ type }: Typed, base: Expression): void {
  if (type.kind === 'tuple') throw vimError('E1532');
  if (!isOpen(type) && !/^(list|dict|blob)$/.test(type.kind))
    throw base.kind === 'variable' ? vimError('E1141') : vimError('E1148', type.kind);
}

function compileContainer(compiler: Vim9Compiler, base: Expression): Typed {
  const name = nameOf(base);
  if (name && compiler.scope && /^\w+$/.test(name) && !compiler.isVariable(name)) variableDestination(compiler, name);
  return compiler.typed(base);
}

function itemDestination(compiler: Vim9Compiler, tree: Expression & { kind: 'index' }, text: Bytes): Destination {
  const base = compileContainer(compiler, tree.base);
  checkChangeable(base, tree.base);
  const { kind } = base.type;
  const index = compiler.typed(tree.index);
  const subscript =
    kind === 'dict' ? compileText(compiler, index) : isOpen(base.type) ? index.run : expectPlain(index, Types.number);
  const evaluate = base.run;
  const type = itemType(base.type);
  const isPlain = type.kind === 'number' || type.kind === 'string' || type.kind === 'bool' || type.kind === 'float';
  const write: Assign = (frame, value) => {
    const container = evaluate(frame);
    const at = subscript(frame);
    if (isPlain && hasItem(container, at) && !container.itemLocks) container.items[at as number] = value;
    else storeAt(compiler, container, at, value, text);
  };
  const source = (value: unknown) =>
    withValues([evaluate, subscript], (container, at) => {
      const general = js`${storeAt}(${compiler}, ${container}, ${at}, ${value}, ${text})`;
      if (!isPlain) return general;
      return js`${hasItemSource(container, at)} && !${container}.itemLocks ? ${container}.items[${at}] = ${value} : ${general}`;
    });
  return { type, write, source };
}

function sliceDestination(compiler: Vim9Compiler, target: Target, tree: Expression & { kind: 'slice' }): Destination {
  const base = compileContainer(compiler, tree.base);
  if (base.type.kind === 'tuple') throw vimError('E1533');
  if (!isOpen(base.type) && base.type.kind !== 'list' && base.type.kind !== 'blob')
    throw vimError('E1165', target.text);
  const asNumber = (end: Expression | undefined): Expression | undefined =>
    end &&
    (compiler.inFunction
      ? { kind: 'cast', type: () => Types.number, operand: end }
      : { kind: 'unary', operator: '+', operand: end });
  const place = compilePlace(compiler, {
    ...target,
    tree: { ...tree, from: asNumber(tree.from), to: asNumber(tree.to) },
  })!;
  const isChecked = compiler.inFunction && isOpen(base.type) && tree.base.kind === 'variable';
  const write: Assign = (frame, value) => {
    if (isChecked && typeof base.run(frame) !== 'object') throw vimError('E897');
    store(place(frame), value, '=', target.text);
  };
  return { type: base.type, write };
}

function memberDestination(compiler: Vim9Compiler, node: Member, text: Bytes): Destination {
  const { interpreter, scope, inFunction } = compiler;
  const { key } = node;
  const name = nameOf(node.base);
  const isImport = name !== undefined && scope?.def.surroundings.script?.imports.has(name);
  const base = isImport || name === 'super' ? compileDotted(compiler, node) : compileContainer(compiler, node.base);
  const toImport = (script: Script, value: Value) => assignDeclared(exportedVariable(interpreter, script, key), value);
  if (!base) {
    const script = importNamed(scope!.def.surroundings.script, node.base)!;
    if (!script.isPending) return declaredDestination(exportedVariable(interpreter, script, key));
    return { type: Types.any, write: (_frame, value) => toImport(script, value) };
  }
  const { type, run: evaluate } = base;
  if (type.class) {
    const {
      role,
      surroundings: { owner },
    } = scope!.def;
    const isStatic = type.kind === 'class';
    const member = findMember(type.class, isStatic, key, owner);
    if (type.class.kind === 'enum' && !isStatic && member.index < 2 && owner !== type.class)
      throw vimError('E1423', type.class.name, key);
    checkWritable(member, isStatic, owner, role === 'constructor');
    const write: Assign = (frame, value) => {
      const object = isStatic ? undefined : asObject(evaluate(frame));
      const place =
        object && member.owner.kind === 'interface' ? { ...member, index: fieldIndex(member, object) } : member;
      storeMember(object?.fields ?? type.class!.values, place, value);
    };
    return { type: member.type, holds: true, write };
  }
  if (type.kind !== 'object') checkChangeable(base, node.base);
  const storeIn = (frame: Frame, container: Value, value: Value): void => {
    if (container instanceof Dict) storeAt(compiler, container, key, value, text);
    else if (hasMembers(container)) setMember(container, key, value, classOfCode(frame));
    else
      throw inFunction
        ? vimError('E1148', typeInMessage(container))
        : vimError('E1203', typeInMessage(container), text);
  };
  const write: Assign = (frame, value) => {
    const script = scope ? undefined : importNamed(frame.script, node.base);
    if (script) toImport(script, value);
    else storeIn(frame, evaluate(frame), value);
  };
  const source = (value: unknown) => js`${storeIn}(frame, ${evaluate}(frame), ${value})`;
  return { type: type.kind === 'dict' ? itemType(type) : Types.any, write, source };
}

export function destinationOf(compiler: Vim9Compiler, target: Target): Destination {
  const { tree, text } = target;
  switch (tree.kind) {
    case 'variable':
      return variableDestination(compiler, tree.name as Bytes);
    case 'option':
      return optionDestination(compiler, tree);
    case 'index':
      return itemDestination(compiler, tree, text);
    case 'slice':
      return sliceDestination(compiler, target, tree);
    case 'member':
      return memberDestination(compiler, tree, text);
    case 'register':
    case 'environment': {
      if (tree.kind === 'register' && /[.%:~]/.test(tree.name))
        return { type: Types.any, write: compiler.failing(vimError('E354', tree.name)).run };
      const write = compileTarget(compiler, target, '=');
      const type = tree.kind === 'register' && tree.name === '#' ? Types.any : Types.string;
      return { type, write: (frame, value) => write(frame, conform(value, type)) };
    }
    default:
      return { type: Types.any, write: compiler.failing(vimError('E1034', text.replace(/\W.*/, ''))).run };
  }
}

/** `variable` is its position among those that a List is unpacked into. */
export function storing({ type, write, source, slot, holds }: Destination, value: Typed, variable?: number): Run {
  const evaluate = (holds ? expect : expectPlain)(value, type, { variable });
  if (slot !== undefined)
    return inline(
      (frame) => ((frame.slots[slot] = evaluate(frame)), NEXT),
      () => js`frame.slots[${slot}] = ${evaluate}(frame), ${NEXT}`,
    );
  return inline(
    (frame) => (write(frame, evaluate(frame)), NEXT),
    () => withValues([evaluate], (kept) => js`${source?.(kept) ?? js`${write}(frame, ${kept})`}, ${NEXT}`),
  );
}
