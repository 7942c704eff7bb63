import type { Checker } from '../../spelling/checker';
import type { Dictionary } from '../../spelling/dictionary';
import type { Bytes } from '../../text/bytes';

/** What spelling has loaded. Nothing is read until a buffer is checked. */
export class Spelling {
  /** By the path of the spell file; undefined for one that is damaged. */
  readonly dictionaries = new Map<Bytes, Dictionary | undefined>();
  /** By the values of the options that choose the files. */
  readonly checkers = new Map<Bytes, Checker>();
  /** The lines of the list that `zG` and `zW` add to, and what they come to. */
  internal: { readonly lines: readonly Bytes[]; readonly dictionary: Dictionary } | undefined;
  /** The last change that `z=` made, for `:spellrepall`. */
  lastReplacement: { readonly from: Bytes; readonly to: Bytes } | undefined;
  /** The lines whose words have been counted. */
  readonly countedLines = new Set<Bytes>();

  /** A spell file has been written. */
  reload(path: Bytes): void {
    this.dictionaries.delete(path);
    this.checkers.clear();
  }

  forget(): void {
    for (const table of [this.dictionaries, this.checkers, this.countedLines]) table.clear();
    this.internal = undefined;
  }
}
