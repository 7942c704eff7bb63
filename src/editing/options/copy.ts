import type { TextBuffer } from '../../editor/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/window';

export function copyGlobalsToBuffer(_editor: Editor, _buffer: TextBuffer): void {}
export function copyWindowState(from: Window, to: Window): void {
  Object.assign(to.options, from.options);
}
export function rememberWindowState(_window: Window): void {}
export function restoreWindowState(_editor: Editor, _window: Window): void {}
