import type { Editor } from '../../editor/editor';
import type { Popup } from '../../editor/windows/popups';

function hasExpired({ window, layout }: Editor, popup: Popup): boolean {
  const { moved, tab, property } = popup;
  if (tab && tab !== layout.tab) return !tab.exists;
  if (property && !property.window.exists) return true;
  const { line, col } = window.cursor;
  return !!moved && (moved.window !== window || line !== moved.line || col < moved.first || col > moved.last);
}

/** Closes the popups that the cursor has left, and those whose text property's window or whose tab page has gone. */
export function closeExpiredPopups(editor: Editor): void {
  for (const popup of editor.popups.all) {
    if (popup.role === 'info' && !editor.completion.menu) popup.hidden = true;
    if (popup.window !== editor.window && hasExpired(editor, popup)) editor.script.isolated(() => popup.finish(-1));
  }
}
