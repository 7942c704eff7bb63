import type { Editor } from '../../editor/editor';

export function updateView(_editor: Editor, _window = _editor.window): void {}
export function lastVisibleLine(editor: Editor, window = editor.window): number {
  return Math.min(window.view.topLine + window.height - 1, window.buffer.lineCount);
}
export function afterCommand(editor: Editor): void {
  updateView(editor);
}
