// What reading and writing ask of a workbench, where a file may also be open as a document. The engine decides which
// bytes a file is to have. The workbench saves it where it can, so that its formatters and listeners run.
import type { Bytes } from '../../text/bytes';
import type { TextBuffer } from './buffer';
import type { FileForm } from './file-state';

export type SaveOutcome =
  /** The file has the buffer's bytes. */
  | 'saved'
  /** The document is saved, but it can't hold the buffer's bytes or their form. The engine has yet to write those. */
  | 'approximated'
  /** Nothing was saved, maybe because of another program's write. The engine can reach the file itself. */
  | 'refused'
  /** Nothing was saved, and nothing else can save it. */
  | 'failed';

export interface Documents {
  /** The encoding that the user's settings, or the file's document, ask for. Undefined leaves it to 'fileencodings'. */
  encodingFor(buffer: TextBuffer): Bytes | undefined;
  /**
   * Comes when a buffer has been filled from its file, or with `wasRead` off could not be. Brings it in step with the
   * file's document, and returns whether there is one.
   */
  load(buffer: TextBuffer, wasRead: boolean): boolean;
  /** Waits for a save that the workbench has begun by itself. */
  awaitSave(buffer: TextBuffer): void;
  /** Saves a whole buffer to its own file, which may change its text first. Undefined leaves it to the engine. */
  save(buffer: TextBuffer, form: FileForm): SaveOutcome | undefined;
  /** The engine has written the buffer's own file: the whole buffer in `form`, or without that a part. */
  follow(buffer: TextBuffer, form: FileForm | undefined): void;
  /** Undoes or redoes a change in all the files that it was made in, if the user agrees. False if that can't be done. */
  undoInAllFiles(buffer: TextBuffer, isBack: boolean): boolean;
}
