import { cIndenter } from '../../editing/c-indent/placement';
import { indentOf, shiftWidth } from '../../editing/indent/indent';
import { lispIndent } from '../../editing/auto-indent/lisp';
import { lineArgument } from '../../display/view/positions';
import { vimError } from '../../text/errors';
import type { Editor } from '../../editor/editor';
import { type Builtin, builtin } from '../../script/builtin';
import { any, number, optional } from '../../script/parameters';

const ofLine = (name: string, summary: string, measure: (editor: Editor, line: number) => number): Builtin =>
  builtin({
    name,
    summary,
    params: [any('lnum', 'string|number')],
    returns: 'number',
    failure: -1,
    run(editor, lnum) {
      const line = lineArgument(editor, lnum);
      if (line >= 1 && line <= editor.buffer.lineCount) return measure(editor, line);
      if (editor.script.isVim9 && name !== 'cindent') throw vimError('E966', line);
      return -1;
    },
  });

export const indentBuiltins: readonly Builtin[] = [
  ofLine('indent', 'The width of the indent of line {lnum}, or -1.', ({ buffer }, line) => indentOf(buffer, line)),
  ofLine('cindent', 'The indent that the rules of C give line {lnum}, or -1.', ({ buffer }, line) =>
    cIndenter(buffer)(line),
  ),
  ofLine('lispindent', 'The indent that the rules of Lisp give line {lnum}, or -1.', lispIndent),
  builtin({
    name: 'shiftwidth',
    summary: "The width of one shift: 'shiftwidth', or where that is 0 the tab stop at column {col}.",
    params: [optional(number('col'))],
    returns: 'number',
    run: ({ buffer }, col = 0) => (col < 0 ? 0 : shiftWidth(buffer, col)),
  }),
];
