// Swapping one revision's lines with the buffer's, which is both undoing and redoing it.
import type { Revision, UndoEntry } from '../../buffer/undo-tree';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { undoStateOf } from '../../editor/history/changes';
import type { Editor } from '../../editor/editor';
import { vimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import { clampCursor, moveToLine } from '../../navigation/cursor/cursor';
import { noteJump } from '../../navigation/cursor/jumps';

/** The lines that undoing has put into the buffer and taken out of it. */
export interface LineTally {
  added: number;
  removed: number;
}

/** The line that an entry offers the cursor: its old one if that touches the entry, or else the first that differs. */
function landingLine({ first, lines }: UndoEntry, replaced: readonly string[], oldLine: number): number | undefined {
  if (oldLine >= first - 1 && oldLine <= first + lines.length) return oldLine;
  let same = 0;
  while (same < lines.length && lines[same] === replaced[same]) same++;
  return same < lines.length ? first + same : undefined;
}

/** The lines between `'[` and `']`, widened by one more entry. */
function widen({ first, last }: LineRange, entry: UndoEntry): LineRange {
  const shifted = (line: number) =>
    line >= entry.first + entry.count ? line + entry.lines.length - entry.count : line;
  return {
    first: Math.min(shifted(first), entry.first),
    last: Math.max(shifted(last), entry.first + Math.max(entry.lines.length - 1, 0)),
  };
}

/** Returns the line for the cursor: the topmost that any entry offers. */
function swapEntries({ buffer, modifiers }: Editor, revision: Revision, tally: LineTally): number | undefined {
  const swapped: UndoEntry[] = [];
  let changed: LineRange = { first: buffer.lineCount, last: 0 };
  let landing: number | undefined;
  const { entries } = revision;
  for (let index = entries.length - 1; index >= 0; index--) {
    const entry = entries[index];
    const { first, count, lines } = entry;
    if (first + count - 1 > buffer.lineCount) throw vimError('E438');
    const replaced = buffer.linesForUndo(first, count);
    if (landing === undefined || first < landing)
      landing = landingLine(entry, replaced, revision.cursor.line) ?? landing;
    if (index === 0) landing ??= first;
    // Unlike other changes, one that alters the number of lines keeps no mark in any of them.
    if (count !== lines.length && !modifiers.lockmarks) buffer.marks.spliced({ first, removed: count, added: count });
    if (buffer.properties.isUsed) buffer.properties.restore(first, lines, () => buffer.overwrite(first, count, lines));
    else buffer.overwrite(first, count, lines);
    if (count + lines.length > 0) buffer.noteChange({ line: first, col: 0 });
    swapped.push({ first, count: lines.length, lines: replaced });
    changed = widen(changed, entry);
    tally.added += lines.length;
    tally.removed += count;
  }
  revision.entries = swapped;
  const { lineCount } = buffer;
  if (!modifiers.lockmarks) {
    buffer.marks.setChanged({ first: Math.min(changed.first, lineCount), last: Math.min(changed.last, lineCount) });
  }
  return landing;
}

function restoreState(buffer: TextBuffer, { state }: Revision): void {
  buffer.isEmpty = state.isEmpty && buffer.lineCount === 1 && buffer.line(1) === '';
  buffer.options.modified = state.modified;
  buffer.changedTick++;
  for (const [name, position] of state.marks) buffer.marks.set(name, position);
  if (state.visual) buffer.lastVisual = { ...state.visual };
}

function placeCursor(editor: Editor, { cursor }: Revision, landing: number): void {
  let line = Math.max(Math.min(landing, editor.buffer.lineCount), 1);
  // One line below where it was, as after undoing `o`, it goes back there.
  if (line === cursor.line + 1 && line > 1) line--;
  if (line === cursor.line) editor.window.cursor = cursor;
  else moveToLine(editor, line);
  clampCursor(editor);
}

function swap(editor: Editor, revision: Revision, tally: LineTally): void {
  const { buffer, window } = editor;
  const state = undoStateOf(buffer);
  noteJump(editor);
  const landing = swapEntries(editor, revision, tally);
  restoreState(buffer, revision);
  revision.state = state;
  placeCursor(editor, revision, landing ?? window.cursor.line);
}

/** Undoes the current revision of the current buffer. */
export function stepBack(editor: Editor, tally: LineTally): void {
  const { undo } = editor.buffer;
  const revision = undo.current;
  swap(editor, revision, tally);
  undo.current = revision.parent!;
  const write = revision.write > 0 ? revision.write - 1 : undo.reached.write;
  undo.reached = { number: undo.current.number, time: revision.time, write };
}

/** Redoes the first child of the current revision. */
export function stepForward(editor: Editor, tally: LineTally): void {
  const { undo } = editor.buffer;
  const revision = undo.current.children[0];
  swap(editor, revision, tally);
  undo.current = revision;
  if (revision.children.length === 0) undo.tip = revision;
  undo.reached = { number: revision.number, time: revision.time, write: revision.write || undo.reached.write };
}
