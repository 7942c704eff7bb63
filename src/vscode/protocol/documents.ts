import type { Unicode } from '../../text/bytes';

/** A position as VS Code counts: lines from 0, and UTF-16 units. */
export interface Point {
  readonly line: number;
  readonly character: number;
}

export interface DocumentEdit {
  readonly start: Point;
  readonly end: Point;
  readonly text: Unicode;
}

/** Edits that the engine didn't send. They apply in order, and give the document `version`. */
export interface DocumentUpdate {
  readonly version: number;
  readonly edits: readonly DocumentEdit[];
}

export type WriteOutcome =
  /** `text` is the whole document, and is there only if VS Code did more or less than it was asked. */
  | { readonly kind: 'written'; readonly version: number; readonly text?: Unicode }
  /** The document had changed, so nothing was written. */
  | { readonly kind: 'stale' }
  | { readonly kind: 'read-only' };
