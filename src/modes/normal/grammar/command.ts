// The keys of Normal, Visual and operator-pending mode are values. The loop reads from them what to ask for, when a
// key is allowed, and how a motion combines with an operator.
import type { Region } from '../../../navigation/cursor/region';
import type { AtCursors } from '../../../editor/cursors';
import type { Editor } from '../../../editor/editor';
import type { Bytes } from '../../../text/bytes';
import type { Position } from '../../../text/position';

/** Select mode uses the keys of Visual mode. */
export type KeyMode = 'normal' | 'visual' | 'operator';

/** One command as it was typed. */
export interface Typed {
  readonly editor: Editor;
  /** Which of the entry's keys it was, in the table's notation. */
  readonly keys: string;
  /** The product of all the counts, or 0 for none. */
  readonly count: number;
  readonly count1: number;
  readonly register: Bytes | undefined;
  /** The key that followed, for an entry with an `argument`. */
  readonly argument: Bytes;
  /** The operator that is waiting for this motion. */
  readonly operator: Operator | undefined;
}

interface Entry {
  /** In key notation: `g_`, `<C-W>`, `z<CR>`. None may be the start of another. */
  readonly keys: readonly string[];
  readonly summary: string;
  /** No user types it, so the manual leaves it out. */
  readonly isInternal?: boolean;
  /** Where the keys have this meaning; one key may have an entry for each mode. */
  readonly modes?: readonly KeyMode[];
  /** One more key is read, and Esc there cancels. 'text' allows digraphs, composing marks and language mappings. */
  readonly argument?: 'key' | 'text';
  readonly atCursors?: AtCursors;
}

/** How an operator takes the text up to where a motion ends (:help exclusive). */
export type Span = 'exclusive' | 'inclusive' | 'linewise';

/** Rings the bell, cancels the operator, and ends any mapping or macro. */
export const FAILED = 'failed';
/** Cancels the operator in silence. */
export const CANCELLED = 'cancelled';

/** The result of a motion that has put the cursor in place itself, with `wantedColumn` and any jump. */
export interface Moved {
  /** Overrides the entry's span. */
  readonly span?: Span;
  /** Where the operator starts, if not where the cursor was. */
  readonly from?: Position;
  /** What the dot command must type after the motion's keys, such as a pattern and Enter. */
  readonly repeatKeys?: Bytes;
  /** An exclusive end in column 0 stays there, and doesn't go back to the end of the line above. */
  readonly keepsEnd?: boolean;
}

export const MOVED: Moved = {};

/** A position is where the cursor goes; its column becomes the one that `j` and `k` aim for. */
export type MotionResult = Position | Moved | typeof FAILED | typeof CANCELLED;

/** Works in all three modes by default. If it starts Visual mode, as `gn` does, a waiting operator takes that area. */
export interface Motion extends Entry {
  readonly type: 'motion';
  readonly span: Span;
  /** Moving to a returned position enters the jump list. */
  readonly jump?: boolean;
  /** A delete over it goes to register 1 even within one line. */
  readonly usesRegisterOne?: boolean;
  /** The item of 'foldopen' under which it opens folds. */
  readonly opensFolds?: 'hor' | 'block' | 'jump' | 'mark' | 'percent' | 'search';
  move(typed: Typed): MotionResult;
}

/** Works in Normal and Visual mode by default. After an operator it fails, unless its modes say otherwise. */
export interface NormalCommand extends Entry {
  readonly type: 'command';
  /** It leaves the buffer or the window, which a text lock and the command-line window forbid. */
  readonly leavesBuffer?: boolean;
  /** After an operator, the operator goes on waiting for its motion. */
  readonly keepsOperator?: boolean;
  run(typed: Typed): typeof FAILED | void;
}

/** Works in Normal and Visual mode by default. Typed twice, or followed by its last key, it takes [count] lines. */
export interface Operator extends Entry {
  readonly type: 'operator';
  /** Whether the dot command repeats it. The default is true; a yank is repeated only with "y" in 'cpoptions'. */
  readonly repeats?: boolean | 'with cpo-y';
  /** It always works on whole lines. */
  readonly wholeLines?: boolean;
  /** Throws if the operator can't be used now, before a motion is read. */
  check?(editor: Editor): void;
  /**
   * Visual mode has ended, and the cursor is at the region's start. `typed.count` is the count given in Visual mode,
   * and 0 after a motion, which has used it up.
   */
  apply(typed: Typed, region: Region): void;
}

/** Works in Visual mode, where it sets or extends the area itself, and after an operator. */
export interface TextObject extends Entry {
  readonly type: 'object';
  /** Puts the cursor at the object's end. */
  select(typed: Typed): Moved | typeof FAILED;
}

export type KeyEntry = Motion | NormalCommand | Operator | TextObject;

/** Every entry gets every property, in one order: the loop reads them for each key, and one shape is quickest. */
const BLANK_ENTRY = Object.fromEntries(
  'type keys summary isInternal modes argument atCursors span jump usesRegisterOne opensFolds move leavesBuffer keepsOperator run repeats wholeLines check apply select'
    .split(' ')
    .map((name) => [name, undefined]),
);

const define =
  <Kind extends KeyEntry>(type: Kind['type']) =>
  (entry: Omit<Kind, 'type'>): Kind =>
    Object.assign({ ...BLANK_ENTRY }, entry, { type }) as unknown as Kind;

export const motion = define<Motion>('motion');
export const normalCommand = define<NormalCommand>('command');
export const operator = define<Operator>('operator');
export const textObject = define<TextObject>('object');

/** Makes an entry one that runs once, however many cursors there are. */
export const atFirstCursor = <Kind extends KeyEntry>(entry: Kind): Kind => ({ ...entry, atCursors: 'first' });
