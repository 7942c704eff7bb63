// An editor's rows: where its lines wrap, and which rows are on screen.
import type { WindowView } from '../../../face';
import type { Bytes } from '../../../text/bytes';
import { LONG_LINE } from '../../../text/long-lines';
import type { Position } from '../../../text/position';
import type { VisibleRanges } from '../../protocol/editors';
import type { ViewSettings } from '../../protocol/paint';
import { toColumn } from '../../sync/document-text';
import type { Pane } from '../pane';
import { breakLike, breakLine, type BrokenLine, rowOf } from './line-breaks';
import { WrapGauge } from './wrap-gauge';

const MOST_KNOWN = 500;
const MOST_KNOWN_LONG = 8;

const nothingKnown = (key: string) => ({ key, breaks: new Map<Bytes, number[]>(), long: [] as BrokenLine[] });

export class Rows {
  readonly gauge: WrapGauge;
  private known = nothingKnown('');
  private studied: VisibleRanges | undefined;

  constructor(
    private readonly pane: Pane,
    private readonly view: WindowView,
    { wrapColumn, wrapIndent: indent }: ViewSettings,
  ) {
    this.gauge = new WrapGauge(() => ({ indent, tabSize: pane.indentation?.tabSize ?? 4 }), wrapColumn);
  }

  /** The byte column at which each of a line's rows starts. */
  startsOf(line: number): readonly number[] {
    const { view } = this;
    return view.look.wrap && !view.folds.closedAt(line) ? this.breaksOf(view.line(line)) : [0];
  }

  breaksOf(text: Bytes): readonly number[] {
    const { known } = this;
    const rules = this.gauge.rules();
    const key = `${rules.width} ${rules.tabSize}`;
    if (key !== known.key || known.breaks.size > MOST_KNOWN) this.known = nothingKnown(key);
    const { breaks, long } = this.known;
    if (text.length >= LONG_LINE) {
      const same = long.find((each) => each.text === text);
      if (same) return same.starts;
      long.unshift({ text, starts: long.length > 0 ? breakLike(long[0], text, rules) : breakLine(text, rules) });
      long.splice(MOST_KNOWN_LONG);
      return long[0].starts;
    }
    if (!breaks.has(text)) breaks.set(text, breakLine(text, rules));
    return breaks.get(text)!;
  }

  /** The unfolded lines on screen, those furthest from its edges first. */
  linesFromMiddle(): number[] {
    const { view } = this;
    const lines: number[] = [];
    for (let { line } = this.first; line <= this.last.line; line = view.lineAfter(line))
      if (!view.folds.closedAt(line)) lines.push(line);
    const middle = lines[lines.length >> 1];
    return lines.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
  }

  rowOf({ line, col }: Position): number {
    return rowOf(this.startsOf(line), col);
  }

  /** The start of the row that is `count` below a position's, or above for a negative count, within the buffer. */
  step(from: Position, count: number): Position {
    const { view } = this;
    let { line } = from;
    let starts = this.startsOf(line);
    let row = rowOf(starts, from.col) + count;
    while (row >= starts.length && view.lineAfter(line) <= view.lineCount) {
      row -= starts.length;
      starts = this.startsOf((line = view.lineAfter(line)));
    }
    while (row < 0 && line > 1) {
      starts = this.startsOf((line = view.lineBefore(line)));
      row += starts.length;
    }
    return { line, col: starts[Math.max(Math.min(row, starts.length - 1), 0)] };
  }

  /** The start of the first row on screen. */
  get first(): Position {
    const [line = 0, , character = 0] = this.pane.visible[0] ?? [];
    return this.positionAt(line, character);
  }

  /** The start of the last row on screen, of those that the buffer has. */
  get last(): Position {
    const { line, col } = this.end;
    return this.step({ line, col: Math.max(col - 1, 0) }, 0);
  }

  /** Whether there may be room for more than the editor has text for. */
  get showsEnd(): boolean {
    const { view } = this;
    const { line, col } = this.end;
    return view.lineAfter(line) > view.lineCount && col === view.line(line).length;
  }

  countShown(): number {
    const { view } = this;
    const { visible } = this.pane;
    if (!view.look.wrap) return visible.reduce((sum, [first, last]) => sum + last - first + 1, 0);
    let count = 0;
    for (const [first, last] of visible) {
      for (let line = first + 1; line <= last + 1; line++)
        count += line > view.lineCount ? 1 : this.startsOf(line).length;
    }
    const { first, last } = this;
    return count && count - this.rowOf(first) - (this.startsOf(last.line).length - 1 - this.rowOf(last));
  }

  /** Whether the screen starts or ends within a line, which tells where a row does. */
  get cutsLine(): boolean {
    const { first, end } = this;
    return first.col > 0 || end.col < this.view.line(end.line).length;
  }

  /** Call it while the document has the buffer's text. */
  studyEdges(): void {
    const { view } = this;
    const { visible } = this.pane;
    if (!view.look.wrap || visible === this.studied) return;
    this.studied = visible;
    for (const { line, col } of [this.first, this.end]) this.gauge.noteBreak(view.line(line), col);
  }

  /** The end of the last row on screen. */
  get end(): Position {
    const [, line = 0, , character = 0] = this.pane.visible.at(-1) ?? [];
    // With no wrapping a line is never cut, though it may have grown since the editor last scrolled.
    return this.positionAt(line, this.view.look.wrap ? character : Infinity);
  }

  private positionAt(index: number, character: number): Position {
    const { view } = this;
    const line = Math.min(index + 1, view.lineCount);
    return { line, col: toColumn(view.line(line), line > index ? character : Infinity) };
  }
}
