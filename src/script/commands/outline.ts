// Taking apart a command line that is still being typed.
import type { CommandOutline, Reach } from '../../editor/ports';
import type { Bytes } from '../../text/bytes';
import { VimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import type { ArgumentRule } from '../ex-command';
import type { Interpreter } from '../runtime/interpreter';
import { readArgument } from './argument';
import { type Head, readHead } from './head';
import { CommandCall, type CommandRules } from './invocation';
import { jointReach, reachOf } from './reach';
import { matchingUserCommands, rulesOf } from './user-command';

/** The first `|` that is neither in a String nor half of `||`. */
function endOfExpressions(text: Bytes): number {
  return /^(?:[^|'"]|\|\||'[^']*'?|"(?:[^"\\]|\\.?)*"?)*/.exec(text)![0].length;
}

function describe(
  { editor, commands }: Interpreter,
  line: Bytes,
  head: Head,
): { name?: Bytes; rules: CommandRules; argument: ArgumentRule } {
  const { name } = head;
  const language = name === undefined ? undefined : commands.language.get(name);
  if (language)
    return { name, rules: {}, argument: { ends: language.ends ?? endOfExpressions, completes: language.completes } };
  const command = name === undefined ? undefined : commands.ex.get(name);
  if (command) return { name, rules: command, argument: command.argument ?? {} };
  const typed = line.slice(head.nameStart, head.nameEnd);
  const [user, ...others] = /^[A-Z]/.test(typed) ? matchingUserCommands(editor, typed) : [];
  if (!user || others.length > 0)
    return { name, rules: { range: { unit: 'lines', default: 'current' } }, argument: {} };
  return {
    name: user.name,
    rules: rulesOf(user),
    argument: { ends: user.bar ? 'bar' : 'line', completes: user.completes },
  };
}

function quietRange({ editor, messages }: Interpreter, head: Head, { range }: CommandRules): LineRange | undefined {
  const { window, search } = editor;
  const { cursor } = window;
  const { memory } = search;
  const call = new CommandCall('', { range, bang: true, allowedInSandbox: true }, head, '', {
    text: '',
    isTyped: false,
  });
  try {
    return messages.withSilence(() => call.invocation(editor).range);
  } catch (error) {
    if (error instanceof VimError) return undefined;
    throw error;
  } finally {
    window.cursor = cursor;
    search.memory = memory;
  }
}

export function outline(interpreter: Interpreter, line: Bytes): CommandOutline {
  const { editor, commands } = interpreter;
  let reach: Reach = 'none';
  for (let start = 0; ;) {
    const head = readHead(commands, line, start, editor.options.magic);
    const { name, rules, argument } = describe(interpreter, line, head);
    const { end } = readArgument(editor, line, head.argumentStart, argument, head.bang);
    const isScript = head.name === undefined || commands.language.get(head.name) !== undefined;
    reach = jointReach(reach, reachOf(head, rules, isScript));
    start = end + 1;
    if (line[end] === '|' || line[end] === '\n') continue;
    const { nameStart, nameEnd, bang, argumentStart } = head;
    const completes = argument.completes ?? (argument.files && 'file');
    return {
      nameStart,
      nameEnd,
      name,
      bang,
      argumentStart,
      completes,
      reach,
      range: () => quietRange(interpreter, head, rules),
    };
  }
}
