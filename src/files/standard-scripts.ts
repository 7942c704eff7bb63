// Vimwright has no $VIMRUNTIME, but many a vimrc sources scripts from there.
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import { expandEnvironment } from './environment';
import { absolutePath, pathWithin } from './paths';

const DEFAULTS = [
  'set ruler showcmd wildmenu incsearch ttimeout ttimeoutlen=100 display=truncate scrolloff=5',
  'set nrformats-=octal nolangremap',
  'nnoremap Q gq',
  'xnoremap Q gq',
  'inoremap <C-U> <C-G>u<C-U>',
  'filetype plugin indent on',
  'syntax on',
];

/** The settings that Vim starts with when there is no vimrc (:help defaults.vim). */
export function applyDefaults(editor: Editor): void {
  if (editor.variables.global.entries.has('skip_defaults_vim')) return;
  for (const command of DEFAULTS) editor.commands.run(command);
}

/**
 * For a script that `:source` can't read. If it is one of Vim's own it counts as sourced: `defaults.vim` has its
 * effect, and the others, which set up menus, colours and file types that VS Code has its own of, have none.
 */
export function standInForScript(editor: Editor, name: Bytes): boolean {
  const runtime = editor.environment.get('VIMRUNTIME');
  const resolve = (path: Bytes) => absolutePath(editor, expandEnvironment(editor, path));
  const script = runtime ? pathWithin(editor, resolve(runtime), resolve(name)) : undefined;
  if (script === 'defaults.vim' || script === 'vimrc_example.vim') applyDefaults(editor);
  return script?.endsWith('.vim') ?? false;
}
