// The buffers that stand for a host's documents, and the edits that others make to those.
import type { Revision } from '../buffer/undo-tree';
import { stepBack, stepForward } from '../editing/undo/revisions';
import { fire } from '../editor/autocommands/fire';
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Editor } from '../editor/editor';
import type { NativeEdit } from '../editor/workbench';
import { bufferForFile } from '../files/find-buffer';
import { shortPath, tailOf } from '../files/paths';
import { noteNativeEdit } from '../modes/insert/typing/native';
import { clampCursor, isInserting } from '../navigation/cursor/cursor';
import type { Bytes } from '../text/bytes';
import { type Change, positionAfter } from '../text/change';
import type { Position } from '../text/position';
import { withBuffer } from '../workspace/buffers/context';
import { addBuffer, assignName, nameBuffer, setListed } from '../workspace/buffers/create';
import { initializeOptions } from '../workspace/storage/load';
import { EditAtCursor } from './edit-at-cursor';

/** Changes a buffer, and tells `willChange` of each change just before. `isTyped` says that they belong to an insert. */
export type ForeignEdit = (willChange: (change: Change) => void, isTyped: boolean) => void;

export class Buffers {
  constructor(private readonly editor: Editor) {}

  get current(): TextBuffer {
    return this.editor.buffer;
  }

  /** Whether it is the current buffer in a real window, and not only for an autocommand. */
  isInFront(buffer: TextBuffer): boolean {
    return buffer === this.editor.buffer && this.editor.window.kind !== 'autocmd';
  }

  /** It is made if there is none, and not loaded. */
  forFile(path: Bytes, { listed }: { listed: boolean }): TextBuffer {
    return addBuffer(this.editor, shortPath(this.editor, path), { listed });
  }

  /**
   * Makes the first buffer that of the first file, as starting Vim on a file does, so that the vimrc's `<buffer>`
   * mappings and local options are that file's. Returns whether it did; the buffer has yet to be loaded.
   */
  nameFirst(path: Bytes): boolean {
    const { editor } = this;
    const { buffer, arguments: list } = editor;
    if (buffer.number !== 1 || buffer.path !== '' || !buffer.isEmpty || bufferForFile(editor, path)) return false;
    assignName(editor, buffer, shortPath(editor, path));
    if (list.entries.length === 0) list.entries.push({ name: buffer.name, buffer: buffer.number });
    return true;
  }

  /** A loaded buffer with no name. `fill` runs before any autocommand sees it. */
  createNameless(
    { isScratch, listed }: { isScratch: boolean; listed: boolean },
    fill: (buffer: TextBuffer) => void,
  ): TextBuffer {
    const buffer = this.editor.buffers.create();
    initializeOptions(this.editor, buffer);
    if (isScratch) buffer.options.buftype = 'nofile';
    buffer.isLoaded = true;
    fill(buffer);
    setListed(this.editor, buffer, listed);
    return buffer;
  }

  /** The last part of its name, which may be a directory's. */
  title({ name, path }: TextBuffer): Bytes {
    return tailOf(this.editor, (name === '.' ? path : name).replace(/[\\/]+$/, ''));
  }

  /** Its file has been moved, and is still the one that it read. Throws E95 if a loaded buffer has the new name. */
  noteMoved(buffer: TextBuffer, path: Bytes): void {
    const { editor } = this;
    const { statusWhenRead, statusWhenChecked } = buffer.file;
    withBuffer(editor, buffer, () => {
      fire(editor, 'BufFilePre');
      nameBuffer(editor, buffer, shortPath(editor, path));
      Object.assign(buffer.file, { statusWhenRead, statusWhenChecked });
      fire(editor, 'BufFilePost');
    });
  }

  /**
   * Takes in what another hand has done, as one undo step. In Insert mode what touches the cursor's line is part of the
   * insert, and is returned. `cursorAfter` says where the host has put the cursor.
   */
  takeEdit(buffer: TextBuffer, apply: ForeignEdit, cursorAfter?: () => Position): NativeEdit | undefined {
    const { editor } = this;
    const isCurrent = buffer === editor.buffer;
    const typing = isCurrent && isInserting(editor) ? new EditAtCursor(buffer, editor.window.cursor) : undefined;
    let cursors = buffer.windows.map(({ cursor }) => cursor);
    let anchor = isCurrent ? editor.mode.visual?.anchor : undefined;
    let isFirst = !cursorAfter;
    const follow = (change: Change): void => {
      const isTyped = typing?.note(change);
      if (isFirst && !isTyped) buffer.undo.close();
      isFirst = false;
      cursors = cursors.map((cursor) => positionAfter(cursor, change));
      anchor &&= positionAfter(anchor, change);
    };
    apply(follow, cursorAfter !== undefined || typing !== undefined);
    const within = ({ line, col }: Position) => ({ line: Math.min(line, buffer.lineCount), col });
    buffer.windows.forEach((window, index) => (window.cursor = within(cursors[index])));
    if (anchor) editor.mode.visual!.anchor = within(anchor);
    if (cursorAfter) editor.window.cursor = within(cursorAfter());
    if (isCurrent) clampCursor(editor);
    const edit = typing?.result(editor.window.cursor);
    if (!edit && !cursorAfter) buffer.undo.close();
    return edit;
  }

  /** Makes what `takeEdit` has returned a part of what `.` repeats. */
  noteTyped(edit: NativeEdit | undefined): void {
    if (edit) noteNativeEdit(this.editor, edit);
  }

  /** For after its text has been replaced whole. */
  clampCursors(buffer: TextBuffer): void {
    for (const window of buffer.windows)
      if (window.cursor.line > buffer.lineCount) window.cursor = { line: buffer.lineCount, col: 0 };
    if (buffer === this.editor.buffer) clampCursor(this.editor);
  }

  /** The change that an undo, or else a redo, would take. */
  nextRevision({ undo }: TextBuffer, isBack: boolean): Revision | undefined {
    return isBack ? undo.current.parent && undo.current : undo.current.children.at(0);
  }

  /** Undoes or redoes `nextRevision`, with no question or message. */
  step(buffer: TextBuffer, isBack: boolean): void {
    buffer.undo.close();
    withBuffer(this.editor, buffer, () => (isBack ? stepBack : stepForward)(this.editor, { added: 0, removed: 0 }));
  }
}
