// Expressions within the arguments of ex commands. One that is the whole argument may span lines, and in a `:def` they
// all see the function's variables.
import type { Editor } from '../../editor/editor';
import { escapeFileName } from '../../files/escape';
import { skipPattern } from '../../navigation/search/patterns';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { List } from '../../values/value';
import type { Head } from '../commands/head';
import { CommandCall } from '../commands/invocation';
import type { ExCommand } from '../ex-command';
import { type Evaluate, type Frame, NEXT, type Run } from '../runtime/frame';
import type { StatementParser } from '../statements/parser';
import { type Vim9Compiler, withExpressions } from './compiler';
import { asText } from './operations';

const BACKTICKS = /`=([^`]*)`/;

function replacementExpression(argument: Bytes): Bytes[] {
  const [delimiter] = argument;
  if (!delimiter || /[\w\\"|]/.test(delimiter)) return [];
  const start = skipPattern(argument, 1, delimiter, true) + 1;
  if (!argument.startsWith('\\=', start)) return [];
  let end = start + 2;
  while (end < argument.length && argument[end] !== delimiter) end += argument[end] === '\\' ? 2 : 1;
  const trailing = argument.slice(end + 1).replace(/^[&cegiInp#lr]*/, '');
  if (/^\d/.test(trailing)) throw vimError('E488b', trailing);
  return [argument.slice(start + 2, end)];
}

/** `:cexpr` and its like, and `:put =`. */
function compileWholeArgument(parser: StatementParser, head: Head, command: ExCommand, from: number): Run {
  const { editor } = parser.interpreter;
  const { text } = parser;
  const source = parser.sourceOf(head);
  const expression = text.slice(from);
  const evaluate = parser.compiler.value(parser.lastExpression(from));
  const call = new CommandCall(head.name!, command, head, text.slice(head.argumentStart), source);
  return withExpressions(
    new Map<Bytes, Evaluate>([[expression, evaluate]]),
    () => (command.run(editor, call.invocation(editor)), NEXT),
  );
}

const asWords =
  (editor: Editor, evaluate: Evaluate) =>
  (frame: Frame): Bytes => {
    const value = evaluate(frame);
    return value instanceof List
      ? value.items.map((item) => escapeFileName(editor, asText(item, true))).join(' ')
      : asText(value, true);
  };

/** A `:def` puts the value of each `` `=expression` `` in its place, wherever in a file's name that is. */
function compileFileArgument(parser: StatementParser, head: Head, command: ExCommand, compiler: Vim9Compiler): Run {
  const { editor } = parser.interpreter;
  const { text, end } = parser.readArgument(head, command.argument);
  const source = parser.sourceOf(head, end);
  parser.endAt(end);
  const pieces = text
    .split(BACKTICKS)
    .map((piece, index) => (index % 2 === 0 ? () => piece : asWords(editor, compiler.value(compiler.parse(piece)))));
  if (text.split(BACKTICKS).at(-1)!.includes('`=')) throw vimError('E1083');
  return (frame: Frame) => {
    const argument = pieces.map((piece) => piece(frame)).join('');
    command.run(editor, new CommandCall(head.name!, command, head, argument, source).invocation(editor));
    return NEXT;
  };
}

/** Compiles any command that has no form of its own in Vim9 script. */
export function compileWithExpressions(parser: StatementParser, head: Head): Run {
  const { text } = parser;
  const { name, argumentStart } = head;
  const compiler = parser.compiler as Vim9Compiler;
  const command = parser.interpreter.commands.ex.get(name!);
  if (!command || argumentStart === text.length) return parser.compileShared(head);
  if (command.argument?.ends === 'expression') return compileWholeArgument(parser, head, command, argumentStart);
  const expressionStart =
    /^i?put$/.test(name!) && text[argumentStart] === '=' ? skipBlanks(text, argumentStart + 1) : text.length;
  if (expressionStart < text.length) return compileWholeArgument(parser, head, command, expressionStart);
  if (!compiler.inFunction) return parser.compileShared(head);
  const argument = parser.readArgument(head, command.argument).text;
  if (command.argument?.files && argument.includes('`=')) return compileFileArgument(parser, head, command, compiler);
  const takesCommand = /(global|do|doopen|doclosed)$/.test(name!);
  const texts =
    name === 'substitute'
      ? replacementExpression(argument)
      : takesCommand
        ? argument.split(BACKTICKS).filter((_, index) => index % 2 === 1)
        : [];
  return compiler.withTexts(texts, parser.compileShared(head));
}
