// The bytes that a buffer stands for, and whether its file still has the ones that it was read from.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { FileForm } from '../../editor/buffers/file-state';
import type { Editor } from '../../editor/editor';
import { joinedLines } from '../../files/broken-lines';
import { encodeFile, withLineEnds } from '../../files/codec';
import type { FileOptions } from '../../files/file-options';
import { statusOf } from '../../files/paths';
import type { FileStatus } from '../../host/files';
import { wasSet } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import type { LineRange } from '../../text/position';

/** What is written, and how. The default is the whole buffer, to its own file. */
export interface Extent {
  readonly range?: LineRange;
  readonly options?: FileOptions;
  readonly append?: boolean;
  readonly isFilter?: boolean;
  readonly isOwnFile?: boolean;
}

/** VS Code leaves a file without a final line break as it is, and there so does 'fixendofline' until it is set. */
function fixesEnd({ workbench }: Editor, { options, file }: TextBuffer, isOwnFile: boolean): boolean {
  const isLeftToWorkbench = workbench && isOwnFile && !file.isNew && !file.isNotEdited;
  return options.fixendofline && (!isLeftToWorkbench || wasSet(options, 'fixendofline'));
}

export function formFor(editor: Editor, buffer: TextBuffer, extent: Extent = {}): FileForm {
  const { options, file, lineCount } = buffer;
  const { options: given = {}, append = false, isFilter = false, isOwnFile = true } = extent;
  const last = extent.range?.last ?? lineCount;
  const binary = given.binary ?? options.binary;
  const fixes = fixesEnd(editor, buffer, isOwnFile && !append);
  const lacksEnd = (last === lineCount && !options.endofline) || (binary && last === file.lineWithoutEnd);
  return {
    fileformat: given.format ?? (binary ? 'unix' : options.fileformat),
    fileencoding: given.encoding ?? (binary || isFilter ? '' : options.fileencoding),
    bomb: options.bomb && !binary && !append && !isFilter,
    endofline: !((binary || !fixes) && lacksEnd),
    endoffile: options.endoffile && !fixes && !binary && last === lineCount,
  };
}

/** Before any conversion. */
export function textFor(buffer: TextBuffer, form: FileForm, range?: LineRange): Bytes {
  const hasLines = !buffer.isEmpty && (!range || range.last >= range.first);
  return withLineEnds(hasLines ? joinedLines(buffer, range) : undefined, form);
}

/** Whether writing the buffer would leave its file as it is. */
export function equalsFile(editor: Editor, buffer: TextBuffer): boolean {
  const { files } = editor.host;
  const form = { ...formFor(editor, buffer), endofline: buffer.options.endofline };
  const bytes = encodeFile(files, textFor(buffer, form), form);
  return bytes !== undefined && bytes.length === files.status(buffer.path)?.size && bytes === files.read(buffer.path);
}

export const hasChangedOnDisk = (before: FileStatus, now: FileStatus): boolean =>
  before.modified !== now.modified || before.size !== now.size;

export function noteFileStatus(editor: Editor, buffer: TextBuffer, contents?: Bytes): void {
  const { file } = buffer;
  file.statusWhenRead = file.statusWhenChecked = statusOf(editor, buffer.path);
  file.identity = file.statusWhenRead?.identity;
  file.contents = editor.workbench && contents;
}

/** Whether the file has changed since it was read or written. */
export function hasOtherWriter(editor: Editor, { file, path }: TextBuffer): boolean {
  const now = statusOf(editor, path);
  if (!now || !file.statusWhenRead || !hasChangedOnDisk(file.statusWhenRead, now)) return false;
  return now.size !== file.contents?.length || editor.host.files.read(path) !== file.contents;
}

/** The same, but for auto save, which writes the file before it says so. */
export function isContested(editor: Editor, buffer: TextBuffer): boolean {
  if (!hasOtherWriter(editor, buffer)) return false;
  editor.workbench?.documents.awaitSave(buffer);
  return hasOtherWriter(editor, buffer);
}
