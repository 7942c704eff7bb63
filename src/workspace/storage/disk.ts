// Putting lines of a buffer on the disk: their conversion, the file's permissions, backups, and the message.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { FileForm } from '../../editor/buffers/file-state';
import type { Editor } from '../../editor/editor';
import { isShortened, newFileNote } from '../../files/buffer-names';
import { encodeFile, isKnownEncoding } from '../../files/codec';
import { canonicalEncoding, type FileOptions } from '../../files/file-options';
import { absolutePath } from '../../files/paths';
import type { FileStatus } from '../../host/files';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { countLines, type LineRange } from '../../text/position';
import { formFor, textFor } from './contents';
import { describeTransfer, formatNote, noEndOfLineNote, quotedName } from './report';

export interface Writing {
  /** The default is the buffer's own file, and all of its lines. */
  readonly name?: Bytes;
  readonly range?: LineRange;
  readonly append?: boolean;
  readonly force?: boolean;
  readonly options?: FileOptions;
  /** The input of a filter, which has its own autocommands and no message. */
  readonly isFilter?: boolean;
}

export interface Job extends Required<Writing> {
  readonly buffer: TextBuffer;
  readonly isOwnFile: boolean;
  readonly isWhole: boolean;
  /** The workbench has saved it where the engine may not see it. */
  readonly isElsewhere?: boolean;
}

export interface Output {
  readonly bytes: Bytes;
  readonly form: FileForm;
  /** What the message says of the conversion, and the size before it. */
  readonly note: Bytes;
  readonly size: number;
}

/** An error about the file starts with its name, as in Vim. */
export const failure = (editor: Editor, name: Bytes, error: VimError): VimError =>
  new VimError(`${quotedName(editor, name)} ${error.message}`);

function encode(editor: Editor, job: Job, text: Bytes, form: FileForm): { bytes: Bytes; note: Bytes } {
  const { files } = editor.host;
  const bytes = encodeFile(files, text, form);
  if (bytes !== undefined)
    return { bytes, note: ['', 'utf-8'].includes(canonicalEncoding(form.fileencoding)) ? '' : '[converted]' };
  if (isKnownEncoding(files, form.fileencoding)) throw failure(editor, job.name, vimError('E513'));
  if (!job.force) throw failure(editor, job.name, vimError('E213'));
  return { bytes: encodeFile(files, text, { ...form, fileencoding: '' })!, note: '[NOT converted]' };
}

/** Throws if the lines can't be converted. */
export function outputOf(editor: Editor, job: Job): Output {
  const form = formFor(editor, job.buffer, job);
  const text = textFor(job.buffer, form, job.range);
  const { bytes, note } = encode(editor, job, text, form);
  const size = ['', 'utf-8'].includes(form.fileencoding) ? bytes.length : text.length + (form.bomb ? 2 : 0);
  return { bytes, form, note, size };
}

export const isProtected = ({ host }: Editor, path: Bytes, status: FileStatus): boolean =>
  !(status.permissions & 0o222) || !host.files.allows(path, 'write');

/** A file that stays the same one keeps its extended attributes, as it does when VS Code saves it. */
const keepsFile = ({ workbench }: Editor, { buffer: { options } }: Job): boolean =>
  options.backupcopy.includes('yes') || (workbench !== undefined && options.backupcopy.includes('auto'));

/** Whether 'backupcopy' asks for a link to be replaced by a file of its own. */
function breaksLinks({ host }: Editor, { buffer }: Job, path: Bytes): boolean {
  const { backupcopy } = buffer.options;
  if (!backupcopy.includes('break')) return false;
  return backupcopy.includes(host.files.readLink(path) === undefined ? 'breakhardlink' : 'breaksymlink');
}

/** `backUp` runs once nothing is left to stop the write. */
export function store(
  editor: Editor,
  job: Job,
  bytes: Bytes,
  status: FileStatus | undefined,
  backUp?: () => void,
): void {
  const { files } = editor.host;
  const { name, force, append, isFilter } = job;
  const path = absolutePath(editor, name);
  if (status?.kind === 'directory') throw new VimError(`E502: ${quotedName(editor, name)} is a directory`);
  const isReadOnly = status !== undefined && isProtected(editor, path, status);
  const mayOverride = !editor.options.cpoptions.includes('W');
  if (isReadOnly && !(force && mayOverride)) {
    if (mayOverride) throw vimError('E505b', name);
    throw new VimError(`E504: ${quotedName(editor, name)} is read-only (cannot override: "W" in 'cpoptions')`);
  }
  if (append && !status && !force) throw failure(editor, name, vimError('E212'));
  backUp?.();
  if (isReadOnly) files.setPermissions(path, status.permissions | 0o200);
  const problem = files.write(path, bytes, {
    append,
    sync: editor.options.fsync && !isFilter,
    inPlace: keepsFile(editor, job),
    breaksLinks: breaksLinks(editor, job, path),
  });
  if (isReadOnly) files.setPermissions(path, status.permissions);
  if (problem) throw failure(editor, name, vimError(problem === 'cannot open' ? 'E212' : 'E514'));
}

export function announceWritten(editor: Editor, job: Job, output: Output, before: FileStatus | undefined): void {
  const { buffer, name, range, append } = job;
  const { form, note, size } = output;
  if (job.isFilter || isShortened(editor, 'W')) return;
  const count = buffer.isEmpty ? 0 : Math.max(countLines(range), 0);
  const notes = [
    note,
    before && before.kind !== 'file' && '[Device]',
    !before && !job.isElsewhere && newFileNote(editor),
    !form.endofline && noEndOfLineNote(editor),
    formatNote(editor, form.fileformat),
  ];
  const verb = isShortened(editor, 'w') ? (append ? '[a]' : '[w]') : append ? 'appended' : 'written';
  editor.messages.say(`${describeTransfer(editor, name, notes.filter(Boolean).join(''), count, size)} ${verb}`);
}
