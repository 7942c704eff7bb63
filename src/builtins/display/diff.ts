import { differenceGroupAt } from '../../display/diff/inline';
import { lineArgument } from '../../display/view/positions';
import { builtin } from '../../script/builtin';
import { any, number } from '../../script/parameters';

export const diffBuiltins = [
  builtin({
    name: 'diff_hlID',
    summary: 'The id of the highlight group for a position that differs from the other window, or 0.',
    params: [any('lnum', 'string|number'), number('col')],
    returns: 'number',
    run(editor, lnum, col) {
      const group = differenceGroupAt(editor, lineArgument(editor, lnum), col - 1);
      return group ? editor.highlights.obtain(group).id : 0;
    },
  }),
  builtin({
    name: 'diff_filler',
    summary: 'How many lines the other window has, and this one lacks, just above {lnum}.',
    params: [any('lnum', 'string|number')],
    returns: 'number',
    run: (editor, lnum) => editor.window.differences.fillerAbove(lineArgument(editor, lnum)),
  }),
];
