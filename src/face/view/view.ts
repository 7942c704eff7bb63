// What to draw: views of the windows, the command line and the status line, and what the host tells of its screen.
import { Canvas, type Layer, type Stroke, type Surface } from '../../drawing/canvas';
import { LAYERS } from '../../drawing/layers/table';
import type { Theme } from '../../drawing/look';
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { setDefault, wasSet } from '../../options/values';
import type { Position } from '../../text/position';
import { openClickedEntry } from './clicks';
import { Pager } from './pager';
import { type ShownStatus, shownStatus } from './status';
import { type StatusLine, statusLine } from './status-line';
import { WindowView } from './window';
import { paintPopups } from '../../drawing/layers/popups';

export class View {
  readonly pager = new Pager();
  private readonly windows = new WeakMap<Window, WindowView>();

  constructor(private readonly editor: Editor) {}

  of(window: Window): WindowView {
    if (!this.windows.has(window)) this.windows.set(window, new WindowView(this.editor, window));
    return this.windows.get(window)!;
  }

  /** All that a window shows besides its text, with the layers of `more` on top. */
  paint(window: Window, surface: Surface, more: readonly Layer[]): Stroke[] {
    const canvas = new Canvas(this.editor, window, surface);
    for (const layer of [...LAYERS, ...more]) layer(canvas);
    return canvas.strokes();
  }

  get hasPopups(): boolean {
    return this.editor.popups.all.length > 0;
  }

  /** The layer of the popups. `anchor` is the start of a row that the host shows, and `row` is its index on screen. */
  popupsFrom(anchor: Position, row: number): Layer {
    return (canvas) => paintPopups(canvas, anchor, row);
  }

  /** Whether there is any message. It costs less than `status`. */
  get hasSaid(): boolean {
    return this.editor.messages.shown.length > 0;
  }

  status(theme: Theme): ShownStatus {
    return shownStatus(this.editor, theme);
  }

  /** Without 'more', long output shows its end and leaves the keys alone. */
  get pagesOutput(): boolean {
    return this.editor.options.more;
  }

  statusLine(theme: Theme, width: number): StatusLine {
    return statusLine(this.editor, theme, width);
  }

  /** 'background' follows the host's, until a script sets it. */
  noteBackground(background: 'dark' | 'light'): void {
    const { options, highlights } = this.editor;
    if (wasSet(options, 'background')) return;
    setDefault(options, 'background', background);
    highlights.applyDefaults(background);
  }

  /** The mouse has selected from `start` up to `end`. Returns true if that was a double click with a meaning of its own. */
  takeDoubleClick(window: Window, start: Position, end: Position): boolean {
    return openClickedEntry(this.editor, window, start, end);
  }

  /** Whether a script wants to know when the screen changes size. */
  get mindsSize(): boolean {
    return this.editor.autocommands.has('VimResized');
  }

  noteResized(): void {
    fire(this.editor, 'VimResized');
  }
}
