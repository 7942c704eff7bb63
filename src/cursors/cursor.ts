import type { Editor } from '../editor/editor';
import { JumpList } from '../editor/history/jump-list';
import { Repeat } from '../editor/history/repeat';
import { Completion } from '../editor/modes/completion';
import { InsertState } from '../editor/modes/insert-state';
import { Mode } from '../editor/modes/mode';
import type { Bytes } from '../text/bytes';
import type { LineRange, Position } from '../text/position';
import type { Shift } from './shifts';

/** The parts of the editor of which each cursor has its own. */
type Parts = Pick<Editor, 'mode' | 'insert' | 'completion' | 'repeat' | 'registers'>;

const partsOf = ({ mode, insert, completion, repeat, registers }: Editor): Parts => ({
  mode,
  insert,
  completion,
  repeat,
  registers,
});

/** A cursor and its own state, while another one is the editor's. */
export class Cursor {
  position: Position;
  wantedColumn: number | undefined;
  searches: Editor['search']['memory'];
  /** Another cursor's command has deleted the text that it was in. */
  isSwallowed = false;
  private charSearch: Editor['search']['char'];
  private lastVisual: Editor['buffer']['lastVisual'];
  private readonly marks = new Map<Bytes, Position | undefined>();
  /** The lines that its positions span, and how far changes above them have moved all: so an edit costs the rest little. */
  private lines: LineRange | undefined;
  private drift = 0;

  private constructor(
    editor: Editor,
    readonly parts: Parts,
    readonly jumps: JumpList,
    markNames: Iterable<Bytes>,
  ) {
    this.position = editor.window.cursor;
    this.searches = editor.search.memory;
    this.charSearch = editor.search.char;
    this.leave(editor, markNames);
  }

  /** The one that is the editor's now. */
  static current(editor: Editor, markNames: Iterable<Bytes>): Cursor {
    return new Cursor(editor, partsOf(editor), editor.window.jumps, markNames);
  }

  /** A new one, which starts with the registers and the last change of the editor's, and with no marks. */
  static added(editor: Editor, markNames: Iterable<Bytes>): Cursor {
    const parts = {
      mode: new Mode(),
      insert: new InsertState(),
      completion: new Completion(),
      repeat: new Repeat(),
      registers: editor.registers.copy(),
    };
    parts.repeat.last = editor.repeat.last;
    parts.insert.lastKeys = editor.insert.lastKeys;
    const cursor = new Cursor(editor, parts, new JumpList(), []);
    for (const name of markNames) cursor.marks.set(name, undefined);
    return cursor;
  }

  get isInserting(): boolean {
    return this.parts.mode.current !== 'normal';
  }

  get anchor(): Position | undefined {
    return this.parts.mode.visual?.anchor;
  }

  /** Makes it the editor's cursor. */
  enter(editor: Editor): void {
    const { window, buffer, search } = editor;
    Object.assign(editor, this.parts);
    window.cursor = this.position;
    window.wantedColumn = this.wantedColumn;
    window.jumps = this.jumps;
    search.memory = this.searches;
    search.char = this.charSearch;
    buffer.lastVisual = this.lastVisual;
    for (const [name, position] of this.marks) buffer.marks.set(name, position);
  }

  /** Takes back what has become of it as the editor's cursor. */
  leave({ window, buffer, search }: Editor, markNames: Iterable<Bytes>): void {
    this.position = window.cursor;
    this.wantedColumn = window.wantedColumn;
    this.searches = search.memory;
    this.charSearch = search.char;
    this.lastVisual = buffer.lastVisual;
    for (const name of markNames) this.marks.set(name, buffer.marks.get(name));
  }

  /** Starts its insert afresh, as far on as the editor's own is. */
  joinInsert({ mode, insert }: Editor): void {
    const own = this.parts.insert;
    this.parts.mode.switchTo(mode.current);
    own.start = this.position;
    own.hasMoved = insert.hasMoved;
    own.run.barrier = undefined;
    own.run.keys = insert.run.keys;
  }

  /** Its line, without the cost of `settle`. */
  get line(): number {
    return this.position.line + this.drift;
  }

  /** Stays with its text through a change that was made elsewhere. Call `settle` before using its positions again. */
  follow(shift: Shift): void {
    const lines = (this.lines ??= this.measure());
    if (shift.first > lines.last + this.drift) return;
    if (shift.below <= lines.first + this.drift) return void (this.drift += shift.grown);
    this.settle();
    const { position } = this;
    this.isSwallowed ||= shift.swallows(position, this.isInserting);
    this.move((at, bias) => shift.of(at, bias));
    if (this.position.col !== position.col) this.wantedColumn = undefined;
  }

  settle(): void {
    const { drift } = this;
    if (drift !== 0) this.move((at) => ({ ...at, line: at.line + drift }));
    this.drift = 0;
    this.lines = undefined;
  }

  private measure(): LineRange {
    let [first, last] = [Infinity, 0];
    this.move((at) => {
      first = Math.min(first, at.line);
      last = Math.max(last, at.line);
      return at;
    });
    return { first, last };
  }

  private move(to: (position: Position, bias?: 'stays before') => Position): void {
    const { mode, insert } = this.parts;
    this.position = to(this.position);
    if (mode.visual) mode.visual.anchor = to(mode.visual.anchor);
    for (const [name, mark] of this.marks) if (mark) this.marks.set(name, to(mark));
    if (!this.isInserting) return;
    insert.start = to(insert.start, 'stays before');
    insert.run.barrier &&= to(insert.run.barrier, 'stays before');
  }
}
