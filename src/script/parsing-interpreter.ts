import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import { checkInterrupt } from '../text/interrupt';
import { List } from '../values/value';
import type { Builtin } from './builtin';
import { CommandTable } from './commands/table';
import type { ExCommand } from './ex-command';
import { type Definition, FAILED, NEXT, type Outcome, type Run } from './runtime/frame';
import { inheritedModifiers, Interpreter } from './runtime/interpreter';
import { locate } from './runtime/stack';
import { type LineSource, StoredLines } from './statements/lines';
import { StatementParser } from './statements/parser';
import { compileBlock } from './statements/statement';
import { LANGUAGE_COMMANDS } from './statements/table';

/** The interpreter together with the parser, which the statements that it compiles need again. */
export class ParsingInterpreter extends Interpreter {
  constructor(editor: Editor, exCommands: readonly ExCommand[], builtins: readonly Builtin[]) {
    super(editor, new CommandTable(exCommands, LANGUAGE_COMMANDS), builtins);
    editor.messages.locate = () => locate(this.frame);
    editor.variables.bind('exception', () => this.caught?.value ?? '');
    editor.variables.bind('throwpoint', () => this.caught?.throwpoint ?? '');
    editor.variables.bind('stacktrace', () => this.caught?.trace() ?? new List());
  }

  compileFunction(source: Definition['source']): Run {
    return compileBlock(this, new StatementParser(this, new StoredLines(source)).block());
  }

  runText(text: Bytes, more?: LineSource, isTyped = false): Outcome {
    const { commandLines, version } = this;
    const isCacheable = !more && !isTyped;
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
        // An error ends its line and the blocks around it, and then the script goes on.
        if (parser.isAtLineEnd) messages.forgetFailure();
        const statement = parser.statement();
        if (!statement) return NEXT;
        if (messages.failed) continue;
        const outcome = compileBlock(this, [statement])(frame);
        if (outcome !== NEXT && outcome !== FAILED) return outcome;
      }
    });
  }

  private nested(run: Run): Outcome {
    const { editor, messages } = this;
    this.checkNesting();
    checkInterrupt(editor.host.interrupt);
    const { modifiers } = editor;
    editor.modifiers = inheritedModifiers(modifiers);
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
