// $VIMRUNTIME: the folder of Vim's own scripts.
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';

export function isInRuntime({ environment }: Pick<Editor, 'environment'>, path: Bytes | undefined): boolean {
  const folder = environment.get('VIMRUNTIME')?.replace(/[\\/]$/, '');
  return !!folder && path !== undefined && path.startsWith(folder) && /[\\/]/.test(path.charAt(folder.length));
}
