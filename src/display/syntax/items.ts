// A syntax item is one match of a rule. The items around a position are a stack, whose ends a `keepend` cuts short.
import type { HighlightGroup } from '../../editor/highlighting/highlights';
import type { RuleOptions, SyntaxPattern, SyntaxRule } from '../../editor/highlighting/syntax';
import type { Bytes } from '../../text/bytes';
import { isBefore, type Position, samePosition } from '../../text/position';
import type { Contents } from './candidates';

/** Neighbours that share this object are concealed as one. */
export interface Concealment {
  readonly char: Bytes | undefined;
}

/** Where a region ends. With a `matchgroup`, the item ends where that delimiter starts. */
export interface Ending {
  readonly end: Position;
  readonly highlightEnd: Position;
  readonly delimiter?: { readonly group: HighlightGroup; readonly end: Position };
  /** It matched a `$`, which carries the region around it on to the next line. */
  readonly takesLineEnd: boolean;
}

export interface Item {
  readonly rule: SyntaxRule;
  /** What started it and where, so that the same doesn't start there again. */
  readonly pattern: SyntaxPattern | undefined;
  readonly start: Position;
  /** The rule's group, or the `matchgroup` for the start or the end of a region. */
  readonly group: HighlightGroup;
  readonly role: 'body' | 'start' | 'end';
  /** The group that shows: for a transparent item, the one around it. */
  readonly shown: HighlightGroup | undefined;
  readonly contents: Contents;
  /** The rule that counts for a `containedin`. */
  readonly host: SyntaxRule | undefined;
  readonly concealment: Concealment | undefined;
  readonly externalGroups: readonly Bytes[] | undefined;
  highlightStart: Position;
  /** These two are unknown for a region until a line has its end. */
  end: Position | undefined;
  highlightEnd: Position | undefined;
  delimiter: Ending['delimiter'];
  takesLineEnd: boolean;
}

/** What one line hands to the next. */
export interface ScanState {
  readonly stack: readonly Item[];
  /** The options of the item that has just ended, if they have a `nextgroup`. */
  readonly follows: RuleOptions | undefined;
}

export const OUTSIDE: ScanState = { stack: [], follows: undefined };

const IDENTITY = ['rule', 'pattern', 'group', 'role', 'shown', 'contents', 'host', 'takesLineEnd'] as const;
const PLACES = ['highlightStart', 'highlightEnd', 'end'] as const;

/** Whether scanning from the start of `line` goes the same way in both. Any two places above it are alike. */
export function isSameState(one: ScanState, other: ScanState, line: number): boolean {
  const areAlike = (a: Position | undefined, b: Position | undefined): boolean =>
    a && b ? Math.max(a.line, b.line) < line || samePosition(a, b) : a === b;
  const isSameItem = (a: Item, b: Item): boolean =>
    IDENTITY.every((key) => a[key] === b[key]) &&
    PLACES.every((key) => areAlike(a[key], b[key])) &&
    areAlike(a.delimiter?.end, b.delimiter?.end) &&
    a.delimiter?.group === b.delimiter?.group &&
    !a.concealment === !b.concealment &&
    a.externalGroups?.join('\0') === b.externalGroups?.join('\0');
  return (
    one.follows === other.follows &&
    one.stack.length === other.stack.length &&
    one.stack.every((item, index) => isSameItem(item, other.stack[index]))
  );
}

export function createItem(
  parent: Item | undefined,
  rule: SyntaxRule,
  pattern: SyntaxPattern | undefined,
  start: Position,
  highlightStart: Position,
  externalGroups?: readonly Bytes[],
): Item {
  const { transparent, contains, conceal, cchar } = rule.options;
  const inherits = transparent && !contains && rule.kind !== 'keyword';
  return {
    rule,
    pattern,
    start,
    group: rule.group,
    role: 'body',
    shown: transparent ? parent?.shown : rule.group,
    contents: inherits ? (parent ? parent.contents : 'top') : contains,
    host: rule.kind === 'keyword' ? undefined : inherits && parent ? parent.host : rule,
    concealment: conceal || parent?.concealment ? { char: cchar } : undefined,
    externalGroups,
    highlightStart,
    end: undefined,
    highlightEnd: undefined,
    delimiter: undefined,
    takesLineEnd: false,
  };
}

/** The item for the start or the end of a region, which holds nothing. */
export function delimiterOf(region: Item, role: 'start' | 'end', group: HighlightGroup, end: Position): Item {
  const { concealends, cchar } = region.rule.options;
  return {
    ...region,
    group,
    role,
    shown: group,
    contents: undefined,
    host: undefined,
    concealment: concealends || region.concealment ? { char: cchar } : undefined,
    end,
    highlightEnd: end,
    delimiter: undefined,
    takesLineEnd: role === 'end' && region.takesLineEnd,
  };
}

export const keepsEnd = (item: Item): boolean => item.role !== 'start' && item.rule.options.keepend === true;
export const extendsEnd = (item: Item): boolean => item.role !== 'start' && item.rule.options.extend === true;

const earlier = (a: Position | undefined, b: Position | undefined): Position | undefined =>
  a && b ? (isBefore(b, a) ? b : a) : (a ?? b);

/** The index of the outermost item whose end bears on the innermost: the first `keepend`, or an `extend` inside that. */
export function firstBinding(stack: readonly Item[]): number {
  const keeper = stack.findIndex(keepsEnd);
  return keeper < 0 ? -1 : Math.max(keeper, stack.findLastIndex(extendsEnd));
}

/** Makes the items inside a `keepend` end no later than it does. */
export function applyKeptEnds(stack: readonly Item[]): void {
  let end: Position | undefined;
  let highlightEnd: Position | undefined;
  for (let index = firstBinding(stack); index >= 0 && index < stack.length; index++) {
    const item = stack[index];
    if (end) {
      item.end = earlier(item.end, end);
      item.highlightEnd = earlier(item.highlightEnd, highlightEnd);
      item.delimiter &&= { group: item.delimiter.group, end: earlier(item.delimiter.end, end)! };
    }
    if (item.end && keepsEnd(item)) [end, highlightEnd] = [item.end, earlier(highlightEnd, item.highlightEnd)];
  }
}

export const foldDepth = (stack: readonly Item[]): number =>
  stack.filter(({ rule, role }) => rule.options.fold && role !== 'start').length;
