// Scrolling a window so that its cursor shows: by as little as will do when the cursor is near, else to the middle.
import type { Editor } from '../../editor/editor';
import { textWidth } from '../../editor/screen/rows';
import type { Window } from '../../editor/windows/window';
import { charWidth, columnOf } from '../../text/columns';
import { clamp } from '../../text/position';
import { tabStopsOf } from '../../navigation/cursor/cursor';
import { applyFoldOptions } from '../folds/open';
import { followBoundWindow } from './bind';
import { bottomOf, foldStart, lineAfter, linesBetween, rowsBetween, stepLines, topEndingAt } from './lines';
import { lastContextLine, topForMiddle, topForTop } from './place';

const leastScroll = ({ options: { scrolljump } }: Editor, { height }: Window): number =>
  scrolljump < 0 ? Math.floor((height * -scrolljump) / 100) : scrolljump;

function scrollUpToCursor(editor: Editor, window: Window, line: number): void {
  const { view, height, options } = window;
  const half = Math.max((height >> 1) - 1, 2);
  if (linesBetween(window, line, view.topLine + options.scrolloff, half) >= half) {
    view.topLine = topForMiddle(window);
    return;
  }
  const jumped = stepLines(window, Math.min(view.topLine, line + 1), -leastScroll(editor, window));
  const top = Math.min(topForTop(window), view.topLine);
  view.topLine =
    jumped < top && editor.options.scrolljump !== 1 ? Math.max(jumped, Math.min(top, topForMiddle(window))) : top;
}

function scrollDownToCursor(editor: Editor, window: Window, line: number, below: number): void {
  const { view, height, options, buffer } = window;
  const distance = line >= below ? linesBetween(window, below, line + 1, height + 2) : line - below + 1;
  if (distance + options.scrolloff > height + 1) {
    view.topLine = topForMiddle(window);
    return;
  }
  // As many lines as the cursor is past the old bottom, or as 'scrolloff' asks, must fit on both sides of it.
  const reach = Math.max(
    distance - 1,
    Math.min(options.scrolloff, linesBetween(window, line, buffer.lineCount, height)),
  );
  const needed = rowsBetween(
    window,
    stepLines(window, line, -reach),
    lineAfter(window, stepLines(window, line, reach)),
  );
  const jump = leastScroll(editor, window);
  const jumped = Math.max(
    stepLines(window, view.topLine, jump),
    topEndingAt(window, stepLines(window, line, Math.max(jump - 1, 0) >> 1)),
  );
  const least = topEndingAt(window, lastContextLine(window));
  const top = Math.max(least, Math.min(jumped, topEndingAt(window, buffer.lineCount), line));
  const isFar = needed > height || linesBetween(window, view.topLine, top, height) >= height;
  view.topLine = isFar ? topForMiddle(window, { leansDown: 2 * options.scrolloff <= height }) : top;
}

function scrollVertically(editor: Editor, window: Window): void {
  const { view, buffer, height } = window;
  const { scrolloff } = window.options;
  const line = foldStart(window, clamp(window.cursor.line, 1, buffer.lineCount));
  const top = (view.topLine = height > 0 ? foldStart(window, Math.max(view.topLine, 1)) : line);
  if (line === top && scrolloff === 0) return;
  if (top > 1 && (line < top || rowsBetween(window, top, line, scrolloff) < scrolloff)) {
    scrollUpToCursor(editor, window, line);
  }
  const end = lineAfter(window, scrolloff === 0 ? line : lastContextLine(window));
  if (rowsBetween(window, view.topLine, end, height + 1) <= height) return;
  const { below, spareRows } = bottomOf(window);
  if (line < below && spareRows + rowsBetween(window, lineAfter(window, line), below) >= scrolloff) return;
  scrollDownToCursor(editor, window, line, below);
}

function scrollSideways(editor: Editor, window: Window): void {
  const { view, cursor, options } = window;
  if (options.wrap || window.folds.closedAt(cursor.line)) return void (view.leftColumn = 0);
  const text = window.buffer.line(cursor.line);
  const tabs = tabStopsOf(window);
  const width = textWidth(window);
  const first = columnOf(text, cursor.col, tabs) + (cursor.offset ?? 0);
  const last =
    cursor.col < text.length && !cursor.offset ? first + charWidth(text, cursor.col, first, tabs) - 1 : first;
  const tooFarLeft = view.leftColumn + options.sidescrolloff - first;
  const tooFarRight = last - (view.leftColumn + width - options.sidescrolloff) + 1;
  if (tooFarLeft <= 0 && tooFarRight <= 0) return;
  const { sidescroll } = editor.options;
  const needed = tooFarLeft > 0 ? tooFarLeft : tooFarRight;
  const centres = sidescroll === 0 || needed >= width >> 1 || tooFarLeft + tooFarRight >= 0;
  const step = Math.max(needed, sidescroll) * (tooFarLeft > 0 ? -1 : 1);
  view.leftColumn = Math.max(
    centres ? (text[cursor.col] === '\t' ? last : first) - (width >> 1) : view.leftColumn + step,
    0,
  );
}

/** Scrolls so that the cursor is in view. */
export function updateView(editor: Editor, window = editor.window): void {
  const { view } = window;
  const { topLine } = view;
  if (!view.isHeld) scrollVertically(editor, window);
  view.followedBy += view.topLine - topLine;
  if (!view.host) scrollSideways(editor, window);
}

/** Where a window ends up depends only on the last lines that its cursor was on. */
const LONGEST_TRAIL = 128;

function replayTrail(editor: Editor, window: Window, buffer: Window['buffer']): void {
  const { view, cursor } = window;
  const lines = view.trail.splice(0);
  view.catchUp = undefined;
  if (window.buffer !== buffer) return;
  try {
    for (const line of lines) {
      window.cursor = line === cursor.line ? cursor : { line: Math.min(line, buffer.lineCount), col: 0 };
      updateView(editor, window);
    }
  } finally {
    window.cursor = cursor;
  }
}

/** Has the effect of `updateView`, but puts off the work until something looks at the view, which a macro seldom does. */
export function followCursor(editor: Editor): void {
  const { window } = editor;
  const { view, buffer, cursor } = window;
  const { trail } = view;
  if (trail.length > 0 && trail[trail.length - 1] === cursor.line) return;
  if (trail.push(cursor.line) > LONGEST_TRAIL) trail.splice(0, LONGEST_TRAIL / 2);
  view.catchUp ??= replayTrail.bind(undefined, editor, window, buffer);
}

/** `line('w$')`. */
export function lastVisibleLine(window: Window): number {
  return bottomOf(window).below - 1;
}

/** What follows every command that the user, a mapping or a macro gives. */
export function afterCommand(editor: Editor): void {
  if (editor.cursors.isFollowing) return;
  applyFoldOptions(editor);
  followCursor(editor);
  const { scrollbind, cursorbind } = editor.window.options;
  if (scrollbind || cursorbind) followBoundWindow(editor, (window) => updateView(editor, window));
}
