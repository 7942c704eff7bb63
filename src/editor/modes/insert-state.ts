import type { Mark } from '../../buffer/marks';
import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';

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

/** One stay in Insert mode. */
export class InsertRun {
  /** How many more times the keys are to be typed. */
  repeats = 0;
  /** The column that Up and Down aim for while there are repeats to come. */
  firstWantedColumn = 0;
  /** Each repeat starts on a new line, as for `o`. */
  opensLines = false;
  /** What the Insert key switches to. */
  replaceMode: 'replace' | 'virtual replace' = 'replace';
  /** The keys since the insert began or the cursor last moved. */
  keys: Bytes = '';
  previousKey: Bytes = '';
  /** The line has yet to be saved for undo. */
  isUntouched = true;
  /** Where deleting backwards stops, when that isn't the start of the insert: `CTRL-G u` doesn't move it. */
  barrier: Position | undefined;
  /** The line's width when the insert began, and the column of the first blank typed in it. */
  startWidth = 0;
  firstBlankColumn = Infinity;
  /** The last blank was typed as a space, so Backspace takes only that. */
  typedSpace = false;
  /** `CTRL-G U` lets the next key move within the line as part of the same change. */
  joinsMove = false;
  /** With 'digraph', the char that Backspace has just taken. */
  digraphStart: Bytes | undefined;
  /** The bracket that 'showmatch' is marking. */
  shownMatch: Position | undefined;
  /** How things stood when VS Code last had a selection of its own. */
  selection: { readonly cursor: Position; readonly changedTick: number } | undefined;
}

/** What Insert mode keeps between keys, across `CTRL-O`, and from one insert to the next. */
export class InsertState {
  run = new InsertRun();
  /** How many stays are under way: an autocommand may start one inside another. */
  depth = 0;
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
  /** Where the cursor goes after `gw` or automatic formatting. Unlike other marks, it follows a changed indent. */
  keptCursor: Mark | undefined;
  /** Automatic formatting added a space at the cursor to keep the paragraph together. */
  hasAddedSpace = false;
}
