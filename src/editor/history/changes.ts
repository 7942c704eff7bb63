// The bookkeeping of a change: its undo revision and its place in the change list.
import type { UndoState } from '../../buffer/undo-tree';
import type { Position } from '../../text/position';
import type { TextBuffer } from '../buffers/buffer';
import type { Editor } from '../editor';

/** Changes in one line share an entry of the change list when they are this close, unless 'textwidth' is set. */
const NEARBY_COLUMNS = 79;

export function undoStateOf({ isEmpty, marks, options, lastVisual }: TextBuffer): UndoState {
  return { isEmpty, modified: options.modified, marks: marks.snapshot(), visual: lastVisual && { ...lastVisual } };
}

/** With a negative 'undolevels' it opens none, and drops those that there are. */
export function openRevision(editor: Editor, buffer: TextBuffer): void {
  const { window } = editor;
  const { undo, options } = buffer;
  const cursor = window.buffer === buffer ? window.cursor : { line: 0, col: 0 };
  buffer.marks.changes.beginStep();
  if (options.undolevels < 0) undo.keepAtMost(0);
  else undo.open(undoStateOf(buffer), cursor, editor.clock.seconds, options.undolevels);
}

export function noteChangedPosition({ marks, options }: TextBuffer, at: Position): void {
  marks.lastChange.position = at;
  marks.changes.note(at, options.textwidth || NEARBY_COLUMNS);
}

/** Ends the undo step of every buffer, as a typed key does outside Insert mode. */
export function closeRevisions({ buffers, cursors }: Pick<Editor, 'buffers' | 'cursors'>): void {
  if (cursors.isFollowing) return;
  for (const buffer of buffers.all()) buffer.undo.close();
}

/** The whole buffer has been written to its own file: undo may come back to this text as the unmodified one. */
export function noteSaved(buffer: TextBuffer): void {
  buffer.options.modified = false;
  buffer.undo.noteWritten();
}
