// Finding a user command, and making its replacement text (:help user-commands).
import type { Editor } from '../../editor/editor';
import type { UserCommand } from '../../editor/scripting/user-commands';
import { asciiLower, isBlank } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { Invocation } from '../ex-command';
import type { CommandRules } from './invocation';
import { describeModifiers } from './modifiers';

/** The commands that a name can mean: one, unless it is unknown or ambiguous. A buffer's own come first. */
export function matchingUserCommands({ buffer, userCommands, commandLine }: Editor, name: Bytes): UserCommand[] {
  const local = (commandLine.window?.origin.buffer ?? buffer).userCommands;
  const exact = local.byName.get(name) ?? userCommands.byName.get(name);
  if (exact) return [exact];
  const matches = local.startingWith(name);
  return [...matches, ...userCommands.startingWith(name).filter((command) => !local.byName.has(command.name))];
}

const FILE_COMPLETIONS: readonly (Bytes | undefined)[] = ['file', 'dir', 'file_in_path', 'dir_in_path', 'shellcmdline'];

export function rulesOf(command: UserCommand): CommandRules {
  const { unit, argumentCount, completes } = command;
  const isSingle = argumentCount === '1' || argumentCount === '?';
  const files = FILE_COMPLETIONS.includes(completes) ? (isSingle ? 'one' : 'many') : undefined;
  const required = argumentCount === '1' || argumentCount === '+';
  return {
    range: unit && {
      unit,
      default: command.defaultsToAll ? 'all' : 'current',
      allowZero: command.defaultCount !== undefined,
    },
    argument: argumentCount === '0' ? undefined : { required, files },
    bang: command.bang,
    count: command.count,
    register: command.register ? 'read' : undefined,
    allowedInSandbox: true,
  };
}

const doubleQuoted = (text: Bytes): Bytes => `"${text.replace(/[\\"]/g, '\\$&')}"`;

/** Blanks separate. A backslash escapes a blank or another backslash, and is otherwise itself. */
function splitArguments(text: Bytes): Bytes[] {
  const words = [''];
  for (let index = 0; index < text.length; index++) {
    if (isBlank(text.charCodeAt(index))) {
      if (index + 1 < text.length && !isBlank(text.charCodeAt(index + 1))) words.push('');
      continue;
    }
    if (text[index] === '\\' && (text[index + 1] === '\\' || isBlank(text.charCodeAt(index + 1)))) index++;
    words[words.length - 1] += text[index];
  }
  return words;
}

function valueOf(editor: Editor, command: UserCommand, invocation: Invocation, code: string): Bytes {
  const { range, addressCount } = invocation;
  switch (code) {
    case 'args':
      return invocation.argument;
    case 'bang':
      return invocation.bang ? '!' : '';
    case 'line1':
      return String(range.first);
    case 'line2':
      return String(range.last);
    case 'range':
      return String(Math.min(addressCount, 2));
    case 'count':
      return String(addressCount > 0 ? range.last : (command.defaultCount ?? -1));
    case 'mods':
      return describeModifiers(editor);
    default:
      return invocation.register ?? '';
  }
}

export function expandReplacement(editor: Editor, command: UserCommand, invocation: Invocation): Bytes {
  return command.replacement.replace(/<([qQfF]-)?(\w+)>/g, (whole, prefix: string | undefined, word: string) => {
    const code = asciiLower(word);
    if (code === 'lt') return '<';
    if (!/^(args|bang|line[12]|range|count|mods|reg|register)$/.test(code)) return whole;
    const value = valueOf(editor, command, invocation, code);
    if (!prefix) return value;
    if (code !== 'args') return code.startsWith('reg') ? `'${value}'` : `"${value}"`;
    if (asciiLower(prefix) === 'q-') return value === '' ? "''" : doubleQuoted(value);
    const isSingle = command.argumentCount === '1' || command.argumentCount === '?';
    return value === '' ? '' : (isSingle ? [value] : splitArguments(value)).map(doubleQuoted).join(', ');
  });
}
