// What differs between legacy script, Vim9 script and the body of a `:def`. All three share one parser and its commands.
import type { Bytes } from '../../text/bytes';
import { type Head, readHead } from '../commands/head';
import { Compiler } from '../expression/compiler';
import { ExpressionParser } from '../expression/parser';
import type { Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import type { StatementParser } from './parser';
import { compileBlock } from './statement';

export interface Dialect {
  readonly isVim9: boolean;
  readonly compiler: Compiler;
  startsComment(text: Bytes, index: number): boolean;
  /** With `lines`, whose current line `text` is, an expression may go on in those that follow. */
  expressionParser(text: Bytes, from: number, lines?: StatementParser): ExpressionParser;
  readHead(parser: StatementParser, start: number): Head;
  /** Reads the rest of a command. For most, that is `parser.compileShared()`. */
  compile(parser: StatementParser, head: Head): Run;
  /** Reads the commands of a block, such as a branch of `:if`. */
  body(parser: StatementParser): Run;
}

export class LegacyDialect implements Dialect {
  readonly isVim9 = false;
  readonly compiler: Compiler;

  constructor(private readonly interpreter: Interpreter) {
    this.compiler = new Compiler(interpreter);
  }

  startsComment(text: Bytes, index: number): boolean {
    return text.charCodeAt(index) === 34;
  }

  expressionParser(text: Bytes, from: number): ExpressionParser {
    return new ExpressionParser(text, from, this.interpreter.legacyVersion);
  }

  readHead({ text }: StatementParser, start: number): Head {
    const { commands, editor } = this.interpreter;
    return readHead(commands, text, start, editor.options.magic);
  }

  compile(parser: StatementParser, head: Head): Run {
    return parser.compileShared(head);
  }

  body(parser: StatementParser): Run {
    return compileBlock(this.interpreter, parser.block());
  }
}
