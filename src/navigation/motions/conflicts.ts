// The conflicts that a merge has left in a text.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { LineRange } from '../../text/position';

export interface Conflict {
  /** With its markers, and the common ancestor's lines if they are there. */
  readonly whole: LineRange;
  readonly ours: LineRange;
  readonly theirs: LineRange;
}

const MARKER = /^([<|=>])\1{6}(?: |\r?$)/;

/** Those whose markers are all there, in order. */
export function conflictsIn(buffer: TextBuffer): Conflict[] {
  const conflicts: Conflict[] = [];
  let seen: Partial<Record<string, number>> = {};
  for (let line = 1; line <= buffer.lineCount; line++) {
    const marker = MARKER.exec(buffer.line(line))?.[1];
    if (marker === undefined) continue;
    if (marker === '<') seen = {};
    seen[marker] ??= line;
    const { '<': first, '=': middle, '|': base = middle } = seen;
    if (marker !== '>') continue;
    if (first && middle && base)
      conflicts.push({
        whole: { first, last: line },
        ours: { first: first + 1, last: Math.min(base, middle) - 1 },
        theirs: { first: middle + 1, last: line - 1 },
      });
    seen = {};
  }
  return conflicts;
}
