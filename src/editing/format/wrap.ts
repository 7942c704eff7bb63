// Breaking the cursor's line until the text up to the cursor fits in 'textwidth'.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charAtColumn, columnOf } from '../../text/columns';
import { checkInterrupt } from '../../text/interrupt';
import { countChars, nextCharStart } from '../../text/utf8';
import { leaderOf } from '../../navigation/lexical/comments';
import { setIndent } from '../indent/indent';
import { findLeader } from '../new-line/leader';
import { breakLine } from '../new-line/open-line';
import { evaluateQuietly } from '../typing/number-option';
import { matchString } from '../../navigation/search/patterns';
import { changeIndent } from '../indent/change-indent';
import { cursorLine, eraseBackTo, spliceAtCursor, typeText, typingTabStops } from '../typing/characters';
import { breakPoint } from './break-point';

const WIDEST_DEFAULT = 79;
const NUMBER_COLUMN = 8;

/** 'formatoptions', of which 'paste' leaves none. */
export const formatFlags = ({ options, buffer }: Editor): string => (options.paste ? '' : buffer.options.formatoptions);

/** From 'textwidth' or 'wrapmargin'. Without them it is 0, unless formatting was asked for. */
export function textWidth({ buffer, window }: Editor, isAskedFor = false): number {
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

export interface Wrapping {
  readonly width: number;
  /** The char that is about to go in at the cursor. Without one, a whole paragraph is being formatted. */
  readonly typed?: Bytes;
  /** Where the text of the lines after the first starts. */
  readonly hangingIndent?: number;
}

function leaderLengthFor(buffer: TextBuffer, text: Bytes, seesComments: boolean): number {
  return (seesComments ? findLeader(buffer, text, buffer.options.cindent)?.length : 0) ?? 0;
}

/** Moves the text from `end` on to a new line, with the cursor keeping its place in it. */
function wrapAt(
  editor: Editor,
  end: number,
  leaderLength: number,
  hangingIndent: number | undefined,
  keepsBlanks: boolean,
): void {
  const { window, insert, mode } = editor;
  const { line, col } = window.cursor;
  const text = cursorLine(editor);
  const next = Math.min(skipBlanks(text, end), col);
  const moved = text.slice(next, col);
  const request = {
    continuesComment: leaderLength > 0,
    wraps: true,
    keepsTrailing: keepsBlanks,
    leaderLength: hangingIndent,
  };
  const overtypes = mode.current === 'virtual replace';
  const { replaced } = insert;
  const carried = mode.current === 'replace' ? replaced.splice(Math.max(replaced.length - countChars(moved), 0)) : [];
  if (overtypes) eraseBackTo(editor, keepsBlanks ? next : end);
  else window.cursor = { line, col: keepsBlanks ? next : end };
  const hasLeader = breakLine(editor, request);
  if (hangingIndent !== undefined && !hasLeader) {
    if (overtypes) changeIndent(editor, hangingIndent);
    else indentFormatted(editor, hangingIndent);
  }
  if (overtypes) typeText(editor, moved);
  else window.cursor = { line: line + 1, col: Math.min(window.cursor.col + moved.length, cursorLine(editor).length) };
  for (const entry of carried) replaced.push(entry);
  insert.fresh = {};
  insert.mayReindent = true;
}

/** Indents the cursor's line while formatting, and goes to its text. */
export function indentFormatted(editor: Editor, width: number): void {
  const { window, insert } = editor;
  const { line } = window.cursor;
  const old = skipBlanks(cursorLine(editor));
  const end = setIndent(editor, line, width);
  const kept = insert.keptCursor;
  const col = kept?.position?.line === line ? kept.position.col : undefined;
  if (kept && col !== undefined) kept.position = { line, col: col >= old ? col - old + end : Math.min(col, end) };
  window.cursor = { line, col: end };
}

export function wrapLine(editor: Editor, { width, typed, hangingIndent }: Wrapping): void {
  const { buffer, window, insert } = editor;
  const flags = formatFlags(editor);
  const isTyping = typed !== undefined;
  let seesComments = flags.includes(isTyping ? 'c' : 'q');
  for (let isFirst = true; ; isFirst = false) {
    checkInterrupt(editor.host.interrupt);
    const { line, col } = window.cursor;
    const whole = buffer.line(line);
    const text = isTyping ? whole.slice(0, col) + typed : whole.slice(0, nextCharStart(whole, col));
    const overflow = charAtColumn(text, width, typingTabStops(editor));
    if (overflow.width === 0 || col === 0) return;
    const leaderLength = leaderLengthFor(buffer, whole, seesComments);
    if (leaderLength === 0) seesComments = false;
    if (isTyping && leaderLength === 0 && !flags.includes('t')) return;
    const earliest = isTyping && /[vb]/.test(flags) && line === insert.start.line ? insert.start.col : 0;
    const end = breakPoint(text, col, { flags, overflow: overflow.col, leaderLength, earliest });
    if (end === undefined) return;

    const listed = isFirst && flags.includes('n') ? listIndent(editor, line, true) : undefined;
    const hanging = isFirst || leaderLength > 0 ? (hangingIndent ?? listed) : undefined;
    // A blank after the cursor isn't one of those at the break.
    const guards =
      isTyping &&
      !buffer.options.autoindent &&
      editor.mode.current !== 'virtual replace' &&
      skipBlanks(whole, col) > col;
    if (guards) buffer.replaceText(line, col, col, 'x');
    wrapAt(editor, end, leaderLength, hanging, flags.includes('w'));
    if (guards) spliceAtCursor(editor, window.cursor.col, window.cursor.col + 1, '');
  }
}
