// One window as its host sees it: the text, the cursor, the scroll position and the options that shape them.
import { lineAfter, lineBefore, shownCursor, stepLines } from '../../display/view/lines';
import type { ViewHost } from '../../editor/screen/view';
import type { Window } from '../../editor/windows/window';
import { setDefault, wasSet } from '../../options/values';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import type { TabStops } from '../../text/columns';
import type { Position } from '../../text/position';
import { FoldView } from './folds';

/** The options that say how a window looks. Until a script sets one, it has the host's value. */
export interface WindowLook {
  readonly wrap: boolean;
  readonly number: boolean;
  readonly relativenumber: boolean;
  readonly scrolloff: number;
}

export class WindowView {
  readonly folds: FoldView;
  /** The top line on which the window and its host last agreed. */
  private agreedTop = 1;

  constructor(
    private readonly editor: Editor,
    private readonly window: Window,
  ) {
    this.folds = new FoldView(window);
  }

  get lineCount(): number {
    return this.window.buffer.lineCount;
  }

  line(line: number): Bytes {
    return this.window.buffer.line(line);
  }

  get tabStops(): TabStops {
    return this.window.buffer.tabStops;
  }

  /** Changes with the text. */
  get changedTick(): number {
    return this.window.buffer.changedTick;
  }

  /** Where it is drawn, which in a closed fold is on the first line. */
  get cursor(): Position {
    return shownCursor(this.window);
  }

  /** These three count a closed fold as one line. Past the buffer's ends they give one more than the last, and 0. */
  lineAfter(line: number): number {
    return lineAfter(this.window, line);
  }

  lineBefore(line: number): number {
    return lineBefore(this.window, line);
  }

  /** It stops at the buffer's ends. */
  stepLines(from: number, count: number): number {
    return stepLines(this.window, from, count);
  }

  get look(): WindowLook {
    return this.window.options;
  }

  /** Whether a script has given an option its value. */
  wasSet(name: keyof WindowLook): boolean {
    return wasSet(this.window.options, name);
  }

  /** Gives the host's values to the options that no script has set. */
  followLook({ wrap, number, relativenumber, scrolloff }: WindowLook): void {
    const { options } = this.window;
    if (!this.wasSet('wrap')) options.wrap = wrap;
    if (!this.wasSet('scrolloff')) setDefault(this.editor.options, 'scrolloff', scrolloff);
    if (!this.wasSet('number')) options.number = number;
    if (!this.wasSet('relativenumber')) options.relativenumber = relativenumber && options.number;
  }

  /** From now on the host answers for the window's rows, and scrolls it after its cursor. */
  attach(host: ViewHost): void {
    const { view } = this.window;
    view.host = host;
    this.agreedTop = view.topLine;
    view.followedBy = 0;
  }

  /** Its share of 'columns', which the host's window has room for unless it is very narrow. */
  get width(): number {
    return this.window.width;
  }

  get height(): number {
    return this.window.height;
  }

  /** 'scroll' stays half of it, unless it has been changed. */
  noteHeight(height: number): void {
    const { window } = this;
    const { options } = window;
    if (options.scroll === Math.max(window.height >> 1, 1)) options.scroll = Math.max(height >> 1, 1);
    window.height = height;
  }

  get topLine(): number {
    return this.window.view.topLine;
  }

  /** The rows of the top line that are above the window. */
  get hiddenRows(): number {
    return this.window.view.hiddenRows;
  }

  /** It stays where it has been scrolled to, whatever 'scrolloff' says. */
  get isHeld(): boolean {
    return this.window.view.isHeld;
  }

  /** A command has scrolled it, other than to follow the cursor, since `noteScroll`. */
  get isScrolledOnPurpose(): boolean {
    const { view } = this.window;
    return view.isPlaced || (view.topLine !== this.agreedTop && view.topLine - this.agreedTop !== view.followedBy);
  }

  /** The host has scrolled by accident, and is to go back. */
  keepScroll(): void {
    this.window.view.isPlaced = true;
  }

  /** The host has done what was asked of it. `top` is where it is now, if it knows. */
  noteScroll(top: { readonly line: number; readonly hiddenRows: number } | undefined): void {
    const { view } = this.window;
    if (top) {
      view.topLine = top.line;
      view.hiddenRows = top.hiddenRows;
      view.hold();
    }
    this.agreedTop = view.topLine;
    view.followedBy = 0;
    view.isPlaced = false;
  }
}
