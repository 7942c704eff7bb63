// One file for each changed buffer that has no document, in a folder of the extension's storage that is the workspace's
// own. Each is JSON in which a character stands for a byte.
import type { TextBuffer, UnsavedChanges, Vim } from '../../../face';
import type { Bytes } from '../../../text/bytes';
import { sha256 } from '../../../text/sha256';

const FORMAT = 1;

const nameFor = (path: Bytes): Bytes => sha256(path).slice(0, 32);

function stateOf({ changedTick, options: { fileformat, fileencoding, endofline, bomb } }: TextBuffer): string {
  return [changedTick, fileformat, fileencoding, endofline, bomb].join();
}

function parse(contents: Bytes | undefined): UnsavedChanges | undefined {
  try {
    const stored = JSON.parse(contents ?? '');
    return stored.format === FORMAT && typeof stored.path === 'string' && typeof stored.text === 'string'
      ? stored
      : undefined;
  } catch {
    return undefined;
  }
}

export class RecoveryFiles {
  private readonly folders: Bytes[];
  private readonly folder: Bytes;
  private readonly kept = new Map<TextBuffer, { readonly path: Bytes; readonly state: string }>();

  constructor(
    private readonly files: Vim['files'],
    storage: Bytes,
    workspace: Bytes,
  ) {
    this.folder = `${storage}/unsaved/${nameFor(workspace)}`;
    this.folders = [storage.replace(/[\\/][^\\/]*$/, ''), storage, `${storage}/unsaved`, this.folder];
  }

  has(buffer: TextBuffer): boolean {
    return this.kept.has(buffer);
  }

  /** One that is damaged, or comes from a later version, is left where it is. */
  read(): UnsavedChanges[] {
    const { system } = this.files;
    return (system.list(this.folder) ?? []).flatMap((name) => parse(system.read(`${this.folder}/${name}`)) ?? []);
  }

  /** The buffer has what its recovery file holds. */
  adopt(buffer: TextBuffer): void {
    this.kept.set(buffer, { path: buffer.path, state: stateOf(buffer) });
  }

  /** Keeps these buffers, and no others. Returns whether every write succeeded. */
  update(buffers: readonly TextBuffer[]): boolean {
    const { system } = this.files;
    const wanted = new Set(buffers);
    for (const [buffer, { path }] of this.kept) {
      if (wanted.has(buffer) && buffer.path === path) continue;
      system.remove(this.fileFor(path));
      this.kept.delete(buffer);
    }
    const stale = buffers.filter((buffer) => this.kept.get(buffer)?.state !== stateOf(buffer));
    if (stale.length > 0) for (const folder of this.folders) system.makeDirectory(folder, 0o700);
    const failures = stale.filter((buffer) => {
      this.adopt(buffer);
      return system.write(
        this.fileFor(buffer.path),
        JSON.stringify({ format: FORMAT, ...this.files.changesOf(buffer) }),
      );
    });
    return failures.length === 0;
  }

  private fileFor(path: Bytes): Bytes {
    return `${this.folder}/${nameFor(path)}.json`;
  }
}
