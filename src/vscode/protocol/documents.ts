import type { Unicode } from '../../text/bytes';
import type { CursorFrame } from './editors';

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

export interface DocumentInfo {
  readonly id: number;
  /** 'scratch' shows a buffer that has no file, and 'other' is any document that is not a file on this machine. */
  readonly kind: 'file' | 'untitled' | 'scratch' | 'other';
  /** Empty for a document with no name. */
  readonly path: Unicode;
  readonly languageId: string;
  readonly isReadOnly: boolean;
}

export interface DocumentContents extends DocumentInfo {
  readonly text: Unicode;
  readonly version: number;
  readonly isDirty: boolean;
  readonly isCrlf: boolean;
}

export type DocumentRequest =
  /** A file that doesn't exist yet gets an untitled document with its name. */
  | { readonly kind: 'file'; readonly path: Unicode }
  | { readonly kind: 'untitled' }
  | { readonly kind: 'scratch'; readonly name: Unicode; readonly text: Unicode };

export interface DocumentCalls {
  /** From then on the document's events are sent. Undefined if it has been closed. */
  read(document: number): DocumentContents | undefined;
  /** The document of a file that is open already, or that only VS Code can read. */
  find(path: Unicode): number | undefined;
  open(request: DocumentRequest): number;
  /** `cursor` goes out with the edits, to save a round trip. */
  write(document: number, baseVersion: number, edits: DocumentEdit[], cursor?: CursorFrame): WriteOutcome;
  /** The lines, from 1, that have a breakpoint. */
  breakpoints(document: number): number[];
  /** The version that was saved, or undefined if saving failed. */
  save(document: number): number | undefined;
  /** Clears the dirty mark, if the document is still at `version` and equals its file. Returns whether it is clean. */
  markClean(document: number, version: number): boolean;
  /** Reads the file again, dropping changes. */
  revert(document: number): void;
  /** Reads the active editor's file again if the document is unchanged and the file is not. Returns whether it did. */
  refresh(document: number): boolean;
  setLineEnds(document: number, isCrlf: boolean): void;
  setLanguage(document: number, languageId: string): void;
  /** Answers `willSave`. */
  readyToSave(document: number): void;
}

export interface DocumentEvents {
  update(document: number, update: DocumentUpdate): void;
  /** VS Code waits a moment for `readyToSave`. */
  willSave(document: number): void;
  /** At `version` the document equals its file: because it was saved, or else reverted. */
  clean(document: number, version: number, wasSaved: boolean): void;
  language(document: number, languageId: string): void;
  closed(document: number): void;
}
