import type { Bytes } from '../../text/bytes';
import type { Position } from '../../text/position';
import type { Value } from '../../values/value';

/** As `complete_info()` names them. 'ctrl_x' waits for the key that picks one of the others. */
export type CompletionKind =
  | 'keyword'
  | 'ctrl_x'
  | 'scroll'
  | 'whole_line'
  | 'files'
  | 'tags'
  | 'path_defines'
  | 'path_patterns'
  | 'dictionary'
  | 'thesaurus'
  | 'cmdline'
  | 'function'
  | 'omni'
  | 'spell'
  | 'eval'
  | 'register';

/** One match (:help complete-items). */
export interface CompletionItem {
  readonly word: Bytes;
  readonly abbr?: Bytes;
  readonly menu?: Bytes;
  readonly kind?: Bytes;
  readonly info?: Bytes;
  readonly userData?: Value;
  /** The file that it was found in, if that is not the current one. */
  readonly file?: Bytes;
  readonly ignoresCase?: boolean;
  /** It stays in the menu whatever is typed. */
  readonly isPinned?: boolean;
  readonly mayRepeat?: boolean;
  /** Where it starts in the line, for a function of 'complete' that has a start of its own. */
  readonly start?: number;
  /** Its last word came from the start of the next line. */
  readonly spansLines?: boolean;
}

/** What a host shows. `selected` is -1 while the typed text stands, and `start` is where the matches go. */
export interface CompletionMenu {
  readonly items: readonly CompletionItem[];
  readonly selected: number;
  readonly start: Position;
}

/** A completion whose matches have been found. */
export class Matches {
  /** In the order of the menu. */
  items: CompletionItem[] = [];
  selected: CompletionItem | undefined;
  /** What has been typed since the matches were found, which narrows them. */
  leader: Bytes | undefined;
  /** The selected match is in the text. */
  isInserted = true;
  enterSelects = false;
  /** A function wants to be asked again whenever the typed text changes. */
  refreshes = false;
  /** 'autocomplete' started it. */
  isAutomatic = false;
  /** The rest of the first match, which "preinsert" shows after the cursor. */
  preview: Bytes = '';
  /** The text that the keys recorded so far would leave. */
  recorded: Bytes;

  constructor(
    public start: Position,
    /** The text from `start` that was there at first. */
    public original: Bytes,
    public direction: 1 | -1,
  ) {
    this.recorded = original;
  }
}

/** Insert mode completion. */
export class Completion {
  /** Undefined outside CTRL-X mode, unless `CTRL-N` or `CTRL-P` is completing. */
  kind: CompletionKind | undefined;
  matches: Matches | undefined;
  menu: CompletionMenu | undefined;
  /** What the mode message adds, such as "match 2 of 5" or "Pattern not found". */
  notice: Bytes = '';
  /** The completion that ended with the last key, from which `CTRL-X` and the same key take the text that follows. */
  previous: { readonly kind: CompletionKind; readonly start: Position; readonly startsLine: boolean } | undefined;
  /** Only the current buffer is searched, as for `CTRL-X CTRL-N`. */
  isLocal = false;
  /** While a completion function runs, what `complete_add()` has been given. */
  added: CompletionItem[] | undefined;
  isAnnouncing = false;

  get isActive(): boolean {
    return this.matches !== undefined;
  }

  /** Whether the next key matters to completion. */
  get isEngaged(): boolean {
    return this.kind !== undefined || this.previous !== undefined;
  }

  /** Drops everything, and leaves the text as it is. */
  reset(): void {
    this.kind = this.matches = this.menu = this.previous = undefined;
    this.isLocal = false;
    this.notice = '';
  }
}
