// One editor on one document: its selections, its scrolling and its folds. Showing another document makes another view.
import type { Lines, Point } from '../lines';
import type { Group } from './groups';
import { type Edit, type Model, offsetAfter } from './model';
import type { Window } from './window';

export const ROWS = 36;
/** What a reveal leaves above and below, for sticky scroll. */
const MARGIN = 5;
/** A cursor that stays on a hidden line for this long opens its folds. */
const UNCOVER_MS = 200;

/** Offsets. */
export type Span = readonly [anchor: number, active: number];
/** Lines from 0. */
export type Fold = readonly [first: number, last: number];

export type ViewState = ReturnType<View['save']>;

export const Kind = { Keyboard: 1, Mouse: 2, Command: 3 };

export class View {
  selections: Span[] = [[0, 0]];
  closed: Fold[] = [];
  /** The first line on screen. */
  top = 0;
  options = { tabSize: 4, indentSize: 4, insertSpaces: true, cursorStyle: 1, lineNumbers: 1 };
  /** The closing brackets that typing has added, which typing goes over. */
  autoClosed: number[] = [];
  private toldSelections = '';
  private toldVisible = '';

  constructor(
    private readonly window: Window,
    readonly model: Model,
    readonly group: Group,
    readonly role: 'tab' | 'original' | 'modified' | 'peek' | 'cell',
  ) {}

  get cursor(): Point {
    return this.model.lines.pointAt(this.selections[0][1]);
  }

  get isReadOnly(): boolean {
    return this.model.isReadOnly || this.role === 'original';
  }

  get column(): number | undefined {
    return this.role === 'tab' ? this.group.column : undefined;
  }

  /** The lines that no fold hides. */
  get rows(): number[] {
    return [...this.model.lines.all.keys()].filter((line) => !this.hides(line));
  }

  get rowsOnScreen(): number[] {
    const { rows } = this;
    return rows.slice(this.rowOf(this.top, rows)).slice(0, ROWS);
  }

  /** All that the host knows of a new editor. */
  describe() {
    const state = { selections: this.points(), visible: this.visible(), options: this.options, column: this.column };
    [this.toldSelections, this.toldVisible] = [JSON.stringify(state.selections), state.visible.join()];
    return state;
  }

  save() {
    const { model, top, closed } = this;
    return { lines: model.lines, points: this.points(), top, closed };
  }

  takeOver(state: ViewState): void {
    void this.restore(state);
    this.tell();
  }

  /** The folds come back later, once they have been worked out, and only where their first lines are the same. */
  async restore({ lines: old, points, top, closed }: ViewState): Promise<void> {
    const { lines } = this.model;
    const offsetAt = (line: number, character: number) => lines.offsetAt({ line, character });
    this.selections = points.map(([a, b, c, d]) => [offsetAt(a, b), offsetAt(c, d)]);
    this.top = Math.min(top, lines.all.length - 1);
    if (closed.length === 0) return;
    const wasClosed = ([line]: Fold) => closed.some(([first]) => first === line) && old.all[line] === lines.all[line];
    const { line } = this.cursor;
    const folds = (await this.window.foldsOf(this.model)).filter(wasClosed);
    this.setClosed([...this.closed, ...folds.filter(([first, last]) => line <= first || line > last)]);
  }

  select(selections: Span[], kind?: number): void {
    const seen = new Set();
    this.selections = selections.filter((span) => !seen.has(span.join()) && seen.add(span.join()));
    if (this.hiddenAnchors().length > 0) this.window.clock.setTimeout(() => this.uncoverCursors(), UNCOVER_MS);
    this.tell(kind);
  }

  private hiddenAnchors(): number[] {
    if (this.closed.length === 0) return [];
    return this.selections.map(([anchor]) => this.model.lines.pointAt(anchor).line).filter((line) => this.hides(line));
  }

  private uncoverCursors(): void {
    const lines = this.hiddenAnchors();
    this.closed = this.closed.filter(([first, last]) => lines.every((line) => line <= first || line > last));
    if (lines.length > 0) this.tellVisible();
  }

  moveTo(point: Point, kind?: number, extend = false): void {
    const { lines } = this.model;
    // No cursor stands within a surrogate pair.
    const offset = lines.offsetAt(point) - Number(/[\udc00-\udfff]/.test(lines.text.charAt(lines.offsetAt(point))));
    this.select([[extend ? this.selections[0][0] : offset, offset]], kind);
    this.reveal(point.line);
  }

  setClosed(closed: Fold[]): void {
    this.closed = closed;
    const { line } = this.cursor;
    const [hiding] = closed.filter(([first, last]) => line > first && line <= last).sort((a, b) => a[0] - b[0]);
    if (hiding) this.moveTo({ line: hiding[0], character: Infinity }, Kind.Command);
    this.tell();
  }

  scrollBy(count: number): void {
    const { rows } = this;
    this.top = rows[Math.max(Math.min(this.rowOf(this.top, rows) + count, rows.length - 1), 0)];
    this.tellVisible();
  }

  /** `type` is a TextEditorRevealType. */
  reveal(line: number, type = 0): void {
    const { rows } = this;
    const row = this.rowOf(line, rows) - this.rowOf(this.top, rows);
    const isShown = row >= 0 && row < ROWS;
    if (type === 1 || (type === 2 && !isShown)) this.scrollBy(row - ROWS / 2);
    else if (type === 3 || row < MARGIN) this.scrollBy(row - MARGIN);
    else if (row >= ROWS) this.scrollBy(row - ROWS + 1);
  }

  /** Moves the markers over edits that have been made to `before`. */
  follow(before: Lines, edits: Edit[], movesCursors: boolean): void {
    const { lines } = this.model;
    const lineAfter = (line: number) =>
      lines.pointAt(offsetAfter(before.offsetAt({ line, character: Infinity }), edits, true)).line;
    const isCut = ([first, last]: Fold) => lineAfter(last) <= lineAfter(first);
    const losesHead = ([line]: Fold) =>
      edits.some(
        ({ start, end }) => start <= before.offsetAt({ line, character: 0 }) && before.pointAt(end).line > line,
      );
    this.closed = this.closed.filter((fold) => !isCut(fold) && !losesHead(fold)).map((fold) => fold.map(lineAfter));
    this.autoClosed = this.autoClosed.map((offset) => offsetAfter(offset, edits));
    this.top = Math.min(this.top, lines.all.length - 1);
    if (!movesCursors) return;
    this.selections = this.selections.map(([anchor, active]) => [
      offsetAfter(anchor, edits, anchor < active),
      offsetAfter(active, edits, active < anchor),
    ]);
  }

  tell(kind?: number): void {
    const selections = this.points();
    const key = JSON.stringify(selections);
    if (key !== this.toldSelections) this.window.tell((host) => host.editors.selected(this, selections, kind));
    this.toldSelections = key;
    this.tellVisible();
  }

  tellVisible(): void {
    const visible = this.visible();
    if (visible.join() !== this.toldVisible) this.window.tell((host) => host.editors.scrolled(this, visible));
    this.toldVisible = visible.join();
  }

  private hides(line: number): boolean {
    return this.closed.some(([first, last]) => line > first && line <= last);
  }

  private rowOf(line: number, rows: number[]): number {
    return rows.findLastIndex((each) => each <= line);
  }

  private points(): number[][] {
    const { lines } = this.model;
    return this.selections.map((span) => span.flatMap((offset) => Object.values(lines.pointAt(offset))));
  }

  private visible(): number[][] {
    const ranges = [];
    for (const line of this.rowsOnScreen) {
      if (ranges.at(-1)?.[2] !== line - 1) ranges.push([line, 0]);
      ranges.at(-1).splice(2, 2, line, this.model.lines.all[line].length);
    }
    return ranges;
  }
}
