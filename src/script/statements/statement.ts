// Statements, and running them one after another.
import type { Bytes } from '../../text/bytes';
import { unsupported, type VimError } from '../../text/errors';
import type { Head } from '../commands/head';
import { raise, recover } from '../runtime/exceptions';
import { FAILED, type Frame, NEXT, type Outcome, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import type { StatementParser } from './parser';

export interface Statement {
  /** 0 in a string of commands, which leaves the line of whatever runs it. */
  readonly line: number;
  /** The command's name, as exceptions give it. */
  readonly name: Bytes | undefined;
  readonly run: Run;
  /** It has modifiers, under which its errors are reported and not thrown. */
  readonly isModified?: boolean;
}

/** A command of the language itself. It reads its own argument, and any block after it, and compiles them. */
export interface LanguageCommand {
  /** In `d[elete]` notation. */
  readonly names: readonly string[];
  readonly summary: string;
  readonly bang?: boolean;
  readonly range?: boolean;
  /** A type of `getcompletion()`. */
  readonly completes?: string;
  /** It starts a block, and its modifiers reach only its own line. */
  readonly opensBlock?: boolean;
  /** Its argument is not made of expressions, but ends as an ex command's does. */
  readonly ends?: 'bar' | 'line';
  /** It is in the table only to skip its lines, and `exists()` denies it. */
  readonly isUnavailable?: boolean;
  compile(parser: StatementParser, head: Head): Run;
}

export const languageCommand = (command: LanguageCommand): LanguageCommand => command;

/** A `:def` gives the errors when it is compiled. */
export type Failure = (() => never) & { readonly errors: readonly VimError[] };

/** Code that gives these errors when it is reached. */
export function failing(interpreter: Interpreter, ...errors: VimError[]): Failure {
  interpreter.noteMistake?.(errors[0]);
  return Object.assign(() => raise(interpreter, errors), { errors });
}

/** A command that Vim has and Vimwright lacks. A `:def` may hold it, as long as it is not reached. */
export const unavailable =
  (name: Bytes): Run =>
  () => {
    throw unsupported(`:${name}`);
  };

/** After a command: whether an error ends the commands around it. If not, the error is forgotten. */
export function isAborted({ messages }: Interpreter, frame: Frame): boolean {
  if (!messages.failed) return false;
  if (frame.aborts) return true;
  messages.forgetFailure();
  return false;
}

/** As a block of one statement runs. */
export function runStatement(interpreter: Interpreter, { line, name, run }: Statement, frame: Frame): Outcome {
  if (line > 0) frame.line = line;
  let outcome: Outcome = NEXT;
  try {
    outcome = run(frame);
  } catch (thrown) {
    recover(interpreter, thrown, name);
  }
  if (isAborted(interpreter, frame)) return FAILED;
  return outcome === FAILED ? NEXT : outcome;
}

export function compileBlock(interpreter: Interpreter, statements: readonly Statement[]): Run {
  const { messages } = interpreter;
  const count = statements.length;
  return (frame): Outcome => {
    for (let index = 0; index < count; index++) {
      const statement = statements[index];
      if (statement.line > 0) frame.line = statement.line;
      let outcome: Outcome = NEXT;
      try {
        outcome = statement.run(frame);
      } catch (thrown) {
        recover(interpreter, thrown, statement.name);
      }
      if (messages.failed && isAborted(interpreter, frame)) return FAILED;
      if (outcome !== NEXT && outcome !== FAILED) return outcome;
    }
    return NEXT;
  };
}
