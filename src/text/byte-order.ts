// A stable radix sort. Comparing strings costs V8 a call into its runtime each time, and this is several times faster.
import { binary } from './binary';
import type { Bytes } from './bytes';

/** Below this, counting costs more than comparing. */
const SMALL_GROUP = 24;

/** A stretch of the order whose texts agree in their first `depth` bytes. */
interface Group {
  readonly start: number;
  readonly end: number;
  readonly depth: number;
}

class Sorter {
  /** All the texts, each ended by a NUL, which none of them holds. */
  private readonly bytes: Uint8Array;
  /** For each place in the order, the index of its text and where that starts in `bytes`. */
  readonly order: Int32Array;
  private readonly starts: Int32Array;
  private readonly spareOrder: Int32Array;
  private readonly spareStarts: Int32Array;
  private readonly digits: Uint8Array;
  private readonly places = new Int32Array(256);

  constructor(texts: readonly Bytes[]) {
    this.bytes = binary.toArray(`${texts.join('\0')}\0`);
    [this.order, this.starts, this.spareOrder, this.spareStarts] = [0, 1, 2, 3].map(() => new Int32Array(texts.length));
    this.digits = new Uint8Array(texts.length);
    for (let index = 0, start = 0; index < texts.length; start += texts[index++].length + 1) {
      this.order[index] = index;
      this.starts[index] = start;
    }
  }

  /** Sorts a group by the first byte in which its texts differ, and adds the groups that this makes to `pending`. */
  divide(group: Group, pending: Group[]): void {
    const { start, end } = group;
    const { places } = this;
    const depth = this.sharedLength(group);
    this.count(start, end, depth);
    for (let digit = 0, place = start; place < end; digit++) {
      const count = places[digit];
      if (digit > 0 && count > 1) pending.push({ start: place, end: place + count, depth: depth + 1 });
      places[digit] = place;
      place += count;
    }
    this.distribute(start, end);
  }

  insertInOrder({ start, end, depth }: Group): void {
    const { order, starts } = this;
    for (let next = start + 1; next < end; next++) {
      const index = order[next];
      const offset = starts[next];
      let place = next;
      for (; place > start && this.isAfter(starts[place - 1] + depth, offset + depth); place--) {
        order[place] = order[place - 1];
        starts[place] = starts[place - 1];
      }
      order[place] = index;
      starts[place] = offset;
    }
  }

  private isAfter(a: number, b: number): boolean {
    const { bytes } = this;
    let index = 0;
    while (bytes[a + index] === bytes[b + index] && bytes[a + index] !== 0) index++;
    return bytes[a + index] > bytes[b + index];
  }

  private sharedLength({ start, end, depth }: Group): number {
    const { bytes, starts } = this;
    const model = starts[start];
    let length = 0x3fffffff;
    for (let at = start + 1; at < end && length > depth; at++) {
      const other = starts[at];
      let index = depth;
      while (index < length && bytes[other + index] === bytes[model + index] && bytes[model + index] !== 0) index++;
      length = index;
    }
    return length;
  }

  private count(start: number, end: number, depth: number): void {
    const { bytes, starts, digits, places } = this;
    places.fill(0);
    for (let at = start; at < end; at++) places[(digits[at] = bytes[starts[at] + depth])]++;
  }

  private distribute(start: number, end: number): void {
    const { order, starts, spareOrder, spareStarts, digits, places } = this;
    for (let at = start; at < end; at++) {
      const place = places[digits[at]]++;
      spareOrder[place] = order[at];
      spareStarts[place] = starts[at];
    }
    for (let at = start; at < end; at++) {
      order[at] = spareOrder[at];
      starts[at] = spareStarts[at];
    }
  }
}

/** The indexes of the texts, in the order of their bytes. Equal texts keep their order. */
export function byteOrder(texts: readonly Bytes[]): Int32Array {
  const sorter = new Sorter(texts);
  const pending: Group[] = [{ start: 0, end: texts.length, depth: 0 }];
  for (let group = pending.pop(); group; group = pending.pop()) {
    if (group.end - group.start < SMALL_GROUP) sorter.insertInOrder(group);
    else sorter.divide(group, pending);
  }
  return sorter.order;
}
