// What stands to the left of `=`, or after `:unlet` and `:lockvar`.
import { isDigit } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { asInteger, asString } from '../../values/convert';
import { checkEntryUnlocked } from '../../values/mutate';
import { typeInMessage } from '../../values/types';
import { Blob, Dict, List, Tuple, type Value } from '../../values/value';
import type { Compiler } from '../expression/compiler';
import { readEnvironmentName, readOptionReference, skipName } from '../runtime/names';
import type { ExpressionParser } from '../expression/parser';
import { itemOf } from '../expression/subscripts';
import { type Expression, SyntaxFailure } from '../expression/tree';
import type { Evaluate, Frame } from '../runtime/frame';
import { classOfCode, hasMembers, memberOf } from '../runtime/members';

export interface Target {
  readonly tree: Expression;
  /** The source from the target to the end of the line, which errors repeat. */
  readonly text: Bytes;
}

export interface Targets {
  readonly items: readonly Target[];
  /** They are in brackets, and with `hasRest` a semicolon comes before the last. */
  readonly unpacks: boolean;
  readonly hasRest: boolean;
  readonly errors?: readonly VimError[];
}

function readTree(parser: ExpressionParser): Expression {
  const { text, index } = parser;
  if (text[index] === '@' && index + 1 < text.length) return { kind: 'register', name: text[(parser.index += 2) - 1] };
  const name = text[index] === '$' ? readEnvironmentName(parser) : '';
  if (name !== '') return { kind: 'environment', name };
  const option = text[index] === '&' ? readOptionReference(parser) : undefined;
  if (option) return option;
  const isName = text[index] === '{' || (skipName(text, index) > index && !isDigit(text.charCodeAt(index)));
  if (!isName) throw new SyntaxFailure(vimError('E475', text.slice(index)));
  return parser.path();
}

export function readTarget(parser: ExpressionParser): Target {
  parser.skipBlanks();
  const text = parser.rest;
  return { tree: parser.guarded(() => readTree(parser)), text };
}

export function readTargets(parser: ExpressionParser): Targets {
  const unpacks = parser.accept('[');
  const items: Target[] = [];
  let hasRest = false;
  const done = (errors?: readonly VimError[]): Targets => ({ items, unpacks, hasRest, errors });
  for (;;) {
    const target = readTarget(parser);
    if (target.tree.kind === 'invalid') return done(target.tree.errors);
    items.push(target);
    parser.skipBlanks();
    if (!unpacks || parser.accept(']')) return done();
    if (parser.accept(';')) {
      if (hasRest) return done([vimError('E452')]);
      hasRest = true;
    } else if (!parser.accept(',')) return done([vimError('E475', parser.rest)]);
  }
}

/** A part of a container. For a List or a Blob, `last` is undefined when a range is open at its end. */
export type Place =
  | { readonly kind: 'entry'; readonly dict: Dict; readonly key: Bytes }
  | { readonly kind: 'item'; readonly sequence: List | Blob; readonly index: number }
  | {
      readonly kind: 'range';
      readonly sequence: List | Blob;
      readonly index: number;
      readonly last: number | undefined;
    };

/** As an expression, but a dot or an index after the wrong type has the errors of an assignment. */
function compileContainer(compiler: Compiler, tree: Expression, text: Bytes): Evaluate {
  if (tree.kind === 'slice') return () => raiseError(vimError('E708'));
  if (tree.kind !== 'member' && tree.kind !== 'index') return compiler.value(tree);
  const base = compileContainer(compiler, tree.base, text);
  const subscript = compiler.value(tree.kind === 'member' ? { kind: 'constant', value: tree.key } : tree.index);
  return (frame) => {
    const owner = base(frame);
    if (tree.kind === 'member' && hasMembers(owner)) return memberOf(owner, tree.key, classOfCode(frame));
    const container = (tree.kind === 'member' ? asDict : asIndexable)(owner, text);
    const key = subscript(frame);
    if (container instanceof Dict && container.lock === 'fixed') checkEntryUnlocked(container, asString(key), text);
    return itemOf(container, key);
  };
}

export function raiseError(error: VimError): never {
  throw error;
}

const asDict = (value: Value, text: Bytes): Dict =>
  value instanceof Dict ? value : raiseError(vimError('E1203', typeInMessage(value), text));

function asIndexable(value: Value, text: Bytes): Dict | List | Blob | Tuple {
  if (value instanceof Dict || value instanceof List || value instanceof Blob || value instanceof Tuple) return value;
  throw vimError('E689', typeInMessage(value), text);
}

/** A Blob can grow by one byte at its end. */
function checkedIndex(sequence: List | Blob, given: number): number {
  const length = sequence instanceof List ? sequence.items.length : sequence.bytes.length;
  if (sequence instanceof Blob) return given >= 0 && given <= length ? given : raiseError(vimError('E979', given));
  const index = given < 0 ? Math.max(given + length, 0) : given;
  return index < length ? index : raiseError(vimError('E684', given));
}

function checkedLast(sequence: List | Blob, first: number, given: number): number {
  if (sequence instanceof Blob) {
    return given >= first && given < sequence.bytes.length ? given : raiseError(vimError('E979', given));
  }
  const last = given < 0 ? given + sequence.items.length : given;
  return last >= first ? last : raiseError(vimError('E684', last < 0 ? given : last));
}

const asIndex = (value: Value): number => (typeof value === 'number' ? value : (asString(value), asInteger(value)));

/** Undefined for a target that is no part of a container. */
export function compilePlace(compiler: Compiler, { tree, text }: Target): ((frame: Frame) => Place) | undefined {
  if (tree.kind !== 'member' && tree.kind !== 'index' && tree.kind !== 'slice') return undefined;
  const base = compileContainer(compiler, tree.base, text);
  if (tree.kind === 'member') return (frame) => ({ kind: 'entry', dict: asDict(base(frame), text), key: tree.key });
  if (tree.kind === 'index') {
    const subscript = compiler.value(tree.index);
    return (frame) => {
      const container = asIndexable(base(frame), text);
      if (container instanceof Dict) return { kind: 'entry', dict: container, key: asString(subscript(frame)) };
      if (container instanceof Tuple) throw vimError('E1532');
      return { kind: 'item', sequence: container, index: checkedIndex(container, asIndex(subscript(frame))) };
    };
  }
  const [from, to] = [tree.from && compiler.value(tree.from), tree.to && compiler.value(tree.to)];
  return (frame) => {
    const sequence = asIndexable(base(frame), text);
    if (sequence instanceof Dict || sequence instanceof Tuple)
      throw vimError(sequence instanceof Dict ? 'E719' : 'E1533');
    const [first, last] = [from ? asIndex(from(frame)) : 0, to && asIndex(to(frame))];
    const index = checkedIndex(sequence, first);
    return { kind: 'range', sequence, index, last: last === undefined ? last : checkedLast(sequence, index, last) };
  };
}
