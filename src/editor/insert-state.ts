import type { Bytes } from '../text/bytes';
import type { Position } from '../text/position';

/** What one typed char or line break took the place of in Replace mode, so that Backspace can put it back. */
export interface Replaced {
  readonly text: Bytes;
  /** The spaces that Virtual Replace added after the char, to keep later text in its column. */
  readonly padding?: number;
}

/** What the editor put on a new line by itself, until something is typed there. */
export interface FreshLine {
  /** The white space is removed again if the line is left empty. */
  isIndented?: boolean;
  /** 'smartindent' is at work: `}` and `#` find their own indent. */
  isSmart?: boolean;
  /** A `{` takes back one shift: always, or only if the line above has less indent. */
  outdentsBrace?: 'always' | 'if deeper';
  /** Typing this turns the middle piece of a comment into its end piece. */
  commentCloser?: Bytes;
}

/** What Insert mode keeps between keys, across `CTRL-O`, and from one insert to the next. */
export class InsertState {
  /** The keys of the last insert, without the one that ended it: what `CTRL-A` types. */
  lastKeys: Bytes | undefined;
  /** Where the text that is being inserted starts. */
  start: Position = { line: 1, col: 0 };
  /** The cursor has been moved since the last change, so the next one starts a new insert and a new undo step. */
  hasMoved = false;
  /** `:stopinsert` was given. */
  mustStop = false;
  /** The line at whose end `CTRL-O` was typed. */
  leftAtEndOf: number | undefined;
  replaced: Replaced[] = [];
  /** Virtual Replace adds lines only below this one. */
  lastOwnLine = 0;

  fresh: FreshLine = {};
  /** Where the automatic indent ends, which 'backspace' may protect. */
  indentEnd = 0;
  /** The indent that `^ CTRL-D` or a `#` took away, for the next line. */
  suspendedIndent = 0;
  /** False once the line's indent has been changed by hand. */
  mayReindent = true;
  /** Automatic formatting added a space at the cursor to keep the paragraph together. */
  hasAddedSpace = false;
}
