import { findInRuntimePath } from '../../files/glob';
import { findPackages, joinPathList } from '../../workspace/runtime/packages';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import type { Script } from './frame';
import type { Interpreter } from './interpreter';

/** For `a#b#Name`, `a/b.vim`. */
export const autoloadFile = (name: Bytes): Bytes => `${name.slice(0, name.lastIndexOf('#')).replaceAll('#', '/')}.vim`;

/** Sources the file that should define a name with a `#`, unless it has been sourced for that purpose before. */
export function autoload({ editor, autoloaded, autoloadScripts }: Interpreter, name: Bytes): void {
  const file = autoloadFile(name);
  if (name.startsWith('#') || autoloaded.has(file)) return;
  const known = autoloadScripts.get(name.slice(0, name.lastIndexOf('#') + 1));
  if (known && !known.isPending) return;
  const find = (list?: Bytes): Bytes | undefined => findInRuntimePath(editor, `autoload/${file}`, { list })[0];
  // A vimrc can call into a start package, which is not yet in 'runtimepath'.
  const path = known?.path ?? find() ?? find(joinPathList(findPackages(editor, 'start')));
  if (path === undefined) return;
  autoloaded.add(file);
  editor.commands.source(path);
}

/** Sources a script that `:import autoload` has named, when it is first needed. */
export function loadImport({ editor }: Interpreter, script: Script): void {
  if (script.isPending && !editor.commands.source(script.path)) throw vimError('E484', script.path);
}
