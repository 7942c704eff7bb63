import { findInRuntimePath } from '../../files/glob';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

const NAME = 'current_compiler';

const scriptsFor = (editor: Editor, name: Bytes): Bytes[] => findInRuntimePath(editor, `compiler/${name}.vim`);

/** The scripts set their options with `:CompilerSet`, and leave their name in g:current_compiler. */
function useCompiler(editor: Editor, name: Bytes, isGlobal: boolean): void {
  const scripts = scriptsFor(editor, name);
  const { commands, buffer } = editor;
  const globals = editor.variables.global.entries;
  const before = isGlobal ? undefined : globals.get(NAME);
  commands.run(`command! -nargs=* -keepscript CompilerSet ${isGlobal ? 'set' : 'setlocal'} <args>`);
  globals.delete(NAME);
  buffer.variables.entries.delete(NAME);
  try {
    if (scripts.length === 0) throw vimError('E666', name);
    for (const path of scripts) commands.source(path);
  } finally {
    commands.run('delcommand CompilerSet');
    const chosen = globals.get(NAME);
    if (chosen !== undefined) buffer.variables.entries.set(NAME, chosen);
    if (before !== undefined) globals.set(NAME, before);
    else if (!isGlobal) globals.delete(NAME);
  }
}

export const compiler = exCommand({
  names: ['comp[iler]'],
  summary: "Set up :make from compiler/{name}.vim in 'runtimepath', for this buffer or with ! for all; or list those.",
  bang: true,
  argument: { completes: 'compiler' },
  run(editor, { argument, bang }) {
    if (argument !== '') useCompiler(editor, argument, bang);
    else for (const path of scriptsFor(editor, '*')) editor.messages.line(path);
  },
});
