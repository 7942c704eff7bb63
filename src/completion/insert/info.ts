// With "popup" or "popuphidden" in 'completeopt', the selected item's "info" shows beside the menu (:help complete-popup).
import { refitPopup } from '../../display/popups/place';
import type { Editor } from '../../editor/editor';
import type { CompletionMenu } from '../../editor/modes/completion';
import { clamp } from '../../text/position';
import { popupFields, popupForRole } from '../../workspace/windows/popups';
import { hasOption } from './items';

export interface MenuPlace {
  readonly row: number;
  readonly col: number;
  readonly width: number;
  readonly height: number;
}

export function showInfo(
  editor: Editor,
  menu: CompletionMenu | undefined,
  placeOf: (menu: CompletionMenu) => MenuPlace,
): void {
  const { buffer, options, popups } = editor;
  const startsHidden = hasOption(buffer, 'popuphidden');
  if (!startsHidden && !hasOption(buffer, 'popup')) return;
  const info = menu?.items[menu.selected]?.info;
  if (!menu || !info) {
    const popup = popups.withRole('info');
    if (popup) popup.hidden = true;
    return;
  }
  const popup = popupForRole(editor, 'info', options.completepopup);
  const { row, col, width, height } = placeOf(menu);
  const below = popupFields(options.completepopup).align === 'menu' ? 0 : clamp(menu.selected, 0, height - 1);
  Object.assign(popup, { line: row + below + 1, col: col + width + 2, fixed: true, hidden: startsHidden });
  popup.window.buffer.fill(info.split('\n'));
  refitPopup(editor, popup);
}
