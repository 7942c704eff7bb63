import type { Bytes } from '../../text/bytes';

/** What an autocommand applies to (:help autocmd-patterns). */
export interface FilePattern {
  readonly text: Bytes;
  /** The number in `<buffer=N>`. */
  readonly buffer?: number;
  /** It is tried on the full and the short name of a file, where any other is tried on the last part. */
  readonly hasSlash: boolean;
  matches(name: Bytes): boolean;
}
