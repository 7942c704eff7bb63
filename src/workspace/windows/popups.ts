// Opening and closing popup windows, and the ones that an option describes.
import { refitPopup, screenCellOf } from '../../display/popups/place';
import { updateView } from '../../display/view/update';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { TabPage } from '../../editor/windows/layout';
import { Popup } from '../../editor/windows/popups';
import { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import type { Value } from '../../values/value';
import { withWindow } from '../buffers/context';
import { releaseBuffer } from '../buffers/unload';
import { initializeOptions, loadBuffer } from '../storage/load';

const PLAIN_LOOK = { wrap: true, number: false, relativenumber: false, list: false, cursorline: false, scrolloff: 0 };

function createPopupBuffer(editor: Editor): TextBuffer {
  const buffer = editor.buffers.createTransient();
  initializeOptions(editor, buffer);
  Object.assign(buffer.options, { buftype: 'popup', bufhidden: 'wipe', buflisted: false, undolevels: -1 });
  buffer.isLoaded = true;
  return buffer;
}

function release(editor: Editor, window: Window): void {
  try {
    releaseBuffer(editor, window.buffer, window, 'hide', { remembers: false });
  } finally {
    window.detach();
  }
}

/** Closes it without its callback. */
export function removePopup(editor: Editor, popup: Popup): void {
  const { popups, timers } = editor;
  const { window } = popup;
  if (window === editor.window) throw vimError('E994');
  if (!popups.all.includes(popup)) return;
  popups.all = popups.all.filter((other) => other !== popup);
  if (popup.timer !== undefined) timers.byId.delete(popup.timer);
  try {
    release(editor, window);
  } finally {
    window.jumps.release();
    window.exists = false;
  }
}

function finishPopup(editor: Editor, popup: Popup, result: Value): void {
  if (popup.window === editor.window) throw vimError('E994');
  if (popup.isClosing || !popup.window.exists) return;
  popup.isClosing = true;
  try {
    if (popup.callback) editor.script.call(popup.callback, [popup.window.id, result]);
  } finally {
    removePopup(editor, popup);
  }
}

function prepare(editor: Editor, buffer: TextBuffer): void {
  if (buffer.file.locks.closing.isHeld) throw vimError('E1551');
  loadBuffer(editor, buffer);
  if (!buffer.exists) throw vimError('E86', buffer.number);
}

/** With no buffer it gets an empty one, which goes when it closes. With no tab page it shows on all. */
export function openPopup(editor: Editor, tab: TabPage | undefined, buffer?: TextBuffer): Popup {
  const { layout, popups } = editor;
  if (buffer) prepare(editor, buffer);
  const window = new Window(editor, ++layout.lastWindowId, buffer ?? createPopupBuffer(editor));
  window.kind = 'popup';
  window.tab = tab ?? layout.tab;
  Object.assign(window.options, PLAIN_LOOK, { foldcolumn: 0, signcolumn: 'no', spell: false, wincolor: '' });
  const popup: Popup = new Popup(window, tab, (result) => finishPopup(editor, popup, result));
  popups.all = [popup, ...popups.all];
  return popup;
}

export function showBufferInPopup(editor: Editor, { window }: Popup, buffer: TextBuffer): void {
  if (buffer === window.buffer) return;
  prepare(editor, buffer);
  try {
    release(editor, window);
  } finally {
    window.attach(buffer);
    window.moveTo({ line: 1, col: 0 });
    window.view.topLine = 1;
  }
}

/** The fields of 'previewpopup' or 'completepopup'. */
export const popupFields = (value: Bytes): Record<string, Bytes | undefined> =>
  Object.fromEntries(value.split(',').map((field) => field.split(':')));

/** The popup with a role, which is opened if need be, with the look that an option's value gives it. */
export function popupForRole(editor: Editor, role: 'preview' | 'info', look: Bytes): Popup {
  const { height = 0, width = 0, highlight, border } = popupFields(look);
  const popup = editor.popups.withRole(role) ?? openPopup(editor, editor.layout.tab);
  const edge = border === 'off' ? 0 : 1;
  Object.assign(popup, { role, isAtCursor: true, maxheight: Number(height), maxwidth: Number(width) });
  popup.border = [edge, edge, edge, edge];
  popup.window.options.wincolor = highlight ?? '';
  return popup;
}

/** Runs `work`, which goes to some file, in the popup of 'previewpopup'. */
export function inPreviewPopup(editor: Editor, work: () => void): void {
  const popup = popupForRole(editor, 'preview', editor.options.previewpopup);
  const { window } = popup;
  const { wincolor } = window.options;
  updateView(editor);
  const { row, column } = screenCellOf(editor, editor.window, editor.window.cursor);
  Object.assign(popup, { pos: 'botleft', line: Math.max(row, 1), col: column + 1, minwidth: popup.maxwidth });
  if (row === 0) Object.assign(popup, { pos: 'topleft', line: 2 });
  // Unlike a popup, a window of this kind may take another buffer.
  window.kind = 'autocmd';
  try {
    withWindow(editor, window, work);
  } finally {
    window.kind = 'popup';
    if (window.buffer.options.buftype === 'popup') removePopup(editor, popup);
  }
  if (!window.exists) return;
  Object.assign(window.options, PLAIN_LOOK, { wincolor });
  popup.title = ` ${window.buffer.name} `;
  refitPopup(editor, popup);
}
