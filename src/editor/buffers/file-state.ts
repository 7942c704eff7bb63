import type { Mark } from '../../buffer/marks';
import type { FileStatus } from '../../host/files';
import type { BufferOptions } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { Lock } from '../scripting/locks';

/** The options that decide which bytes a text is written as. */
export type FileForm = Pick<BufferOptions, 'fileformat' | 'fileencoding' | 'endofline' | 'endoffile' | 'bomb'>;

/** What a buffer knows of its file, beyond its options. */
export class FileState {
  /** How often 'filetype' has been set. */
  timesTyped = 0;
  /** The file did not exist when editing began. */
  isNew = false;
  /** The buffer got its name from `:file`, so writing could overwrite a file that it never read. */
  isNotEdited = false;
  hasReadErrors = false;
  wasNeverLoaded = true;
  /** Whether the local options have had their values from the global ones. */
  hasOptions = false;
  hasWarnedOfReadOnly = false;
  /** The file as it was when last read or written, and when last checked for changes. */
  statusWhenRead: FileStatus | undefined;
  statusWhenChecked: FileStatus | undefined;
  /** In a workbench, its bytes when last read or written: a file that was only touched is then no conflict. */
  contents: Bytes | undefined;
  /** The user is being asked, or is about to be, about another program's write. */
  isInQuestion = false;
  /** `++enc` chose the encoding that it was read in. */
  isEncodingGiven = false;
  /** Its text came from a document that had unsaved changes. */
  wasLoadedWithChanges = false;
  /** The lines as they were when some were broken at carriage returns, and which of them end in one. */
  brokenLines: { readonly lines: readonly Bytes[]; readonly continues: readonly boolean[] } | undefined;
  /** The form that it was read or written in. Another form is a change, though the text is the same. */
  savedForm: FileForm | undefined;
  /** What tells its file from all others, when it was last looked at. */
  identity: string | undefined;
  /** Its path in the form that ignores case and the kind of separator, where the system does. */
  comparablePath: Bytes = '';
  /** The last line that `:read` put in, if it had no line end; with 'binary' it is written without one too. */
  lineWithoutEnd: number | undefined;
  /** For a quickfix buffer: it shows a location list. */
  isLocationList = false;
  /** In seconds since 1970. */
  lastUsed = 0;
  /** Where the cursor was when each window left the buffer, by window id, the most recent last. */
  readonly lastCursors = new Map<number, Mark>();
  /** Held while autocommands run that may not delete the buffer; `closing` also keeps new windows off it. */
  readonly locks = { inUse: new Lock(), closing: new Lock() };
}
