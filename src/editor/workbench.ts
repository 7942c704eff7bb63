// What the engine asks of VS Code. The headless program has no workbench.
import type { Bytes } from '../text/bytes';
import type { TextBuffer } from './buffer';

/** The net effect of an edit that VS Code made at the cursor. A line feed in it is a line break. */
export interface NativeEdit {
  readonly removedBefore: Bytes;
  readonly removedAfter: Bytes;
  readonly insertedBefore: Bytes;
  readonly insertedAfter: Bytes;
}

export type NativeKey = { readonly text: Bytes } | 'enter' | 'backspace' | 'tab';

export interface Workbench {
  /** Brings the screen up to date. The engine calls it before it waits, and for `:redraw`. */
  redraw(): void;
  /**
   * Lets VS Code handle a key that was typed by hand in Insert mode, with its pairs, suggestions and indent. The
   * buffer and the cursor show the outcome on return. Undefined means that the engine must handle the key.
   */
  typeNatively(key: NativeKey): NativeEdit | undefined;
  /** Fills an unloaded buffer from its document. False if VS Code doesn't have the file open. */
  load(buffer: TextBuffer): boolean;
  /** Saves a whole buffer to its own file through VS Code. Undefined if it has no document. */
  save(buffer: TextBuffer): 'saved' | 'failed' | undefined;
}
