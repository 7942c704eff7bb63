// The interpreter as the rest of the engine sees it.
import type { Editor } from '../editor/editor';
import type { Callable, CommandOutline, CommandPort, RunOptions, ScriptOrigin, ScriptPort } from '../editor/ports';
import type { Bytes } from '../text/bytes';
import { VimError, vimError } from '../text/errors';
import { asString } from '../values/convert';
import { type Dict, Funcref, type Value } from '../values/value';
import { parseAddressList } from './commands/range';
import { outline } from './commands/outline';
import { compileText } from './expression/compiler';
import { callFuncref, callFunction, runDeferred, targetOf } from './runtime/calls';
import { asOutermost } from './runtime/exceptions';
import { FAILED, type Frame, TypedFunction, UserFunction } from './runtime/frame';
import { funcrefByName, functionNameOf, functionOf } from './runtime/functions';
import type { Interpreter } from './runtime/interpreter';
import { findVariable, scopeOf } from './runtime/scopes';
import { expandSpecial, type SpecialName } from './runtime/stack';
import { scriptFor } from './runtime/scripts';
import { sourceFile, sourceLines } from './source';
import type { LineSource } from './statements/lines';

/** An exception passes on to the script that is running, if there is one. */
const entering = <Result>(interpreter: Interpreter, work: () => Result): Result =>
  interpreter.isActive ? work() : asOutermost(interpreter, work);

function typedLines(nextLine: RunOptions['nextLine']): LineSource | undefined {
  return nextLine && { line: 0, isInteractive: true, next: (depth) => nextLine(depth) };
}

const STARTS_WITH_RANGE = /^([\d%/?]|[.$](?![A-Z_"'])|'<)/;

export class Commands implements CommandPort {
  constructor(private readonly interpreter: Interpreter) {}

  run(commands: Bytes, origin?: ScriptOrigin, { label, typed, nextLine }: RunOptions = {}): boolean {
    const { interpreter } = this;
    const { messages } = interpreter;
    // Vim9 script wants a colon before a range only in what a script has written.
    const needsColon = !origin && interpreter.isVim9 && STARTS_WITH_RANGE.test(commands);
    const work = () => interpreter.runText(needsColon ? `:${commands}` : commands, typedLines(nextLine), typed);
    const script = origin && interpreter.scripts[origin.script - 1];
    const scoped = origin || label ? () => interpreter.inScript(script, { label, origin }, work) : work;
    const enter = messages.tryDepth > 0 ? entering : asOutermost;
    const attempt = () => messages.attempt(() => enter(interpreter, scoped));
    // An autocommand that fails doesn't end the script that set it off.
    const outcome = label ? messages.containFailure(attempt) : attempt();
    return outcome !== undefined && outcome !== FAILED;
  }

  source(path: Bytes): boolean {
    const { interpreter } = this;
    return interpreter.messages.attempt(() => entering(interpreter, () => sourceFile(interpreter, path))) ?? true;
  }

  sourceLines(name: Bytes, lines: readonly Bytes[]): void {
    const { interpreter } = this;
    entering(interpreter, () => sourceLines(interpreter, scriptFor(interpreter, name, name), lines));
  }

  addresses(list: Bytes): number[] {
    return parseAddressList(this.interpreter.editor, list);
  }

  outline(line: Bytes): CommandOutline {
    return outline(this.interpreter, line);
  }

  fullName(typed: Bytes): Bytes | undefined {
    return this.interpreter.commands.fullName(typed);
  }

  names(): Bytes[] {
    return this.interpreter.commands.names();
  }
}

export class Scripting implements ScriptPort {
  constructor(readonly interpreter: Interpreter) {}

  get isVim9(): boolean {
    return this.interpreter.isVim9;
  }

  asLegacy(work: () => void): void {
    this.interpreter.inDialect(false, work);
  }

  qualify(name: Bytes): Bytes {
    const { interpreter } = this;
    return interpreter.frame.script && !name.startsWith('g:') ? functionNameOf(interpreter, name) : name;
  }

  origin(): ScriptOrigin {
    const { script, fileLine } = this.interpreter.frame;
    return { script: script?.number ?? 0, line: fileLine, sourcing: script?.sourcing, isVim9: this.isVim9 };
  }

  scriptPath(script: number): Bytes | undefined {
    return this.interpreter.scripts[script - 1]?.path;
  }

  loadTimes(): { path: Bytes; milliseconds: number }[] {
    return this.interpreter.scripts.map(({ path, loadTime }) => ({ path, milliseconds: loadTime }));
  }

  evaluate(expression: Bytes, origin?: ScriptOrigin): Value {
    const { interpreter } = this;
    const work = () => compileText(interpreter, expression)(interpreter.frame);
    if (!origin) return entering(interpreter, work);
    return entering(interpreter, () => interpreter.inScript(interpreter.scripts[origin.script - 1], { origin }, work));
  }

  call(callee: Funcref | Bytes, args: readonly Value[], self?: Dict): Value {
    const { interpreter } = this;
    return entering(interpreter, () => callFuncref(interpreter, this.asFuncref(callee), args.slice(), { self }));
  }

  callable(callee: Funcref | Bytes): Callable {
    const { interpreter } = this;
    const funcref = this.asFuncref(callee);
    const { body } = funcref;
    const call: Callable =
      body instanceof UserFunction && funcref.args.length === 0 && !funcref.self
        ? (args, self) => callFunction(interpreter, body, args, self)
        : (args, self) => callFuncref(interpreter, funcref, args, self && { self });
    return (args, self) => (interpreter.isActive ? call(args, self) : asOutermost(interpreter, () => call(args, self)));
  }

  funcref(name: Bytes): Funcref {
    return this.genericNamed(name) ?? funcrefByName(this.interpreter, name);
  }

  arity(funcref: Funcref): { required: number; optional: number; varargs: boolean } {
    if (funcref.name === '') return { required: 0, optional: 0, varargs: false };
    const target = functionOf(this.interpreter, funcref) ?? targetOf(this.interpreter, funcref);
    const { total, required, varargs } =
      target instanceof UserFunction
        ? {
            total: target.definition.parameters.length,
            required: target.definition.required,
            varargs: target.definition.isVariadic,
          }
        : {
            total: target.params.length,
            required: target.params.filter(({ optional }) => !optional).length,
            varargs: false,
          };
    const given = funcref.args.length;
    return {
      required: Math.max(required - given, 0),
      optional: Math.max(total - Math.max(required, given), 0),
      varargs,
    };
  }

  withItemCallback<Result>(callback: Value, work: (apply: (key: Value, item: Value) => Value) => Result): Result {
    const { interpreter } = this;
    const { editor, messages, frame } = interpreter;
    const [keyVariable, itemVariable] = [editor.variables.variable('key'), editor.variables.variable('val')];
    const [outerKey, outerItem] = [keyVariable.value, itemVariable.value];
    const call = callback instanceof Funcref ? this.itemCallable(callback) : undefined;
    const evaluate = call ? undefined : compileText(interpreter, asString(callback));
    const failed = messages.setFailureAside();
    try {
      return work((key, item) => {
        keyVariable.value = key;
        itemVariable.value = item;
        return call ? call([key, item]) : evaluate!(frame);
      });
    } finally {
      keyVariable.value = outerKey;
      itemVariable.value = outerItem;
      messages.bringFailureBack(failed);
    }
  }

  isolated(work: () => void): boolean {
    const { interpreter } = this;
    return interpreter.messages.apart(() => asOutermost(interpreter, work));
  }

  defer(work: () => void): void {
    this.interpreter.defer(work);
  }

  runAllDeferred(): void {
    const { interpreter } = this;
    for (let frame: Frame | undefined = interpreter.frame; frame; frame = frame.caller) runDeferred(interpreter, frame);
  }

  expandSpecial(name: SpecialName): Bytes {
    return expandSpecial(this.interpreter.frame, name);
  }

  names(kind: 'functions' | 'user functions' | 'variables'): Bytes[] {
    const { interpreter } = this;
    const { functions, builtins, frame } = interpreter;
    if (kind === 'user functions') return [...functions.keys()];
    if (kind === 'functions') {
      return [
        ...Array.from(builtins.values(), ({ name, params }) => name + (params.length > 0 ? '(' : '()')),
        ...Array.from(
          functions.values(),
          ({ name, definition }) => name + (definition.parameters.length > 0 || definition.isVariadic ? '(' : '()'),
        ),
      ];
    }
    return [...'gbwtv'].flatMap((letter) =>
      [...scopeOf(interpreter, frame, letter)!.entries.keys()].map((key) =>
        letter === 'g' ? key : `${letter}:${key}`,
      ),
    );
  }

  private itemCallable(funcref: Funcref): Callable {
    const { body } = funcref;
    if (!(body instanceof TypedFunction) || !this.interpreter.isActive) return this.callable(funcref);
    return (args) => body.call(funcref.args.length === 0 ? args : funcref.args.concat(args), true);
  }

  /** A name can be that of a variable that holds a Funcref. */
  private asFuncref(callee: Funcref | Bytes): Funcref {
    if (callee instanceof Funcref) return callee;
    const variable = findVariable(this.interpreter, this.interpreter.frame, callee, false);
    return variable instanceof Funcref ? variable : (this.genericNamed(callee) ?? new Funcref(callee));
  }

  /** For `Name<number>`. */
  private genericNamed(name: Bytes): Funcref | undefined {
    const base = this.isVim9 ? /^[\w:.#]+(?=<)/.exec(name)?.[0] : undefined;
    if (base && !this.interpreter.functions.has(functionNameOf(this.interpreter, base)) && !base.includes('.'))
      throw vimError('E1558', base);
    const value = base && this.evaluate(name);
    return value instanceof Funcref ? value : undefined;
  }
}

/** For the commands and functions that are about the language itself. */
export function interpreterOf({ script }: Editor): Interpreter {
  if (script instanceof Scripting) return script.interpreter;
  throw new VimError('The editor has no interpreter');
}
