// Moving through the matches, and keeping the text in step with the one that is selected.
import type { CompletionItem, Matches } from '../../editor/modes/completion';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Bytes } from '../../text/bytes';
import { charStart, previousCharStart } from '../../text/utf8';
import { toDict } from '../../values/data';
import { cursorLine, eraseBackTo, typeText } from '../../editing/typing/characters';
import { describeItem, hasOption } from './items';
import { fittingItems, textOf, updateMenu } from './menu';

/** The completed text, as it stands between the start and the cursor. */
export const currentText = (window: Window, { start }: Matches): Bytes =>
  cursorLine(window).slice(start.col, window.cursor.col);

export function sharedLength(first: Bytes, second: Bytes): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return Math.min(charStart(first, length), charStart(second, length));
}

export function removePreview(window: Window, matches: Matches): void {
  const { line, col } = window.cursor;
  const { preview } = matches;
  if (preview !== '' && cursorLine(window).startsWith(preview, col))
    window.buffer.replaceText(line, col, col + preview.length, '');
  matches.preview = '';
}

/** Makes `text` the completed text. What it shares with the old one is left alone. */
export function showText(editor: Editor, matches: Matches, text: Bytes): void {
  removePreview(editor.window, matches);
  const shared = sharedLength(currentText(editor.window, matches), text);
  eraseBackTo(editor, matches.start.col + shared);
  typeText(editor, text.slice(shared));
}

export const setCompletedItem = (editor: Editor, item: CompletionItem | undefined): void =>
  editor.variables.set('completed_item', toDict(item ? describeItem(item) : {}));

export function insertSelected(editor: Editor, matches: Matches): void {
  const { selected } = matches;
  showText(editor, matches, selected ? textOf(matches, selected) : (matches.leader ?? matches.original));
  const { line, col } = editor.window.cursor;
  if (col > matches.start.col)
    editor.buffer.noteChange({ line, col: previousCharStart(cursorLine(editor.window), col) });
  matches.isInserted = selected !== undefined;
  setCompletedItem(editor, selected ?? { word: matches.leader ?? matches.original });
}

export const previews = (buffer: TextBuffer, { isAutomatic }: Matches): boolean =>
  hasOption(buffer, 'preinsert') && !hasOption(buffer, 'fuzzy') && (isAutomatic || hasOption(buffer, 'menuone'));

/** Shows the rest of the selected match after the cursor. */
export function showPreview(editor: Editor, matches: Matches): void {
  const typed = matches.leader ?? matches.original;
  showText(editor, matches, typed);
  const { line, col } = editor.window.cursor;
  matches.preview = matches.selected ? textOf(matches, matches.selected).slice(typed.length) : '';
  if (matches.preview !== '') editor.buffer.replaceText(line, col, col, matches.preview);
  matches.isInserted = false;
}

/** Moves the selection, which passes through the typed text between the last match and the first. A page stops at either. */
export function moveSelection(editor: Editor, matches: Matches, steps: number): void {
  const items = fittingItems(editor, matches);
  const at = matches.selected ? items.indexOf(matches.selected) : -1;
  const last = items.length - 1;
  const goal = at < 0 && steps < 0 ? items.length + steps : at + steps;
  const isAtEdge = at === (steps > 0 ? last : 0);
  matches.selected = isAtEdge ? undefined : items[Math.max(Math.min(goal, last), 0)];
}

export function step(editor: Editor, matches: Matches, steps: number, inserts: boolean): void {
  moveSelection(editor, matches, steps);
  if (previews(editor.buffer, matches)) showPreview(editor, matches);
  else if (inserts) insertSelected(editor, matches);
  else matches.isInserted = false;
  matches.enterSelects = !inserts && editor.completion.menu !== undefined;
  updateMenu(editor, matches);
}
