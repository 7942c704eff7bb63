import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

/** The values of `:command -complete=`. */
// prettier-ignore
export const COMPLETION_KINDS: readonly Bytes[] = [
  'arglist', 'augroup', 'behave', 'breakpoint', 'buffer', 'color', 'command', 'compiler', 'cscope', 'custom',
  'customlist', 'diff_buffer', 'dir', 'dir_in_path', 'environment', 'event', 'expression', 'file', 'file_in_path',
  'filetype', 'filetypecmd', 'function', 'help', 'highlight', 'history', 'keymap', 'locale', 'mapclear', 'mapping',
  'menu', 'messages', 'option', 'packadd', 'retab', 'runtime', 'scriptnames', 'shellcmd', 'shellcmdline', 'sign',
  'syntax', 'syntime', 'tag', 'tag_listfiles', 'user', 'var',
];

/** Throws unless `value` is a kind, followed by a comma and a function just where the kind needs one. */
export function checkCompletionKind(value: Bytes): void {
  const [kind, callback] = value.split(',');
  if (!COMPLETION_KINDS.includes(kind)) throw vimError('E180', value);
  if (kind.startsWith('custom') !== (callback !== undefined)) throw vimError(callback === undefined ? 'E467' : 'E468');
}
