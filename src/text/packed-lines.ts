// Many lines as one string. A big file is then a few thousand objects to the garbage collector, and one native search
// goes through a hundred lines.
import type { Bytes } from './bytes';

export const LINES_PER_PACK = 128;
/** An edit may make a pack this long before it is cut up again. */
export const MOST_LINES_PER_PACK = 2 * LINES_PER_PACK;

/** Lines joined by line feeds, so none of them holds a NUL. */
export interface PackedLines {
  readonly text: Bytes;
  readonly count: number;
  /** What `lineStarts` gives, if that is known. */
  starts: Int32Array | undefined;
}

/** Cuts a text, in which line feeds separate the lines, into packs. */
export function packLines(text: Bytes): PackedLines[] {
  const packs: PackedLines[] = [];
  for (let start = 0; start <= text.length;) {
    const starts = new Int32Array(LINES_PER_PACK + 1);
    const count = findStarts(text, start, starts);
    packs.push({ text: text.slice(start, start + starts[count] - 1), count, starts });
    start += starts[count];
  }
  return packs;
}

/** Fills in where the lines after the one at `from` start, counted from there. Returns how many lines it has passed. */
function findStarts(text: Bytes, from: number, starts: Int32Array): number {
  let count = 0;
  for (let start = from; count + 1 < starts.length && start <= text.length; starts[++count] = start - from) {
    const end = text.indexOf('\n', start);
    start = (end < 0 ? text.length : end) + 1;
  }
  return count;
}

/** The index in the text of each line's start, and then of where one more line would start. */
export function lineStarts(packed: PackedLines): Int32Array {
  if (!packed.starts) findStarts(packed.text, 0, (packed.starts = new Int32Array(packed.count + 1)));
  return packed.starts;
}

export const unpackLines = ({ text }: PackedLines): Bytes[] => text.split('\n');
