// Blocks and `:return` in a `:def`. A mistake in how they are put together is an error at once, and so is code that
// can't be reached.
import { type VimError, vimError } from '../../text/errors';
import { inferred, Types } from '../../values/declared-types';
import { conform } from '../../values/type-checks';
import type { Head } from '../commands/head';
import { compileModifiers } from '../commands/modifiers';
import type { Test } from '../expression/compile-operators';
import { ABORTED, recover } from '../runtime/exceptions';
import { NEXT, type Outcome, RETURN, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import type { BlockKind, StatementParser } from '../statements/parser';
import type { Statement } from '../statements/statement';
import { guarded, type Handler, readCatch, withCleanup, withHandlers } from '../statements/try';
import type { Vim9Compiler } from './compiler';
import type { FunctionScope } from './function-scope';
import { inline, joined, js } from './hot-code';
import { asCondition } from './operations';
import { compileCondition, either } from './conditions';
import { expect, onLine, type Typed } from './typed';

const MAX_NESTING = 50;
const UNCLOSED = { if: 'E171', while: 'E170b', for: 'E170', try: 'E600', '{': 'E1026' } as const;
const CLOSERS = { if: 'endif', while: 'endwhile', for: 'endfor', try: 'endtry', '{': '}' } as const;

const NOTHING = inline<Outcome>(
  () => NEXT,
  () => js`${NEXT}`,
);

const scopeOf = (parser: StatementParser): FunctionScope => (parser.base.compiler as Vim9Compiler).scope!;

/** Errors are not caught here: the first ends the function. */
export const sequence = (statements: readonly Statement[]): Run =>
  inline(inOrder(statements), () =>
    joined([...statements.map(({ line, run }) => js`frame.line = ${line}, ${run}(frame)`), NEXT], '||'),
  );

function inOrder(statements: readonly Statement[]): Run {
  const [runs, lines] = [statements.map(({ run }) => run), statements.map(({ line }) => line)];
  const [[first, second], [firstLine, secondLine], count] = [runs, lines, runs.length];
  if (count === 1) return (frame) => ((frame.line = firstLine), first(frame));
  if (count === 2)
    return (frame) => ((frame.line = firstLine), first(frame) || ((frame.line = secondLine), second(frame)));
  return (frame) => {
    for (let index = 0; index < count; index++) {
      frame.line = lines[index];
      const outcome = runs[index](frame);
      if (outcome !== NEXT) return outcome;
    }
    return NEXT;
  };
}

export function inBlock(parser: StatementParser, { name }: Head, read: () => Run): Run {
  if (parser.open.length >= MAX_NESTING) throw vimError('E579b');
  parser.open.push({ kind: name as BlockKind, mistakes: [] });
  const run = read();
  parser.open.pop();
  return run;
}

export const unclosed = ({ open }: StatementParser): VimError => vimError(UNCLOSED[open.at(-1)!.kind]);

/** The command that ends or divides the innermost block. */
function takeDivider(parser: StatementParser, names: readonly string[]): Head {
  const head = parser.divider({ take: true });
  parser.interpreter.frame.line = parser.line;
  if (!head || !names.includes(head.name!)) throw unclosed(parser);
  if (head.error || (head.modifiers && head.name !== 'elseif')) throw head.error ?? vimError('E1176');
  return head;
}

function endBare(parser: StatementParser, head: Head): void {
  const error = parser.endBare(head);
  if (error) throw error;
}

export function endBlock(parser: StatementParser, { name }: Head): void {
  const found = parser.divider({ take: false })?.name;
  if (found === (name === 'for' ? 'endwhile' : name === 'while' ? 'endfor' : null))
    throw vimError(found === 'endfor' ? 'E588' : 'E588b');
  endBare(parser, takeDivider(parser, [CLOSERS[name as BlockKind]]));
}

/** What a constant rules out is read as the script level reads, with no errors, and dropped. */
function skipping(parser: StatementParser, read: () => unknown): void {
  const { base } = parser;
  parser.declared = new Set();
  for (let local = scopeOf(parser).visible; local; local = local.previous) parser.declared.add(local.name);
  parser.base = parser.dialect = parser.interpreter.vim9;
  read();
  parser.base = parser.dialect = base;
  parser.declared = undefined;
}

export const skipBlock = (parser: StatementParser): void => skipping(parser, () => parser.block());

/** A boolean if it is known already. */
export function readCondition(parser: StatementParser, { argumentStart, modifiers, name }: Head): Test | boolean {
  const { interpreter, line } = parser;
  const typed = (parser.compiler as Vim9Compiler).typed(parser.lastExpression(argumentStart));
  if (name === 'while') compileCondition(typed);
  if (typed.constant !== undefined) return asCondition(typed.constant);
  const test = compileCondition(typed);
  if (!modifiers) return name === 'elseif' ? onLine(line, test) : test;
  const modified = compileModifiers(interpreter, modifiers, undefined);
  return (frame) => {
    const holds = modified(() => test(frame));
    if (interpreter.messages.failed) throw ABORTED;
    return holds ?? false;
  };
}

/** Afterwards the scope has an ending if every way through the branches has one. */
function readBranches(parser: StatementParser, head: Head, isSettled: boolean): Run | undefined {
  const scope = scopeOf(parser);
  const isElse = head.name === 'else';
  if (isElse) endBare(parser, head);
  else if (isSettled) skipping(parser, () => parser.lastExpression(head.argumentStart));
  const condition = isSettled ? false : isElse || readCondition(parser, head);
  const body = condition === false ? void skipBlock(parser) : parser.body();
  const { ending } = scope;
  scope.ending = undefined;
  const next = takeDivider(parser, ['elseif', 'else', 'endif']);
  if (isElse && next.name !== 'endif') throw vimError(next.name === 'else' ? 'E583' : 'E584');
  const otherwise =
    next.name === 'endif' ? void endBare(parser, next) : readBranches(parser, next, isSettled || condition === true);
  if (condition === false) return otherwise;
  if (condition === true) {
    // Code after a branch that only a constant picks is no mistake: another Vim may reach it.
    scope.ending = isElse ? ending : ending && 'branches';
    return body;
  }
  scope.ending = scope.ending && ending && (ending === 'return' && scope.ending === 'return' ? ending : 'branches');
  return either(condition, body!, otherwise ?? NOTHING);
}

export const compileIf = (parser: StatementParser, head: Head): Run =>
  inBlock(parser, head, () => readBranches(parser, head, false) ?? NOTHING);

/** Makes exceptions of the errors of a clause. */
function throwing(interpreter: Interpreter, run: Run): Run {
  return (frame) => {
    try {
      return run(frame);
    } catch (thrown) {
      recover(interpreter, thrown, undefined);
      throw thrown;
    }
  };
}

export function compileTry(parser: StatementParser, head: Head): Run {
  const { interpreter } = parser;
  const scope = scopeOf(parser);
  const endings: FunctionScope['ending'][] = [];
  const readClause = (): Run => {
    const run = throwing(interpreter, parser.body());
    endings.push(scope.ending);
    scope.ending = undefined;
    return run;
  };
  return inBlock(parser, head, () => {
    endBare(parser, head);
    let run = readClause();
    const handlers: Handler[] = [];
    let next = takeDivider(parser, ['catch', 'finally', 'endtry']);
    if (next.name === 'endtry') throw vimError('E1032');
    for (; next.name === 'catch'; next = takeDivider(parser, ['catch', 'finally', 'endtry'])) {
      if (handlers.length > 0 && handlers.at(-1)!.pattern === undefined) throw vimError('E1033');
      const { pattern, error } = readCatch(parser, next);
      if (error)
        throw error.message.startsWith('E654') ? vimError('E1067', parser.text.slice(next.argumentStart)) : error;
      handlers.push({ pattern, error, body: readClause() });
    }
    if (handlers.length > 0) run = withHandlers(interpreter, run, handlers);
    let ends = endings.every(Boolean);
    if (next.name === 'finally') {
      endBare(parser, next);
      run = withCleanup(run, readClause());
      ends ||= endings.at(-1) !== undefined;
      next = takeDivider(parser, ['catch', 'finally', 'endtry']);
      if (next.name !== 'endtry') throw vimError(next.name === 'catch' ? 'E604' : 'E607');
    }
    endBare(parser, next);
    scope.ending = ends ? 'branches' : undefined;
    return guarded(interpreter, run);
  });
}

export function compileBraces(parser: StatementParser, head: Head): Run {
  return inBlock(parser, head, () => {
    endBare(parser, head);
    const body = parser.body();
    endBlock(parser, head);
    return body;
  });
}

/** The first value that a lambda returns gives it its type, unless it has declared one. */
export function returning({ def }: FunctionScope, value: Typed): Run {
  if (def.result === Types.unknown) def.result = value.type === Types.bit ? value.type : inferred(value.type);
  else if (def.result.kind === 'void' || def.role === 'constructor') {
    if (value.type.kind !== 'void') throw vimError('E1096');
  }
  const { result } = def;
  const evaluate =
    result.kind === 'void'
      ? (value.raw ?? value.run)
      : expect(value, result, undefined, result === Types.any ? value.raw : undefined);
  return inline(
    (frame) => ((frame.result = evaluate(frame)), RETURN),
    () => js`frame.result = ${evaluate}(frame), ${RETURN}`,
  );
}

export function compileReturn(parser: StatementParser, { argumentStart }: Head): Run {
  const scope = scopeOf(parser);
  const { def } = scope;
  const isBare = parser.endsAt(argumentStart);
  const run = isBare
    ? undefined
    : returning(scope, (parser.compiler as Vim9Compiler).typed(parser.lastExpression(argumentStart)));
  scope.ending = 'return';
  if (run) return run;
  parser.endAt(argumentStart);
  if (def.result === Types.unknown) def.result = Types.void;
  if (def.result.kind !== 'void' && def.role !== 'constructor') throw vimError('E1003');
  return () => RETURN;
}

/** `:legacy return`, whose value has no type until it is there. */
export function checkingResult(parser: StatementParser, run: Run): Run {
  const scope = scopeOf(parser);
  const { def } = scope;
  if (def.result === Types.unknown) def.result = Types.any;
  scope.ending = 'return';
  return (frame) => {
    const outcome = run(frame);
    if (def.result.kind !== 'void' && !parser.interpreter.messages.failed)
      frame.result = conform(frame.result, def.result);
    return outcome;
  };
}
