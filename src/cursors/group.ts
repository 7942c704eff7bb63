import type { Caret } from '../editor/cursors';
import type { Editor } from '../editor/editor';
import { continueInsert } from '../modes/insert/loop';
import { clampCursor, hasVirtualEdit, isInserting } from '../navigation/cursor/cursor';
import type { Bytes } from '../text/bytes';
import { clamp, inOrder, type LineRange, type Position } from '../text/position';
import { charStart, lastCharStart } from '../text/utf8';
import { Cursor } from './cursor';
import { inTextOrder, mergeCursors } from './merge';
import { sendToClipboard } from './sharing';
import { ShiftWatcher } from './shifts';
import { UndoPlaces } from './undoing';

const keyOf = ({ line, col }: Position): string => `${line} ${col}`;

/** The cursors of one window beside its own, which follow the text and take turns at being the editor's. */
export class Group {
  readonly window: Editor['window'];
  readonly buffer: Editor['buffer'];
  /** Of the marks, those that commands set at the cursor by themselves are each cursor's own from the start. */
  readonly markNames = new Set<Bytes>('<>[]^');
  /** In the host's order. During a turn the first cursor is among them, and the one whose turn it is is not. */
  others: Cursor[] = [];
  isTransient = false;
  /** Where the editor's cursor was when its command began. */
  private origin: Position;
  private readonly served = new Set<Cursor>();
  private readonly watcher: ShiftWatcher;
  private readonly undoPlaces: UndoPlaces<Cursor | 'first'>;

  constructor(private readonly editor: Editor) {
    ({ window: this.window, buffer: this.buffer } = editor);
    this.origin = this.window.cursor;
    this.undoPlaces = new UndoPlaces(this.buffer.undo);
    this.watcher = new ShiftWatcher(
      this.buffer,
      () => this.window.cursor,
      (shift) => {
        this.origin = shift.of(this.origin);
        for (const cursor of this.others) cursor.follow(shift);
      },
    );
    this.buffer.observers.push(this.watcher);
  }

  get isCurrent(): boolean {
    return this.editor.window === this.window && this.editor.buffer === this.buffer;
  }

  get carets(): Caret[] {
    this.catchUp();
    return this.others.map(({ position, anchor }) => ({ cursor: position, anchor }));
  }

  close(): void {
    this.drop(() => true);
    this.buffer.observers.splice(this.buffer.observers.indexOf(this.watcher), 1);
  }

  /** A cursor that the host has only moved, or left where it was, keeps its state. */
  place(carets: readonly Caret[]): void {
    const { editor, others } = this;
    this.catchUp();
    const byPlace = new Map(others.map((cursor) => [keyOf(cursor.position), cursor]));
    const placed = carets.map(({ cursor: position, anchor }, index) => {
      const known = carets.length === others.length ? others[index] : byPlace.get(keyOf(position));
      const cursor = known ?? Cursor.added(editor, this.markNames);
      const { visual } = editor.mode;
      byPlace.delete(keyOf(position));
      if (!known || keyOf(position) !== keyOf(cursor.position)) cursor.wantedColumn = undefined;
      cursor.position = position;
      cursor.parts.mode.visual = visual && { kind: visual.kind, select: visual.select, anchor: anchor ?? position };
      if (isInserting(editor) && (!cursor.isInserting || editor.insert.hasMoved)) cursor.joinInsert(editor);
      return cursor;
    });
    const kept = new Set(placed);
    this.drop((cursor) => !kept.has(cursor));
    this.others = placed;
  }

  /** Comes before the first cursor's command. */
  begin(): void {
    this.startRound();
    const startOf = (position: Position, anchor = position) => inOrder(position, anchor)[0];
    const places = new Map<Cursor | 'first', Position>(
      this.others.map((each) => [each, startOf(each.position, each.anchor)]),
    );
    this.undoPlaces.begin(places.set('first', startOf(this.origin, this.editor.mode.visual?.anchor)));
  }

  /** Comes after the command. An undo or a redo goes to the topmost change, which may be another cursor's. */
  end(onlyFirstChangedText: boolean): void {
    const { window, others } = this;
    const places = this.undoPlaces.end();
    if (!onlyFirstChangedText) return;
    this.catchUp();
    for (const cursor of others) cursor.position = places?.get(cursor) ?? cursor.position;
    const isAtOther = !isInserting(this.editor) && others.some(({ line }) => line === window.cursor.line);
    const place = places?.get('first') ?? (isAtOther ? this.origin : undefined);
    if (place) window.moveTo(this.inside(place));
    if (place) clampCursor(this.editor);
  }

  /** Until the turns are over, the edits are those of commands at one place each. */
  expectLocalEdits(): void {
    this.watcher.joinsSplices = true;
  }

  claimLines({ first, last }: LineRange): void {
    this.watcher.flush();
    const isInside = ({ line }: { line: number }) => line >= first && line <= last;
    if (!isInside(this.origin)) return;
    for (const cursor of this.others) if (!cursor.anchor && isInside(cursor)) this.served.add(cursor);
  }

  /** Runs `work` with each in turn as the editor's cursor. One whose text an earlier turn deleted is dropped. */
  takeTurns(work: () => void, hasTurn: (cursor: Cursor) => boolean = () => true): void {
    const { editor, others, markNames } = this;
    const lost = new Set<Cursor>();
    this.watcher.flush();
    const first = Cursor.current(editor, markNames);
    try {
      for (const [index, cursor] of others.entries()) {
        if (!hasTurn(cursor)) continue;
        if (cursor.isSwallowed) lost.add(cursor);
        if (cursor.isSwallowed || this.served.has(cursor)) continue;
        others[index] = first;
        this.fit(cursor);
        cursor.enter(editor);
        this.origin = cursor.position;
        try {
          work();
        } finally {
          this.watcher.flush();
          cursor.leave(editor, markNames);
          others[index] = cursor;
        }
      }
    } finally {
      this.fit(first);
      first.enter(editor);
      this.drop((cursor) => lost.has(cursor));
    }
  }

  /** For a command that failed at the first cursor and began an insert at others: one of those takes its place. */
  promoteInserting(): boolean {
    const heir = this.others.find(({ isInserting }) => isInserting);
    if (!heir) return false;
    const { jumps } = this.window;
    this.fit(heir);
    heir.enter(this.editor);
    this.window.jumps = jumps;
    this.drop((cursor) => cursor === heir);
    return true;
  }

  /** Brings all into the first cursor's mode. One that couldn't get there by the same keys is dropped. */
  level(hadSameKeys: boolean): void {
    const { editor } = this;
    if (!isInserting(editor)) this.endInserts();
    else if (hadSameKeys) this.drop(({ isInserting }) => !isInserting);
    this.catchUp();
    this.watcher.joinsSplices = false;
    if (editor.mode.visual) this.drop(({ anchor }) => !anchor);
    const isFree = isInserting(editor) || editor.mode.visual !== undefined || editor.mode.resume !== undefined;
    const staysOnChar = !isFree && !hasVirtualEdit(editor.window, 'all') && !hasVirtualEdit(editor.window, 'onemore');
    for (const cursor of this.others) {
      const { mode, insert } = cursor.parts;
      if (!editor.mode.visual) mode.visual = undefined;
      mode.resume = editor.mode.resume;
      if (isInserting(editor) && !cursor.isInserting) cursor.joinInsert(editor);
      if (staysOnChar) cursor.position = this.onChar(cursor.position);
      // The host may type next, and begins no change.
      if (insert.hasMoved) insert.start = cursor.position;
    }
  }

  /** Merges the cursors that have met, after their parts have gone to the clipboard. */
  merge(): void {
    const { editor } = this;
    const first = Cursor.current(editor, []);
    const all = [first, ...this.others];
    if (all.some(({ parts }) => parts.registers.isClipboardDue))
      sendToClipboard(
        editor,
        inTextOrder(all).map(({ parts }) => parts.registers),
      );
    const gone = mergeCursors(all);
    this.window.cursor = first.position;
    this.drop((cursor) => gone.has(cursor));
  }

  private startRound(): void {
    this.catchUp();
    this.origin = this.window.cursor;
    this.served.clear();
    for (const cursor of this.others) cursor.isSwallowed = false;
  }

  private endInserts(): void {
    const { editor } = this;
    const end = (): void => {
      editor.completion.reset();
      editor.insert.mustStop = true;
      continueInsert(editor);
    };
    if (!this.others.some(({ isInserting }) => isInserting)) return;
    this.startRound();
    this.takeTurns(end, ({ isInserting }) => isInserting);
  }

  private catchUp(): void {
    this.watcher.flush();
    for (const cursor of this.others) this.fit(cursor);
  }

  private fit(cursor: Cursor): void {
    cursor.settle();
    const { visual } = cursor.parts.mode;
    cursor.position = this.inside(cursor.position);
    if (visual) visual.anchor = this.inside(visual.anchor);
  }

  private inside(position: Position): Position {
    const line = clamp(position.line, 1, this.buffer.lineCount);
    const text = this.buffer.line(line);
    const col = charStart(text, Math.min(position.col, text.length));
    return line === position.line && col === position.col ? position : { line, col };
  }

  private onChar(position: Position): Position {
    const col = lastCharStart(this.buffer.line(position.line));
    return position.col > col ? { line: position.line, col } : position;
  }

  private drop(isUnwanted: (cursor: Cursor) => boolean): void {
    for (const cursor of this.others) if (isUnwanted(cursor)) cursor.jumps.release();
    this.others = this.others.filter((cursor) => !isUnwanted(cursor));
  }
}
