// Turns the tree of a Vim9 expression into closures. In a `:def` it works out types, and throws the errors that it
// finds. At the script level it knows no types and throws nothing: the closures find the errors.
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { VimObject } from '../../values/classes';
import { dictOf, itemTypeOf, listOf, plain, tupleOf, type Type, Types } from '../../values/declared-types';
import { show } from '../../values/show';
import { checkIsValue, conform, typeOfValue } from '../../values/type-checks';
import { Dict, Funcref, List, plainValue, Tuple, type Value, VOID } from '../../values/value';
import { evaluateAll } from '../expression/compile-calls';
import type { Test } from '../expression/compile-operators';
import { Compiler } from '../expression/compiler';
import type { Expression, Member, Variable } from '../expression/tree';
import { raise } from '../runtime/exceptions';
import type { Evaluate, Frame } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { compileCall, instantiate } from './calls';
import { compileLambda, surroundingsOf } from './closures';
import { typeNamesIn } from './def';
import type { FunctionScope } from './function-scope';
import { called, inline, joined, js, withValues } from './hot-code';
import { compileName, compileOption } from './names';
import { asText } from './operations';
import { compileOperation, compileText, textSource } from './arithmetic';
import { compileComparison } from './comparisons';
import { compileChoice, compileCondition, compileDefault, compileLogic, compileUnary } from './conditions';
import { isReserved } from './signature';
import { compileDot, compileDotted, compileIndex, compileSlice } from './subscripts';
import type { TypeSyntax } from './type-syntax';
import { constant, expect, expectPlain, onLine, type Typed } from './typed';

function around(
  { type, run, held, raw, test, constant, isFresh, isLiteral, generic, isConst }: Typed,
  wrap: <Result>(code: (frame: Frame) => Result) => (frame: Frame) => Result,
): Typed {
  return {
    type,
    run: wrap(run),
    held: held && wrap(held),
    raw: raw && wrap(raw),
    test: test && wrap(test),
    constant,
    isFresh,
    isLiteral,
    generic,
    isConst,
  };
}

/** While `code` runs, these stand for the expressions with those texts. */
export function withExpressions<Result>(
  expressions: ReadonlyMap<Bytes, Evaluate>,
  code: (frame: Frame) => Result,
): (frame: Frame) => Result {
  return (frame) => {
    const details = (frame.details ??= {});
    const outer = details.expressions;
    details.expressions = expressions;
    try {
      return code(frame);
    } finally {
      details.expressions = outer;
    }
  };
}

export class Vim9Compiler extends Compiler {
  readonly inFunction: boolean;

  constructor(
    interpreter: Interpreter,
    readonly scope?: FunctionScope,
  ) {
    super(interpreter);
    this.inFunction = scope !== undefined;
  }

  override value(node: Expression): Evaluate {
    return expectPlain(this.typed(node), Types.any);
  }

  override effect(node: Expression): Evaluate {
    const { raw, run } = this.typed(node);
    return raw ?? run;
  }

  override test(node: Expression): Test {
    return compileCondition(this.typed(node));
  }

  override text(node: Expression): (frame: Frame) => Bytes {
    return compileText(this, this.typed(node));
  }

  override shown(node: Expression): Evaluate {
    const { type, raw, run } = this.typed(node);
    const noValue = () => vimError('E1186', node.kind === 'call' ? `${node.text}()` : '');
    if (type.kind === 'void') throw noValue();
    expect({ type, run }, Types.any);
    return (frame) => {
      const value = (raw ?? run)(frame);
      if (value === VOID && !this.inFunction) throw noValue();
      if (value !== VOID) checkIsValue(value);
      return plainValue(value);
    };
  }

  /** Whether a name is that of a variable, and so of no command. */
  isVariable(name: Bytes): boolean {
    const { script, block, owner } = this.scope?.def.surroundings ?? surroundingsOf(this.interpreter.frame);
    if (
      this.scope?.lookUp(name) ||
      block?.find(name) ||
      script?.imports.has(name) ||
      script?.variables.entries.has(name)
    )
      return true;
    for (let each = owner; each; each = each.parent) if (each.statics.has(name)) return true;
    return isReserved(name);
  }

  typed(node: Expression): Typed {
    const line = this.lineOf(node);
    if (line && this.scope) this.interpreter.frame.line = line;
    const code = this.compile(node);
    const typed = this.scope
      ? code
      : { type: Types.any, run: code.run, held: code.held, raw: code.raw, test: code.test };
    if (!line) return typed;
    return around(typed, (run) => onLine(line, run));
  }

  /** For the last operand of something that spans lines: an error in what follows it is on the line where that ends. */
  endingAt(node: Expression, operand: Typed): Typed {
    const line = this.lineOf(node);
    if (!line) return operand;
    if (this.scope) this.interpreter.frame.line = line;
    return around(operand, (run) =>
      inline(
        (frame) => {
          const value = run(frame);
          frame.line = line;
          return value;
        },
        () => withValues([run], (value) => js`frame.line = ${line}, ${value}`),
      ),
    );
  }

  /** An error now in a `:def`, and otherwise when it is reached. */
  failing(...errors: VimError[]): Typed {
    if (this.scope) throw errors[0];
    return { type: Types.any, run: () => raise(this.interpreter, errors) };
  }

  /** A written type, which a `:def` looks up once. */
  type(syntax: TypeSyntax): (frame: Frame) => Type {
    const { interpreter, scope } = this;
    const known = scope && syntax(typeNamesIn(interpreter, scope.def.surroundings));
    return (frame) => known ?? syntax(typeNamesIn(interpreter, surroundingsOf(frame)));
  }

  typeArguments({ typeArguments }: Variable | Member): ((frame: Frame) => Type[]) | undefined {
    const types = typeArguments?.map((syntax) => this.type(syntax));
    return types && ((frame) => types.map((type) => type(frame)));
  }

  /** A text that is one whole expression. */
  parse(text: Bytes): Expression {
    const reader = this.interpreter.vim9.expressionParser(text, 0);
    const tree = reader.parse();
    return tree.kind === 'invalid' || reader.rest === ''
      ? tree
      : { kind: 'invalid', errors: [vimError('E488b', reader.rest)] };
  }

  /** In a `:def`, whatever evaluates one of these texts while `code` runs sees the function's variables. */
  withTexts<Result>(texts: readonly Bytes[], code: (frame: Frame) => Result): (frame: Frame) => Result {
    if (!this.scope || texts.length === 0) return code;
    return withExpressions(new Map(texts.map((text) => [text, this.value(this.parse(text))])), code);
  }

  private lineOf({ line }: Expression): number | undefined {
    const { syntax } = this.scope?.def ?? {};
    return line && line - (syntax?.expression ? syntax.lineOffset : 0);
  }

  private compile(node: Expression): Typed {
    switch (node.kind) {
      case 'constant':
        return constant(node.value);
      case 'variable':
        return this.generic(node, compileName(this, node.name as Bytes));
      case 'member':
        return this.generic(node, compileDot(this, node, compileDotted(this, node)));
      case 'index':
        return compileIndex(this, this.typed(node.base), this.endingAt(node, this.typed(node.index)));
      case 'slice':
        return compileSlice(this, node);
      case 'call':
        return compileCall(this, node);
      case 'arithmetic':
        return compileOperation(this, node.operator, this.typed(node.left), this.typed(node.right));
      case 'compare':
        return compileComparison(this, node);
      case 'and':
      case 'or':
        return compileLogic(this, node.kind, node.left, node.right);
      case 'choice':
        return compileChoice(this, node);
      case 'default':
        return compileDefault(this, node.left, node.right);
      case 'unary':
        return compileUnary(this, node.operator, this.typed(node.operand));
      case 'cast':
        return this.cast(this.type(node.type), this.typed(node.operand));
      case 'list':
      case 'tuple':
        return this.sequence(node.kind, node.items);
      case 'dict':
        return this.dict(node.entries);
      case 'closure':
        return compileLambda(this, node.syntax);
      case 'interpolation':
        return this.interpolation(node.parts);
      case 'option':
        return compileOption(this, node);
      case 'invalid':
        return this.invalid(node);
      default:
        return { type: node.kind === 'blob' ? Types.blob : Types.string, run: super.value(node) };
    }
  }

  /** A name that means nothing is the earlier error. */
  private invalid({ errors, before = [] }: Expression & { kind: 'invalid' }): Typed {
    const { frame } = this.interpreter;
    const { line } = frame;
    const reads = before.map((operand) => this.typed(operand).run);
    frame.line = line;
    const { run } = this.failing(...errors);
    return { type: Types.any, run: (running) => (reads.forEach((read) => read(running)), run(running)) };
  }

  /** A reference to a generic function needs its types, and no other takes any. */
  private generic(node: Variable | Member, typed: Typed): Typed {
    const { interpreter, scope } = this;
    const types = this.typeArguments(node);
    const def = typed.generic;
    const name = node.kind === 'variable' ? (node.name as Bytes) : node.key;
    if (def && !types) throw vimError('E1559', name);
    if (!types && (scope || !/^(.:)?_?[A-Z]/.test(name))) return typed;
    const instance = (value: Value, frame: Frame): Value => {
      if (value instanceof Funcref) return instantiate(interpreter, value, types?.(frame));
      if (types) throw vimError('E1560', name);
      return value;
    };
    if (scope && !def && typed.type.kind !== 'any') throw vimError('E1560', name);
    const type = def ? def.instance(types!(interpreter.frame), name).type : typed.type;
    const { run, held = run } = typed;
    return { type, run: (frame) => instance(run(frame), frame), held: (frame) => instance(held(frame), frame) };
  }

  private cast(typeIn: (frame: Frame) => Type, operand: Typed): Typed {
    const { run } = operand;
    if (!this.scope) return { type: Types.any, run: (frame) => conform(run(frame), typeIn(frame)) };
    const type = typeIn(this.interpreter.frame);
    const isDowncast = type.class && operand.type.class && type.class.isA(operand.type.class);
    return { type, run: expectPlain(isDowncast ? { run, type: Types.any } : operand, type) };
  }

  private item(typed: Typed): Evaluate {
    const run = expectPlain(typed, Types.any);
    if (this.scope) return run;
    return (frame) => {
      const value = run(frame);
      checkIsValue(value);
      return value;
    };
  }

  private sequence(kind: 'list' | 'tuple', nodes: readonly Expression[]): Typed {
    const items = nodes.map((node) => this.typed(node));
    const codes = items.map((item) => this.item(item));
    const evaluate = evaluateAll(codes);
    const types = items.map(({ type }) => plain(type));
    const known = { isFresh: true, isLiteral: items.every(({ isLiteral }) => isLiteral) };
    if (kind === 'tuple') return { ...known, type: tupleOf(types), run: (frame) => new Tuple(evaluate(frame)) };
    const run = inline(
      (frame) => new List(evaluate(frame)),
      () => js`new ${List}([${codes.map(called)}])`,
    );
    return { ...known, type: listOf(itemTypeOf(types)), run };
  }

  private dict(nodes: readonly (readonly [Expression, Expression])[]): Typed {
    const seen = new Set<Value>();
    const pairs = nodes.map(([keyNode, itemNode]) => {
      const key = this.typed(keyNode);
      if (key.constant !== undefined && seen.size === seen.add(key.constant).size)
        throw vimError('E721', asText(key.constant, true));
      const text = compileText(this, key);
      const item = this.typed(itemNode);
      return { key: text, item, evaluate: this.item(item) };
    });
    const run: Evaluate = (frame) => {
      const entries = new Map<Bytes, Value>();
      for (let index = 0; index < pairs.length; index++) {
        const key = pairs[index].key(frame);
        if (entries.set(key, pairs[index].evaluate(frame)).size <= index) throw vimError('E721', key);
      }
      return new Dict(entries);
    };
    const type = dictOf(itemTypeOf(pairs.map(({ item }) => item.type)));
    return { type, run, isFresh: true, isLiteral: pairs.every(({ item }) => item.isLiteral) };
  }

  private interpolation(parts: readonly (Bytes | Expression)[]): Typed {
    const { inFunction } = this;
    const isShown = (kind: string) => kind === 'list' || kind === 'dict' || kind === 'tuple';
    const toText = (value: Value): Bytes =>
      typeof value === 'object' && !(value instanceof VimObject) && isShown(typeOfValue(value).kind)
        ? show(value, true)
        : asText(value, inFunction);
    const pieces = parts
      .filter((part) => part !== '')
      .map((part) => {
        if (typeof part === 'string') return part;
        const typed = this.typed(part);
        if (!isShown(typed.type.kind)) compileText(this, typed);
        return typed.run;
      });
    const run: Evaluate = (frame) => {
      let text = '';
      for (const piece of pieces) text += typeof piece === 'string' ? piece : toText(piece(frame));
      return text;
    };
    const source = () =>
      joined(['', ...pieces.map((piece) => (typeof piece === 'string' ? piece : textSource(piece, toText)))], '+');
    return { type: Types.string, run: inline(run, source) };
  }
}
