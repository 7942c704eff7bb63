// Keeps a window's view and its editor's scroll position in step. VS Code's is the truth, except just after a command
// that scrolls on purpose.
import type { WindowView } from '../../../face';
import { isBefore } from '../../../text/position';
import type { CursorFrame, Reveal } from '../../protocol/editors';
import type { ViewSettings } from '../../protocol/paint';
import type { ExtensionLink } from '../extension-link';
import type { Pane } from '../pane';
import { Follower } from './follower';
import type { Rows } from './rows';
import { stickyLinesOver } from './sticky';

export class Viewport {
  private readonly follower: Follower;
  private putOff: Reveal | undefined;

  constructor(
    private readonly pane: Pane,
    private readonly view: WindowView,
    private readonly rows: Rows,
    private readonly link: ExtensionLink,
    private readonly settings: ViewSettings,
  ) {
    this.follower = new Follower(pane, view, rows, settings);
  }

  /** Gives a frame the reveal that scrolls as Vim would. */
  framed(frame: CursorFrame): CursorFrame {
    if (!frame.reveal || this.view.isScrolledOnPurpose) {
      this.putOff = frame.reveal;
      this.follower.skip();
      return { ...frame, reveal: undefined };
    }
    return { ...frame, reveal: this.follower.revealFor(frame.reveal.point) };
  }

  show(): void {
    if (this.view.isScrolledOnPurpose) this.scroll();
    this.putOff = undefined;
    this.adopt();
  }

  private scroll(): void {
    const { pane, link, rows, putOff } = this;
    const top = this.uncoveredTop();
    link.call('scrollTo', pane.editor!.id, top - 1);
    link.poll();
    pane.isScrolling = false;
    // Fewer rows may fit here than did before, between code lenses.
    const isCutOff = rows.first.line === top && isBefore(rows.last, rows.step(this.view.cursor, 0));
    if (putOff && isCutOff) link.send('reveal', pane.editor!.id, putOff);
  }

  /** `zt` leaves room for sticky scroll. */
  private uncoveredTop(): number {
    const { view } = this;
    const { topLine } = view;
    if (topLine !== view.cursor.line) return topLine;
    return view.stepLines(topLine, -stickyLinesOver(view, topLine, this.settings.stickyLines));
  }

  /** Takes the window's height from what the editor shows. */
  takeHeight(): void {
    const { rows, view } = this;
    const count = rows.countShown();
    // At the end of the text there is no telling how many more rows would fit.
    const height = rows.showsEnd ? Math.max(view.height, count) : count;
    if (height > 0 && height !== view.height) view.noteHeight(height);
  }

  private adopt(): void {
    const { rows, view } = this;
    const { visible, shownLines, isScrolling } = this.pane;
    const { line } = view.cursor;
    rows.studyEdges();
    this.takeHeight();
    const isKnown = visible.length > 0 && (!isScrolling || (line >= shownLines.first && line <= shownLines.last));
    view.noteScroll(isKnown ? { line: rows.first.line, hiddenRows: rows.rowOf(rows.first) } : undefined);
  }
}
