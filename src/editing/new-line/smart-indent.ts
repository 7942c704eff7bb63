// 'smartindent': the indent of a new line, and of a line that starts with a brace or a hash.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { FreshLine } from '../../editor/modes/insert-state';
import { skipBlanks, trimBlanksEnd, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { isKeyword } from '../../text/char-class';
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

function startsWithBlockWord({ options, keywords }: TextBuffer, line: Bytes): boolean {
  const text = trimBlanksStart(line);
  const inWord = (index: number): boolean => index >= 0 && isKeyword(codePointAt(text, index), keywords);
  return options.cinwords
    .split(',')
    .some((word) => word !== '' && text.startsWith(word) && !(inWord(word.length) && inWord(word.length - 1)));
}

/** For a line opened below `line`, of which `text` stays. */
export function smartIndentBelow(buffer: TextBuffer, line: number, text: Bytes, seesComments: boolean): SmartIndent {
  const isComment = (candidate: Bytes): boolean => seesComments && leaderOf(buffer, candidate) !== undefined;
  let model = line;
  let code = text;
  if (!isComment(code)) while (code.startsWith('#') && model > 1) code = buffer.line(--model);
  const indent = indentWidth(code, buffer.tabStops);
  if (isComment(code)) {
    const start = /^[ \t]*\/?(?=\*).*\*\//.test(code) ? commentStartLine(buffer, model) : undefined;
    return { indent: start === undefined ? indent : indentOf(buffer, start) };
  }
  const last = trimBlanksEnd(code).at(-1) ?? '';
  const head = headLine(buffer, { line: model, col: code.replace(/[ \t]*[{;]?[ \t]*$/, '').length - 1 });
  const headIndent = head === model ? indent : indentOf(buffer, head);
  if (last === '{') return { indent: headIndent, addsShift: true };
  const addsShift =
    last !== ';' && last !== '}' && startsWithBlockWord(buffer, head === model ? code : buffer.line(head));
  return { indent: headIndent, addsShift, outdentsBrace: addsShift ? 'always' : undefined };
}

export function smartIndentAbove(buffer: TextBuffer, line: number, seesComments: boolean): SmartIndent {
  let model = line;
  let isContinued = false;
  if (!(seesComments && leaderOf(buffer, buffer.line(line)))) {
    while ((isContinued || buffer.line(model).startsWith('#')) && model < buffer.lineCount) {
      isContinued = buffer.line(model++).endsWith('\\');
    }
  }
  const addsShift = trimBlanksStart(buffer.line(model)).startsWith('}');
  return {
    indent: isContinued ? 0 : indentOf(buffer, model),
    addsShift,
    outdentsBrace: addsShift ? 'always' : 'if deeper',
  };
}

function isDeeperThanCodeAbove(buffer: TextBuffer, line: number): boolean {
  let above = line - 1;
  while (above > 1 && /^[ \t]*(#|$)/.test(buffer.line(above))) above--;
  return above < 1 || indentOf(buffer, above) < indentOf(buffer, line);
}

/** Moves a fresh line for the `{`, `}` or `#` that is about to be typed on it. */
export function smartIndentFor(editor: Editor, char: Bytes): void {
  const { window, buffer, insert } = editor;
  const { fresh } = insert;
  const { line, col } = window.cursor;
  const indentTo = (width: number): void => {
    if (editor.mode.current === 'virtual replace') changeIndent(editor, width);
    else window.cursor = { line, col: setIndent(editor, line, width) };
    insert.indentEnd = Math.min(insert.indentEnd, window.cursor.col);
  };
  const outdent = (): void => {
    if (col > 0) indentTo(shiftedIndent(buffer, indentOf(buffer, line), -1, false));
  };
  if (char === '{') {
    if (fresh.outdentsBrace === 'always' || (fresh.outdentsBrace && isDeeperThanCodeAbove(buffer, line))) outdent();
  } else if (char === '}' && fresh.isSmart && isInIndent(editor)) {
    const open = unclosedBefore(buffer, window.cursor, '{}');
    if (!open) return outdent();
    const before = trimBlanksEnd(buffer.line(open.line).slice(0, open.col));
    indentTo(indentOf(buffer, headLine(buffer, { line: open.line, col: before.length - 1 })));
  } else if (char === '#' && fresh.isSmart && col > 0 && skipBlanks(buffer.line(line)) >= col) {
    insert.suspendedIndent = indentOf(buffer, line);
    indentTo(0);
  }
}
