// `:for` in Vim9 script, and `:while` in a `:def`.
import { isBlank } from '../../text/ascii';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { splitChars } from '../../text/utf8';
import { isOpen, type Type, Types } from '../../values/declared-types';
import { typeOfValue } from '../../values/type-checks';
import { Blob, Funcref, List, Tuple, type Value } from '../../values/value';
import type { Head } from '../commands/head';
import { evaluateAll } from '../expression/compile-calls';
import type { Test } from '../expression/compile-operators';
import type { Assign } from '../expression/compile-variables';
import type { Expression } from '../expression/tree';
import { ScriptBlock } from '../runtime/declarations';
import { BREAK, CONTINUE, type Evaluate, type Frame, NEXT, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { compileHeading, withinBlock } from '../statements/blocks';
import { asIterable, forEach, readLoopBody } from '../statements/conditionals';
import type { StatementParser } from '../statements/parser';
import { compileStore, compileUnpacking, reading, readTypedTargets, type TypedTargets } from './assignments';
import { callValue } from './calls';
import type { Vim9Compiler } from './compiler';
import { declare } from './declarations';
import type { Vim9Parser } from './expression-parser';
import { endBlock, inBlock, readCondition, skipBlock } from './flow';
import { releaseCaptures } from './function-scope';
import { HotCode, inline, js, withValues } from './hot-code';
import { itemType, nameOf } from './subscripts';
import { fail } from './type-syntax';
import { onLine, type Typed } from './typed';

const MAX_LOOP_DEPTH = 10;

function readHeading(parser: StatementParser, head: Head): { targets: TypedTargets; tree: Expression } {
  const reader = parser.expressionParser(head.argumentStart) as Vim9Parser;
  const targets = readTypedTargets(reader, true);
  reader.skipLines();
  if (!reader.accept('in') || !(isBlank(reader.peek()) || reader.peek() === 0)) fail(vimError('E690'));
  if (!reader.skipLines() && reader.inFunction) fail(vimError('E1097'));
  return { targets, tree: parser.endAfter(reader, reader.parse()) };
}

/** The variables of a loop are new, unless they have a scope. */
function compileLoopVariables(parser: StatementParser, targets: TypedTargets, type: Type): Assign {
  const compiler = parser.compiler as Vim9Compiler;
  return compileUnpacking(
    compiler,
    targets,
    type,
    (target, item, position) => {
      const name = nameOf(target.tree);
      if (name?.startsWith('s:')) fail(compiler.inFunction ? vimError('E1254') : vimError('E1268', name));
      if (name === undefined || name[1] === ':') return compileStore(compiler, target, undefined, () => item, position);
      return declare(parser, { name: 'final' }, target, () => item, position);
    },
    'E1140',
  );
}

/** The rounds share the loop's variables. Each has a block of its own for those of the body. */
export function compileScriptFor(parser: StatementParser, head: Head): Run {
  const { interpreter, line } = parser;
  return withinBlock(parser, head, (mistakes) => {
    let items: ((frame: Frame) => List | undefined) | undefined;
    let assign: Assign | undefined;
    const failure = reading(parser, () => {
      const { targets, tree } = readHeading(parser, head);
      const evaluate = parser.compiler.value(tree);
      assign = compileLoopVariables(parser, targets, Types.any);
      items = compileHeading(parser, head, (frame) => asIterable(evaluate(frame)));
      return () => NEXT;
    });
    const body = readLoopBody(parser, head, mistakes);
    if (!items) return failure;
    const redeclare: Assign = (frame, value) => {
      for (const declaration of frame.script?.block.declarations.values() ?? []) declaration.sourcing = -1;
      assign!(frame, value);
    };
    return inScriptBlock(forEach(interpreter, line, items, redeclare, body));
  });
}

/** Runs code with a block of its own for what it declares. */
export function inScriptBlock(run: Run): Run {
  return (frame) => {
    const { script } = frame;
    if (!script) return run(frame);
    const { block } = script;
    script.block = new ScriptBlock(block);
    try {
      return run(frame);
    } finally {
      script.block = block;
    }
  };
}

function readFunctionLoopBody(parser: StatementParser, head: Head): Run {
  const scope = (parser.compiler as Vim9Compiler).scope!;
  const { slotCount } = scope;
  if (++scope.loopDepth > MAX_LOOP_DEPTH) throw vimError('E1306');
  const body = parser.body();
  scope.loopDepth--;
  scope.ending = undefined;
  endBlock(parser, head);
  if (!scope.sharesLoopVariables) return body;
  return (frame) => {
    try {
      return body(frame);
    } finally {
      releaseCaptures(frame, slotCount);
    }
  };
}

/** Every loop of a `:def`. `advance` starts a round, or says that there is none. */
function repeating(interpreter: Interpreter, advance: Test, body: Run): Run {
  const { interrupt } = interpreter.editor.host;
  const step = inline(
    (frame) => (checkInterrupt(interrupt), advance(frame) ? body(frame) : BREAK),
    () => js`${interrupt}[0] === 0 || ${checkInterrupt}(${interrupt}), ${advance}(frame) ? ${body}(frame) : ${BREAK}`,
  );
  const round = new HotCode(interpreter, step, 'round');
  return (frame) => {
    for (;;) {
      const outcome = round.run(frame);
      if (outcome !== NEXT && outcome !== CONTINUE) return outcome === BREAK ? NEXT : outcome;
    }
  };
}

export function compileWhile(parser: StatementParser, head: Head): Run {
  const { interpreter, line } = parser;
  return inBlock(parser, head, () => {
    const condition = readCondition(parser, head);
    if (condition === false) return (skipBlock(parser), endBlock(parser, head), () => NEXT);
    const test = condition === true ? () => true : condition;
    return repeating(interpreter, onLine(line, test), readFunctionLoopBody(parser, head));
  });
}

function typeOfItems({ type }: Typed): Type {
  if (type.kind === 'string') return type;
  if (type.kind === 'blob') return Types.number;
  if (type.kind === 'tuple') return type.items && type.items.length === 0 ? (type.rest ?? Types.any) : Types.any;
  if (type.kind !== 'list' && !isOpen(type)) throw vimError('E1177', type.kind);
  return itemType(type);
}

function itemsOf(value: Value): readonly Value[] {
  if (value instanceof List || value instanceof Tuple) return value.items;
  if (typeof value === 'string') return splitChars(value);
  if (value instanceof Blob) return value.bytes.slice();
  throw vimError('E1177', typeOfValue(value).kind);
}

/** Where a `:for` loop is. It goes by index, so it sees what the body does to the List. With no items, it counts. */
class Cursor {
  constructor(
    private readonly items: readonly Value[] | undefined,
    private at = 0,
    private readonly last = 0,
    private readonly stride = 1,
  ) {}

  next(): Value | undefined {
    const { items, at, stride } = this;
    this.at = at + stride;
    if (items) return at < items.length ? items[at] : undefined;
    return (stride > 0 ? at <= this.last : at >= this.last) ? at : undefined;
  }
}

/** A loop over `range()` makes no List. The builtin has what is left: its errors, and huge Numbers. */
function overRange(interpreter: Interpreter, values: Value[]): Cursor {
  const { 0: first, 1: last, 2: stride = 1 } = (values.length > 1 ? values : [0, Number(values[0]) - 1]) as number[];
  const isCounted =
    values.every((value) => typeof value === 'number') &&
    stride !== 0 &&
    (stride > 0 ? last + 1 >= first : last - 1 <= first);
  if (isCounted) return new Cursor(undefined, first, last, stride);
  return new Cursor(itemsOf(callValue(interpreter, new Funcref('range'), values)));
}

/** Takes the next item of the cursor in a slot. The item goes straight to `plainSlot`, if there is one. */
function advancing(cursorSlot: number, plainSlot: number | undefined, assign: Assign): Test {
  return inline(
    (frame) => {
      const item = (frame.slots[cursorSlot] as unknown as Cursor).next();
      if (item === undefined) return false;
      if (plainSlot === undefined) assign(frame, item);
      else frame.slots[plainSlot] = item;
      return true;
    },
    () =>
      withValues([js`frame.slots[${cursorSlot}].next()`], (item) => {
        const store = plainSlot === undefined ? js`${assign}(frame, ${item})` : js`frame.slots[${plainSlot}] = ${item}`;
        return js`${item} !== undefined && (${store}, true)`;
      }),
  );
}

/** The arguments, if it is a call of `range()` and they are all Numbers. */
function rangeArguments(compiler: Vim9Compiler, tree: Expression): Evaluate[] | undefined {
  if (tree.kind !== 'call' || nameOf(tree.callee) !== 'range') return undefined;
  const args = [...(tree.base ? [tree.base] : []), ...tree.args].map((arg) => compiler.typed(arg));
  return args.every(({ type }) => type.kind === 'number') ? args.map(({ run }) => run) : undefined;
}

export function compileFunctionFor(parser: StatementParser, head: Head): Run {
  const compiler = parser.compiler as Vim9Compiler;
  const scope = compiler.scope!;
  const { interpreter, line } = parser;
  return inBlock(parser, head, () =>
    scope.inBlock(() => {
      const { targets, tree } = readHeading(parser, head);
      const iterable = compiler.typed(tree);
      const counted = rangeArguments(compiler, tree);
      const cursorSlot = scope.slotCount++;
      const { slotCount: slot } = scope;
      const assign = compileLoopVariables(parser, targets, typeOfItems(iterable));
      const isPlain =
        !targets.unpacks && !targets.items[0].type && scope.slotCount > slot && !typeOfItems(iterable).item;
      const advance = advancing(
        cursorSlot,
        isPlain ? slot : undefined,
        (frame, item) => ((frame.line = line), assign(frame, item)),
      );
      const loop = repeating(interpreter, advance, readFunctionLoopBody(parser, head));
      const bounds = counted && evaluateAll(counted);
      return (frame) => {
        const cursor = bounds ? overRange(interpreter, bounds(frame)) : new Cursor(itemsOf(iterable.run(frame)));
        frame.slots[cursorSlot] = cursor as unknown as Value;
        return loop(frame);
      };
    }),
  );
}
