// Classes, interfaces, enums, their objects, and type aliases (:help vim9class.txt).
import type { Bytes } from '../text/bytes';
import type { Type } from './declared-types';
import type { FunctionBody, Value } from './value';

export type Constancy = 'var' | 'final' | 'const';

/** A variable of a class or of its objects. */
export interface Member {
  readonly name: Bytes;
  readonly owner: VimClass;
  /** Without a declared one, it is `any` until its initial value has been compiled. */
  type: Type;
  readonly isPublic: boolean;
  readonly constancy: Constancy;
  /** Where its value is: in an object's `fields`, or in the class's `values`. */
  readonly index: number;
}

export interface MethodBody extends FunctionBody {
  readonly name: Bytes;
  boundTo(receiver: VimObject): MethodBody;
  call(args: readonly Value[]): Value;
}

export interface Method {
  readonly name: Bytes;
  readonly owner: VimClass;
  readonly isAbstract: boolean;
  readonly body: MethodBody;
}

export class VimClass {
  parent: VimClass | undefined;
  readonly interfaces: VimClass[] = [];
  /** What its objects have, inherited parts included. */
  readonly fields = new Map<Bytes, Member>();
  readonly methods = new Map<Bytes, Method>();
  /** What the class itself has, constructors included. None of it is inherited. */
  readonly statics = new Map<Bytes, Member>();
  readonly staticMethods = new Map<Bytes, Method>();
  readonly values: Value[] = [];
  readonly instanceType: Type = { kind: 'object', class: this };
  readonly ownType: Type = { kind: 'class', class: this };

  constructor(
    /** Empty for `null_class`. */
    readonly name: Bytes,
    readonly kind: 'class' | 'interface' | 'enum',
    readonly isAbstract = false,
  ) {}

  get type(): 'class' | 'enum' {
    return this.kind === 'enum' ? 'enum' : 'class';
  }

  /** Whether it is `other`, extends it or implements it. */
  isA(other: VimClass): boolean {
    return this === other || this.parent?.isA(other) === true || this.interfaces.some((each) => each.isA(other));
  }
}

export class VimObject {
  constructor(
    readonly of: VimClass,
    readonly fields: Value[],
  ) {}

  get type(): 'object' | 'enumvalue' {
    return this.of.kind === 'enum' ? 'enumvalue' : 'object';
  }

  /** What its own `empty()`, `len()` or `string()` method says, if it has one. */
  ask(name: 'empty' | 'len' | 'string'): Value | undefined {
    return this.of.methods.get(name)?.body.boundTo(this).call([]);
  }
}

export const NULL_CLASS = new VimClass('', 'class');
export const NULL_OBJECT = new VimObject(NULL_CLASS, []);

export class TypeAlias {
  readonly type = 'typealias';

  constructor(
    readonly name: Bytes,
    readonly meaning: Type,
  ) {}
}
