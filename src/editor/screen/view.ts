import type { TextObserver } from '../../buffer/editable-text';
import { lineAfterSplice, type LineSplice } from '../../buffer/marks';
import type { OptionStore } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import type { LineRange, Position } from '../../text/position';
import type { Editor } from '../editor';
import type { FoldSpan } from '../folding/fold-list';
import type { Window } from '../windows/window';

export type RowMotion = 'down' | 'up' | 'start' | 'middle' | 'end';

/** What only the program that draws a window knows. Headless windows have none. */
export interface ViewHost {
  /** Where a motion over the real screen rows takes the cursor. Undefined leaves it to the engine. */
  move(motion: RowMotion, count: number): Position | undefined;
  scrollSideways(columns: number): void;
  /** With 'wrap': the cells in a row, the virtual column with which each of a line's rows starts, and their indent. */
  readonly textWidth: number;
  rowStarts(line: number): number[];
  continuationIndent(text: Bytes): number;
  /** Makes those exact for the lines on screen. It may take round trips, so only commands that go by rows call it. */
  measureRows(): void;
  /** How many of the window's first lines something of the host's lies over. */
  coveredLines(): number;
  /** The folds that the host itself finds in the text. */
  foldRanges(): LineRange[];
}

/** Which part of its buffer a window shows. */
export class View implements TextObserver {
  /** The lines that the cursor has been on since the window last scrolled, and what scrolls after it when it matters. */
  trail: number[] = [];
  catchUp: (() => void) | undefined;
  private top = 1;
  private left = 0;
  /** With a host, the window's height is the number of rows on screen. */
  host: ViewHost | undefined;
  /** The rows of the top line that are above the window. Only a host scrolls to the middle of a line. */
  hiddenRows = 0;
  /** How far the window has scrolled only to follow its cursor. */
  followedBy = 0;
  /** A command has put the top line where it is, even if it was there already as far as the engine knew. */
  isPlaced = false;
  private heldAt: { topLine: number; line: number; shape: number } | undefined;
  /** With 'scrollbind', the top line and left column that the other windows last followed. */
  boundTo = { topLine: 1, leftColumn: 0 };

  constructor(
    private readonly window: Window,
    private readonly editor: Editor,
  ) {}

  get topLine(): number {
    this.catchUp?.();
    return this.top;
  }

  set topLine(line: number) {
    this.catchUp?.();
    if (line !== this.top) this.hiddenRows = 0;
    this.top = line;
  }

  get leftColumn(): number {
    this.catchUp?.();
    return this.left;
  }

  set leftColumn(column: number) {
    this.catchUp?.();
    this.left = column;
  }

  /** Keeps the window where it has been scrolled to, whatever 'scrolloff' says, until it or its cursor moves. */
  hold(): void {
    this.heldAt = { topLine: this.topLine, line: this.window.cursor.line, shape: this.shape };
  }

  get isHeld(): boolean {
    const { heldAt, topLine } = this;
    return heldAt?.topLine === topLine && heldAt.line === this.window.cursor.line && heldAt.shape === this.shape;
  }

  /** Changes with the text and the window's height. */
  private get shape(): number {
    return this.window.buffer.changedTick * 1000 + this.window.height;
  }

  // The current window stays at its line number, and the others stay at their text.
  spliced(splice: LineSplice): void {
    if (this.window === this.editor.window) return;
    this.top = lineAfterSplice(this.top, splice) ?? Math.max(splice.first - 1, 1);
  }

  followsAnyOf({ first, last }: LineRange): boolean {
    return this.window !== this.editor.window && this.top >= first && this.top <= last;
  }
}

interface WindowState {
  readonly options: OptionStore;
  readonly folds: readonly FoldSpan[];
}

const REMEMBERED_WINDOWS = 20;

/** The options and folds that a buffer had in each window that has left it. */
export class WindowMemory {
  /** By window id, the latest last. */
  private readonly states = new Map<number, WindowState>();

  remember(windowId: number, state: WindowState): void {
    this.states.delete(windowId);
    this.states.set(windowId, state);
    if (this.states.size > REMEMBERED_WINDOWS) this.states.delete([...this.states.keys()][0]);
  }

  of(windowId: number): WindowState | undefined {
    return this.states.get(windowId);
  }

  latest(): WindowState | undefined {
    return [...this.states.values()].at(-1);
  }

  clear(): void {
    this.states.clear();
  }
}
