import type { Bytes } from '../../text/bytes';

/** What one shell command leaves for the next. */
export class Shell {
  isWorkspaceTrusted = true;
  /** The Python that the user has chosen; empty for the one on $PATH. */
  python: Bytes = '';
  /** What a `!` stands for in a shell command. */
  lastCommand: Bytes | undefined;
  private temporaryFiles = 0;

  newTemporaryName(): Bytes {
    return String(this.temporaryFiles++);
  }
}
