// The ten remap settings become ordinary mappings.
import type { Editor } from '../../../editor/editor';
import { toBytes, toUnicode } from '../../../text/bytes';
import { parseKeys } from '../../../text/keys';
import { Dict } from '../../../values/value';
import type { Settings } from '../../protocol/setup';
import type { ExtensionLink } from '../extension-link';
import { keysForAction, keysForCommand, keysIn, SettingError } from './remap-keys';

const MODES = { normal: 'n', insert: 'i', visual: 'x', operatorPending: 'o', commandLine: 'c' };
const COMMAND_ID = /^[A-Za-z][\w-]*(\.[\w-]+)+$/;

/** Defines one mapping. The result takes it back, and restores the one that it replaced. */
function define(editor: Editor, mode: string, isRecursive: boolean, entry: unknown): () => void {
  const { before, silent } = (entry ?? {}) as Record<string, unknown>;
  const lhs = toBytes(keysIn(before, 'before'));
  if (lhs === '') throw new SettingError('"before" is empty');
  const rhs = toBytes(keysForAction(entry)) || '<Nop>';
  const replaced = editor.script.call('maparg', [lhs, mode, 0, 1]);
  editor.commands.run(`${mode}${isRecursive ? '' : 'nore'}map ${silent === true ? '<silent> ' : ''}${lhs} ${rhs}`);
  const defined = editor.script.call('maparg', [lhs, mode, 0, 1]);
  // <Leader> may stand for another key by then.
  const actual = defined instanceof Dict ? (defined.entries.get('lhs') as string).replaceAll('|', '<Bar>') : lhs;
  return () => {
    editor.commands.run(`silent! ${mode}unmap ${actual}`);
    if (replaced instanceof Dict && replaced.entries.get('buffer') === 0)
      editor.script.call('mapset', [mode, 0, replaced]);
  };
}

/** Returns what takes them back, in the order in which to run it. */
export function applyRemaps(
  editor: Editor,
  written: Settings['written'],
  complain: (text: string) => void,
): (() => void)[] {
  const undoers: (() => void)[] = [];
  for (const [prefix, mode] of Object.entries(MODES)) {
    for (const suffix of ['', 'NonRecursive']) {
      const name = `${prefix}ModeKeyBindings${suffix}`;
      const entries = written[name] ?? [];
      if (!Array.isArray(entries)) complain(`vim.${name} must be a list`);
      for (const [index, entry] of Array.isArray(entries) ? entries.entries() : []) {
        try {
          undoers.unshift(define(editor, mode, suffix === '', entry));
        } catch (error) {
          if (!(error instanceof SettingError)) throw error;
          complain(`vim.${name}, entry ${index + 1}: ${error.message}`);
        }
      }
    }
  }
  return undoers;
}

/** In VSCodeVim's vimrc, a right-hand side that is exactly a command's id runs that command. */
export function mapCommandIds(editor: Editor, link: ExtensionLink): void {
  const table = editor.mappings.keys;
  const candidates = table.all().filter(({ written, expr }) => !expr && COMMAND_ID.test(written));
  if (candidates.length === 0) return;
  const known = link.call(
    'knownCommands',
    candidates.map(({ written }) => toUnicode(written)),
  );
  for (const mapping of candidates.filter(({ written }) => known.includes(written))) {
    const written = toBytes(keysForCommand(mapping.written));
    table.add({ ...mapping, written, rhs: parseKeys(written) });
  }
}
