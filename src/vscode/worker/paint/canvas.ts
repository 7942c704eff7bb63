import { foldStart, lineAfter } from '../../../display/view/lines';
import type { Editor } from '../../../editor/editor';
import type { Window } from '../../../editor/windows/window';
import type { LineRange, Position } from '../../../text/position';
import type { Stroke, Style } from '../../protocol/paint';
import type { Change, Lines } from '../../sync/change';
import { toCharacter } from '../../sync/document-text';
import type { Preferences } from '../preferences';

/** Collects what one window shows besides its text. */
export class Canvas {
  private readonly byStyle = new Map<string, Stroke>();

  constructor(
    readonly editor: Editor,
    readonly window: Window,
    /** The lines worth painting: those on screen, and a margin for scrolling. */
    readonly lines: LineRange,
    /** The document's text, which lacks the `held` changes that a script has made and is still waiting on. */
    readonly text: Lines,
    readonly held: readonly Change[],
    readonly preferences: Preferences,
  ) {}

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

  /** `end` is excluded. */
  paint(style: Style, start: Position, end = start): void {
    const key = JSON.stringify(style);
    if (!this.byStyle.has(key)) this.byStyle.set(key, { style, ranges: [] });
    const character = ({ line, col }: Position) => toCharacter(this.text.get(line), col);
    this.byStyle.get(key)!.ranges.push([start.line - 1, character(start), end.line - 1, character(end)]);
  }

  strokes(): Stroke[] {
    return [...this.byStyle.values()];
  }
}

export type Layer = (canvas: Canvas) => void;
