// Gets a write to its file, through the workbench or straight, and asks before it replaces what another program wrote.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { askYesOrNo } from '../../editor/input/prompt';
import { absolutePath, statusOf } from '../../files/paths';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { makeBackups } from './backup';
import { isContested, noteFileStatus } from './contents';
import { announceWritten, failure, isProtected, type Job, type Output, outputOf, store } from './disk';

const CHANGED = 'WARNING: The file has been changed since reading it!!!';
const REFUSED = 'WARNING: VS Code has not saved the file, which may have been changed since reading it!!!';

/** Vim asks even after `:write!`. In VS Code the bang is the answer, as its own Overwrite is. */
function mayOverwrite(editor: Editor, { force }: Job, warning: Bytes): boolean {
  if (force && editor.workbench) return true;
  editor.messages.say(warning, 'ErrorMsg');
  return askYesOrNo(editor, 'Do you really want to write to it');
}

const wholeOf = (job: Job): Job => ({ ...job, range: { first: 1, last: job.buffer.lineCount } });

function backUp(editor: Editor, { name, force, append, isFilter }: Job): void {
  if (!isFilter && (!append || editor.options.patchmode !== '')) makeBackups(editor, absolutePath(editor, name), force);
}

function writeStraight(editor: Editor, job: Job, output: Output, first?: () => void): void {
  store(editor, job, output.bytes, statusOf(editor, job.name), first);
  if (!job.isOwnFile) return;
  const isAll = job.isWhole && !job.append;
  noteFileStatus(editor, job.buffer, isAll ? output.bytes : undefined);
  editor.workbench?.documents.follow(job.buffer, isAll ? output.form : undefined);
}

function offerToWorkbench(editor: Editor, asked: Job): boolean {
  const { buffer, name } = asked;
  const before = statusOf(editor, name);
  const planned = outputOf(editor, asked);
  const tick = buffer.changedTick;
  backUp(editor, asked);
  const outcome = editor.workbench!.documents.save(buffer, planned.form);
  if (outcome === 'failed' || (outcome === 'refused' && !before)) throw failure(editor, name, vimError('E212'));
  if (outcome === 'refused' && !mayOverwrite(editor, asked, REFUSED)) return false;
  // Formatters have had their turn.
  const job = wholeOf(asked);
  const output = buffer.changedTick === tick ? planned : outputOf(editor, job);
  if (outcome === 'saved') noteFileStatus(editor, buffer, output.bytes);
  else writeStraight(editor, job, output);
  announceWritten(editor, { ...job, isElsewhere: outcome === 'saved' }, output, before);
  return true;
}

/** Returns false if the user declines, and throws if it fails. */
export function deliver(editor: Editor, job: Job): boolean {
  const { buffer, isOwnFile, isWhole, append } = job;
  const hasRival = isOwnFile && isContested(editor, buffer) && !append;
  if (hasRival && !mayOverwrite(editor, job, CHANGED)) return false;
  const before = statusOf(editor, job.name);
  // VS Code would stop at either, with a question of its own.
  const needsForce = hasRival || (before !== undefined && isProtected(editor, buffer.path, before));
  if (editor.workbench && isOwnFile && isWhole && !append && !needsForce) return offerToWorkbench(editor, job);
  const output = outputOf(editor, job);
  writeStraight(editor, job, output, () => backUp(editor, job));
  announceWritten(editor, job, output, before);
  return true;
}

/** The job of writing a whole buffer to its own file, with no autocommands. */
function plainJob(buffer: TextBuffer): Job {
  const flags = { append: false, force: false, isFilter: false, isOwnFile: true, isWhole: true };
  return { ...flags, buffer, name: buffer.path, range: { first: 1, last: buffer.lineCount }, options: {} };
}

/** Gives a file the buffer's own bytes, after the workbench has saved an approximation of them. */
export function correctFile(editor: Editor, buffer: TextBuffer): void {
  const job = plainJob(buffer);
  const { bytes } = outputOf(editor, job);
  store(editor, job, bytes, statusOf(editor, buffer.path));
  noteFileStatus(editor, buffer, bytes);
}
