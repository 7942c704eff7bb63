import { foldStart, lineAfter } from '../display/view/lines';
import type { Editor } from '../editor/editor';
import type { Window } from '../editor/windows/window';
import type { Bytes, Unicode } from '../text/bytes';
import type { ShownLines } from '../navigation/search/matches';
import type { Position } from '../text/position';
import type { Style, Theme } from './look';
import { styleNamed } from './styles';

/** What a host shows of a window. */
export interface Surface {
  /** The lines worth painting: those on screen, and a margin for scrolling. */
  readonly lines: ShownLines;
  /** The host's text, which lacks the `held` changes that a script has made and is still waiting on. */
  readonly text: { get(line: number): Bytes };
  readonly held: readonly { readonly start: Position; readonly end: Position; readonly lines: readonly Bytes[] }[];
  readonly theme: Theme;
}

/** All that has one style. The end of a span is excluded. */
export interface Stroke {
  readonly style: Style;
  readonly spans: (readonly [start: Position, end: Position])[];
}

/** Collects what one window shows besides its text. */
export class Canvas implements Surface {
  readonly lines: ShownLines;
  readonly text: Surface['text'];
  readonly held: Surface['held'];
  readonly theme: Theme;
  private readonly byStyle = new Map<string, Stroke>();

  constructor(
    readonly editor: Editor,
    readonly window: Window,
    surface: Surface,
  ) {
    ({ lines: this.lines, text: this.text, held: this.held, theme: this.theme } = surface);
  }

  get isCurrent(): boolean {
    return this.window === this.editor.window;
  }

  /** The lines to paint, with only the first of each closed fold. */
  unfoldedLines(): number[] {
    const { window, lines } = this;
    const found: number[] = [];
    for (let line = foldStart(window, lines.first); line <= lines.last; line = lineAfter(window, line))
      found.push(line);
    return found;
  }

  /** The style of a highlight group. */
  look(name: Bytes | undefined): Style {
    return styleNamed(this.editor, name, this.theme);
  }

  paint(style: Style, start: Position, end = start): void {
    const key = JSON.stringify(style);
    if (!this.byStyle.has(key)) this.byStyle.set(key, { style, spans: [] });
    this.byStyle.get(key)!.spans.push([start, end]);
  }

  /** A list below a position, or above it if only there is room. */
  paintList(rows: readonly Unicode[], at: Position, selected?: number): void {
    const { view, height } = this.window;
    const rowsAbove = at.line - view.topLine;
    const isAbove = rowsAbove + rows.length >= height && rowsAbove >= rows.length;
    if (rows.length > 0) this.paint({ box: { rows, selected, row: isAbove ? -rows.length : 1, column: -1 } }, at);
  }

  strokes(): Stroke[] {
    return [...this.byStyle.values()];
  }
}

export type Layer = (canvas: Canvas) => void;
