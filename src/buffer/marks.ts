// A buffer's marks, as numbers that Vim's rules adjust when lines come, go and move.
import type { LineSplice } from '../text/change';
import type { LineRange, Position } from '../text/position';
import { ChangeList } from './change-list';

export type { LineSplice };

/** Where a line is after a splice, or undefined if it was removed. */
export function lineAfterSplice(line: number, { first, removed, added }: LineSplice): number | undefined {
  return line < first ? line : line >= first + removed ? line + added - removed : undefined;
}

/** Where a line is after `range` has moved to below the line `after`. */
export function lineAfterMove(line: number, { first, last }: LineRange, after: number): number {
  const count = last - first + 1;
  if (line >= first && line <= last) return line + (after >= last ? after - last : after + 1 - first);
  if (line > last && line <= after) return line - count;
  return line > after && line < first ? line + count : line;
}

/** A position that follows the text. */
export class Mark {
  constructor(
    public position: Position | undefined,
    /** When its line is deleted it goes to the line after, or to the start of the one above; otherwise it is unset. */
    readonly survives: boolean | 'above',
  ) {}
}

const isSurvivor = (name: string): boolean => /^[<>A-Z0-9]$/.test(name);

export class Marks {
  /** `'[` and `']`. Commands set them, and edits don't move them. */
  changeStart: Position | undefined;
  changeEnd: Position | undefined;
  readonly changes: ChangeList = new ChangeList(this);
  private readonly tracked = new Set<Mark>();
  /** `'.` */
  readonly lastChange = this.track(undefined, false);
  private readonly named = new Map<string, Mark>([['.', this.lastChange]]);

  /** A letter, or one of `< > . ^ " [ ]`. */
  get(name: string): Position | undefined {
    return name === '[' ? this.changeStart : name === ']' ? this.changeEnd : this.named.get(name)?.position;
  }

  set(name: string, position: Position | undefined): void {
    if (name === '[') this.changeStart = position;
    else if (name === ']') this.changeEnd = position;
    else if (this.named.has(name)) this.named.get(name)!.position = position;
    else this.named.set(name, this.track(position, isSurvivor(name)));
  }

  /** Sets `'[` and `']` to whole lines. */
  setChanged({ first, last }: LineRange): void {
    this.changeStart = { line: first, col: 0 };
    this.changeEnd = { line: last, col: 0 };
  }

  /** Those of the marks that undo restores which are set: `a` to `z`, `<` and `>`. */
  snapshot(): Map<string, Position> {
    const positions = new Map<string, Position>();
    for (const [name, { position }] of this.named) {
      if (position && (name >= 'a' || name === '<' || name === '>')) positions.set(name, position);
    }
    return positions;
  }

  /** A nameless mark, for jump lists and the like. Release it when it is no longer needed. */
  track(position: Position | undefined, survives: Mark['survives'] = true): Mark {
    const mark = new Mark(position, survives);
    this.tracked.add(mark);
    return mark;
  }

  release(mark: Mark): void {
    this.tracked.delete(mark);
  }

  hasAnyIn({ first, last }: LineRange): boolean {
    for (const { position } of this.tracked)
      if (position && position.line >= first && position.line <= last) return true;
    return false;
  }

  spliced(splice: LineSplice): void {
    const lastCursor = this.named.get('"');
    for (const mark of this.tracked) {
      const { position } = mark;
      if (!position || position.line < splice.first) continue;
      // At the very start, `'"` only says that the buffer was never left.
      if (mark === lastCursor && position.line === 1 && position.col === 0) continue;
      const kept = lineAfterSplice(position.line, splice);
      const line = kept ?? (mark.survives ? splice.first : undefined);
      if (kept === undefined && mark.survives === 'above')
        mark.position = { line: Math.max(splice.first - 1, 1), col: 0 };
      else if (line !== position.line) mark.position = line === undefined ? undefined : { line, col: position.col };
    }
  }

  /** Moves each mark to where `place` says: for text that is joined, split or moved. */
  relocate(place: (position: Position) => Position): void {
    for (const mark of this.tracked) if (mark.position) mark.position = place(mark.position);
  }
}
