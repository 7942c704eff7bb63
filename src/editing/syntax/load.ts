// What `:syntax on` makes happen when 'filetype' or 'syntax' is set. There are only the user's own syntax files.
import type { Editor } from '../../editor/editor';
import { findInRuntimePath } from '../files/glob';

export const isSyntaxOn = ({ variables }: Editor): boolean => variables.global.entries.has('syntax_on');

/** Replaces the current buffer's rules with those that 'syntax' names. */
export function loadSyntax(editor: Editor): void {
  const { syntax, variables, options } = editor.buffer;
  if (!isSyntaxOn(editor)) return;
  syntax.clear();
  variables.entries.delete('current_syntax');
  const names = options.syntax === 'OFF' ? '' : options.syntax === 'ON' ? options.filetype : options.syntax;
  for (const name of names.split('.').filter(Boolean)) {
    for (const path of findInRuntimePath(editor, `syntax/${name}.vim syntax/${name}/*.vim`))
      editor.commands.source(path);
  }
}
