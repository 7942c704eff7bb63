// Going to an entry.
import { makeHelpPage } from '../help/pages';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { HELP_TYPE, type QuickfixEntry, type QuickfixList, type QuickfixStack } from '../../editor/windows/quickfix';
import { trimBlanksStart } from '../../text/ascii';
import { charAtColumn } from '../../text/columns';
import { vimError } from '../../text/errors';
import { clamp } from '../../text/position';
import { editFile, jumpToFile } from '../switching/edit';
import { clampCursor, moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { openFoldsFor } from '../../display/folds/open';
import { noteJump } from '../../navigation/cursor/jumps';
import { compileTyped } from '../../navigation/search/patterns';
import { searchBuffer } from '../../navigation/search/search-buffer';
import { closeWindow } from '../windows/close';
import { flattened, typeText } from './describe';
import { showLine } from './display';
import { isListWindow, isLocationWindow, requireEntries, requireStack } from './stacks';
import { enterHelpWindow, leaveFixedWindow, leaveListWindow, obeySwitchbuf } from './target-window';

export interface Jump {
  /** Discards the changes of the buffer that is left. */
  readonly force?: boolean;
  readonly inNewWindow?: boolean;
}

function placeCursor(editor: Editor, { pattern, line, col, isVirtual }: QuickfixEntry): void {
  const { window, buffer } = editor;
  if (pattern !== '') {
    const hit = searchBuffer(editor, compileTyped(editor, pattern), { line: 0, col: 0 }, { forward: true });
    if (hit) window.moveTo(hit.position);
  } else {
    const target = line > 0 ? Math.min(line, buffer.lineCount) : window.cursor.line;
    if (col <= 0) moveToFirstNonBlank(editor.window, target);
    else
      window.moveTo({
        line: target,
        col: isVirtual ? charAtColumn(buffer.line(target), col - 1, buffer.tabStops).col : col - 1,
      });
  }
  clampCursor(editor);
  openFoldsFor(editor, 'quickfix');
}

/** The result throws if autocommands have changed the list since. */
function watchList(stack: QuickfixStack, list: QuickfixList): () => void {
  const { changedTick } = list;
  return () => {
    if (stack.current !== list || list.changedTick !== changedTick) throw vimError(stack.isLocation ? 'E926' : 'E925');
  };
}

function showHelpFile(editor: Editor, buffer: TextBuffer, force?: boolean): boolean {
  if (!editFile(editor, { buffer, force, keepsText: true, unlisted: true })) return false;
  makeHelpPage(editor);
  return true;
}

function showFile(
  editor: Editor,
  stack: QuickfixStack,
  buffer: TextBuffer,
  isInNewWindow: boolean,
  force?: boolean,
): boolean {
  if (buffer === editor.buffer) return true;
  if (editor.window.options.winfixbuf && !force) leaveFixedWindow(editor, stack);
  else if (!isInNewWindow) obeySwitchbuf(editor, buffer);
  const { window } = editor;
  const isShown = jumpToFile(editor, { buffer, force });
  if (stack.isLocation && !window.exists) throw vimError('E924');
  return isShown;
}

/** Returns false if the file can't be shown. A window that was opened for it is then closed again. */
function openEntry(
  editor: Editor,
  stack: QuickfixStack,
  entry: QuickfixEntry,
  jump: Jump,
  checkList: () => void,
): boolean {
  const buffer = editor.buffers.get(entry.buffer);
  if (!buffer) throw vimError('E92', entry.buffer);
  const { force, inNewWindow = false } = jump;
  const isHelp = entry.type === HELP_TYPE;
  const isNew = isHelp
    ? enterHelpWindow(editor, stack, inNewWindow)
    : isListWindow(editor.window) && leaveListWindow(editor, buffer, inNewWindow);
  const { window } = editor;
  checkList();
  let isShown = false;
  try {
    isShown = isHelp ? showHelpFile(editor, buffer, force) : showFile(editor, stack, buffer, isNew, force);
  } finally {
    if (!isShown && isNew && window.exists && !editor.layout.hasOneWindow) closeWindow(editor, window);
  }
  checkList();
  return isShown;
}

/** Makes an entry of the current list, counted from 1, the current one, and goes there. Returns whether it got there. */
export function jumpToEntry(editor: Editor, stack: QuickfixStack, wanted?: number, jump: Jump = {}): boolean {
  const list = requireEntries(stack);
  const { index: oldIndex, entries } = list;
  const { buffer: oldBuffer } = editor;
  const index = (list.index = clamp(wanted ?? oldIndex, 1, entries.length));
  const entry = entries[index - 1];
  const hasWindow = showLine(editor, stack);
  if (entry.buffer === 0 && isListWindow(editor.window)) return true;
  let isThere = entry.buffer === 0;
  try {
    isThere ||= openEntry(editor, stack, entry, jump, watchList(stack, list));
  } finally {
    if (!isThere && list.entries === entries) list.index = oldIndex;
  }
  if (!isThere) return false;
  if (editor.buffer === oldBuffer) noteJump(editor);
  placeCursor(editor, entry);
  const deleted = entry.isLineDeleted ? ' (line deleted)' : '';
  if (!hasWindow)
    editor.messages.say(
      `(${index} of ${entries.length})${deleted}${typeText(entry)}: ${flattened(trimBlanksStart(entry.text))}`,
    );
  return true;
}

/** What Enter does in a quickfix or location list window, and with `inNewWindow` CTRL-W Enter. */
export function openEntryAtCursor(editor: Editor, inNewWindow = false): void {
  const { window } = editor;
  jumpToEntry(editor, requireStack(editor, isLocationWindow(window)), window.cursor.line, { inNewWindow });
}
