// The file that keeps registers, marks, jumps and histories across restarts.
import type { Remembered, Vim } from '../../../face';
import type { Host } from '../../../host/host';
import type { Bytes } from '../../../text/bytes';
import { ifReachable } from '../elsewhere/reachable';
import { EMPTY_STATE, parseState, serializeState } from './format';
import { hasNews, mergeStates } from './merge';

/** A lock this old was left by a window that died. */
const STALE_LOCK_MS = 10_000;
const LOCK_ATTEMPTS = 2000;

/** While another window holds the lock, the next pause tries again. */
type Outcome = 'saved' | 'locked' | 'failed';

interface StoreOptions {
  folder(): Bytes;
  isEnabled(): boolean;
  notify(text: Bytes): void;
}

export class StateStore {
  /** What the engine had when the file was last read or written. */
  private base = EMPTY_STATE;
  private hasWarned = false;

  constructor(
    private readonly memory: Vim['memory'],
    private readonly host: Pick<Host, 'files' | 'now' | 'system'>,
    private readonly options: StoreOptions,
  ) {}

  private get path(): Bytes {
    return `${this.options.folder()}${this.host.system === 'windows' ? '\\' : '/'}state.json`;
  }

  load(): void {
    const { memory } = this;
    memory.recallFiles((path) => this.base.files[path]);
    const state = this.options.isEnabled() && this.read();
    if (!state || state === EMPTY_STATE) return;
    memory.restore(state);
    this.base = { ...memory.capture(), files: state.files };
  }

  save(): void {
    const { memory, options } = this;
    if (!options.isEnabled()) return;
    const ours = memory.capture();
    if (!hasNews(this.base, ours)) return;
    const outcome = ifReachable(() => this.mergeIn(ours));
    if (outcome === 'locked') return;
    if (outcome === 'saved') this.base = { ...ours, files: { ...this.base.files, ...ours.files } };
    else if (!this.hasWarned) this.options.notify(`Vimwright can't store its registers and history in ${this.path}.`);
    this.hasWarned ||= outcome !== 'saved';
  }

  private mergeIn(ours: Remembered): Outcome {
    this.makeFolder(this.options.folder());
    return this.whileLocked(() => {
      const theirs = this.read();
      const merged = theirs && serializeState(mergeStates(this.base, ours, theirs, this.memory.historySize));
      return merged && !this.host.files.write(this.path, merged) ? 'saved' : 'failed';
    });
  }

  /** Undefined for a file that must not be overwritten, and could not be set aside. */
  private read(): Remembered | undefined {
    const { files, now } = this.host;
    if (!files.status(this.path)) return EMPTY_STATE;
    const state = parseState(files.read(this.path) ?? '');
    if (typeof state === 'object') return state;
    const aside = `${this.path}.${state}-${Math.floor(now())}`;
    if (!files.rename(this.path, aside)) return undefined;
    const why = state === 'newer' ? 'come from a newer Vimwright' : 'are damaged';
    this.options.notify(`Vimwright's stored registers and history ${why}. The file is now ${aside}.`);
    return EMPTY_STATE;
  }

  private makeFolder(folder: Bytes): void {
    const { files } = this.host;
    const parent = folder.replace(/[\\/]+[^\\/]*$/, '');
    if (files.status(folder)) return;
    if (parent !== folder && parent !== '') this.makeFolder(parent);
    files.makeDirectory(folder, 0o700);
  }

  private whileLocked(work: () => Outcome): Outcome {
    const { files, now } = this.host;
    const lock = `${this.path}.lock`;
    for (let attempt = 0; !files.makeDirectory(lock); attempt++) {
      const held = files.status(lock);
      if (held && now() - held.modified > STALE_LOCK_MS) files.removeDirectory(lock);
      if (attempt === LOCK_ATTEMPTS) return held ? 'locked' : 'failed';
    }
    try {
      return work();
    } finally {
      files.removeDirectory(lock);
    }
  }
}
