// The two dialects of Vim9 script: the script level, and the body of a `:def`. Each has its own form of a few commands.
import { isAsciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import type { Head } from '../commands/head';
import { matchingUserCommands } from '../commands/user-command';
import type { ExpressionParser } from '../expression/parser';
import { ABORTED, recover } from '../runtime/exceptions';
import { FAILED, NEXT, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import type { Dialect } from '../statements/dialect';
import { NO_LINES, startsVim9Comment } from '../statements/lines';
import { StatementParser } from '../statements/parser';
import { compileBlock, type Failure, failing } from '../statements/statement';
import { compileAssignment, reading } from './assignments';
import { Vim9Compiler } from './compiler';
import { compileWithExpressions } from './embedded';
import { Vim9Parser } from './expression-parser';
import { checkingResult, compileBraces, compileIf, compileReturn, compileTry, sequence, unclosed } from './flow';
import {
  compileCallCommand,
  compileDefer,
  compileEvaluation,
  compileLock,
  compileRedirection,
  compileScriptBraces,
  compileUnlet,
  refusing,
} from './forms';
import { compileLegacyFunction } from './functions';
import { readVim9Head } from './head';
import { compileFunctionFor, compileScriptFor, compileWhile, inScriptBlock } from './loops';

type Form = (parser: StatementParser, head: Head) => Run;

const SCRIPT_FORMS: ReadonlyMap<Bytes | undefined, Form> = new Map<Bytes, Form>([
  ['var', compileAssignment],
  ['final', compileAssignment],
  ['const', compileAssignment],
  ['eval', compileEvaluation],
  ['call', compileCallCommand],
  ['for', compileScriptFor],
  ['function', compileLegacyFunction],
  ['unlet', compileUnlet],
  ['lockvar', compileLock],
  ['unlockvar', compileLock],
  ['{', compileScriptBraces],
  ['}', refusing(vimError('E1128'))],
  ['let', refusing(vimError('E1126'))],
]);

const FUNCTION_FORMS: ReadonlyMap<Bytes | undefined, Form> = new Map<Bytes | undefined, Form>([
  ...SCRIPT_FORMS,
  ['if', compileIf],
  ['while', compileWhile],
  ['for', compileFunctionFor],
  ['try', compileTry],
  ['return', compileReturn],
  ['defer', compileDefer],
  ['redir', compileRedirection],
  ['{', compileBraces],
  ['}', refusing(vimError('E1025'))],
]);

export class ScriptDialect implements Dialect {
  readonly isVim9 = true;

  constructor(
    protected readonly interpreter: Interpreter,
    readonly compiler = new Vim9Compiler(interpreter),
  ) {}

  startsComment(text: Bytes, index: number): boolean {
    return startsVim9Comment(text, index);
  }

  expressionParser(
    text: Bytes,
    from: number,
    lines = new StatementParser(this.interpreter, NO_LINES, text),
  ): ExpressionParser {
    return new Vim9Parser(lines, from, this.compiler.inFunction);
  }

  readHead(parser: StatementParser, start: number): Head {
    return readVim9Head(parser, start, (name) => parser.declared?.has(name) === true || this.compiler.isVariable(name));
  }

  compile(parser: StatementParser, head: Head): Run {
    const { error, name } = head;
    if (error && !this.interpreter.commands.language.get(name!)?.opensBlock) return refusing(error)(parser, head);
    const form = SCRIPT_FORMS.get(name);
    const run = reading(parser, () => (form ? form(parser, head) : compileWithExpressions(parser, head)));
    return error ? failing(this.interpreter, error) : run;
  }

  body(parser: StatementParser): Run {
    return inScriptBlock(compileBlock(this.interpreter, parser.block()));
  }
}

export class FunctionDialect extends ScriptDialect {
  override compile(parser: StatementParser, head: Head): Run {
    const scope = this.compiler.scope!;
    const { name } = head;
    this.interpreter.frame.line = parser.line;
    if (head.error) throw head.error;
    if (
      scope.ending &&
      scope.ending !== 'branches' &&
      !this.interpreter.overrides.unreachable &&
      !/^(end|else|catch|finally|\})/.test(name ?? '')
    )
      throw vimError('E1095', scope.ending);
    if (name === 'endtry' && parser.open.length > 0) throw unclosed(parser);
    const form = FUNCTION_FORMS.get(name);
    const isLegacyReturn = name === 'legacy' && /^retu/.test(parser.text.slice(head.argumentStart));
    const run = form ? form(parser, head) : this.compileShared(parser, head);
    const { errors } = run as Partial<Failure>;
    if (errors) throw errors[0];
    if (name === 'throw') scope.ending = 'throw';
    if (isLegacyReturn) return checkingResult(parser, this.aborting(run, name));
    return form || name === 'break' || name === 'continue'
      ? run
      : this.aborting(run, this.interpreter.commands.language.has(name!) ? undefined : name);
  }

  override body(parser: StatementParser): Run {
    const { messages } = this.interpreter;
    const statements = this.compiler.scope!.inBlock(() => parser.block());
    return sequence(
      statements.map((statement) => {
        const { run, isModified } = statement;
        if (!isModified) return statement;
        const checked: Run = (frame) => {
          const outcome = run(frame);
          if (messages.failed) throw ABORTED;
          return outcome;
        };
        return { ...statement, run: checked };
      }),
    );
  }

  /** A user command must exist by now. */
  private compileShared(parser: StatementParser, head: Head): Run {
    const { text } = parser;
    const { name, nameStart, nameEnd, range } = head;
    const { commands, editor } = this.interpreter;
    const users = isAsciiUpper(text.charCodeAt(nameStart))
      ? matchingUserCommands(editor, text.slice(nameStart, nameEnd))
      : [];
    const refusal = (code: 'E464' | 'E476' | 'E481') =>
      new VimError(`${vimError(code).message}: ${text.slice(nameStart)}`);
    if (users.length > 1) throw refusal('E464');
    if (name === undefined && users.length === 0 && !(range && parser.endsAt(nameStart))) throw refusal('E476');
    if (range && commands.ex.has(name!) && !commands.ex.get(name!)!.range) throw refusal('E481');
    return compileWithExpressions(parser, head);
  }

  /** Any error of the command ends the function, even one that it has only reported. */
  private aborting(run: Run, name: Bytes | undefined): Run {
    const { interpreter } = this;
    const { messages } = interpreter;
    return (frame) => {
      const { errorCount } = messages;
      try {
        const outcome = run(frame);
        if (name) messages.bringFailureBack(messages.errorCount !== errorCount);
        if (messages.failed) throw ABORTED;
        return outcome === FAILED ? NEXT : outcome;
      } catch (thrown) {
        if (!name) throw thrown;
        recover(interpreter, thrown, name);
        throw ABORTED;
      }
    };
  }
}
