// Chooses the window in which an entry's file is shown.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { QuickfixStack } from '../../editor/windows/quickfix';
import type { Window } from '../../editor/windows/window';
import { vimError } from '../../text/errors';
import { enterWindow, goToWindow } from '../windows/enter';
import { windowOnBuffer } from '../../display/layout/find';
import { openTab, splitWindow } from '../windows/split';
import { isListWindow, isLocationWindow, ownerWindow, showsStack } from './stacks';

const showsFile = ({ buffer }: Window): boolean => buffer.options.buftype === '';

const switchesBy = ({ options }: Editor, item: string): boolean => options.switchbuf.split(',').includes(item);

/** The other windows of the tab page, going up from the current one and around. */
function windowsAbove({ layout, window }: Editor): Window[] {
  const { windows } = layout.tab;
  const index = windows.indexOf(window);
  return [...windows.slice(index + 1), ...windows.slice(0, index)].reverse();
}

/** The search upwards stops at another quickfix window. */
function forQuickfixWindow(editor: Editor, buffer: TextBuffer): Window {
  const others = windowsAbove(editor);
  const stop = others.findIndex((window) => showsStack(window, editor.quickfix));
  const above = stop < 0 ? others : others.slice(0, stop);
  const { previousWindow } = editor.layout.tab;
  const isFree = (window: Window): boolean =>
    !window.options.previewwindow && !window.options.winfixbuf && showsFile(window);
  const last = switchesBy(editor, 'uselast') && !previousWindow?.options.winfixbuf ? previousWindow : undefined;
  return (
    above.find((window) => window.buffer === buffer) ??
    last ??
    above.find(isFree) ??
    (editor.layout.tab.windows[0] === editor.window ? others.at(-1)! : others[0])
  );
}

/** Leaves a quickfix or location list window for one that can show a file. Returns whether that is a new one. */
export function leaveListWindow(editor: Editor, buffer: TextBuffer, wantsNew: boolean): boolean {
  const stack = isLocationWindow(editor.window) && !wantsNew ? editor.window.locationLists : undefined;
  const owner = stack && ownerWindow(editor, stack);
  const plain = windowsAbove(editor).find(showsFile);
  const elsewhere = !owner && !plain && switchesBy(editor, 'usetab') ? windowOnBuffer(editor, buffer, true) : undefined;
  if (elsewhere && !wantsNew) {
    enterWindow(editor, elsewhere);
    return false;
  }
  if (wantsNew || !(owner ?? plain)) {
    const window = splitWindow(editor, { position: 'aboveleft' });
    Object.assign(window.options, { scrollbind: false, cursorbind: false });
    if (stack) window.locationLists = stack;
    return true;
  }
  const target = stack ? (owner ?? windowOnBuffer(editor, buffer) ?? plain!) : forQuickfixWindow(editor, buffer);
  if (stack) target.locationLists ??= stack;
  goToWindow(editor, target);
  return false;
}

/** Gets away from a window with 'winfixbuf', which a location list can't do. */
export function leaveFixedWindow(editor: Editor, stack: QuickfixStack): void {
  const { previousWindow } = editor.layout.tab;
  if (stack.isLocation) throw vimError('E1513');
  if (previousWindow && !previousWindow.options.winfixbuf && !isListWindow(previousWindow))
    goToWindow(editor, previousWindow);
  else editor.messages.attempt(() => splitWindow(editor));
  if (editor.window.options.winfixbuf) throw vimError('E1513');
}

/** Goes to a window that has the buffer, or makes one for it, as 'switchbuf' says. */
export function obeySwitchbuf(editor: Editor, buffer: TextBuffer): void {
  const usesTabs = switchesBy(editor, 'usetab');
  const open = usesTabs || switchesBy(editor, 'useopen') ? windowOnBuffer(editor, buffer, usesTabs) : undefined;
  if (open) return enterWindow(editor, open);
  if (editor.buffer.lineCount === 1 && editor.buffer.line(1) === '') return;
  if (switchesBy(editor, 'newtab')) openTab(editor);
  else if (switchesBy(editor, 'vsplit') || switchesBy(editor, 'split'))
    splitWindow(editor, { vertical: switchesBy(editor, 'vsplit') });
}

/** Goes to a help window, or opens one. Returns whether it is new. */
export function enterHelpWindow(editor: Editor, stack: QuickfixStack, wantsNew: boolean): boolean {
  const isHelp = (window: Window): boolean => window.buffer.options.buftype === 'help';
  const open =
    wantsNew || editor.modifiers.tab !== undefined
      ? undefined
      : [editor.window, ...editor.layout.tab.windows].find(isHelp);
  if (open) enterWindow(editor, open);
  else splitWindow(editor, { position: editor.modifiers.split ?? 'aboveleft' });
  if (stack.isLocation) editor.window.locationLists = stack;
  return !open;
}
