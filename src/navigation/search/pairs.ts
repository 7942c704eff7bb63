// The searches that scripts make: they can pass over matches, and count nested pairs.
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Match } from '../../regex/match';
import type { Regex } from '../../regex/regex';
import type { Bytes } from '../../text/bytes';
import { type Position, samePosition } from '../../text/position';
import { nextCharStart, previousCharStart } from '../../text/utf8';
import { compileFor } from './patterns';
import { searchBuffer, type SearchHit, type SearchOptions } from './search-buffer';

export interface SkippingSearch extends SearchOptions {
  /** Called with the cursor on a match. */
  readonly skip?: () => boolean;
}

/** The first group that took part, from 1; 0 if none did. */
export function firstGroup(match: Match): number {
  for (let group = 1; group <= 9; group++) if (match.hasGroup(group)) return group;
  return 0;
}

function isSkipped({ window }: Editor, position: Position, skip: (() => boolean) | undefined): boolean {
  if (!skip) return false;
  const { cursor } = window;
  window.cursor = position;
  try {
    return skip();
  } finally {
    window.cursor = cursor;
  }
}

/** The first match from the cursor that is not skipped. */
export function searchSkipping(editor: Editor, regex: Regex, options: SkippingSearch): SearchHit | undefined {
  const first = searchBuffer(editor, regex, editor.window.cursor, options);
  let hit = first;
  while (hit && isSkipped(editor, hit.position, options.skip)) {
    hit = searchBuffer(editor, regex, hit.position, { ...options, acceptsStart: false });
    if (hit && samePosition(hit.position, first!.position)) return undefined;
  }
  return hit;
}

export interface Pair {
  readonly start: Bytes;
  readonly middle: Bytes;
  readonly end: Bytes;
}

function stepChar(buffer: TextBuffer, { line, col }: Position, forward: boolean): Position {
  const text = buffer.line(line);
  if (forward)
    return nextCharStart(text, col) < text.length
      ? { line, col: nextCharStart(text, col) }
      : { line: line + 1, col: 0 };
  return col > 0 ? { line, col: previousCharStart(text, col) } : { line: line - 1, col: buffer.line(line - 1).length };
}

/** The other part of the pair that the cursor is in, and with `outermost` then that of each pair around it. */
export function searchPairs(editor: Editor, pair: Pair, options: SkippingSearch, outermost: boolean): Position[] {
  const compile = (...parts: Bytes[]): Regex =>
    compileFor(editor, `\\m${parts.map((part) => `\\(${part}\\m\\)`).join('\\|')}`, { smartCase: true });
  const ends = compile(pair.start, pair.end);
  const all = pair.middle === '' ? ends : compile(pair.start, pair.end, pair.middle);
  const firstOptions = { ...options, overlaps: true };
  const laterOptions = { ...firstOptions, acceptsStart: false };
  const found: Position[] = [];
  let first: Position | undefined;
  let previous: Position | undefined;
  for (let from = editor.window.cursor, depth = 1; ;) {
    const hit = searchBuffer(editor, depth > 1 ? ends : all, from, first ? laterOptions : firstOptions);
    if (!hit || (first && samePosition(hit.position, first))) return found;
    first ??= hit.position;
    // A `\zs` can find the same place twice.
    from =
      previous && samePosition(hit.position, previous)
        ? stepChar(editor.buffer, previous, options.forward)
        : hit.position;
    previous = from;
    if (isSkipped(editor, from, options.skip)) continue;
    depth += firstGroup(hit.match) === (options.forward ? 1 : 2) ? 1 : -1;
    if (depth > 0) continue;
    found.push(from);
    if (!outermost) return found;
    depth = 1;
  }
}
