// A buffer's :syntax rules. Nothing is matched until something asks about a line.
import type { TextObserver } from '../../buffer/editable-text';
import type { LineSplice } from '../../buffer/marks';
import type { Regex } from '../../regex/regex';
import type { Bytes } from '../../text/bytes';
import type { HighlightGroup } from './highlights';

/** The argument of `contains=`, `containedin=` and `nextgroup=`. With a `base`, the members are the exceptions. */
export interface GroupList {
  readonly base?: 'ALL' | 'TOP' | 'CONTAINED';
  readonly members: readonly (HighlightGroup | Cluster)[];
  /** The `:syntax include` in which it was written, or 0: a base takes in only the rules of that one. */
  readonly inclusion: number;
}

export class Cluster {
  list: GroupList = { members: [], inclusion: 0 };
  constructor(readonly name: Bytes) {}
}

export const SYNTAX_FLAGS = [
  'display',
  'contained',
  'oneline',
  'keepend',
  'extend',
  'excludenl',
  'transparent',
  'fold',
  'conceal',
  'concealends',
  'skipnl',
  'skipwhite',
  'skipempty',
] as const;

export type RuleOptions = Partial<Record<(typeof SYNTAX_FLAGS)[number], boolean>> & {
  contains?: GroupList;
  containedin?: GroupList;
  nextgroup?: GroupList;
  cchar?: Bytes;
  /** For `:syntax sync match`: the region, or none, that the text is in after the match or else where scanning starts. */
  point?: { readonly isHere: boolean; readonly region: SyntaxRule | undefined };
};

/** So many chars from the start or the end of what a pattern matched. */
interface Offset {
  readonly from: 's' | 'e';
  readonly chars: number;
}

export type OffsetName = 'ms' | 'me' | 'hs' | 'he' | 'rs' | 're';

export interface SyntaxPattern {
  readonly text: Bytes;
  readonly regex: Regex;
  readonly offsets: Partial<Record<OffsetName, Offset>>;
  /** How many bytes of leading context it matches. */
  readonly leading: number;
  readonly matchGroup?: HighlightGroup;
  /** It has a `$`, and no `excludenl` came before it. */
  readonly takesLineEnd: boolean;
}

export interface SyntaxRule {
  readonly kind: 'keyword' | 'match' | 'region';
  readonly group: HighlightGroup;
  readonly options: RuleOptions;
  readonly inclusion: number;
  /** It was not written as `contained`, though `:syntax include` may have made it so. */
  readonly isTopLevel: boolean;
  /** It is from one of Vim's own syntax files, which don't paint over the host's colours. */
  readonly isStock: boolean;
  readonly starts: readonly SyntaxPattern[];
  readonly skip?: SyntaxPattern;
  readonly ends: readonly SyntaxPattern[];
}

export interface SyncSettings {
  minlines: number;
  maxlines: number;
  linebreaks: number;
  /** The group of the region for a C comment. */
  comment?: HighlightGroup;
  continuation?: SyntaxPattern;
  rules: SyntaxRule[];
}

export const noSync = (): SyncSettings => ({ minlines: 0, maxlines: 0, linebreaks: 0, rules: [] });

/** What has been worked out from the rules and the text. */
export interface SyntaxCache {
  /** With `last`, the lines up to that were rewritten in place. */
  forgetFrom(line: number, last?: number): void;
  foldLevel(line: number): number;
}

export class Syntax implements TextObserver {
  /** Matches and regions; of two that start together, the later wins. */
  rules: SyntaxRule[] = [];
  readonly keywords = new Map<Bytes, readonly SyntaxRule[]>();
  /** Keywords that ignore case, by their folded form. */
  readonly foldedKeywords = new Map<Bytes, readonly SyntaxRule[]>();
  readonly clusters = new Map<Bytes, Cluster>();
  settings = initialSettings();
  sync = noSync();
  /** While `:syntax include` runs: its number, and the cluster that takes in the top-level rules. */
  inclusion: { readonly number: number; readonly cluster: Cluster | undefined } = { number: 0, cluster: undefined };
  inclusions = 0;
  version = 0;
  cache: SyntaxCache | undefined;
  /** Sources the syntax files. It waits until something asks about the rules. */
  loader: (() => void) | undefined;
  /** The host colours the buffer's language itself. */
  isColouredByHost = false;
  /** Some rule is not from Vim's own syntax files. */
  hasOwnRules = false;
  /** Drawing gave up on the rules. */
  isTooSlow = false;

  loaded(): this {
    const { loader } = this;
    this.loader = undefined;
    loader?.();
    return this;
  }

  get isEmpty(): boolean {
    return this.rules.length === 0 && this.keywords.size === 0 && this.foldedKeywords.size === 0;
  }

  foldLevel(line: number): number {
    return this.cache?.foldLevel(line) ?? 0;
  }

  /** Call it after any change to the rules. */
  invalidate(): void {
    this.version++;
    this.isTooSlow = false;
    this.cache?.forgetFrom(0);
  }

  clear(): void {
    this.rules = [];
    for (const table of [this.keywords, this.foldedKeywords, this.clusters]) table.clear();
    this.settings = initialSettings();
    this.sync = noSync();
    this.loader = undefined;
    this.hasOwnRules = false;
    this.invalidate();
  }

  replaced({ first, removed, added }: LineSplice): void {
    this.cache?.forgetFrom(first, removed === added ? first + added - 1 : undefined);
  }
}

function initialSettings() {
  return { case: 'match', conceal: 'off', spell: 'default', foldlevel: 'start', iskeyword: '' as Bytes };
}
