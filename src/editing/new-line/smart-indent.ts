// 'smartindent'. A new line is modelled on the nearest line of code, passing over `#` directives: it takes that line's
// indent, and its role decides whether a shift is added. A brace or a hash that is typed first can then move it.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { FreshLine } from '../../editor/modes/insert-state';
import { skipBlanks, trimBlanksEnd, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { isKeyword } from '../../text/char-class';
import type { Position } from '../../text/position';
import { codePointAt } from '../../text/utf8';
import { leaderOf } from '../../navigation/lexical/comments';
import { indentOf, indentWidth, setIndent, shiftedIndent } from '../indent/indent';
import { commentStartLine, headLine, unclosedBefore } from '../auto-indent/brackets';
import { changeIndent } from '../indent/change-indent';
import { isInIndent } from '../typing/characters';

export interface SmartIndent {
  readonly indent: number;
  readonly addsShift?: boolean;
  readonly outdentsBrace?: FreshLine['outdentsBrace'];
}

export const usesSmartIndent = ({ options, buffer: { options: local } }: Editor): boolean =>
  local.smartindent && !local.cindent && local.indentexpr === '' && !options.paste;

/** What the model line is to the new one. */
const ROLES = {
  statement: { addsShift: false, outdentsBrace: undefined },
  /** It ends in `{`. */
  opener: { addsShift: true, outdentsBrace: undefined },
  /** It starts with one of 'cinwords', and its body is still to come. */
  header: { addsShift: true, outdentsBrace: 'always' },
  /** It lies below, and starts with `}`. */
  closer: { addsShift: true, outdentsBrace: 'always' },
  /** Any other line below. */
  follower: { addsShift: false, outdentsBrace: 'if deeper' },
} as const satisfies Record<string, Omit<SmartIndent, 'indent'>>;

const ENDS_BLOCK_COMMENT = /^[ \t]*\/?(?=\*).*\*\//;
const STATEMENT_END = /[ \t]*[{;]?[ \t]*$/;
const NO_CODE = /^[ \t]*(#|$)/;

const isDirective = (text: Bytes): boolean => text.startsWith('#');

/** The first line from `line` on, in one direction, that isn't passed over; at most the one at the buffer's edge. */
function nearestLine(buffer: TextBuffer, line: number, step: 1 | -1, passes: (line: number) => boolean): number {
  const edge = step > 0 ? buffer.lineCount : 1;
  let found = line;
  while (found !== edge && passes(found)) found += step;
  return found;
}

function startsWithCinword({ options, keywords }: TextBuffer, line: Bytes): boolean {
  const text = trimBlanksStart(line);
  const isInsideWord = (at: number): boolean =>
    [at - 1, at].every((col) => isKeyword(codePointAt(text, col), keywords));
  return options.cinwords.split(',').some((word) => word !== '' && text.startsWith(word) && !isInsideWord(word.length));
}

/** `head` is the line on which the statement that ends with `tail` starts. */
function roleAbove(buffer: TextBuffer, head: Bytes, tail: Bytes): keyof typeof ROLES {
  const code = trimBlanksEnd(tail);
  if (code.endsWith('{')) return 'opener';
  return !/[;}]$/.test(code) && startsWithCinword(buffer, head) ? 'header' : 'statement';
}

/** For a line opened below `line`, of which `text` stays. */
export function smartIndentBelow(buffer: TextBuffer, line: number, text: Bytes, seesComments: boolean): SmartIndent {
  const textOf = (at: number): Bytes => (at === line ? text : buffer.line(at));
  const isComment = (at: number): boolean => seesComments && leaderOf(buffer, textOf(at)) !== undefined;
  const model = isComment(line) ? line : nearestLine(buffer, line, -1, (at) => isDirective(textOf(at)));
  const code = textOf(model);
  if (isComment(model)) {
    const opening = ENDS_BLOCK_COMMENT.test(code) ? commentStartLine(buffer, model) : undefined;
    return { indent: indentWidth(textOf(opening ?? model), buffer.tabStops) };
  }
  const head = textOf(headLine(buffer, { line: model, col: code.search(STATEMENT_END) - 1 }));
  return { indent: indentWidth(head, buffer.tabStops), ...ROLES[roleAbove(buffer, head, code)] };
}

export function smartIndentAbove(buffer: TextBuffer, line: number, seesComments: boolean): SmartIndent {
  const continuesDirective = (at: number): boolean => at > line && buffer.line(at - 1).endsWith('\\');
  const isComment = seesComments && leaderOf(buffer, buffer.line(line)) !== undefined;
  const model = isComment
    ? line
    : nearestLine(buffer, line, 1, (at) => isDirective(buffer.line(at)) || continuesDirective(at));
  const role = trimBlanksStart(buffer.line(model)).startsWith('}') ? 'closer' : 'follower';
  return { indent: continuesDirective(model) ? 0 : indentOf(buffer, model), ...ROLES[role] };
}

/** The indent that a fresh line gets for a char typed at `cursor`, or undefined if the line stays. */
type Placement = (buffer: TextBuffer, cursor: Position, fresh: FreshLine) => number | undefined;

const oneShiftLess = (buffer: TextBuffer, { line, col }: Position): number | undefined =>
  col > 0 ? shiftedIndent(buffer, indentOf(buffer, line), -1, false) : undefined;

function isDeeperThanCodeAbove(buffer: TextBuffer, line: number): boolean {
  if (line === 1) return true;
  const above = nearestLine(buffer, line - 1, -1, (at) => NO_CODE.test(buffer.line(at)));
  return indentOf(buffer, line) > indentOf(buffer, above);
}

const placeOpeningBrace: Placement = (buffer, cursor, { outdentsBrace }) => {
  const moves = outdentsBrace === 'if deeper' ? isDeeperThanCodeAbove(buffer, cursor.line) : outdentsBrace === 'always';
  return moves ? oneShiftLess(buffer, cursor) : undefined;
};

/** It goes under the statement that has its partner. */
const placeClosingBrace: Placement = (buffer, cursor) => {
  const partner = unclosedBefore(buffer, cursor, '{}');
  if (!partner) return oneShiftLess(buffer, cursor);
  const col = trimBlanksEnd(buffer.line(partner.line).slice(0, partner.col)).length - 1;
  return indentOf(buffer, headLine(buffer, { line: partner.line, col }));
};

const placeHash: Placement = (buffer, { line, col }) =>
  col > 0 && col <= skipBlanks(buffer.line(line)) ? 0 : undefined;

function placementFor(editor: Editor, char: Bytes): Placement | undefined {
  const { isSmart } = editor.insert.fresh;
  switch (char) {
    case '{':
      return placeOpeningBrace;
    case '}':
      return isSmart && isInIndent(editor.window) ? placeClosingBrace : undefined;
    case '#':
      return isSmart ? placeHash : undefined;
  }
  return undefined;
}

/** Moves a fresh line for the `{`, `}` or `#` that is about to be typed on it. */
export function smartIndentFor(editor: Editor, char: Bytes): void {
  const { window, buffer, insert, mode } = editor;
  const { line } = window.cursor;
  const width = placementFor(editor, char)?.(buffer, window.cursor, insert.fresh);
  if (width === undefined) return;
  // The line after a directive gets the indent back.
  if (char === '#') insert.suspendedIndent = indentOf(buffer, line);
  if (mode.current === 'virtual replace') changeIndent(editor, width);
  else window.cursor = { line, col: setIndent(editor, line, width) };
  insert.indentEnd = Math.min(insert.indentEnd, window.cursor.col);
}
