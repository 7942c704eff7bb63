import { findInRuntimePath } from '../../files/glob';
import { findPackages, joinPathList } from '../../workspace/runtime/packages';
import type { Bytes } from '../../text/bytes';
import type { Interpreter } from './interpreter';

/** For `a#b#Name`, `a/b.vim`. */
export const autoloadFile = (name: Bytes): Bytes => `${name.slice(0, name.lastIndexOf('#')).replaceAll('#', '/')}.vim`;

/** Sources the file that should define a name with a `#`, unless it has been sourced for that purpose before. */
export function autoload({ editor, autoloaded }: Interpreter, name: Bytes): void {
  const file = autoloadFile(name);
  if (name.startsWith('#') || autoloaded.has(file)) return;
  const find = (list?: Bytes): Bytes | undefined => findInRuntimePath(editor, `autoload/${file}`, { list })[0];
  // A vimrc can call into a start package, which is not yet in 'runtimepath'.
  const path = find() ?? find(joinPathList(findPackages(editor, 'start')));
  if (path === undefined) return;
  autoloaded.add(file);
  editor.commands.source(path);
}
