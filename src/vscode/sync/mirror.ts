// Keeps a buffer and a VS Code document equal. The `shadow` is the document at `version`; the journal says where the
// buffer has moved on from it, and `incoming` holds what the document has done since. Both are counted in the
// document's lines, which end with an empty one where the buffer has 'endofline'. The shadow has the buffer's real
// bytes where the document has stand-ins for them.
import { LineTree, type TextBuffer, type TextObserver } from '../../face';
import type { Bytes, Unicode } from '../../text/bytes';
import { isBefore, type Position } from '../../text/position';
import type { DocumentEdit, DocumentUpdate, Point, WriteOutcome } from '../protocol/documents';
import { type Change, coalesce, type Lines, linesAfter, type LineSplice, linesOf, rebase } from '../../text/change';
import { changesBetween, differingLines, pairLines, shrink } from '../../text/difference';
import {
  fitsDocument,
  fromDocumentText,
  shownLine,
  shownLines,
  toCharacter,
  toColumn,
  toDocumentText,
} from './document-text';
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
  shadow = new LineTree(['']);
  version = 0;
  private readonly journal = new Journal();
  private incoming: DocumentUpdate[] = [];
  private isAdopting = false;
  /** Whether the journal counts an empty last line. */
  private endsWithBreak = false;
  /** Vim writes a buffer with no lines as no bytes. Until it has been, it shows as one empty line. */
  dropsBreakWhileEmpty = false;
  private readonly text: Lines;

  constructor(
    readonly buffer: TextBuffer,
    text: Unicode,
    version: number,
  ) {
    const count = () => buffer.lineCount + Number(this.endsWithBreak);
    this.text = {
      get: (line) => buffer.line(line),
      get count() {
        return count();
      },
    };
    this.restart(text, version);
    buffer.observers.push(this);
  }

  detach(): void {
    this.buffer.observers.splice(this.buffer.observers.indexOf(this), 1);
  }

  /** Takes the document anew, with the buffer as it is. `reset` then gives the buffer its text, or `flush` the reverse. */
  restart(text: Unicode, version: number): void {
    this.shadow = new LineTree(fromDocumentText(text));
    this.version = version;
    this.incoming = [];
    this.dropsBreakWhileEmpty = text === '';
    this.endsWithBreak = this.needsBreak;
    this.journal.reset([{ first: 1, removed: this.shadow.count, added: this.text.count }]);
  }

  /** Whether the buffer shows as a text. */
  showsAs(lines: readonly Bytes[]): boolean {
    const { buffer } = this;
    const isShown = (shown: Bytes, line: Bytes) => shown === line || shown === shownLine(line);
    return (
      lines.length === buffer.lineCount + Number(this.needsBreak) &&
      lines.every((shown, index) => isShown(shown, buffer.line(index + 1)))
    );
  }

  /** After `restart`: returns whether the document shows the buffer's text already. The two are then in step. */
  agree(): boolean {
    const { buffer, shadow } = this;
    const lines = shadow.slice(1, shadow.count);
    if (!this.showsAs(lines)) return false;
    for (let line = 1; line <= buffer.lineCount; line++)
      if (buffer.line(line) !== lines[line - 1]) shadow.set(line, buffer.line(line));
    this.endsWithBreak = this.needsBreak;
    this.journal.reset();
    return true;
  }

  /**
   * Gives the buffer the document's text, as loading a file does, and keeps the real bytes of lines that show the same.
   * Returns whether it had other lines. With `isFile`, text that goes into an empty document ends in a line break.
   */
  reset({ isFile = false } = {}): boolean {
    const { buffer, shadow } = this;
    const isEmpty = shadow.count === 1 && shadow.get(1) === '';
    this.endsWithBreak = shadow.count > 1 && shadow.get(shadow.count) === '';
    buffer.options.endofline = this.endsWithBreak || (isEmpty && isFile);
    const lines = shadow.slice(1, shadow.count - Number(this.endsWithBreak));
    const own = buffer.lines();
    if (!own.every(fitsDocument)) {
      const shown = own.map(shownLine);
      pairLines(shown, lines).forEach((old, index) => {
        if (old !== undefined && shown[old] === lines[index]) shadow.set(index + 1, (lines[index] = own[old]));
      });
    }
    const differs = lines.length !== own.length || lines.some((line, index) => line !== own[index]);
    if (differs) buffer.fill(lines);
    buffer.isEmpty = isEmpty;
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

  get pending(): readonly DocumentUpdate[] {
    return this.incoming;
  }

  private get needsBreak(): boolean {
    return this.buffer.options.endofline && !(this.dropsBreakWhileEmpty && this.buffer.isEmpty);
  }

  /** What the document lacks. */
  outgoing(): Change[] {
    const { buffer, endsWithBreak } = this;
    if (endsWithBreak !== this.needsBreak) {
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
  flush(writer: DocumentWriter, changes = this.outgoing()): WriteOutcome['kind'] {
    if (changes.length === 0) return 'written';
    if (this.hasIncoming) return 'stale';
    const edits = this.editsFor(changes, writer);
    const outcome: WriteOutcome =
      edits.length > 0 ? writer.write(this.version, edits) : { kind: 'written', version: this.version };
    if (outcome.kind === 'stale' || outcome.kind === 'closed') return outcome.kind;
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

  /**
   * Gives the buffer the document's changes, around any of its own that are unsent. Keys may have made those on
   * `typedLine`. `between` runs after each update but the last.
   */
  absorb(listener?: ChangeListener, typedLine?: number, between?: () => void): void {
    const { options } = this.buffer;
    const { modifiable } = options;
    let hasEntered = false;
    options.modifiable = true;
    try {
      for (const [index, update] of this.incoming.splice(0).entries()) {
        if (index > 0) between?.();
        hasEntered ||= typedLine !== undefined && update.edits.some(({ text }) => text.includes('\n'));
        this.absorbUpdate(update, hasEntered || typedLine === this.buffer.lineCount, listener);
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

  private editsFor(changes: readonly Change[], writer: DocumentWriter): DocumentEdit[] {
    const fits = ({ start, end, lines }: Change) =>
      fitsDocument(this.shadow.get(start.line)) && fitsDocument(this.shadow.get(end.line)) && lines.every(fitsDocument);
    const old = changes.every(fits) ? this.shadow : shownLines(this.shadow);
    let sent = old === this.shadow ? changes : changesBetween(old, shownLines(this.text), this.journal.ranges());
    if (sent.length === 0) sent = sameText(old, changes[0].start.line);
    if (sent.length > MOST_EDITS) sent = coalesce(shownLines(this.shadow), sent, MOST_EDITS, writer.pinnedLines());
    return sent.map(({ start, end, lines }) => ({
      start: this.toPoint(start, old),
      end: this.toPoint(end, old),
      text: toDocumentText(lines),
    }));
  }

  /** It is made small in the text as it shows, so that the real bytes around it stay. */
  private changesOf({ start, end, text }: DocumentEdit): Change[] {
    const { shadow } = this;
    const shown = shownLines(shadow);
    const place = (position: Position) =>
      fitsDocument(shadow.get(position.line)) ? position : this.toPosition(this.toPoint(position, shown), shadow);
    const whole = { start: this.toPosition(start, shown), end: this.toPosition(end, shown) };
    return shrink(shown, { ...whole, lines: fromDocumentText(text) }).map(({ start, end, lines }) => {
      const [from, to] = [place(start), place(end)];
      // A line that is opened below another leaves that one its carriage return.
      const isOpened = lines.length > 1 && from.line === to.line && shadow.get(to.line).slice(to.col) === '\r';
      if (!isOpened) return { start: from, end: to, lines };
      return { start: from, end: { line: to.line, col: to.col + 1 }, lines: lines.with(0, `${lines[0]}\r`) };
    });
  }

  private absorbUpdate({ version, edits }: DocumentUpdate, typed: boolean, listener?: ChangeListener): void {
    const { buffer } = this;
    const { options } = buffer;
    const isVoid = !this.endsWithBreak && buffer.isEmpty && options.endofline;
    const lacksBreak = isVoid || (!this.endsWithBreak && buffer.line(buffer.lineCount) !== '');
    // What another hand puts into an empty file ends as it likes.
    if (isVoid && !typed) options.endofline = false;
    for (const batch of independentBatches(edits)) this.absorbBatch(batch, listener);
    this.version = version;
    // A final line break that Enter made is an empty line; one that saving added is not.
    const last = buffer.lineCount;
    if (lacksBreak && !typed && last > 1 && buffer.line(last) === '' && !this.endsWithBreak) {
      this.adopt(last, 1, []);
      this.endsWithBreak = options.endofline = true;
    }
  }

  private absorbBatch(edits: DocumentEdit[], listener?: ChangeListener): void {
    const { shadow } = this;
    const ours = this.outgoing();
    const theirs = edits.flatMap((edit) => this.changesOf(edit));
    for (const change of theirs.toReversed()) {
      this.spliceShadow(change.start.line, change.end.line - change.start.line + 1, linesAfter(shadow, change));
    }
    // Both sides may have made the same change, as when VS Code gives a moved file its unsaved text.
    const isShared = ours.length > 0 && this.showsAs(shadow.slice(1, shadow.count));
    for (const change of isShared ? [] : (ours.length > 0 ? rebase(theirs, ours) : theirs).toReversed()) {
      listener?.(change);
      this.applyToBuffer(change);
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

/** A change that nothing shows must still mark the document as changed, so its line replaces itself. */
function sameText(text: Lines, line: number): Change[] {
  const start = { line, col: 0 };
  if (line < text.count) return [{ start, end: { line: line + 1, col: 0 }, lines: [text.get(line), ''] }];
  return text.get(line) === '' ? [] : [{ start, end: { line, col: text.get(line).length }, lines: [text.get(line)] }];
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
