// Runs a program by backtracking on an explicit stack. A place in the text is one number, its offset from the start
// of the line where the attempt began, with one byte for each line break.
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { checkInterrupt } from '../text/interrupt';
import { previousCharStart } from '../text/utf8';
import type { CharTest } from './char-test';
import {
  isMarkAt,
  isWordEnd,
  isWordStart,
  skipExactly,
  skipIgnoringCase,
  skipMarkedChar,
  skipMarks,
  skipMember,
  skipMembers,
  skipText,
} from './compare';
import { isAtPlace, type Lines, type MatchScope, MatchTimeout } from './scope';
import { type LookNode, type MarkedNode, type Place, UNLIMITED } from './tree';

export const enum Code {
  Byte,
  Literal,
  FoldedLiteral,
  Member,
  /** From `min` to `max` chars of a class, the most first. `value` is the byte that must follow, or -1. */
  Members,
  /** Any number of chars of a class, the fewest first. */
  FewMembers,
  /** Goes on, and failing that goes to `target`. `firstBytes` can tell that going on is hopeless. */
  Fork,
  /** Goes to `target`, and failing that goes on. */
  LazyFork,
  Jump,
  /** Stores the offset in the slot `value`. */
  Save,
  /** Goes to `target` unless the offset is still the one in the slot `value`, which ends a loop that is idling. */
  JumpIfMoved,
  LineStart,
  LineEnd,
  WordStart,
  WordEnd,
  Accept,
  /** Ends the body of a look-around. */
  Return,
  /** Its body follows it, and `target` follows the body. `max` is the most chars that the body can take. */
  Look,
  Newline,
  MarkedChar,
  SkipMarks,
  BackReference,
  ExternalReference,
  Place,
  /** Sets the counter in the slot `value` to `min`. */
  ResetCounter,
  /** Goes to `target` if the counter in the slot `value` is from `min` to `max`. */
  JumpIfCounted,
  Count,
}

/** Every operation has every field, so that the matcher's loop sees one shape. */
export class Operation {
  value = 0;
  target = 0;
  min = 0;
  max = 0;
  text: Bytes = '';
  test: CharTest | undefined = undefined;
  firstBytes: Uint8Array | undefined = undefined;
  detail: LookNode | MarkedNode | Place | undefined = undefined;
  constructor(readonly code: Code) {}
}

export interface Program {
  readonly operations: readonly Operation[];
  /** Two for each group, the whole match first, and then the loops' own. */
  readonly slotCount: number;
  /** The slots that decide whether the rest can match: counters, and groups that are referred back to. */
  readonly decisiveSlots: readonly number[];
  readonly ignoreCase: boolean;
  readonly ignoreMarks: boolean;
}

export const UNSET = -0x3fffffff;

/** A frame is an operation to resume, an offset and a bound; or else `~slot` and the value to put back in it. */
const FRAME = 3;
const MAX_STACK = 3 * 2 ** 23;
/** After this many retries, places that failed are remembered, which keeps nested repeats polynomial. */
const RETRY_BUDGET = 4000;
const MAX_REMEMBERED = 2 ** 22;

export class Matcher {
  readonly slots: number[];
  lines: Lines | undefined = undefined;
  line = 1;
  text: Bytes = '';
  /** The offset of the start of `text`. */
  private base = 0;
  private scope!: MatchScope;
  private readonly stack: number[] = [];
  private steps = 0;
  private retriesLeft = 0;
  /** The column where the last match was begun, which is before its start if it has a `\zs`. */
  origin = 0;
  private visited: Set<number | string> | undefined = undefined;
  /** The top of the stack when `run` last succeeded. */
  private top = 0;

  constructor(private readonly program: Program) {
    this.slots = new Array<number>(program.slotCount).fill(UNSET);
  }

  /** Starts on a line, or with no `lines` on a string. */
  begin(text: Bytes, lines: Lines | undefined, line: number, scope: MatchScope): void {
    this.text = text;
    this.lines = lines;
    this.line = line;
    this.base = 0;
    this.scope = scope;
    this.retriesLeft = RETRY_BUDGET + text.length * 4;
    this.visited = undefined;
    const { slots } = this;
    for (let slot = 0; slot < slots.length; slot++) slots[slot] = UNSET;
  }

  /** Tries for a match that starts at `col`. After a success, `slots` has its offsets. */
  attempt(col: number): boolean {
    this.poll();
    const end = this.run(0, col, 0, UNSET);
    if (end === UNSET) {
      if (this.base !== 0) this.seek(0);
      return false;
    }
    const { slots } = this;
    this.origin = col;
    if (slots[0] === UNSET) slots[0] = col;
    slots[1] = Math.max(slots[0], slots[1] === UNSET ? end : slots[1]);
    return true;
  }

  /** Holds a match, of a pattern with no groups, that was found without running the program. */
  accept(start: number, end: number): true {
    this.origin = this.slots[0] = start;
    this.slots[1] = end;
    return true;
  }

  /** Makes the line that holds `offset` the current one, and returns the column in it. */
  seek(offset: number): number {
    while (offset < this.base) {
      this.text = this.lines!.line(--this.line);
      this.base -= this.text.length + 1;
    }
    while (offset > this.base + this.text.length) {
      this.base += this.text.length + 1;
      this.text = this.lines!.line(++this.line);
    }
    return offset - this.base;
  }

  /** Returns the offset where the operations from `entry` end, which must be `goal` if that is set; or UNSET. */
  private run(entry: number, from: number, bottom: number, goal: number): number {
    const { stack, slots } = this;
    const { operations } = this.program;
    let col = this.seek(from);
    let { text, base } = this;
    let next = entry;
    let top = bottom;

    for (;;) {
      const operation = operations[next++];
      switch (operation.code) {
        case Code.Byte:
          if (col >= text.length || text.charCodeAt(col++) !== operation.value) break;
          continue;
        case Code.Literal:
          if ((col = skipExactly(text, col, operation.text)) < 0) break;
          continue;
        case Code.FoldedLiteral:
          if ((col = skipIgnoringCase(text, col, operation.text)) < 0) break;
          continue;
        case Code.Member:
          if ((col = skipMember(text, col, operation.test!)) < 0) break;
          continue;
        case Code.Members: {
          if (this.retriesLeft < 0 && this.wasVisited(next, base + col)) break;
          for (let left = operation.min; left > 0 && col >= 0; left--) col = skipMember(text, col, operation.test!);
          if (col < 0) break;
          const least = col;
          col = skipMembers(text, col, operation.test!, operation.max - operation.min);
          if (col > least) top = this.push(top, next - 1, base + col, base + least);
          continue;
        }
        case Code.FewMembers:
          if (this.retriesLeft < 0 && this.wasVisited(next, base + col)) break;
          top = this.push(top, next - 1, base + col, 0);
          continue;
        case Code.Fork:
          if (operation.firstBytes?.[col < text.length ? text.charCodeAt(col) : 256] === 0) next = operation.target;
          else if (this.retriesLeft < 0 && this.wasVisited(next, base + col)) break;
          else top = this.push(top, next - 1, base + col, 0);
          continue;
        case Code.LazyFork:
          if (this.retriesLeft < 0 && this.wasVisited(next, base + col)) break;
          top = this.push(top, next - 1, base + col, 0);
          next = operation.target;
          continue;
        case Code.Jump:
          next = operation.target;
          continue;
        case Code.Save:
          top = this.store(top, operation.value, base + col);
          continue;
        case Code.JumpIfMoved:
          if (slots[operation.value] !== base + col) next = operation.target;
          continue;
        case Code.LineStart:
          if (col !== 0) break;
          continue;
        case Code.LineEnd:
          if (col !== text.length) break;
          continue;
        case Code.WordStart:
          if (!isWordStart(text, col, this.scope.keywords)) break;
          continue;
        case Code.WordEnd:
          if (!isWordEnd(text, col, this.scope.keywords)) break;
          continue;
        case Code.Accept:
          // A match can't end between a char and its composing marks.
          if (col > 0 && isMarkAt(text, col) && !this.program.ignoreMarks) break;
          return base + col;
        case Code.Return:
          if (goal !== UNSET && base + col !== goal) break;
          this.top = top;
          return base + col;
        case Code.ResetCounter:
        case Code.Count:
          top = this.store(top, operation.value, operation.code === Code.Count ? slots[operation.value] + 1 : 0);
          continue;
        case Code.JumpIfCounted:
          if (slots[operation.value] >= operation.min && slots[operation.value] <= operation.max)
            next = operation.target;
          continue;
        default: {
          this.top = top;
          const end = operation.code === Code.Look ? this.look(next, col) : this.step(operation, col);
          if (end === UNSET) break;
          if (operation.code === Code.Look) next = operation.target;
          col = this.seek(end);
          ({ text, base, top } = this);
          continue;
        }
      }

      for (col = -1; col < 0;) {
        if (top === bottom) return UNSET;
        top -= FRAME;
        const resumed = stack[top];
        if (resumed < 0) {
          slots[~resumed] = stack[top + 1];
          continue;
        }
        this.retriesLeft--;
        this.poll();
        col = this.seek(stack[top + 1]);
        ({ text, base } = this);
        const choice = operations[resumed];
        next = choice.code === Code.Fork ? choice.target : resumed + 1;
        if (choice.code === Code.Members) col = giveBack(text, col, stack[top + 2] - base, choice.value);
        else if (choice.code === Code.FewMembers) col = takeMore(text, col, choice.test!, choice.value);
        else continue;
        if (col >= 0) {
          stack[top + 1] = base + col;
          top += FRAME;
        }
      }
    }
  }

  private poll(): void {
    if ((++this.steps & 0xfff) !== 0) return;
    this.steps = 0;
    checkInterrupt(this.scope.interrupt);
    if (this.scope.isOverdue?.()) throw new MatchTimeout();
  }

  private push(top: number, resumed: number, offset: number, bound: number): number {
    if (top >= MAX_STACK) {
      this.stack.length = 0;
      throw vimError('E363');
    }
    const { stack } = this;
    stack[top] = resumed;
    stack[top + 1] = offset;
    stack[top + 2] = bound;
    return top + FRAME;
  }

  private store(top: number, slot: number, value: number): number {
    const old = this.slots[slot];
    this.slots[slot] = value;
    return this.push(top, ~slot, old, 0);
  }

  /** A second visit to a choice, with the same text ahead, can only fail as the first did. */
  private wasVisited(operation: number, offset: number): boolean {
    const { operations, decisiveSlots } = this.program;
    const place = offset * (operations.length + 1) + operation;
    const key = decisiveSlots.length === 0 ? place : `${place} ${decisiveSlots.map((slot) => this.slots[slot])}`;
    const visited = (this.visited ??= new Set());
    if (visited.has(key)) return true;
    if (visited.size >= MAX_REMEMBERED) visited.clear();
    visited.add(key);
    return false;
  }

  /** The rarer operations that involve no choice. Returns the offset after one, or UNSET. */
  private step({ code, value, detail }: Operation, col: number): number {
    const { text, lines, scope, base } = this;
    const { ignoreCase } = this.program;
    let end = -1;
    if (code === Code.Newline) {
      if (lines ? col === text.length && this.line <= lines.lineCount : text[col] === '\n') end = col + 1;
    } else if (code === Code.BackReference) return this.skipGroup(value, col);
    else if (code === Code.MarkedChar) end = skipMarkedChar(text, col, detail as MarkedNode, ignoreCase);
    else if (code === Code.SkipMarks) end = skipMarks(text, col);
    else if (code === Code.ExternalReference)
      end = skipText(text, col, scope.externalGroups?.[value - 1] ?? '', ignoreCase);
    else if (isAtPlace(detail as Place, this, col, scope)) end = col;
    return end < 0 ? UNSET : base + end;
  }

  /** A group that matched nothing is empty. */
  private skipGroup(group: number, from: number): number {
    let offset = this.base + from;
    const end = this.slots[group * 2 + 1];
    for (let start = this.slots[group * 2]; start !== UNSET && start < end;) {
      const startCol = this.seek(start);
      const piece = this.text.slice(startCol, end - this.base);
      const at = this.seek(offset);
      const after = skipText(this.text, at, piece, this.program.ignoreCase);
      if (after < 0) return UNSET;
      offset = this.base + after;
      start += piece.length;
      if (start === end) break;
      if (after < this.text.length || this.line > this.lines!.lineCount) return UNSET;
      offset++;
      start++;
    }
    return offset;
  }

  /** Runs the look-around whose body starts at `entry`. Returns the offset to go on from, or UNSET. */
  private look(entry: number, col: number): number {
    const operation = this.program.operations[entry - 1];
    const { direction, negated } = operation.detail as LookNode;
    const { top: bottom, visited, retriesLeft } = this;
    const offset = this.base + col;
    // What failed outside says nothing about the body, and what the body visits may well succeed.
    this.visited = undefined;
    this.retriesLeft = RETRY_BUDGET + this.text.length * 4;
    const end =
      direction === 'behind' ? this.lookBehind(operation, entry, col) : this.run(entry, offset, bottom, UNSET);
    this.visited = visited;
    this.retriesLeft = retriesLeft;
    if (end === UNSET) {
      this.top = bottom;
      return negated ? offset : UNSET;
    }
    this.dropChoices(bottom, negated);
    return negated ? UNSET : direction === 'atomic' ? end : offset;
  }

  /** Tries each start from here backwards, as far as the line before. */
  private lookBehind({ detail, max, value: crossesLines }: Operation, entry: number, from: number): number {
    const { top: bottom, line } = this;
    const goal = this.base + from;
    const limit = (detail as LookNode).limit || UNLIMITED;
    let lineEnd = goal;
    for (let start = goal, chars = 0; chars <= max; chars++) {
      if (this.run(entry, start, bottom, goal) !== UNSET) return goal;
      this.poll();
      const col = this.seek(start);
      if (col > 0) {
        if (lineEnd - start >= limit) break;
        start = this.base + previousCharStart(this.text, col);
      } else if (crossesLines && this.lines && this.line === line && line > 1 && lineEnd - start < limit)
        lineEnd = --start;
      else break;
    }
    return UNSET;
  }

  /** Forgets the choices that a body left above `bottom`. Its stores are undone now, or kept for undoing later. */
  private dropChoices(bottom: number, undoStores: boolean): void {
    const { stack, slots, top } = this;
    this.top = bottom;
    if (undoStores) {
      for (let frame = top - FRAME; frame >= bottom; frame -= FRAME) {
        if (stack[frame] < 0) slots[~stack[frame]] = stack[frame + 1];
      }
      return;
    }
    for (let frame = bottom; frame < top; frame += FRAME) {
      if (stack[frame] < 0) this.top = this.push(this.top, stack[frame], stack[frame + 1], 0);
    }
  }
}

/** Where a greedy run ends next: a char shorter, or back at the byte that must follow it. -1 below `least`. */
function giveBack(text: Bytes, from: number, least: number, following: number): number {
  let col = from;
  while (col > least) {
    col = text.charCodeAt(col - 1) < 0x80 ? col - 1 : Math.max(previousCharStart(text, col), least);
    if (following < 0 || text.charCodeAt(col) === following) return col;
  }
  return -1;
}

/** Where a lazy run ends next: a char longer, or on at the byte that must follow it. */
function takeMore(text: Bytes, from: number, test: CharTest, following: number): number {
  let col = skipMember(text, from, test);
  while (following >= 0 && col >= 0 && (col >= text.length || text.charCodeAt(col) !== following)) {
    col = skipMember(text, col, test);
  }
  return col;
}
