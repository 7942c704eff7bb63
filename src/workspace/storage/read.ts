// Reading a file: as a buffer's whole text, or into it as `:read` and filters do.
import type { EventName } from '../../editor/autocommands/events';
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { unsupported, vimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import { isShortened, newFileNote, readOnlyNote } from '../../files/buffer-names';
import { moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { type DecodedFile, decodeFile } from '../../files/codec';
import { canonicalEncoding, type FileOptions, withCommandArguments } from '../../files/file-options';
import { absolutePath, headOf, isDirectory, statusOf } from '../../files/paths';
import { describeTransfer, formatNote, noEndOfLineNote, quotedName } from './report';
import { noteFileStatus } from './contents';
import { isProtected } from './disk';

/** Converting can double a text, and a JavaScript string holds about twice this. */
const MAX_FILE_SIZE = 256 * 1024 * 1024;

export interface Reading {
  readonly options?: FileOptions;
  readonly force?: boolean;
}

function defaultFormat({ options, buffer }: Editor): Bytes {
  return options.fileformats.split(',')[0] || buffer.options.fileformat;
}

/** Takes a file's bytes apart by the current buffer's options. */
export function decodeFor(editor: Editor, bytes: Bytes, given: FileOptions = {}, preferred?: Bytes): DecodedFile {
  const { options, buffer } = editor;
  const binary = given.binary ?? buffer.options.binary;
  const format = given.format ?? (binary ? 'unix' : undefined);
  const usual = options.fileencodings || buffer.options.fileencoding;
  return decodeFile(editor.host.files, bytes, {
    encodings: (given.encoding ?? (preferred ? `ucs-bom,${preferred},${usual}` : usual)).split(','),
    isForced: given.encoding !== undefined,
    formats: (format ?? (options.fileformats || buffer.options.fileformat)).split(','),
    binary,
    bad: given.bad,
  });
}

function readBytes(editor: Editor, path: Bytes): Bytes | undefined {
  const status = statusOf(editor, path);
  if (status && status.size > MAX_FILE_SIZE) throw unsupported('files larger than 256 MB');
  // A device such as /dev/zero has no end.
  const isEndless = status?.kind.endsWith('device') && path !== '/dev/null';
  return isEndless ? undefined : editor.host.files.read(path);
}

function describeRead(editor: Editor, name: Bytes, decoded: DecodedFile): Bytes {
  const { form, notes, packs, size } = decoded;
  const count = packs?.reduce((sum, pack) => sum + pack.count, 0) ?? decoded.lines.length;
  const all = [
    editor.buffer.options.readonly ? readOnlyNote(editor) : '',
    form.endofline ? '' : noEndOfLineNote(editor),
    ...notes,
    formatNote(editor, form.fileformat),
  ];
  return describeTransfer(editor, name, all.join(''), count, size);
}

/** Makes a decoded file the whole text of a buffer. */
export function fillBuffer(buffer: TextBuffer, decoded: DecodedFile): void {
  const { packs, form, isDamaged } = decoded;
  if (packs) buffer.fillPacked(packs);
  else buffer.fill(decoded.lines);
  Object.assign(buffer.options, form);
  buffer.file.brokenLines = undefined;
  if (isDamaged) buffer.options.readonly = true;
  buffer.markUnchanged();
  buffer.marks.setChanged({ first: 1, last: buffer.lineCount });
}

/** For a buffer with nothing to read, the `++opt` arguments set the options themselves. */
export function applyFileOptions({ options }: TextBuffer, { format, encoding, binary }: FileOptions): void {
  if (format) options.fileformat = format;
  if (encoding) options.fileencoding = canonicalEncoding(encoding);
  if (binary !== undefined) options.binary = binary;
}

/** Where Vim's detection has not been asked for, so that no autocommand has run it. */
function takeHostsFileType({ autocommands, workbench }: Editor, buffer: TextBuffer): void {
  if (autocommands.fileTypes.isByHost && buffer.exists && buffer.options.filetype === '')
    workbench?.giveFileType(buffer);
}

function startNewFile(editor: Editor, announce: (text: Bytes) => void, options: FileOptions): void {
  const { buffer } = editor;
  buffer.file.isNew = true;
  if (editor.messages.silence === 0)
    announce(isDirectory(editor, headOf(editor, buffer.path)) ? newFileNote(editor) : '[New DIRECTORY]');
  applyFileOptions(buffer, options);
  fire(editor, 'BufNewFile');
  takeHostsFileType(editor, buffer);
}

/** Leaves a buffer whose file exists, but can't be read, in a state in which `:write` won't destroy that file. */
function markUnreadable(buffer: TextBuffer): void {
  buffer.fill([]);
  buffer.options.readonly = true;
  buffer.file.hasReadErrors = true;
}

function readExisting(editor: Editor, announce: (text: Bytes) => void, options: FileOptions): boolean {
  const { buffer, workbench } = editor;
  let bytes: Bytes | undefined;
  try {
    bytes = readBytes(editor, buffer.path);
  } finally {
    if (bytes === undefined) markUnreadable(buffer);
  }
  if (bytes === undefined) {
    if (!statusOf(editor, buffer.path)) throw vimError('E200');
    announce(statusOf(editor, buffer.path)?.kind === 'file' ? '[Permission Denied]' : 'is not a file');
    return false;
  }
  const decoded = decodeFor(editor, bytes, options, workbench?.documents.encodingFor(buffer));
  if (!isShortened(editor, 'F')) editor.messages.say(describeRead(editor, buffer.name, decoded));
  fillBuffer(buffer, decoded);
  buffer.file.contents = workbench && bytes;
  buffer.file.isEncodingGiven = options.encoding !== undefined;
  return true;
}

/** Reads the current buffer's file once more, in another encoding, with no autocommands, message or undo record. */
export function refill(editor: Editor, encoding: Bytes | undefined): void {
  const { buffer, messages } = editor;
  const options = encoding === undefined ? {} : { encoding, bad: 'keep' };
  buffer.options.binary = false;
  noteFileStatus(editor, buffer);
  messages.withSilence(() => readExisting(editor, () => undefined, options));
}

function readOwn(editor: Editor, options: FileOptions, onFilled: () => void): void {
  const { buffer, workbench } = editor;
  const announce = (text: Bytes) =>
    isShortened(editor, 'F') || editor.messages.say(`${quotedName(editor, buffer.name)} ${text}`);
  if (options.binary !== undefined) buffer.options.binary = options.binary;
  noteFileStatus(editor, buffer);
  const status = buffer.file.statusWhenRead;
  if (status?.kind === 'directory') {
    buffer.fill([]);
    return void announce('is a directory');
  }
  if (status) {
    if (isProtected(editor, buffer.path, status)) buffer.options.readonly = true;
    const { path } = buffer;
    fire(editor, 'BufReadPre');
    if (buffer !== editor.buffer || path !== buffer.path) {
      editor.buffer.options.readonly = true;
      throw vimError('E201');
    }
  }
  const wasRead = status !== undefined && readExisting(editor, announce, options);
  if (!workbench?.documents.load(buffer, wasRead) && !wasRead) {
    if (status) return;
    buffer.fill([]);
    buffer.options.fileformat = options.binary ? 'unix' : defaultFormat(editor);
    return startNewFile(editor, announce, options);
  }
  onFilled();
  const { timesTyped } = buffer.file;
  fire(editor, 'BufReadPost');
  // A type that was set by hand is announced again, since unloading has dropped what its scripts defined.
  const { filetype } = buffer.options;
  if (filetype !== '' && buffer === editor.buffer && buffer.file.timesTyped === timesTyped)
    fire(editor, 'FileType', { match: filetype, force: true });
  takeHostsFileType(editor, buffer);
}

/**
 * Reads the current buffer's own file in place of its text, with the autocommands for that. `onFilled` runs when the
 * text is there, before those that follow reading.
 */
export function readOwnFile(editor: Editor, { options = {}, force = false }: Reading, onFilled: () => void): void {
  const { buffer } = editor;
  withCommandArguments(editor, options, force, () => {
    buffer.marks.setChanged({ first: 1, last: 1 });
    if (fire(editor, 'BufReadCmd')) return void (buffer.file.isNotEdited = false);
    if (['nofile', 'quickfix', 'terminal', 'prompt', 'popup'].includes(buffer.options.buftype)) buffer.fill([]);
    else readOwn(editor, options, onFilled);
  });
}

interface Insertion extends Reading {
  /** The output of a filter, which has its own autocommands and no message. */
  readonly isFilter?: boolean;
}

/** As `:read`: puts a file's lines below a line of the current buffer. Returns where they are, or undefined for none. */
export function readInto(editor: Editor, name: Bytes, after: number, insertion: Insertion = {}): LineRange | undefined {
  const { options = {}, force = false, isFilter } = insertion;
  const { buffer } = editor;
  const announce = (event: EventName) =>
    withCommandArguments(editor, options, force, () =>
      fire(editor, event, { file: name, match: isFilter ? buffer.path : undefined }),
    );
  buffer.marks.changeStart = { line: Math.max(after, 1), col: 0 };
  if (!isFilter && announce('FileReadCmd')) return undefined;
  if (isDirectory(editor, name)) {
    editor.messages.say(`${quotedName(editor, name)} is a directory`);
    return undefined;
  }
  const path = absolutePath(editor, name);
  if (!editor.host.files.allows(path, 'read')) throw vimError(isFilter ? 'E485' : 'E484', name);
  announce(isFilter ? 'FilterReadPre' : 'FileReadPre');
  if (buffer !== editor.buffer) throw vimError('E201');
  const bytes = readBytes(editor, path);
  if (bytes === undefined) throw statusOf(editor, path) ? vimError('E484', name) : vimError('E200');

  const decoded = decodeFor(editor, bytes, options);
  const { lines, form } = decoded;
  const below = Math.min(after, buffer.lineCount);
  const added = lines.length > 0 ? buffer.insertLines(below, lines) : undefined;
  if (options.edit) Object.assign(buffer.options, form);
  buffer.file.lineWithoutEnd = added && !form.endofline ? added.last : undefined;
  if (!isFilter) editor.messages.say(describeRead(editor, name, decoded));
  moveToFirstNonBlank(
    editor.window,
    Math.min(editor.mode.ex ? (added?.last ?? below) || 1 : below + 1, buffer.lineCount),
  );
  if (!editor.modifiers.lockmarks) buffer.marks.setChanged(added ?? { first: below + 1, last: below });
  announce(isFilter ? 'FilterReadPost' : 'FileReadPost');
  return added;
}
