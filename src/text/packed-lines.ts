// Many lines as one string. A big file is then a few thousand objects to the garbage collector, and one native search
// goes through a hundred lines.
import type { Bytes } from './bytes';

export const LINES_PER_PACK = 128;

/** Lines joined by line feeds, so none of them holds a NUL. */
export interface PackedLines {
  readonly text: Bytes;
  readonly count: number;
}

/** Cuts a text, in which line feeds separate the lines, into packs. */
export function packLines(text: Bytes): PackedLines[] {
  const packs: PackedLines[] = [];
  for (let start = 0; start <= text.length;) {
    const { end, count } = packAt(text, start);
    packs.push({ text: text.slice(start, end), count });
    start = end + 1;
  }
  return packs;
}

function packAt(text: Bytes, start: number): { end: number; count: number } {
  let end = start - 1;
  let count = 0;
  while (count < LINES_PER_PACK && end < text.length) {
    end = lineEnd(text, end + 1);
    count++;
  }
  return { end, count };
}

/** The index of the line feed at or after `from`, or the length. */
export function lineEnd(text: Bytes, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

export const unpackLines = ({ text }: PackedLines): Bytes[] => text.split('\n');

/** The text without the lines at these indexes, which ascend and leave at least one line. */
export function withoutLines({ text }: PackedLines, indexes: readonly number[]): Bytes {
  const pieces: Bytes[] = [];
  let copied = 0;
  let start = 0;
  let index = 0;
  for (let position = 0; position < indexes.length; position++) {
    for (; index < indexes[position]; index++) start = lineEnd(text, start) + 1;
    if (start > copied) pieces.push(text.slice(copied, start - 1));
    copied = start = lineEnd(text, start) + 1;
    index++;
  }
  if (copied <= text.length) pieces.push(text.slice(copied));
  return pieces.join('\n');
}
