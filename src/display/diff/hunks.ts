import type { TextBuffer } from '../../editor/buffers/buffer';
import { comparedWindows } from '../../editor/screen/comparison';
import type { Hunk } from '../../editor/screen/differences';
import type { Editor } from '../../editor/editor';
import { vimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import { clampCursor } from '../../navigation/cursor/cursor';

/** The part of a difference that lies in a range. Lines that only the other side has go with its last line. */
function within({ here, there }: Hunk, { first, last }: LineRange): Hunk {
  const skipped = Math.max(first - here.first, 0);
  const count = Math.min(here.count, last - here.first + 1) - skipped;
  const rest = Math.max(there.count - skipped, 0);
  return {
    here: { first: here.first + skipped, count: Math.max(count, 0) },
    there: {
      first: there.first + Math.min(skipped, there.count),
      count: skipped + count < here.count ? Math.min(count, rest) : rest,
    },
  };
}

/** The buffer that a count or an argument names, or else the only other one that will do. */
function otherBuffer(editor: Editor, direction: 'get' | 'put', number: number | undefined): TextBuffer {
  const compared = comparedWindows(editor.layout.tab).map(({ buffer }) => buffer);
  if (number !== undefined) {
    const named = editor.buffers.get(number);
    if (!named) throw vimError('E102', number);
    if (!compared.includes(named)) throw vimError('E103', number);
    return named;
  }
  const others = compared.filter((buffer) => buffer !== editor.buffer);
  const usable = others.filter(({ options }) => direction === 'get' || options.modifiable);
  if (usable.length === 0) throw vimError(others.length > 0 ? 'E793' : 'E100');
  if (usable.length > 1) throw vimError('E101');
  return usable[0];
}

const touching = (hunks: readonly Hunk[], { first, last }: LineRange): Hunk[] =>
  hunks.filter(({ here }) => here.first <= last && here.first + here.count > first);

/** Those at the cursor or just above it. With none there, the last line stands for what is below it. */
function atCursor({ window, buffer }: Editor, hunks: readonly Hunk[]): Hunk[] {
  const { line } = window.cursor;
  const near = touching(hunks, { first: line - 1, last: line });
  return near.length > 0 || line < buffer.lineCount ? near : touching(hunks, { first: line, last: line + 1 });
}

/** `:diffget` and `:diffput`. Without a range, a difference is copied whole. */
export function copyDifferences(
  editor: Editor,
  range: LineRange | undefined,
  direction: 'get' | 'put',
  bufferNumber?: number,
): void {
  const { window, buffer } = editor;
  if (!window.options.diff) throw vimError('E99');
  const other = otherBuffer(editor, direction, bufferNumber);
  if (other === buffer) return;
  const hunks = window.differences.hunks(other);
  const touched = range ? touching(hunks, range) : atCursor(editor, hunks);
  if (!(direction === 'get' ? buffer : other).options.modifiable) throw vimError('E21');
  for (const hunk of touched.reverse()) {
    const { here, there } = range ? within(hunk, range) : hunk;
    const [source, from, target, to] =
      direction === 'get' ? [other, there, buffer, here] : [buffer, here, other, there];
    const lines = source.lines({ first: from.first, last: from.first + from.count - 1 });
    const { cursor } = window;
    const isAbove = target === buffer && !target.isEmpty && cursor.line >= to.first + to.count;
    if (to.count + from.count > 0) target.replaceLines(to.first, target.isEmpty ? 1 : to.count, lines);
    if (isAbove) window.cursor = { ...cursor, line: cursor.line + from.count - to.count };
  }
  clampCursor(editor);
}
