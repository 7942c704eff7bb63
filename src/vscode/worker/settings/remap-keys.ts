// VSCodeVim's remap entries, as keys in Vim's notation.
import { notationOf } from '../../protocol/key-names';

/** What is wrong with a setting, in words that finish "vim.name: ...". */
export class SettingError extends Error {}

const literally = (text: string): string => text.replace(/[<|\\\0-\x1f]/g, (char) => notationOf(char) ?? ' ');
const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export function keysIn(list: unknown, field: string): string {
  if (!Array.isArray(list)) throw new SettingError(`"${field}" must be a list of keys`);
  const notationOrError = (key: unknown): string => {
    const notation = typeof key === 'string' ? notationOf(key) : undefined;
    if (notation === undefined) throw new SettingError(`${JSON.stringify(key)} in "${field}" is not one key`);
    return notation;
  };
  return list.map(notationOrError).join('');
}

export function keysForCommand(entry: unknown): string {
  const { command, args } = (typeof entry === 'string' ? { command: entry } : (entry ?? {})) as Record<string, unknown>;
  if (typeof command !== 'string' || command === '')
    throw new SettingError(`${JSON.stringify(entry)} is not a command`);
  const list = JSON.stringify(args === undefined ? [] : Array.isArray(args) ? args : [args]);
  const line = command.startsWith(':')
    ? command.slice(1)
    : `call vscode(${quoted(command)}, json_decode(${quoted(list)}))`;
  return `<Cmd>${literally(line)}<CR>`;
}

/** `after` comes first, then `commands`. */
export function keysForAction(action: unknown): string {
  const { after, commands } = (action ?? {}) as Record<string, unknown>;
  if (after === undefined && commands === undefined) throw new SettingError('it needs "after" or "commands"');
  return keysIn(after ?? [], 'after') + [commands ?? []].flat().map(keysForCommand).join('');
}
