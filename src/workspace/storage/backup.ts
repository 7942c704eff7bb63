// The copies that 'backup' and 'patchmode' keep. 'writebackup' needs none: a failed write leaves the file as it was.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { expandEnvironment } from '../../files/environment';
import { filePatternsMatcher } from '../../files/glob';
import { absolutePath, headOf, joinPath, splitPathList, statusOf, tailOf } from '../../files/paths';

function backupPath(editor: Editor, directory: Bytes, path: Bytes): Bytes {
  const place = expandEnvironment(editor, directory);
  const name = /[\\/]{2}$/.test(place) ? path.replace(/[\\/:]/g, '%') : tailOf(editor, path);
  const base = /^\.([\\/]|$)/.test(place) ? headOf(editor, path) + place.slice(1) : absolutePath(editor, place);
  return joinPath(editor, base, name) + (editor.options.backupext || '.bak');
}

/** Keeps the copies of a file that is about to be written. With `force`, a failure is no error. */
export function makeBackups(editor: Editor, path: Bytes, force: boolean): void {
  const { options, host } = editor;
  if ((!options.backup && options.patchmode === '') || filePatternsMatcher(editor, options.backupskip)(path)) return;
  const status = statusOf(editor, path);
  if (status && status.kind !== 'file') return;
  const contents = status ? host.files.read(path) : '';
  const copyTo = (copy: Bytes): boolean => {
    host.files.remove(copy);
    if (contents === undefined || host.files.write(copy, contents)) return false;
    if (status) host.files.setPermissions(copy, status.permissions & 0o777);
    return true;
  };
  const places = splitPathList(options.backupdir);
  if (options.backup && status && !places.some((place) => copyTo(backupPath(editor, place, path))) && !force) {
    throw vimError(editor.buffer.options.backupcopy.includes('yes') ? 'E509' : 'E510');
  }
  const original = path + options.patchmode;
  if (options.patchmode !== '' && !statusOf(editor, original) && !copyTo(original)) {
    editor.messages.report(vimError(status ? 'E205' : 'E206'));
  }
}
