// How errors become exceptions, and what happens to exceptions that nothing catches (:help except-errors).
import { AlreadyReported, type SourceLocation } from '../../editor/scripting/messages';
import type { Bytes } from '../../text/bytes';
import { Exception, VimError, vimError } from '../../text/errors';
import type { List } from '../../values/value';
import type { Interpreter } from './interpreter';
import { locate, traceStack } from './stack';

const TRACING_VERBOSITY = 13;

export function traceException({ editor, messages }: Interpreter, event: string, value: Bytes): void {
  if (editor.options.verbose >= TRACING_VERBOSITY) messages.say(`Exception ${event}: ${value}\n`);
}

export class ScriptException extends Exception {
  readonly location: SourceLocation | undefined;
  readonly trace: () => List;
  /** An error that leaves a `:def` takes the name of the command that called it. */
  awaitsCommand = false;

  constructor(
    interpreter: Interpreter,
    public value: Bytes,
    /** The error that it stands for, unless `:throw` made it. */
    readonly error?: VimError,
  ) {
    super();
    this.location = locate(interpreter.frame);
    this.trace = traceStack(interpreter.frame);
    traceException(interpreter, 'thrown', value);
  }

  get throwpoint(): Bytes {
    const { location } = this;
    return !location ? '' : location.line > 0 ? `${location.context}, line ${location.line}` : location.context;
  }
}

/** A failure of JavaScript's own, such as a full stack, must not end the editor. */
function asVimError(thrown: unknown): VimError | undefined {
  if (thrown instanceof VimError) return thrown;
  if (thrown instanceof RangeError) return thrown.message.includes('call stack') ? vimError('E169') : vimError('E1240');
  if (!(thrown instanceof Error)) return undefined;
  const place = thrown.stack?.split('\n')[1]?.replace(/^ +/, ' ') ?? '';
  return vimError('E685', (thrown.message + place).replace(/[^ -~]/g, '?'));
}

/** Deals with what a command threw: reports an error, or inside `:try` throws it on as an exception. */
export function recover(interpreter: Interpreter, thrown: unknown, command: Bytes | undefined): void {
  const error = asVimError(thrown);
  if (thrown instanceof ScriptException && thrown.awaitsCommand && command) {
    thrown.value = `Vim(${command}):${thrown.error!.message}`;
    thrown.awaitsCommand = false;
  }
  if (!error) throw thrown;
  const { messages } = interpreter;
  if (messages.tryDepth === 0 || messages.errorSilence > 0 || error instanceof AlreadyReported) messages.report(error);
  else throw new ScriptException(interpreter, `Vim${command ? `(${command})` : ''}:${error.message}`, error);
}

/** Ends the functions that are running, after an error that has been given. */
export const ABORTED = new AlreadyReported('');

/** What to throw on when a `:def` can't go on. An error is reported first, or made an exception, while its line is known. */
export function abortion(interpreter: Interpreter, thrown: unknown): unknown {
  if (thrown instanceof ScriptException || thrown instanceof AlreadyReported) return thrown;
  try {
    recover(interpreter, thrown, undefined);
    return ABORTED;
  } catch (exception) {
    if (exception instanceof ScriptException) exception.awaitsCommand = true;
    return exception;
  }
}

export function reportUncaught({ messages }: Interpreter, exception: ScriptException): void {
  messages.uncaughtCount++;
  messages.report(exception.error ?? vimError('E605', exception.value), exception.location);
}

/** Runs `work` as the outermost script: an exception that gets this far is reported, and `AlreadyReported` is thrown. */
export function asOutermost<Result>(interpreter: Interpreter, work: () => Result): Result {
  const { isActive } = interpreter;
  interpreter.isActive = true;
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof ScriptException)) throw asVimError(thrown) ?? thrown;
    reportUncaught(interpreter, thrown);
    throw new AlreadyReported(thrown.error?.message ?? thrown.value);
  } finally {
    interpreter.isActive = isActive;
  }
}

/** Gives a series of errors: all but the last are reported, which inside `:try` throws the first. */
export function raise({ messages }: Interpreter, errors: readonly VimError[]): never {
  for (const error of errors.slice(0, -1)) messages.report(error);
  throw errors[errors.length - 1];
}
