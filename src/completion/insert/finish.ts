// Ending a completion: what is recorded for repeating, the indenting and wrapping that waited, and the events.
import { fire } from '../../editor/autocommands/fire';
import type { Matches } from '../../editor/modes/completion';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { Key } from '../../text/keys';
import { countChars, previousCharStart } from '../../text/utf8';
import { autoFormat } from '../../editing/format/auto-format';
import { noteModeChange } from '../../display/screen/idle-events';
import { isIndentKey } from '../../editing/auto-indent/keys';
import { fixIndent, indentsAsYouType } from '../../editing/auto-indent/reindent';
import { wrapBefore } from '../../editing/insert/auto-wrap';
import { literalKeys, record } from '../../editing/insert/change';
import { cursorLine, isInIndent } from '../../editing/typing/characters';
import { currentText, removePreview, setCompletedItem, sharedLength, showText } from './selection';

/** Records the keys that would make the completed text what it now is. */
export function recordCompletion(editor: Editor, matches: Matches, text = currentText(editor.window, matches)): void {
  const shared = sharedLength(matches.recorded, text);
  record(
    editor,
    Key.BS.repeat(countChars(matches.recorded, shared)) + text.slice(shared).split('\n').map(literalKeys).join(Key.NL),
  );
  matches.recorded = text;
}

/** Wraps as if the last char had just been typed. */
function wrapCompleted(editor: Editor): void {
  const { window } = editor;
  const { line, col } = window.cursor;
  if (col === 0) return;
  const text = cursorLine(editor.window);
  const last = text.slice(previousCharStart(text, col), col);
  window.cursor = { line, col: col - last.length };
  wrapBefore(editor, last);
  window.cursor = {
    line: window.cursor.line,
    col: Math.min(window.cursor.col + last.length, cursorLine(editor.window).length),
  };
}

/** After a match that ran on into the next line, only its last word is looked for, at the start of a line. */
function noteContinuation(editor: Editor, matches: Matches): void {
  const { completion } = editor;
  if (!completion.previous || !matches.selected?.spansLines) return;
  const { line, col } = matches.start;
  const added = /^ */.exec(matches.selected.word.slice(matches.original.length))![0];
  completion.previous = {
    ...completion.previous,
    start: { line, col: col + matches.original.length + added.length },
    startsLine: true,
  };
}

/** A match of several lines stands in one until it is taken. */
function breakIntoLines(window: Window, matches: Matches): void {
  const { line, col } = window.cursor;
  const text = cursorLine(window);
  const lines = currentText(window, matches).split('\n');
  if (lines.length === 1) return;
  const cursor = { line: line + lines.length - 1, col: lines.at(-1)!.length };
  lines[0] = text.slice(0, matches.start.col) + lines[0];
  lines[lines.length - 1] += text.slice(col);
  window.buffer.replaceLines(line, 1, lines, matches.start.col);
  window.cursor = cursor;
}

/** 'accept' is for `CTRL-Y`, 'cancel' for `CTRL-E`, and 'keep' for a key that goes on typing. */
export function finishCompletion(editor: Editor, outcome: 'accept' | 'cancel' | 'keep'): void {
  const { completion, insert } = editor;
  const { matches, kind = 'keyword' } = completion;
  const indents = insert.mayReindent && indentsAsYouType(editor);
  if (matches) {
    removePreview(editor.window, matches);
    if (outcome === 'cancel') {
      showText(editor, matches, matches.leader ?? matches.original);
      setCompletedItem(editor, undefined);
    }
    // After a move in the menu, Vim records only what was typed, whatever the line shows.
    recordCompletion(editor, matches, matches.isInserted ? undefined : (matches.leader ?? matches.original));
    noteContinuation(editor, matches);
    breakIntoLines(editor.window, matches);
    if (kind === 'whole_line' && indents) fixIndent(editor);
    else if (kind !== 'whole_line' && outcome !== 'cancel' && !insert.hasMoved) wrapCompleted(editor);
    autoFormat(editor);
  }
  try {
    fire(editor, 'CompleteDonePre');
  } finally {
    completion.kind = completion.matches = completion.menu = undefined;
    completion.notice = '';
  }
  if (indents && kind !== 'whole_line' && isIndentKey(editor.window, 'completion', 'after', isInIndent(editor.window)))
    fixIndent(editor);
  const complete_word = (outcome === 'accept' && matches?.selected?.word) || '';
  fire(editor, 'CompleteDone', { event: { complete_word, complete_type: kind } });
  noteModeChange(editor);
}
