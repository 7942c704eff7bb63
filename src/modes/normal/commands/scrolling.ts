// Keys that scroll the window.
import { clampCursor, columnsAt, moveToFirstNonBlank } from '../../../navigation/cursor/cursor';
import { noteJump } from '../../../navigation/cursor/jumps';
import { bottomOf, topEndingAt } from '../../../display/view/lines';
import { scrollHalfPage, scrollPages } from '../../../display/view/pages';
import { topForBottom, topForMiddle, topForTop } from '../../../display/view/place';
import { redraw } from '../../../display/screen/redraw';
import { scrollLines, scrollToColumn } from '../../../display/view/scroll';
import { updateView } from '../../../display/view/update';
import { setWindowSize } from '../../../display/layout/sizes';
import type { Editor } from '../../../editor/editor';
import { readKey } from '../../../editor/input/read-key';
import { textWidth } from '../../../editor/screen/rows';
import type { Window } from '../../../editor/windows/window';
import { Key } from '../../../text/keys';
import { clamp } from '../../../text/position';
import { FAILED, normalCommand, type Typed } from '../grammar/command';

function goToLine(editor: Editor, line: number): void {
  const target = clamp(line, 1, editor.buffer.lineCount);
  if (target === editor.window.cursor.line) return;
  editor.window.cursor = { ...editor.window.cursor, line: target };
  clampCursor(editor);
}

const middle = (window: Window): number => topForMiddle(window, { fills: true });

/** With the second of its keys, the cursor also goes to the first non-blank. */
const placeLine = (keys: [string, string], where: string, topOf: (window: Window) => number) =>
  normalCommand({
    keys,
    summary: `Scroll the cursor's line, or line [count], to the ${where}; ${keys[1]} also goes to its first non-blank.`,
    run(typed) {
      const { editor, count } = typed;
      const { window } = editor;
      if (count > 0 && count !== window.cursor.line) noteJump(editor);
      if (count > 0) goToLine(editor, count);
      if (typed.keys === keys[1]) moveToFirstNonBlank(editor.window);
      window.view.host?.measureRows();
      window.view.hiddenRows = 0;
      window.view.topLine = topOf(window);
      window.view.isPlaced = true;
    },
  });

const pager = (keys: string[], summary: string, scroll: (typed: Typed) => boolean) =>
  normalCommand({
    keys,
    summary,
    run(typed) {
      typed.editor.window.view.host?.measureRows();
      updateView(typed.editor);
      return scroll(typed) ? undefined : FAILED;
    },
  });

const sideways = (keys: string[], summary: string, column: (typed: Typed, left: number, width: number) => number) =>
  normalCommand({
    keys,
    summary,
    run(typed) {
      const { window } = typed.editor;
      updateView(typed.editor);
      scrollToColumn(typed.editor, column(typed, window.view.leftColumn, textWidth(window)));
    },
  });

const byLines =
  (direction: number) =>
  ({ editor, count1 }: Typed): boolean => {
    scrollLines(editor, count1 * direction);
    return true;
  };

export const scrollKeys = [
  pager(['<C-E>'], 'Scroll [count] lines down.', byLines(1)),
  pager(['<C-Y>'], 'Scroll [count] lines up.', byLines(-1)),
  pager(['<C-D>'], "Scroll down by 'scroll', which [count] sets.", ({ editor, count }) =>
    scrollHalfPage(editor, count, 1),
  ),
  pager(['<C-U>'], "Scroll up by 'scroll', which [count] sets.", ({ editor, count }) =>
    scrollHalfPage(editor, count, -1),
  ),
  pager(
    ['<C-F>', '<PageDown>', '<S-Down>', '<S-CR>', '<S-NL>', '<S-+>'],
    'Scroll [count] pages down.',
    ({ editor, count1 }) => scrollPages(editor, count1),
  ),
  pager(['<C-B>', '<PageUp>', '<S-Up>', '<S-->'], 'Scroll [count] pages up.', ({ editor, count1 }) =>
    scrollPages(editor, -count1),
  ),
  placeLine(['zt', 'z<CR>'], 'top', topForTop),
  placeLine(['zz', 'z.'], 'middle', middle),
  placeLine(['zb', 'z-'], 'bottom', topForBottom),
  pager(['z+'], 'Scroll the line below the window, or line [count], to the top.', ({ editor, count }) => {
    const { window, buffer } = editor;
    moveToFirstNonBlank(editor.window, Math.min(count || bottomOf(window).below, buffer.lineCount));
    window.view.topLine = topForTop(window);
    return true;
  }),
  pager(['z^'], 'Scroll the line above the window to the bottom.', ({ editor, count }) => {
    const { window, buffer } = editor;
    const line = count > 0 ? topEndingAt(window, Math.min(count, buffer.lineCount)) : window.view.topLine - 1;
    moveToFirstNonBlank(editor.window, Math.max(line, 1));
    window.view.topLine = topForBottom(window);
    return true;
  }),
  sideways(['zl', 'z<Right>'], 'Scroll [count] columns to the right.', ({ count1 }, left) => left + count1),
  sideways(['zh', 'z<Left>'], 'Scroll [count] columns to the left.', ({ count1 }, left) => left - count1),
  sideways(
    ['zL'],
    'Scroll half a width to the right.',
    ({ editor, count1 }, left) => left + count1 * (editor.window.width >> 1),
  ),
  sideways(
    ['zH'],
    'Scroll half a width to the left.',
    ({ editor, count1 }, left) => left - count1 * (editor.window.width >> 1),
  ),
  sideways(['zs'], 'Scroll the cursor to the left edge.', ({ editor }) => {
    return columnsAt(editor, editor.window.cursor)[0] - editor.window.options.sidescrolloff;
  }),
  sideways(['ze'], 'Scroll the cursor to the right edge.', ({ editor }, _, width) => {
    return columnsAt(editor, editor.window.cursor)[1] + editor.window.options.sidescrolloff - width + 1;
  }),
  normalCommand({
    keys: [...'0123456789'].map((digit) => `z${digit}`),
    summary: 'z{height}<CR> sets the height of the window.',
    run({ editor, keys }) {
      let digits = keys.slice(1);
      let key = readKey(editor, { map: false });
      for (; (key >= '0' && key <= '9') || key === Key.Del; key = readKey(editor, { map: false })) {
        digits = key === Key.Del ? digits.slice(0, -1) : digits + key;
      }
      if (key === '\r') setWindowSize(editor, editor.window, 'height', Number(digits));
      else if (key !== 'l' && key !== 'h') return FAILED;
      else scrollToColumn(editor, editor.window.view.leftColumn + Number(digits) * (key === 'l' ? 1 : -1));
      return undefined;
    },
  }),
  normalCommand({ keys: ['<C-L>'], summary: 'Redraw the screen.', run: ({ editor }) => redraw(editor) }),
];
