// Reads a script with the engine's own parser, and runs none of it. The parser compiles a syntax error to code that
// would give it, and says so on the way. Function bodies, which it leaves as text, are read here in turn.
import type { Head } from '../script/commands/head';
import { type Expression, SyntaxFailure } from '../script/expression/tree';
import { type Definition, NEXT, type Run, Script, VIM9 } from '../script/runtime/frame';
import type { Interpreter } from '../script/runtime/interpreter';
import { LegacyDialect } from '../script/statements/dialect';
import { readLegacyDefinition } from '../script/statements/function';
import { type LineSource, ScriptLines, StoredLines } from '../script/statements/lines';
import { StatementParser } from '../script/statements/parser';
import { readClassBody, readClassHeading } from '../script/vim9/class-syntax';
import { Vim9Compiler } from '../script/vim9/compiler';
import { ScriptDialect } from '../script/vim9/dialects';
import { readFunction } from '../script/vim9/functions';
import { type FunctionSyntax, isReserved } from '../script/vim9/signature';
import type { Typed } from '../script/vim9/typed';
import type { Bytes } from '../text/bytes';
import { VimError, vimError } from '../text/errors';
import type { Declaration, DeclarationKind } from './declarations';
import { misuseOf } from './misuse';

export interface Mistake {
  readonly line: number;
  readonly message: Bytes;
}

const MOST_MISTAKES = 100;
const MOST_NESTING = 60;
const NOTHING: Run = () => NEXT;

const FUNCTION_NAME = /^((?:<\w+>)?(?:[\w:#.]|\{[^}]*\}|\[[^\]]*\])+)(?=[ \t]*[(<])/;
const CLASS = /^(?:class[ \t]+)?(?=\w)/;
/** The errors for a block whose end is missing, which belong where it starts. */
const UNCLOSED = /^E(170|171|600|1026):/;
/** Under these a script may name what only another Vim has. */
const GUARD = /^[ \t:]*try\b|\b(has|exists)(_compiled)?\(|version\b/;

/** The names that a command such as `:var` or `:for` brings in. */
function namesIn(targets: Bytes): Bytes[] {
  const list = /^\[([^\]]*)/.exec(targets)?.[1];
  return (list?.split(/[,;]/) ?? [targets]).flatMap(
    (target) => /^[ \t]*((?:[gsbwtl]:)?[A-Za-z_][\w#]*)(?![\w#.[{]|:\w)/.exec(target)?.[1] ?? [],
  );
}

/** It compiles a `:def` as it does the level of a script, so that names and types are left alone. */
class SurveyCompiler extends Vim9Compiler {
  constructor(private readonly survey: Survey) {
    super(survey.interpreter);
  }

  override isVariable(name: Bytes): boolean {
    return this.survey.variables.has(name) || isReserved(name);
  }

  override typed(node: Expression): Typed {
    if (node.kind === 'invalid') this.survey.note(node.errors[0], node.line);
    if (node.kind === 'closure') this.survey.readDef(node.syntax);
    return super.typed(node);
  }
}

class LegacySurvey extends LegacyDialect {
  constructor(private readonly survey: Survey) {
    super(survey.interpreter);
  }

  override compile(parser: StatementParser, head: Head): Run {
    return this.survey.visit(parser, head, () => super.compile(parser, head));
  }
}

class Vim9Survey extends ScriptDialect {
  constructor(private readonly survey: Survey) {
    super(survey.interpreter, new SurveyCompiler(survey));
  }

  override compile(parser: StatementParser, head: Head): Run {
    return this.survey.visit(parser, head, () => super.compile(parser, head));
  }
}

export class Survey {
  readonly declarations: Declaration[] = [];
  readonly mistakes: Mistake[] = [];
  /** Vim9 script reads a line that starts with one of these as an assignment. */
  readonly variables = new Set<Bytes>();
  private readonly script = new Script(1, '');
  private readonly dialects: readonly [LegacySurvey, Vim9Survey];
  private readonly bodies: [first: number, last: number, isVim9: boolean][] = [];
  private parser!: StatementParser;
  private owner: Declaration | undefined;
  /** The commands that are being read, one inside another. */
  private readonly open: { readonly line: number; readonly isGuard: boolean }[] = [];

  constructor(
    readonly interpreter: Interpreter,
    readonly lines: readonly Bytes[],
  ) {
    this.dialects = [new LegacySurvey(this), new Vim9Survey(this)];
    // A `:def` can assign to a variable that is declared below it.
    for (const line of lines) {
      const targets = /^[ \t]*(?:export[ \t]+)?(?:var|final|const)[ \t]+(.*)/.exec(line)?.[1];
      for (const name of namesIn(targets ?? '')) this.variables.add(name);
    }
    interpreter.noteMistake = (error) => this.note(error);
    try {
      interpreter.inScript(this.script, {}, () => this.read(new ScriptLines(interpreter.editor, lines)));
    } finally {
      interpreter.noteMistake = undefined;
    }
    this.mistakes.sort((a, b) => a.line - b.line);
  }

  get isVim9(): boolean {
    return this.script.isVim9;
  }

  isVim9At(line: number): boolean {
    return this.bodies.find(([first, last]) => first <= line && line <= last)?.[2] ?? this.isVim9;
  }

  /** A line keeps only its first, since one mistake leads to others. */
  note({ message }: VimError, at?: number): void {
    // `:return` always has this ready, in case no function is running.
    if (message.startsWith('E133:') && this.parser.source instanceof StoredLines) return;
    const found = at ?? (UNCLOSED.test(message) ? this.open.at(-1)?.line : undefined) ?? this.parser.line;
    const line = Math.max(Math.min(found, this.lines.length), 1);
    if (this.mistakes.length < MOST_MISTAKES && !this.mistakes.some((mistake) => mistake.line === line))
      this.mistakes.push({ line, message });
  }

  /** `compile` is the dialect's own way with the command. */
  visit(parser: StatementParser, head: Head, compile: () => Run): Run {
    const { line, text } = parser;
    const isSilent = head.modifiers?.some(({ name, bang }) => name === 'silent' && bang) ?? false;
    this.open.push({ line, isGuard: isSilent || GUARD.test(text.slice(head.start)) });
    try {
      if (this.open.length > MOST_NESTING) throw vimError('E169');
      if (this.readDefinition(parser, head)) return NOTHING;
      this.declareNames(parser, head);
      const misuse = this.open.some(({ isGuard }) => isGuard) ? undefined : misuseOf(parser, head);
      if (misuse) this.note(head.error ?? misuse);
      return compile();
    } catch (thrown) {
      if (!(thrown instanceof SyntaxFailure || thrown instanceof VimError)) throw thrown;
      this.note(thrown instanceof VimError ? thrown : thrown.errors[0], line);
      parser.endAt(-1);
      return NOTHING;
    } finally {
      this.open.pop();
    }
  }

  readDef({ parameters, rest, source, expression, lineOffset }: FunctionSyntax): void {
    for (const { name } of [...parameters, ...(rest ? [rest] : [])]) this.variables.add(name);
    if (expression) this.dialects[1].compiler.typed(expression);
    else this.readBody(source, lineOffset, true);
  }

  private read(source: LineSource): void {
    const outer = this.parser;
    const parser = (this.parser = new StatementParser(this.interpreter, source));
    for (;;) {
      parser.base = this.dialects[Number(this.interpreter.isVim9)];
      const statement = parser.statement();
      // What follows these is not script.
      if (!statement || statement.name === 'finish' || statement.name === 'loadkeymap') break;
    }
    this.parser = outer;
  }

  private readBody({ lines, numbers }: Definition['source'], offset: number, isVim9: boolean): void {
    const source = { lines, numbers: numbers.map((number) => number + offset) };
    this.interpreter.inDialect(isVim9, () => this.read(new StoredLines(source)));
    this.bodies.push([offset + 1, source.numbers.at(-1) ?? offset, isVim9]);
  }

  private declare(kind: DeclarationKind, name: Bytes, first: number, source?: Bytes): Declaration {
    const declaration = { kind, name, first, last: first, children: [], source };
    const siblings = this.owner?.children ?? this.declarations;
    if (kind !== 'variable' || !siblings.some((other) => other.name === name)) siblings.push(declaration);
    return declaration;
  }

  private within(owner: Declaration, read: () => void): void {
    const [outer, { source }] = [this.owner, this.parser];
    this.owner = owner;
    try {
      read();
    } finally {
      this.owner = outer;
      owner.last = Math.max(Math.min(source.line, this.lines.length), owner.first);
    }
  }

  /** Reads a function or a class, if the command starts one. */
  private readDefinition(parser: StatementParser, head: Head): boolean {
    const { line, text, dialect } = parser;
    const argument = text.slice(head.argumentStart);
    if (/^(class|abstract|interface|enum)$/.test(head.name ?? '') && dialect.isVim9 && CLASS.test(argument))
      return (this.readClass(parser, head), true);
    const name = head.name === 'function' || head.name === 'def' ? FUNCTION_NAME.exec(argument)?.[1] : undefined;
    if (name === undefined || !argument.includes('(')) return false;
    if (/^(g:)?[a-z]\w*$/.test(name)) this.note(vimError(dialect.isVim9 ? 'E1267' : 'E128', argument));
    const end = head.argumentStart + name.length;
    this.within(this.declare('function', name, line), () => {
      if (head.name === 'def') return this.readDef(readFunction(parser, end, name));
      let heading = text;
      while (dialect.isVim9 && !heading.includes(')', end) && parser.continueLine(end)) heading += ` ${parser.text}`;
      parser.text = heading;
      const reader = this.dialects[0].expressionParser(heading, heading.indexOf('(', end) + 1);
      const offset = parser.line;
      const { definition, error } = readLegacyDefinition(parser, reader, false);
      if (error) this.note(error, line);
      this.readBody(definition.source, offset, false);
    });
    return true;
  }

  private readClass(parser: StatementParser, head: Head): void {
    const isAbstract = head.name === 'abstract';
    const kind = isAbstract ? 'class' : (head.name as 'class' | 'interface' | 'enum');
    const skipped = isAbstract ? CLASS.exec(parser.text.slice(head.argumentStart))![0].length : 0;
    const { line } = parser;
    const heading = readClassHeading(parser, head.argumentStart + skipped, kind, isAbstract);
    this.variables.add(heading.name);
    this.within(this.declare(kind, heading.name, line), () => {
      const parts = readClassBody(parser, heading);
      for (const part of parts) if (part.kind === 'variable' && part.isStatic) this.variables.add(part.name);
      for (const part of parts) {
        if (part.kind === 'error') this.note(part.error, part.line > this.lines.length ? line : part.line);
        else if (part.kind === 'method') {
          const method = this.declare('method', part.name, part.syntax.lineOffset);
          this.within(method, () => this.readDef(part.syntax));
          method.last = Math.min(part.line, this.lines.length);
        } else if (part.kind !== 'end') this.declare(part.kind === 'value' ? 'value' : 'field', part.name, part.line);
      }
    });
  }

  private declareNames({ text, line }: StatementParser, { name, nameStart, nameEnd, argumentStart }: Head): void {
    const argument = text.slice(argumentStart);
    if (nameStart === nameEnd) return;
    if (name === 'vim9script') this.script.version = VIM9;
    else if (name === 'scriptversion' && /^[1-4]\b/.test(argument)) this.script.version = Number(argument[0]);
    else if (name === 'command') {
      const defined = /^(?:-[^ \t]+[ \t]+)*([A-Z]\w*)[ \t]+[^ \t]/.exec(argument)?.[1];
      if (defined) this.declare('command', defined, line);
    } else if (name === 'import') {
      const [, source, alias] = /['"]([^'"]+)['"](?:[ \t]+as[ \t]+(\w+))?/.exec(argument) ?? [];
      const given = alias ?? /(\w+)\.vim$/.exec(source ?? '')?.[1];
      if (given) this.variables.add(this.declare('import', given, line, source).name);
    } else if (/^(let|const|var|final|for|type)$/.test(name ?? '')) {
      for (const each of namesIn(argument))
        this.variables.add(this.declare(name === 'type' ? 'type' : 'variable', each, line).name);
    }
  }
}
