// The expressions within an ex command's argument that a `:def` compiles, so that they see its variables.
import { skipPattern } from '../../navigation/search/patterns';
import type { Bytes } from '../../text/bytes';
import type { Head } from '../commands/head';
import type { StatementParser } from '../statements/parser';

function replacementExpression(argument: Bytes): Bytes[] {
  const [delimiter] = argument;
  if (!delimiter || /[\w\\"|]/.test(delimiter)) return [];
  const start = skipPattern(argument, 1, delimiter, true) + 1;
  if (!argument.startsWith('\\=', start)) return [];
  let end = start + 2;
  while (end < argument.length && argument[end] !== delimiter) end += argument[end] === '\\' ? 2 : 1;
  return [argument.slice(start + 2, end)];
}

export function embeddedExpressions(parser: StatementParser, head: Head): Bytes[] {
  const command = parser.interpreter.commands.ex.get(head.name!);
  if (!command) return [];
  const { text } = parser.readArgument(head, command.argument);
  if (command.argument?.ends === 'expression') return [text];
  if (head.name === 'substitute') return replacementExpression(text);
  if (command.register && text.startsWith('=')) return [text.slice(1).replace(/^[ \t]+/, '')];
  return command.argument?.files ? Array.from(text.matchAll(/`=([^`]*)`/g), (match) => match[1]) : [];
}
