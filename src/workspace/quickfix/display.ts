// Keeps the buffer and the windows of a stack in step with its current list.
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { QuickfixList, QuickfixStack } from '../../editor/windows/quickfix';
import type { Bytes } from '../../text/bytes';
import { clamp } from '../../text/position';
import { asString } from '../../values/convert';
import { toDict } from '../../values/data';
import { List } from '../../values/value';
import { withBuffer } from '../buffers/context';
import { setOption } from '../options/access';
import { optionCallback } from '../../editor/scripting/option-expression';
import { updateView } from '../../display/view/update';
import { windowLine } from './describe';
import { listWindow, ownerWindow, showsStack } from './stacks';

/** What 'quickfixtextfunc' makes of the entries from `from`. An error in it leaves the rest in the usual form. */
function customLines(editor: Editor, stack: QuickfixStack, list: QuickfixList, from: number): Bytes[] {
  const { shared, isLocation } = stack;
  const callee = list.textFunction ?? optionCallback(editor, 'quickfixtextfunc');
  if (callee === undefined || shared.isFormatting || from >= list.entries.length) return [];
  const winid = isLocation ? ((ownerWindow(editor, stack) ?? listWindow(editor, stack))?.id ?? 0) : 0;
  const request = toDict({
    quickfix: !isLocation,
    winid,
    id: list.id,
    start_idx: from + 1,
    end_idx: list.entries.length,
  });
  const lines: Bytes[] = [];
  shared.isFormatting = true;
  try {
    editor.messages.attempt(() => {
      const result = editor.locks.text.during(() => editor.script.call(callee, [request]));
      for (const item of result instanceof List ? result.items : []) lines.push(asString(item));
    });
  } finally {
    shared.isFormatting = false;
  }
  return lines;
}

/** Writes the entries from the index `from`; with 0 the buffer is filled anew, and autocommands hear of it. */
export function fillListBuffer(editor: Editor, stack: QuickfixStack, buffer: TextBuffer, from = 0): void {
  const list = stack.current;
  const custom = list ? customLines(editor, stack, list, from) : [];
  const lines = list?.entries.slice(from).map((entry, index) => custom[index] || windowLine(editor, entry)) ?? [];
  if (from > 0) {
    if (lines.length > 0) buffer.overwrite(buffer.lineCount + 1, 0, lines);
    return;
  }
  buffer.fill(lines);
  buffer.undo.clear();
  for (const window of buffer.windows) window.moveTo({ line: Math.min(window.cursor.line, buffer.lineCount), col: 0 });
  withBuffer(editor, buffer, () =>
    editor.locks.currentBuffer.during(() => {
      setOption(editor, 'filetype', 'qf', 'local');
      buffer.options.modifiable = false;
      fire(editor, 'BufReadPost', { file: 'quickfix' });
      fire(editor, 'BufWinEnter', { file: 'quickfix' });
    }),
  );
}

export function showTitle({ layout }: Editor, stack: QuickfixStack): void {
  const title = stack.current?.title;
  if (title === undefined) return;
  for (const window of layout.allWindows()) {
    if (showsStack(window, stack)) window.variables.entries.set('quickfix_title', title);
  }
}

/** Puts the cursor of the stack's window on a line, by default the current entry's. Returns whether there is a window. */
export function showLine(editor: Editor, stack: QuickfixStack, line = stack.current?.index ?? 1): boolean {
  const window = listWindow(editor, stack);
  if (!window) return false;
  window.moveTo({ line: clamp(line, 1, window.buffer.lineCount), col: 0 });
  updateView(editor, window);
  return true;
}

/** Call it after the current list has changed. `from` counts the entries that are known to be shown already. */
export function updateDisplay(editor: Editor, stack: QuickfixStack, from = 0): void {
  const buffer = stack.buffer?.isLoaded ? stack.buffer : listWindow(editor, stack)?.buffer;
  if (!buffer) return;
  showTitle(editor, stack);
  fillListBuffer(editor, stack, buffer, from === buffer.lineCount ? from : 0);
  if (from === 0) showLine(editor, stack);
}
