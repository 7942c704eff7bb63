// Calling user functions and Funcrefs.
import { VimError, vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import type { LineRange } from '../../text/position';
import { type Dict, type Funcref, NONE, type Value } from '../../values/value';
import type { Builtin } from '../builtin';
import { callBuiltin, MAX_ARGUMENTS, methodPosition } from './builtin-calls';
import { asOutermost } from './exceptions';
import { FAILED, Frame, SELF_SLOT, type TypedFunction, UserFunction, VIM9 } from './frame';
import { requireFunction } from './functions';
import { type Interpreter, NO_MODIFIERS } from './interpreter';

export function checkCall(callee: UserFunction, count: number, self: Dict | undefined): void {
  const { parameters, required, isVariadic, isDict } = callee.definition;
  if (callee.isDeleted) throw vimError('E933', callee.name);
  if (count < required) throw vimError('E119', callee.name);
  if (count > parameters.length && !isVariadic) throw vimError('E118', callee.name);
  if (isDict && !self) throw vimError('E725', callee.name);
}

/** An argument that is missing or `v:none` gets its default, which can use the arguments before it. */
function fillDefaults(interpreter: Interpreter, frame: Frame): void {
  try {
    frame.callee!.definition.parameters.forEach(({ initial }, index) => {
      if (initial && (frame.args[index] ?? NONE) === NONE) frame.args[index] = initial.evaluate!(frame);
    });
  } catch (thrown) {
    if (!(thrown instanceof VimError)) throw thrown;
    interpreter.messages.report(thrown);
    if (!frame.aborts) interpreter.messages.forgetFailure();
  }
}

/** Last first. They run even if the function has thrown, and no `:try` around the function sees their errors. */
export function runDeferred(interpreter: Interpreter, frame: Frame): void {
  const { messages } = interpreter;
  const { tryDepth } = messages;
  const deferred = frame.details?.deferred ?? [];
  messages.tryDepth = 0;
  try {
    while (deferred.length > 0)
      messages.containFailure(() => messages.attempt(() => asOutermost(interpreter, deferred.pop()!)));
  } finally {
    messages.tryDepth = tryDepth;
  }
}

function enter(interpreter: Interpreter, frame: Frame): Value {
  const { editor, messages } = interpreter;
  const callee = frame.callee!;
  const { definition } = callee;
  const { modifiers, repeat } = editor;
  const { last, previous } = repeat;
  const failedBefore = messages.setFailureAside();
  if (modifiers !== NO_MODIFIERS) editor.modifiers = NO_MODIFIERS;
  interpreter.frame = frame;
  interpreter.callDepth++;
  callee.running++;
  try {
    if (definition.required < definition.parameters.length) fillDefaults(interpreter, frame);
    if (messages.failed) return -1;
    const body = (definition.body ??= definition.compile?.() ?? interpreter.compileFunction(definition.source));
    return body(frame) === FAILED ? -1 : frame.result;
  } finally {
    try {
      if (frame.details !== undefined) runDeferred(interpreter, frame);
    } finally {
      callee.running--;
      interpreter.callDepth--;
      interpreter.frame = frame.caller!;
      if (modifiers !== NO_MODIFIERS) editor.modifiers = modifiers;
      // The dot command doesn't see what a function changes.
      if (repeat.last !== last) Object.assign(repeat, { last, previous });
      messages.bringFailureBack(failedBefore);
    }
  }
}

/** A function leaves the last search as it was (:help function-search-undo). */
function enterOutermost(interpreter: Interpreter, frame: Frame): Value {
  const { search } = interpreter.editor;
  search.save();
  try {
    return enter(interpreter, frame);
  } finally {
    search.restore();
  }
}

const enterSandbox = (interpreter: Interpreter, frame: Frame): Value =>
  interpreter.editor.locks.sandbox.during(() => enter(interpreter, frame));

/** The function keeps `args`. */
export function callFunction(
  interpreter: Interpreter,
  callee: UserFunction,
  args: Value[],
  self?: Dict,
  range?: LineRange,
): Value {
  const { editor } = interpreter;
  const { definition } = callee;
  if (definition.version === VIM9) return (callee as TypedFunction).call(args);
  const { layout, parameters } = definition;
  if (args.length !== parameters.length || definition.isDict || callee.isDeleted) checkCall(callee, args.length, self);
  if (interpreter.callDepth >= editor.options.maxfuncdepth) throw vimError('E132');
  interpreter.checkNesting();
  checkInterrupt(editor.host.interrupt);
  // A lambda's arguments are its first variables, so with none to spare the two can share an array.
  const slots = !definition.isLambda
    ? new Array<Value>(layout.size)
    : args.length === parameters.length
      ? args
      : args.slice(0, parameters.length);
  if (definition.isDict) slots[SELF_SLOT] = self!;
  const first = range ? range.first : editor.window.cursor.line;
  const frame = new Frame(
    interpreter.frame,
    callee.script,
    callee,
    layout,
    slots,
    args,
    first,
    range ? range.last : first,
  );
  if (callee.isSandboxed) return enterSandbox(interpreter, frame);
  return interpreter.callDepth === 0 ? enterOutermost(interpreter, frame) : enter(interpreter, frame);
}

/** What a call needs besides its arguments. */
interface CallContext {
  /** The Dict that the function was read from. */
  readonly self?: Dict;
  /** The value before `->`. */
  readonly base?: Value;
  readonly range?: LineRange;
}

export function callTarget(
  interpreter: Interpreter,
  target: UserFunction | Builtin,
  args: Value[],
  { self, base, range }: CallContext = {},
): Value {
  const isUsers = target instanceof UserFunction;
  if (base !== undefined) args.splice(isUsers ? 0 : methodPosition(target, args.length), 0, base);
  return isUsers ? callFunction(interpreter, target, args, self, range) : callBuiltin(interpreter, target, args);
}

export const targetOf = (interpreter: Interpreter, { body, name, named }: Funcref): UserFunction | Builtin =>
  body instanceof UserFunction
    ? body
    : ((named && interpreter.functions.get(name)) ?? requireFunction(interpreter, name));

export function callFuncref(interpreter: Interpreter, funcref: Funcref, args: Value[], context?: CallContext): Value {
  const target = targetOf(interpreter, funcref);
  const all = funcref.args.length === 0 ? args : funcref.args.concat(args);
  if (all.length > MAX_ARGUMENTS) throw vimError('E118', funcref.name);
  const self = funcref.isAutoBound ? (context?.self ?? funcref.self) : (funcref.self ?? context?.self);
  if (target instanceof UserFunction && context?.base === undefined) {
    return callFunction(interpreter, target, all, self, context?.range);
  }
  return callTarget(interpreter, target, all, { ...context, self });
}

/** Outside `:try`, an error in an argument is followed by one for the call. */
export function argumentFailure({ messages }: Interpreter, thrown: unknown, text: string): unknown {
  if (!(thrown instanceof VimError)) return thrown;
  messages.report(thrown);
  return vimError('E116', text);
}
