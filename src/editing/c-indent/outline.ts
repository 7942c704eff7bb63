// Reads C-like code line by line and keeps what is still open: brackets, unbraced `if`s, the statement under way.
// Every indent that it notes is one that the text really has, so a line follows the lines above however they were set.
import type { TextBuffer } from '../../editor/buffers/buffer';
import { skipBlanks, trimBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { columnOf } from '../../text/columns';
import type { Position } from '../../text/position';
import { indentWidth } from '../indent/indent';
import { type Label, labelOf, maskLine } from './source';
import type { CStyle } from './style';

/** An `if`, `else`, `do` or the like whose body has not ended. */
export interface Control {
  readonly word: string;
  readonly indent: number;
}

export interface Statement {
  line: number;
  readonly indent: number;
  /** It starts on the line of its block's brace, so its second line counts as its first. */
  followsBrace?: boolean;
  /** Its first tokens outside brackets. */
  readonly tokens: string[];
  last: string;
  /** The indent of its latest line that starts outside brackets, if that is not its first. */
  continuedAt?: number;
  /** After the colon of a base class or an initializer list, the column of the first name; -1 until there is one. */
  baseColumn?: number;
}

export interface Block {
  readonly closer: '}' | ']' | '';
  /** The indent of the line that owns the opening bracket. */
  readonly ownerIndent: number;
  /** What labels are indented from. */
  readonly labelBase: number;
  /** Commas end its items. */
  readonly isList: boolean;
  /** It holds a member's value in a constructor's initializers, which go on after it. */
  isInitializer?: boolean;
  /** A statement has ended in it. */
  hasStatement?: boolean;
  /** Where its next statement goes. */
  prevailing: number;
  readonly labelIndents: Partial<Record<Label['kind'], number>>;
  statement?: Statement;
  /** The control whose condition is being read. */
  heading?: Control;
  controls: Control[];
  /** The controls that the last statement ended, to which an `else` or a `while` may still belong. */
  ended: Control[];
}

export interface Parenthesis extends Position {
  readonly closer: ')';
  readonly isCondition: boolean;
  /** The indent of the latest line that starts directly inside it. */
  innerIndent?: number;
}

interface CodeLine {
  readonly line: number;
  readonly code: Bytes;
  /** The line on which the last parenthesis that it closes was opened, or else itself. */
  readonly startLine: number;
}

const TOKEN = /[\w$\x80-\xff]+|::|[=!<>]=|"+|[^ \t]/g;
const CONTROL_WORDS = new Set(['if', 'for', 'while', 'switch', 'do', 'else']);
const NAMESPACE = /(^| )namespace (\w+ (:: \w+ )*)?\{$/;
const KEPT_TOKENS = 24;

function newBlock(closer: Block['closer'], ownerIndent: number, prevailing: number, labelBase = 0, isList = false) {
  return { closer, ownerIndent, prevailing, labelBase, isList, labelIndents: {}, controls: [], ended: [] } as Block;
}

/** Whether a colon after these tokens starts base classes or a constructor's initializers. */
export const takesBaseList = ({ tokens, last }: Statement): boolean =>
  !tokens.includes('?') && (last === ')' || tokens.includes('class') || tokens.includes('struct'));

export class Outline {
  frames: (Block | Parenthesis)[] = [newBlock('', 0, 0)];
  openComment: Position | undefined;
  /** What ends the raw string that is open. */
  rawStringEnd: Bytes | undefined;
  /** The latest lines that hold code, newest first. */
  recent: CodeLine[] = [];
  /** A backslash continues a preprocessor line. */
  inDirective = false;
  /** The brackets that its lines have left open. Inside them, statements are not followed. */
  macro: Outline | undefined;
  /** What was open at each unfinished `#if`, from which its `#else` starts again. */
  private readonly branches: (Block | Parenthesis)[][] = [];
  private line = 0;
  private text: Bytes = '';
  private code: Bytes = '';
  /** The indent of the current line, or the column after its label. */
  private indent = 0;
  private startLine = 0;

  constructor(
    readonly buffer: TextBuffer,
    readonly style: CStyle,
    private readonly isMacro = false,
  ) {}

  get innermost(): Block | Parenthesis {
    return this.frames[this.frames.length - 1];
  }

  /**
   * What decides the indent of `line`. Unless the style is Java's, braces inside parentheses have no say. Square
   * brackets have one only inside braces.
   */
  governing(line: number): Block | Parenthesis {
    const { innermost, frames, style } = this;
    if (innermost.closer === ']') {
      const outer = frames.findLast(({ closer }) => closer !== ']')!;
      return outer.closer === '}' ? innermost : outer;
    }
    if (innermost.closer !== '}' || style.java) return innermost;
    return frames.findLast((frame) => frame.closer === ')' && frame.line >= line - style.parenthesisReach) ?? innermost;
  }

  read(line: number): void {
    const text = this.buffer.line(line);
    const { code, openComment, rawStringEnd } = maskLine(text, this.openComment !== undefined, this.rawStringEnd);
    const isContinued = this.rawStringEnd !== undefined;
    this.rawStringEnd = rawStringEnd;
    if (openComment !== -1) this.openComment = openComment === undefined ? undefined : { line, col: openComment };
    const first = skipBlanks(code);
    if (!this.isMacro && (this.inDirective || code[first] === '#')) return this.readDirective(line, code);
    if (first === code.length) return;
    this.line = this.startLine = line;
    this.text = text;
    this.code = code;
    if (!isContinued) {
      this.indent = indentWidth(text, this.buffer.tabStops);
      this.startCodeLine();
    }
    let labelEnd = 0;
    for (const { 0: token, index } of code.matchAll(TOKEN)) {
      if (index < labelEnd) continue;
      const startsLine = index === skipBlanks(code, labelEnd);
      const length = startsLine && !this.isMacro ? this.readLabel(index) : 0;
      if (length > 0) labelEnd = index + length;
      else this.readToken(token, index, startsLine);
    }
    // A line that starts with a brace is continued only after a comma.
    const block = this.innermost;
    const isBraced = /^[{}](?![ \t]*else)/.test(trimBlanks(code)) && !trimBlanks(code).endsWith(',');
    if (
      isBraced &&
      block.closer === '}' &&
      (block.statement?.line === line || (block.statement && trimBlanks(code) === '})'))
    )
      this.endStatement(block);
    this.recent = [{ line, code: trimBlanks(code), startLine: this.startLine }, ...this.recent.slice(0, 1)];
  }

  /** A parenthesis that stays open for too long is taken for a mistake. */
  forgetParenthesesBefore(line: number): void {
    for (let frame = this.innermost; frame.closer === ')' && frame.line < line; frame = this.innermost)
      this.frames.pop();
  }

  /** The label that `code` would be if it came next. */
  labelAt(code: Bytes): Label | undefined {
    const block = this.innermost;
    const label = block.closer === ')' ? undefined : labelOf(this.buffer, code);
    if (!label || block.closer === ')') return undefined;
    if (label.kind !== 'jump') return label;
    return this.style.javaScript || block.statement || this.recent[0]?.code.endsWith(',') ? undefined : label;
  }

  private readDirective(line: number, code: Bytes): void {
    const name = this.inDirective ? '' : (/#[ \t]*(if|el|endif)/.exec(code)?.[1] ?? '');
    if (name === 'if') this.branches.push(structuredClone(this.frames));
    else if (name === 'endif') this.branches.pop();
    else if (name === 'el' && this.branches.length > 0) this.frames = structuredClone(this.branches.at(-1)!);
    this.inDirective = code.endsWith('\\');
    this.macro = this.inDirective ? (this.macro ?? new Outline(this.buffer, this.style, true)) : undefined;
    this.macro?.read(line);
  }

  private startCodeLine(): void {
    const frame = this.governing(this.line);
    if (frame.closer === ')') frame.innerIndent = this.indent;
    else if (frame.statement?.followsBrace && !trimBlanks(this.code).endsWith(','))
      Object.assign(frame.statement, { line: this.line, followsBrace: false });
    else if (frame.statement) frame.statement.continuedAt = this.indent;
  }

  private column(index: number): number {
    return columnOf(this.text, index, this.buffer.tabStops);
  }

  private readLabel(index: number): number {
    const label = this.labelAt(this.code.slice(index));
    if (!label) return 0;
    const block = this.innermost as Block;
    const after = skipBlanks(this.code, index + label.length);
    if (label.kind !== 'jump') {
      block.labelIndents[label.kind] = this.indent;
      // After `public:` and its like, members line up with any that came before.
      if (label.kind === 'case') block.prevailing = this.indent + this.style.caseBody;
      else if (!block.hasStatement) block.prevailing = this.indent + this.style.scopeBody;
      block.statement = undefined;
      block.controls = [];
    }
    const staysWithLabel = this.code[after] === '{' && (this.style.alignsWithCase || this.style.javaScript);
    if (after < this.code.length && !staysWithLabel) this.indent = this.column(after);
    return label.length;
  }

  private readToken(token: string, index: number, startsLine: boolean): void {
    const frame = this.innermost;
    const isStray = startsLine && frame.closer === '}' && (token === ')' || token === ']');
    if (!isStray && (token === ')' || token === '}' || token === ']')) return this.close(token);
    if (frame.closer !== ')' && !frame.heading && !this.isMacro)
      this.readStatementToken(frame, token, index, startsLine);
    if (token === '(') {
      const isCondition = /\b(?:if|for|while)[ \t]*$/.test(this.code.slice(Math.max(index - 16, 0), index));
      this.frames.push({ closer: ')', line: this.line, col: index, isCondition });
    } else if (token === '{') this.openBrace(index);
    else if (token === '[') this.openSquareBracket();
  }

  private openSquareBracket(): void {
    this.frames.push(newBlock(']', this.indent, this.indent + this.style.continuation, 0, true));
  }

  private readStatementToken(block: Block, token: string, index: number, startsLine: boolean): void {
    if (!block.statement) {
      if ((token === ',' && !startsLine) || (token === ';' && !startsLine && block.controls.length === 0)) return;
      if (CONTROL_WORDS.has(token) && !block.isList && this.readControl(block, token)) return;
      const indent = startsLine ? this.indent - (token === '{' ? this.style.openingBrace : 0) : block.prevailing;
      const isOutdented = token === 'break' && this.style.breakAtCase !== 0;
      block.statement = { line: this.line, indent: isOutdented ? block.prevailing : indent, tokens: [], last: '' };
      block.statement.followsBrace = !startsLine && !block.isList && this.code.lastIndexOf('{', index - 1) >= 0;
    }
    const { statement } = block;
    const endsItem = block.isList || this.code.startsWith('],', skipBlanks(this.code));
    if (token === ';' || (token === ',' && endsItem)) return this.endStatement(block);
    if (statement.baseColumn === -1) statement.baseColumn = this.column(index);
    // The names after a line that ends in a comma don't line up with its first.
    const alignsNames = !trimBlanks(this.code).endsWith(',');
    if (token === ':' && takesBaseList(statement))
      statement.baseColumn = startsLine
        ? this.indent
        : alignsNames
          ? -1
          : statement.indent + (block.closer === '' ? this.style.baseClass : 0);
    if (statement.tokens.length < KEPT_TOKENS) statement.tokens.push(token);
    statement.last = token;
  }

  /** Returns false for the `while` that ends a `do`, which is a plain statement. */
  private readControl(block: Block, word: string): boolean {
    const partner = block.ended.findLastIndex((control) => control.word === (word === 'else' ? 'if' : 'do'));
    const control = { word, indent: this.indent };
    if (partner >= 0 && (word === 'else' || word === 'while')) {
      block.controls = [...block.ended.slice(0, partner), { word, indent: block.ended[partner].indent }];
      block.ended = [];
      if (word === 'while') return false;
      if (!this.code.includes('}')) block.controls[partner] = control;
    } else if (word === 'do' || word === 'else') block.controls.push(control);
    else block.heading = control;
    return true;
  }

  private endStatement(block: Block): void {
    block.prevailing = block.controls[0]?.indent ?? block.statement?.indent ?? block.prevailing;
    block.hasStatement = true;
    block.ended = block.controls;
    block.controls = [];
    block.statement = undefined;
  }

  private openBrace(index: number): void {
    const { style } = this;
    const outer = this.innermost;
    const tokens = outer.closer === ')' ? [] : (outer.statement?.tokens ?? []);
    const isFirst = index === skipBlanks(this.text);
    const ownerLine = this.buffer.line(this.startLine);
    const owner = this.startLine === this.line ? this.indent : indentWidth(ownerLine, this.buffer.tabStops);
    const shift = index === 0 ? style.braceInMargin : isFirst ? -style.openingBrace : style.braceAtEnd;
    const base = isFirst && index > 0 ? Math.max(owner + shift, 0) : owner + shift;
    const head = tokens.join(' ');
    const extra = NAMESPACE.test(head) ? style.namespace : /^extern "/.test(head) ? style.linkage : 0;
    const isNested = outer.closer !== ')' && outer.isList && tokens.at(-2) !== '(';
    // A cast may stand between the sign and the brace.
    const isValue = /(=|(=|&|return) \() \{$/.test(tokens.slice(-3).join(' '));
    const isList = isNested || isValue || (tokens.includes('enum') && !tokens.includes('('));
    const isObject =
      style.javaScript !== 0 &&
      /^[ \t]*$|[(,:[]$|\b(return|const|let|var|import|export)$/.test(trimBlanks(this.code.slice(0, index)));
    const block = newBlock('}', owner, base + extra + style.level, base, isList || (isObject && !isFirst));
    const hasInitializers = outer.closer !== ')' && outer.statement?.baseColumn !== undefined && tokens.includes('(');
    block.isInitializer = hasInitializers && !tokens.includes('class') && /[\w>]$/.test(this.code.slice(0, index));
    this.frames.push(block);
  }

  private close(closer: string): void {
    const at = this.frames.findLastIndex((frame) => frame.closer === closer || frame.closer === '}');
    const closed = this.frames[at];
    if (closed?.closer !== closer) return;
    this.frames.length = at;
    if (closed.closer === ')') this.startLine = Math.min(this.startLine, closed.line);
    const outer = this.innermost;
    if (outer.closer === ')') return;
    if (outer.heading) {
      outer.controls.push(outer.heading);
      outer.heading = undefined;
    } else if (closer !== '}' && outer.statement) outer.statement.last = closer;
    if (closed.closer === '}' && !closed.isInitializer) this.endStatement(outer);
  }
}
