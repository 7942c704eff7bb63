// The windows of the current tab page, for a host that has a layout of its own to keep them in step with.
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Editor } from '../editor/editor';
import type { Part } from '../editor/intents';
import type { Window } from '../editor/windows/window';
import { noteJump } from '../navigation/cursor/jumps';
import { endVisual } from '../navigation/cursor/visual';
import type { Position } from '../text/position';
import { makeCurrent, withWindow } from '../workspace/buffers/context';
import { loadCurrentBuffer } from '../workspace/storage/load';
import { replaceBuffer } from '../workspace/switching/switch';
import { closeWindow } from '../workspace/windows/close';
import { enterWindow } from '../workspace/windows/enter';
import { splitWindow } from '../workspace/windows/split';
import { installShape, shapeOf, type WindowShape } from './window-shape';

/** What becomes of the buffer that a window leaves. All but a hidden one stay out of the jump list and `CTRL-^`. */
export type Leaving = 'hide' | 'pass over' | 'wipe';

export class Windows {
  constructor(private readonly editor: Editor) {}

  get current(): Window {
    const { window } = this.editor;
    return window.kind === 'popup' ? window.tab.window : window;
  }

  get all(): readonly Window[] {
    return this.editor.layout.tab.windows;
  }

  get shape(): WindowShape {
    return shapeOf(this.editor);
  }

  reshape(shape: WindowShape, windows: Window[]): void {
    installShape(this.editor, shape, windows);
  }

  /** A new window, for `reshape` to place. The current one stays. */
  open(): Window {
    const roomiest = this.all.reduce((best, window) => (window.width > best.width ? window : best));
    return withWindow(this.editor, roomiest, () => splitWindow(this.editor, { vertical: true }));
  }

  close(window: Window): void {
    closeWindow(this.editor, window);
  }

  enter(window: Window): void {
    if (window.exists && window !== this.current) enterWindow(this.editor, window);
  }

  /** The focus has come back from beside the windows, so that is where `CTRL-W p` leads. */
  noteReturn(from: Part): void {
    this.editor.layout.tab.previousPart = from;
  }

  /** Whatever changes the window's buffer has, it keeps them. The current window stays. */
  show(window: Window, buffer: TextBuffer, leaving: Leaving = 'hide'): void {
    const { editor, current } = this;
    const { modifiers } = editor;
    if (leaving !== 'hide') editor.modifiers = { ...modifiers, keepalt: true, keepjumps: true };
    makeCurrent(editor, window);
    try {
      editor.messages.attempt(() => replaceBuffer(editor, buffer, leaving === 'wipe' ? 'wipe' : 'hide'));
    } finally {
      editor.modifiers = modifiers;
      if (current.exists) makeCurrent(editor, current);
    }
  }

  /** Reads the current window's buffer, which has just been given a name. */
  load(): void {
    loadCurrentBuffer(this.editor);
  }

  endVisual(): void {
    endVisual(this.editor);
  }

  /** The host has moved the current window's cursor far from a place in its buffer. */
  noteJumpFrom(place: Position): void {
    noteJump(this.editor, place);
  }
}
