// Walks one line, opening and closing items (:help :syn-priority, :syn-keepend, :syn-nextgroup).
import type { HighlightGroup } from '../../editor/highlighting/highlights';
import type { RuleOptions } from '../../editor/highlighting/syntax';
import { skipBlanks } from '../../text/ascii';
import { isBefore, type Position, samePosition } from '../../text/position';
import type { CandidateTable, Item, Stretch } from './items';
import type { Closing, LinePatterns, Opening } from './line-patterns';

export interface ScanState {
  readonly item: Item | undefined;
  /** The options of the item that has just ended, if they have a `nextgroup`. */
  readonly follows: RuleOptions | undefined;
}

/** More items than this in one place come from rules that feed on each other. */
const MOST_STEPS_IN_PLACE = 200;

export class LineScan {
  readonly stretches: Stretch[] = [];
  private col = 0;
  private item: Item | undefined;
  private follows: RuleOptions | undefined;
  private readonly closings = new Map<Item, Closing | undefined>();
  /** The empty items that have matched at `col`. */
  private tried: unknown[] = [];

  constructor(
    private readonly patterns: LinePatterns,
    private readonly candidates: CandidateTable,
    private readonly lastColumn: number,
    state: ScanState,
  ) {
    ({ item: this.item, follows: this.follows } = state);
  }

  /** Returns the state for the next line. */
  run(): ScanState {
    const { text } = this.patterns;
    for (let steps = 0, last = -1; steps < MOST_STEPS_IN_PLACE; steps = this.col === last ? steps + 1 : 0) {
      last = this.col;
      if (this.col > this.lastColumn) return { item: undefined, follows: undefined };
      if (!this.step()) break;
    }
    this.advance(text.length);
    while (this.item?.rule.options.oneline && !this.item.end) this.item = this.item.parent;
    const { follows } = this;
    const carries = follows?.skipempty || (follows?.skipnl && text !== '');
    return { item: this.item, follows: carries ? follows : undefined };
  }

  /** Does the next thing: closes an item, opens one, or moves on. Returns false at the end of the line. */
  private step(): boolean {
    const [limit, ending] = this.nextEnd();
    if (ending && limit <= this.col) return this.close(ending);
    if (this.follows && this.follow(limit)) return true;
    if (this.follows) return false;
    const opening = this.patterns.nextOpening(this.candidates.inside(this.item), this.col, (each) =>
      this.rejects(each),
    );
    const target = Math.min(opening?.start.col ?? Infinity, limit);
    if (target === Infinity) return false;
    if (target > this.col) this.advance(target);
    if (target < limit) this.open(opening!);
    return true;
  }

  /** Tries the `nextgroup` of the last item. It stays pending at the end of the line. */
  private follow(limit: number): boolean {
    const { text } = this.patterns;
    const follows = this.follows!;
    const opening = this.patterns.nextOpening(this.candidates.after(follows.nextgroup!), this.col, (each) =>
      this.rejects(each),
    );
    const blanksEnd = follows.skipwhite ? skipBlanks(text, this.col) : this.col;
    if (opening?.start.col === this.col) this.open(opening);
    else if (blanksEnd > this.col) this.advance(Math.min(opening?.start.col ?? Infinity, blanksEnd, limit));
    else if (this.col < text.length || limit <= this.col) this.follows = undefined;
    else return false;
    return true;
  }

  /** A rule can't start again where it has just started. */
  private rejects({ rule, start, pattern }: Opening): boolean {
    for (let item = this.item; item && samePosition(item.start, start); item = item.parent)
      if (item.rule === rule) return true;
    return this.tried.includes(pattern);
  }

  /** The next column where an item ends: the innermost, or one around it with `keepend`. */
  private nextEnd(): [number, Item | undefined] {
    let result: [number, Item | undefined] = [Infinity, undefined];
    for (let item = this.item; item; item = item.parent) {
      const end = item === this.item || item.rule.options.keepend ? this.endOf(item) : undefined;
      const col = !end || end.line > this.patterns.line ? Infinity : end.line < this.patterns.line ? 0 : end.col;
      if (col < result[0] || (col === result[0] && col < Infinity && item !== this.item && !this.item!.isDelimiter))
        result = [col, item];
      if (item.rule.options.extend && !item.isDelimiter) break;
    }
    return result;
  }

  private endOf(item: Item): Position | undefined {
    if (item.end) return item.end;
    const { line } = this.patterns;
    if (item.bodyStart.line > line) return undefined;
    if (!this.closings.has(item)) {
      const from = Math.max(this.col, item.bodyStart.line === line ? item.bodyStart.col : 0);
      this.closings.set(item, this.patterns.closing(item.rule, item.externalGroups, from));
    }
    return this.closings.get(item)?.bodyEnd;
  }

  private open({ rule, start, end, pattern, match }: Opening): void {
    const { options, group, kind } = rule;
    const parent = this.item;
    const place = (name: 'hs' | 'he' | 'rs', side: 'start' | 'end') =>
      pattern && match ? this.patterns.place(pattern, name, match, side) : { start, end }[side];
    const inherits = options.transparent && !options.contains && kind !== 'keyword';
    const isRegion = kind === 'region';
    const item: Item = {
      parent,
      rule,
      group,
      isDelimiter: false,
      contains: inherits ? (parent ? parent.contains : 'top') : options.contains,
      start,
      end: isRegion ? undefined : end,
      highlightStart: place('hs', 'start'),
      highlightEnd: isRegion ? undefined : place('he', 'end'),
      bodyStart: end,
      externalGroups: isRegion ? match?.externalGroups() : undefined,
    };
    if (!isBefore(start, end)) this.tried.push(pattern);
    this.follows = undefined;
    this.item = pattern?.matchGroup ? delimiter(item, item, pattern.matchGroup, start, place('rs', 'end')) : item;
    if (options.keepend) this.endOf(item);
  }

  private close(item: Item): true {
    const { line, text } = this.patterns;
    const closing = this.closings.get(item);
    const { parent, rule } = item;
    const here = { line, col: this.col };
    if (closing?.pattern.matchGroup && isBefore(here, closing.end)) {
      this.item = {
        ...delimiter(item, parent, closing.pattern.matchGroup, here, closing.end),
        highlightEnd: closing.highlightEnd,
      };
      return true;
    }
    this.item = parent;
    if (item.isDelimiter && parent?.rule === rule && samePosition(parent.start, item.start)) return true;
    this.follows =
      rule.options.nextgroup && (this.col < text.length || rule.options.skipnl || rule.options.skipempty)
        ? rule.options
        : undefined;
    if (!parent || (parent.rule.options.keepend && !rule.options.extend)) return true;
    // What was inside may have hidden the end of the region around it; a `$` in it carries that region to the next line.
    const takesLineEnd =
      this.col >= text.length &&
      !rule.options.excludenl &&
      /(?<!\\)(\\\\)*\$/.test((closing?.pattern ?? rule.starts[0])?.text ?? '');
    if (takesLineEnd) this.closings.set(parent, undefined);
    else this.closings.delete(parent);
    return true;
  }

  /** Records the text up to `target`, cut where the colour changes. */
  private advance(target: number): void {
    const { line, text } = this.patterns;
    const { item } = this;
    const columnOf = (position: Position | undefined): number =>
      !position || position.line > line ? Infinity : position.line < line ? 0 : position.col;
    for (let start = this.col; item && start < Math.min(target, text.length);) {
      let end = Math.min(target, text.length);
      let shown: Item | undefined;
      for (let each: Item | undefined = item; each && !shown; each = each.parent) {
        const [from, to] = [
          columnOf(each.highlightStart),
          columnOf(each.highlightEnd ?? this.closings.get(each)?.highlightEnd),
        ];
        end = Math.min(end, from > start ? from : to > start ? to : end);
        if (from <= start && start < to && (each.isDelimiter || !each.rule.options.transparent)) shown = each;
      }
      this.stretches.push({ start, end, item, shown });
      start = end;
    }
    if (target > this.col) this.tried = [];
    this.col = target;
  }
}

function delimiter(
  region: Item,
  parent: Item | undefined,
  group: HighlightGroup,
  start: Position,
  end: Position,
): Item {
  return {
    ...region,
    parent,
    group,
    isDelimiter: true,
    start,
    end,
    highlightStart: parent === region ? region.highlightStart : start,
    highlightEnd: end,
  };
}

export function foldDepth(innermost: Item | undefined): number {
  let depth = 0;
  for (let item = innermost; item; item = item.parent) if (item.rule.options.fold && !item.isDelimiter) depth++;
  return depth;
}
