// VS Code doesn't say how many cells a row has. It shows where some rows end, and each such place rules out widths.
import type { Bytes } from '../../../text/bytes';
import { breakLine, type WrapRules } from './line-breaks';

const NARROWEST = 10;
const WIDEST = 500;
/** A longer line would take too long to break at every width. */
const LONGEST_EVIDENCE = 4000;

/** A place whose row ends differently at two of the widths that are still possible. */
interface Doubt {
  readonly index: number;
  readonly col: number;
}

export class WrapGauge {
  private readonly all: number[];
  private possible: number[];
  width = 80;

  /** `column` is what the settings say: the width itself, or the most that it can be. */
  constructor(
    private readonly shape: () => Omit<WrapRules, 'width'>,
    column?: { readonly cells: number; readonly isFixed: boolean },
  ) {
    const most = column?.cells ?? WIDEST;
    const least = column?.isFixed ? most : Math.min(NARROWEST, most);
    this.possible = this.all = Array.from({ length: most - least + 1 }, (_, index) => least + index);
    this.width = column?.cells ?? this.width;
  }

  get isFixed(): boolean {
    return this.all.length === 1;
  }

  rules(width = this.width): WrapRules {
    return { ...this.shape(), width };
  }

  /** A row of `text` starts at `col`. */
  noteBreak(text: Bytes, col: number): void {
    if (col > 0 && col < text.length) this.keep(text, (starts) => starts.includes(col));
  }

  /** The row that holds `col` ends before `end`. */
  noteRowEnd(text: Bytes, col: number, end: number): void {
    this.keep(text, (starts) => (starts.find((start) => start > col) ?? text.length) === end);
  }

  /** Whether a row starts at `col` at any of the widths that are still possible. */
  mayBreakAt(text: Bytes, col: number): boolean {
    if (col === 0 || col >= text.length) return false;
    const widths = text.length > LONGEST_EVIDENCE ? [this.width] : this.possible;
    return widths.some((width) => breakLine(text, this.rules(width)).includes(col));
  }

  /** The first place in `texts` that is worth asking about, which rules out about half of the widths or more. */
  doubtIn(texts: readonly Bytes[]): Doubt | undefined {
    const { possible } = this;
    const middle = possible[possible.length >> 1];
    for (const other of [possible[0], possible.at(-1)!]) {
      for (const [index, text] of texts.entries()) {
        if (text.length > LONGEST_EVIDENCE || other === middle) continue;
        const [ours, theirs] = [middle, other].map((width) => [...breakLine(text, this.rules(width)), text.length]);
        const row = ours.findIndex((start, at) => start !== theirs[at]);
        if (row > 0) return { index, col: ours[row - 1] };
      }
    }
    return undefined;
  }

  /** What no possible width explains means that the editor has been resized. */
  private keep(text: Bytes, explains: (starts: number[]) => boolean): void {
    if (text.length > LONGEST_EVIDENCE) return;
    const fits = (width: number) => explains(breakLine(text, this.rules(width)));
    const kept = this.possible.filter(fits);
    const possible = kept.length > 0 ? kept : this.all.filter(fits);
    if (possible.length === 0) return;
    this.possible = possible;
    const distance = (width: number) => Math.abs(width - this.width);
    this.width = possible.reduce((best, width) => (distance(width) < distance(best) ? width : best));
  }
}
