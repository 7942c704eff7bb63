// The grammar of legacy expressions (:help expression-syntax). Every method leaves the cursor after any blanks that
// follow what it has read, except those for an operand's parts, where a blank ends the operand. The method for a level of
// operators is given its first operand, so that an operand which no operator follows passes through none of them.
import { isDigit, isWordByte, skipBlanks, skipWhile } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { TYPE_NUMBERS } from '../../values/types';
import { Float, isNumber } from '../../values/value';
import { type Cursor, readDoubleQuoted, readInterpolated, readNumber, readSingleQuoted } from './literals';
import {
  isNameByte,
  isScopeLetter,
  readEnvironmentName,
  readOptionReference,
  skipName,
  skipNameBytes,
} from '../runtime/names';
import { type ArithmeticOperator, type Call, type Comparing, type Expression, type Name, SyntaxFailure } from './tree';

export const MAX_DEPTH = 1000;
const COMPARISON = /(?:[=!][=~]|[<>]=?|is(?:not)?(?!\w))[#?]?/y;
const LAMBDA_HEAD = /\{[ \t]*((?:[A-Za-z_]\w*[ \t]*,[ \t]*)*(?:[A-Za-z_]\w*|\.\.\.)?)[ \t]*->/y;

/** The first byte of an operator that binds less tightly than a sum: one of `!&<=>?i|`. */
const startsLooseOperator = (code: number): boolean =>
  (code >= 60 && code <= 63) || code === 33 || code === 38 || code === 105 || code === 124;

const NO_PARAMETERS: readonly Bytes[] = [];

const isSign = (code: number): boolean => code === 33 || code === 43 || code === 45;

function fail(error: VimError): never {
  throw new SyntaxFailure(error);
}

export class ExpressionParser implements Cursor {
  protected start: number;
  protected depth = 0;
  /** Inside a List or a Dict a line feed is a blank, where elsewhere it ends the command. */
  private openBrackets = 0;
  /** How many dots of the current sum may be either an index or a concatenation. */
  private openDots = 0;
  /** In `x ? d.a:b`, the colon belongs to the `?`. Set for a second try after reading `a:b` as a name has failed. */
  private splitsScopedKeys = false;
  /** The operand before the last dot that was followed by a name such as `s:b`. */
  private beforeScopedName: Expression | undefined;
  private lambdaParameters = NO_PARAMETERS;

  /** `version` is that of `:scriptversion`. */
  constructor(
    public text: Bytes,
    public index: number,
    readonly version: number,
  ) {
    this.start = index;
  }

  /** Reads one expression. A syntax error gives an 'invalid' node, and leaves the cursor where it was found. */
  parse(): Expression {
    return this.guarded(() => this.expression());
  }

  /** Runs any reader, with a syntax error as `parse()` gives it. */
  guarded(read: () => Expression): Expression {
    this.start = this.skipBlanks();
    try {
      return read();
    } catch (failure) {
      this.openBrackets = 0;
      if (failure instanceof SyntaxFailure) return { kind: 'invalid', errors: failure.errors };
      throw failure;
    }
  }

  /** For text that follows a whole expression. */
  trailing(): Expression {
    return { kind: 'invalid', errors: [vimError('E488b', this.rest)] };
  }

  get rest(): Bytes {
    return this.text.slice(this.index);
  }

  /** The code of the byte at or after the cursor; 0 past the end. */
  peek(offset = 0): number {
    const index = this.index + offset;
    return index < this.text.length ? this.text.charCodeAt(index) : 0;
  }

  skipBlanks(): number {
    this.peekPastBlanks();
    return this.index;
  }

  /** Moves past blanks, and gives what `peek()` then would. */
  private peekPastBlanks(): number {
    const { text } = this;
    for (; this.index < text.length; this.index++) {
      const code = text.charCodeAt(this.index);
      if (code !== 32 && code !== 9 && (code !== 10 || this.openBrackets === 0)) return code;
    }
    return 0;
  }

  /** Moves past `token`, if it comes next. */
  accept(token: string): boolean {
    if (this.peek() !== token.charCodeAt(0)) return false;
    if (token.length > 1 && !this.text.startsWith(token, this.index)) return false;
    this.index += token.length;
    return true;
  }

  expression(): Expression {
    if (++this.depth > MAX_DEPTH) fail(vimError('E1169', this.rest));
    let result = this.sum();
    if (startsLooseOperator(this.peek()))
      result = this.choice(this.disjunction(this.conjunction(this.comparison(this.shift(result)))));
    this.depth--;
    return result;
  }

  private choice(left: Expression): Expression {
    if (this.accept('??')) return { kind: 'default', left, right: this.expression() };
    return this.accept('?') ? { kind: 'choice', test: left, yes: this.firstBranch(), no: this.expression() } : left;
  }

  private failVaguely(): never {
    throw new SyntaxFailure(vimError('E15', this.text.slice(this.start)), true);
  }

  private firstBranch(): Expression {
    const start = this.index;
    const branch = this.beforeColon(start, this.expression());
    return this.accept(':') ? branch : fail(vimError('E109'));
  }

  /** If no colon follows what was read from `start`, reads it again with `d.a:b` as the key `a` and a colon. */
  private beforeColon(start: number, read: Expression): Expression {
    if (this.peek() === 58 || this.splitsScopedKeys) return read;
    this.index = start;
    this.splitsScopedKeys = true;
    const again = this.expression();
    this.splitsScopedKeys = false;
    return again;
  }

  private disjunction(first: Expression): Expression {
    let left = first;
    while (this.accept('||'))
      left = { kind: 'or', left, right: this.conjunction(this.comparison(this.shift(this.sum()))) };
    return left;
  }

  private conjunction(first: Expression): Expression {
    let left = first;
    while (this.accept('&&')) left = { kind: 'and', left, right: this.comparison(this.shift(this.sum())) };
    return left;
  }

  private comparison(left: Expression): Expression {
    const code = this.peek();
    if (code !== 33 && code !== 105 && (code < 60 || code > 62)) return left;
    COMPARISON.lastIndex = this.index;
    const token = COMPARISON.exec(this.text)?.[0];
    if (!token) return left;
    this.index += token.length;
    const ignoreCase = token.endsWith('?') ? true : token.endsWith('#') ? false : undefined;
    const operator = (ignoreCase === undefined ? token : token.slice(0, -1)) as Comparing['operator'];
    return { kind: 'compare', operator, ignoreCase, left, right: this.shift(this.sum()) };
  }

  private shift(first: Expression): Expression {
    let left = first;
    for (let code = this.peek(); (code === 60 || code === 62) && this.peek(1) === code; code = this.peek()) {
      this.index += 2;
      left = { kind: 'arithmetic', operator: code === 60 ? '<<' : '>>', left, right: this.sum() };
    }
    return left;
  }

  private sum(): Expression {
    const outerDots = this.openDots;
    this.openDots = 0;
    let sum = this.operand(true);
    // The bytes from `%` to `/` hold all the arithmetic operators, and the `)` and `,` that end most operands.
    const code = this.peek();
    if (code >= 37 && code <= 47 && code !== 41 && code !== 44) sum = this.terms(this.product(sum));
    const isOpen = this.openDots > 0;
    this.openDots = outerDots;
    return isOpen ? { kind: 'settle', sum } : sum;
  }

  private terms(first: Expression): Expression {
    let left = first;
    for (let operator = this.sumOperator(); operator; operator = this.sumOperator()) {
      left = { kind: 'arithmetic', operator, left, right: this.product(this.operand(operator !== '..')) };
    }
    return left;
  }

  private sumOperator(): ArithmeticOperator | undefined {
    const code = this.peek();
    if (code === 46) return this.accept('..') || (this.version < 2 && this.accept('.')) ? '..' : undefined;
    if (code !== 43 && code !== 45) return undefined;
    this.index++;
    return code === 43 ? '+' : '-';
  }

  private product(first: Expression): Expression {
    let left = first;
    for (let code = this.peek(); code === 42 || code === 47 || code === 37; code = this.peek()) {
      const operator = this.text[this.index++] as ArithmeticOperator;
      left = { kind: 'arithmetic', operator, left, right: this.operand(true) };
    }
    return left;
  }

  private operand(allowsFloat: boolean): Expression {
    const code = this.peekPastBlanks();
    return isSign(code) ? this.signedOperand(allowsFloat) : this.subscripts(this.primary(code, allowsFloat));
  }

  private signedOperand(allowsFloat: boolean): Expression {
    let signs = '';
    while (isSign(this.peekPastBlanks())) signs += this.text[this.index++];
    const isLiteral = isDigit(this.peek());
    let result = this.primary(this.peek(), allowsFloat);
    // The sign of a literal binds tighter than a method: -1->abs() is 1.
    for (; isLiteral && signs !== '' && !signs.endsWith('!'); signs = signs.slice(0, -1)) {
      result = signed(signs.at(-1) as '+' | '-', result);
    }
    result = this.subscripts(result);
    for (let sign = signs.length - 1; sign >= 0; sign--) result = signed(signs[sign] as '!' | '+' | '-', result);
    return result;
  }

  /** `code` is that of the byte at the cursor. */
  private primary(code: number, allowsFloat: boolean): Expression {
    if (code >= 97 && code <= 122) return this.variableOrCall();
    if (isDigit(code) || (code === 46 && this.version >= 2 && isDigit(this.peek(1)))) {
      return readNumber(this, this.version, allowsFloat);
    }
    switch (this.text[this.index]) {
      case "'":
        return { kind: 'constant', value: readSingleQuoted(this) };
      case '"':
        return { kind: 'constant', value: readDoubleQuoted(this) };
      case '[':
        return this.list();
      case '(':
        return this.parenthesized();
      case '{':
        return this.lambda() ?? this.dict(false) ?? this.variableOrCall();
      case '#':
        return this.accept('#') && this.peek() === 123 ? this.dict(true)! : (this.index--, this.variableOrCall());
      case '&':
        return readOptionReference(this) ?? fail(vimError('E112', this.rest));
      case '$':
        return this.environmentOrInterpolation();
      case '@':
        this.index = Math.min(this.index + 2, this.text.length);
        return { kind: 'register', name: this.text[this.index - 1] };
      default:
        return this.variableOrCall();
    }
  }

  private environmentOrInterpolation(): Expression {
    const quote = this.text[this.index + 1];
    if (quote === '"' || quote === "'") {
      this.index += 2;
      return readInterpolated(this, quote, () => this.expression());
    }
    const name = readEnvironmentName(this);
    return name === '' ? this.failVaguely() : { kind: 'environment', name };
  }

  /** Reads a name, which may have curly braces. It is empty if there is none. */
  name(): Name {
    const start = this.index;
    this.index = skipName(this.text, start);
    const plain = this.text.slice(start, this.index);
    if (this.peek() !== 123) return plain;
    const pieces: (Bytes | Expression)[] = [plain];
    while (this.accept('{')) {
      pieces.push(this.expression());
      if (!this.accept('}')) fail(vimError('E15', this.text.slice(start)));
      const after = this.index;
      this.index = skipNameBytes(this.text, this.peek() === 58 ? after + 1 : after);
      pieces.push(this.text.slice(after, this.index));
    }
    return pieces;
  }

  /** A variable, or the name of a function. */
  variable(): Expression {
    const name = this.name();
    if (name === '') return this.rest === '' ? this.failVaguely() : fail(vimError('E15', this.rest));
    const parameters = this.lambdaParameters;
    const isParameter = parameters.length > 0 && typeof name === 'string' && parameters.includes(name);
    return { kind: 'variable', name, isParameter };
  }

  private variableOrCall(): Expression {
    const start = this.index;
    const variable = this.variable();
    const next = skipBlanks(this.text, this.index);
    if (next === this.text.length || this.text[next] !== '(') return variable;
    this.index = next;
    return this.call(variable, this.text.slice(start), undefined);
  }

  /** Reads the arguments in parentheses at the cursor. `text` stands for the function in errors. */
  call(callee: Expression, text: Bytes, base: Expression | undefined): Call {
    const args: Expression[] = [];
    try {
      do {
        this.index++;
        const code = this.peekPastBlanks();
        if (code === 41 || code === 44 || code === 0) break;
        args.push(this.expression());
      } while (this.peek() === 44);
    } catch (failure) {
      if (failure instanceof SyntaxFailure && failure.isVague) fail(vimError('E116', text));
      if (failure instanceof SyntaxFailure) failure.errors.push(vimError('E116', text));
      throw failure;
    }
    if (!this.accept(')')) fail(vimError('E116', text));
    return { kind: 'call', callee, args, base, text };
  }

  /** Reads any indexes, keys, calls and methods after `operand`. */
  subscripts(operand: Expression): Expression {
    const start = this.index;
    for (let result = operand; ;) {
      const code = this.peek();
      const member = code === 46 ? this.member(result) : undefined;
      if (member) result = member;
      else if (code === 91) result = this.indexOrAmbiguousSlice(result);
      else if (code === 40 && result.kind !== 'constant') result = this.call(result, this.text.slice(start), undefined);
      else if ((code > 32 ? code : this.peekPastBlanks()) === 45 && this.accept('->')) result = this.method(result);
      else return result;
    }
  }

  private member(base: Expression): Expression | undefined {
    const { text, version } = this;
    const start = this.index + 1;
    const end = skipWhile(text, start, isWordByte);
    if (end === start || base.kind === 'constant' || base.kind === 'option' || base.kind === 'register')
      return undefined;
    const key = text.slice(start, end);
    const isScoped = text[end] === ':' && isScopeLetter(key) && isNameByte(text.charCodeAt(end + 1));
    if (isScoped) this.beforeScopedName = base;
    if (version < 2 && (text[end] === '#' || text[end] === '{' || (isScoped && !this.splitsScopedKeys)))
      return undefined;
    this.index = end;
    if (version >= 2) return { kind: 'member', base, key, asOperand: undefined };
    this.openDots++;
    const asOperand = (): Expression => {
      const parser = new ExpressionParser(text, start, version);
      return parser.guarded(() => parser.operand(false));
    };
    return { kind: 'member', base, key, asOperand };
  }

  /** `list[a.s:b]` is a slice if `a` is a Dict, and otherwise an index made with `s:b`. */
  private indexOrAmbiguousSlice(base: Expression): Expression {
    const start = this.index;
    this.beforeScopedName = undefined;
    const index = this.indexOrSlice(base);
    const doubtful = this.beforeScopedName as Expression | undefined;
    if (index.kind !== 'index' || doubtful?.kind !== 'variable') return index;
    const second = new ExpressionParser(this.text, start, this.version);
    second.splitsScopedKeys = true;
    const slice = second.guarded(() => second.indexOrSlice(base));
    return slice.kind === 'slice' && second.index === this.index
      ? { kind: 'choice', test: isDict(doubtful), yes: slice, no: index }
      : index;
  }

  private indexOrSlice(base: Expression): Expression {
    this.index++;
    this.skipBlanks();
    const from = this.peek() === 58 ? undefined : this.expression();
    let result: Expression;
    if (this.accept(':')) {
      this.skipBlanks();
      result = { kind: 'slice', base, from, to: this.peek() === 93 ? undefined : this.expression() };
    } else result = { kind: 'index', base, index: from! };
    return this.accept(']') ? result : fail(vimError('E111'));
  }

  /** Reads a name with its keys and indexes, where no dot concatenates: what `:call` and `:let` start with. */
  path(): Expression {
    for (let result = this.variable(); ;) {
      const end = this.peek() === 46 ? skipWhile(this.text, this.index + 1, isWordByte) : 0;
      if (end > this.index + 1) {
        result = { kind: 'member', base: result, key: this.text.slice(this.index + 1, end), asOperand: undefined };
        this.index = end;
      } else if (this.peek() === 91) result = this.indexOrSlice(result);
      else return result;
    }
  }

  private method(base: Expression): Expression {
    const start = this.index;
    const code = this.peek();
    if (code === 32 || code === 9) fail(vimError('E274'));
    if (code !== 40 && code !== 123 && skipName(this.text, start) === start) fail(vimError('E260'));
    const lambda = code === 123 ? this.lambda() : undefined;
    const callee = lambda ?? (code === 40 ? this.parenthesized() : this.path());
    if (this.peek() === 40) return this.call(callee, this.text.slice(start), base);
    if (this.text[skipBlanks(this.text, this.index)] === '(') fail(vimError('E274'));
    return fail(vimError('E107', lambda ? 'lambda' : this.text.slice(start)));
  }

  private parenthesized(): Expression {
    this.index++;
    this.skipBlanks();
    if (this.accept(')')) return { kind: 'tuple', items: [] };
    if (this.peek() === 0) fail(vimError('E110'));
    const first = this.expression();
    if (this.accept(')')) return first;
    if (!this.accept(',')) fail(vimError('E110'));
    return { kind: 'tuple', items: [first, ...this.items(')', 'E1527', 'E1526')] };
  }

  private list(): Expression {
    this.index++;
    return { kind: 'list', items: this.items(']', 'E696', 'E697') };
  }

  private items(close: string, noComma: 'E696' | 'E1527', noEnd: 'E697' | 'E1526'): Expression[] {
    const items: Expression[] = [];
    this.openBrackets++;
    for (this.skipBlanks(); !this.accept(close); this.skipBlanks()) {
      if (this.peek() === 0) fail(vimError(noEnd, this.rest));
      items.push(this.expression());
      if (!this.accept(',') && this.text[this.index] !== close) fail(vimError(noComma, this.rest));
    }
    this.openBrackets--;
    return items;
  }

  /** Undefined, and no move, if the braces are those of a name. */
  private dict(hasLiteralKeys: boolean): Expression | undefined {
    const start = this.index++;
    const entries: [Expression, Expression][] = [];
    this.openBrackets++;
    for (this.skipBlanks(); !this.accept('}'); this.skipBlanks()) {
      if (this.peek() === 0) fail(vimError('E723', this.rest));
      const keyStart = this.index;
      let key = hasLiteralKeys ? this.literalKey() : this.expression();
      if (!hasLiteralKeys && entries.length === 0 && this.peek() === 125) {
        this.index = start;
        this.openBrackets--;
        return undefined;
      }
      if (!hasLiteralKeys) key = this.beforeColon(keyStart, key);
      if (!this.accept(':')) fail(vimError('E720', this.rest));
      entries.push([key, this.expression()]);
      if (!this.accept(',') && this.peek() !== 125) fail(vimError('E722', this.rest));
    }
    this.openBrackets--;
    return { kind: 'dict', entries };
  }

  private literalKey(): Expression {
    const start = this.index;
    this.index = skipWhile(this.text, start, (code) => isWordByte(code) || code === 45);
    if (this.index === start) fail(vimError('E15', this.text.slice(this.start)));
    const value = this.text.slice(start, this.index);
    this.skipBlanks();
    return { kind: 'constant', value };
  }

  private lambda(): Expression | undefined {
    LAMBDA_HEAD.lastIndex = this.index;
    const head = LAMBDA_HEAD.exec(this.text);
    if (!head) return undefined;
    const parameters: Bytes[] = head[1].match(/\w+/g) ?? [];
    const repeated = parameters.find((name, index) => parameters.indexOf(name) !== index);
    if (repeated) fail(vimError('E853', repeated));
    const start = (this.index += head[0].length);
    const outer = this.lambdaParameters;
    this.lambdaParameters = [...outer, ...parameters];
    const body = this.expression();
    this.lambdaParameters = outer;
    const text = this.text.slice(skipBlanks(this.text, start), this.index);
    return this.accept('}') ? { kind: 'lambda', parameters, body, text } : fail(vimError('E451', this.rest));
  }
}

function isDict(operand: Expression): Expression {
  const left: Call = {
    kind: 'call',
    callee: { kind: 'variable', name: 'type' },
    args: [operand],
    base: undefined,
    text: 'type',
  };
  return {
    kind: 'compare',
    operator: '==',
    ignoreCase: false,
    left,
    right: { kind: 'constant', value: TYPE_NUMBERS.dict },
  };
}

export function signed(operator: '!' | '+' | '-', operand: Expression): Expression {
  if (operator === '-' && operand.kind === 'constant') {
    const { value } = operand;
    if (isNumber(value)) return { kind: 'constant', value: value === 0 ? 0 : -value };
    if (value instanceof Float) return { kind: 'constant', value: new Float(-value.value) };
  }
  return { kind: 'unary', operator, operand };
}

/** For a command whose argument is an expression: the index of the `|` that ends it, or the length. */
export function endOfExpression(text: Bytes, from = 0, parser = new ExpressionParser(text, from, 1)): number {
  parser.parse();
  return parser.peek() === 124 || parser.peek() === 10 ? parser.index : text.length;
}
