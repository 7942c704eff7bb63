/** Held for as long as some work runs. It may be taken again from within. */
export class Lock {
  private depth = 0;

  get isHeld(): boolean {
    return this.depth > 0;
  }

  during<Result>(work: () => Result): Result {
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  /** For work of the editor's own that only happens to be done now. */
  lifted<Result>(work: () => Result): Result {
    const { depth } = this;
    this.depth = 0;
    try {
      return work();
    } finally {
      this.depth = depth;
    }
  }
}

/** What scripts may not do at the moment. */
export class Locks {
  /** Change text or windows (:help textlock). */
  readonly text = new Lock();
  /** Anything that outlasts an expression (:help sandbox). */
  readonly sandbox = new Lock();
  /** Leave the current buffer (E788). */
  readonly currentBuffer = new Lock();
  /** Leave or rename any buffer, or change directory (E811). */
  readonly allBuffers = new Lock();
  /** Split a window (E242). */
  readonly split = new Lock();
  /** Close a window (E1312). */
  readonly close = new Lock();
  /** Change a tag stack (E986). */
  readonly tagStack = new Lock();
  /** Add to the jump list: a command such as `:global` counts as one jump. */
  readonly jumps = new Lock();
  /** Redraw, while a status line is being evaluated. */
  readonly drawing = new Lock();
  /** Call a clipboard provider, while one of its callbacks runs. */
  readonly provider = new Lock();
  /** Load a colour scheme, while one is loading. */
  readonly colorScheme = new Lock();
}
