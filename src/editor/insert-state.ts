import type { Bytes } from '../text/bytes';
import type { Position } from '../text/position';

/** What Insert mode keeps between keys, across `CTRL-O`, and from one insert to the next. */
export class InsertState {
  /** The keys of the last insert, without the one that ended it: the `".` register. */
  lastKeys: Bytes | undefined;
  /** Where the text that is being inserted starts. */
  start: Position = { line: 1, col: 0 };
}
