// Putting text in at the cursor and taking it back, in the way of the current mode: Insert, Replace or Virtual Replace.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Replaced } from '../../editor/modes/insert-state';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charWidth, columnOf, displayWidth, type TabStops } from '../../text/columns';
import { charAt, countChars, previousCharStart, splitChars } from '../../text/utf8';
import { fillToColumn, isVirtual, tabStopsOf } from '../../navigation/cursor/cursor';

export const isReplacing = ({ mode }: Editor): boolean =>
  mode.current === 'replace' || mode.current === 'virtual replace';

export const cursorLine = (window: Window): Bytes => window.buffer.line(window.cursor.line);

/** Whether there is only white space before the cursor. */
export const isInIndent = (window: Window): boolean => skipBlanks(cursorLine(window)) >= window.cursor.col;

/** The tab stops that typing counts with: 'list' matters only with "L" in 'cpoptions'. */
export const typingTabStops = ({ options, window }: Editor): TabStops =>
  options.cpoptions.includes('L') ? tabStopsOf(window) : window.buffer.tabStops;

export function typingColumn(editor: Editor): number {
  const { col, offset = 0 } = editor.window.cursor;
  return columnOf(cursorLine(editor.window), col, typingTabStops(editor)) + offset;
}

/** Replaces bytes of the cursor's line whatever the mode, and puts the cursor after the new ones. */
export function spliceAtCursor(window: Window, start: number, end: number, text: Bytes): void {
  const { line } = window.cursor;
  window.buffer.replaceText(line, start, end, text);
  window.cursor = { line, col: start + text.length };
}

/** In Replace mode, notes that `count` chars came in without replacing any. */
export function noteAdded(editor: Editor, count: number): void {
  if (isReplacing(editor)) for (let left = count; left > 0; left--) editor.insert.replaced.push({ text: '' });
}

/** The text whose cells a char covers. A tab that it doesn't fill stays. */
function coveredText(editor: Editor, char: Bytes): Replaced {
  const text = cursorLine(editor.window);
  const tabs = typingTabStops(editor);
  const { col } = editor.window.cursor;
  let column = columnOf(text, col, tabs);
  const goal = column + displayWidth(char, tabs, column);
  let end = col;
  while (end < text.length && column < goal) {
    const next = column + charWidth(text, end, column, tabs);
    if (next > goal && text[end] === '\t') break;
    column = next;
    end += charAt(text, end).length;
  }
  return { text: text.slice(col, end), padding: Math.max(column - goal, 0) };
}

function replaceChar(editor: Editor, char: Bytes): void {
  const { window } = editor;
  const { line, col } = window.cursor;
  const old: Replaced =
    editor.mode.current === 'replace' ? { text: charAt(cursorLine(editor.window), col) } : coveredText(editor, char);
  window.buffer.replaceText(line, col, col + old.text.length, char + ' '.repeat(old.padding ?? 0));
  window.cursor = { line, col: col + char.length };
  editor.insert.replaced.push(old);
}

/** Types text that has no line breaks. Nothing is wrapped or indented. */
export function typeText(editor: Editor, text: Bytes): void {
  const { window } = editor;
  if (window.cursor.offset && isVirtual(editor)) fillToColumn(editor);
  if (isReplacing(editor)) for (const char of splitChars(text)) replaceChar(editor, char);
  else if (text !== '') spliceAtCursor(editor.window, window.cursor.col, window.cursor.col, text);
}

/** Takes back the chars from `col` up to the cursor. Replace mode restores them, and only steps over older text. */
export function eraseBackTo(editor: Editor, col: number): void {
  const { window, buffer, insert } = editor;
  if (!isReplacing(editor) && col < window.cursor.col) spliceAtCursor(editor.window, col, window.cursor.col, '');
  while (col < window.cursor.col) {
    const { line, col: end } = window.cursor;
    const start = previousCharStart(buffer.line(line), end);
    const old = insert.replaced.pop();
    if (old) buffer.replaceText(line, start, end + (old.padding ?? 0), old.text);
    window.cursor = { line, col: start };
  }
}

/** The cursor's line as `eraseBackTo` would leave it. */
export function lineErasedBackTo(editor: Editor, col: number): Bytes {
  const text = cursorLine(editor.window);
  const end = editor.window.cursor.col;
  if (!isReplacing(editor)) return text.slice(0, col) + text.slice(end);
  const restored = splitChars(text.slice(col, end)).map(
    (char, index, { length }) => editor.insert.replaced.at(index - length)?.text ?? char,
  );
  return text.slice(0, col) + restored.join('') + text.slice(end);
}

/** Makes the last `from` typed chars count as `to` chars that replaced the same text. */
export function regroupReplaced(editor: Editor, from: number, to: number): void {
  if (editor.mode.current !== 'replace') return;
  const { replaced } = editor.insert;
  noteAdded(editor, to - from);
  if (from <= to) return;
  const merged = replaced.splice(Math.max(replaced.length - (from - to) - 1, 0));
  if (merged.length > 0) replaced.push({ text: merged.map(({ text }) => text).join('') });
}

/** Puts other text in the place of what lies between `col` and the cursor, without eating more in Replace mode. */
export function retypeFrom(editor: Editor, col: number, text: Bytes): void {
  const end = editor.window.cursor.col;
  if (editor.mode.current === 'virtual replace') {
    eraseBackTo(editor, col);
    typeText(editor, text);
  } else {
    regroupReplaced(editor, countChars(cursorLine(editor.window), col, end), countChars(text));
    spliceAtCursor(editor.window, col, end, text);
  }
}
