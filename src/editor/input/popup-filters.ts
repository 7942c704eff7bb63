// Popups' filters see each key before the mode does (:help popup-filter).
import type { Bytes } from '../../text/bytes';
import { Key } from '../../text/keys';
import { asBoolean } from '../../values/convert';
import type { Editor } from '../editor';
import type { Popup } from '../windows/popups';
import { currentMapModes } from './remapping';
import { KeyFlag } from './typeahead';

/** A filter that fails this often in a row loses its popup, so that it can't hold the keyboard. */
const MOST_FAILURES = 3;

/** The popups that would be offered the next key, in turn. */
export function filteringPopups(editor: Editor): Popup[] {
  const { popups, typeahead } = editor;
  if (popups.isFiltering || typeahead.normalDepth !== popups.typingDepth) return [];
  const modes = currentMapModes(editor) || ~0;
  return popups.shown().filter(({ filter, filterModes }) => filter && filterModes & modes);
}

export const popupBarsMappings = (editor: Editor): boolean => filteringPopups(editor).some(({ mapping }) => !mapping);

function offer({ script }: Editor, popup: Popup, key: Bytes): boolean {
  const { filter, window } = popup;
  if (!filter || !window.exists) return false;
  if (key === Key.CtrlC) {
    script.isolated(() => popup.finish(-1));
    return true;
  }
  let isTaken = false;
  const hasWorked = script.isolated(() => (isTaken = asBoolean(script.call(filter, [window.id, key]))));
  popup.filterFailures = hasWorked ? 0 : popup.filterFailures + 1;
  if (popup.filterFailures >= MOST_FAILURES) script.isolated(() => popup.finish(-1));
  return isTaken;
}

/** Whether a popup has taken the key that was just read. */
export function takenByPopup(editor: Editor, key: Bytes): boolean {
  const { popups, typeahead } = editor;
  const { lastFlags } = typeahead;
  if (key === Key.Ignore || lastFlags & (KeyFlag.Filler | KeyFlag.Stuffed)) return false;
  const candidates = filteringPopups(editor);
  if (candidates.length === 0) return false;
  let isTaken = false;
  popups.isFiltering = true;
  try {
    return (isTaken = candidates.some((popup) => offer(editor, popup, key)));
  } finally {
    popups.isFiltering = false;
    typeahead.lastFlags = isTaken ? 0 : lastFlags;
  }
}
