// The file that keeps registers, file marks, jumps and histories across restarts.
import { joinPath } from '../../../files/paths';
import type { Editor } from '../../../editor/editor';
import type { Bytes } from '../../../text/bytes';
import { captureState, restoreState } from './capture';
import { EMPTY_STATE, parseState, serializeState, type State } from './format';
import { mergeStates } from './merge';

/** A lock this old was left by a window that died. */
const STALE_LOCK_MS = 10_000;
const LOCK_ATTEMPTS = 2000;

export class StateStore {
  /** What the engine had when the file was last read or written. */
  private base = EMPTY_STATE;
  private hasWarned = false;

  constructor(
    private readonly editor: Editor,
    private readonly folder: Bytes,
    private readonly notify: (text: Bytes) => void,
  ) {}

  private get path(): Bytes {
    return joinPath(this.editor, this.folder, 'state.json');
  }

  load(): void {
    const state = this.read();
    if (!state || state === EMPTY_STATE) return;
    restoreState(this.editor, state);
    this.base = captureState(this.editor);
  }

  save(): void {
    const { editor, folder } = this;
    const { files } = editor.host;
    const ours = captureState(editor);
    if (JSON.stringify(ours) === JSON.stringify(this.base)) return;
    this.makeFolder(folder);
    const isSaved = this.whileLocked(() => {
      const theirs = this.read();
      return (
        !!theirs &&
        !files.write(this.path, serializeState(mergeStates(this.base, ours, theirs, editor.options.history)))
      );
    });
    if (isSaved) this.base = ours;
    else if (isSaved === false && !this.hasWarned)
      this.notify(`Vimwright can't store its registers and history in ${this.path}.`);
    this.hasWarned ||= isSaved === false;
  }

  /** Undefined for a file that must not be overwritten, and could not be set aside. */
  private read(): State | undefined {
    const { files, now } = this.editor.host;
    if (!files.status(this.path)) return EMPTY_STATE;
    const state = parseState(files.read(this.path) ?? '');
    if (typeof state === 'object') return state;
    const aside = `${this.path}.${state}-${Math.floor(now())}`;
    if (!files.rename(this.path, aside)) return undefined;
    const why = state === 'newer' ? 'come from a newer Vimwright' : 'are damaged';
    this.notify(`Vimwright's stored registers and history ${why}. The file is now ${aside}.`);
    return EMPTY_STATE;
  }

  private makeFolder(folder: Bytes): void {
    const { files } = this.editor.host;
    const parent = folder.replace(/[\\/]+[^\\/]*$/, '');
    if (files.status(folder)) return;
    if (parent !== folder && parent !== '') this.makeFolder(parent);
    files.makeDirectory(folder, 0o700);
  }

  /** Undefined while another window holds the lock: the next pause tries again. */
  private whileLocked(work: () => boolean): boolean | undefined {
    const { files, now } = this.editor.host;
    const lock = `${this.path}.lock`;
    for (let attempt = 0; !files.makeDirectory(lock); attempt++) {
      const held = files.status(lock);
      if (held && now() - held.modified > STALE_LOCK_MS) files.removeDirectory(lock);
      if (attempt === LOCK_ATTEMPTS) return held ? undefined : false;
    }
    try {
      return work();
    } finally {
      files.removeDirectory(lock);
    }
  }
}
