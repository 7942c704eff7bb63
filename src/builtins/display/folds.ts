import { defaultFoldText, foldText } from '../../display/folds/text';
import { lineArgument } from '../../display/view/positions';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any } from '../../script/parameters';
import type { Value } from '../../values/value';

function closedFold(editor: Editor, lnum: Value) {
  const line = lineArgument(editor, lnum);
  return line > editor.buffer.lineCount ? undefined : editor.window.folds.closedAt(line);
}

export const foldBuiltins = [
  builtin({
    name: 'foldclosed',
    summary: 'The first line of the closed fold at {lnum}, or -1.',
    params: [any('lnum', 'string|number')],
    returns: 'number',
    run: (editor, lnum) => closedFold(editor, lnum)?.first ?? -1,
  }),
  builtin({
    name: 'foldclosedend',
    summary: 'The last line of the closed fold at {lnum}, or -1.',
    params: [any('lnum', 'string|number')],
    returns: 'number',
    run: (editor, lnum) => closedFold(editor, lnum)?.last ?? -1,
  }),
  builtin({
    name: 'foldlevel',
    summary: 'How many folds hold line {lnum}.',
    params: [any('lnum', 'string|number')],
    returns: 'number',
    run(editor, lnum) {
      const line = lineArgument(editor, lnum);
      return line < 1 || line > editor.buffer.lineCount || !editor.window.options.foldenable
        ? 0
        : editor.window.folds.levelAt(line);
    },
  }),
  builtin({
    name: 'foldtext',
    summary: "The default of 'foldtext': a fold's length and its first line.",
    params: [],
    returns: 'string',
    run: defaultFoldText,
  }),
  builtin({
    name: 'foldtextresult',
    summary: 'What the closed fold at {lnum} shows.',
    params: [any('lnum', 'string|number')],
    returns: 'string',
    run(editor, lnum) {
      const fold = closedFold(editor, lnum);
      return fold && foldText(editor, editor.window, { first: lineArgument(editor, lnum), last: fold.last });
    },
  }),
];
