// `:call`, `:eval`, `:defer` and `:return`.
import { isDigit } from '../../text/ascii';
import { vimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import { Funcref } from '../../values/value';
import type { Head } from '../commands/head';
import { CommandCall } from '../commands/invocation';
import { asCallee, compileArguments, compileCallee } from '../expression/compile-calls';
import type { Compiler } from '../expression/compiler';
import { skipName } from '../runtime/names';
import type { ExpressionParser } from '../expression/parser';
import { type Call, type Expression, SyntaxFailure } from '../expression/tree';
import { argumentCountError } from '../runtime/builtin-calls';
import { callFuncref, checkCall, targetOf } from '../runtime/calls';
import { recover } from '../runtime/exceptions';
import { type Frame, NEXT, RETURN, type Run, UserFunction } from '../runtime/frame';
import { functionNameOf, functionOf } from '../runtime/functions';
import type { StatementParser } from './parser';
import { failing, languageCommand } from './statement';

function readFirstCall(reader: ExpressionParser): Call {
  const start = reader.index;
  const { text } = reader;
  if (text[start] !== '{' && (skipName(text, start) === start || isDigit(reader.peek())))
    throw new SyntaxFailure(vimError('E129'));
  const callee = reader.path();
  const name = text.slice(start, reader.index);
  reader.skipBlanks();
  if (reader.peek() !== 40) throw new SyntaxFailure(vimError('E107', text.slice(start)));
  return reader.call(callee, name, undefined);
}

/** The first call, and the whole expression with any keys and methods after it. */
function readCall(parser: StatementParser, head: Head): { first: Call | undefined; whole: Expression } {
  const reader = parser.expressionParser(head.argumentStart);
  let first: Call | undefined;
  const read = reader.guarded(() => reader.subscripts((first = readFirstCall(reader))));
  const whole = parser.endAfter(reader, read);
  if (head.argumentStart < parser.text.length) return { first: whole.kind === 'invalid' ? undefined : first, whole };
  return { first: undefined, whole: { kind: 'invalid', errors: [parser.refusal(head, vimError('E471'))] } };
}

function compileFuncref(compiler: Compiler, call: Call): (frame: Frame) => Funcref {
  const callee = compileCallee(compiler, call);
  return (frame) => {
    const found = callee(frame);
    return typeof found === 'string' ? new Funcref(functionNameOf(compiler.interpreter, found)) : asCallee(found);
  };
}

/** A function without `range` is called for each line, with the cursor at its start. */
function compileRangeCall({ compiler, interpreter }: StatementParser, call: Call, rangeOf: () => LineRange): Run {
  const { editor, messages } = interpreter;
  const funcrefIn = compileFuncref(compiler, call);
  const args = compileArguments(compiler, call);
  return (frame) => {
    const range = rangeOf();
    const funcref = funcrefIn(frame);
    for (let line = range.first; line <= range.last; line++) {
      if (line > editor.buffer.lineCount) throw vimError('E16');
      editor.window.cursor = { line, col: 0 };
      const target = targetOf(interpreter, funcref);
      callFuncref(interpreter, funcref, args(frame), { range });
      if (target instanceof UserFunction && target.definition.flags.includes('range')) break;
      if (!frame.aborts) messages.forgetFailure();
    }
    return NEXT;
  };
}

export function discarding(compiler: Compiler, tree: Expression): Run {
  const evaluate = compiler.effect(tree);
  return (frame) => {
    evaluate(frame);
    return NEXT;
  };
}

export const callCommand = languageCommand({
  names: ['cal[l]'],
  summary: 'Call a function and drop its result; with [range], once for each line unless the function takes a range.',
  range: true,
  completes: 'function',
  compile(parser, head) {
    const { first, whole } = readCall(parser, head);
    if (!head.range || !first) return discarding(parser.compiler, whole);
    const rules = { range: { unit: 'lines', default: 'current' }, allowedInSandbox: true } as const;
    const call = new CommandCall('call', rules, head, '', parser.sourceOf(head));
    return compileRangeCall(parser, first, () => call.invocation(parser.interpreter.editor).range);
  },
});

export const evalCommand = languageCommand({
  names: ['ev[al]'],
  summary: 'Evaluate {expr} and drop its result.',
  completes: 'expression',
  compile: (parser, head) => discarding(parser.compiler, parser.lastExpression(head.argumentStart)),
});

export const deferCommand = languageCommand({
  names: ['defe[r]'],
  summary: 'Call a function when the current one ends, with the arguments as they are now.',
  completes: 'function',
  compile(parser, head) {
    const { interpreter, compiler } = parser;
    const { first, whole } = readCall(parser, head);
    if (!first) return discarding(compiler, whole);
    if (whole !== first) return failing(interpreter, vimError('E488'));
    const funcrefIn = compileFuncref(compiler, first);
    const args = compileArguments(compiler, first);
    return (frame) => {
      if (!frame.callee) throw vimError('E193', 'defer');
      const funcref = funcrefIn(frame);
      if (funcref.self) throw vimError('E1300');
      const values = args(frame);
      const count = funcref.args.length + values.length;
      const [builtin, defined] = [interpreter.builtins.get(funcref.name), functionOf(interpreter, funcref)];
      const error = builtin && argumentCountError(builtin, count);
      if (error) throw error;
      if (defined) checkCall(defined, count, undefined);
      interpreter.defer(() => callFuncref(interpreter, funcref, values));
      return NEXT;
    };
  },
});

export const returnCommand = languageCommand({
  names: ['retu[rn]'],
  summary: 'Leave the function, with the value of {expr} or 0.',
  completes: 'expression',
  compile(parser, head) {
    const { interpreter, text } = parser;
    const isBare = parser.endsAt(head.argumentStart) && text[head.argumentStart] !== '"';
    if (isBare) parser.endAt(head.argumentStart);
    const evaluate = parser.compiler.value(
      isBare ? { kind: 'constant', value: 0 } : parser.lastExpression(head.argumentStart),
    );
    const outside = failing(interpreter, vimError('E133'));
    return (frame) => {
      if (frame.callee === undefined) return outside();
      try {
        frame.result = evaluate(frame);
      } catch (thrown) {
        // The function returns even so.
        recover(interpreter, thrown, 'return');
      }
      return RETURN;
    };
  },
});
