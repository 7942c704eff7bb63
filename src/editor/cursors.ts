// What the modes and the host know of several cursors. `cursors/` has the rest, and explains the model.
import type { Bytes } from '../text/bytes';
import type { LineRange, Position } from '../text/position';

/** A cursor, with the other end of its Visual area if it has one. */
export interface Caret {
  readonly cursor: Position;
  readonly anchor?: Position;
}

/**
 * Where a key acts when there are several cursors; the default is at each. 'first' is for a key that is about the
 * buffer, the window or the editor. With 'by its line', the ex command line that it reads decides.
 */
export type AtCursors = 'first' | 'by its line';

/** A command line as it was entered. `supplied` is the start of it that was there before the user typed. */
export interface EnteredLine {
  readonly text: Bytes | undefined;
  readonly supplied: Bytes | undefined;
}

export interface CursorsPort {
  readonly areSeveral: boolean;
  /** The command that is running has run at the first cursor already, and now does at another. */
  readonly isFollowing: boolean;
  /** What goes to the clipboard waits until every cursor has added its part. */
  readonly holdsClipboard: boolean;
  /** All but the cursor of the current window. */
  readonly others: readonly Caret[];
  /** The host has made these the others. `isTransient` ones, such as a snippet's mirrors, end with Insert mode. */
  place(carets: readonly Caret[], options?: { isTransient?: boolean }): void;
  /** The command that is running, with the rest of its mapping or macro so far, is not for the other cursors. */
  keepToFirst(): void;

  /** Normal and Insert mode call it before each command: the other cursors catch up here. */
  betweenCommands(): void;
  /** Comes before keys leave the typeahead's queue. */
  willTakeKeys(count: number): void;
  /** Runs the command of a key, unless it is not for this cursor. */
  runKey<Result>(at: AtCursors | undefined, run: () => Result): Result | undefined;
  /** Runs the ex command line that a key has read, unless it is not for this cursor. */
  runLine(line: Bytes, wasTyped: boolean, run: () => void): void;
  /** A line that the user typed holds at every cursor, whatever history and completion would give by then. */
  agreeOn(line: EnteredLine): Bytes | undefined;
  /** An operator changes these lines whole, so other cursors in them have had their turn. */
  claimLines(lines: LineRange): void;
  /** From now on each cursor has this mark for itself. */
  splitMark(name: Bytes): void;
}
