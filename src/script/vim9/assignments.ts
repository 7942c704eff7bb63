// Assignments and declarations: `name = value`, `:var`, `:final` and `:const`.
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { isOpen, listOf, type Type, Types } from '../../values/declared-types';
import { Blob, Dict, Funcref, List, Special, Tuple, type Value } from '../../values/value';
import type { Head } from '../commands/head';
import type { Assign } from '../expression/compile-variables';
import { type ArithmeticOperator, type Expression, SyntaxFailure } from '../expression/tree';
import { type Evaluate, NEXT, type Run } from '../runtime/frame';
import { combine, unpacking } from '../statements/assign';
import { readHeredoc } from '../statements/heredoc';
import type { StatementParser } from '../statements/parser';
import { failing } from '../statements/statement';
import { readTarget, type Target, type Targets } from '../statements/targets';
import type { Vim9Compiler } from './compiler';
import { declare, locking } from './declarations';
import { type Destination, destinationOf, storing } from './destinations';
import type { Vim9Parser } from './expression-parser';
import { ASSIGNMENT } from './head';
import { arithmetic, asText } from './operations';
import { add, compileOperation } from './arithmetic';
import { readWord } from './signature';
import { itemType, nameOf } from './subscripts';
import { fail, isGap, readAnnotation, type TypeSyntax } from './type-syntax';
import { expect, type Typed } from './typed';

const NOTHING: Expression = { kind: 'constant', value: 0 };

export interface TypedTarget extends Target {
  readonly type?: TypeSyntax;
}

export interface TypedTargets extends Targets {
  readonly items: readonly TypedTarget[];
}

function readTypedTarget(reader: Vim9Parser, declares: boolean): TypedTarget {
  reader.skipBlanks();
  const text = reader.rest;
  // In `s: string` the colon is no part of a scope.
  const target: Target =
    declares && /^\w:( |\t|$)|^(true|false|null)\b/.test(text)
      ? { tree: { kind: 'variable', name: readWord(reader) }, text }
      : readTarget(reader);
  if (target.tree.kind === 'invalid') fail(target.tree.errors[0]);
  return { ...target, type: readAnnotation(reader) };
}

export function readTypedTargets(reader: Vim9Parser, declares: boolean): TypedTargets {
  if (!reader.accept('[')) return { items: [readTypedTarget(reader, declares)], unpacks: false, hasRest: false };
  const items: TypedTarget[] = [];
  let hasRest = false;
  for (;;) {
    items.push(readTypedTarget(reader, declares));
    reader.skipBlanks();
    if (reader.accept(']')) return { items, unpacks: true, hasRest };
    if (hasRest) fail(reader.peek() === 59 ? vimError('E452') : vimError('E1080'));
    hasRest = reader.accept(';');
    if (!hasRest && !reader.accept(',')) fail(vimError('E475', reader.rest));
  }
}

/** Runs a reader that may find a syntax error, which ends the line. */
export function reading(parser: StatementParser, read: () => Run): Run {
  try {
    return read();
  } catch (failure) {
    if (!(failure instanceof SyntaxFailure)) throw failure;
    parser.endAt(parser.text.indexOf('\n'));
    return failing(parser.interpreter, ...failure.errors);
  }
}

function itemOfUnpacked(type: Type, index: number, isRest: boolean): Type {
  if (type.kind === 'list') return isRest ? listOf(itemType(type)) : itemType(type);
  return (!isRest && (type.items?.[index] ?? type.rest)) || Types.any;
}

/** Code that hands out the items of a List or a Tuple. `assign` gets each target, and code that gives its item. */
export function compileUnpacking(
  compiler: Vim9Compiler,
  targets: TypedTargets,
  type: Type,
  assign: (target: TypedTarget, item: Typed, position?: number) => Run,
  code?: 'E1140',
): Assign {
  const { items, unpacks, hasRest } = targets;
  let current: Value;
  const run: Evaluate = () => current;
  if (unpacks && !isOpen(type) && type.kind !== 'list' && type.kind !== 'tuple')
    throw vimError(type.kind === 'void' ? 'E1031' : (code ?? 'E1535'));
  const assigns = items.map((target, index): Assign => {
    if (nameOf(target.tree) === '_' && (unpacks || code)) return () => undefined;
    const itemType = unpacks ? itemOfUnpacked(type, index, hasRest && index === items.length - 1) : type;
    const store = assign(target, { type: itemType, run }, unpacks ? index + 1 : undefined);
    return (frame, value) => ((current = value), void store(frame));
  });
  const unpack = unpacking(targets, assigns);
  if (!unpacks || !compiler.inFunction) return unpack;
  const count = items.length - Number(hasRest);
  return (frame, value) => {
    if (code && !(value instanceof List || value instanceof Tuple)) throw vimError(code);
    const length = value instanceof List || value instanceof Tuple ? value.items.length : count;
    if (hasRest ? length < count : length !== count)
      throw code && value instanceof List
        ? vimError(length < count ? 'E711' : 'E710')
        : vimError('E1093', count, length);
    unpack(frame, value);
  };
}

function combined(
  operator: ArithmeticOperator,
  old: Value,
  value: Value,
  { text }: Target,
  inFunction: boolean,
): Value {
  const isJoin =
    operator === '+' &&
    ((old instanceof List && value instanceof List) || (old instanceof Blob && value instanceof Blob));
  if (isJoin) return combine('+', old, value, text.replace(/[ \t].*/, ''));
  const isUnfit = (each: Value) => [List, Dict, Blob, Tuple, Funcref].some((kind) => each instanceof kind);
  if (!inFunction && (isUnfit(old) || isUnfit(value) || old instanceof Special)) throw vimError('E734', operator[0]);
  return operator === '..' ? asText(old, inFunction) + asText(value, inFunction) : arithmetic(operator, old, value);
}

/** The value of `target operator= value`. */
function compileUpdate(
  compiler: Vim9Compiler,
  target: Target,
  { type }: Destination,
  operator: ArithmeticOperator,
  value: Typed,
): Typed {
  const { inFunction } = compiler;
  if (inFunction && target.tree.kind === 'slice') throw vimError('E1183', target.text);
  const old = compiler.typed(target.tree);
  if (inFunction && type.kind === 'tuple' && operator !== '..') throw vimError('E734', operator);
  if (operator === '..') {
    if (!isOpen(type) && type.kind !== 'string') throw vimError('E1019');
  } else if (!(type.kind === 'float' && value.type.kind === 'number')) expect(value, type);
  if (inFunction && type.kind === 'dict') throw vimError('E734', operator);
  const typed = compileOperation(compiler, operator, old, value);
  if (inFunction && (operator !== '+' || type.kind === 'number' || type.kind === 'float')) return typed;
  const [left, right] = [old.run, value.run];
  const container =
    target.tree.kind === 'index' && target.tree.base.kind === 'variable' && !inFunction
      ? compiler.value(target.tree.base)
      : undefined;
  const run: Evaluate = (frame) => {
    if (typeof container?.(frame) === 'string') throw vimError('E689', 'string', target.text);
    const a = left(frame);
    const b = right(frame);
    return typeof a === 'number' && typeof b === 'number' && operator === '+'
      ? add(a, b)
      : combined(operator, a, b, target, inFunction);
  };
  return { type: type.kind === 'list' ? type : typed.type, run };
}

export function compileStore(
  compiler: Vim9Compiler,
  target: TypedTarget,
  operator: ArithmeticOperator | undefined,
  value: () => Typed,
  position?: number,
): Run {
  if (target.type)
    return failingNow(
      compiler,
      /^.:\w/.test(target.text) ? vimError('E1304', target.text) : vimError('E488b', target.text.replace(/^\w+/, '')),
    );
  const destination = destinationOf(compiler, target);
  const isItem = target.tree.kind === 'member' || target.tree.kind === 'index';
  return storing(
    destination,
    operator ? compileUpdate(compiler, target, destination, operator, value()) : value(),
    isItem ? undefined : position,
  );
}

function failingNow(compiler: Vim9Compiler, error: VimError): Run {
  const { run } = compiler.failing(error);
  return (frame) => (run(frame), NEXT);
}

/** Reads the operator and what follows it. */
function readValue(parser: StatementParser, head: Head, reader: Vim9Parser, token: Bytes): Expression {
  const { text, index } = reader;
  if (!/[ \t]/.test(text[index - 1]) || !isGap(text, index + token.length)) fail(vimError('E1004', token, reader.rest));
  if (token === '=<<') return readHeredoc(parser, head.start, index + 3);
  const tree = reader.guarded(() => (reader.takeOperator(token), NOTHING));
  return parser.endAfter(reader, tree === NOTHING ? reader.parse() : tree);
}

/** An error in storing is on the line where the command starts, wherever the value ends. */
function compileValue(parser: StatementParser, compiler: Vim9Compiler, tree: Expression, line: number): Typed {
  const value = compiler.typed(tree);
  if (parser.line === line) return value;
  const { frame } = compiler.interpreter;
  const { line: last } = frame;
  const located = compiler.endingAt({ ...tree, line }, value);
  if (compiler.inFunction && tree.kind === 'call') frame.line = last;
  return located;
}

function compileStep(parser: StatementParser, head: Head, compiler: Vim9Compiler): Run {
  const { text } = parser;
  const sign = text[head.nameStart] as '+' | '-';
  if (isGap(text, head.nameStart + 2)) fail(vimError('E1202', sign + sign, text.slice(head.nameStart)));
  const reader = parser.expressionParser(head.nameStart + 2);
  const target = readTarget(reader);
  const tree = parser.endAfter(reader, target.tree);
  if (tree.kind === 'invalid') fail(tree.errors[0]);
  return compileStore(compiler, target, sign, () => compiler.typed({ kind: 'constant', value: 1 }));
}

function checkCount({ inFunction }: Vim9Compiler, { items, unpacks, hasRest }: Targets, tree: Expression): void {
  if (!inFunction || !unpacks || (tree.kind !== 'list' && tree.kind !== 'tuple')) return;
  const [count, { length }] = [items.length - Number(hasRest), tree.items];
  if (hasRest ? length < count : length !== count) throw vimError('E1093', count, length);
}

function compileBare(parser: StatementParser, head: Head, reader: Vim9Parser, targets: TypedTargets): Run {
  const compiler = parser.compiler as Vim9Compiler;
  const isEnd = parser.endsAt(skipBlanks(reader.text, reader.index));
  if (!isEnd) fail(vimError('E488b', reader.rest));
  parser.endAt(reader.skipBlanks());
  const [{ text }] = targets.items;
  if (head.nameStart === head.nameEnd && !/^.:\w/.test(text)) fail(vimError('E488b', text.replace(/^\w+/, '')));
  if (targets.unpacks && targets.items.some(({ type }) => !type))
    fail(vimError(compiler.inFunction ? 'E1022' : 'E474'));
  const runs = targets.items.map((each) => declare(parser, head, each, undefined));
  return (frame) => (runs.forEach((run) => run(frame)), NEXT);
}

export function compileAssignment(parser: StatementParser, head: Head): Run {
  const compiler = parser.compiler as Vim9Compiler;
  const { line } = parser;
  const declares = head.nameEnd > head.nameStart;
  if (!declares && /^(\+\+|--)/.test(parser.text.slice(head.nameStart))) return compileStep(parser, head, compiler);
  const [, letter, scoped] = /^(?=([gs]):)(.:\w+):\w/.exec(parser.text.slice(head.nameStart)) ?? [];
  if (scoped && compiler.inFunction)
    fail(letter === 'g' ? vimError('E1016', 'global', scoped) : vimError('E1101', scoped));
  const reader = parser.expressionParser(head.argumentStart) as Vim9Parser;
  const targets = readTypedTargets(reader, declares);
  ASSIGNMENT.lastIndex = reader.skipBlanks();
  const token = ASSIGNMENT.exec(reader.text)?.[0];
  if (!token) return compileBare(parser, head, reader, targets);
  const operator = token[0] === '=' ? undefined : (token.slice(0, -1) as ArithmeticOperator);
  const [first] = targets.items;
  if (declares && operator) fail(vimError('E1020', nameOf(first.tree) ?? first.text));
  const tree = readValue(parser, head, reader, token);
  const value = () => locking(head, tree, compileValue(parser, compiler, tree, line));
  if (!targets.unpacks) {
    if (nameOf(first.tree) === '_') fail(vimError('E1181'));
    return declares ? declare(parser, head, first, value) : compileStore(compiler, first, operator, value);
  }
  const { type, run } = value();
  checkCount(compiler, targets, tree);
  const unpack = compileUnpacking(compiler, targets, type, (target, item, position) =>
    declares
      ? declare(parser, head, target, () => item, position)
      : compileStore(compiler, target, operator, () => item, position),
  );
  return (frame) => (unpack(frame, run(frame)), NEXT);
}
