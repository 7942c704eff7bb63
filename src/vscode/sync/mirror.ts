// Keeps a buffer and a VS Code document equal. The `shadow` is the document at `version`; the journal says where the
// buffer has moved on from it, and `incoming` holds what the document has done since. Both are counted in the
// document's lines, which end with an empty one where the buffer has 'endofline'.
import type { TextObserver } from '../../buffer/editable-text';
import { LineTree } from '../../buffer/line-tree';
import type { LineSplice } from '../../buffer/marks';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Bytes, Unicode } from '../../text/bytes';
import { isBefore, type Position } from '../../text/position';
import type { DocumentEdit, DocumentUpdate, Point, WriteOutcome } from '../protocol/documents';
import { type Change, coalesce, type Lines, linesAfter, linesOf, rebase } from '../../text/change';
import { changesBetween, differingLines, shrink } from '../../text/difference';
import { fromDocumentText, toCharacter, toColumn, toDocumentText } from './document-text';
import { Journal } from './journal';

/** VS Code merges 1,000 edits into one, and then loses the markers between them. */
const MOST_EDITS = 999;

export interface DocumentWriter {
  /** Blocks. Updates that come meanwhile go to `receive`. */
  write(baseVersion: number, edits: DocumentEdit[]): WriteOutcome;
  /** The lines, from 1, whose markers matter most. */
  pinnedLines(): number[];
}

/** Hears of each of the document's changes just before the buffer gets it, in the buffer's positions. */
type ChangeListener = (change: Change) => void;

export class Mirror implements TextObserver {
  readonly shadow: LineTree;
  private readonly journal = new Journal();
  private incoming: DocumentUpdate[] = [];
  private isAdopting = false;
  /** Whether the journal counts an empty last line. */
  private endsWithBreak: boolean;
  /** Vim writes a buffer with no lines as no bytes; until then it shows as one empty line. */
  dropsBreakWhileEmpty = false;
  private readonly text: Lines;

  /** Starts with the buffer as it is. `reset` then gives the buffer the document's text, or `flush` does the reverse. */
  constructor(
    readonly buffer: TextBuffer,
    text: Unicode,
    public version: number,
  ) {
    this.shadow = new LineTree(fromDocumentText(text));
    this.endsWithBreak = buffer.options.endofline;
    const count = () => buffer.lineCount + Number(this.endsWithBreak);
    this.text = {
      get: (line) => buffer.line(line),
      get count() {
        return count();
      },
    };
    this.journal.note({ first: 1, removed: this.shadow.count, added: this.text.count });
    buffer.observers.push(this);
  }

  detach(): void {
    this.buffer.observers.splice(this.buffer.observers.indexOf(this), 1);
  }

  /** Gives the buffer the document's text, as loading a file does. Returns whether it had another. */
  reset(): boolean {
    const { buffer, shadow } = this;
    this.endsWithBreak = buffer.options.endofline = shadow.count > 1 && shadow.get(shadow.count) === '';
    const lines = shadow.slice(1, shadow.count - Number(this.endsWithBreak));
    const differs = lines.length !== buffer.lineCount || lines.some((line, index) => line !== buffer.line(index + 1));
    if (differs) buffer.fill(lines);
    buffer.isEmpty = shadow.count === 1 && shadow.get(1) === '';
    this.journal.reset();
    return differs;
  }

  replaced(splice: LineSplice): void {
    if (!this.isAdopting) this.journal.note(splice);
  }

  receive(update: DocumentUpdate): void {
    if (update.version > this.version) this.incoming.push(update);
  }

  get hasIncoming(): boolean {
    return this.incoming.length > 0;
  }

  /** What the document lacks. */
  outgoing(): Change[] {
    const { buffer, endsWithBreak } = this;
    this.dropsBreakWhileEmpty &&= buffer.isEmpty;
    if (endsWithBreak !== (buffer.options.endofline && !this.dropsBreakWhileEmpty)) {
      this.journal.note({ first: buffer.lineCount + 1, removed: Number(endsWithBreak), added: Number(!endsWithBreak) });
      this.endsWithBreak = !endsWithBreak;
    }
    if (this.journal.isEmpty) return [];
    const changes = changesBetween(this.shadow, this.text, this.journal.ranges());
    if (changes.length === 0) this.journal.reset();
    return changes;
  }

  /**
   * Sends what the document lacks. After 'stale', absorb and flush again. After 'read-only', the buffer's edits are
   * being taken back: absorb.
   */
  flush(writer: DocumentWriter, changes = this.outgoing()): 'written' | 'stale' | 'read-only' {
    if (changes.length === 0) return 'written';
    if (this.hasIncoming) return 'stale';
    const sent =
      changes.length > MOST_EDITS ? coalesce(this.shadow, changes, MOST_EDITS, writer.pinnedLines()) : changes;
    const outcome = writer.write(this.version, sent.map(this.toEdit));
    if (outcome.kind === 'stale') return 'stale';
    const kept = outcome.kind === 'read-only' ? toDocumentText(this.shadow.slice(1, this.shadow.count)) : outcome.text;
    for (const { first, removed, added } of this.journal.ranges()) {
      this.spliceShadow(first, removed, linesOf(this.text, first, added));
    }
    this.journal.reset();
    if (outcome.kind === 'written') this.version = outcome.version;
    if (kept !== undefined) {
      const end = { line: this.shadow.count - 1, character: Infinity };
      this.incoming.unshift({ version: this.version, edits: [{ start: { line: 0, character: 0 }, end, text: kept }] });
    }
    return outcome.kind;
  }

  /** Gives the buffer the document's changes, around any of its own that are unsent. `typed` ones come from a key. */
  absorb(listener?: ChangeListener, typed = false): void {
    const { options } = this.buffer;
    const { modifiable } = options;
    const lacksBreak = !this.endsWithBreak && this.buffer.line(this.buffer.lineCount) !== '';
    options.modifiable = true;
    try {
      for (const { version, edits } of this.incoming.splice(0)) {
        for (const batch of independentBatches(edits)) this.absorbBatch(batch, listener);
        this.version = version;
      }
      // A final line break that Enter made is an empty line; one that saving added is not.
      const last = this.buffer.lineCount;
      if (lacksBreak && !typed && last > 1 && this.buffer.line(last) === '' && !this.endsWithBreak) {
        this.adopt(last, 1, []);
        this.endsWithBreak = options.endofline = true;
      }
    } finally {
      options.modifiable = modifiable;
    }
  }

  toPoint({ line, col }: Position, text = this.text): Point {
    return { line: line - 1, character: toCharacter(text.get(line), col) };
  }

  toPosition({ line, character }: Point, text = this.text): Position {
    return { line: line + 1, col: toColumn(text.get(line + 1), character) };
  }

  private readonly toEdit = ({ start, end, lines }: Change): DocumentEdit => ({
    start: this.toPoint(start, this.shadow),
    end: this.toPoint(end, this.shadow),
    text: toDocumentText(lines),
  });

  private absorbBatch(edits: DocumentEdit[], listener?: ChangeListener): void {
    const { shadow } = this;
    const ours = this.outgoing();
    const theirs = edits.flatMap(({ start, end, text }) =>
      shrink(shadow, {
        start: this.toPosition(start, shadow),
        end: this.toPosition(end, shadow),
        lines: fromDocumentText(text),
      }),
    );
    for (const change of (ours.length > 0 ? rebase(theirs, ours) : theirs).toReversed()) {
      listener?.(change);
      this.applyToBuffer(change);
    }
    for (const change of theirs.toReversed()) {
      this.spliceShadow(change.start.line, change.end.line - change.start.line + 1, linesAfter(shadow, change));
    }
    if (ours.length > 0)
      this.journal.reset(differingLines(shadow.slice(1, shadow.count), linesOf(this.text, 1, this.text.count), 1));
  }

  private applyToBuffer(change: Change): void {
    const { buffer } = this;
    const lines = linesAfter(this.text, change);
    const old = linesOf(this.text, change.start.line, change.end.line - change.start.line + 1);
    if (change.end.line > buffer.lineCount) {
      old.pop();
      const isWholeText = change.start.line === 1 && lines.length === 1;
      if (lines[lines.length - 1] === '' && !isWholeText) lines.pop();
      else this.endsWithBreak = buffer.options.endofline = false;
    }
    for (const { first, removed, added } of differingLines(old, lines, change.start.line)) {
      const index = first - change.start.line;
      this.adopt(first, removed, lines.slice(index, index + added), index === 0 ? change.start.col : 0);
    }
  }

  private adopt(first: number, count: number, lines: Bytes[], col = 0): void {
    this.isAdopting = true;
    try {
      this.buffer.replaceLines(first, count, lines, col);
    } finally {
      this.isAdopting = false;
    }
  }

  private spliceShadow(first: number, count: number, lines: Bytes[]): void {
    if (count === lines.length) return lines.forEach((line, index) => this.shadow.set(first + index, line));
    this.shadow.delete(first, count);
    this.shadow.insert(first - 1, lines);
  }
}

/** An event's edits apply one after another. A run that goes up the document can be read as one list of changes. */
function independentBatches(edits: readonly DocumentEdit[]): DocumentEdit[][] {
  const place = ({ line, character }: Point): Position => ({ line, col: character });
  const batches: DocumentEdit[][] = [];
  edits.forEach((edit, index) => {
    if (index === 0 || isBefore(place(edits[index - 1].start), place(edit.end))) batches.push([]);
    batches[batches.length - 1].push(edit);
  });
  return batches.map((batch) => batch.reverse());
}
