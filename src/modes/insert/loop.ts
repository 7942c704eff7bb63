import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { unsupported } from '../../text/errors';

export interface InsertRequest {
  readonly mode?: 'insert' | 'replace' | 'virtual replace';
  readonly count?: number;
  /** The Normal command that `.` repeats. Without one, the keys are appended to the repeat that the caller began. */
  readonly command?: Bytes;
}

/** Runs Insert mode at the cursor. Returns true if it was left for one Normal command, with `mode.resume` set. */
export function runInsert(_editor: Editor, _request: InsertRequest = {}): boolean {
  throw unsupported('Insert mode');
}

/** Goes back to the mode that `mode.resume` names. */
export function resumeInsert(editor: Editor): boolean {
  return runInsert(editor, { mode: editor.mode.resume });
}
