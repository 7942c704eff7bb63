import type { Editor } from '../../editor/editor';
import type { Messages } from '../../editor/scripting/messages';
import type { Modifiers } from '../../editor/scripting/modifiers';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import type { Builtin } from '../builtin';
import type { CommandTable } from '../commands/table';
import type { LineSource } from '../statements/lines';
import type { ScriptException } from './exceptions';
import {
  type Definition,
  type Evaluate,
  Frame,
  type FrameDetails,
  type Outcome,
  type Run,
  Script,
  type UserFunction,
  VIM9,
} from './frame';
import type { Def } from '../vim9/def';
import type { Dialect } from '../statements/dialect';

const CACHE_SIZE = 2000;
const MAX_NESTING = 200;

export const NO_MODIFIERS: Modifiers = {};

/**
 * Compiled code by its source. Code is kept only the second time that its source is met: most strings that scripts build
 * run once, and keeping their code would cost more than compiling it. A full cache starts again.
 */
class CodeCache<Code> {
  private readonly byVersion: Map<Bytes, Code | undefined>[] = [];

  get(text: Bytes, version: number): Code | undefined {
    return this.byVersion[version]?.get(text);
  }

  offer(text: Bytes, version: number, code: Code): void {
    const cache = (this.byVersion[version] ??= new Map());
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(text, cache.has(text) ? code : undefined);
  }
}

/** The state of Vimscript in one editor. */
export abstract class Interpreter {
  readonly messages: Messages;
  readonly builtins: ReadonlyMap<Bytes, Builtin>;
  frame: Frame;

  /** A script's number is its index plus one. */
  readonly scripts: Script[] = [];
  readonly scriptsByIdentity = new Map<Bytes, Script>();
  /** The autoload files that have been looked for. */
  readonly autoloaded = new Set<Bytes>();
  /** The Vim9 scripts under `autoload/`, by their prefixes. */
  readonly autoloadScripts = new Map<Bytes, Script>();

  /** What `test_override()` has asked for. */
  readonly overrides = { unreachable: false, autoload: false };
  /** Hears of each error that is compiled, while a script is only being checked. */
  noteMistake: ((error: VimError) => void) | undefined;
  hasLoadedPackages = false;
  /** The sum of the scripts' load times. */
  loadTime = 0;

  readonly functions = new Map<Bytes, UserFunction>();
  /** The lambdas and numbered functions whose names scripts have seen. */
  readonly anonymousFunctions = new Map<Bytes, UserFunction>();
  /** Changes whenever a name comes to mean another function, so that calls can remember what they found. */
  functionsVersion = 0;
  lambdaCount = 0;
  numberedCount = 0;
  /** What `id()` has given out. */
  readonly identities = new WeakMap<object, number>();
  identityCount = 0;

  /** The exception whose `:catch` clause is running. */
  caught: ScriptException | undefined;

  /** How often a `:def`, or the body of one of its loops, runs as closures before JavaScript is generated for it. */
  runsBeforeHot = 2000;

  callDepth = 0;
  /** How many command lines are running, one inside another. */
  commandDepth = 0;
  /** False when no script is running that an exception could unwind. */
  isActive = false;

  /** Built-in functions that give way to a script's own of the same name. */
  readonly spareFunctions = new Map<Bytes, Builtin>();
  readonly expressions = new CodeCache<Evaluate>();
  readonly commandLines = new CodeCache<Run>();

  constructor(
    readonly editor: Editor,
    readonly commands: CommandTable,
    builtins: readonly Builtin[],
  ) {
    this.messages = editor.messages;
    this.builtins = new Map(builtins.map((builtin) => [builtin.name, builtin]));
    this.frame = this.globalFrame(undefined, undefined, {});
  }

  abstract readonly legacy: Dialect;
  /** Vim9 script outside a `:def`. */
  abstract readonly vim9: Dialect;

  /** Gives a `:def` its code, or reports why it has none and throws. */
  abstract compileDef(def: Def, callee: UserFunction): void;

  abstract compileFunction(source: Definition['source']): Run;

  /** Runs a string of commands in the current frame. `more` has the lines that an unfinished block may need. */
  abstract runText(text: Bytes, more?: LineSource, isTyped?: boolean): Outcome;

  /** Runs a script in the current frame. Each command is read only when the one before it has run. */
  abstract runLines(lines: LineSource): Outcome;

  /** Runs `work` when the current function ends. */
  defer(work: () => void): void {
    if (!this.frame.callee) throw vimError('E193', 'defer');
    ((this.frame.details ??= {}).deferred ??= []).push(work);
  }

  /** The `:scriptversion` of the running code. */
  get version(): number {
    const { callee, script, details } = this.frame;
    return details?.version ?? callee?.definition.version ?? script?.version ?? 1;
  }

  /** That of legacy code within the running code. */
  get legacyVersion(): number {
    const { version } = this;
    return version === VIM9 ? 1 : version;
  }

  get isVim9(): boolean {
    return this.version === VIM9;
  }

  /** The dialect of the running code. */
  get dialect(): Dialect {
    return this.isVim9 ? this.vim9 : this.legacy;
  }

  /** Runs `work` as Vim9 script or as legacy script, whichever the running code is. */
  inDialect<Result>(isVim9: boolean, work: () => Result): Result {
    if (isVim9 === this.isVim9) return work();
    const details = (this.frame.details ??= {});
    const { version } = details;
    details.version = isVim9 ? VIM9 : 1;
    try {
      return work();
    } finally {
      details.version = version;
    }
  }

  /** Functions and command lines count alike. */
  checkNesting(): void {
    const depth = this.callDepth + this.commandDepth;
    if (depth >= MAX_NESTING && depth >= this.editor.options.maxfuncdepth) throw vimError('E169');
  }

  addScript(path: Bytes): Script {
    const script = new Script(this.scripts.length + 1, path);
    this.scripts.push(script);
    return script;
  }

  /** Runs `work` outside any function. */
  inScript<Result>(script: Script | undefined, details: FrameDetails, work: (frame: Frame) => Result): Result {
    const caller = this.frame;
    this.frame = this.globalFrame(caller, script, details);
    try {
      return work(this.frame);
    } finally {
      this.frame = caller;
    }
  }

  private globalFrame(caller: Frame | undefined, script: Script | undefined, details: FrameDetails): Frame {
    const frame = new Frame(caller, script, undefined, undefined, [], [], 0, 0);
    frame.scope = this.editor.variables.global;
    frame.details = details;
    const isVim9 = details.origin?.isVim9;
    if (isVim9 !== undefined && isVim9 !== (script?.isVim9 ?? false)) details.version = isVim9 ? VIM9 : 1;
    return frame;
  }
}
