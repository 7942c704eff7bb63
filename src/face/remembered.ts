// What Vim remembers from one run to the next, as with viminfo. All of it is plain data.
import type { RegisterKind } from '../editor/modes/registers';
import type { Bytes } from '../text/bytes';

export interface RememberedPlace {
  readonly path: Bytes;
  /** From 1, and a byte index from 0. */
  readonly line: number;
  readonly col: number;
}

export type LineAndCol = readonly [line: number, col: number];

export interface RememberedFile {
  /** `a` to `z`, and `"`, `^`, `.`, `<` and `>`. */
  readonly marks: Readonly<Record<string, LineAndCol>>;
  readonly changes: readonly LineAndCol[];
}

interface RememberedRegister {
  readonly lines: readonly Bytes[];
  readonly kind: RegisterKind;
  readonly width: number;
}

interface RememberedEntry {
  readonly text: Bytes;
  readonly delimiter: Bytes;
}

/** Lists, and the files, are oldest first. */
export interface Remembered {
  readonly registers: Readonly<Record<string, RememberedRegister>>;
  readonly marks: Readonly<Record<string, RememberedPlace>>;
  readonly jumps: readonly RememberedPlace[];
  readonly histories: Readonly<Record<string, readonly RememberedEntry[]>>;
  /** The register that the unnamed one stands for, and the last search pattern. */
  readonly last: Readonly<Record<string, Bytes>>;
  /** By their full paths. */
  readonly files: Readonly<Record<Bytes, RememberedFile>>;
}
