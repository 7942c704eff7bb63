// What a match reads besides its text.
import type { Bytes } from '../text/bytes';
import type { InterruptFlag } from '../text/interrupt';
import type { Position } from '../text/position';
import type { OptionSets } from './char-test';
import type { Place, Relation } from './tree';

export interface Lines {
  readonly lineCount: number;
  /** A line outside the text is empty. */
  line(line: number): Bytes;
}

export class MatchTimeout {}

export interface MatchScope extends OptionSets {
  readonly interrupt: InterruptFlag;
  /** Undefined where no window shows the text. */
  readonly cursor: Position | undefined;
  /** The texts of `\z1` to `\z9`, from index 0. */
  readonly externalGroups?: readonly Bytes[];
  /** Asked now and then during a slow match, which then ends with a `MatchTimeout`. */
  isOverdue?(): boolean;
  mark(name: Bytes): Position | undefined;
  isInVisualArea(position: Position): boolean;
  /** From 0. */
  virtualColumn(text: Bytes, col: number): number;
}

/** Where a match has got to. In a string there are no `lines`. */
export interface Spot {
  readonly lines: Lines | undefined;
  readonly line: number;
  readonly text: Bytes;
}

const holds = (relation: Relation, difference: number): boolean =>
  relation === 'at' ? difference === 0 : relation === 'before' ? difference < 0 : difference > 0;

export function isAtPlace(place: Place, { lines, line, text }: Spot, col: number, scope: MatchScope): boolean {
  switch (place.test) {
    case 'fileStart':
      return col === 0 && line === 1;
    case 'fileEnd':
      return col === text.length && line === (lines?.lineCount ?? 1);
    case 'cursor':
      return lines !== undefined && scope.cursor?.line === line && scope.cursor.col === col;
    case 'visual':
      return lines !== undefined && scope.isInVisualArea({ line, col });
    case 'line':
      return lines !== undefined && holds(place.relation, line - place.value);
    case 'column':
      return holds(place.relation, col + 1 - place.value);
    case 'virtualColumn':
      return holds(place.relation, scope.virtualColumn(text, col) + 1 - place.value);
    case 'mark': {
      const mark = lines && scope.mark(place.name);
      return mark !== undefined && holds(place.relation, line - mark.line || col - Math.min(mark.col, text.length));
    }
  }
}
