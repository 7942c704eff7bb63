// Reads commands from lines, and compiles each into a statement. Nothing runs here: an error is compiled too, so that
// nonsense in a branch that isn't taken stays silent.
import { isAsciiUpper, skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { type Argument, readArgument } from '../commands/argument';
import type { Head } from '../commands/head';
import { type CommandSource, withSource } from '../commands/invocation';
import { MODIFIER_NAMES } from '../commands/modifier-table';
import { compileModifiers } from '../commands/modifiers';
import { evaluateRange, LINES } from '../commands/range';
import type { ArgumentRule } from '../ex-command';
import type { Compiler } from '../expression/compiler';
import type { ExpressionParser } from '../expression/parser';
import type { Expression } from '../expression/tree';
import { NEXT, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import type { Dialect } from './dialect';
import { compileExCommand, compileLoneRange, compileUserCommand } from './ex-commands';
import { hasVim9Code, type LineSource, NO_LINES, StoredLines } from './lines';
import { compileBlock, failing, type LanguageCommand, type Statement, unavailable } from './statement';

export type BlockKind = 'if' | 'while' | 'for' | 'try' | '{';

interface OpenBlock {
  readonly kind: BlockKind;
  /** The errors in how it is put together, which are given once it has run. */
  readonly mistakes: Statement[];
}

/** The commands that end or divide a block, and the blocks that each can belong to. */
const DIVIDERS: ReadonlyMap<Bytes | undefined, readonly BlockKind[]> = new Map<Bytes, BlockKind[]>([
  ['else', ['if']],
  ['elseif', ['if']],
  ['endif', ['if']],
  ['endwhile', ['while', 'for']],
  ['endfor', ['while', 'for']],
  ['catch', ['try']],
  ['finally', ['try']],
  ['endtry', ['try']],
  ['}', ['{']],
]);

export class StatementParser {
  /** That of the lines, and that of the command being read, which `:vim9cmd` and `:legacy` change. */
  base: Dialect;
  dialect: Dialect;
  /** The line that is being read, and its number. */
  text: Bytes = '';
  line = 0;
  /** The blocks that have begun and not ended, innermost last. */
  readonly open: OpenBlock[] = [];
  /** Where the next command of the line starts; -1 if there is none. */
  private nextStart = -1;
  private pending: Head | undefined;
  /** The Vim9 variables that the statement being read declares, which don't exist until it runs. */
  declared: Set<Bytes> | undefined;

  constructor(
    readonly interpreter: Interpreter,
    readonly source: LineSource = NO_LINES,
    firstLine?: Bytes,
    readonly isTyped = false,
  ) {
    this.base = this.dialect = interpreter.dialect;
    if (firstLine !== undefined) this.pushBack(firstLine);
  }

  get compiler(): Compiler {
    return this.dialect.compiler;
  }

  get isAtLineEnd(): boolean {
    return this.nextStart < 0;
  }

  /** The next command with any block that it starts. Undefined after the last. */
  statement(): Statement | undefined {
    this.declared = undefined;
    const head = this.head();
    return head && this.compile(head);
  }

  /** All that is left of the line, and whatever further lines its blocks need. */
  restOfLine(): Run {
    const statements: Statement[] = [];
    for (let head = this.headInLine(); head; head = this.headInLine()) statements.push(this.compile(head));
    return compileBlock(this.interpreter, statements);
  }

  /** Reads up to the end of the lines, or to a command that ends or divides an open block. That command is not yet read. */
  block(): Statement[] {
    const statements: Statement[] = [];
    for (let head = this.head(); head; head = this.head()) {
      if (this.ownerOf(head)) {
        this.pending = head;
        break;
      }
      statements.push(this.compile(head));
    }
    return statements;
  }

  /** Reads and compiles a block's commands. */
  body(): Run {
    return this.base.body(this);
  }

  /** The open block that a command ends or divides. `:endif` and `:else` reach only the innermost. */
  ownerOf({ name }: Head): OpenBlock | undefined {
    const kinds = DIVIDERS.get(name);
    if (!kinds) return undefined;
    const candidates = kinds[0] === 'if' ? this.open.slice(-1) : this.open;
    return candidates.findLast(({ kind }) => kinds.includes(kind));
  }

  /** The command at which `block()` stopped. With `take`, the caller must read its argument. */
  divider({ take }: { take: boolean }): Head | undefined {
    const { pending } = this;
    if (take) this.pending = undefined;
    return pending;
  }

  /** Says where the current command's argument ends: at a `|`, a line feed, a comment or the end of the line, for which -1 will do. */
  endAt(index: number): void {
    const { text } = this;
    const char = index >= 0 && index < text.length ? text[index] : '';
    if (char === '"' || char === '#') this.endAt(text.indexOf('\n', index));
    else this.nextStart = char === '|' || char === '\n' ? index + 1 : -1;
  }

  /** Whether a separator, a comment or the end of the line is at `index`. */
  endsAt(index: number): boolean {
    const { text } = this;
    return (
      index >= text.length || text[index] === '|' || text[index] === '\n' || this.dialect.startsComment(text, index)
    );
  }

  readArgument(head: Head, rule?: ArgumentRule): Argument {
    return readArgument(this.interpreter.editor, this.text, head.argumentStart, rule, head.bang, this.dialect.isVim9);
  }

  /** Ends a command that takes no argument, and gives the error for one. */
  endBare(head: Head): VimError | undefined {
    const { text, end } = this.readArgument(head);
    this.endAt(end);
    return head.error ?? (text === '' ? undefined : this.refusal(head, vimError('E488b', text), end));
  }

  expressionParser(from: number): ExpressionParser {
    return this.dialect.expressionParser(this.text, from, this);
  }

  /** Ends the command after an expression that has just been read. Anything more makes the expression invalid. */
  endAfter(parser: ExpressionParser, tree: Expression): Expression {
    const end = parser.skipBlanks();
    const isEnd = this.endsAt(end) && !this.text.startsWith('||', end);
    this.endAt(isEnd ? end : this.text.length);
    return isEnd || tree.kind === 'invalid' ? tree : parser.trailing();
  }

  /** Reads the one expression that is the rest of a command. */
  lastExpression(from: number): Expression {
    const parser = this.expressionParser(from);
    return this.endAfter(parser, parser.parse());
  }

  /** The next line of a body that is not made of commands. In a string of commands, line feeds separate them. */
  bodyLine(verbatim: boolean, isVim9 = false): Bytes | undefined {
    const start = this.nextStart;
    if (start <= 0 || this.text[start - 1] !== '\n') return this.source.next(this.open.length + 1, verbatim, isVim9);
    const end = this.text.indexOf('\n', start);
    this.nextStart = end < 0 ? -1 : end + 1;
    return this.text.slice(start, end < 0 ? undefined : end);
  }

  /** The next line of Vim9 code after the one that has index `from`. It stays unread. */
  peekLine(from: number): Bytes | undefined {
    const end = this.text.indexOf('\n', from);
    return (
      (end < 0
        ? undefined
        : this.text
            .slice(end + 1)
            .split('\n')
            .find(hasVim9Code)) ?? this.source.peek?.()
    );
  }

  /** Makes that line the current one, for a command that goes on in it. Returns false if there is none. */
  continueLine(from: number): boolean {
    const { line: first } = this;
    this.endAt(this.text.indexOf('\n', from));
    for (let line; (line = this.bodyLine(false, true)) !== undefined;) {
      this.line = this.source.line;
      if (hasVim9Code(line)) return (this.pushBack(line), true);
    }
    this.line = this.source instanceof StoredLines ? this.source.line : first;
    return false;
  }

  /** Puts commands before what is left of the line. */
  pushBack(commands: Bytes): void {
    this.text = this.nextStart < 0 ? commands : `${commands}\n${this.text.slice(this.nextStart)}`;
    this.nextStart = 0;
  }

  sourceOf(head: Head, end = this.text.length): CommandSource {
    return { text: this.text.slice(head.start, end), isTyped: this.isTyped };
  }

  refusal(head: Head, error: VimError, end?: number): VimError {
    return withSource(error, this.sourceOf(head, end));
  }

  private head(): Head | undefined {
    for (;;) {
      const head = this.headInLine();
      if (head) return head;
      const text = this.source.next(this.open.length, false, this.base.isVim9);
      this.line = this.source.line;
      if (text === undefined) return undefined;
      this.text = text;
      this.nextStart = 0;
    }
  }

  private headInLine(): Head | undefined {
    this.dialect = this.base;
    if (this.pending) return this.divider({ take: true });
    const { text } = this;
    while (this.nextStart >= 0) {
      const start = this.nextStart;
      const first = skipBlanks(text, start);
      if (first === text.length || text.startsWith('#!', first)) this.nextStart = -1;
      else if (this.endsAt(first) && text[first] !== '|') this.endAt(first);
      else return this.dialect.readHead(this, start);
    }
    return undefined;
  }

  compile(head: Head): Statement {
    const { interpreter, line } = this;
    const { name, modifiers } = head;
    const run = this.dialect.compile(this, head);
    if (!modifiers || interpreter.commands.language.get(name!)?.opensBlock) return { line, name, run };
    const modified = compileModifiers(interpreter, modifiers, name);
    return { line, name, run: (frame) => modified(() => run(frame)) ?? NEXT, isModified: true };
  }

  /** Compiles a command as every dialect does. */
  compileShared(head: Head): Run {
    const language = head.name === undefined ? undefined : this.interpreter.commands.language.get(head.name);
    return language ? this.compileLanguage(language, head) : this.compileOther(head);
  }

  private compileLanguage(command: LanguageCommand, head: Head): Run {
    const misuse = head.range && !command.range ? 'E481' : head.bang && !command.bang ? 'E477' : undefined;
    const error = misuse && this.refusal(head, vimError(misuse));
    const run = command.compile(this, head);
    return error ? failing(this.interpreter, error) : run;
  }

  private compileOther(head: Head): Run {
    const { interpreter, text } = this;
    const { name, nameStart, nameEnd } = head;
    const command = name === undefined ? undefined : interpreter.commands.ex.get(name);
    const mayBeUsers = isAsciiUpper(text.charCodeAt(nameStart)) && (!command || name !== 'Next');
    if (mayBeUsers) return compileUserCommand(this, head, command);
    if (command) return compileExCommand(this, head, command);
    if (nameStart === nameEnd && this.endsAt(nameStart)) {
      const run = compileLoneRange(this, head);
      return head.modifiers?.at(-1)?.name === 'filter'
        ? failing(interpreter, this.refusal(head, vimError('E476')))
        : run;
    }
    if (name === undefined) {
      this.endAt(text.indexOf('\n', nameStart));
      const error =
        text[nameStart] === '}'
          ? vimError('E1128')
          : withSource(vimError('E492'), { text: text.slice(head.start), isTyped: false });
      return () => {
        if (head.range) evaluateRange(interpreter.editor, head.range, LINES);
        throw error;
      };
    }
    this.endAt(this.readArgument(head).end);
    if (!MODIFIER_NAMES.has(name)) return unavailable(name);
    return failing(interpreter, this.refusal(head, vimError(head.range ? 'E481' : 'E471')));
  }
}
