// 'keymap': language mappings from a file in 'runtimepath' (:help mbyte-keymap).
import type { Editor } from '../../editor/editor';
import { findInRuntimePath } from '../../files/glob';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

const escapeBars = (keys: Bytes): Bytes => keys.replaceAll('|', '<Bar>');

function unloadKeymap({ buffer, commands }: Editor): void {
  for (const keys of buffer.keymapKeys.splice(0)) commands.run(`silent! lunmap <buffer> ${keys}`);
}

/** For `:loadkeymap`: each line has what is typed, what that gives, and perhaps a comment. */
export function loadKeymap(editor: Editor, nextLine: () => Bytes | undefined): void {
  const { buffer, commands, options, messages } = editor;
  const { cpoptions } = options;
  unloadKeymap(editor);
  // A backslash escapes the next char, as it does in a mapping without the "B" flag.
  options.cpoptions = 'C';
  try {
    for (let line = nextLine(); line !== undefined; line = nextLine()) {
      const [from, to] = line.match(/[^ \t]+/g) ?? [];
      if (from === undefined || from.startsWith('"')) continue;
      if (to === undefined) messages.report(vimError('E791'));
      else if (commands.run(`lnoremap <buffer> ${escapeBars(from)} ${escapeBars(to)}`))
        buffer.keymapKeys.push(escapeBars(from));
    }
  } finally {
    options.cpoptions = cpoptions;
  }
}

export function applyKeymap(editor: Editor): void {
  const { options, variables } = editor.buffer;
  const name = options.keymap;
  unloadKeymap(editor);
  variables.entries.delete('keymap_name');
  const [path] =
    name === ''
      ? []
      : findInRuntimePath(editor, `keymap/${name}_utf-8.vim`).concat(findInRuntimePath(editor, `keymap/${name}.vim`));
  if (name !== '' && !path) {
    options.keymap = '';
    throw vimError('E544');
  }
  if (path) editor.commands.source(path);
  if (path || options.iminsert === 1) options.iminsert = path ? 1 : 0;
  if (options.imsearch !== -1 && (path || options.imsearch === 1)) options.imsearch = path ? 1 : 0;
}
