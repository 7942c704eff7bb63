// Walks one line char by char. At each it opens the items that start there, and after it closes those that have ended
// (:help :syn-keepend, :syn-extend, :syn-nextgroup, :syn-excludenl).
import type { RuleOptions, SyntaxRule } from '../../editor/highlighting/syntax';
import { isBefore, type Position } from '../../text/position';
import { charLength } from '../../text/utf8';
import type { Candidates, CandidateTable, Starter } from './candidates';
import {
  applyKeptEnds,
  createItem,
  delimiterOf,
  type Ending,
  extendsEnd,
  firstBinding,
  type Item,
  keepsEnd,
  type ScanState,
} from './items';
import type { LinePatterns, Opening } from './line-patterns';

/** 'state' is only after what the next line needs, so it leaves out the rules marked `display`. */
export type Purpose = 'display' | 'state' | 'sync';

/** Rules that feed on each other can open items without end. */
const DEEPEST = 1000;

export class LineScan {
  col = 0;
  /** The innermost is the last. */
  readonly stack: Item[];
  private follows: RuleOptions | undefined;
  /** The next item that a pattern starts: null for none, and undefined until it has been looked for. */
  private upcoming: Opening | null | undefined;
  /** The empty matches at this column that have handed on to their `nextgroup`. */
  private handedOn: Starter[] = [];

  constructor(
    private readonly patterns: LinePatterns,
    private readonly table: CandidateTable,
    private readonly purpose: Purpose,
    { stack, follows }: ScanState,
  ) {
    this.stack = stack.map((item) => ({ ...item }));
    this.follows = follows;
    if (stack.length > 0) this.carryOver();
  }

  /** An empty line has one position. */
  get isDone(): boolean {
    return this.col >= (this.patterns.text.length || 1);
  }

  get state(): ScanState {
    return { stack: this.stack, follows: this.follows };
  }

  /** Goes on from `col`, inside a region whose start was not seen. */
  enter(rule: SyntaxRule, col: number): void {
    const start = { line: this.patterns.line, col: (this.col = col) };
    this.stack.push(createItem(undefined, rule, undefined, start, start));
    this.findEnd(this.stack.at(-1)!, col);
  }

  /** Opens what starts at the present char. */
  open(): void {
    const { patterns, col } = this;
    const { text } = patterns;
    if (patterns.hasPassedOver) this.upcoming = undefined;
    patterns.hasPassedOver = false;
    if (this.handedOn.length > 0) this.handedOn = [];
    for (let goesOn = true; goesOn && this.stack.length < DEEPEST;) {
      const opened = this.openOne();
      goesOn = opened === 'pattern' || opened === 'empty';
      if (!this.follows || opened === 'empty') continue;
      const waits =
        (this.follows.skipwhite && (text[col] === ' ' || text[col] === '\t')) ||
        (this.follows.skipempty && text === '');
      if (!goesOn && waits) return;
      // Whether or not the `nextgroup` matched, anything else may now start here.
      this.follows = this.upcoming = undefined;
      goesOn ||= this.handedOn.length === 0;
    }
  }

  /** Past the last char, only what was seen coming can start. */
  openAtEnd(): void {
    if (this.upcoming && this.upcoming.col >= this.col) this.push(this.upcoming);
  }

  /** Moves past the present char, and closes what has ended. */
  advance(): void {
    const { text } = this.patterns;
    this.closeEnded();
    this.col += charLength(text, this.col) || 1;
    if (text === '') return;
    this.closeEnded();
    if (this.col >= text.length && !this.follows?.skipnl && !this.follows?.skipempty) this.follows = undefined;
  }

  private candidates(): Candidates | undefined {
    const { table, follows } = this;
    const top = this.stack.at(-1);
    if (top && !top.contents && !table.hasGuests) return undefined;
    return follows ? table.within(follows.nextgroup) : top ? table.within(top.contents, top.host) : table.within('top');
  }

  private openOne(): 'keyword' | 'pattern' | 'empty' | undefined {
    const { patterns, col } = this;
    const keyword = this.purpose === 'sync' ? undefined : patterns.keywordAt(col);
    if (!keyword && this.upcoming !== undefined && (this.upcoming === null || this.upcoming.col > col))
      return undefined;
    const candidates = this.candidates();
    if (!candidates) return undefined;
    const rule = keyword?.rules.find(candidates.allows);
    if (rule) return (this.pushKeyword(rule, keyword!.end), 'keyword');
    if (this.upcoming === undefined || (this.upcoming && this.upcoming.col < col))
      this.upcoming = patterns.nextOpening(candidates, col, this.skips) ?? null;
    if (this.upcoming?.col !== col) return undefined;
    const { starter, match, ending } = this.upcoming;
    const end = ending?.end ?? match.end;
    if (end.line > patterns.line || end.col !== col || !starter.rule.options.nextgroup)
      return (this.push(this.upcoming), 'pattern');
    this.follows = starter.rule.options;
    this.handedOn.push(starter);
    this.upcoming = undefined;
    return 'empty';
  }

  /** A pattern can't start again where it has just started. */
  private readonly skips = (starter: Starter): boolean => {
    if (starter.rule.options.display && this.purpose !== 'display') return true;
    const startedHere = ({ pattern, start }: Item): boolean =>
      pattern === starter.pattern && start.col === this.col && start.line === this.patterns.line;
    const isRepeat = this.stack.some(startedHere) || this.handedOn.includes(starter);
    this.patterns.hasPassedOver ||= isRepeat;
    return isRepeat;
  };

  private get here(): Position {
    return { line: this.patterns.line, col: this.col };
  }

  private pushKeyword(rule: SyntaxRule, col: number): void {
    const item = createItem(this.stack.at(-1), rule, undefined, this.here, this.here);
    item.end = item.highlightEnd = { line: this.patterns.line, col };
    this.stack.push(item);
    applyKeptEnds(this.stack);
  }

  private push({ starter: { rule, pattern }, match, ending }: Opening): void {
    const { patterns, stack, here } = this;
    const parent = stack.at(-1);
    const placed = patterns.startOf(pattern, 'hs', match);
    const groups = rule.kind === 'region' ? match.externalGroups() : undefined;
    const item = createItem(parent, rule, pattern, here, isBefore(placed, here) ? here : placed, groups);
    stack.push(item);
    if (ending) this.setEnd(item, ending);
    else this.findEnd(item, match.end.col);
    applyKeptEnds(stack);
    if (pattern.matchGroup) {
      stack.push(delimiterOf(item, 'start', pattern.matchGroup, patterns.endOf(pattern, 'rs', match)));
      applyKeptEnds(stack);
    }
    this.upcoming = undefined;
  }

  private setEnd(item: Item, ending: Ending | undefined): void {
    item.end = ending?.end;
    item.highlightEnd = ending?.highlightEnd;
    item.delimiter = ending?.delimiter;
    item.takesLineEnd = ending?.takesLineEnd ?? false;
  }

  /** Only the body of a region has an end to look for. */
  private findEnd(item: Item, from: number): void {
    const { patterns } = this;
    if (item.rule.kind !== 'region' || item.role !== 'body') return;
    this.setEnd(item, patterns.ending(item.rule, item.externalGroups, from));
    if (!item.end && item.rule.options.oneline)
      item.end = item.highlightEnd = { line: patterns.line, col: patterns.text.length };
  }

  /** At the start of a line, the innermost region and those that keep their ends look for them. */
  private carryOver(): void {
    const { stack, here } = this;
    const first = firstBinding(stack);
    stack.forEach((item, index) => {
      if (index !== stack.length - 1 && !(first >= 0 && index >= first && keepsEnd(item))) return;
      item.highlightStart = here;
      if (!item.end || item.end.line < here.line) this.findEnd(item, 0);
    });
    // A match that something inside it has carried on ends when that does.
    for (const item of stack)
      if (item.rule.kind === 'match' && item.end!.line < here.line) item.highlightEnd = undefined;
    applyKeptEnds(stack);
    this.closeEnded();
    this.upcoming = undefined;
  }

  private hasPassed(position: Position | undefined): boolean {
    const { line } = this.patterns;
    return position !== undefined && (position.line < line || (position.line === line && position.col <= this.col));
  }

  private closeEnded(): void {
    const { stack } = this;
    for (let item = stack.at(-1); item && this.hasPassed(item.end); item = stack.at(-1)) {
      if (item.delimiter && !this.hasPassed(item.delimiter.end)) {
        stack[stack.length - 1] = delimiterOf(item, 'end', item.delimiter.group, item.delimiter.end);
        this.follows = undefined;
        this.upcoming = null;
        return;
      }
      if (!this.close(item)) return;
    }
  }

  /** Returns false if the region around it must stay open. */
  private close(item: Item): boolean {
    const { stack, col } = this;
    const { options } = item.rule;
    const isAtEnd = col >= this.patterns.text.length;
    const handsOn = item.role !== 'start' && options.nextgroup && (!isAtEnd || options.skipnl || options.skipempty);
    this.follows = handsOn ? options : undefined;
    this.upcoming = undefined;
    stack.pop();
    const binding = firstBinding(stack);
    // What was inside may have hidden the ends of the regions around it.
    if (extendsEnd(item) && binding >= 0) {
      const keeper = stack.findIndex((each, index) => index >= binding && keepsEnd(each));
      for (const each of keeper < 0 ? [] : stack.slice(keeper)) this.findEnd(each, col);
      applyKeptEnds(stack);
    }
    const parent = stack.at(-1);
    if (parent?.rule.kind !== 'region' || parent.role !== 'body' || keepsEnd(parent)) return true;
    this.findEnd(parent, col);
    applyKeptEnds(stack);
    return !(item.takesLineEnd && binding < 0 && isAtEnd);
  }
}
