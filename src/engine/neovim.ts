// What a vimrc written for vscode-neovim expects. The headless program has none of it, as Vim has none.
import { NEOVIM_FUNCTIONS } from '../builtins/workbench/neovim';
import type { Editor } from '../editor/editor';
import { NEOVIM_COMMANDS } from '../ex/workbench/neovim';
import { neovimDirectory } from '../files/neovim';
import { isSameFile, joinPath, splitPathList } from '../files/paths';
import { interpreterOf } from '../script/ports';
import type { Bytes } from '../text/bytes';
import { setOption } from '../workspace/options/access';

export function offerNeovimNames(editor: Editor): void {
  const { commands, spareFunctions } = interpreterOf(editor);
  commands.add(NEOVIM_COMMANDS);
  for (const builtin of NEOVIM_FUNCTIONS) spareFunctions.set(builtin.name, builtin);
}

export const initVim = (editor: Editor): Bytes => joinPath(editor, neovimDirectory(editor, 'config')!, 'init.vim');

/** Neovim's vimrc looks for its plugin manager and its own scripts in Neovim's directories. */
export function prepareForInitVim(editor: Editor, vimrc: Bytes): void {
  if (!isSameFile(editor, vimrc, initVim(editor))) return;
  const own = [neovimDirectory(editor, 'config')!, joinPath(editor, neovimDirectory(editor, 'data')!, 'site')];
  const after = own.map((directory) => joinPath(editor, directory, 'after')).reverse();
  for (const name of ['runtimepath', 'packpath'] as const) {
    const all = new Set([...own, ...splitPathList(editor.options[name]), ...after]);
    setOption(editor, name, [...all].map((path) => path.replaceAll(',', '\\,')).join(','));
  }
}
