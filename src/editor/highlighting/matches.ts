import type { Regex } from '../../regex/regex';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import type { HighlightGroup } from './highlights';

/** A line; or a line, a byte column from 1, and a length. */
export type MatchPosition = readonly [line: number] | readonly [line: number, col: number, length: number];

export interface MatchItem {
  readonly id: number;
  readonly group: HighlightGroup;
  readonly priority: number;
  readonly pattern?: { readonly text: Bytes; readonly regex: Regex };
  readonly positions?: readonly MatchPosition[];
  /** What stands for the text, if the group is Conceal. */
  readonly conceal?: Bytes;
}

const FIRST_FREE_ID = 1000;

/** A window's :match and matchadd() patterns. */
export class Matches {
  /** From the lowest priority to the highest. */
  items: MatchItem[] = [];
  version = 0;
  private nextId = FIRST_FREE_ID;

  find(id: number): MatchItem | undefined {
    return this.items.find((item) => item.id === id);
  }

  /** An id of -1 picks a free one. Returns the id. */
  add(item: MatchItem): number {
    if (item.id < 1 && item.id !== -1) throw vimError('E799', item.id);
    if (item.id !== -1 && this.find(item.id)) throw vimError('E801', item.id);
    const id = item.id === -1 ? this.nextId++ : item.id;
    // Room is left for the ids that a script may choose next.
    if (item.id !== -1) this.nextId = Math.max(this.nextId, id + 100);
    this.items.splice(this.items.findLastIndex(({ priority }) => priority <= item.priority) + 1, 0, { ...item, id });
    this.version++;
    return id;
  }

  remove(id: number): boolean {
    const index = this.items.findIndex((item) => item.id === id);
    if (index >= 0) this.items.splice(index, 1);
    this.version++;
    return index >= 0;
  }

  clear(): void {
    this.items = [];
    this.version++;
  }
}
