// Going to another window or tab page, with the autocommands for it.
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import type { TabPage } from '../../editor/windows/layout';
import type { Window } from '../../editor/windows/window';
import { checkMayLeave } from '../switching/abandon';
import { makeCurrent } from '../buffers/context';
import { ensureCurrentLoaded } from '../storage/load';
import { leaveVisual } from '../buffers/visual';
import { clampCursor } from '../../navigation/cursor/cursor';
import { followBufferDirectory, followWindowDirectory } from '../../files/directory';
import { fitToScreen, growCurrentWindow } from '../../display/layout/sizes';
import { vimError } from '../../text/errors';

/** Makes a window current, with its directory and its tab page's sizes, but fires nothing. */
export function arriveIn(editor: Editor, window: Window): void {
  const { layout } = editor;
  if (window.buffer !== editor.buffer) editor.buffer.undo.close();
  const changesTab = window.tab !== layout.tab;
  if (changesTab && layout.tab.exists) layout.previousTab = layout.tab;
  makeCurrent(editor, window);
  if (changesTab) fitToScreen(editor);
  clampCursor(editor);
  followWindowDirectory(editor);
}

/** Fires the events of leaving for `target`, or for a new tab page. False if they have made it pointless to go on. */
export function announceLeaving(editor: Editor, target: Window | undefined): boolean {
  const { tab } = editor.layout;
  const leavesTab = target?.tab !== tab;
  const mayGoOn = () => (target?.exists ?? true) && (!leavesTab || editor.layout.tab === tab);
  if (leavesTab) leaveVisual(editor);
  if (target && target.buffer !== editor.buffer) fire(editor, 'BufLeave');
  if (mayGoOn()) fire(editor, 'WinLeave');
  if (mayGoOn() && leavesTab) fire(editor, 'TabLeave');
  return mayGoOn();
}

/** Fires the events of having come to the current window. */
export function announceEntering(editor: Editor, { otherBuffer = false, otherTab = false }): void {
  ensureCurrentLoaded(editor);
  fire(editor, 'WinEnter');
  if (otherTab) fire(editor, 'TabEnter');
  if (otherBuffer) fire(editor, 'BufEnter');
}

function enterInTab(editor: Editor, window: Window): void {
  if (window === editor.window || !announceLeaving(editor, window)) return;
  const from = editor.window;
  if (from.kind !== 'autocmd') [window.tab.previousWindow, window.tab.previousPart] = [from, undefined];
  arriveIn(editor, window);
  announceEntering(editor, { otherBuffer: from.buffer !== window.buffer });
  growCurrentWindow(editor);
  followBufferDirectory(editor);
}

export function enterTab(editor: Editor, tab: TabPage): void {
  if (tab === editor.layout.tab || !announceLeaving(editor, tab.window) || !tab.exists) return;
  const { buffer } = editor;
  arriveIn(editor, tab.window);
  announceEntering(editor, { otherBuffer: buffer !== editor.buffer, otherTab: true });
  growCurrentWindow(editor);
  followBufferDirectory(editor);
}

/** Makes a window of any tab page the current one. Autocommands can prevent it. */
export function enterWindow(editor: Editor, window: Window): void {
  if (editor.window.kind === 'popup') throw vimError('E994');
  if (window.kind === 'popup') throw vimError('E366');
  enterTab(editor, window.tab);
  if (window.exists && window.tab === editor.layout.tab) enterInTab(editor, window);
}

/** `enterWindow` for a command of the user's: it obeys the locks, and a Visual area goes along within its buffer. */
export function goToWindow(editor: Editor, window: Window): void {
  checkMayLeave(editor);
  if (window.buffer !== editor.buffer) leaveVisual(editor);
  else if (editor.mode.visual) window.cursor = editor.window.cursor;
  enterWindow(editor, window);
}
