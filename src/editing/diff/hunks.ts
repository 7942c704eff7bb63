// The differences between the current buffer and the one that it is compared with.
import { diffArrays } from 'diff';
import type { TextBuffer } from '../../editor/buffer';
import type { Editor } from '../../editor/editor';
import { vimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import { clampCursor } from '../cursor';
import { counterpartOf } from './windows';

/** `count` lines from `first`; with none, the place above `first`. */
interface Side {
  readonly first: number;
  count: number;
}

export interface Hunk {
  readonly here: Side;
  readonly there: Side;
}

/** Texts that take longer than this to compare count as one difference. */
const PATIENCE_MS = 2000;

const linesOf = (buffer: TextBuffer) => (buffer.isEmpty ? [] : buffer.lines());

export function hunksOf({ window, buffer }: Editor): Hunk[] {
  const other = counterpartOf(window)?.buffer;
  if (!other) return [];
  const [ours, theirs] = [linesOf(buffer), linesOf(other)];
  const changes = diffArrays(ours, theirs, { timeout: PATIENCE_MS });
  if (!changes) return [{ here: { first: 1, count: ours.length }, there: { first: 1, count: theirs.length } }];
  const hunks: Hunk[] = [];
  let [here, there] = [1, 1];
  let open: Hunk | undefined;
  for (const { added, removed, count } of changes) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { here: { first: here, count: 0 }, there: { first: there, count: 0 } }));
    if (open) open[added ? 'there' : 'here'].count += count;
    if (!added) here += count;
    if (!removed) there += count;
  }
  return hunks;
}

/** `:diffget` and `:diffput`. Each difference that the range touches is copied whole. */
export function copyDifferences(editor: Editor, range: LineRange | undefined, direction: 'get' | 'put'): void {
  const { window, buffer } = editor;
  if (!window.options.diff) throw vimError('E99');
  const other = counterpartOf(window)?.buffer;
  if (!other) throw vimError('E100');
  const { first, last } = range ?? { first: window.cursor.line, last: window.cursor.line };
  const reach = last >= buffer.lineCount ? last + 1 : last;
  const touched = hunksOf(editor).filter(
    ({ here }) => here.first <= reach && here.first + Math.max(here.count, 1) > first,
  );
  for (const { here, there } of touched.reverse()) {
    const [source, from, target, to] =
      direction === 'get' ? [other, there, buffer, here] : [buffer, here, other, there];
    const lines = source.lines({ first: from.first, last: from.first + from.count - 1 });
    target.replaceLines(to.first, target.isEmpty ? 1 : to.count, lines);
  }
  clampCursor(editor);
}
