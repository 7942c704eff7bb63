// Commands and options that no Vim has, and forms that a command refuses. Vim finds these only as it runs them.
import { absentOptionType, optionName } from '../options/table';
import type { Head } from '../script/commands/head';
import { MODIFIER_NAMES } from '../script/commands/modifier-table';
import type { StatementParser } from '../script/statements/parser';
import type { Bytes } from '../text/bytes';
import { VimError, vimError } from '../text/errors';

const isOption = (name: Bytes): boolean => Boolean(optionName(name) ?? absentOptionType(name));

function unknownOption(argument: Bytes): Bytes | undefined {
  const words: Bytes[] = argument.match(/(?:\\[^]|[^ \t])+/g) ?? [];
  return words.find((word) => {
    const name = /^\w*/.exec(word)![0];
    return !/^(all|termcap|t_.*|)$/.test(name) && !isOption(name) && !isOption(name.replace(/^(no|inv)/, ''));
  });
}

/** A user command may come from anywhere, and is taken on trust. */
export function misuseOf(parser: StatementParser, head: Head): VimError | undefined {
  const { text, interpreter } = parser;
  const { name, nameStart } = head;
  if (/[A-Z]/.test(text[nameStart] ?? '') || parser.endsAt(nameStart)) return undefined;
  if (name === undefined) return new VimError(`${vimError('E492').message}: ${text.slice(nameStart)}`);
  const command = interpreter.commands.ex.get(name);
  if (!command || MODIFIER_NAMES.has(name)) return undefined;
  if (head.bang && !command.bang) return vimError('E477');
  if (head.range && !command.range) return vimError('E481');
  const word = /^set(local|global)?$/.test(name) && unknownOption(parser.readArgument(head, command.argument).text);
  return word ? new VimError(`${vimError('E518').message}: ${word}`) : undefined;
}
