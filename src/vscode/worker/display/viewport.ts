// Keeps a window's view and its editor's scroll position in step. VS Code's is the truth, except just after a command
// that scrolls on purpose. Following the cursor is left to a reveal, which needs no answer and knows the real wrapping.
import { stepLines } from '../../../editing/view/lines';
import type { Window } from '../../../editor/window';
import { skipBlanks } from '../../../text/ascii';
import { columnOf } from '../../../text/columns';
import type { CursorFrame } from '../../protocol/editors';
import type { ExtensionLink } from '../extension-link';
import type { Pane } from '../pane';

const STICKY_LOOK_BACK = 300;

/** How many less indented lines enclose one: about as many as sticky scroll shows over it. */
function nestingOf({ buffer }: Window, line: number): number {
  let [depth, least] = [-1, Infinity];
  for (let at = line; at > 0 && at > line - STICKY_LOOK_BACK && least > 0; at--) {
    const text = buffer.line(at);
    const end = skipBlanks(text);
    const indent = end < text.length ? columnOf(text, end, buffer.tabStops) : Infinity;
    if (indent < least) [depth, least] = [depth + 1, indent];
  }
  return Math.max(depth, 0);
}

export class Viewport {
  /** The top line on which both sides last agreed. */
  private topLine: number;
  private cursorLine: number;
  private reveal: CursorFrame['reveal'];

  constructor(
    private readonly pane: Pane,
    private readonly link: ExtensionLink,
    private readonly stickyLines: number,
  ) {
    const { view, cursor } = pane.window;
    this.topLine = view.topLine;
    this.cursorLine = cursor.line;
    view.followedBy = 0;
  }

  private get isDeliberate(): boolean {
    const { view } = this.pane.window;
    return view.isPlaced || (view.topLine !== this.topLine && view.topLine - this.topLine !== view.followedBy);
  }

  /** Takes over the reveal of a frame that needs more than the least scrolling. */
  framed(frame: CursorFrame): CursorFrame {
    const { cursor, options } = this.pane.window;
    if (!this.isDeliberate && !this.isFar() && (options.scrolloff === 0 || cursor.line === this.cursorLine))
      return frame;
    const { first, last } = this.pane.shownLines;
    const { window } = this.pane;
    const hasRoom =
      stepLines(window, cursor.line, -options.scrolloff) >= first &&
      stepLines(window, cursor.line, options.scrolloff) <= last;
    if (hasRoom && !this.isDeliberate) return frame;
    this.reveal = frame.reveal ?? frame.selections[0].active;
    return { ...frame, reveal: undefined };
  }

  show(): void {
    const { pane, link, reveal } = this;
    const { window } = pane;
    if (this.isDeliberate) {
      link.call('scrollTo', pane.editor!.id, this.uncoveredTop() - 1);
      link.poll();
      pane.isScrolling = false;
    } else if (reveal) this.follow(reveal);
    this.reveal = undefined;
    this.cursorLine = window.cursor.line;
    this.adopt();
  }

  /** `zt` leaves room for sticky scroll. */
  private uncoveredTop(): number {
    const { window } = this.pane;
    const { topLine } = window.view;
    if (topLine !== window.cursor.line || topLine !== this.cursorLine) return topLine;
    return stepLines(window, topLine, -Math.min(nestingOf(window, topLine), this.stickyLines));
  }

  /** Half a window or more out of view, which Vim answers by centring. */
  private isFar(): boolean {
    const { window, shownLines } = this.pane;
    const { line } = window.cursor;
    const half = window.height >> 1;
    return line < stepLines(window, shownLines.first, -half) || line > stepLines(window, shownLines.last, half);
  }

  private follow(point: NonNullable<CursorFrame['reveal']>): void {
    const { window, editor, shownLines } = this.pane;
    const { scrolloff } = window.options;
    const { line } = window.cursor;
    const [first, last] = [-scrolloff, scrolloff].map((count) => stepLines(window, line, count));
    const isAtEnd = stepLines(window, line, window.height >> 1) >= window.buffer.lineCount;
    const centres = (this.isFar() || 2 * scrolloff >= window.height) && !isAtEnd;
    const edge = first < shownLines.first ? first : last > shownLines.last ? last : line;
    const target = centres || edge === line ? point : { line: edge - 1, character: 0 };
    this.link.send('reveal', editor!.id, target, centres);
    if (!centres && edge !== line && point.character > 0) this.link.send('reveal', editor!.id, point, false);
  }

  private adopt(): void {
    const { window, visible, shownLines, isScrolling } = this.pane;
    const { view, cursor, buffer, options } = window;
    const count = visible.reduce((sum, [first, last]) => sum + last - first + 1, 0);
    // At the end of the text there is no telling how many more lines would fit.
    const height = shownLines.last >= buffer.lineCount ? Math.max(window.height, count) : count;
    if (height > 0 && height !== window.height) {
      if (options.scroll === Math.max(window.height >> 1, 1)) options.scroll = Math.max(height >> 1, 1);
      window.height = height;
    }
    if (count > 0 && (!isScrolling || (cursor.line >= shownLines.first && cursor.line <= shownLines.last))) {
      view.topLine = Math.min(shownLines.first, buffer.lineCount);
      view.hold();
    }
    this.topLine = view.topLine;
    view.followedBy = 0;
    view.isPlaced = false;
  }
}
