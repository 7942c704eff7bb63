import type { TextBuffer } from '../../editor/buffers/buffer';
import { type Hunk, hunksIn } from '../../editor/screen/differences';
import type { Editor } from '../../editor/editor';
import { vimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import { clampCursor } from '../../navigation/cursor/cursor';

export const hunksOf = ({ window, options }: Editor): Hunk[] => hunksIn(window, options.diffopt);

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

/** `:diffget` and `:diffput`. Without a range, the difference at the cursor or just above it is copied whole. */
export function copyDifferences(
  editor: Editor,
  range: LineRange | undefined,
  direction: 'get' | 'put',
  named?: TextBuffer,
): void {
  const { window, buffer } = editor;
  if (!window.options.diff) throw vimError('E99');
  const others = window.tab.windows.filter((each) => each.options.diff && each.buffer !== buffer);
  const other = named ?? others[0]?.buffer;
  if (!other) throw vimError('E100');
  if (!named && others.some((each) => each.buffer !== other)) throw vimError('E101');
  const { first, last } = range ?? { first: window.cursor.line, last: window.cursor.line };
  const reach = last >= buffer.lineCount ? last + 1 : last;
  const touched = hunksIn(window, editor.options.diffopt, other).filter(
    ({ here }) => here.first <= reach && here.first + Math.max(here.count, 1) > first,
  );
  if (!(direction === 'get' ? buffer : other).options.modifiable) throw vimError('E21');
  for (const hunk of touched.reverse()) {
    const { here, there } = range ? within(hunk, range) : hunk;
    const [source, from, target, to] =
      direction === 'get' ? [other, there, buffer, here] : [buffer, here, other, there];
    const lines = source.lines({ first: from.first, last: from.first + from.count - 1 });
    target.replaceLines(to.first, target.isEmpty ? 1 : to.count, lines);
  }
  clampCursor(editor);
}
