// The bookkeeping of a change: its undo revision and its place in the change list.
import type { Position } from '../text/position';
import type { TextBuffer } from './buffer';
import type { Editor } from './editor';

export function openRevision({ window, host }: Editor, buffer: TextBuffer): void {
  const { isEmpty, marks, options } = buffer;
  const cursor = window.buffer === buffer ? window.cursor : { line: 0, col: 0 };
  buffer.undo.open({ cursor, isEmpty, modified: options.modified, marks: marks.snapshot() }, host.now());
}

export function noteChangedPosition({ marks }: TextBuffer, at: Position): void {
  marks.set('.', at);
}

/** Ends the undo step of every buffer, as a typed key does outside Insert mode. */
export function closeRevisions({ buffers }: Pick<Editor, 'buffers'>): void {
  for (const buffer of buffers.all()) buffer.undo.close();
}
