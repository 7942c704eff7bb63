// Double clicks. A host tells only what one has selected: the word, the blanks or the marks under the pointer.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Position } from '../../text/position';
import { openEntryAtCursor } from '../../workspace/quickfix/jump';
import { isListWindow } from '../../workspace/quickfix/stacks';

const WORD = /[\w\x80-\xff]/;

/** In a quickfix window, a double click goes to the entry (:help quickfix-window). Returns whether it was one. */
export function openClickedEntry(editor: Editor, window: Window, start: Position, end: Position): boolean {
  if (window !== editor.window || !isListWindow(window) || editor.mode.visual) return false;
  if (start.line !== end.line || start.col >= end.col) return false;
  const text = window.buffer.line(start.line);
  const cutsWord = (col: number) => WORD.test(text[col - 1] ?? '') && WORD.test(text[col] ?? '');
  const isOneRun = /^([\w\x80-\xff]+|[ \t]+|[^\w\x80-\xff \t]+)$/.test(text.slice(start.col, end.col));
  if (!isOneRun || cutsWord(start.col) || cutsWord(end.col)) return false;
  window.moveTo(start);
  openEntryAtCursor(editor);
  return true;
}
