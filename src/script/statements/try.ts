// `:try` and `:throw` (:help exception-handling).
import { skipPattern, testString } from '../../navigation/search/patterns';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { Exit, Interrupt, type VimError, vimError } from '../../text/errors';
import type { Head } from '../commands/head';
import { recover, ScriptException, traceException } from '../runtime/exceptions';
import { type Frame, NEXT, type Outcome, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { endDivider, errorStatement, takeDivider, withinBlock } from './blocks';
import type { StatementParser } from './parser';
import { failing, languageCommand, type Statement } from './statement';

export interface Handler {
  /** Undefined catches everything. */
  readonly pattern: Bytes | undefined;
  readonly error: VimError | undefined;
  readonly body: Run;
}

export function readCatch(parser: StatementParser, { argumentStart: start }: Head): Omit<Handler, 'body'> {
  const { text } = parser;
  const close = parser.endsAt(start) ? undefined : skipPattern(text, start + 1, text[start], true);
  const end = close === undefined ? start : skipBlanks(text, close + 1);
  const pattern = close === undefined ? undefined : text.slice(start + 1, close);
  const trailing = parser.endsAt(end) ? undefined : vimError('E488b', text.slice(close));
  const error = close === text.length ? vimError('E654', pattern!) : trailing;
  parser.endAt(trailing ? text.indexOf('|', end) : end);
  return { pattern, error };
}

function catches(interpreter: Interpreter, { pattern, error }: Handler, { value }: ScriptException): boolean {
  try {
    if (error) throw error;
    return pattern === undefined || testString(interpreter.editor, pattern, value, { ignoreCase: false });
  } catch (thrown) {
    recover(interpreter, error ?? (thrown instanceof Interrupt ? thrown : vimError('E475', pattern!)), 'catch');
    return false;
  }
}

function handling(interpreter: Interpreter, exception: ScriptException, handler: Run, frame: Frame): Outcome {
  const { caught } = interpreter;
  interpreter.caught = exception;
  traceException(interpreter, 'caught', exception.value);
  try {
    return handler(frame);
  } finally {
    interpreter.caught = caught;
    traceException(interpreter, 'finished', exception.value);
  }
}

export function withHandlers(interpreter: Interpreter, body: Run, handlers: readonly Handler[]): Run {
  return (frame) => {
    try {
      return body(frame);
    } catch (thrown) {
      const exception = thrown instanceof Interrupt ? new ScriptException(interpreter, 'Vim:Interrupt') : thrown;
      if (!(exception instanceof ScriptException)) throw thrown;
      const handler = handlers.find((candidate) => catches(interpreter, candidate, exception));
      if (!handler) throw thrown;
      interpreter.messages.forgetFailure();
      return handling(interpreter, exception, handler.body, frame);
    }
  };
}

/** What the `:finally` clause does itself, be it `:return` or `:throw`, replaces what was under way. */
export function withCleanup(body: Run, cleanup: Run): Run {
  return (frame) => {
    let outcome: Outcome;
    try {
      outcome = body(frame);
    } catch (thrown) {
      if (thrown instanceof Exit) throw thrown;
      const replacement = cleanup(frame);
      if (replacement === NEXT) throw thrown;
      return replacement;
    }
    const { result } = frame;
    frame.result = 0;
    const replacement = cleanup(frame);
    if (replacement !== NEXT) return replacement;
    frame.result = result;
    return outcome;
  };
}

/** Errors become exceptions in all three parts, even under an outer `:silent!`. */
export function guarded({ messages }: Interpreter, run: Run): Run {
  return (frame: Frame) => {
    const { errorSilence } = messages;
    messages.errorSilence = 0;
    messages.tryDepth++;
    try {
      return run(frame);
    } finally {
      messages.tryDepth--;
      messages.errorSilence = errorSilence;
    }
  };
}

function readClauses(parser: StatementParser, mistakes: Statement[]): Run {
  const { interpreter } = parser;
  const body = parser.body();
  const handlers: Handler[] = [];
  let cleanup: Run | undefined;
  for (let head; (head = takeDivider(parser, ['catch', 'finally', 'endtry'], mistakes));) {
    if (cleanup && head.name !== 'endtry') {
      mistakes.push(
        errorStatement(parser, head, parser.refusal(head, vimError(head.name === 'catch' ? 'E604' : 'E607'))),
      );
    }
    if (head.name === 'catch') handlers.push({ ...readCatch(parser, head), body: parser.body() });
    else endDivider(parser, head, mistakes);
    if (head.name === 'endtry') break;
    if (head.name !== 'finally') continue;
    const clause = parser.body();
    cleanup ??= clause;
  }
  const handled =
    handlers.length > 0 && !mistakes.some(({ name }) => name === 'catch')
      ? withHandlers(interpreter, body, handlers)
      : body;
  return guarded(interpreter, cleanup ? withCleanup(handled, cleanup) : handled);
}

export const tryCommand = languageCommand({
  names: ['try'],
  summary: 'Run commands whose errors and exceptions go to the `:catch` and `:finally` clauses that follow.',
  opensBlock: true,
  ends: 'bar',
  compile: (parser, head) =>
    withinBlock(parser, head, (mistakes) => {
      endDivider(parser, head, mistakes);
      return readClauses(parser, mistakes);
    }),
});

export const throwCommand = languageCommand({
  names: ['th[row]'],
  summary: 'Throw the String {expr} as an exception.',
  completes: 'expression',
  compile(parser, head) {
    const { interpreter, text } = parser;
    const isMissing = parser.endsAt(head.argumentStart) && text[head.argumentStart] !== '"';
    const { isVim9 } = parser.dialect;
    const evaluate = parser.compiler.text(parser.lastExpression(head.argumentStart));
    if (isMissing) return failing(interpreter, parser.refusal(head, vimError('E471')));
    return (frame) => {
      const value = evaluate(frame);
      if (isVim9 && value === '' && frame.callee) throw vimError('E1129');
      throw /^Vim($|[:(])/.test(value) ? vimError('E608') : new ScriptException(interpreter, value);
    };
  },
});
