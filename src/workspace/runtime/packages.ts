// Packages: plugins under pack/*/start and pack/*/opt in 'packpath' (:help packages).
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { setOption } from '../options/access';
import { escapeFileName } from '../../files/escape';
import { findInRuntimePath, glob } from '../../files/glob';
import { absolutePath, isDirectory, splitPathList } from '../../files/paths';
import { expandEnvironment } from '../../files/environment';

export const findPackages = (editor: Editor, kind: 'start' | 'opt', name: Bytes = '*'): Bytes[] =>
  findInRuntimePath(editor, `pack/*/${kind}/${name}`, { list: editor.options.packpath, only: 'directories' });

export const joinPathList = (entries: readonly Bytes[]): Bytes =>
  entries.map((entry) => entry.replaceAll(',', '\\,')).join(',');

const isAfterDirectory = (entry: Bytes): boolean => /[\\/]after[\\/]?$/.test(entry);

/** A package goes right after the directory that holds its `pack`, and its `after` before the first such directory. */
export function addToRuntimePath(editor: Editor, directory: Bytes): void {
  const resolve = (entry: Bytes): Bytes => {
    const path = absolutePath(editor, expandEnvironment(editor, entry));
    return editor.host.files.realPath(path) ?? path;
  };
  const entries = splitPathList(editor.options.runtimepath);
  if (entries.includes(directory)) return;
  const root = resolve(directory.replace(/([\\/][^\\/]+){4}$/, ''));
  const firstAfter = entries.findIndex(isAfterDirectory);
  const afterIndex = firstAfter < 0 ? entries.length : firstAfter;
  const rootIndex = entries.slice(0, afterIndex).findIndex((entry) => resolve(entry).startsWith(root));
  if (isDirectory(editor, `${directory}/after`)) entries.splice(afterIndex, 0, `${directory}/after`);
  entries.splice(rootIndex < 0 ? afterIndex : rootIndex + 1, 0, directory);
  setOption(editor, 'runtimepath', joinPathList(entries));
}

function sourceAll(editor: Editor, directory: Bytes, pattern: Bytes): void {
  for (const path of glob(editor, `${escapeFileName(editor, directory)}/${pattern}`, { keepIgnored: true }))
    editor.commands.source(path);
}

/** With file type detection off, the `ftdetect` files wait for `:filetype on`. */
export function sourcePackage(editor: Editor, directory: Bytes): void {
  sourceAll(editor, directory, 'plugin/**/*.vim');
  if (!editor.variables.global.entries.get('did_load_filetypes') || !isDirectory(editor, `${directory}/ftdetect`))
    return;
  editor.commands.run('augroup filetypedetect');
  sourceAll(editor, directory, 'ftdetect/*.vim');
  editor.commands.run('augroup END');
}

/** So that the autoload files of every start package are in reach before any plugin is sourced. */
export function addStartPackages(editor: Editor): void {
  for (const directory of findPackages(editor, 'start')) addToRuntimePath(editor, directory);
}
