import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { foldText } from '../folds/text';
import { misspellingsIn } from '../spelling/mistakes';
import { statusLineOf } from '../status-line/format';
import { bottomOf, lineAfter } from '../view/lines';
import { updateView } from '../view/update';
import { placePopup } from '../popups/place';

export const hasStatusLine = ({ options, layout }: Editor): boolean =>
  options.laststatus >= 2 || (options.laststatus === 1 && layout.tab.windows.length > 1);

/** With no screen, what would be drawn is still worked out, because scripts see its errors and side effects. */
function rehearse(editor: Editor, window: Window): void {
  const { below } = bottomOf(window);
  for (let line = window.view.topLine; line < below; line = lineAfter(window, line)) {
    const fold = window.folds.closedAt(line);
    if (fold) foldText(editor, window, fold);
    else if (window.options.spell) misspellingsIn(editor, window, [line]);
  }
  if (hasStatusLine(editor)) statusLineOf(editor, window);
}

export function redraw(editor: Editor): void {
  // An expression that is being drawn may not draw.
  if (editor.locks.drawing.isHeld) return;
  editor.listeners.tellOfRedraw(editor, 'onStart');
  for (const window of editor.layout.tab.windows) {
    updateView(editor, window);
    if (!editor.workbench) rehearse(editor, window);
  }
  for (const popup of editor.popups.shown()) placePopup(editor, popup);
  editor.workbench?.redraw();
  editor.listeners.tellOfRedraw(editor, 'onEnd');
}
