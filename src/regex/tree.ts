// A parsed pattern.
import type { Bytes } from '../text/bytes';

/** The classes of `[[:name:]]`, and those that only a backslash can name. */
export type ClassName =
  | 'alnum'
  | 'alpha'
  | 'backspace'
  | 'blank'
  | 'cntrl'
  | 'digit'
  | 'escape'
  | 'fname'
  | 'graph'
  | 'ident'
  | 'keyword'
  | 'lower'
  | 'print'
  | 'punct'
  | 'return'
  | 'space'
  | 'tab'
  | 'upper'
  | 'xdigit'
  | 'octal'
  | 'word'
  | 'head'
  | 'asciiLower'
  | 'asciiUpper';

/** Any one char of a set: `.`, `\d`, `[a-z]`. */
export interface ClassNode {
  readonly kind: 'class';
  readonly negated: boolean;
  /** Flat pairs of a first and a last code point. Only these obey 'ignorecase'. */
  readonly ranges: readonly number[];
  readonly names: readonly ClassName[];
  readonly withoutDigits?: boolean;
  readonly withNewline: boolean;
  /** It was written in square brackets. */
  readonly isCollection?: boolean;
}

export type Relation = 'at' | 'before' | 'after';

/** A test of where the match has got to. */
export type Place =
  | { readonly test: 'fileStart' | 'fileEnd' | 'cursor' | 'visual' }
  | { readonly test: 'line' | 'column' | 'virtualColumn'; readonly relation: Relation; readonly value: number }
  | { readonly test: 'mark'; readonly relation: Relation; readonly name: Bytes };

export interface RepeatNode {
  readonly kind: 'repeat';
  readonly body: PatternNode;
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
}

export interface LookNode {
  readonly kind: 'look';
  readonly body: PatternNode;
  readonly direction: 'ahead' | 'behind' | 'atomic';
  readonly negated: boolean;
  /** How many bytes to look back; 0 for no limit. */
  readonly limit: number;
}

/** A char that has these composing marks, among any others. Without a base, any char that has them. */
export interface MarkedNode {
  readonly kind: 'marked';
  readonly base: number | undefined;
  readonly marks: readonly number[];
}

export type PatternNode =
  | ClassNode
  | RepeatNode
  | LookNode
  | MarkedNode
  | { readonly kind: 'literal'; readonly text: Bytes }
  | { readonly kind: 'sequence'; readonly items: readonly PatternNode[] }
  | { readonly kind: 'choice'; readonly branches: readonly PatternNode[] }
  /** `\%[]`: as many of the items as match, in order. */
  | { readonly kind: 'optionalSequence'; readonly items: readonly PatternNode[] }
  | { readonly kind: 'group'; readonly number: number; readonly body: PatternNode }
  | { readonly kind: 'backReference' | 'externalReference'; readonly number: number }
  | { readonly kind: 'place'; readonly place: Place }
  | { readonly kind: 'lineStart' | 'lineEnd' | 'wordStart' | 'wordEnd' | 'matchStart' | 'matchEnd' }
  | { readonly kind: 'newline' | 'skipMarks' };

/** `\z(` groups are numbered after the nine ordinary ones. */
export const EXTERNAL_GROUPS = 9;

/** The `max` of a repeat with no upper limit. */
export const UNLIMITED = 0x3fffffff;

export interface ParsedPattern {
  readonly root: PatternNode;
  /** The highest group number in use. */
  readonly lastGroup: number;
  /** Set by `\c` and `\C`. */
  readonly ignoreCase: boolean | undefined;
  /** Set by `\Z`. */
  readonly ignoreMarks: boolean;
}

export function childrenOf(node: PatternNode): readonly PatternNode[] {
  if ('body' in node) return [node.body];
  return 'items' in node ? node.items : 'branches' in node ? node.branches : [];
}

export function someNode(node: PatternNode, test: (node: PatternNode) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}
