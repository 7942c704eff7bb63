import type { Bytes } from '../../text/bytes';

export interface Argument {
  readonly name: Bytes;
  /** The number of its buffer, which may since have been wiped out. */
  readonly buffer: number;
}

/** The files of :args. Windows share the global list until `:arglocal` gives one its own. */
export class ArgumentList {
  entries: Argument[] = [];
  /** While it is being changed, autocommands may not change it too. */
  isLocked = false;
  /** Whether the last file has been edited, after which quitting gives no E173. */
  hasReachedEnd = false;
  hasWarned = false;
  /** On the global list, the id that the newest local list has. */
  lastLocalId = 0;

  constructor(readonly id = 0) {}
}
