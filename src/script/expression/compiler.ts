// Turns the tree of an expression into closures.
import { getOption } from '../../workspace/options/access';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { asBoolean, asString } from '../../values/convert';
import { show } from '../../values/show';
import { isEmpty } from '../../values/types';
import { Blob, Dict, Funcref, List, plainValue, Tuple, type Value } from '../../values/value';
import { raise } from '../runtime/exceptions';
import { Definition, type Evaluate, FAILED, type Frame, RETURN, type Run, UserFunction } from '../runtime/frame';
import { bindToDict } from '../runtime/functions';
import type { Interpreter } from '../runtime/interpreter';
import { classOfCode, hasMembers, memberOf } from '../runtime/members';
import { readRegisterText } from '../runtime/registers';
import { readVariable } from '../runtime/scopes';
import { compileCall, evaluateAll } from './compile-calls';
import { compileArithmetic, compileComparison, type Test } from './compile-operators';
import { compileRead } from './compile-variables';
import { applySign, OpenConcatenation, settle } from './operators';
import { ExpressionParser } from './parser';
import { entryOf, itemOf, sliceOf } from './subscripts';
import type { Expression, Lambda, Member, Name, Slice } from './tree';

const interpolated = (value: Value): Bytes =>
  value instanceof List || value instanceof Dict || value instanceof Tuple ? show(value) : asString(value);

export class Compiler {
  constructor(readonly interpreter: Interpreter) {}

  /** For what runs it only for its effect. */
  effect(node: Expression): Evaluate {
    return this.value(node);
  }

  all(nodes: readonly Expression[]): Evaluate[] {
    return nodes.map((node) => this.value(node));
  }

  value(node: Expression): Evaluate {
    const { interpreter } = this;
    const { editor } = interpreter;
    switch (node.kind) {
      case 'constant':
        return constant(node.value);
      case 'variable':
        return this.variable(node.name);
      case 'arithmetic':
        return compileArithmetic(node.operator, this.value(node.left), this.value(node.right));
      case 'call':
        return compileCall(this, node);
      case 'compare':
      case 'and':
      case 'or':
        return asFlag(this.test(node));
      case 'index':
        return this.index(this.value(node.base), this.value(node.index));
      case 'member':
        return this.member(node);
      case 'slice':
        return this.slice(node);
      case 'settle':
        return settled(this.value(node.sum));
      case 'unary':
        return signed(node.operator, this.value(node.operand));
      case 'choice':
        return choice(this.test(node.test), this.value(node.yes), this.value(node.no));
      case 'default':
        return orDefault(this.value(node.left), this.value(node.right));
      case 'list':
      case 'tuple':
        return sequence(node.kind, this.all(node.items));
      case 'dict':
        return dict(node.entries.map(([key, item]) => [this.value(key), this.value(item)]));
      case 'lambda':
        return this.lambda(node);
      case 'interpolation':
        return this.joined(node.parts, interpolated);
      case 'blob':
        return () => new Blob(node.bytes.slice());
      case 'option':
        return () => getOption(editor, node.name, node.scope);
      case 'environment':
        return () => editor.environment.get(node.name) ?? '';
      case 'register':
        return () => readRegisterText(editor, node.name);
      case 'invalid':
        interpreter.noteMistake?.(node.errors[0]);
        return () => raise(interpreter, node.errors);
      default:
        return interpreter.vim9.compiler.value(node);
    }
  }

  /** As a String. */
  text(node: Expression): (frame: Frame) => Bytes {
    const evaluate = this.value(node);
    return (frame) => asString(evaluate(frame));
  }

  /** As what `:echo` and its like show. */
  shown(node: Expression): Evaluate {
    return this.value(node);
  }

  /** As a condition. */
  test(node: Expression): Test {
    if (node.kind === 'compare') {
      return compileComparison(this.interpreter.editor, node, this.value(node.left), this.value(node.right));
    }
    if (node.kind === 'and' || node.kind === 'or') {
      const left = this.test(node.left);
      const right = this.test(node.right);
      return node.kind === 'and' ? (frame) => left(frame) && right(frame) : (frame) => left(frame) || right(frame);
    }
    const evaluate = this.value(node);
    return (frame) => asBoolean(evaluate(frame));
  }

  name(name: Name): (frame: Frame) => Bytes {
    if (typeof name === 'string') return () => name;
    const joined = this.joined(name, asString);
    return (frame) => {
      const text = joined(frame);
      if (!text.includes('{')) return text;
      // What the braces gave may have braces of its own.
      const parser = new ExpressionParser(text, 0, this.interpreter.version);
      const tree = parser.guarded(() => parser.variable());
      return tree.kind === 'variable' ? this.name(tree.name)(frame) + parser.rest : text;
    };
  }

  /** Whether its value can be an `OpenConcatenation`. */
  mayBeOpen(node: Expression): boolean {
    if (node.kind === 'call') return this.mayBeOpen(node.base ?? node.callee);
    if (node.kind === 'member') return node.asOperand !== undefined;
    return (node.kind === 'index' || node.kind === 'slice') && this.mayBeOpen(node.base);
  }

  /** What `base.key` gives when `base` is no Dict. */
  memberOfOther({ asOperand, key }: Member): (frame: Frame, base: Value) => Value {
    let operand: Evaluate | undefined;
    return (frame, base) => {
      if (base instanceof OpenConcatenation) return base;
      if (hasMembers(base)) return plainValue(memberOf(base, key, classOfCode(frame)));
      if (!asOperand) throw vimError('E15', `.${key}`);
      asString(base);
      return new OpenConcatenation(base, (operand ??= this.value(asOperand()))(frame));
    };
  }

  private joined(parts: readonly (Bytes | Expression)[], toText: (value: Value) => Bytes): (frame: Frame) => Bytes {
    const pieces = parts.map((part) => (typeof part === 'string' ? part : this.value(part)));
    return (frame) => {
      let text = '';
      for (const piece of pieces) text += typeof piece === 'string' ? piece : toText(piece(frame));
      return text;
    };
  }

  private variable(name: Name): Evaluate {
    if (typeof name === 'string') return compileRead(this.interpreter, name);
    const nameIn = this.name(name);
    return (frame) => readVariable(this.interpreter, frame, nameIn(frame));
  }

  private index(evaluateBase: Evaluate, evaluateIndex: Evaluate): Evaluate {
    const { interpreter } = this;
    return (frame) => {
      const base = evaluateBase(frame);
      if (base instanceof List) {
        const index = evaluateIndex(frame);
        const isInside = typeof index === 'number' && index >= 0 && index < base.items.length;
        return isInside ? base.items[index] : itemOf(base, index);
      }
      if (base instanceof OpenConcatenation) return base;
      const item = itemOf(base, evaluateIndex(frame));
      return item instanceof Funcref && base instanceof Dict ? bindToDict(interpreter, item, base) : item;
    };
  }

  private member(node: Member): Evaluate {
    const { interpreter } = this;
    const evaluateBase = this.value(node.base);
    const otherwise = this.memberOfOther(node);
    const { key } = node;
    return (frame) => {
      const base = evaluateBase(frame);
      if (!(base instanceof Dict)) return otherwise(frame, base);
      const item = entryOf(base, key);
      return item instanceof Funcref ? bindToDict(interpreter, item, base) : item;
    };
  }

  private slice(node: Slice): Evaluate {
    const evaluateBase = this.value(node.base);
    const from = node.from ? this.value(node.from) : constant(0);
    const to = node.to ? this.value(node.to) : constant(-1);
    return (frame) => {
      const base = evaluateBase(frame);
      return base instanceof OpenConcatenation ? base : sliceOf(base, from(frame), to(frame));
    };
  }

  private lambda({ parameters, body, text }: Lambda): Evaluate {
    const { interpreter } = this;
    const source = { lines: [`return ${text}`], numbers: [1] };
    const names = parameters.map((name) => ({ name }));
    const definition = new Definition(names, true, [], source, () => this.lambdaBody(body), interpreter.legacyVersion);
    const { anonymousFunctions, editor } = interpreter;
    return (frame) => {
      const name = `<lambda>${++interpreter.lambdaCount}`;
      const outer = frame.callee && frame;
      const isSandboxed = editor.locks.sandbox.isHeld;
      const lambda = new UserFunction(
        name,
        definition,
        frame.script,
        frame.fileLine,
        outer,
        isSandboxed,
        anonymousFunctions,
      );
      return new Funcref(name, undefined, undefined, lambda);
    };
  }

  private lambdaBody(body: Expression): Run {
    const { interpreter } = this;
    const evaluate = this.value(body);
    return (frame) => {
      frame.line = 1;
      try {
        frame.result = evaluate(frame);
        return RETURN;
      } catch (thrown) {
        // Inside `:try` the exception names the command that called the lambda.
        if (!(thrown instanceof VimError)) throw thrown;
        interpreter.messages.report(thrown);
        return FAILED;
      }
    };
  }
}

function constant(value: Value): Evaluate {
  return () => value;
}

function asFlag(test: Test): Evaluate {
  return (frame) => (test(frame) ? 1 : 0);
}

function settled(sum: Evaluate): Evaluate {
  return (frame) => settle(sum(frame));
}

function signed(operator: '!' | '-' | '+', operand: Evaluate): Evaluate {
  return (frame) => {
    const value = operand(frame);
    if (typeof value !== 'number' || operator === '+') return applySign(operator, value);
    return operator === '-' ? 0 - value : value === 0 ? 1 : 0;
  };
}

function choice(test: Test, yes: Evaluate, no: Evaluate): Evaluate {
  return (frame) => (test(frame) ? yes(frame) : no(frame));
}

function orDefault(left: Evaluate, right: Evaluate): Evaluate {
  return (frame) => {
    const value = left(frame);
    return isEmpty(value) ? right(frame) : value;
  };
}

function sequence(kind: 'list' | 'tuple', items: readonly Evaluate[]): Evaluate {
  const evaluate = evaluateAll(items);
  return kind === 'list' ? (frame) => new List(evaluate(frame)) : (frame) => new Tuple(evaluate(frame));
}

function dict(pairs: readonly (readonly [Evaluate, Evaluate])[]): Evaluate {
  return (frame) => {
    const entries = new Map<Bytes, Value>();
    for (let index = 0; index < pairs.length; index++) {
      const key = asString(pairs[index][0](frame));
      if (entries.set(key, pairs[index][1](frame)).size <= index) throw vimError('E721', key);
    }
    return new Dict(entries);
  };
}

/** The code of a text that must be one whole expression. */
export function compileText(interpreter: Interpreter, text: Bytes): Evaluate {
  const { expressions, version } = interpreter;
  let code = interpreter.frame.details?.expressions?.get(text) ?? expressions.get(text, version);
  if (!code) {
    code = interpreter.dialect.compiler.value(parseWhole(interpreter, text));
    expressions.offer(text, version, code);
  }
  return code;
}

/** All of `text` must be one expression. */
export function parseWhole({ dialect }: Interpreter, text: Bytes): Expression {
  const parser = dialect.expressionParser(text, 0);
  const tree = parser.parse();
  const isWhole =
    tree.kind === 'invalid' ||
    (dialect.isVim9 ? /^$/ : /^[ \t\n]*$/).test(parser.rest) ||
    dialect.startsComment(parser.text, parser.index);
  return isWhole ? tree : { kind: 'invalid', errors: [vimError('E488b', parser.rest)] };
}
