// 'scrollbind' and 'cursorbind'.
import type { Editor } from '../../editor/editor';
import { lookingAt } from '../../editor/scripting/option-expression';
import type { Window } from '../../editor/windows/window';
import { clampCursor } from '../../navigation/cursor/cursor';
import { scrollLines, scrollToColumn } from './scroll';

/** Takes a window's present position as the one that is in step with the others. */
export function noteScrollPosition({ view }: Window): void {
  view.boundTo = { topLine: view.topLine, leftColumn: view.leftColumn };
}

function followScroll(editor: Editor, leader: Window, window: Window): void {
  const { scrollopt } = editor.options;
  const { topLine, leftColumn, boundTo } = leader.view;
  const { view } = window;
  // The wanted line may be outside the buffer, so that the offset comes back with the leader.
  const wanted = view.boundTo.topLine + (scrollopt.includes('ver') ? topLine - boundTo.topLine : 0);
  if (wanted !== view.boundTo.topLine) scrollLines(editor, wanted - view.topLine, window);
  if (scrollopt.includes('hor') && leftColumn !== boundTo.leftColumn) {
    lookingAt(editor, window, () => scrollToColumn(editor, leftColumn));
  }
  view.boundTo = { topLine: wanted, leftColumn: view.leftColumn };
}

/** Brings the other bound windows in step with the current one. `update` scrolls a window to its cursor. */
export function followBoundWindow(editor: Editor, update: (window: Window) => void): void {
  const leader = editor.window;
  const { view } = leader;
  if (view.boundTo.topLine < 1 || view.boundTo.topLine > leader.buffer.lineCount) noteScrollPosition(leader);
  for (const window of editor.layout.tab.windows) {
    if (window === leader) continue;
    if (leader.options.scrollbind && window.options.scrollbind) followScroll(editor, leader, window);
    if (!leader.options.cursorbind || !window.options.cursorbind) continue;
    const { line } = leader.cursor;
    // VS Code's diff view keeps its sides in step itself, which saves comparing at every key.
    window.cursor = {
      ...leader.cursor,
      line: editor.workbench ? line : leader.differences.lineBeside(window, line),
    };
    window.wantedColumn = leader.wantedColumn;
    lookingAt(editor, window, () => clampCursor(editor));
    if (!window.options.scrollbind) update(window);
  }
  noteScrollPosition(leader);
}
