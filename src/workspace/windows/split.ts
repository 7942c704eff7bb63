// Making windows and tab pages.
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import type { Axis } from '../../editor/windows/frame';
import { TabPage } from '../../editor/windows/layout';
import type { Modifiers } from '../../editor/scripting/modifiers';
import { Window } from '../../editor/windows/window';
import { vimError } from '../../text/errors';
import { leaveVisual } from '../buffers/visual';
import { copyWindowState } from '../options/copy';
import { announceLeaving, arriveIn } from './enter';
import { insertWindow, type Placement, roomForWindow } from '../../display/layout/frames';
import { fitToScreen, growCurrentWindow, leastSize, setWindowSize } from '../../display/layout/sizes';

export interface Splitting {
  /** Each defaults to what the command's modifiers say. */
  readonly vertical?: boolean;
  readonly position?: Modifiers['split'];
  /** In cells; the default is half. */
  readonly size?: number;
}

export function checkMaySplit({ locks, commandLine }: Editor, window: Window): void {
  if (window.kind === 'popup') throw vimError('E994');
  if (locks.split.isHeld) throw vimError('E242');
  if (window.buffer.file.locks.closing.isHeld) throw vimError('E1159');
  if (commandLine.window) throw vimError('E11');
}

/** A window like the current one, and in no tab page yet. */
function cloneWindow(editor: Editor): Window {
  const { window: model } = editor;
  const window = new Window(editor, ++editor.layout.lastWindowId, model.buffer);
  const { cursor, wantedColumn, alternate, argumentIndex, directory, previousDirectory } = model;
  Object.assign(window, {
    cursor,
    wantedColumn,
    alternate,
    arguments: model.arguments,
    argumentIndex,
    directory,
    previousDirectory,
  });
  window.height = model.height;
  window.jumps.copyFrom(model.jumps);
  window.tags.copyFrom(model.tags);
  window.beforeComparing = model.beforeComparing;
  window.locationLists = model.locationLists?.copy();
  copyWindowState(model, window);
  Object.assign(window.options, { previewwindow: false, winfixheight: false, winfixwidth: false, winfixbuf: false });
  return window;
}

/** Where a new window goes, beside `window`, by the options and the modifiers. */
export function placementFor({ options, modifiers }: Editor, window: Window, splitting: Splitting): Placement {
  const { vertical = modifiers.vertical, position = modifiers.split, size = 0 } = splitting;
  const axis: Axis = vertical ? 'width' : 'height';
  const after = position
    ? position === 'belowright' || position === 'botright'
    : vertical
      ? options.splitright
      : options.splitbelow;
  return { axis, after, size, beside: position === 'topleft' || position === 'botright' ? undefined : window };
}

export function checkRoom(editor: Editor, placement: Placement): void {
  if (roomForWindow(editor, placement) < Math.max(leastSize(editor, placement.axis), 1)) throw vimError('E36');
}

/** Opens a second window on the current buffer and enters it. After `:tab` it is in a new tab page. */
export function splitWindow(editor: Editor, splitting: Splitting = {}): Window {
  const { layout, modifiers } = editor;
  if (modifiers.tab !== undefined) return openTab(editor, modifiers.tab);
  if (modifiers.splits?.includes('topleft') && modifiers.splits.includes('botright')) throw vimError('E442');
  checkMaySplit(editor, editor.window);
  withLayoutLocked(editor, () => fire(editor, 'WinNewPre'));
  const placement = placementFor(editor, layout.tab.window, splitting);
  checkRoom(editor, placement);
  const window = cloneWindow(editor);
  insertWindow(editor, window, placement);
  if (!announceLeaving(editor, window)) return window;
  window.tab.previousWindow = window.tab.window;
  window.tab.previousPart = undefined;
  arriveIn(editor, window);
  fire(editor, 'WinNew');
  fire(editor, 'WinEnter');
  if (editor.window === window && window[placement.axis] < placement.size)
    setWindowSize(editor, window, placement.axis, placement.size);
  growCurrentWindow(editor, placement.size > 0 ? placement.axis : undefined);
  return window;
}

/** Runs autocommands that may not open, close or move windows. */
export function withLayoutLocked({ locks }: Editor, work: () => void): void {
  locks.split.during(() => locks.close.during(work));
}

/** Opens a tab page on the current buffer, after `after` others or else after the current one, and enters it. */
export function openTab(editor: Editor, after?: number): Window {
  const { layout } = editor;
  if (editor.window.kind === 'popup') throw vimError('E994');
  if (editor.commandLine.window) throw vimError('E11');
  if (editor.locks.close.isHeld) throw vimError('E1312');
  if (editor.buffer.file.locks.closing.isHeld) throw vimError('E1159');
  leaveVisual(editor);
  announceLeaving(editor, undefined);
  const window = cloneWindow(editor);
  const tab = new TabPage(window);
  tab.directory = layout.tab.directory;
  layout.tabs.splice(after ?? layout.tabs.indexOf(layout.tab) + 1, 0, tab);
  for (const each of layout.tabs) fitToScreen(editor, each);
  // The tab page is made: a command that goes on to split a window must not make another.
  if (editor.modifiers.tab !== undefined) editor.modifiers = { ...editor.modifiers, tab: undefined };
  arriveIn(editor, window);
  for (const event of ['WinNew', 'WinEnter', 'TabNew', 'TabEnter'] as const) fire(editor, event);
  return window;
}
