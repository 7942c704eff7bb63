import type { Bytes } from '../../text/bytes';
import type { RegisterKind } from '../modes/registers';

/** The size of the Visual area that a change worked on. */
export interface AreaSize {
  readonly kind: RegisterKind;
  readonly lines: number;
  /** The width of a block or of part of one line; otherwise the last line's end column. MAX_COL after `$`. */
  readonly columns: number;
}

export interface Change {
  readonly register?: Bytes;
  /** 0 for none. */
  readonly count?: number;
  /** As the typeahead holds them. */
  readonly keys: Bytes;
  readonly area?: AreaSize;
}

/** The last change, for the dot command. */
export class Repeat {
  last: Change | undefined;
  /** The one before, which `i_CTRL-O .` repeats. */
  previous: Change | undefined;
  /** While true, nothing is recorded: an insert is being typed again for its count. */
  isHeld = false;
  /** The area to take while the dot command repeats a Visual change. */
  replayedArea: AreaSize | undefined;
  /** The area that the last Visual operator took, for `1v`. */
  lastAreaSize: AreaSize | undefined;

  start(change: Change): void {
    if (this.isHeld) return;
    this.previous = this.last;
    this.last = change;
  }

  append(keys: Bytes): void {
    if (this.isHeld) return;
    const { register, count, area, keys: before = '' } = this.last ?? {};
    this.last = { register, count, area, keys: before + keys };
  }

  /** Takes back the last `start`, for a change that was not made. */
  cancel(): void {
    if (!this.isHeld) this.last = this.previous;
  }

  /** Runs a function or an autocommand, whose changes the dot command doesn't see. */
  preserve<Result>(work: () => Result): Result {
    const { last, previous } = this;
    try {
      return work();
    } finally {
      this.last = last;
      this.previous = previous;
    }
  }
}
