// Which stack a command means, and which windows belong to it.
import type { Editor } from '../../editor/editor';
import { type QuickfixList, QuickfixStack } from '../../editor/windows/quickfix';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

export const isListWindow = ({ buffer }: Window): boolean => buffer.options.buftype === 'quickfix';

/** A window that shows a location list, and not one that has one. */
export const isLocationWindow = (window: Window): boolean =>
  isListWindow(window) && window.locationLists?.buffer === window.buffer;

export function requireStack({ quickfix, window }: Editor, isLocation: boolean): QuickfixStack {
  const stack = isLocation ? window.locationLists : quickfix;
  if (!stack) throw vimError('E776');
  return stack;
}

export function ensureStack(editor: Editor, isLocation: boolean, window = editor.window): QuickfixStack {
  return isLocation ? (window.locationLists ??= new QuickfixStack(true, editor.quickfix.shared)) : editor.quickfix;
}

/** The current list, which must have entries. */
export function requireEntries({ current }: QuickfixStack): QuickfixList {
  if (!current || current.entries.length === 0) throw vimError('E42');
  return current;
}

export const showsStack = (window: Window, stack: QuickfixStack): boolean =>
  stack.isLocation
    ? isLocationWindow(window) && window.locationLists === stack
    : isListWindow(window) && !isLocationWindow(window);

/** The window of the current tab page that shows a stack's current list. */
export const listWindow = ({ layout }: Editor, stack: QuickfixStack): Window | undefined =>
  layout.tab.windows.find((window) => showsStack(window, stack));

/** The window of the current tab page whose location lists these are. */
export const ownerWindow = ({ layout }: Editor, stack: QuickfixStack): Window | undefined =>
  layout.tab.windows.find((window) => window.locationLists === stack && !isListWindow(window));

/** 'chistory', or the 'lhistory' of the stack's window. */
function historyLimit(editor: Editor, stack: QuickfixStack): number {
  return stack.isLocation ? (ownerWindow(editor, stack) ?? editor.window).options.lhistory : editor.options.chistory;
}

export const startList = (editor: Editor, stack: QuickfixStack, title: Bytes): QuickfixList =>
  stack.push(title, historyLimit(editor, stack));
