// The keys of Insert and Replace mode are values, as those of Normal mode are.
import type { AtCursors } from '../../../editor/cursors';
import type { Editor } from '../../../editor/editor';
import type { Bytes } from '../../../text/bytes';

/** How a key ends the mode. */
export interface Leaving {
  /** The cursor doesn't step back onto the last char, and an unused indent stays. */
  readonly keepsCursor?: boolean;
  /** A count is not acted on. */
  readonly dropsCount?: boolean;
  /** `InsertLeave` doesn't fire. */
  readonly isInterrupt?: boolean;
}

export interface InsertKey {
  /** In key notation. */
  readonly keys: readonly string[];
  readonly summary: string;
  readonly atCursors?: AtCursors;
  run(editor: Editor, key: Bytes): Leaving | void;
}
