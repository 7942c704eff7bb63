// Writing lines of a buffer to a file, with the autocommands and the message. The caller has decided that it may.
import type { EventName } from '../../editor/autocommands/events';
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { noteSaved } from '../../editor/history/changes';
import type { Editor } from '../../editor/editor';
import type { FileForm } from '../../editor/buffers/file-state';
import { askYesOrNo } from '../../editor/input/prompt';
import type { FileStatus } from '../../host/files';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { countLines, type LineRange } from '../../text/position';
import { withBuffer } from '../buffers/context';
import { hasNoFile, isShortened, newFileNote } from '../../files/buffer-names';
import { markTextSeen } from '../../display/screen/idle-events';
import { keepUndoHistory } from '../../editing/undo/undo-file';
import { makeBackups } from './backup';
import { encodeFile, isKnownEncoding, withLineEnds } from '../../files/codec';
import { canonicalEncoding, type FileOptions, withCommandArguments } from '../../files/file-options';
import { absolutePath, fullPath, isSameFile, statusOf } from '../../files/paths';
import { noteFileStatus } from './read';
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

interface Job extends Required<Writing> {
  readonly buffer: TextBuffer;
  readonly isOwnFile: boolean;
  readonly isWhole: boolean;
}

export const isOwnFile = (editor: Editor, buffer: TextBuffer, name: Bytes): boolean =>
  buffer.path !== '' && (fullPath(editor, name) === buffer.path || isSameFile(editor, name, buffer.path));

export const hasChangedOnDisk = (before: FileStatus, now: FileStatus): boolean =>
  before.modified !== now.modified || before.size !== now.size;

type Stage = 'Cmd' | 'Pre' | 'Post';

const WRITE_EVENTS: Record<'append' | 'filter' | 'whole' | 'part', Partial<Record<Stage, EventName>>> = {
  append: { Cmd: 'FileAppendCmd', Pre: 'FileAppendPre', Post: 'FileAppendPost' },
  filter: { Pre: 'FilterWritePre', Post: 'FilterWritePost' },
  whole: { Cmd: 'BufWriteCmd', Pre: 'BufWritePre', Post: 'BufWritePost' },
  part: { Cmd: 'FileWriteCmd', Pre: 'FileWritePre', Post: 'FileWritePost' },
};

function announce(editor: Editor, job: Job, stage: Stage): boolean {
  const { buffer, name, isFilter, append, isWhole, isOwnFile } = job;
  const event = WRITE_EVENTS[append ? 'append' : isFilter ? 'filter' : isWhole ? 'whole' : 'part'][stage];
  if (!event || !editor.autocommands.has(event)) return false;
  const file = isOwnFile && name === buffer.name ? undefined : name;
  const match = isFilter ? buffer.path : undefined;
  return withBuffer(editor, buffer, () =>
    withCommandArguments(editor, job.options, job.force, () => fire(editor, event, { file, match })),
  );
}

function formFor({ buffer, options: given, append, isFilter, range }: Job): FileForm {
  const { options, file, lineCount } = buffer;
  const binary = given.binary ?? options.binary;
  const keepsEnd = binary || !options.fixendofline;
  const lacksEnd = (range.last === lineCount && !options.endofline) || (binary && range.last === file.lineWithoutEnd);
  return {
    fileformat: given.format ?? (binary ? 'unix' : options.fileformat),
    fileencoding: given.encoding ?? (binary || isFilter ? '' : options.fileencoding),
    bomb: options.bomb && !binary && !append && !isFilter,
    endofline: !(keepsEnd && lacksEnd),
    endoffile: options.endoffile && !options.fixendofline && !binary && range.last === lineCount,
  };
}

/** An error about the file starts with its name, as in Vim. */
const failure = (editor: Editor, name: Bytes, error: VimError): VimError =>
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

function confirmsOverwriting(editor: Editor, { file }: TextBuffer, status: FileStatus): boolean {
  if (!file.statusWhenRead || !hasChangedOnDisk(file.statusWhenRead, status)) return true;
  editor.messages.say('WARNING: The file has been changed since reading it!!!', 'ErrorMsg');
  return askYesOrNo(editor, 'Do you really want to write to it');
}

/** Whether 'backupcopy' asks for a link to be replaced by a file of its own. */
function breaksLinks({ host }: Editor, { buffer }: Job, path: Bytes): boolean {
  const { backupcopy } = buffer.options;
  if (!backupcopy.includes('break')) return false;
  return backupcopy.includes(host.files.readLink(path) === undefined ? 'breakhardlink' : 'breaksymlink');
}

function store(editor: Editor, job: Job, bytes: Bytes, status: FileStatus | undefined): void {
  const { files } = editor.host;
  const { name, force, append, isFilter } = job;
  const path = absolutePath(editor, name);
  if (status?.kind === 'directory') throw new VimError(`E502: ${quotedName(editor, name)} is a directory`);
  const isReadOnly = status !== undefined && (!(status.permissions & 0o222) || !files.allows(path, 'write'));
  const mayOverride = !editor.options.cpoptions.includes('W');
  if (isReadOnly && !(force && mayOverride)) {
    if (mayOverride) throw vimError('E505b', name);
    throw new VimError(`E504: ${quotedName(editor, name)} is read-only (cannot override: "W" in 'cpoptions')`);
  }
  if (append && !status && !force) throw failure(editor, name, vimError('E212'));
  if (!isFilter && (!append || editor.options.patchmode !== '')) makeBackups(editor, path, force);
  if (isReadOnly) files.setPermissions(path, status.permissions | 0o200);
  const problem = files.write(path, bytes, {
    append,
    sync: editor.options.fsync && !isFilter,
    breaksLinks: breaksLinks(editor, job, path),
  });
  if (isReadOnly) files.setPermissions(path, status.permissions);
  if (problem) throw failure(editor, name, vimError(problem === 'cannot open' ? 'E212' : 'E514'));
}

function writeToDisk(editor: Editor, job: Job): boolean {
  const { buffer, name, range, append } = job;
  const status = statusOf(editor, name);
  if (job.isOwnFile && status && !append && !confirmsOverwriting(editor, buffer, status)) return false;
  const count = buffer.isEmpty ? 0 : Math.max(countLines(range), 0);
  const form = formFor(job);
  const text = withLineEnds(count > 0 ? buffer.tree.joined(range) : undefined, form);
  const { bytes, note } = encode(editor, job, text, form);
  store(editor, job, bytes, status);
  if (job.isFilter || isShortened(editor, 'W')) return true;
  const notes = [
    note,
    status ? status.kind !== 'file' && '[Device]' : newFileNote(editor),
    !form.endofline && noEndOfLineNote(editor),
    formatNote(editor, form.fileformat),
  ];
  const verb = isShortened(editor, 'w') ? (append ? '[a]' : '[w]') : append ? 'appended' : 'written';
  // The size is that before any conversion.
  const size = ['', 'utf-8'].includes(form.fileencoding) ? bytes.length : text.length + (form.bomb ? 2 : 0);
  editor.messages.say(`${describeTransfer(editor, name, notes.filter(Boolean).join(''), count, size)} ${verb}`);
  return true;
}

function noteWritten(editor: Editor, { buffer, isOwnFile, isWhole, append, isFilter, force }: Job): void {
  const { cpoptions } = editor.options;
  if (isWhole && !append && !isFilter && (isOwnFile || cpoptions.includes('+'))) {
    if (buffer.isChanged) buffer.changedTick++;
    buffer.markUnchanged();
    noteSaved(buffer);
    markTextSeen(editor, buffer);
    keepUndoHistory(editor, buffer);
  }
  if (!isOwnFile) return;
  noteFileStatus(editor, buffer);
  buffer.file.isNew = false;
  if (!append) buffer.file.isNotEdited = buffer.file.hasReadErrors = false;
  if (force && !cpoptions.includes('Z')) buffer.options.readonly = false;
}

/** After `BufWriteCmd` or its like has done the writing. It has failed if it left the buffer modified. */
function finishDelegated({ buffer, isOwnFile, append }: Job, wasChanged: boolean, cpoptions: Bytes): boolean {
  if (!buffer.exists) return true;
  if (wasChanged && !buffer.isChanged) noteSaved(buffer);
  if (isOwnFile) buffer.file.isNew = false;
  if (isOwnFile && !append) buffer.file.isNotEdited = buffer.file.hasReadErrors = false;
  return !(buffer.isChanged && !append && (isOwnFile || cpoptions.includes('+')));
}

/** Runs the autocommands that come before writing. Returns the job as they leave it, or whether they did it all. */
function prepare(editor: Editor, job: Job): Job | boolean {
  const { buffer, range } = job;
  const { lineCount, isChanged, name } = buffer;
  if (!job.isFilter && announce(editor, job, 'Cmd')) return finishDelegated(job, isChanged, editor.options.cpoptions);
  const { buftype } = buffer.options;
  if (job.isOwnFile && (buftype === 'acwrite' || hasNoFile(buffer))) throw vimError('E676', buftype);
  const { uncaughtCount } = editor.messages;
  announce(editor, job, 'Pre');
  // Throwing is how an autocommand forbids a write.
  if (editor.messages.uncaughtCount > uncaughtCount) return false;
  if (!buffer.exists || !buffer.isLoaded) throw vimError('E203');
  const last = range.last + buffer.lineCount - lineCount;
  if (last < range.first) throw vimError('E204');
  return { ...job, range: { first: range.first, last }, name: job.name === name ? buffer.name : job.name };
}

function save(editor: Editor, job: Job): boolean {
  const isPlainSave = job.isOwnFile && job.isWhole && !job.append;
  const outcome = isPlainSave ? editor.workbench?.save(job.buffer) : undefined;
  if (outcome === 'failed') throw failure(editor, job.name, vimError('E212'));
  if (outcome === undefined) return writeToDisk(editor, job);
  if (!isShortened(editor, 'W'))
    editor.messages.say(`${quotedName(editor, job.name)} ${job.buffer.lineCount}L written`);
  return true;
}

/** Returns false after an error, which it reports, or if the user or an autocommand has declined. */
export function writeBuffer(editor: Editor, buffer: TextBuffer, writing: Writing = {}): boolean {
  const { name = buffer.name, range = { first: 1, last: buffer.lineCount } } = writing;
  const { append = false, force = false, isFilter = false, options = {} } = writing;
  if (name === '') throw vimError('E32');
  if (!buffer.isLoaded) throw vimError('E749');
  const isWhole = range.first === 1 && range.last === buffer.lineCount;
  const isOwn = name === buffer.name || isOwnFile(editor, buffer, name);
  const { changeStart, changeEnd } = buffer.marks;
  buffer.marks.setChanged(range);
  const job = prepare(editor, { buffer, name, range, append, force, isFilter, options, isWhole, isOwnFile: isOwn });
  if (editor.modifiers.lockmarks) Object.assign(buffer.marks, { changeStart, changeEnd });
  if (typeof job === 'boolean') return job;
  // As in Vim, the autocommands that follow a write run even when it has failed.
  const isSaved = editor.messages.attempt(() => save(editor, job));
  if (isSaved) noteWritten(editor, job);
  if (isSaved !== false) announce(editor, job, 'Post');
  return isSaved === true;
}
