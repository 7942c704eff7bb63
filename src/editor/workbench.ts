// What the engine asks of VS Code. The headless program has no workbench.
import type { Bytes } from '../text/bytes';
import type { HostTerminals } from './background/terminals';
import type { TextBuffer } from './buffers/buffer';
import type { Intent, Intents } from './intents';
import type { Project } from './project';
import type { Window } from './windows/window';
import type { Documents } from './buffers/documents';

/** The net effect of an edit that VS Code made at the cursor. A line feed in it is a line break. */
export interface NativeEdit {
  readonly removedBefore: Bytes;
  readonly removedAfter: Bytes;
  readonly insertedBefore: Bytes;
  readonly insertedAfter: Bytes;
}

export type NativeKey = { readonly text: Bytes } | 'enter' | 'backspace' | 'tab';

/** What a key of Insert mode asks of a selection. 'clear' erases selected text, and does nothing where there is none. */
export type SelectionAction =
  | 'clear'
  | 'erase'
  | 'erase forwards'
  | 'break line'
  | 'tab'
  | 'indent'
  | 'unindent'
  | 'copy'
  | 'cut'
  | 'left'
  | 'right'
  | 'up'
  | 'down'
  | 'word left'
  | 'word right'
  | 'line start'
  | 'line end'
  | 'page up'
  | 'page down'
  | 'top'
  | 'bottom';

export interface Workbench {
  /** Brings the screen up to date. The engine calls it before it waits, and for `:redraw`. */
  redraw(): void;
  /** Gives the buffers what others have done to their documents while a command line was being typed. */
  takeEdits(): void;
  /**
   * Lets VS Code handle a key that was typed by hand in Insert mode, with its pairs, suggestions and indent. The
   * buffer and the cursor show the outcome on return. Undefined means that the engine must handle the key.
   */
  typeNatively(key: NativeKey): NativeEdit | undefined;
  /** As `typeNatively`, for the selection that VS Code has in Insert mode. 'done' means that the text is as it was. */
  actOnSelection(action: SelectionAction): NativeEdit | 'done' | undefined;
  readonly documents: Documents;
  /** The buffers, loaded or not, of files that have unsaved changes which the engine has yet to see, as after a rename. */
  buffersChangedElsewhere(): TextBuffer[];
  readonly project: Project;
  /** Undefined where no program can run. */
  readonly terminals: HostTerminals | undefined;
  /** Takes the place of `:quit` where a window shows something only in passing, such as a peek. False elsewhere. */
  dismiss(window: Window): boolean;
  /**
   * Takes the place of exiting: closes the current buffer's tab, or every tab. Call it once the buffers concerned are
   * saved, or with `force`, which drops their changes. Other hidden buffers with changes don't stop `:quit`.
   */
  quit(scope: 'buffer' | 'all', force: boolean): void;
  /** Has one of VS Code's features act on the cursors or the Visual areas, waits for it, and takes in what it did. */
  perform<Name extends Intent>(intent: Name, ...args: Intents[Name]): void;
  /** As `perform`, for a command whose id the user has given. Its arguments and its result are as JSON has them. */
  runCommand(id: Bytes, args?: unknown[]): unknown;
  /** The ids that `runCommand` takes. */
  commandIds(): Bytes[];
  /** As `runCommand`, but one that takes more than a moment goes on by itself. */
  startCommand(id: Bytes, args?: unknown[]): void;
  /** What the workbench's menus call a command, if they name it. */
  titleOf(id: Bytes): Bytes | undefined;
  /** Sets 'filetype' by the language of the buffer's document or, if it has none, by its name and text. */
  giveFileType(buffer: TextBuffer): void;
  /**
   * The indent, in cells, that the buffer's language gives a line, judging by the lines above it. Undefined when the
   * language has no rules or VS Code's auto-indent is off.
   */
  languageIndent(buffer: TextBuffer, line: number): number | undefined;
}
