// Buffers and their files, for a host that reads and saves those files too.
import { fire } from '../editor/autocommands/fire';
import type { TextBuffer } from '../editor/buffers/buffer';
import type { FileForm } from '../editor/buffers/file-state';
import type { Editor } from '../editor/editor';
import { breakLines, joinedLines } from '../files/broken-lines';
import { decodeFile, encodeFile } from '../files/codec';
import { canonicalEncoding } from '../files/file-options';
import type { FileStatus, FileSystem } from '../host/files';
import { clampCursor, isInserting } from '../navigation/cursor/cursor';
import { trimBlanksEnd } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { withBuffer } from '../workspace/buffers/context';
import { equalsFile, formFor, hasOtherWriter, noteFileStatus, textFor } from '../workspace/storage/contents';
import { correctFile } from '../workspace/storage/deliver';
import { loadBuffer } from '../workspace/storage/load';
import { refill } from '../workspace/storage/read';
import { checkTimestamp, noteReloaded } from '../workspace/storage/reload';
import { noteWhollyWritten } from '../workspace/storage/write';

/** All that it takes to bring a changed buffer back in another engine. */
export interface UnsavedChanges {
  readonly path: Bytes;
  /** With line feeds between the lines. */
  readonly text: Bytes;
  readonly isEmpty: boolean;
  readonly form: FileForm;
  /** The file that the changes were made to. */
  readonly base: Pick<FileStatus, 'modified' | 'size'> | undefined;
}

export class Files {
  constructor(private readonly editor: Editor) {}

  get system(): FileSystem {
    return this.editor.host.files;
  }

  isVimrc({ path }: TextBuffer): boolean {
    return path === this.editor.environment.get('MYVIMRC');
  }

  /** The form in which `:write` would write it. */
  formOf(buffer: TextBuffer): FileForm {
    return formFor(this.editor, buffer);
  }

  encodingOf({ fileencoding }: FileForm): Bytes {
    return canonicalEncoding(fileencoding) || 'utf-8';
  }

  /** Its lines with line feeds between them, or carriage returns where its file has those alone. */
  textOf(buffer: TextBuffer): Bytes {
    return joinedLines(buffer);
  }

  /** The text that its file had when it was last read or written, with line feeds. */
  baseTextOf({ file }: TextBuffer, contents = file.contents): Bytes | undefined {
    const { savedForm } = file;
    if (contents === undefined || !savedForm) return undefined;
    const rules = { encodings: [savedForm.fileencoding], formats: [savedForm.fileformat], bad: 'keep' };
    const { lines, form } = decodeFile(this.system, contents, { ...rules, isForced: true, binary: false });
    return lines.join('\n') + (form.endofline && lines.length > 0 ? '\n' : '');
  }

  isEncodable(buffer: TextBuffer, form: FileForm): boolean {
    return this.encodingOf(form) === 'utf-8' || encodeFile(this.system, textFor(buffer, form), form) !== undefined;
  }

  /** Starts a new line at each carriage return that no line feed follows. Writing puts them back. */
  breakLines(buffer: TextBuffer, options: { isLoading: boolean }): void {
    breakLines(buffer, options);
  }

  /** Reads the file again unseen: in `encoding` whatever its bytes are, or else in the one that suits it. */
  refill(buffer: TextBuffer, encoding?: Bytes): void {
    withBuffer(this.editor, buffer, () => refill(this.editor, encoding));
  }

  /** Whether writing it would leave its file as it is. */
  equalsFile(buffer: TextBuffer): boolean {
    return equalsFile(this.editor, buffer);
  }

  hasOtherWriter(buffer: TextBuffer): boolean {
    return hasOtherWriter(this.editor, buffer);
  }

  /** As `:checktime`, with no question. */
  check(buffer: TextBuffer): void {
    checkTimestamp(this.editor, buffer);
  }

  /** Asks what is to become of a changed buffer whose file is newer, even if the user has been warned before. */
  askAboutConflict(buffer: TextBuffer): void {
    buffer.file.isInQuestion = false;
    buffer.file.statusWhenChecked = buffer.file.statusWhenRead;
    checkTimestamp(this.editor, buffer, { mayAsk: true });
  }

  /** The host has read the file again, in `encoding`, and the buffer has taken in what that changed. */
  noteReloaded(buffer: TextBuffer, encoding: Bytes): void {
    noteReloaded(this.editor, buffer, encoding);
  }

  /**
   * The host is about to save it. A save that nobody asked for must not get in the way: what BufWritePre changes is undone
   * with the user's last change, the cursor stays, and so do the blanks that are being typed.
   */
  prepareSave(buffer: TextBuffer, { isAutomatic }: { isAutomatic: boolean }): void {
    const { editor } = this;
    const { window, autocommands } = editor;
    const isTyping = isInserting(editor) && buffer === editor.buffer;
    const announce = () => withBuffer(editor, buffer, () => fire(editor, 'BufWritePre'));
    if (!isTyping) buffer.undo.close();
    if (!isAutomatic || !autocommands.has('BufWritePre')) return void announce();
    const { cursor } = window;
    const typed = buffer.line(cursor.line);
    if (!isTyping) buffer.undo.reopen();
    announce();
    if (!isTyping) buffer.undo.close();
    if (window !== editor.window || buffer !== editor.buffer) return;
    const left = buffer.line(cursor.line);
    if (isTyping && left !== typed && left === trimBlanksEnd(typed)) buffer.setLine(cursor.line, typed);
    window.cursor = cursor;
    clampCursor(editor);
  }

  /** The host has just written the file, so what is in it now is no other program's. */
  noteOwnWrite(buffer: TextBuffer): void {
    noteFileStatus(this.editor, buffer, this.system.read(buffer.path));
    buffer.file.isNew = false;
  }

  /** It has gone back to a text from before it last read its file, which a write must therefore ask about. */
  noteOutdated({ file }: TextBuffer): void {
    file.statusWhenRead &&= { ...file.statusWhenRead, modified: 0 };
    file.contents = undefined;
  }

  /** The host has read its file as `text`, which has been merged with the buffer's changes. Writing loses nothing of that. */
  noteMerged(buffer: TextBuffer, text: Bytes): void {
    const contents = this.system.read(buffer.path);
    if (contents !== undefined && this.baseTextOf(buffer, contents) === text)
      noteFileStatus(this.editor, buffer, contents);
  }

  /** Writes the buffer's own bytes over what the host has saved. Throws if it can't. */
  correct(buffer: TextBuffer): void {
    correctFile(this.editor, buffer);
  }

  /** The host has saved it: as it is now, or without `isCurrent` as it was a moment ago. */
  noteSaved(buffer: TextBuffer, { isCurrent }: { isCurrent: boolean }): void {
    const { editor } = this;
    if (isCurrent) noteWhollyWritten(editor, buffer);
    withBuffer(editor, buffer, () => fire(editor, 'BufWritePost'));
  }

  changesOf(buffer: TextBuffer): UnsavedChanges {
    const { path, isEmpty, file, options } = buffer;
    const { fileformat, fileencoding, endofline, endoffile, bomb } = options;
    const form = { fileformat, fileencoding, endofline, endoffile, bomb };
    const base = file.statusWhenRead && { modified: file.statusWhenRead.modified, size: file.statusWhenRead.size };
    return { path, text: joinedLines(buffer), isEmpty, form, base };
  }

  /** Loads a buffer and makes the changes again, as one undo step. What has been written since is another's work. */
  restore(buffer: TextBuffer, { text, isEmpty, form, base }: UnsavedChanges): void {
    const { file } = buffer;
    loadBuffer(this.editor, buffer);
    if (text !== joinedLines(buffer)) {
      const lines = isEmpty ? [] : text.split('\n').map((line) => line.replaceAll('\0', '\n'));
      file.brokenLines = undefined;
      buffer.replaceLines(1, buffer.lineCount, lines);
      buffer.undo.close();
    }
    Object.assign(buffer.options, form);
    if (!buffer.isChanged || !file.statusWhenRead) return;
    const then = { ...file.statusWhenRead, ...(base ?? { modified: 0, size: 0 }) };
    if (then.modified === file.statusWhenRead.modified && then.size === file.statusWhenRead.size) return;
    Object.assign(file, { statusWhenRead: then, statusWhenChecked: then, contents: undefined });
  }
}
