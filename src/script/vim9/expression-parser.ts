// The grammar of Vim9 expressions. They go on over line breaks, and are strict about blanks. Where the errors of a `:def`
// differ from those of the script level, `inFunction` picks.
import { isBlank, isDigit, isWordByte, skipBlanks, skipWhile } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { FALSE, NULL, TRUE, type Value } from '../../values/value';
import { readDoubleQuoted, readInterpolated, readNumber, readSingleQuoted } from '../expression/literals';
import { readEnvironmentName, readOptionReference, skipName } from '../runtime/names';
import { ExpressionParser, MAX_DEPTH, signed } from '../expression/parser';
import { type ArithmeticOperator, type Call, type Comparing, type Expression, SyntaxFailure } from '../expression/tree';
import { VIM9 } from '../runtime/frame';
import { startsVim9Comment } from '../statements/lines';
import type { StatementParser } from '../statements/parser';
import { readBody } from './body';
import { readSignature } from './signature';
import { fail, isGap, readType, readTypeArguments, type TypeSyntax } from './type-syntax';

const [OR, AND, COMPARISON, SHIFT, SUM, PRODUCT] = [
  /\|\|/y,
  /&&/y,
  /(?:[=!][=~]|<(?!<)=?|>(?!>)=?|is(?:not)?(?!\w))[#?]?/y,
  /<<|>>/y,
  /\.\.(?!=)|\+(?![+=])|-(?![-=])/y,
  /[*/%](?!=)/y,
];
const LEVELS = [OR, AND, COMPARISON, SHIFT, SUM, PRODUCT];
const [QUESTION, COLON, ARROW, DOT] = [/\?\??/y, /:/y, /->/y, /\.(?=\w)/y];
const LAMBDA_START = /\([ \t]*(?:\)|(?:\.\.\.)?(?:[A-Za-z_]\w*)?[ \t]*(?:[,:)]|=(?![=~])))/y;
const LAMBDA_END = /\)(?::[\w \t<>(),.:?]*?)?[ \t]*=>/y;
const TYPE_ARGUMENTS = /<(?![<=#?])/y;
const CONSTANTS = new Map<Bytes, Value>([
  ['true', TRUE],
  ['false', FALSE],
  ['null', NULL],
]);

function matchAt(pattern: RegExp, text: Bytes, index: number): Bytes | undefined {
  pattern.lastIndex = index;
  return pattern.test(text) ? text.slice(index, pattern.lastIndex) : undefined;
}

function binary(level: RegExp, token: Bytes, left: Expression, right: Expression): Expression {
  if (level === OR || level === AND) return { kind: level === OR ? 'or' : 'and', left, right };
  if (level !== COMPARISON) return { kind: 'arithmetic', operator: token as ArithmeticOperator, left, right };
  const operator = token.replace(/[#?]$/, '') as Comparing['operator'];
  return { kind: 'compare', operator, ignoreCase: token.endsWith('?'), left, right };
}

export class Vim9Parser extends ExpressionParser {
  private readonly firstLine: number;
  /** The variables that have been read, outside any lambda. */
  private operands: Expression[] = [];

  constructor(
    private readonly lines: StatementParser,
    index: number,
    readonly inFunction: boolean,
    /** Without it, the expression ends with its line. */
    private readonly continues = true,
  ) {
    super(lines.text, index, VIM9);
    this.firstLine = lines.line;
  }

  override guarded(read: () => Expression): Expression {
    const tree = super.guarded(read);
    return tree.kind === 'invalid' ? { ...tree, line: this.lines.line, before: this.operands } : tree;
  }

  override trailing(): Expression {
    return this.guarded(() => fail(this.rest.startsWith('#{') ? vimError('E1170') : vimError('E488b', this.rest)));
  }

  get isAtLineEnd(): boolean {
    const index = skipBlanks(this.text, this.index);
    return index >= this.text.length || this.text[index] === '\n' || startsVim9Comment(this.text, index);
  }

  /** Moves to whatever comes next, on this line or a later one. Returns false if nothing does. */
  skipLines(): boolean {
    this.skipBlanks();
    if (!this.isAtLineEnd) return true;
    const goesOn = this.continues && this.lines.continueLine(this.index);
    this.text = this.lines.text;
    this.index = goesOn ? skipBlanks(this.text) : this.text.length;
    return goesOn;
  }

  /** Moves to and past an operator, which needs a blank on each side, and on to its operand. */
  takeOperator(token: Bytes): void {
    this.skipLines();
    const { text, index } = this;
    if ((index > 0 && !isBlank(this.peek(-1))) || !isGap(text, index + token.length))
      fail(vimError('E1004', token, this.rest));
    this.index += token.length;
    this.requireMore();
  }

  /** Moves past a comma, if one is next. A blank or `close` must follow it. */
  comma(close: string): boolean {
    const index = skipBlanks(this.text, this.index);
    if (this.text[index] !== ',') return false;
    if (isBlank(this.text.charCodeAt(index - 1))) fail(vimError('E1068', ',', this.text.slice(index - 1)));
    if (!isGap(this.text, index + 1) && this.text[index + 1] !== close)
      fail(vimError('E1069', ',', this.text.slice(index)));
    this.index = index + 1;
    return true;
  }

  override expression(): Expression {
    if (++this.depth > MAX_DEPTH) fail(vimError('E1169', this.rest));
    let result = this.operation(0);
    const token = this.upcoming(QUESTION);
    if (token) this.takeOperator(token);
    if (token === '??') result = { kind: 'default', left: result, right: this.expression() };
    else if (token) {
      const yes = this.expression();
      if (!this.upcoming(COLON)) fail(vimError('E109'));
      this.takeOperator(':');
      result = { kind: 'choice', test: result, yes, no: this.expression() };
    }
    this.depth--;
    return result;
  }

  override name(): Bytes {
    const start = this.index;
    this.index = skipName(this.text, start);
    if (this.inFunction && this.index === start + 1 && /^:[A-Za-z]/.test(this.rest))
      fail(vimError('E1075', this.text.slice(start)));
    return this.text.slice(start, this.index);
  }

  override variable(): Expression {
    const name = this.name();
    if (name === '') this.failAtOperand();
    const value = CONSTANTS.get(name);
    return value ? { kind: 'constant', value } : { kind: 'variable', name, typeArguments: this.typeArguments(name) };
  }

  override path(): Expression {
    for (let result = this.variable(); ;) {
      if (matchAt(DOT, this.text, this.index)) result = this.dotted(result);
      else if (this.peek() === 91) result = this.bracketed(result);
      else return result;
    }
  }

  override call(callee: Expression, text: Bytes, base: Expression | undefined): Call {
    const args: Expression[] = [];
    const unclosed = () => fail(this.inFunction ? vimError('E110') : vimError('E116', text));
    this.index++;
    while ((this.skipLines() || unclosed()) && !this.accept(')')) {
      if (this.peek() === 44 && !this.inFunction) fail(vimError('E15', this.text.slice(this.start)));
      try {
        args.push(this.expression());
      } catch (failure) {
        throw failure instanceof SyntaxFailure && failure.isVague ? new SyntaxFailure(vimError('E116', text)) : failure;
      }
      if (this.comma('') || this.peek() === 41) continue;
      if (!this.isAtLineEnd) fail(this.inFunction ? vimError('E1123', this.rest) : vimError('E116', text));
      if (!this.inFunction && (!this.skipLines() || this.peek() !== 41)) unclosed();
    }
    return this.located({ kind: 'call', callee, args, base, text } as Call);
  }

  override subscripts(operand: Expression, index = this.index): Expression {
    const { text } = this;
    for (let result = operand; ;) {
      const code = this.peek();
      if (code === 40 && result.kind !== 'constant') {
        result = this.call(
          result,
          result.kind === 'variable' && !result.typeArguments ? (result.name as Bytes) : text.slice(index),
          undefined,
        );
      } else if (code === 91) result = this.bracketed(result);
      else if (code === 46 && this.peek(1) !== 46) result = this.dotted(result);
      else if (this.upcoming(ARROW)) result = this.arrowed(result);
      else if (this.isAtLineEnd && this.upcoming(DOT) && this.skipLines()) result = this.dotted(result);
      else return result;
    }
  }

  private located<Node extends Expression>(node: Node): Node {
    const { line } = this.lines;
    return line === this.firstLine || node.line !== undefined ? node : Object.assign(node, { line });
  }

  /** The token that comes next, on this line or the one after, if it matches. The cursor only moves past blanks. */
  private upcoming(pattern: RegExp): Bytes | undefined {
    this.skipBlanks();
    if (!this.isAtLineEnd) return matchAt(pattern, this.text, this.index);
    const line = this.continues ? this.lines.peekLine(this.index) : undefined;
    if (line && /^[ \t]*#\{/.test(line)) fail(vimError('E1170'));
    return line && matchAt(pattern, line, skipBlanks(line));
  }

  private requireMore(): void {
    const whole = this.text.slice(this.start);
    if (!this.skipLines()) this.failIncomplete(vimError('E15', whole));
  }

  /** A `:def` has looked for the rest in its `:enddef` line. */
  private failIncomplete(otherwise: VimError): never {
    if (this.inFunction) this.lines.line++;
    return fail(this.inFunction ? vimError('E1097') : otherwise);
  }

  private failAtOperand(): never {
    if (this.text.startsWith('#{', this.index)) fail(vimError('E1170'));
    if (!this.inFunction) fail(vimError('E15', this.rest || this.text.slice(this.start)));
    return fail(vimError(this.isAtLineEnd || this.peek() === 124 ? 'E1143' : 'E1015', this.rest));
  }

  private operation(rank: number): Expression {
    let left = this.term();
    for (let each = LEVELS.length - 1; each >= rank && !this.isAtCloser; each--) left = this.operators(each, left);
    return left;
  }

  /** No operator can come next. */
  private get isAtCloser(): boolean {
    const code = this.peek();
    return code === 44 || code === 41 || code === 93 || code === 125;
  }

  /** Reads the operators of one rank, with their operands, that follow `first`. */
  private operators(rank: number, first: Expression): Expression {
    const level = LEVELS[rank];
    let left = first;
    for (let token; (token = this.upcoming(level));) {
      if (/^is.*[#?]$/.test(token)) fail(vimError('E15', this.rest));
      this.takeOperator(token);
      left = binary(level, token, left, this.operation(rank + 1));
      if (level === COMPARISON) break;
    }
    return left;
  }

  private term(): Expression {
    this.skipBlanks();
    if (this.peek() !== 60 || !isWordByte(this.peek(1)) || skipName(this.text, this.index) > this.index)
      return this.signedTerm();
    this.index++;
    const type = readType(this);
    if (!this.accept('>')) fail(/^[ \t]+>/.test(this.rest) ? vimError('E1068', '>', this.rest) : vimError('E1104'));
    this.requireMore();
    return { kind: 'cast', type, operand: this.signedTerm() };
  }

  private signedTerm(): Expression {
    let signs = '';
    for (let code = this.peek(); code === 33 || code === 45 || code === 43; code = this.peek()) {
      if (code !== 33 && /^[-+]([ \t]*[-+])/.test(this.rest)) fail(vimError('E15', this.rest));
      signs += this.text[this.index++];
      this.skipBlanks();
    }
    const isLiteral = isDigit(this.peek());
    const { line } = this.lines;
    const { text, index } = this;
    let result = this.atom();
    if (line !== this.firstLine) result = Object.assign(result, { line });
    // The sign of a literal binds tighter than a method: -1->abs() is 1.
    for (; isLiteral && signs !== '' && !signs.endsWith('!'); signs = signs.slice(0, -1)) {
      result = signed(signs.at(-1) as '+' | '-', result);
    }
    const isName = result.kind === 'variable' && !result.typeArguments && !/[.(]/.test(this.text[this.index] ?? '');
    if (isName) this.operands.push(result);
    const base = result;
    result = this.subscripts(result, this.text === text ? index : 0);
    if (result.kind === 'member' && result.base === base && base.kind === 'variable') this.operands.push(result);
    for (let sign = signs.length - 1; sign >= 0; sign--)
      result = { kind: 'unary', operator: signs[sign] as '!' | '+' | '-', operand: result };
    return result;
  }

  private atom(): Expression {
    if (isDigit(this.peek(this.peek() === 46 ? 1 : 0))) return readNumber(this, VIM9, true);
    switch (this.text[this.index]) {
      case "'":
        return { kind: 'constant', value: readSingleQuoted(this) };
      case '"':
        return { kind: 'constant', value: readDoubleQuoted(this) };
      case '[':
        return (this.index++, { kind: 'list', items: this.sequence(']', 'E696', 'E697') });
      case '{':
        return this.literalDict();
      case '(':
        return this.isAtLambda() ? this.closure() : this.grouped();
      case '&':
        return readOptionReference(this) ?? fail(vimError('E112', this.rest));
      case '$':
        return this.dollar();
      case '@':
        if (this.peek(1) === 0) fail(vimError('E1002', '@'));
        if (!/[\w"@*+\-/.%:=#~]/.test(this.text[this.index + 1])) fail(vimError('E354', this.text[this.index + 1]));
        return { kind: 'register', name: this.text[(this.index += 2) - 1] };
      case '#':
        return this.failAtOperand();
      default:
        return this.variable();
    }
  }

  private dollar(): Expression {
    const quote = this.text[this.index + 1];
    if (quote !== '"' && quote !== "'") {
      const { rest } = this;
      const name = readEnvironmentName(this);
      return name === '' ? fail(vimError(this.inFunction ? 'E1002' : 'E15', rest)) : { kind: 'environment', name };
    }
    this.index += 2;
    return readInterpolated(this, quote, () => {
      const inner = new Vim9Parser(this.lines, this.index, this.inFunction, false);
      inner.depth = this.depth;
      inner.skipBlanks();
      if (inner.isAtLineEnd) fail(vimError('E1279', this.rest));
      const tree = inner.expression();
      this.index = inner.index;
      return tree;
    });
  }

  private typeArguments(name: Bytes): TypeSyntax[] | undefined {
    if (!/^(.:)?_?[A-Z]|#[A-Z]|^_?new/.test(name) || !matchAt(TYPE_ARGUMENTS, this.text, this.index)) return undefined;
    return readTypeArguments(this);
  }

  private dotted(base: Expression): Expression {
    const start = ++this.index;
    this.index = skipWhile(this.text, start, isWordByte);
    const key = this.text.slice(start, this.index);
    if (key === '' && isBlank(this.peek())) fail(vimError('E1202', '.', this.text.slice(start - 1)));
    if (key === '' && !this.inFunction) throw new SyntaxFailure(vimError('E15', this.text.slice(this.start)), true);
    if (key === '')
      fail(isGap(this.text, start) || this.peek() === 40 ? vimError('E1127') : vimError('E1002', this.rest));
    return this.located({
      kind: 'member',
      base,
      key,
      text: this.text.slice(start),
      asOperand: undefined,
      typeArguments: this.typeArguments(key),
    });
  }

  private bracketed(base: Expression): Expression {
    this.index++;
    this.requireMore();
    const from = this.peek() === 58 ? undefined : this.expression();
    let result: Expression = { kind: 'index', base, index: from! };
    if (this.upcoming(COLON) && this.skipLines()) {
      const isTight =
        (from && this.index > 0 && !isBlank(this.peek(-1))) ||
        !(isGap(this.text, this.index + 1) || this.peek(1) === 93);
      if (isTight) fail(vimError('E1004', ':', this.rest));
      this.index++;
      this.requireMore();
      result = { kind: 'slice', base, from, to: this.peek() === 93 ? undefined : this.expression() };
    }
    if (!this.skipLines()) this.failIncomplete(vimError('E111'));
    return this.accept(']') ? this.located(result) : fail(vimError('E111'));
  }

  private arrowed(base: Expression): Expression {
    this.skipLines();
    this.index = skipBlanks(this.text, this.index + 2);
    const { rest } = this;
    if (rest === '' && this.inFunction) fail(vimError('E488b', '->'));
    const isGrouped = this.peek() === 40;
    if (!isGrouped && skipName(this.text, this.index) === this.index)
      fail(rest === '' || !this.inFunction ? vimError('E260') : vimError('E488b', rest));
    const callee = isGrouped ? this.atom() : this.path();
    if (this.peek() === 40) return this.call(callee, isGrouped ? `->${rest}` : rest.replace(/\(.*/, ''), base);
    if (callee.kind === 'index') fail(vimError('E15', `->${rest}`));
    return fail(/^[ \t]+\(/.test(this.rest) ? vimError('E274') : vimError('E107', isGrouped ? 'lambda' : rest));
  }

  private grouped(): Expression {
    this.index++;
    this.requireMore();
    if (this.accept(')')) return { kind: 'tuple', items: [] };
    const first = this.expression();
    if (this.comma(')')) return { kind: 'tuple', items: [first, ...this.sequence(')', 'E1527', 'E1526')] };
    if (!this.skipLines()) this.failIncomplete(vimError('E110'));
    return this.accept(')') ? first : fail(vimError('E110'));
  }

  private sequence(close: string, noComma: 'E696' | 'E1527', noEnd: 'E697' | 'E1526'): Expression[] {
    const items: Expression[] = [];
    while ((this.skipLines() || fail(vimError(noEnd, ''))) && !this.accept(close)) {
      if (this.peek() === 44 && this.inFunction) fail(vimError('E1068', ',', this.rest));
      items.push(this.expression());
      if (this.comma(close) || (this.inFunction && this.isAtLineEnd && !this.skipLines())) continue;
      this.skipLines();
      if (this.text[this.index] !== close) fail(vimError(noComma, this.rest));
    }
    return items;
  }

  private key(): Expression {
    const { index, rest } = this;
    if (this.peek() === 34 || this.peek() === 39) return this.atom();
    if (this.accept('[')) {
      const key = this.expression();
      return this.accept(']') ? key : fail(vimError('E1139'));
    }
    this.index = skipWhile(this.text, index, (code) => isWordByte(code) || code === 45);
    return this.index > index
      ? { kind: 'constant', value: this.text.slice(index, this.index) }
      : fail(vimError('E1014', rest));
  }

  private literalDict(): Expression {
    const entries: [Expression, Expression][] = [];
    const unclosed = () => fail(vimError('E723', ''));
    this.index++;
    while ((this.skipLines() || unclosed()) && !this.accept('}')) {
      const key = this.key();
      if (!this.accept(':'))
        fail(/^[ \t]+:/.test(this.rest) ? vimError('E1068', ':', this.rest) : vimError('E720', this.rest));
      if (!isGap(this.text, this.index)) fail(vimError('E1069', ':', `:${this.rest}`));
      if (!this.skipLines()) fail(this.inFunction ? vimError('E723', '') : vimError('E15', ''));
      entries.push([key, this.expression()]);
      if (this.comma('')) continue;
      if (!this.skipLines() && this.inFunction) unclosed();
      if (this.peek() !== 125) fail(vimError('E722', this.rest));
    }
    return { kind: 'dict', entries };
  }

  private isAtLambda(): boolean {
    const { text } = this;
    if (!matchAt(LAMBDA_START, text, this.index) || !text.includes('=>', this.index)) return false;
    for (let index = this.index, depth = 0; index < text.length; index++) {
      if (text[index] === '(') depth++;
      else if (text[index] === ')' && --depth === 0) return matchAt(LAMBDA_END, text, index) !== undefined;
    }
    return false;
  }

  private closure(): Expression {
    const { lines } = this;
    const signature = readSignature(this, [], true);
    const { rest: arrow } = this;
    if (/^[ \t]+=>[^ \t]/.test(arrow)) fail(vimError('E1004', '=>', arrow));
    this.takeOperator('=>');
    const { text, index } = this;
    const { line } = lines;
    if (
      this.peek() === 123 &&
      (this.inFunction || !/^\{[ \t]*([}[]|'[^']*':|"[^"]*":)|^\{[ \t]*[\w-]+:/.test(this.rest))
    ) {
      this.index++;
      if (!this.isAtLineEnd) fail(vimError('E488b', this.text.slice(skipBlanks(text, this.index))));
      lines.endAt(text.indexOf('\n', index));
      const { after, error, ...source } = readBody(lines, 'block', line);
      if (error) fail(error);
      lines.pushBack(`}${after}`);
      lines.line = lines.source.line;
      [this.text, this.index] = [lines.text, 1];
      return { kind: 'closure', syntax: { ...signature, source, lineOffset: line } };
    }
    const { operands } = this;
    this.operands = [];
    let expression: Expression;
    try {
      expression = this.expression();
    } finally {
      this.operands = operands;
    }
    const source = {
      lines: [`return ${text.slice(index, this.text === text ? this.index : undefined)}`],
      numbers: [1],
    };
    return { kind: 'closure', syntax: { ...signature, source, expression, lineOffset: line - 1 } };
  }
}
