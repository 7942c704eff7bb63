// What the options say about formatting.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { leaderOf } from '../../navigation/lexical/comments';
import { matchString } from '../../navigation/search/patterns';
import type { Bytes } from '../../text/bytes';
import { columnOf } from '../../text/columns';
import { evaluateQuietly } from '../typing/number-option';

const WIDEST_DEFAULT = 79;
const NUMBER_COLUMN = 8;

/** 'formatoptions', of which 'paste' leaves none. */
export const formatFlags = ({ options, buffer }: Editor): string => (options.paste ? '' : buffer.options.formatoptions);

/** From 'textwidth' or 'wrapmargin'. Without them it is 0, unless formatting was asked for. */
export function textWidth(window: Window, isAskedFor = false): number {
  const { buffer } = window;
  const { textwidth, wrapmargin } = buffer.options;
  const { foldcolumn, number, relativenumber } = window.options;
  let width = textwidth;
  const gutter = foldcolumn + (number || relativenumber ? NUMBER_COLUMN : 0) + (window.kind === 'command' ? 1 : 0);
  if (width === 0 && wrapmargin > 0) width = window.width - wrapmargin - gutter;
  return width > 0 ? width : isAskedFor ? Math.min(window.width - 1, WIDEST_DEFAULT) : 0;
}

/** The column of the text after a list item's number ('formatlistpat'). */
export function listIndent(
  editor: Editor,
  line: number,
  seesComments = formatFlags(editor).includes('q'),
): number | undefined {
  const { buffer } = editor;
  const text = buffer.line(line);
  const start = (seesComments ? leaderOf(buffer, text)?.length : 0) ?? 0;
  const match = matchString(editor, `\\m${buffer.options.formatlistpat}`, text.slice(start), { ignoreCase: false });
  return match && start + match.end < text.length ? columnOf(text, start + match.end, buffer.tabStops) : undefined;
}

/** Lets 'formatexpr' format lines. Returns false if it leaves them to the editor. */
export function formatByExpression(editor: Editor, line: number, count: number, typed: Bytes = ''): boolean {
  const { variables } = editor;
  variables.set('lnum', line);
  variables.set('count', count);
  variables.set('char', typed);
  try {
    return evaluateQuietly(editor, 'formatexpr') === 0;
  } finally {
    variables.set('char', '');
  }
}
