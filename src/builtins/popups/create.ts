// The functions that open a popup. They differ only in their defaults.
import { placePopup, refitPopup } from '../../display/popups/place';
import type { Editor } from '../../editor/editor';
import type { Popup } from '../../editor/windows/popups';
import { builtin } from '../../script/builtin';
import { any, dict } from '../../script/parameters';
import { unsupported, vimError } from '../../text/errors';
import { asBoolean, asInteger } from '../../values/convert';
import { type DataRecord, toDict } from '../../values/data';
import { Dict, isNumber, List, NullList, type Value } from '../../values/value';
import { openPopup, removePopup } from '../../workspace/windows/popups';
import { applyOptions } from './options';
import { setPopupText } from './text';

const DIALOG = { pos: 'center', zindex: 200, drag: 1, border: [], padding: [], mapping: 0 };

function create(editor: Editor, what: Value, options: Dict, role: Popup['role']): number {
  const { layout, buffers } = editor;
  const buffer = isNumber(what) ? buffers.get(Number(what)) : undefined;
  if (isNumber(what) && !buffer) throw vimError('E86', what);
  if (buffer?.terminal?.isRunning) throw unsupported('a terminal in a popup');
  if (!buffer && typeof what !== 'string' && (!(what instanceof List) || what instanceof NullList))
    throw vimError('E450');
  const tabNumber = asInteger(options.entries.get('tabpage') ?? 0);
  const tab = tabNumber === 0 ? layout.tab : layout.tabs[tabNumber - 1];
  if (tabNumber > 0 && !tab) throw vimError('E997', tabNumber);
  const popup = openPopup(editor, tab, buffer);
  try {
    popup.role = role;
    popup.hidden = asBoolean(options.entries.get('hidden') ?? 0);
    if (!buffer) setPopupText(editor, popup.window.buffer, what, 1);
    applyOptions(editor, popup, options);
    refitPopup(editor, popup);
  } catch (error) {
    removePopup(editor, popup);
    throw error;
  }
  return popup.window.id;
}

const creating = (
  name: string,
  summary: string,
  defaults: (editor: Editor, given: Dict) => DataRecord,
  role?: Popup['role'],
) =>
  builtin({
    name,
    summary,
    params: [any('what', 'string|number|list'), dict('options')],
    returns: 'number',
    unsafe: true,
    run(editor, what, given) {
      const options = new Dict(new Map([...toDict(defaults(editor, given)).entries, ...given.entries]));
      return create(editor, what, options, role);
    },
  });

/** The first screen line below the notifications that are showing. */
function lineForNotification(editor: Editor): number {
  const others = editor.popups.shown().filter(({ role }) => role === 'notification');
  return Math.max(0, ...others.map((other) => placePopup(editor, other)).map(({ row, height }) => row + height)) + 1;
}

export const creatingBuiltins = [
  creating('popup_create', 'Open a popup window that shows text or a buffer, and return its id.', () => ({})),
  creating(
    'popup_atcursor',
    'Open a popup above the cursor, which closes when that leaves the WORD.',
    (_, { entries }) => {
      const isBelow = entries.get('pos') === 'topleft' || entries.get('pos') === 'topright';
      return { pos: 'botleft', line: isBelow ? 'cursor+1' : 'cursor-1', col: 'cursor', moved: 'WORD' };
    },
  ),
  creating('popup_dialog', 'Open a popup with a border in the middle of the screen.', () => DIALOG),
  creating('popup_menu', 'Open a popup from which the user picks a line.', () => ({
    ...DIALOG,
    wrap: 0,
    cursorline: 1,
    padding: [0, 1, 0, 1],
    filter: 'popup_filter_menu',
  })),
  creating(
    'popup_notification',
    'Open a popup at the top of the screen for three seconds.',
    (editor) => ({
      line: lineForNotification(editor),
      col: 10,
      minwidth: 20,
      time: 3000,
      tabpage: -1,
      zindex: 300,
      drag: 1,
      highlight: 'PopupNotification',
      border: [],
      close: 'click',
      padding: [0, 1, 0, 1],
    }),
    'notification',
  ),
];
