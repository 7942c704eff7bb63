// 'keymap': language mappings from a file in 'runtimepath' (:help mbyte-keymap).
import type { Editor } from '../../editor/editor';
import { quietly } from '../../editor/scripting/option-expression';
import { findInRuntimePath } from '../../files/glob';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

const escapeBars = (keys: Bytes): Bytes => keys.replace(/\\?\|/g, '<Bar>');

function unloadKeymap(editor: Editor): void {
  for (const keys of editor.buffer.keymapKeys.splice(0))
    quietly(editor, () => editor.commands.run(`lunmap <buffer> ${keys}`));
}

export const keymapFile = (editor: Editor, name: Bytes): Bytes | undefined =>
  [`${name}_utf-8`, name].flatMap((file) => findInRuntimePath(editor, `keymap/${file}.vim`))[0];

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
  const path = name === '' ? undefined : keymapFile(editor, name);
  if (path) editor.commands.source(path);
  if (path || options.iminsert === 1) options.iminsert = path ? 1 : 0;
  editor.options.iminsert = options.iminsert;
  if (options.imsearch !== -1 && (path || options.imsearch === 1)) options.imsearch = path ? 1 : 0;
}

/** A buffer that is loaded has the option's value, but not yet its mappings. Whether they are in use stays as it is. */
export function reloadKeymap(editor: Editor): void {
  const path = keymapFile(editor, editor.buffer.options.keymap);
  if (path) editor.commands.source(path);
}
