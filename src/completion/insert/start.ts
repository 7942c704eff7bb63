// Starting a completion, and starting it again when the typed text changes.
import { type CompletionItem, type CompletionKind, Matches } from '../../editor/modes/completion';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { skipBlanks, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { CharSet } from '../../text/char-set';
import { codePointAt, previousCharStart } from '../../text/utf8';
import { optionCharSet } from '../../navigation/lexical/char-sets';
import { noteModeChange } from '../../display/screen/idle-events';
import { usesSmartIndent } from '../../editing/new-line/smart-indent';
import { breakLine } from '../../editing/new-line/open-line';
import { beginEdit, record, restartChange } from '../../editing/insert/change';
import { cursorLine } from '../../editing/typing/characters';
import { finishCompletion, recordCompletion } from './finish';
import { findMatches, findStart } from './functions';
import { hasOption, unseen } from './items';
import { commonStart, fittingItems, isFuzzy, ranked, sortByScore, updateMenu } from './menu';
import { commandStart } from './project-sources';
import { keywordStart, type Request } from './query';
import {
  currentText,
  insertSelected,
  moveSelection,
  previews,
  setCompletedItem,
  showPreview,
  showText,
} from './selection';
import { badWordStart } from './spelling';
import { completerFor, findItems } from './sources';

function runStart(text: Bytes, end: number, members: CharSet): number {
  let start = end;
  while (start > 0 && members[codePointAt(text, previousCharStart(text, start))] !== 0)
    start = previousCharStart(text, start);
  return start;
}

function startColumn(editor: Editor, kind: CompletionKind): number {
  const text = cursorLine(editor.window);
  const { col } = editor.window.cursor;
  if (kind === 'whole_line') return Math.min(skipBlanks(text), col);
  if (kind === 'cmdline') return commandStart(editor);
  if (kind === 'spell') return badWordStart(editor);
  if (kind === 'files') return runStart(text, col, optionCharSet(editor, 'isfname'));
  if (kind === 'path_defines') return runStart(text, col, optionCharSet(editor, 'isident'));
  return keywordStart(text, col, editor.buffer.keywords);
}

function requestFrom(window: Window, col: number, direction: 1 | -1): Request {
  const { cursor } = window;
  return { start: { line: cursor.line, col }, text: cursorLine(window).slice(col, cursor.col), direction };
}

/** The request for what follows the match that has just been taken, if this completion goes on from it. */
function continuation(editor: Editor, kind: CompletionKind, direction: 1 | -1): Request | undefined {
  const { previous } = editor.completion;
  if (previous?.kind !== kind) return undefined;
  if (kind === 'whole_line') {
    const text = trimBlanksStart(cursorLine(editor.window).slice(0, editor.window.cursor.col));
    record(editor, '\n');
    breakLine(editor, { continuesComment: false });
    return { start: editor.window.cursor, text, direction, extends: true };
  }
  if (kind !== 'keyword' && kind !== 'path_patterns' && kind !== 'register') return undefined;
  const isSameLine = previous.start.line === editor.window.cursor.line;
  const request = requestFrom(
    editor.window,
    isSameLine ? previous.start.col : skipBlanks(cursorLine(editor.window)),
    direction,
  );
  return request.text === '' ? undefined : { ...request, extends: true, startsLine: isSameLine && previous.startsLine };
}

/** A function of 'complete' may start further left than the keyword does; the completion then starts there. */
function takeItems(editor: Editor, matches: Matches, items: CompletionItem[]): void {
  const { line, col } = matches.start;
  const first = items.reduce((least, item) => Math.min(least, item.start ?? least), col);
  const extra = cursorLine(editor.window).slice(first, col);
  matches.items = extra === '' ? items : items.map((item) => ({ ...item, start: item.start ?? col }));
  matches.start = { line, col: first };
  matches.original = extra + matches.original;
  matches.recorded = extra + matches.recorded;
  sortByScore(editor, matches);
}

/** Finds the start and the matches. False if a function doesn't want to complete. */
function search(editor: Editor, kind: CompletionKind, direction: 1 | -1, isAutomatic: boolean): boolean {
  const { completion, buffer } = editor;
  const completer = completerFor(editor, kind);
  const col = completer === undefined ? startColumn(editor, kind) : findStart(editor, completer);
  if (col === 'cancel') completion.reset();
  if (typeof col !== 'number') return false;
  const request = continuation(editor, kind, direction) ?? requestFrom(editor.window, col, direction);
  const matches = new Matches(
    request.start,
    cursorLine(editor.window).slice(request.start.col, editor.window.cursor.col),
    direction,
  );
  matches.isAutomatic = isAutomatic;
  completion.matches = matches;
  noteModeChange(editor);
  completion.previous = { kind, start: request.start, startsLine: request.startsLine === true };
  // A function is asked with the typed text taken out of the line.
  if (completer !== undefined) showText(editor, matches, '');
  try {
    takeItems(
      editor,
      matches,
      completer === undefined ? findItems(editor, kind, request) : unseen(findMatches(editor, completer, request.text)),
    );
  } finally {
    if (completer !== undefined) showText(editor, matches, matches.original);
  }
  if (editor.buffer !== buffer) completion.reset();
  return completion.matches === matches;
}

function insertCommonStart(editor: Editor, matches: Matches): void {
  const best = isFuzzy(editor) && matches.original !== '' ? ranked(matches, matches.original) : undefined;
  const common = commonStart(
    matches,
    best?.filter(({ score }) => score === best[0].score).map(({ item }) => item) ??
      (matches.direction > 0 ? matches.items : matches.items.toReversed()),
  );
  matches.leader = best && !common.startsWith(matches.original) ? matches.original : common;
  matches.isInserted = false;
  showText(editor, matches, matches.leader);
}

/** What 'completeopt' wants done with the matches that have just been found. */
function present(editor: Editor, matches: Matches, takesLongest: boolean): void {
  const isUnselected = hasOption(editor.buffer, 'noselect') || takesLongest || matches.isAutomatic;
  setCompletedItem(editor, undefined);
  matches.isInserted = false;
  if (matches.items.length > 0 && (!isUnselected || previews(editor.buffer, matches))) {
    moveSelection(editor, matches, matches.direction);
    if (previews(editor.buffer, matches)) showPreview(editor, matches);
    else if (hasOption(editor.buffer, 'noinsert')) matches.enterSelects = true;
    else insertSelected(editor, matches);
  } else if (!takesLongest && !hasOption(editor.buffer, 'noinsert')) insertSelected(editor, matches);
  updateMenu(editor, matches);
}

export function startCompletion(editor: Editor, kind: CompletionKind, direction: 1 | -1, isAutomatic = false): void {
  const { completion, insert } = editor;
  beginEdit(editor);
  const { isIndented } = insert.fresh;
  completion.kind = kind;
  const isStarted = search(editor, kind, direction, isAutomatic);
  insert.fresh = { isIndented: isIndented && !isStarted, isSmart: usesSmartIndent(editor) };
  if (!isStarted) return;
  const matches = completion.matches!;
  const takesLongest = hasOption(editor.buffer, 'longest') && kind !== 'thesaurus' && !isAutomatic;
  if (matches.items.length === 0) {
    // A word of one letter is never a match, but the words after it may still be wanted.
    if (kind !== 'keyword' || matches.original.length > 1) completion.previous = undefined;
    if (isAutomatic) return completion.reset();
    editor.messages.beep();
  } else if (takesLongest) insertCommonStart(editor, matches);
  present(editor, matches, takesLongest);
}

/** For `complete()`. */
export function completeWith(editor: Editor, col: number, items: CompletionItem[]): void {
  const { completion } = editor;
  if (completion.isActive) finishCompletion(editor, 'keep');
  if (editor.insert.hasMoved) restartChange(editor, editor.window.cursor);
  const { start, text } = requestFrom(editor.window, Math.min(col, editor.window.cursor.col), 1);
  completion.reset();
  completion.kind = 'eval';
  completion.matches = new Matches(start, text, 1);
  completion.matches.items = unseen(items);
  const takesLongest = hasOption(editor.buffer, 'longest') && items.length > 0;
  if (takesLongest) insertCommonStart(editor, completion.matches);
  present(editor, completion.matches, takesLongest);
}

/** The selection stays on a match that still fits, or else goes to the nearest one that does. */
function reselect(editor: Editor, matches: Matches): void {
  const { selected, items } = matches;
  const fitting = new Set(fittingItems(editor, matches));
  if (!selected) return;
  const startsOver = isFuzzy(editor) || matches.leader === matches.original;
  const before = startsOver
    ? undefined
    : items.slice(0, items.indexOf(selected) + 1).findLast((item) => fitting.has(item));
  matches.selected =
    startsOver && hasOption(editor.buffer, 'noselect')
      ? undefined
      : (before ?? items.find((item) => fitting.has(item)) ?? selected);
}

/** Makes `leader` the typed text. With `searchesAgain`, the matches are found anew. */
export function changeLeader(editor: Editor, old: Matches, leader: Bytes, searchesAgain: boolean): void {
  const { completion } = editor;
  showText(editor, old, leader);
  const { line, col } = editor.window.cursor;
  if (leader !== '') editor.buffer.noteChange({ line, col: previousCharStart(cursorLine(editor.window), col) });
  setCompletedItem(editor, undefined);
  if (searchesAgain || old.refreshes) {
    recordCompletion(editor, old);
    completion.matches = completion.menu = completion.previous = undefined;
    if (!search(editor, completion.kind!, 1, old.isAutomatic)) return;
  }
  const matches = completion.matches!;
  matches.leader = currentText(editor.window, matches);
  matches.isInserted = false;
  sortByScore(editor, matches);
  if (matches === old) reselect(editor, matches);
  if (previews(editor.buffer, matches) && leader !== '') {
    [matches.selected] = fittingItems(editor, matches);
    showPreview(editor, matches);
  }
  updateMenu(editor, matches);
  matches.enterSelects = (completion.menu?.selected ?? -1) >= 0;
}
