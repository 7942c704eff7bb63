import { hunksOf } from '../../display/diff/hunks';
import { counterpartOf } from '../../display/view/diff-windows';
import { lineArgument } from '../../display/view/positions';
import { builtin } from '../../script/builtin';
import { any, number } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';

/** Whether a byte lies between the start and the end that two lines share. */
function differsAt(text: Bytes, other: Bytes, col: number): boolean {
  return !other.startsWith(text.slice(0, col + 1)) && !other.endsWith(text.slice(col));
}

export const diffBuiltins = [
  builtin({
    name: 'diff_hlID',
    summary: 'The id of DiffAdd, DiffChange or DiffText for a position that differs from the other window, or 0.',
    params: [any('lnum', 'string|number'), number('col')],
    returns: 'number',
    run(editor, lnum, col) {
      const line = lineArgument(editor, lnum);
      const hunk = hunksOf(editor).find(({ here }) => line >= here.first && line < here.first + here.count);
      if (!hunk) return 0;
      const index = line - hunk.here.first;
      const other = counterpartOf(editor.window)!.buffer.line(hunk.there.first + index);
      const group =
        index >= hunk.there.count
          ? 'DiffAdd'
          : differsAt(editor.buffer.line(line), other, col - 1)
            ? 'DiffText'
            : 'DiffChange';
      return editor.highlights.obtain(group).id;
    },
  }),
  builtin({
    name: 'diff_filler',
    summary: 'How many lines the other window has, and this one lacks, just above {lnum}.',
    params: [any('lnum', 'string|number')],
    returns: 'number',
    run(editor, lnum) {
      const line = lineArgument(editor, lnum);
      const hunk = hunksOf(editor).find(({ here }) => here.first + here.count === line);
      return hunk && Math.max(hunk.there.count - hunk.here.count, 0);
    },
  }),
];
