import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import { checkInterrupt } from '../text/interrupt';
import { List } from '../values/value';
import type { Builtin } from './builtin';
import { CommandTable } from './commands/table';
import type { ExCommand } from './ex-command';
import { type Definition, FAILED, NEXT, type Outcome, type Run, type UserFunction, VIM9 } from './runtime/frame';
import { Interpreter, NO_MODIFIERS } from './runtime/interpreter';
import { locate } from './runtime/stack';
import { LegacyDialect } from './statements/dialect';
import { type LineSource, StoredLines } from './statements/lines';
import { StatementParser } from './statements/parser';
import { compileBlock, runStatement } from './statements/statement';
import { LANGUAGE_COMMANDS } from './statements/table';
import { VIM9_COMMANDS } from './vim9/commands';
import { compileDef } from './vim9/compile-def';
import type { Def } from './vim9/def';
import { ScriptDialect } from './vim9/dialects';

/** The interpreter together with the parser, which the statements that it compiles need again. */
export class ParsingInterpreter extends Interpreter {
  readonly legacy: LegacyDialect = new LegacyDialect(this);
  readonly vim9: ScriptDialect = new ScriptDialect(this);

  constructor(editor: Editor, exCommands: readonly ExCommand[], builtins: readonly Builtin[]) {
    super(editor, new CommandTable(exCommands, [...LANGUAGE_COMMANDS, ...VIM9_COMMANDS]), builtins);
    editor.messages.locate = () => locate(this.frame);
    editor.messages.scriptDepth = () => this.callDepth + this.commandDepth;
    editor.variables.bind('exception', () => this.caught?.value ?? '');
    editor.variables.bind('throwpoint', () => this.caught?.throwpoint ?? '');
    editor.variables.bind('stacktrace', () => this.caught?.trace() ?? new List());
  }

  compileFunction(source: Definition['source']): Run {
    return compileBlock(this, new StatementParser(this, new StoredLines(source)).block());
  }

  compileDef(def: Def, callee: UserFunction): void {
    compileDef(this, def, callee);
  }

  runText(text: Bytes, more?: LineSource, isTyped = false): Outcome {
    if (text.charCodeAt(0) === 123 && text.includes('\n')) return this.runBlock(text.split('\n'));
    const { commandLines, version } = this;
    // How Vim9 script reads a name depends on what has been declared.
    const isCacheable = !more && !isTyped && version !== VIM9;
    let run = isCacheable ? commandLines.get(text, version) : undefined;
    if (!run) {
      run = new StatementParser(this, more, text, isTyped).restOfLine();
      if (isCacheable) commandLines.offer(text, version, run);
    }
    return this.nested(run);
  }

  runLines(lines: LineSource): Outcome {
    const { messages } = this;
    const parser = new StatementParser(this, lines);
    return this.nested((frame) => {
      for (;;) {
        // An error ends its line and the blocks around it, and then a legacy script goes on.
        if (messages.failed && parser.base.isVim9) return FAILED;
        if (parser.isAtLineEnd) messages.forgetFailure();
        parser.base = this.dialect;
        const statement = parser.statement();
        if (!statement) return NEXT;
        if (messages.failed) continue;
        const outcome = runStatement(this, statement, frame);
        if (statement.name !== 'if' && frame.details?.lines === lines) frame.details.hasBegun = true;
        if (outcome !== NEXT && outcome !== FAILED) return outcome;
      }
    });
  }

  /** The `{ }` block of a user command or an autocommand. */
  private runBlock(lines: Bytes[]): Outcome {
    return this.inDialect(true, () => this.runLines(new StoredLines({ lines, numbers: [] })));
  }

  private nested(run: Run): Outcome {
    const { editor, messages } = this;
    this.checkNesting();
    checkInterrupt(editor.host.interrupt);
    const { modifiers } = editor;
    editor.modifiers = NO_MODIFIERS;
    const failed = messages.setFailureAside();
    this.commandDepth++;
    try {
      return run(this.frame);
    } finally {
      this.commandDepth--;
      editor.modifiers = modifiers;
      messages.bringFailureBack(failed);
    }
  }
}
