// `:write` and its kin: the checks that keep a file from being overwritten by mistake.
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { confirmChoice } from '../../editor/input/confirm';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { addBuffer, assignName, nameBuffer, setAlternateFile, setListed } from '../buffers/create';
import { bufferForFile } from '../../files/find-buffer';
import { hasNoFile } from '../../files/buffer-names';
import { applyModelines } from '../options/modeline';
import { followBufferDirectory } from '../../files/directory';
import { fullPath, MAX_PATH_LENGTH, statusOf } from '../../files/paths';
import { loadBuffer } from './load';
import { isOwnFile, writeBuffer } from './write';
import { isProtected, type Writing } from './disk';

export const asksFirst = ({ options, modifiers }: Editor): boolean => options.confirm || modifiers.confirm === true;

/** Throws the error, or with 'confirm' asks the question in its place. */
function objection(editor: Editor, error: VimError, question: Bytes): boolean {
  if (!asksFirst(editor)) throw error;
  return confirmChoice(editor, question, '&Yes\n&No', 2) === 1;
}

function checkWritingAllowed({ options }: Editor): void {
  if (!options.write) throw vimError('E142');
}

/** The result of a check is whether the write must now be forced, or undefined if the user has said no. */
function checkReadOnly(editor: Editor, buffer: TextBuffer): boolean | undefined {
  const status = statusOf(editor, buffer.path);
  if (!buffer.options.readonly && !(status && isProtected(editor, buffer.path, status))) return false;
  const [error, reason] = buffer.options.readonly
    ? [vimError('E45'), `'readonly' option is set for "${buffer.name}".\nDo you wish to write anyway?`]
    : [vimError('E505b', buffer.name), `File permissions of "${buffer.name}" are read-only.\nDo you wish to try?`];
  return objection(editor, error, reason) || undefined;
}

function mayOverwrite(editor: Editor, buffer: TextBuffer, name: Bytes, isOther: boolean): boolean {
  const { isNew, isNotEdited, hasReadErrors } = buffer.file;
  const isUnknown = isNotEdited || hasReadErrors || (isNew && !editor.options.cpoptions.includes('O'));
  const isFile = !hasNoFile(buffer) && buffer.options.buftype !== 'acwrite';
  const status = (isOther || (isUnknown && isFile)) && !editor.options.writeany ? statusOf(editor, name) : undefined;
  if (!status || name === '/dev/null' || status.kind === 'character device') return true;
  if (status.kind === 'directory') throw vimError('E17', fullPath(editor, name));
  return objection(editor, vimError('E13'), `Overwrite existing file "${name}"?`);
}

/** Writes a buffer, or part of it, to its own file. */
export function saveBuffer(editor: Editor, buffer: TextBuffer, writing: Writing = {}): boolean {
  const { range, append } = writing;
  checkWritingAllowed(editor);
  if (buffer.isScratch) throw vimError('E382');
  if (buffer.path === '') throw vimError('E32');
  let force = writing.force || checkReadOnly(editor, buffer);
  if (force === undefined) return false;
  const isPart = range !== undefined && (range.first !== 1 || range.last !== buffer.lineCount);
  if (isPart && !force && !append && !editor.options.writeany) {
    if (!objection(editor, vimError('E140'), 'Write partial file?')) return false;
    force = true;
  }
  if (!force && !append && !mayOverwrite(editor, buffer, buffer.name, false)) return false;
  return writeBuffer(editor, buffer, { ...writing, name: undefined, force });
}

function detectFileType(editor: Editor): void {
  const group = editor.autocommands.findGroup('filetypedetect');
  if (editor.buffer.options.filetype !== '') return;
  if (group) fire(editor, 'BufReadPost', { group, force: true });
  applyModelines(editor);
}

/** The current buffer takes the name, and the buffer that had it becomes the alternate one, with the old name. */
function exchangeNames(editor: Editor, other: TextBuffer): boolean {
  const { buffer } = editor;
  const both = [buffer, other];
  for (const each of both) fire(editor, 'BufFilePre', { buffer: each });
  if (buffer !== editor.buffer || !other.exists) return false;
  const [oldName, newName] = [buffer.name, other.name];
  assignName(editor, other, oldName);
  assignName(editor, buffer, newName);
  for (const each of both) fire(editor, 'BufFilePost', { buffer: each });
  setListed(editor, other, true);
  if (buffer !== editor.buffer) return false;
  detectFileType(editor);
  return true;
}

/** A buffer with no name gets that of the first file that it is written to, or with `f` in 'cpoptions' reads. */
export function adoptName(editor: Editor, name: Bytes): void {
  const { buffer } = editor;
  const { buflisted } = buffer.options;
  if (buflisted) fire(editor, 'BufDelete');
  fire(editor, 'BufWipeout');
  if (buffer !== editor.buffer) throw vimError('E812');
  nameBuffer(editor, buffer, name);
  buffer.file.isNotEdited = true;
  fire(editor, 'BufNew');
  if (buflisted) fire(editor, 'BufAdd');
  detectFileType(editor);
}

/** As `:write`, or with `rename` as `:saveas`, for the current buffer. An empty name is its own. */
export function writeCurrentBuffer(editor: Editor, writing: Writing & { readonly rename?: boolean }): boolean {
  const { buffer, options } = editor;
  const { name = '', range, append, force, rename } = writing;
  if (name === '' || isOwnFile(editor, buffer, name)) return saveBuffer(editor, buffer, writing);
  checkWritingAllowed(editor);
  if (name.length >= MAX_PATH_LENGTH) throw vimError('E75');
  if (bufferForFile(editor, name)?.isLoaded) throw vimError('E139');
  const other = rename || options.cpoptions.includes('A') ? setAlternateFile(editor, name) : undefined;
  if (!force && !append && !mayOverwrite(editor, buffer, name, true)) return false;
  const isWhole = !range || (range.first === 1 && range.last === buffer.lineCount);
  const takesName =
    buffer.path === '' && isWhole && !hasNoFile(buffer) && options.cpoptions.includes(append ? 'P' : 'F');
  if (rename) {
    if (!exchangeNames(editor, other ?? addBuffer(editor, name))) return false;
  } else if (takesName) adoptName(editor, name);
  const isWritten = writeBuffer(editor, buffer, rename ? { ...writing, name: undefined } : writing);
  if (rename && isWritten) buffer.options.readonly = false;
  if (rename || takesName) followBufferDirectory(editor);
  return isWritten;
}

/** As `:wall`. Reports each failure and goes on; returns whether all were written. */
export function saveAllBuffers(editor: Editor, writing: Writing): boolean {
  let succeeds = true;
  takeChangesFromElsewhere(editor);
  for (const buffer of editor.buffers.all()) {
    if (!buffer.exists || !buffer.isChanged || buffer.isScratch) continue;
    checkWritingAllowed(editor);
    const isSaved = editor.messages.attempt(() => {
      if (buffer.path === '') throw vimError('E141', buffer.number);
      return saveBuffer(editor, buffer, writing);
    });
    succeeds &&= isSaved === true;
  }
  return succeeds;
}

/** 'autowrite' and 'autowriteall'. Returns whether the buffer is unchanged afterwards. */
export function autoWrite(editor: Editor, buffer: TextBuffer, force = false): boolean {
  const { autowrite, autowriteall, write } = editor.options;
  const isWritable = write && !buffer.isScratch && buffer.path !== '' && (force || !buffer.options.readonly);
  if (!(autowrite || autowriteall) || !isWritable) return false;
  return editor.messages.attempt(() => writeBuffer(editor, buffer, { force })) === true && !buffer.isChanged;
}

/** What `:!` and `:make` do first. */
export function autoWriteAll(editor: Editor): void {
  if (editor.options.autowrite || editor.options.autowriteall) takeChangesFromElsewhere(editor);
  for (const buffer of editor.buffers.all()) if (buffer.exists && buffer.isChanged) autoWrite(editor, buffer);
}

function takeChangesFromElsewhere(editor: Editor): void {
  for (const buffer of editor.workbench?.buffersChangedElsewhere() ?? []) if (buffer.exists) loadBuffer(editor, buffer);
}
