// Writing lines of a buffer to a file, with the autocommands and the message. The caller has decided that it may.
import type { EventName } from '../../editor/autocommands/events';
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { noteSaved } from '../../editor/history/changes';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { withBuffer } from '../buffers/context';
import { hasNoFile } from '../../files/buffer-names';
import { markTextSeen } from '../../display/screen/idle-events';
import { keepUndoHistory } from '../../editing/undo/undo-file';
import { withCommandArguments } from '../../files/file-options';
import { fullPath, isSameFile } from '../../files/paths';
import { deliver } from './deliver';
import type { Job, Writing } from './disk';

export const isOwnFile = (editor: Editor, buffer: TextBuffer, name: Bytes): boolean =>
  buffer.path !== '' && (fullPath(editor, name) === buffer.path || isSameFile(editor, name, buffer.path));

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

/** The whole buffer is what its file holds. */
export function noteWhollyWritten(editor: Editor, buffer: TextBuffer): void {
  if (buffer.isChanged) buffer.changedTick++;
  buffer.markUnchanged();
  noteSaved(buffer);
  markTextSeen(editor, buffer);
  keepUndoHistory(editor, buffer);
}

function noteWritten(editor: Editor, { buffer, isOwnFile, isWhole, append, isFilter, force }: Job): void {
  const { cpoptions } = editor.options;
  if (isWhole && !append && !isFilter && (isOwnFile || cpoptions.includes('+'))) noteWhollyWritten(editor, buffer);
  if (!isOwnFile) return;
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
  const isSaved = editor.messages.attempt(() => deliver(editor, job));
  if (isSaved) noteWritten(editor, job);
  if (isSaved !== false) announce(editor, job, 'Post');
  return isSaved === true;
}
