// The steps of starting up (:help initialization). A program calls them in this order: setMachineDefaults, sourceVimrc,
// loadPlugins, loadFirstBuffer, finishStarting, and inside runUntilExit the main loop.
import { initializeOptions, loadCurrentBuffer } from '../workspace/storage/load';
import { finishEntering } from '../workspace/switching/switch';
import { expandEnvironment } from '../files/environment';
import { findInRuntimePath } from '../files/glob';
import { addStartPackages } from '../workspace/runtime/packages';
import { fullPath, headOf, joinPath, splitPathList, statusOf, tailOf } from '../files/paths';
import { noteJump } from '../navigation/cursor/jumps';
import { shutDown } from '../workspace/windows/quit';
import { isInRuntime } from '../files/runtime-folder';
import { leaveDetectionToHost } from '../workspace/file-types/switches';
import { fire } from '../editor/autocommands/fire';
import type { Editor } from '../editor/editor';
import { runNormalLoop } from '../modes/normal/loop';
import type { Bytes } from '../text/bytes';
import { Exit, Interrupt, vimError } from '../text/errors';
import { configDirectory, inHome, isUserOnWindows } from './defaults';
import { initVim, prepareForInitVim } from './neovim';

export { setMachineDefaults } from './defaults';

/** Runs one step. An error or Ctrl-C ends only that step. */
export function runStep(editor: Editor, step: () => void): void {
  try {
    editor.messages.attempt(step);
  } catch (error) {
    if (!(error instanceof Interrupt)) throw error;
    editor.messages.say('Interrupted', 'ErrorMsg');
  }
  editor.messages.forgetFailure();
}

/** The first of the usual places that has a vimrc. */
export function findVimrc(editor: Editor): Bytes | undefined {
  const names = isUserOnWindows(editor)
    ? ['.vimwrightrc', '_vimwrightrc', '_vimrc', '.vimrc', 'vimfiles/vimrc', '.vim/vimrc']
    : ['.vimwrightrc', '.vimrc', '.vim/vimrc', '_vimrc'];
  const places = [...names.map((name) => inHome(editor, name)), joinPath(editor, configDirectory(editor), 'vimrc')];
  if (editor.workbench) places.push(initVim(editor));
  return places.find((path) => statusOf(editor, path)?.kind === 'file');
}

/** Sources a vimrc, whose name may hold `~` and `$VAR`. `isUsers` makes it $MYVIMRC. Reports E282 if it can't be read. */
export function sourceVimrc(editor: Editor, name: Bytes, { isUsers = true } = {}): void {
  const { environment, options } = editor;
  const path = fullPath(editor, expandEnvironment(editor, name));
  if (isUsers) {
    if (editor.workbench) prepareForInitVim(editor, path);
    environment.set('MYVIMRC', path);
    environment.set('MYVIMDIR', joinPath(editor, splitPathList(options.runtimepath)[0] ?? headOf(editor, path), ''));
  }
  runStep(editor, () => {
    if (!editor.commands.source(path)) throw vimError('E282', name);
  });
}

/** The settings for a user with no vimrc (:help defaults.vim). */
export function sourceDefaults(editor: Editor): void {
  runStep(editor, () => {
    if (!editor.commands.source(expandEnvironment(editor, '$VIMRUNTIME/defaults.vim'))) throw vimError('E1187');
  });
}

/** Two of Vim's own plugins would go online, and VS Code does the job of most others. `:runtime` loads any of them. */
function isWantedAtStart(editor: Editor, path: Bytes): boolean {
  if (!isInRuntime(editor, path)) return true;
  const name = tailOf(editor, path);
  return editor.workbench ? /^(tutor|tohtml)\./.test(name) : !/^(spellfile|getscriptPlugin)\./.test(name);
}

/** The plugins in 'runtimepath', then the packages, then the plugins in "after" directories. */
export function loadPlugins(editor: Editor): void {
  editor.variables.set('vim_did_init', 1);
  if (!editor.options.loadplugins) return;
  const pluginsIn = (after: boolean): Bytes[] => {
    const directories = splitPathList(editor.options.runtimepath).filter(
      (path) => /[\\/]after[\\/]?$/.test(path) === after,
    );
    return findInRuntimePath(editor, 'plugin/**/*.vim', {
      list: directories.map((path) => path.replaceAll(',', '\\,')).join(','),
    });
  };
  const source = (path: Bytes) => runStep(editor, () => editor.commands.source(path));
  const plugins = pluginsIn(false).filter((path) => isWantedAtStart(editor, path));
  addStartPackages(editor);
  plugins.forEach(source);
  runStep(editor, () => editor.commands.run('packloadall'));
  pluginsIn(true).forEach(source);
  if (editor.workbench) runStep(editor, () => leaveDetectionToHost(editor));
}

/** Reads the current buffer's file, if it has one, with the autocommands for that. */
export function loadFirstBuffer(editor: Editor): void {
  const { buffer } = editor;
  // The vimrc's `:set` commands have given it their values already.
  if (buffer.number === 1) buffer.file.hasOptions = true;
  // In Vim, giving the first buffer its file counts as a change.
  if (buffer.path !== '') buffer.changedTick++;
  initializeOptions(editor, buffer);
  runStep(editor, () => {
    if (!buffer.isLoaded) loadCurrentBuffer(editor, { withoutEnter: true });
    fire(editor, 'BufEnter');
    finishEntering(editor);
  });
  noteJump(editor);
  editor.window.jumps.forgetEarlierContext();
}

export function finishStarting(editor: Editor): void {
  editor.variables.set('vim_did_enter', 1);
  runStep(editor, () => fire(editor, 'VimEnter'));
}

/** Reads and runs keys until the editor exits. */
export function runMainLoop(editor: Editor): void {
  runNormalLoop(editor, () => false);
}

/** Runs `work` and returns the exit code. An exit that no command asked for still has its autocommands. */
export function runUntilExit(editor: Editor, work: () => void): number {
  try {
    work();
    return 0;
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
    runUntilExit(editor, () => shutDown(editor, error.code));
    return error.code;
  }
}
