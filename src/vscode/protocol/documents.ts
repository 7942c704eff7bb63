import type { Bytes, Unicode } from '../../text/bytes';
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
  /** They come from VS Code's own undo stack. */
  readonly reason?: 'undo' | 'redo';
}

export type WriteOutcome =
  /** `text` is the whole document, and is there only if VS Code did more or less than it was asked. */
  | { readonly kind: 'written'; readonly version: number; readonly text?: Unicode }
  /** The document had changed, so nothing was written. */
  | { readonly kind: 'stale' }
  | { readonly kind: 'read-only' }
  | { readonly kind: 'closed' };

export interface DocumentInfo {
  readonly id: number;
  /** 'scratch' shows a buffer that has no file, and 'other' is any document that is not a file that a name leads to. */
  readonly kind: 'file' | 'untitled' | 'scratch' | 'other';
  /** Empty for a document with no name. */
  readonly path: Unicode;
  readonly languageId: string;
  readonly isReadOnly: boolean;
  /** Its path leads the engine to the same file. */
  readonly isOnDisk: boolean;
}

export interface DocumentForm {
  /** By VS Code's name for it. */
  readonly encoding: string;
  readonly isCrlf: boolean;
}

export interface DocumentContents extends DocumentInfo {
  readonly text: Unicode;
  readonly version: number;
  readonly isDirty: boolean;
  readonly form: DocumentForm;
}

export type DocumentRequest =
  /** A file that doesn't exist yet gets an untitled document with its name. */
  | { readonly kind: 'file'; readonly path: Unicode }
  | { readonly kind: 'untitled' }
  | { readonly kind: 'scratch'; readonly name: Unicode; readonly text: Unicode };

/** What holds for the files of one folder that have no document. */
export interface FolderSurvey {
  readonly encoding: string;
  /** VS Code would change them as it saves them. */
  readonly hasSaveActions: boolean;
  /** The `looseName` of every document, in any folder. */
  readonly openNames: readonly Unicode[];
}

/** The same for every spelling of a path. */
export const looseName = (path: Unicode): Unicode => path.replace(/^.*[\\/]/s, '').toLowerCase();

export interface DocumentCalls {
  /** From then on the document's events are sent. Undefined if it has been closed. */
  read(document: number): DocumentContents | undefined;
  /** The document of a file that is open already, or of one that is not a file. */
  find(path: Unicode): number | undefined;
  open(request: DocumentRequest): number;
  /** The documents of files that have unsaved changes. */
  changedFiles(): DocumentInfo[];
  /** `cursor` goes out with the edits, to save a round trip. */
  write(document: number, baseVersion: number, edits: DocumentEdit[], cursor?: CursorFrame): WriteOutcome;
  /** The lines, from 1, that have a breakpoint. */
  breakpoints(document: number): number[];
  /** Of the folder that a file is in. It holds until `Activity.Upheavals` changes. */
  survey(path: Unicode): FolderSurvey;
  /** The encoding that VS Code would read a file in, by its own choice or the user's. */
  encodingFor(path: Unicode): string;
  /**
   * An unchanged document that has no tab is 'skipped'. A cell is saved with its notebook. It waits for a save that
   * another has begun, unless that `wasDoomed`.
   */
  save(document: number, wasDoomed: boolean): 'saved' | 'skipped' | 'failed';
  /** Whether VS Code would change the file as it saves it, or has unsaved changes to it. */
  needsDocumentToSave(path: Unicode): boolean;
  /** Clears the dirty mark of a document that is still at `version` and equals its file, once its tab is in front. */
  markClean(document: number, version: number, isCrlf: boolean): 'clean' | 'differs' | 'later';
  /**
   * Reads the file again. Changes are dropped only from the version `discardsAt`, and only in the tab that is in front:
   * otherwise nothing happens, and the result is undefined.
   */
  reload(document: number, encoding: string | undefined, discardsAt: number | undefined): DocumentContents | undefined;
  /** Runs VS Code's own undo, or its redo, if the document is in front and still at `version`. Returns whether it did. */
  undo(document: number, version: number, isBack: boolean): boolean;
  setLineEnds(document: number, isCrlf: boolean): void;
  /** Gives it the first of these that VS Code has, or else plain text, and returns which. */
  setLanguage(document: number, languageIds: readonly string[]): string;
  /** Answers `willSave`. */
  readyToSave(document: number): void;
  /** Answers `willSave`, and waits for that save to end. */
  awaitSave(document: number): void;
}

export interface DocumentEvents {
  update(document: number, update: DocumentUpdate): void;
  /** VS Code waits a moment for `readyToSave`. */
  willSave(document: number, isAutomatic: boolean): void;
  saved(document: number, version: number): void;
  /** At `version` the document equals its file, for another reason than a save. */
  clean(document: number, version: number): void;
  form(document: number, version: number, form: DocumentForm): void;
  /** The edit that gave the document `version` changed other files too. */
  sharedEdit(document: number, version: number, fileCount: number): void;
  /** Of a file or a folder. */
  willMove(from: Unicode, to: Unicode): void;
  moved(from: Unicode, to: Unicode): void;
  /** From the worker to itself: another program has written the file of a changed buffer. */
  conflict(buffer: number): void;
  /** From the worker to itself: the buffer has taken in `text`, which VS Code read from its file. */
  merged(document: number, text: Bytes): void;
  language(document: number, languageId: string): void;
  closed(document: number): void;
}

/** The language of help pages, which package.json gives to the scratch documents in a folder of that name. */
export const HELP_LANGUAGE = 'vimwright-help';
