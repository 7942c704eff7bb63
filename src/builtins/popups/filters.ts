// The two filters that come with Vim. Both take every key.
import type { Popup } from '../../editor/windows/popups';
import { builtin } from '../../script/builtin';
import { number, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { parseKeys, splitKeys } from '../../text/keys';
import { TRUE } from '../../values/value';
import { findPopup } from './manage';

const isOneOf = (key: Bytes, notation: string): boolean => splitKeys(parseKeys(notation)).includes(key);

const filter = (name: string, summary: string, press: (popup: Popup, key: Bytes) => void) =>
  builtin({
    name,
    summary,
    params: [number('id'), string('key')],
    returns: 'bool',
    run(editor, id, key) {
      const popup = findPopup(editor, id);
      if (popup) press(popup, key);
      return TRUE;
    },
  });

export const filterBuiltins = [
  filter('popup_filter_menu', 'A filter for a menu: j and k move, Enter picks and Esc cancels.', (popup, key) => {
    const { window } = popup;
    const { line } = window.cursor;
    const { lineCount } = window.buffer;
    if (isOneOf(key, 'jJ<Down><C-N>')) window.moveTo({ line: line < lineCount ? line + 1 : 1, col: 0 });
    else if (isOneOf(key, 'kK<Up><C-P>')) window.moveTo({ line: line > 1 ? line - 1 : lineCount, col: 0 });
    else if (isOneOf(key, '<Space><CR><NL>')) popup.finish(line);
    else if (isOneOf(key, 'xX<Esc><C-C>')) popup.finish(-1);
  }),
  filter('popup_filter_yesno', 'A filter for a question: y gives 1, and n, x or Esc gives 0.', (popup, key) => {
    if (isOneOf(key, 'yY')) popup.finish(1);
    else if (isOneOf(key, 'nNxX<Esc>')) popup.finish(0);
  }),
];
