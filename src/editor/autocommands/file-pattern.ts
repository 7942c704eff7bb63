import type { Bytes } from '../../text/bytes';

/** What an autocommand applies to (:help autocmd-patterns). */
export class FilePattern {
  /** The number in `<buffer=N>`. */
  readonly buffer: number | undefined;
  private readonly pieces: readonly Bytes[];

  constructor(readonly text: Bytes) {
    const number = /^<buffer=(\d+)>$/.exec(text)?.[1];
    this.buffer = number === undefined ? undefined : Number(number);
    this.pieces = text.split('*');
  }

  /** A pattern with a slash is tried on the full and the short name, and any other on the last part. */
  matchesFile(path: Bytes, name: Bytes): boolean {
    if (this.text.includes('/')) return this.matches(path) || this.matches(name);
    return this.matches(path.slice(path.lastIndexOf('/') + 1));
  }

  private matches(name: Bytes): boolean {
    const { pieces } = this;
    if (pieces.length === 1) return name === pieces[0];
    let at = pieces[0].length;
    for (let index = 1; index < pieces.length - 1; index++) {
      const found = name.indexOf(pieces[index], at);
      if (found < 0) return false;
      at = found + pieces[index].length;
    }
    const last = pieces[pieces.length - 1];
    return name.startsWith(pieces[0]) && name.endsWith(last) && name.length - last.length >= at;
  }
}
