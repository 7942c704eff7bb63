// What is running: scripts, functions, and one frame for each that has been entered.
import type { ScriptOrigin } from '../../editor/ports';
import type { Bytes } from '../../text/bytes';
import type { VimClass } from '../../values/classes';
import { returning, type Type, Types } from '../../values/declared-types';
import { Dict, type FunctionBody, type Value } from '../../values/value';
import type { LineSource } from '../statements/lines';
import { type Import, ScriptBlock } from './declarations';

/** Where a `:scriptversion` is kept, this stands for Vim9 script. */
export const VIM9 = 9;

/** How a statement ended. */
export const NEXT = 0;
export const BREAK = 1;
export const CONTINUE = 2;
export const RETURN = 3;
export const FINISH = 4;
export const FAILED = 5;
export type Outcome = typeof NEXT | typeof BREAK | typeof CONTINUE | typeof RETURN | typeof FINISH | typeof FAILED;

export type Evaluate = (frame: Frame) => Value;
export type Run = (frame: Frame) => Outcome;

export function createScope(kind: NonNullable<Dict['scope']>): Dict {
  const scope = new Dict();
  scope.scope = kind;
  return scope;
}

export class Script {
  readonly variables = createScope('prefixed');
  /** As `:scriptversion` set it. */
  version = 1;
  /** How many times it has been sourced. */
  sourcing = 0;
  /** In milliseconds, without the scripts that it has sourced. */
  loadTime = 0;
  /** What it has declared in Vim9 syntax: at its top level, and as far in as the block that is running. */
  readonly top = new ScriptBlock();
  block = this.top;
  readonly imports = new Map<Bytes, Import>();
  /** Its exported functions, by the names that it gave them. */
  readonly exportedFunctions = new Set<Bytes>();
  /** For a Vim9 script under `autoload/`, what stands before the names that it exports: `dir#file#`. */
  autoloadPrefix: Bytes | undefined;
  /** `:import autoload` has named it, and nothing has needed it yet. */
  isPending = false;

  constructor(
    readonly number: number,
    readonly path: Bytes,
  ) {}

  get isVim9(): boolean {
    return this.version === VIM9;
  }
}

/** Gives each local variable of a function a slot. It grows, since `:execute` can name new ones at any time. */
export class SlotLayout {
  size = 0;
  private made: Map<Bytes, number> | undefined;

  get slots(): Map<Bytes, number> {
    return (this.made ??= new Map());
  }

  slotOf(name: Bytes): number {
    let slot = this.slots.get(name);
    if (slot === undefined) this.slots.set(name, (slot = this.size++));
    return slot;
  }
}

export const SELF_SLOT = 0;

export interface Parameter {
  readonly name: Bytes;
  readonly initial?: { readonly text: Bytes; readonly evaluate?: Evaluate };
}

export type FunctionFlag = 'range' | 'dict' | 'abort' | 'closure';

/** The code of a function. Every lambda made from one piece of source shares it. */
export class Definition {
  readonly layout = new SlotLayout();
  readonly required: number;
  readonly aborts: boolean;
  readonly isDict: boolean;
  readonly isLambda: boolean;
  /** Its body is an expression on the line where it is defined. */
  isOneLine: boolean;
  /** Compiled at the first call. */
  body: Run | undefined;

  constructor(
    readonly parameters: readonly Parameter[],
    readonly isVariadic: boolean,
    readonly flags: readonly FunctionFlag[],
    /** Its lines, each with its number within the function. */
    readonly source: { readonly lines: readonly Bytes[]; readonly numbers: readonly number[] },
    /** For a lambda, whose source has been parsed already. */
    readonly compile: (() => Run) | undefined,
    /** The `:scriptversion` where it was defined. */
    readonly version: number,
  ) {
    this.isOneLine = this.isLambda = compile !== undefined;
    const firstOptional = parameters.findIndex(({ initial }) => initial);
    this.required = firstOptional < 0 ? parameters.length : firstOptional;
    this.aborts = this.isLambda || flags.includes('abort');
    this.isDict = flags.includes('dict');
    if (this.isDict) this.layout.slotOf('self');
    if (this.isLambda) for (const { name } of parameters) this.layout.slotOf(name);
  }
}

const LEGACY_FUNCTION = returning(Types.any);

export class UserFunction implements FunctionBody {
  /** How many calls of it are running. */
  running = 0;
  isDeleted = false;
  /** During which sourcing of its script it was defined. */
  sourcing: number | undefined = undefined;

  constructor(
    readonly name: Bytes,
    readonly definition: Definition,
    readonly script: Script | undefined,
    /** The line of its script on which it starts. */
    readonly line: number,
    /** The call whose variables a closure sees. */
    readonly outer: Frame | undefined,
    /** It was defined in the sandbox, and always runs there. */
    readonly isSandboxed: boolean,
    private readonly anonymous: Map<Bytes, UserFunction>,
  ) {}

  get type(): Type {
    return LEGACY_FUNCTION;
  }

  get isAnonymous(): boolean {
    return /^(\d|<lambda>)/.test(this.name);
  }

  publish(): void {
    if (this.isAnonymous && !this.isDeleted) this.anonymous.set(this.name, this);
  }
}

/** One whose definition's version is `VIM9`. It checks its own arguments, and makes its own frame. */
export abstract class TypedFunction extends UserFunction {
  /** The class whose protected parts it may use. */
  abstract readonly owner: VimClass | undefined;
  /** A builtin that calls back gives other errors for the wrong count of arguments. */
  abstract call(args: readonly Value[], isCallback?: boolean): Value;
  /** As `:function` lists it. */
  abstract heading(): Bytes;
}

/** What few frames need. */
export interface FrameDetails {
  /** A sourced file's path, or what errors call the commands. */
  label?: Bytes;
  /** The lines of the file that is being sourced. */
  lines?: LineSource;
  /** Where commands that run outside a file or a function were defined. */
  origin?: ScriptOrigin;
  argumentScope?: Dict;
  deferred?: (() => void)[];
  /** The version of the command that is running, where `:vim9cmd`, `:legacy` or its origin makes that another. */
  version?: number;
  /** Expressions in the argument of the running command that were compiled with its function, by their text. */
  expressions?: ReadonlyMap<Bytes, Evaluate>;
  /** The variables of the running loops that closures share, by slot. */
  shared?: Map<number, Capture>;
  /** A command of the file that is being sourced has run, so it is too late for `:vim9script`. */
  hasBegun?: boolean;
  /** Lines of a buffer are being sourced, which add to what it has declared. */
  keepsDeclarations?: boolean;
  /** The class whose own variables are getting their values. */
  owner?: VimClass;
  /** 'cpoptions' as it was before `:vim9script`. */
  cpoptions?: Bytes;
}

/** Where a closure finds a variable of a function around it. */
export interface Capture {
  slots: (Value | undefined)[];
  index: number;
}

export class Frame {
  /** In its script or function. */
  line = 0;
  result: Value = 0;
  /**
   * The variables with no prefix: g: outside a function. A function keeps them in slots until something needs l: as a
   * Dict. From then on they are here, and `layout` is undefined.
   */
  scope: Dict | undefined = undefined;
  details: FrameDetails | undefined = undefined;

  constructor(
    public caller: Frame | undefined,
    public script: Script | undefined,
    readonly callee: UserFunction | undefined,
    public layout: SlotLayout | undefined,
    public slots: (Value | undefined)[],
    readonly args: Value[],
    readonly firstLine: number,
    readonly lastLine: number,
  ) {}

  /** For whatever will use its slots after the call has ended. A `:def` uses a frame again unless it has details. */
  keep(): FrameDetails {
    return (this.details ??= {});
  }

  /** Whether an error ends the commands that follow. Only a function without `abort` goes on. */
  get aborts(): boolean {
    return this.callee === undefined || this.callee.definition.aborts;
  }

  /** The line in the file that holds the running code. */
  get fileLine(): number {
    return (this.callee?.line ?? this.details?.origin?.line ?? 0) + (this.callee?.definition.isOneLine ? 0 : this.line);
  }
}
