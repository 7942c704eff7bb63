// Vim9 functions as values, and calling them. A call's arguments and local variables are the slots of its frame.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { type MethodBody, TypeAlias, VimClass, type VimObject } from '../../values/classes';
import { listOf, type Type, typeName, Types } from '../../values/declared-types';
import { checkIsValue, conform } from '../../values/type-checks';
import { Float, isNumber, List, NONE, plainValue, type Value, VOID } from '../../values/value';
import { loadImport } from '../runtime/autoload';
import { Declaration, type ScriptBlock } from '../runtime/declarations';
import { exportOf } from '../runtime/exports';
import { type Capture, Definition, Frame, type Script, TypedFunction, VIM9 } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import type { Entry } from './entry';
import type { CaptureSource, Enclosure } from './function-scope';
import type { FunctionSyntax } from './signature';
import { type TypeNames, valueType } from './type-syntax';

/** Where code stands, which settles what its names mean. */
export interface Surroundings {
  readonly script: Script | undefined;
  readonly block: ScriptBlock | undefined;
  readonly owner?: VimClass;
  readonly typeArguments?: ReadonlyMap<Bytes, Type>;
  /** The function around it. */
  readonly enclosure?: Enclosure;
}

/** A method and a constructor have `this` in their first slot. */
export type Role = 'function' | 'lambda' | 'method' | 'constructor';

export function typeNamesIn(interpreter: Interpreter, { script, block, typeArguments }: Surroundings): TypeNames {
  return (name) => {
    const [first, second] = name.split('.') as [Bytes, Bytes | undefined];
    const imported = second && script?.imports.get(first)?.script;
    if (imported) loadImport(interpreter, imported);
    const item = imported ? imported.top.find(second) && exportOf(interpreter, imported, second) : block?.find(name);
    const value = item instanceof Declaration ? item.value : undefined;
    return (
      typeArguments?.get(name) ??
      (value instanceof VimClass ? value.instanceType : value instanceof TypeAlias ? value.meaning : undefined)
    );
  };
}

export class Def extends Definition {
  status: 'waiting' | 'compiling' | 'ready' | 'failed' = 'waiting';
  readonly firstSlot: number;
  slotCount = 0;
  enter: Entry | undefined;
  /** A parameter with a default and no type, and the result of a lambda, are settled by compiling. */
  readonly parameterTypes: Type[];
  readonly restType: Type | undefined;
  result: Type;
  private readonly instances = new Map<Bytes, Def>();

  constructor(
    readonly interpreter: Interpreter,
    readonly syntax: FunctionSyntax,
    public surroundings: Surroundings,
    readonly role: Role,
    /** The variables that it takes from the function around it. The instances of a generic function share the list. */
    readonly captures: CaptureSource[] = [],
    readonly isGeneric = syntax.typeParameters.length > 0,
  ) {
    super(syntax.parameters, syntax.rest !== undefined, [], syntax.source, undefined, VIM9);
    this.isOneLine = syntax.expression !== undefined;
    if (isGeneric) this.surroundings = this.withTypeArguments(syntax.typeParameters.map(() => Types.any));
    const names = typeNamesIn(interpreter, this.surroundings);
    this.firstSlot = role === 'method' || role === 'constructor' ? 1 : 0;
    this.parameterTypes = syntax.parameters.map(({ type, initial }) =>
      type ? valueType(type(names)) : initial ? Types.unknown : Types.any,
    );
    const rest = syntax.rest && (syntax.rest.type?.(names) ?? Types.list);
    if (rest && rest.kind !== 'list') throw vimError('E1180', typeName(rest));
    this.restType = rest?.item;
    const implied =
      role === 'lambda' ? Types.unknown : role === 'constructor' ? surroundings.owner!.instanceType : Types.void;
    this.result = syntax.result?.(names) ?? implied;
  }

  get type(): Type {
    return {
      kind: 'func',
      items: this.parameterTypes,
      rest: this.restType,
      required: this.required,
      result: this.result,
    };
  }

  /** For compiling what a constructor takes from a parent class, which may be in another script. */
  within<Result>(other: Surroundings, compile: () => Result): Result {
    const { surroundings } = this;
    this.surroundings = other;
    try {
      return compile();
    } finally {
      this.surroundings = surroundings;
    }
  }

  /** A generic function with these types for its type variables. */
  instance(types: readonly Type[], name: Bytes): Def {
    const { length } = this.syntax.typeParameters;
    if (!this.isGeneric) throw vimError('E1560', name);
    if (types.length !== length) throw vimError(types.length > length ? 'E1556' : 'E1557', name);
    const key = types.map((type) => `${typeName(type)}${type.class ? this.identityOf(type.class) : ''}`).join();
    let instance = this.instances.get(key);
    if (!instance) {
      instance = new Def(this.interpreter, this.syntax, this.withTypeArguments(types), this.role, this.captures, false);
      this.instances.set(key, instance);
    }
    return instance;
  }

  private identityOf(owner: VimClass): number {
    const { interpreter } = this;
    if (!interpreter.identities.has(owner)) interpreter.identities.set(owner, ++interpreter.identityCount);
    return interpreter.identities.get(owner)!;
  }

  private withTypeArguments(types: readonly Type[]): Surroundings {
    const own = this.syntax.typeParameters.map((name, index) => [name, types[index]] as const);
    return { ...this.surroundings, typeArguments: new Map([...(this.surroundings.typeArguments ?? []), ...own]) };
  }
}

export const MAX_NAME_LENGTH = 200;

const NO_ARGUMENTS: Value[] = [];
const NO_CAPTURES: readonly Capture[] = [];

function countError(name: Bytes, excess: number, isCallback: boolean) {
  if (!isCallback) return vimError(excess > 0 ? 'E118' : 'E119', name);
  if (Math.abs(excess) === 1) return vimError(excess > 0 ? 'E1106b' : 'E1190b');
  return vimError(excess > 0 ? 'E1106' : 'E1190', Math.abs(excess));
}

export class DefFunction extends TypedFunction implements MethodBody {
  /** Its script has been loaded again, and its name now means another function or none. */
  isReplaced = false;
  spareFrame: Frame | undefined = undefined;

  constructor(
    name: Bytes,
    readonly def: Def,
    line: number,
    isSandboxed: boolean,
    readonly captures = NO_CAPTURES,
    readonly receiver?: VimObject,
  ) {
    super(name, def, def.surroundings.script, line, undefined, isSandboxed, def.interpreter.anonymousFunctions);
  }

  /** A method's name without that of its class. */
  get shortName(): Bytes {
    return this.name.replace(/^<SNR>\d+_\w+\./, '');
  }

  get owner(): VimClass | undefined {
    return this.def.surroundings.owner;
  }

  override get type(): Type {
    const { def } = this;
    const isUnsettled = def.role === 'lambda' || def.parameterTypes.includes(Types.unknown);
    if (def.status === 'waiting' && !def.isGeneric && isUnsettled) this.prepare();
    return def.type;
  }

  override get isAnonymous(): boolean {
    return this.owner !== undefined || super.isAnonymous;
  }

  boundTo(receiver: VimObject): DefFunction {
    return new DefFunction(this.name, this.def, this.line, this.isSandboxed, this.captures, receiver);
  }

  /** Takes the types of a generic function, which any other must be without. */
  instance(types: readonly Type[] | undefined): DefFunction {
    const shortName = this.name.replace(/^<SNR>\d+_(\w+\.)?/, '');
    if (!types && this.def.isGeneric) throw vimError('E1559', shortName);
    if (!types) return this;
    return new DefFunction(
      this.name,
      this.def.instance(types, shortName),
      this.line,
      this.isSandboxed,
      this.captures,
      this.receiver,
    );
  }

  /** Compiles it, unless that has been done or begun. */
  prepare(): void {
    const { def } = this;
    if (def.status === 'failed') throw vimError('E1091', this.name);
    if (def.status === 'waiting') def.interpreter.compileDef(def, this);
  }

  heading(): Bytes {
    const { syntax, parameterTypes, restType, result } = this.def;
    const parts = syntax.parameters.map(({ name, initial }, index) => {
      const type = parameterTypes[index] === Types.unknown ? Types.any : parameterTypes[index];
      return `${name}: ${typeName(type)}${initial ? ` = ${initial.text}` : ''}`;
    });
    if (restType) parts.push(`...${syntax.rest!.name}: ${typeName(listOf(restType))}`);
    const generic = syntax.typeParameters.length > 0 ? `<${syntax.typeParameters.join(', ')}>` : '';
    return `def ${this.name}${generic}(${parts.join(', ')})${result.kind === 'void' ? '' : `: ${typeName(result)}`}`;
  }

  /** A call from outside compiled code leaves the last search and the dot command as they were. */
  call(args: readonly Value[], isCallback = false): Value {
    const { editor, messages, callDepth } = this.def.interpreter;
    const { search, repeat } = editor;
    const { last, previous } = repeat;
    const failed = messages.setFailureAside();
    if (callDepth === 0) search.save();
    try {
      return plainValue(this.apply(args, isCallback));
    } finally {
      if (callDepth === 0) search.restore();
      if (repeat.last !== last) Object.assign(repeat, { last, previous });
      messages.bringFailureBack(failed);
    }
  }

  /** Checks the arguments, and runs it. */
  apply(args: readonly Value[], isCallback = false): Value {
    const { def } = this;
    const { parameterTypes, restType, firstSlot, required } = def;
    const count = parameterTypes.length;
    if (args.length < required) throw countError(this.shortName, args.length - required, isCallback);
    if (args.length > count && !restType) throw countError(this.shortName, args.length - count, isCallback);
    if (this.isDeleted) throw vimError('E933', this.name);
    if (def.isGeneric) this.instance(undefined);
    if (def.status !== 'ready') this.prepare();
    const frame = this.takeFrame();
    const { slots } = frame;
    if (firstSlot > 0) slots[0] = this.receiver;
    for (let index = 0; index < count && index < args.length; index++) {
      const value = args[index];
      const type = parameterTypes[index];
      if (typeof value === 'object') checkIsValue(value);
      const isFree = type === Types.any || (value === NONE && index >= required);
      slots[firstSlot + index] = isFree
        ? value
        : type.kind === 'float' && isNumber(value)
          ? new Float(Number(value))
          : conform(value, type, { argument: index + 1 });
    }
    if (restType) {
      slots[firstSlot + count] = new List(
        args.slice(count).map((value, index) => plainValue(conform(value, restType, { argument: count + index + 1 }))),
      );
    }
    return this.run(frame);
  }

  /** A frame with empty slots for one call of it, once it is compiled. */
  takeFrame(): Frame {
    const frame = this.spareFrame ?? this.newFrame();
    this.spareFrame = frame.caller;
    return frame;
  }

  /** Runs it on arguments that have been checked. The result may be `VOID` or `NULL_STRING`. */
  run(frame: Frame): Value {
    return this.isSandboxed ? this.runInSandbox(frame) : this.def.enter!(this, frame);
  }

  private runInSandbox(frame: Frame): Value {
    const { interpreter, enter } = this.def;
    return interpreter.editor.locks.sandbox.during(() => enter!(this, frame));
  }

  private newFrame(): Frame {
    const { interpreter, slotCount } = this.def;
    const slots: Frame['slots'] = new Array(slotCount);
    for (let slot = 0; slot < slotCount; slot++) slots[slot] = undefined;
    const frame = new Frame(undefined, this.script, this, undefined, slots, NO_ARGUMENTS, 0, 0);
    frame.scope = interpreter.editor.variables.global;
    frame.result = VOID;
    return frame;
  }
}
