// Closing windows and tab pages. Autocommands run at several points, and after each everything is checked again.
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import { windowsIn } from '../../editor/windows/frame';
import type { TabPage } from '../../editor/windows/layout';
import type { Window } from '../../editor/windows/window';
import { vimError } from '../../text/errors';
import { mayAbandon, offerToSave } from '../switching/abandon';
import { withWindowLocked } from '../buffers/context';
import { releaseBuffer, staysLoaded } from '../buffers/unload';
import { leaveVisual } from '../buffers/visual';
import { asksFirst, autoWrite } from '../storage/save';
import { releaseLocationLists } from '../buffers/release-quickfix';
import { announceEntering, announceLeaving, arriveIn, enterTab } from './enter';
import { heirOf, removeWindow } from '../../display/layout/frames';
import { equalize, equalizesAlong, fitToScreen, growCurrentWindow } from '../../display/layout/sizes';
import { noteClosedInComparison } from '../../display/view/diff-windows';
import { withLayoutLocked } from './split';

function retire(window: Window): void {
  window.exists = false;
  window.jumps.release();
  if (window.tab.previousWindow === window) window.tab.previousWindow = undefined;
}

/** Lets go of the buffer. False if the window must stay after all. */
function vacate(editor: Editor, window: Window, unload: boolean): boolean {
  const { layout, buffers } = editor;
  const { buffer } = window;
  // Autocommands have closed all the others.
  if (layout.hasOneWindow) return false;
  if (buffer.options.buftype === 'quickfix' && buffer.windows.length === 1) buffer.options.buflisted = false;
  if (!withWindowLocked(window, () => releaseBuffer(editor, buffer, window, unload ? 'unload' : 'hide'))) return false;
  if (!layout.hasOneWindow) return true;
  window.attach(buffer.exists ? buffer : buffers.create());
  window.buffer.isLoaded = true;
  window.moveTo({ line: 1, col: 0 });
  return false;
}

/** The window closes even if WinClosed throws. */
function finishClosing(editor: Editor, window: Window, unload: boolean): boolean {
  try {
    withWindowLocked(window, () => fire(editor, 'WinClosed', { match: String(window.id), buffer: window.buffer }));
  } finally {
    if (vacate(editor, window, unload)) remove(editor, window);
  }
  return !window.exists;
}

/** The tab page to go to when one closes: by 'tabclose', the next. */
function successorOf({ layout, options }: Editor, tab: TabPage): TabPage {
  const { tabs, previousTab } = layout;
  if (options.tabclose.includes('uselast') && previousTab?.exists && previousTab !== tab) return previousTab;
  const index = tabs.indexOf(tab);
  return options.tabclose.includes('left')
    ? (tabs[index - 1] ?? tabs[index + 1])
    : (tabs[index + 1] ?? tabs[index - 1]);
}

function announceTabClosing(editor: Editor, tab: TabPage): void {
  if (tab.isClosing || !editor.autocommands.has('TabClosedPre')) return;
  const { layout } = editor;
  const home = layout.tab;
  tab.isClosing = true;
  arriveIn(editor, tab.window);
  try {
    withLayoutLocked(editor, () => fire(editor, 'TabClosedPre'));
  } finally {
    if (home.exists) arriveIn(editor, home.window);
  }
}

function removeTab(editor: Editor, tab: TabPage): void {
  const { layout } = editor;
  const successor = successorOf(editor, tab);
  layout.tabs.splice(layout.tabs.indexOf(tab), 1);
  tab.exists = false;
  if (layout.previousTab === tab) layout.previousTab = undefined;
  if (layout.tab === tab) arriveIn(editor, successor.window);
  for (const each of layout.tabs) fitToScreen(editor, each);
}

/** The window to enter when the current one closes. A preview or quickfix window is passed over. */
function nextWindow({ windows }: TabPage, heir: Window): Window {
  const start = windows.indexOf(heir);
  const isPlain = ({ options, buffer }: Window) => !options.previewwindow && buffer.options.buftype !== 'quickfix';
  return [...windows.slice(start), ...windows.slice(0, start)].find(isPlain) ?? heir;
}

/** Takes a vacated window out of the layout, with its tab page if it was the last there. */
function remove(editor: Editor, window: Window): void {
  const { tab, buffer } = window;
  const wasCurrent = window === editor.window;
  const { parent } = window.pane;
  retire(window);
  if (!parent) {
    removeTab(editor, tab);
    fire(editor, 'TabClosed');
  } else {
    const neighbour = nextWindow(tab, removeWindow(editor, window));
    const heir = (buffer.options.buftype === 'quickfix' && tab.previousWindow) || neighbour;
    if (tab.window === window) tab.window = heir;
    if (wasCurrent) arriveIn(editor, heir);
    noteClosedInComparison(editor, window);
    if (tab === editor.layout.tab && editor.options.equalalways && equalizesAlong(editor, parent.axis)) {
      const remainder = parent.children.length === 1 ? parent.children[0] : parent;
      equalize(editor, parent.axis, { onlyNearby: editor.window.pane.parent === remainder });
    }
  }
  releaseLocationLists(editor, window);
  if (!wasCurrent) return;
  const entering = { otherBuffer: buffer !== editor.buffer, otherTab: !parent };
  editor.locks.split.during(() => announceEntering(editor, entering));
  growCurrentWindow(editor);
}

function closeLastInCurrentTab(editor: Editor, window: Window, unload: boolean): boolean {
  const successor = successorOf(editor, window.tab);
  const { buffer } = window;
  withWindowLocked(window, () => announceLeaving(editor, successor.window));
  if (editor.layout.hasOneWindow) return false;
  if (editor.window === window) arriveIn(editor, successorOf(editor, window.tab).window);
  const isClosed = finishClosing(editor, window, unload);
  announceEntering(editor, { otherBuffer: buffer !== editor.buffer, otherTab: true });
  return isClosed;
}

function checkMayClose({ layout, locks }: Editor, window: Window): void {
  if (window.kind === 'autocmd') throw vimError('E813');
  if (layout.hasOneWindow) throw vimError(layout.hiddenWindows.length > 0 ? 'E814' : 'E444');
  if (locks.close.isHeld || locks.split.isHeld) throw vimError('E1312');
}

/** Closes a window of any tab page, whatever changes its buffer has. Returns false if autocommands prevented it. */
export function closeWindow(editor: Editor, window: Window, { unload = false } = {}): boolean {
  if (editor.window.kind === 'popup') throw vimError('E994');
  if (window.kind === 'popup') editor.popups.withId(window.id)?.finish(-1);
  if (!window.exists || window.kind === 'popup') return true;
  checkMayClose(editor, window);
  if (window.isLocked) return false;
  const { tab } = window;
  if (tab.windows.length === 1) {
    if (tab === editor.layout.tab && editor.window.kind === 'autocmd') throw vimError('E814');
    announceTabClosing(editor, tab);
    if (window === editor.window) return closeLastInCurrentTab(editor, window, unload);
  } else if (window === editor.window) {
    const [heir] = windowsIn(heirOf(editor, window.pane));
    if (heir.buffer !== window.buffer) leaveVisual(editor);
    withWindowLocked(window, () => announceLeaving(editor, heir));
    if (editor.layout.hasOneWindow) return false;
  }
  return finishClosing(editor, window, unload);
}

/** As `:close`: a buffer with changes gives E37, unless it may become hidden. */
export function closeWindowSafely(editor: Editor, window: Window, force = false): boolean {
  const { buffer } = window;
  if (window.kind === 'autocmd') throw vimError('E813');
  const hides = staysLoaded(editor, buffer);
  if (!hides && !mayAbandon(editor, buffer, { force })) return false;
  return closeWindow(editor, window, { unload: !hides && !buffer.isChanged });
}

/** As `:only`. */
export function closeOtherWindows(editor: Editor, force = false): void {
  if (editor.window.kind === 'popup') throw vimError('E994');
  const { window: kept, layout, messages } = editor;
  const { tab } = layout;
  if (tab.windows.length === 1 && !editor.autocommands.running) return messages.say('Already only one window');
  for (const window of [...tab.windows]) {
    if (window === kept || !window.exists || !kept.exists) continue;
    const { buffer } = window;
    const hides = staysLoaded(editor, buffer);
    const wouldLose = () => buffer.isChanged && buffer.windows.length === 1 && !hides && !force;
    if (wouldLose() && !autoWrite(editor, buffer) && asksFirst(editor)) offerToSave(editor, buffer);
    if (!wouldLose()) closeWindow(editor, window, { unload: !hides && !buffer.isChanged });
  }
  if (tab.windows.length > 1) throw vimError('E445');
}

/** As `:tabclose`. */
export function closeTab(editor: Editor, tab: TabPage, force = false): void {
  if (editor.window.kind === 'popup') throw vimError('E994');
  const { layout } = editor;
  if (layout.tabs.length === 1) throw vimError('E784');
  if (editor.locks.close.isHeld) throw vimError('E1312');
  if (tab.hidden.length > 0) throw vimError('E813');
  announceTabClosing(editor, tab);
  try {
    if (tab === layout.tab && tab.windows.length > 1) closeOtherWindows(editor, force);
    for (const window of tab.windows.toReversed()) if (!closeWindowSafely(editor, window, force)) return;
  } finally {
    tab.isClosing = false;
  }
}

/** As `:tabonly`. */
export function closeOtherTabs(editor: Editor, kept: TabPage, force = false): void {
  const { layout, messages } = editor;
  if (layout.tabs.length === 1) return messages.say('Already only one tab page');
  enterTab(editor, kept);
  for (const tab of [...layout.tabs])
    if (tab.exists && tab !== layout.tab) messages.attempt(() => closeTab(editor, tab, force));
}
