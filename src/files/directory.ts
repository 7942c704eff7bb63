// The current directory: the global one, and those of a tab page and of a window.
import { fire } from '../editor/autocommands/fire';
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { hasNoFile } from './buffer-names';
import {
  absolutePath,
  headOf,
  homeDirectory,
  isAbsolute,
  isDirectory,
  isUrl,
  joinPath,
  shortPath,
  splitPathList,
  withNativeSeparators,
} from './paths';
import { expandEnvironment } from './environment';

export type DirectoryScope = 'global' | 'tabpage' | 'window';

/** Makes the buffers' names relative to the current directory. Unless `all`, only those that are full paths now. */
export function shortenBufferNames(editor: Editor, all = true): void {
  for (const buffer of editor.buffers.all()) {
    if (buffer.name === '' || hasNoFile(buffer) || isUrl(buffer.name)) continue;
    if (all || isAbsolute(editor, buffer.name)) buffer.name = shortPath(editor, buffer.path);
  }
}

function moveTo(editor: Editor, directory: Bytes): void {
  if (editor.directory === directory) return;
  editor.directory = directory;
  shortenBufferNames(editor);
}

/** Looks in 'cdpath' for a name that doesn't say where it starts. */
function findDirectory(editor: Editor, name: Bytes): Bytes | undefined {
  const isAnchored = isAbsolute(editor, name) || /^\.\.?([\\/]|$)/.test(name);
  const places = isAnchored ? [''] : [...splitPathList(editor.options.cdpath, ', '), ''];
  for (const place of places) {
    const base = place === '.' ? headOf(editor, editor.buffer.path) : expandEnvironment(editor, place);
    const path = absolutePath(editor, joinPath(editor, base, name));
    const real = isDirectory(editor, path) ? editor.host.files.realPath(path) : undefined;
    if (real !== undefined) return withNativeSeparators(editor, real);
  }
  return undefined;
}

/** As `:cd`, `:tcd` and `:lcd`. `-` is the scope's previous directory, and an empty name the home directory. */
export function changeDirectory(editor: Editor, given: Bytes, scope: DirectoryScope): void {
  const { window, layout } = editor;
  if (editor.locks.allBuffers.isHeld) throw vimError('E811');
  const holder = scope === 'window' ? window : scope === 'tabpage' ? layout.tab : layout;
  const name = given === '-' ? holder.previousDirectory : given === '' || given === '~' ? homeDirectory(editor) : given;
  if (name === undefined) throw given === '-' ? vimError('E186') : vimError('E472');
  const directory = findDirectory(editor, name);
  if (directory === undefined) editor.messages.report(vimError('E344', name));
  if (directory === undefined || !editor.host.files.allows(directory, 'execute')) throw vimError('E472');
  const previous = editor.directory;
  // The name counts as it is written, so `:cd .` is a change.
  const isChange = name !== previous;
  if (isChange) fire(editor, 'DirChangedPre', { match: scope, file: name, event: { directory: name } });

  holder.previousDirectory = previous;
  window.directory = scope === 'window' ? directory : undefined;
  if (scope !== 'window') layout.tab.directory = scope === 'tabpage' ? directory : undefined;
  layout.globalDirectory = scope === 'global' ? undefined : (layout.globalDirectory ?? previous);
  editor.directory = directory;
  shortenBufferNames(editor);
  if (isChange) fire(editor, 'DirChanged', { match: scope, file: name });
}

/** Goes to the directory that the current window has, after the window has changed. */
export function followWindowDirectory(editor: Editor): void {
  const { window, layout } = editor;
  const local = window.directory ?? window.tab.directory;
  const directory = local ?? layout.globalDirectory;
  if (directory === undefined) return;
  layout.globalDirectory = local === undefined ? undefined : (layout.globalDirectory ?? editor.directory);
  moveTo(editor, directory);
}

/** 'autochdir'. */
export function followBufferDirectory(editor: Editor): void {
  if (!editor.options.autochdir || editor.buffer.path === '') return;
  const directory = editor.host.files.realPath(headOf(editor, editor.buffer.path));
  if (directory === undefined || directory === editor.directory) return;
  fire(editor, 'DirChangedPre', { match: 'auto', file: directory, event: { directory } });
  moveTo(editor, directory);
  fire(editor, 'DirChanged', { match: 'auto', file: directory });
}
