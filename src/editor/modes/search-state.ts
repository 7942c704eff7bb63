import type { Groups } from '../../regex/match';
import type { Regex } from '../../regex/regex';
import type { Bytes } from '../../text/bytes';
import type { CharSet } from '../../text/char-set';
import type { Position } from '../../text/position';

export interface StoredPattern {
  readonly text: Bytes;
  /** 'magic' as it was when the pattern was given. */
  readonly magic: boolean;
  /** False for the patterns of `*` and `#`. */
  readonly smartCase: boolean;
}

/** What follows a pattern's closing delimiter (:help search-offset). */
export interface SearchOffset {
  readonly from: 'start' | 'end' | 'line';
  readonly distance: number;
}

export const NO_OFFSET: SearchOffset = { from: 'start', distance: 0 };

/** What a function or an autocommand can't change for its caller (:help function-search-undo). */
interface SearchMemory {
  readonly search: StoredPattern | undefined;
  readonly substitute: StoredPattern | undefined;
  readonly lastUsed: 'search' | 'substitute';
  readonly forward: boolean;
  readonly offset: SearchOffset;
  readonly highlightOff: boolean;
}

export interface SubstituteFlags {
  all: boolean;
  confirm: boolean;
  countOnly: boolean;
  failsQuietly: boolean;
  ignoreCase: boolean | undefined;
  /** Any of `p`, `#` and `l`. */
  print: string;
}

/** As `searchcount()` gives it. `incomplete` is 1 after a time-out, and 2 past the most that is counted. */
export interface SearchCount {
  readonly current: number;
  readonly total: number;
  readonly isExact: boolean;
  readonly incomplete: 0 | 1 | 2;
  readonly limit: number;
}

interface CompiledPattern {
  readonly regex: Regex;
  /** What else went into it. */
  readonly previousReplacement: Bytes | undefined;
  readonly cpoptions: Bytes;
}

/** The last `f`, `F`, `t` or `T`. */
export interface CharSearch {
  readonly char: Bytes;
  readonly forward: boolean;
  readonly until: boolean;
}

interface GlobalRun {
  substitutions: number;
  lines: number;
  needsFirstNonBlank: boolean;
  /** While one `:substitute` stands for those of many lines: 1 at the number of each. */
  only?: Uint8Array;
}

/** The last patterns, offset and replacement. */
export class SearchState {
  char: CharSearch = { char: '', forward: true, until: true };
  memory: SearchMemory = {
    search: undefined,
    substitute: undefined,
    lastUsed: 'search',
    forward: true,
    offset: NO_OFFSET,
    highlightOff: false,
  };
  /** The replacement of the last `:substitute` as it was typed, and with its `~` filled in. */
  replacement: Bytes | undefined;
  expandedReplacement: Bytes | undefined;
  flags: SubstituteFlags = {
    all: false,
    confirm: false,
    countOnly: false,
    failsQuietly: false,
    ignoreCase: undefined,
    print: '',
  };

  /** The "3 of 12" of the last search, and the cursor position that it holds for. */
  count: (SearchCount & { readonly position: Position }) | undefined;
  /** The match that `:substitute` is asking about; its end is excluded. */
  confirming: { readonly start: Position; readonly end: Position } | undefined;
  /** What `submatch()` reads, innermost last. */
  readonly submatches: Groups[] = [];
  /** Set while `:global` runs, which reports the substitutions of all its lines at once. */
  global: GlobalRun | undefined;

  /** By the options that they were compiled with, then by their text. */
  readonly compiled: Map<Bytes, CompiledPattern>[] = [];
  readonly charSets = new Map<Bytes, CharSet>();

  private saved: SearchMemory | undefined;
  private saveDepth = 0;

  get isInGlobal(): boolean {
    return this.global !== undefined;
  }

  /** The pattern that `n` looks for. */
  get last(): StoredPattern | undefined {
    return this.memory[this.memory.lastUsed];
  }

  /** The `/` register. */
  get pattern(): Bytes {
    return this.last?.text ?? '';
  }

  /** As `:let @/` does. Unlike a search, it outlasts the function that it is done in. */
  set pattern(text: Bytes) {
    const search = text === '' ? undefined : { text, magic: true, smartCase: true };
    const change = { search, lastUsed: 'search', forward: true, offset: NO_OFFSET } as const;
    this.update(change);
    if (this.saved) this.saved = { ...this.saved, ...change };
  }

  /** `v:searchforward`. */
  get forward(): boolean {
    return this.memory.forward;
  }

  set forward(forward: boolean) {
    this.update({ forward });
  }

  /** Set by `:nohlsearch`, until the next search. */
  get highlightOff(): boolean {
    return this.memory.highlightOff;
  }

  set highlightOff(highlightOff: boolean) {
    if (highlightOff !== this.memory.highlightOff) this.update({ highlightOff });
  }

  update(change: Partial<SearchMemory>): void {
    const { memory } = this;
    const { substitute = memory.substitute, lastUsed = memory.lastUsed, forward = memory.forward } = change;
    const { offset = memory.offset, highlightOff = memory.highlightOff } = change;
    const search = 'search' in change ? change.search : memory.search;
    this.memory = { search, substitute, lastUsed, forward, offset, highlightOff };
  }

  /** Call before a function or an autocommand, and `restore` in a `finally`. Only the outermost pair has an effect. */
  save(): void {
    if (this.saveDepth++ === 0) this.saved = this.memory;
  }

  restore(): void {
    if (--this.saveDepth > 0) return;
    this.memory = this.saved!;
    this.saved = undefined;
  }
}
