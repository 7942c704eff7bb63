import type { Bytes } from '../../text/bytes';

/** What an autocommand applies to (:help autocmd-patterns). */
export interface FilePattern {
  readonly text: Bytes;
  /** The number in `<buffer=N>`. */
  readonly buffer?: number;
  matches(name: Bytes): boolean;
}

/** A pattern with a slash is tried on the full and the short name, and any other on the last part. */
export function matchesFile(pattern: FilePattern, path: Bytes, name: Bytes): boolean {
  if (pattern.text.includes('/')) return pattern.matches(path) || pattern.matches(name);
  return pattern.matches(path.slice(path.lastIndexOf('/') + 1));
}
