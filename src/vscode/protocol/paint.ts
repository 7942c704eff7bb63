import type { Colour, Style } from '../../face';
import type { Unicode } from '../../text/bytes';
import type { Point } from './documents';
import type { Reveal } from './editors';

/** Any other colour is the id of one of the theme's. */
export const PLAIN_COLOUR = /^(#[\da-fA-F]{3,8}|(rgb|hsl)a?\([\d.,%/ ]*\))$/;

/** Start line, start character, end line and end character, as VS Code counts them. */
type PaintedRange = readonly [number, number, number, number];

export interface Stroke {
  readonly style: Style;
  readonly ranges: PaintedRange[];
}

export interface StatusPiece {
  readonly text: Unicode;
  readonly side: 'left' | 'right';
  readonly colour?: Colour;
  readonly severity?: 'error' | 'warning';
}

export type LineNumbers = 'off' | 'on' | 'relative';

/** The user's editor settings, as they apply to one editor. */
export interface ViewSettings {
  readonly wraps: boolean;
  /** The cells in a row, where the settings fix them or give a most. */
  readonly wrapColumn: { readonly cells: number; readonly isFixed: boolean } | undefined;
  /** The tab stops by which a line's later rows are indented more than its first. Undefined is no indent at all. */
  readonly wrapIndent: number | undefined;
  readonly surroundingLines: number;
  readonly lineNumbers: LineNumbers;
  /** What it shows now, which it takes over from the editor that its group had before. */
  readonly shownNumbers: LineNumbers;
  /** The most lines that sticky scroll covers. */
  readonly stickyLines: number;
  /** Sticky scroll has only indentation to go by. */
  readonly isPlainText: boolean;
}

export type ScreenMotion = 'down' | 'up' | 'start' | 'middle' | 'end';

/** A first and a last line, from 0. */
export type FoldRange = readonly [first: number, last: number];

export interface FoldProjection {
  /** Undefined leaves the document to VS Code's own folds. */
  readonly ranges: readonly FoldRange[] | undefined;
  /** The first lines of the folds to open. */
  readonly opened: readonly number[];
  readonly closed: readonly FoldRange[];
}

export interface PaintEvents {
  /** A request about folds has had all its effects. `misfits` are the folds to close that no provider gives the editor. */
  foldsSettled(editor: number, serial: number, misfits: readonly FoldRange[]): void;
  /** The editor area has changed size, while `watchSize` is on. */
  resized(): void;
  theme(isDark: boolean): void;
}

export interface PaintCalls {
  statusLine(pieces: StatusPiece[]): void;
  viewSettings(editor: number): ViewSettings | undefined;
  setLineNumbers(editor: number, style: LineNumbers): void;
  setWrap(editor: number, wraps: boolean): void;
  /** Makes a line the first on screen. */
  scrollTo(editor: number, line: number): void;
  scrollSideways(columns: number): void;
  reveal(editor: number, reveal: Reveal): void;
  /** Moves the active editor's cursor from a point, and returns where it arrives. */
  moveOnScreen(editor: number, from: Point, motion: ScreenMotion, count: number): Point | undefined;
  foldRanges(editor: number): FoldRange[];
  /** Changes the ranges, and opens and closes nothing. */
  offerFolds(editor: number, serial: number, ranges: FoldProjection['ranges'], hasClosed: boolean): void;
  /** It may return before `foldsSettled`, if a language server is slow. */
  setFolds(editor: number, serial: number, projection: FoldProjection): void;
  /** Closes folds whatever the providers say. */
  forceFolds(editor: number, ranges: readonly FoldRange[]): void;
  /** Opens every fold, and drops those that were forced. */
  clearFolds(editor: number): void;
  /** The closed folds that no other hides, in all of the text: of the providers', and of `known`. */
  closedFolds(editor: number, known: readonly FoldRange[]): FoldRange[] | undefined;
  /** Whether the last line on screen starts a fold that goes to the end of the text. */
  endsInFold(editor: number): boolean;
  /** A text that stays the same while the editors' widths do, or undefined if there is no telling. */
  widths(): string | undefined;
  watchSize(watches: boolean): void;
  /** All that an editor shows. What was painted before and is not here goes. */
  paint(editor: number, strokes: Stroke[]): void;
}
