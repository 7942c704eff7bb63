// `:if`, `:while` and `:for`.
import { isBlank } from '../../text/ascii';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { splitChars } from '../../text/utf8';
import { Blob, List, Tuple, type Value } from '../../values/value';
import type { Head } from '../commands/head';
import type { Assign } from '../expression/compile-variables';
import { recover } from '../runtime/exceptions';
import { BREAK, CONTINUE, type Frame, NEXT, type Outcome, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { compileTargets } from './assign';
import { compileHeading, endDivider, errorStatement, takeDivider, withinBlock } from './blocks';
import type { StatementParser } from './parser';
import { compileBlock, failing, languageCommand, type Statement } from './statement';
import { readTargets } from './targets';

type Condition = (frame: Frame) => boolean | undefined;

const readCondition = (parser: StatementParser, head: Head): Condition =>
  compileHeading(parser, head, parser.compiler.test(parser.lastExpression(head.argumentStart)));

function branch(condition: Condition, body: Run, otherwise: Run | undefined): Run {
  if (!otherwise) return (frame) => (condition(frame) === true ? body(frame) : NEXT);
  return (frame) => {
    const holds = condition(frame);
    return holds === true ? body(frame) : holds === false ? otherwise(frame) : NEXT;
  };
}

function readBranches(parser: StatementParser, head: Head, mistakes: Statement[]): Run {
  const isElse = head.name === 'else';
  const condition = isElse ? void endDivider(parser, head, mistakes) : readCondition(parser, head);
  const body = parser.body();
  const next = takeDivider(parser, ['elseif', 'else', 'endif'], mistakes);
  if (next?.name === 'endif') endDivider(parser, next, mistakes);
  else if (next && isElse) {
    mistakes.push(errorStatement(parser, next, parser.refusal(next, vimError(next.name === 'else' ? 'E583' : 'E584'))));
  }
  const otherwise = next && next.name !== 'endif' ? readBranches(parser, next, mistakes) : undefined;
  return condition ? branch(condition, body, otherwise) : body;
}

export const ifCommand = languageCommand({
  names: ['if'],
  summary: 'Run the commands up to `:elseif`, `:else` or `:endif` when {expr} is true.',
  opensBlock: true,
  completes: 'expression',
  compile: (parser, head) => withinBlock(parser, head, (mistakes) => readBranches(parser, head, mistakes)),
});

/** A loop whose end is missing stops when it gets there, and one whose end is wrong gives its error each time round. */
export function readLoopBody(parser: StatementParser, head: Head, mistakes: Statement[]): Run {
  const body = parser.body();
  const end = takeDivider(parser, ['endwhile', 'endfor'], mistakes);
  if (end && end.name !== `end${head.name}`) {
    mistakes.push(errorStatement(parser, end, parser.refusal(end, vimError(head.name === 'for' ? 'E733' : 'E732'))));
  }
  if (end) endDivider(parser, end, mistakes);
  if (end && mistakes.length === 0) return body;
  const atEnd = end ? compileBlock(parser.interpreter, mistakes) : (): Outcome => BREAK;
  return (frame) => {
    const outcome = body(frame);
    return outcome === NEXT ? atEnd(frame) : outcome;
  };
}

const goesOn = (outcome: Outcome): boolean => outcome === NEXT || outcome === CONTINUE;
const afterLoop = (outcome: Outcome): Outcome => (outcome === BREAK ? NEXT : outcome);

export const whileCommand = languageCommand({
  names: ['wh[ile]'],
  summary: 'Repeat the commands up to `:endwhile` as long as {expr} is true.',
  opensBlock: true,
  completes: 'expression',
  compile: (parser, head) =>
    withinBlock(parser, head, (mistakes) => {
      const { interrupt } = parser.interpreter.editor.host;
      const condition = readCondition(parser, head);
      const body = readLoopBody(parser, head, mistakes);
      return (frame) => {
        while (condition(frame) === true) {
          const outcome = body(frame);
          if (!goesOn(outcome)) return afterLoop(outcome);
          checkInterrupt(interrupt);
        }
        return NEXT;
      };
    }),
});

export function asIterable(value: Value): List {
  if (value instanceof List) return value;
  if (typeof value === 'string') return new List(splitChars(value));
  if (value instanceof Tuple) return new List(value.items.slice());
  if (value instanceof Blob) return new List(value.bytes.slice());
  throw vimError('E1523');
}

/** The item after the current one is settled before the body runs, so the body may remove the current one. */
export function forEach(
  interpreter: Interpreter,
  line: number,
  items: (frame: Frame) => List | undefined,
  assign: Assign,
  body: Run,
): Run {
  const { interrupt } = interpreter.editor.host;
  return (frame) => {
    const list = items(frame);
    if (!list) return NEXT;
    const cursor = { next: 0 };
    const cursors = (list.cursors ??= []);
    cursors.push(cursor);
    try {
      for (let isLast = false; !isLast && cursor.next < list.items.length;) {
        if (line > 0) frame.line = line;
        assign(frame, list.items[cursor.next++]);
        isLast = cursor.next >= list.items.length;
        const outcome = body(frame);
        if (!goesOn(outcome)) return afterLoop(outcome);
        checkInterrupt(interrupt);
      }
    } catch (thrown) {
      recover(interpreter, thrown, 'for');
    } finally {
      cursors.pop();
    }
    return NEXT;
  };
}

export const forCommand = languageCommand({
  names: ['for'],
  summary: 'Run the commands up to `:endfor` for each item of a List, Tuple, Blob or String.',
  opensBlock: true,
  completes: 'expression',
  compile: (parser, head) =>
    withinBlock(parser, head, (mistakes) => {
      const { interpreter, compiler, line } = parser;
      const reader = parser.expressionParser(head.argumentStart);
      const targets = readTargets(reader);
      reader.skipBlanks();
      const hasIn = reader.accept('in') && (isBlank(reader.peek()) || reader.peek() === 0);
      if (!hasIn) parser.endAt(parser.text.indexOf('|', reader.index));
      const errors = hasIn || (targets.unpacks && targets.errors) ? targets.errors : [vimError('E690')];
      const tree = hasIn ? parser.lastExpression(reader.index) : undefined;
      const evaluate = errors ? failing(interpreter, ...errors) : compiler.value(tree!);
      const items = compileHeading(parser, head, (frame) => asIterable(evaluate(frame)));
      return forEach(
        interpreter,
        line,
        items,
        errors ? () => undefined : compileTargets(compiler, targets, '='),
        readLoopBody(parser, head, mistakes),
      );
    }),
});

export const loopJumps = languageCommand({
  names: ['brea[k]', 'con[tinue]'],
  summary: 'Leave the innermost loop, or start its next round.',
  ends: 'bar',
  compile(parser, head) {
    const outcome = head.name === 'break' ? BREAK : CONTINUE;
    const isInLoop = parser.open.some(({ kind }) => kind === 'while' || kind === 'for');
    const stray = isInLoop ? undefined : parser.refusal(head, vimError(outcome === BREAK ? 'E587' : 'E586'));
    const error = parser.endBare(head) ?? stray;
    return error ? failing(parser.interpreter, error) : () => outcome;
  },
});

const STRAY_ERRORS = {
  endif: 'E580',
  else: 'E581',
  elseif: 'E582',
  endfor: 'E588',
  endwhile: 'E588b',
  endtry: 'E602',
  catch: 'E603',
  finally: 'E606',
} as const;

/** The blocks read these themselves, so one that is compiled alone has no block. */
export const dividers = (
  [
    ['elsei[f]', 'Start a branch of `:if` with a condition of its own.'],
    ['el[se]', 'Start the branch of `:if` that runs when no other does.'],
    ['en[dif]', 'End an `:if`.'],
    ['endw[hile]', 'End a `:while` loop.'],
    ['endfo[r]', 'End a `:for` loop.'],
    ['cat[ch]', 'Start the commands that handle the exceptions of a `:try` that match /{pattern}/.'],
    ['fina[lly]', 'Start the commands that run however a `:try` is left.'],
    ['endt[ry]', 'End a `:try`.'],
  ] as const
).map(([name, summary]) =>
  languageCommand({
    names: [name],
    summary,
    ends: name === 'elsei[f]' ? undefined : 'bar',
    completes: name === 'elsei[f]' ? 'expression' : undefined,
    compile(parser, head) {
      const error = parser.refusal(head, vimError(STRAY_ERRORS[head.name as keyof typeof STRAY_ERRORS]));
      parser.endBare(head);
      return failing(parser.interpreter, error);
    },
  }),
);
