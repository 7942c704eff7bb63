// What to draw: views of the windows, the command line and the status line. Asking for one changes no text.
import { Canvas, type Layer, type Stroke, type Surface } from '../../drawing/canvas';
import { LAYERS } from '../../drawing/layers/table';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';

export class View {
  constructor(private readonly editor: Editor) {}

  /** All that a window shows besides its text, with the layers of `more` on top. */
  paint(window: Window, surface: Surface, more: readonly Layer[]): Stroke[] {
    const canvas = new Canvas(this.editor, window, surface);
    for (const layer of [...LAYERS, ...more]) layer(canvas);
    return canvas.strokes();
  }
}
