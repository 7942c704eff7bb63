// Changing, asking about and closing popups.
import { windowWithId } from '../../display/layout/find';
import { placePopup, refitPopup } from '../../display/popups/place';
import { lastVisibleLine } from '../../display/view/update';
import type { Editor } from '../../editor/editor';
import type { Popup } from '../../editor/windows/popups';
import { findBuffer } from '../../files/find-buffer';
import { builtin } from '../../script/builtin';
import { any, boolean, dict, number, optional } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { List, NullDict, type Value } from '../../values/value';
import { removePopup, showBufferInPopup } from '../../workspace/windows/popups';
import { applyOptions, describeOptions, PLACING } from './options';
import { setPopupText } from './text';

/** Throws for a window of another kind. */
export function findPopup(editor: Editor, id: number): Popup | undefined {
  const popup = editor.popups.withId(id);
  if (!popup && windowWithId(editor, id)) throw vimError('E993', id);
  return popup;
}

/** Returns whether there is such a popup. */
function change(editor: Editor, id: number, work: (popup: Popup) => void): boolean {
  const popup = findPopup(editor, id);
  if (!popup) return false;
  work(popup);
  if (popup.window.exists) refitPopup(editor, popup);
  return true;
}

const configuring = (name: string, summary: string, setters?: typeof PLACING) =>
  builtin({
    name,
    summary,
    params: [number('id'), any('options', 'dict')],
    returns: 'void',
    run(editor, id, given: Value) {
      change(editor, id, (popup) => {
        if (given instanceof NullDict) throw vimError('E1297', 2);
        applyOptions(editor, popup, dict('options').convert(given, 2, name), setters);
      });
    },
  });

const finding = (role: 'info' | 'preview', what: string) =>
  builtin({
    name: `popup_find${role}`,
    summary: `The id of the popup ${what}, or 0.`,
    params: [],
    returns: 'number',
    run: ({ popups }) => popups.withRole(role)?.window.id,
  });

export const managingBuiltins = [
  configuring('popup_setoptions', "Change a popup's options."),
  configuring('popup_move', "Change a popup's place or size.", PLACING),
  finding('info', "that tells of completion's selected item"),
  finding('preview', "of 'previewpopup'"),
  builtin({
    name: 'popup_findecho',
    summary: 'Always 0: messages are never shown in a popup.',
    params: [],
    returns: 'number',
    run: () => 0,
  }),
  builtin({
    name: 'popup_settext',
    summary: "Replace a popup's text.",
    params: [number('id'), any('text', 'string|list')],
    returns: 'void',
    run(editor, id, text) {
      change(editor, id, ({ window }) => {
        if (typeof text !== 'string' && !(text instanceof List)) throw vimError('E1222', 2);
        const { cursor, view } = window;
        const { topLine } = view;
        setPopupText(editor, window.buffer, text, 2);
        window.moveTo({ line: Math.min(cursor.line, window.buffer.lineCount), col: 0 });
        view.topLine = topLine > window.buffer.lineCount ? 1 : topLine;
      });
    },
  }),
  builtin({
    name: 'popup_setbuf',
    summary: 'Show another buffer in a popup. Returns whether it could.',
    params: [number('id'), any('buf', 'string|number')],
    returns: 'flag',
    run(editor, id, which) {
      const buffer = findBuffer(editor, which);
      return buffer !== undefined && change(editor, id, (popup) => showBufferInPopup(editor, popup, buffer));
    },
  }),
  builtin({
    name: 'popup_hide',
    summary: 'Hide a popup, whose filter then gets no keys.',
    params: [number('id')],
    returns: 'void',
    run: (editor, id) => void change(editor, id, (popup) => (popup.hidden = true)),
  }),
  builtin({
    name: 'popup_show',
    summary: 'Show a hidden popup. Returns -1 if there is none with the id.',
    params: [number('id')],
    returns: 'number',
    run: (editor, id) => (change(editor, id, (popup) => (popup.hidden = false)) ? 0 : -1),
  }),
  builtin({
    name: 'popup_close',
    summary: 'Close a popup, and give its callback {result}.',
    params: [number('id'), optional(any('result'))],
    returns: 'void',
    run: (editor, id, result = 0) => findPopup(editor, id)?.finish(result),
  }),
  builtin({
    name: 'popup_clear',
    summary: 'Close the popups that the tab page shows, without their callbacks.',
    params: [optional(boolean('force'))],
    returns: 'void',
    run(editor) {
      for (const popup of editor.popups.here()) removePopup(editor, popup);
    },
  }),
  builtin({
    name: 'popup_list',
    summary: 'The ids of the popups of the tab page, and of those that every tab page shows.',
    params: [],
    returns: 'list<number>',
    run: ({ popups }) => popups.here().map(({ window }) => window.id),
  }),
  builtin({
    name: 'popup_getoptions',
    summary: "A popup's options.",
    params: [number('id')],
    returns: 'dict',
    run(editor, id) {
      const popup = findPopup(editor, id);
      return popup && describeOptions(editor, popup);
    },
  }),
  builtin({
    name: 'popup_getpos',
    summary: "A popup's place and size on the screen.",
    params: [number('id')],
    returns: 'dict<number>',
    run(editor, id) {
      const popup = findPopup(editor, id);
      if (!popup) return undefined;
      const { window, tab } = popup;
      const { row, column, width, height, margins, hasScrollbar, isVisible } = placePopup(editor, popup);
      return {
        line: row + 1,
        col: column + 1,
        width,
        height,
        core_line: row + margins[0] + 1,
        core_col: column + margins[3] + 1,
        core_width: window.width,
        core_height: window.height,
        firstline: window.view.topLine,
        lastline: lastVisibleLine(window),
        scrollbar: hasScrollbar,
        visible: isVisible && (!tab || tab === editor.layout.tab),
      };
    },
  }),
  builtin({
    name: 'popup_locate',
    summary: 'The id of the topmost popup at a cell of the screen, or 0.',
    params: [number('row'), number('col')],
    returns: 'number',
    run: (editor, line, col) =>
      editor.popups.shown().find((popup) => {
        const { row, column, width, height, hasScrollbar, isVisible } = placePopup(editor, popup);
        return (
          isVisible &&
          line > row &&
          line <= row + height &&
          col > column &&
          col <= column + width + Number(hasScrollbar)
        );
      })?.window.id,
  }),
];
