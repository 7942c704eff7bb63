// Choosing between 'indentexpr', 'cindent' and 'lisp', and applying the answer to a line or a range.
import type { Editor } from '../../editor/editor';
import { isBlankLine } from '../../text/ascii';
import { checkInterrupt } from '../../text/interrupt';
import { countLines, type LineRange } from '../../text/position';
import { clampCursor, moveToLine } from '../../navigation/cursor/cursor';
import { evaluateQuietly } from '../typing/number-option';
import { changeIndent } from '../indent/change-indent';
import { cursorLine } from '../typing/characters';
import { cIndenter } from '../c-indent/placement';
import { indentOf, setIndent } from '../indent/indent';
import { lispIndent } from './lisp';

/** Whether 'cindent' or 'indentexpr' answers to typed keys. */
export const indentsAsYouType = ({ options, buffer }: Editor): boolean =>
  (buffer.options.cindent || buffer.options.indentexpr !== '') && !options.paste;

export const usesLisp = ({ options, buffer }: Editor): boolean =>
  buffer.options.lisp && buffer.options.autoindent && !options.paste;

/** What 'indentexpr' says about the cursor's line. It may not change the text, and the cursor is put back. */
function expressionIndent(editor: Editor): number {
  const { window, locks, variables } = editor;
  const { cursor, wantedColumn } = window;
  variables.set('lnum', cursor.line);
  try {
    return locks.text.during(() => {
      const indent = evaluateQuietly(editor, 'indentexpr');
      return indent < 0 ? indentOf(window.buffer, cursor.line) : indent;
    });
  } finally {
    window.cursor = cursor;
    window.wantedColumn = wantedColumn;
  }
}

/** A function that gives the indent of the cursor's line, for lines taken in rising order; -1 to leave it alone. */
export function indentMethod(editor: Editor): () => number {
  const { buffer, window } = editor;
  const { lisp, lispoptions, indentexpr } = buffer.options;
  if (lisp && (indentexpr === '' || lispoptions !== 'expr:1')) return () => lispIndent(editor, window.cursor.line);
  if (indentexpr !== '') return () => expressionIndent(editor);
  const indenter = cIndenter(buffer);
  return () => {
    // A closing parenthesis just after the cursor is one that is being pushed ahead.
    const { line, col } = window.cursor;
    return indenter(line, editor.mode.current === 'insert' && buffer.line(line)[col] === ')' ? col : undefined);
  };
}

/** The indent that VS Code's rules for the language give a line, where no option of Vim's has a say. */
function languageIndent({ workbench, buffer, options }: Editor, line: number): number | undefined {
  const { indentexpr, cindent, smartindent, lisp } = buffer.options;
  return indentexpr !== '' || cindent || smartindent || lisp || options.paste
    ? undefined
    : workbench?.languageIndent(buffer, line);
}

/** Gives a new line the indent of VS Code's language, if that has one for it. */
export function indentByLanguage(editor: Editor): void {
  const { insert, window } = editor;
  const width = languageIndent(editor, window.cursor.line);
  if (width === undefined) return;
  changeIndent(editor, width);
  insert.fresh = { isIndented: true };
  insert.indentEnd = window.cursor.col;
}

/** Indents the line that is being typed, if an option asks for that. */
export function fixIndent(editor: Editor): void {
  if (!usesLisp(editor) && !indentsAsYouType(editor)) return;
  const width = indentMethod(editor)();
  if (width < 0) return;
  changeIndent(editor, width);
  if (isBlankLine(cursorLine(editor.window))) editor.insert.fresh.isIndented = true;
}

/** What `=` does without 'equalprg'. */
export function reindent(editor: Editor, range: LineRange): void {
  const { buffer, window, messages } = editor;
  const count = countLines(range);
  const method = indentMethod(editor);
  const { wantedColumn } = window;
  const { savedLine } = buffer.undo;
  buffer.saveForUndo(range);
  // Lisp takes the first of several lines as the one that the others go by.
  const keepsFirst = count > 1 && buffer.options.lisp && buffer.options.lispoptions !== 'expr:1';
  let firstChanged: number | undefined;
  for (let line = keepsFirst ? range.first + 1 : range.first; line <= range.last; line++) {
    checkInterrupt(editor.host.interrupt);
    const text = buffer.line(line);
    window.cursor = { line, col: 0 };
    const width = isBlankLine(text) ? 0 : (languageIndent(editor, line) ?? method());
    if (width >= 0) setIndent(editor, line, width);
    if (buffer.line(line) !== text) firstChanged ??= line;
  }
  // `U` takes no notice of this change.
  buffer.undo.savedLine = savedLine;
  if (firstChanged) buffer.noteChange({ line: firstChanged, col: 0 });
  window.wantedColumn = wantedColumn;
  moveToLine(editor, range.first);
  clampCursor(editor);
  if (count > editor.options.report) messages.say(`${count} ${count === 1 ? 'line' : 'lines'} indented `);
}
