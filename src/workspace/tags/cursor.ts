// The commands that look up the word at the cursor.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { escapeFileName, escapeForShell } from '../../files/escape';
import { runShellCommand } from '../storage/filter';
import { takeVisualText } from '../lookup/go-to-file';
import { wordAtCursor } from '../../navigation/search/cursor-word';
import { splitWindow } from '../windows/split';
import { tagFiles } from './find';
import { jumpToTag, type TagCommand } from './jump';

/** Undefined for a Visual area of several lines. */
function subject(editor: Editor): Bytes | undefined {
  if (editor.mode.visual) return takeVisualText(editor)?.text;
  const word = wordAtCursor(editor.window, 'keyword');
  if (!word) throw vimError('E349');
  return word.text;
}

/** CTRL-]. Where there are no tags, VS Code's language support finds the definition. */
export function jumpToTagAtCursor(editor: Editor, count: number, command: TagCommand): boolean {
  const { workbench, buffer } = editor;
  if (workbench && buffer.options.tagfunc === '' && tagFiles(editor).length === 0) {
    if (command.where === 'split') splitWindow(editor);
    workbench.perform(command.where === 'preview' ? 'peekDefinition' : 'goToDefinition');
    return true;
  }
  const name = subject(editor);
  if (name && buffer.options.buftype === 'help' && !command.where && !command.asks)
    editor.commands.run(`help! ${name}`);
  else if (name) jumpToTag(editor, name, count, { ...command, fromCursor: true });
  return name !== undefined;
}

/** `K`. With 'keywordprg' left at its default, VS Code shows its hover. `helpTag` knows what a word of Vimscript is. */
export function lookUpKeyword(editor: Editor, count: number, helpTag: () => Bytes | undefined): boolean {
  const { keywordprg, buftype, filetype } = editor.buffer.options;
  const isAboutVim = buftype === 'help' || (filetype === 'vim' && keywordprg.startsWith('man'));
  const program = (!isAboutVim && keywordprg) || ':help';
  const isManual = program === 'man' || program === 'man -s';
  if (editor.workbench && isManual) {
    editor.workbench.perform('showHover');
    return true;
  }
  const isScript = isAboutVim && buftype !== 'help' && !editor.mode.visual;
  const word = (isScript && helpTag()) || subject(editor);
  if (!word) return false;
  if (program[0] === ':')
    return (
      editor.commands.run(
        `${count || ''}${program.slice(1)} ${/^:h(e(lp?)?)?$/.test(program) ? word : escapeFileName(editor, word)}`,
      ) || true
    );
  const name = word.replace(/^-+/, '');
  if (name === '') throw vimError('E349');
  const section = isManual && count > 0 ? `${program} ${count}` : isManual ? 'man' : program;
  runShellCommand(editor, `${section} ${escapeForShell(editor, name)}`);
  return true;
}
