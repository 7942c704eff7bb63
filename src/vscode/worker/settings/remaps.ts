// The ten remap settings become ordinary mappings.
import type { Setup, Undo } from '../../../face';
import { toBytes, toUnicode } from '../../../text/bytes';
import type { Settings } from '../../protocol/setup';
import type { ExtensionLink } from '../extension-link';
import { keysForAction, keysForCommand, keysIn, SettingError } from './remap-keys';

const MODES = { normal: 'n', insert: 'i', visual: 'x', operatorPending: 'o', commandLine: 'c' };
const COMMAND_ID = /^[A-Za-z][\w-]*(\.[\w-]+)+$/;

function define(setup: Setup, mode: string, isRecursive: boolean, entry: unknown): Undo {
  const { before, silent } = (entry ?? {}) as Record<string, unknown>;
  const keys = toBytes(keysIn(before, 'before'));
  if (keys === '') throw new SettingError('"before" is empty');
  return setup.map({ mode, keys, does: toBytes(keysForAction(entry)), isRecursive, isSilent: silent === true });
}

const LUA_STRING_OR_COMMENT = /((['"])(?:\\.|(?!\2)[^\\])*\2)|--.*/g;

/** An entry of vscode-neovim's `compositeKeys`, in the form of ours. */
function fromComposite(keys: string, entry: unknown): unknown {
  const { command, args } = (entry ?? {}) as Record<string, unknown>;
  const before = [...keys];
  if (command === 'vscode-neovim.escape') return { before, after: ['<Esc>'] };
  if (command !== 'vscode-neovim.lua') return { before, commands: [{ command, args }] };
  const lines = [args].flat(2).map((line) => String(line).replace(LUA_STRING_OR_COMMENT, '$1'));
  return { before, commands: [`:lua ${lines.join(' ')}`] };
}

/** Returns what takes them back, in the order in which to run it. */
export function applyRemaps(setup: Setup, written: Settings['written'], complain: (text: string) => void): Undo[] {
  const undoers: Undo[] = [];
  const add = (where: string, mode: string, isRecursive: boolean, entry: unknown): void => {
    try {
      undoers.unshift(define(setup, mode, isRecursive, entry));
    } catch (error) {
      if (!(error instanceof SettingError)) throw error;
      complain(`${where}: ${error.message}`);
    }
  };
  for (const [keys, entry] of Object.entries(written.compositeKeys ?? {}))
    add(`vscode-neovim.compositeKeys, "${keys}"`, 'i', false, fromComposite(keys, entry));
  for (const [prefix, mode] of Object.entries(MODES)) {
    for (const suffix of ['', 'NonRecursive']) {
      const name = `${prefix}ModeKeyBindings${suffix}`;
      const entries = written[name] ?? [];
      if (!Array.isArray(entries)) complain(`vim.${name} must be a list`);
      for (const [index, entry] of Array.isArray(entries) ? entries.entries() : [])
        add(`vim.${name}, entry ${index + 1}`, mode, suffix === '', entry);
    }
  }
  return undoers;
}

/** In VSCodeVim's vimrc, a right-hand side that is exactly a command's id runs that command. */
export function mapCommandIds(setup: Setup, link: ExtensionLink): void {
  const candidates = [...new Set(setup.rightHandSides())].filter((written) => COMMAND_ID.test(written));
  if (candidates.length === 0) return;
  for (const id of link.call('knownCommands', candidates.map(toUnicode)))
    setup.replaceRightHandSide(toBytes(id), toBytes(keysForCommand(id)));
}
