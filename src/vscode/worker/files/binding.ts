import type { Revision, TextBuffer } from '../../../face';
import type { Bytes } from '../../../text/bytes';
import type { DocumentContents, DocumentForm, DocumentInfo } from '../../protocol/documents';
import { Mirror } from '../../sync/mirror';

/** A buffer, the document that mirrors it, and what is known of that document. */
export class Binding {
  readonly document: DocumentInfo;
  readonly mirror: Mirror;
  /** The buffer's path when they were joined. Another one calls for another document. */
  path: Bytes;
  isDirty = false;
  /** The buffer has read a newer file than the document has, so VS Code would refuse to save. */
  lagsFile = false;
  form: DocumentForm;
  /** The 'fileformat' that goes with the document's line ends. Those of a mixed file are CRLF where it is "unix". */
  fileformat: Bytes;
  /** The version at which the document was last taken anew. News from before that is spent. */
  since = 0;
  /** Whether the buffer has had its tab and indent sizes from an editor. */
  hasIndentation = false;
  /** The version at which its file began to be moved. The document then turns clean and closes; the buffer lives on. */
  movedAt: number | undefined;
  /** The undo steps that the last few edits by others became, with the versions that those gave the document. */
  foreignSteps: { readonly revision: Revision; readonly version: number }[] = [];

  constructor(
    readonly buffer: TextBuffer,
    contents: DocumentContents,
  ) {
    const { text, version, isDirty, form, ...document } = contents;
    this.document = document;
    this.mirror = new Mirror(buffer, text, version);
    this.path = buffer.path;
    this.fileformat = buffer.options.fileformat;
    [this.isDirty, this.form, this.since] = [isDirty, form, version];
  }

  /** Whether the engine and VS Code read and write one and the same file. */
  get sharesFile(): boolean {
    return this.document.kind === 'file' && this.document.isOnDisk;
  }

  /** Auto save would put the buffer over another program's work before the user has answered the question about that. */
  get isHeldBack(): boolean {
    return this.buffer.file.isInQuestion && !this.isDirty;
  }

  /** Whether the document has all of the buffer's edits, and the buffer all of the document's. */
  get isInStep(): boolean {
    return !this.mirror.hasIncoming && this.mirror.outgoing().length === 0;
  }

  restart({ text, version, isDirty, form }: DocumentContents): void {
    this.mirror.restart(text, version);
    this.lagsFile &&= isDirty;
    this.fileformat = this.buffer.options.fileformat;
    [this.isDirty, this.form, this.since] = [isDirty, form, version];
  }
}
