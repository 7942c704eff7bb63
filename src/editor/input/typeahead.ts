/** The keys that are waiting to be read. */
export class Typeahead {
  private keys = '';

  /** Drops the keys of mappings, macros and repeats, as an error does. */
  discardMapped(): void {
    this.keys = this.keys.slice(0, 0);
  }
}
