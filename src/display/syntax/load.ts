// What `:syntax on` makes happen when 'filetype' or 'syntax' is set. There are only the user's own syntax files.
import type { Editor } from '../../editor/editor';
import { findInRuntimePath } from '../../files/glob';

/** Help pages are always marked up. */
export const isSyntaxOn = ({ variables, buffer }: Editor): boolean =>
  variables.global.entries.has('syntax_on') || buffer.options.filetype === 'help';

/** The bars around a link and the stars around a tag are concealed. */
const HELP_RULES = String.raw`syntax region helpHyperTextJump matchgroup=Ignore start=/|\ze[^ \t|"]\+|/ end=/|/ oneline concealends
syntax region helpHyperTextEntry matchgroup=Ignore start=/\*\ze[^ \t*|]\+\*\_s/ end=/\*/ oneline concealends
syntax match helpOption /'[a-z]\{2,}'/
syntax match helpSectionDelim /^[-=]\{6,}$/
highlight default link helpHyperTextJump Directory
highlight default link helpHyperTextEntry String
highlight default link helpOption Type
highlight default link helpSectionDelim NonText
setlocal conceallevel=2`;

/** Replaces the current buffer's rules with those that 'syntax' names. */
export function loadSyntax(editor: Editor): void {
  const { syntax, variables, options } = editor.buffer;
  if (!isSyntaxOn(editor)) return;
  syntax.clear();
  variables.entries.delete('current_syntax');
  if (options.syntax === 'help') editor.commands.run(HELP_RULES);
  const names = options.syntax === 'OFF' ? '' : options.syntax === 'ON' ? options.filetype : options.syntax;
  for (const name of names.split('.').filter(Boolean)) {
    for (const path of findInRuntimePath(editor, `syntax/${name}.vim syntax/${name}/*.vim`))
      editor.commands.source(path);
  }
}
