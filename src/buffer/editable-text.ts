// Lines that can be edited. Two primitives, `replaceLines` and `moveLines`, feed undo, marks, anchors and observers.
import type { Bytes } from '../text/bytes';
import { LINES_PER_PACK, type PackedLines } from '../text/packed-lines';
import { countLines, type LineRange, type Position } from '../text/position';
import { LineTree } from './line-tree';
import { lineAfterMove, type LineSplice, Marks } from './marks';
import { growthOf, type PackedEdit, splicesOf, undoEntriesOf } from './packed-edit';
import { lazyEntry, UndoTree } from './undo-tree';

export interface TextObserver {
  /** Comes before each `compare`. */
  willReplace?(splice: LineSplice): void;
  /** Comes just before lines leave the tree, while their anchors still hold. */
  removing?(first: number, count: number): void;
  /** Every change to the text, undo and reloading included. The text may already hold later changes too. */
  replaced?(splice: LineSplice): void;
  /** `replaced` for those who read the text, which makes edits dearer. `old` gives the lines that were there. */
  compare?(splice: LineSplice, old: readonly Bytes[]): void;
  /** Lines came or went, as marks see it: a line that was only rewritten is not part of it. */
  spliced?(splice: LineSplice): void;
  /** False if it follows none of these lines, and so needs only the sum of the splices among them. */
  followsAnyOf?(range: LineRange): boolean;
  /** Comes in place of `spliced` for `moveLines`. */
  moved?(range: LineRange, after: number): void;
}

/** A NUL in a file is a line feed in a line, as in Vim. */
export abstract class EditableText {
  readonly tree = new LineTree(['']);
  readonly marks = new Marks();
  readonly undo = new UndoTree();
  readonly observers: TextObserver[] = [];
  /** The one line that shows is not really there: the buffer would be written as no bytes. */
  isEmpty = true;
  changedTick = 1;

  /** Throws if the text may not change now. Otherwise leaves a revision open, unless undo is off. */
  protected abstract prepareChange(): void;
  /** The lines that an undo entry is to keep. */
  abstract linesForUndo(first: number, count: number): Bytes[];
  /** Sets 'modified', the `'.` mark and the change list. */
  abstract noteChange(at: Position): void;
  /** False under `:lockmarks`. */
  protected abstract get movesMarks(): boolean;

  get lineCount(): number {
    return this.tree.count;
  }

  /** A line outside the buffer is empty. */
  line(line: number): Bytes {
    return this.tree.get(line);
  }

  lines({ first, last }: LineRange = { first: 1, last: this.lineCount }): Bytes[] {
    return this.tree.slice(first, last - first + 1);
  }

  /**
   * Replaces `count` lines from `first`. As many as both sides have are rewritten in place and keep their marks; the
   * rest are inserted or deleted below those. `col` is where the change starts, for the `'.` mark.
   */
  replaceLines(first: number, count: number, lines: readonly Bytes[], col = 0): void {
    const empties = lines.length === 0 && count === this.lineCount;
    this.record(first, count, empties ? 1 : lines.length);
    this.overwrite(first, count, lines);
    this.noteChange({ line: first, col });
  }

  setLine(line: number, text: Bytes, col = 0): void {
    this.replaceLines(line, 1, [text], col);
  }

  /** Replaces the bytes from `start` up to `end` of one line. */
  replaceText(line: number, start: number, end: number, text: Bytes): void {
    const old = this.line(line);
    this.setLine(line, old.slice(0, start) + text + old.slice(end), start);
  }

  insertLines(after: number, lines: readonly Bytes[]): LineRange {
    this.replaceLines(after + 1, 0, lines);
    return { first: after + 1, last: after + lines.length };
  }

  deleteLines(range: LineRange): void {
    this.replaceLines(range.first, countLines(range), []);
  }

  /** Does what `replaceLines` would for each run of lines, and unpacks none unless something follows the text closely. */
  editPack(edit: PackedEdit): void {
    const { kind, pack, indexes, text } = edit;
    const count = pack.count + growthOf(edit);
    if (this.isWatched || count === 0 || (count !== pack.count && pack.hasAnchors)) return this.editUnpacked(edit);
    this.prepareChange();
    const { undo } = this;
    const isSaved = kind === 'rewrite' && undo.entryOver(pack.first, pack.count);
    if (undo.isOpen && !isSaved) undo.current.add(() => undoEntriesOf(edit));
    this.tree.setPack(pack.first, { text, count, starts: undefined });
    this.changedTick += indexes.length * (kind === 'join' ? 2 : 1);
    const shifts = kind !== 'rewrite' && this.movesMarks;
    const shiftsEach = shifts && this.hasMarksIn({ first: pack.first, last: pack.first + pack.count - 1 });
    const isFollowed = this.observers.some(({ replaced }) => replaced);
    for (const splice of shiftsEach || isFollowed ? splicesOf(edit) : []) {
      if (isFollowed) this.noteReplaced(splice, []);
      if (shiftsEach) this.noteSplice(splice.first, splice.removed, splice.added);
    }
    if (shifts && !shiftsEach) this.noteSplice(pack.first, pack.count, count);
    const last = indexes.length - 1;
    this.noteChange({ line: pack.first + indexes[last] + growthOf(edit, last), col: 0 });
  }

  /** Moves lines, with their marks and anchors, to below the line `after`, which is outside them. */
  moveLines(range: LineRange, after: number): LineRange {
    const count = countLines(range);
    const lines = this.lines(range);
    const anchors = this.tree.anchorsIn(range.first, count);
    const first = lineAfterMove(range.first, range, after);
    const source = after < range.first ? range.first + count : range.first;
    this.record(after + 1, 0, count);
    this.splice(after + 1, 0, lines);
    this.record(source, count, 0);
    this.splice(source, count, []);
    for (const [anchor, line] of anchors) this.tree.anchor(line - range.first + first, anchor);
    this.marks.relocate(({ line, col }) => ({ line: lineAfterMove(line, range, after), col }));
    for (const observer of this.observers) observer.moved?.(range, after);
    this.noteChange({ line: Math.min(first, range.first), col: 0 });
    return { first, last: first + count - 1 };
  }

  /**
   * Makes `range` one undo entry that takes in the changes made inside it next, and remembers the cursor if this opens
   * a revision. The entries decide `'[`, `']` and the cursor after an undo. It throws if the text may not change.
   */
  saveForUndo(range: LineRange): void {
    const { undo } = this;
    const count = countLines(range);
    if (count <= LINES_PER_PACK || this.isWatched) return this.record(range.first, count, count);
    this.prepareChange();
    if (undo.isOpen && !undo.entryOver(range.first, count))
      undo.current.add(lazyEntry(range.first, count, this.tree.snapshot(range)));
  }

  /** As `saveForUndo` for one line, which gets an entry of its own even if a wider one holds it. */
  saveLineForUndo(line: number): void {
    this.prepareChange();
    const { current, isOpen } = this.undo;
    const last = current.lastEntry;
    const isSaved = last?.first === line && last.count === 1 && last.lines.length === 1;
    if (isOpen && !isSaved) current.add({ first: line, count: 1, lines: this.read(line, 1) });
    this.record(line, 1, 1);
  }

  /** Replaces a line by several. Its marks stay in the first, but undo takes the last for the old line. */
  splitLine(line: number, lines: readonly Bytes[]): void {
    const added = lines.length - 1;
    this.record(line, 0, added);
    if (this.undo.isOpen) this.undo.current.add({ first: line + added, count: 1, lines: this.read(line, 1) });
    this.overwrite(line, 1, lines);
    this.noteChange({ line, col: 0 });
  }

  /** `replaceLines` with no check, no undo record and no effect on 'modified': for undo itself and for loading. */
  overwrite(first: number, count: number, lines: readonly Bytes[]): void {
    const empties = lines.length === 0 && count === this.lineCount;
    this.splice(first, count, empties ? [''] : lines);
    this.isEmpty = empties;
    if (count !== lines.length && this.movesMarks) this.noteSplice(first, count, lines.length);
  }

  /** For loading: adds lines at the end, with no record and no effect on marks. */
  protected appendPacks(packs: readonly PackedLines[]): void {
    const first = this.lineCount + 1;
    this.tree.append(packs);
    this.noteReplaced({ first, removed: 0, added: this.lineCount - first + 1 }, []);
  }

  private noteReplaced(splice: LineSplice, old: readonly Bytes[]): void {
    for (const observer of this.observers) {
      observer.replaced?.(splice);
      observer.compare?.(splice, old);
    }
  }

  /** Something follows the text closely, and needs its lines unpacked. */
  private get isWatched(): boolean {
    return this.observers.some(({ willReplace, removing, compare }) => willReplace ?? removing ?? compare);
  }

  private hasMarksIn(range: LineRange): boolean {
    const follows = (observer: TextObserver) => observer.spliced && (observer.followsAnyOf?.(range) ?? true);
    return this.marks.hasAnyIn(range) || this.observers.some(follows);
  }

  private editUnpacked(edit: PackedEdit): void {
    const lines = edit.kind === 'delete' ? [] : edit.text.split('\n');
    for (const { first, removed, added } of splicesOf(edit)) {
      const own = lines.slice(first - edit.pack.first, first - edit.pack.first + added);
      if (edit.kind === 'split') this.splitLine(first, own);
      else this.replaceLines(first, removed, own);
    }
  }

  /** Marks see only the lines beyond those that are rewritten in place. */
  private noteSplice(first: number, removed: number, added: number): void {
    const kept = Math.min(removed, added);
    const splice = { first: first + kept, removed: removed - kept, added: added - kept };
    this.marks.spliced(splice);
    for (const observer of this.observers) observer.spliced?.(splice);
  }

  private readonly read = (first: number, count: number): Bytes[] => this.linesForUndo(first, count);

  private record(first: number, removed: number, added: number): void {
    const { undo } = this;
    this.prepareChange();
    if (undo.isOpen) undo.record(first, removed, added, this.read);
    if (removed === 1 && added === 1) {
      const { cursor, lastEntry } = undo.current;
      // A line that changes as one of several saved together is not for `U`.
      const entry = undo.isOpen ? lastEntry : undefined;
      if (undo.savedLine?.line === first || (entry && (entry.count > 1 || entry.lines.length > 1))) return;
      undo.savedLine = { line: first, text: this.line(first), col: cursor.line === first ? cursor.col : 0 };
    } else if (removed !== added && first <= (undo.savedLine?.line ?? 0)) undo.forgetLine();
  }

  private splice(first: number, count: number, lines: readonly Bytes[]): void {
    const { tree, observers } = this;
    const splice = { first, removed: count, added: lines.length };
    let old: Bytes[] | undefined;
    let isFollowed = false;
    for (const observer of observers) {
      observer.willReplace?.(splice);
      if (observer.compare) old ??= tree.slice(first, count);
      if (observer.replaced ?? observer.compare) isFollowed = true;
    }
    const kept = Math.min(count, lines.length);
    for (let index = 0; index < kept; index++) tree.set(first + index, lines[index]);
    if (count > kept) {
      for (const observer of observers) observer.removing?.(first + kept, count - kept);
      tree.delete(first + kept, count - kept);
    } else if (lines.length > kept) tree.insert(first + kept - 1, kept === 0 ? lines : lines.slice(kept));
    this.changedTick++;
    if (isFollowed) this.noteReplaced(splice, old ?? []);
  }
}
