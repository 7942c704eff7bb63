// Keeps a window's view and its editor's scroll position in step. VS Code's is the truth, except just after a command
// that scrolls on purpose.
import { stepLines } from '../../../display/view/lines';
import { isBefore } from '../../../text/position';
import type { CursorFrame, Reveal } from '../../protocol/editors';
import type { ViewSettings } from '../../protocol/paint';
import type { ExtensionLink } from '../extension-link';
import type { Pane } from '../pane';
import { shownCursor } from '../../../display/view/lines';
import { Follower } from './follower';
import type { Rows } from './rows';
import { stickyLinesOver } from './sticky';

export class Viewport {
  /** The top line on which both sides last agreed. */
  private topLine: number;
  private readonly follower: Follower;
  private putOff: Reveal | undefined;

  constructor(
    private readonly pane: Pane,
    private readonly rows: Rows,
    private readonly link: ExtensionLink,
    private readonly settings: ViewSettings,
  ) {
    const { view } = pane.window;
    this.topLine = view.topLine;
    this.follower = new Follower(pane, rows, settings);
    view.followedBy = 0;
  }

  private get isDeliberate(): boolean {
    const { view } = this.pane.window;
    return view.isPlaced || (view.topLine !== this.topLine && view.topLine - this.topLine !== view.followedBy);
  }

  /** Gives a frame the reveal that scrolls as Vim would. */
  framed(frame: CursorFrame): CursorFrame {
    if (!frame.reveal || this.isDeliberate) {
      this.putOff = frame.reveal;
      this.follower.skip();
      return { ...frame, reveal: undefined };
    }
    return { ...frame, reveal: this.follower.revealFor(frame.reveal.point) };
  }

  show(): void {
    if (this.isDeliberate) this.scroll();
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
    const isCutOff = rows.first.line === top && isBefore(rows.last, rows.step(shownCursor(pane.window), 0));
    if (putOff && isCutOff) link.send('reveal', pane.editor!.id, putOff);
  }

  /** `zt` leaves room for sticky scroll. */
  private uncoveredTop(): number {
    const { window } = this.pane;
    const { topLine } = window.view;
    if (topLine !== window.cursor.line) return topLine;
    return stepLines(window, topLine, -stickyLinesOver(window, topLine, this.settings.stickyLines));
  }

  /** Takes the window's height from what the editor shows. */
  takeHeight(): void {
    const { rows } = this;
    const { window } = this.pane;
    const { options } = window;
    const count = rows.countShown();
    // At the end of the text there is no telling how many more rows would fit.
    const height = rows.showsEnd ? Math.max(window.height, count) : count;
    if (height > 0 && height !== window.height) {
      if (options.scroll === Math.max(window.height >> 1, 1)) options.scroll = Math.max(height >> 1, 1);
      window.height = height;
    }
  }

  private adopt(): void {
    const { rows } = this;
    const { window, visible, shownLines, isScrolling } = this.pane;
    const { view, cursor } = window;
    rows.studyEdges();
    this.takeHeight();
    if (visible.length > 0 && (!isScrolling || (cursor.line >= shownLines.first && cursor.line <= shownLines.last))) {
      view.topLine = rows.first.line;
      view.hiddenRows = rows.rowOf(rows.first);
      view.hold();
    }
    this.topLine = view.topLine;
    view.followedBy = 0;
    view.isPlaced = false;
  }
}
