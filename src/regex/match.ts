// What a match gives. Both kinds keep their own copy of the text, so they stay good when the buffer changes.
import type { Bytes } from '../text/bytes';
import type { Position } from '../text/position';
import { type Matcher, UNSET } from './matcher';
import type { Lines } from './scope';
import { EXTERNAL_GROUPS } from './tree';

/** What a replacement reads of a match. */
export interface Groups {
  group(number: number): Bytes;
  groupLines(number: number): Bytes[];
}

export abstract class Match implements Groups {
  constructor(
    protected readonly text: Bytes,
    protected readonly offsets: readonly number[],
  ) {}

  /** Whether a group took part. Group 0 is the whole match. */
  hasGroup(number: number): boolean {
    return number * 2 < this.offsets.length && this.offsets[number * 2 + 1] !== UNSET;
  }

  /** Empty for a group that took no part. A line break in it is a line feed. */
  group(number: number): Bytes {
    return this.hasGroup(number) ? this.text.slice(this.offsets[number * 2], this.offsets[number * 2 + 1]) : '';
  }

  /** The group, cut at its line breaks. */
  groupLines(number: number): Bytes[] {
    return this.hasGroup(number) ? [this.group(number)] : [];
  }

  /** Groups 0 to 9. */
  groups(): Bytes[] {
    const groups: Bytes[] = [];
    for (let number = 0; number <= 9; number++) groups.push(this.group(number));
    return groups;
  }

  /** What its `\z(` groups matched, from index 0. */
  externalGroups(): Bytes[] {
    const groups: Bytes[] = [];
    for (let number = EXTERNAL_GROUPS + 1; number * 2 < this.offsets.length; number++) groups.push(this.group(number));
    return groups;
  }
}

/** A match in a string: byte indexes, the end excluded. */
export class TextMatch extends Match {
  get start(): number {
    return this.offsets[0];
  }

  get end(): number {
    return this.offsets[1];
  }
}

/** A match in a buffer. `end` is excluded, and can be at the start of the line after the last. */
export class LineMatch extends Match {
  constructor(
    text: Bytes,
    offsets: readonly number[],
    readonly start: Position,
    readonly end: Position,
    /** The column, in the line that was searched, where the pattern began to match. */
    readonly origin: number,
    /** The offsets of the line breaks in `text`, where a line feed can also stand for a NUL. */
    private readonly breaks?: readonly number[],
  ) {
    super(text, offsets);
  }

  override groupLines(number: number): Bytes[] {
    if (!this.breaks || !this.hasGroup(number)) return super.groupLines(number);
    const pieces: Bytes[] = [];
    let start = this.offsets[number * 2];
    const end = this.offsets[number * 2 + 1];
    for (const at of this.breaks) {
      if (at < start || at >= end) continue;
      pieces.push(this.text.slice(start, at));
      start = at + 1;
    }
    pieces.push(this.text.slice(start, end));
    return pieces;
  }
}

/** The match whose offsets, some of them outside its first line, the matcher holds. */
export function matchOverLines(matcher: Matcher, lines: Lines, offsets: readonly number[]): LineMatch {
  const positionOf = (offset: number): Position => {
    const col = matcher.seek(offset);
    return { line: matcher.line, col };
  };
  const used = offsets.filter((offset) => offset !== UNSET);
  const least = Math.min(...used);
  const first = positionOf(least);
  const start = positionOf(offsets[0]);
  const end = positionOf(offsets[1]);
  const last = positionOf(Math.max(...used));
  const breaks: number[] = [];
  let text = lines.line(first.line);
  for (let line = first.line + 1; line <= last.line; line++) {
    breaks.push(text.length);
    text += `\n${lines.line(line)}`;
  }
  const shifted = offsets.map((offset) => (offset === UNSET ? UNSET : offset - least + first.col));
  return new LineMatch(text, shifted, start, end, matcher.origin, breaks);
}
