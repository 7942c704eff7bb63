// Where a line of C-like code goes, given the outline of the lines above it (:help C-indenting).
import type { TextBuffer } from '../../editor/buffers/buffer';
import { isBlankLine, skipBlanks, trimBlanks, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { columnOf } from '../../text/columns';
import type { Position } from '../../text/position';
import { commentParts } from '../../navigation/lexical/comments';
import { indentOf } from '../indent/indent';
import { type Block, Outline, type Parenthesis, type Statement, takesBaseList } from './outline';
import { bareCode, isFunctionHead, maskLine } from './source';
import { cStyle } from './style';

/** Reading starts at the end of a function at least this many lines up, or else at the top. */
const LOOK_BACK = 300;

const columnAt = (buffer: TextBuffer, { line, col }: Position): number =>
  columnOf(buffer.line(line), col, buffer.tabStops);

function previousFilledLine(buffer: TextBuffer, line: number): number {
  let above = line - 1;
  while (above > 0 && isBlankLine(buffer.line(above))) above--;
  return above;
}

function inComment({ buffer, style }: Outline, opener: Position, line: number, text: Bytes): number {
  const column = columnAt(buffer, opener);
  const above = previousFilledLine(buffer, line);
  if (text.startsWith('*')) {
    if (above > opener.line && trimBlanksStart(buffer.line(above)).startsWith('*')) return indentOf(buffer, above);
    const start = commentParts(buffer).find((part) => part.text === '/*' && part.flags.includes('s'));
    return column + (start ? Number(/-?\d+/.exec(start.flags)?.[0] ?? 0) : 1);
  }
  if (above > opener.line) return indentOf(buffer, above);
  const opening = buffer.line(opener.line);
  if (style.ignoresCommentOpener || opener.col + 2 === opening.length) return column + style.commentText;
  return columnAt(buffer, { line: opener.line, col: skipBlanks(opening, opener.col + 2) });
}

/** A `//` comment goes under one on the line above. */
function underLineComment(buffer: TextBuffer, line: number): number | undefined {
  const above = previousFilledLine(buffer, line);
  const text = buffer.line(above);
  const col = maskLine(text).lineComment;
  if (col === undefined || (above < line - 1 && col > skipBlanks(text))) return undefined;
  return columnAt(buffer, { line: above, col });
}

/** The column of the text inside a parenthesis, for the styles that line up with it. */
function alignedInside({ buffer, style, frames }: Outline, open: Parenthesis): number {
  const code = maskLine(buffer.line(open.line)).code;
  const content = skipBlanks(code, open.col + 1);
  if (content === code.length && style.trailingParenthesis) {
    const depth = frames.filter((frame) => frame.closer === ')' && frame.line === open.line).length;
    return indentOf(buffer, open.line) + depth * style.trailingParenthesis;
  }
  const col = style.keepsParenthesisBlanks || content === code.length ? open.col + 1 : content;
  return content === code.length && !style.keepsParenthesisBlanks
    ? columnAt(buffer, open) + 1
    : columnAt(buffer, { line: open.line, col });
}

function inParenthesis(outline: Outline, open: Parenthesis, line: number, code: Bytes): number {
  const { buffer, style, frames } = outline;
  const closes = code.startsWith(')');
  if (closes && style.closesAtPreviousLine) return indentOf(buffer, line - 1);
  if (!closes && open.innerIndent !== undefined) return open.innerIndent;
  const indent = indentOf(buffer, open.line);
  if (closes && style.closesAtLineStart) return indent;

  const around = frames.slice(0, frames.indexOf(open) + 1);
  const nest = around.slice(around.findLastIndex(({ closer }) => closer !== ')') + 1) as Parenthesis[];
  const onLine = nest.filter((frame) => frame.line === open.line);
  const isCondition = style.condition !== 0 && nest[0].isCondition;
  const opening = buffer.line(open.line);
  const leads = !style.indentsLeadingParenthesis && onLine[0].col === skipBlanks(opening);
  const limit = closes ? Math.min(columnAt(buffer, open), open.innerIndent ?? Infinity) : Infinity;
  const isInner = nest.length > 1;
  const followsCondition = isCondition && nest[0].line === open.line;
  if (leads || (style.parenthesis === 0 && !followsCondition) || (isInner && style.innerParenthesis === 0)) {
    return closes ? limit : alignedInside(outline, open);
  }
  const outermost = isCondition ? style.condition : style.parenthesis;
  const first = onLine.length < nest.length ? style.innerParenthesis : outermost;
  return Math.min(indent + first + (onLine.length - 1) * style.innerParenthesis, limit);
}

/** The column of the first name that a line declares, as `b` in `unsigned int b,`. */
function firstDeclaredColumn(buffer: TextBuffer, line: number): number | undefined {
  const type =
    /^[ \t]*(?:static[ \t]+)?(?:(?:struct|enum|(?:un)?signed(?=[ \t]+(?:int|long|short|char)\b))[ \t]+)?\w+[ \t]+(?=[^ \t])/;
  const col = type.exec(maskLine(buffer.line(line)).code)?.[0].length;
  return col === undefined ? undefined : columnAt(buffer, { line, col });
}

function inBaseList({ style }: Outline, statement: Statement, code: Bytes): number | undefined {
  if (code.startsWith('{')) return undefined;
  const { baseColumn, indent } = statement;
  if (baseColumn === undefined)
    return /^:(?!:)/.test(code) && takesBaseList(statement) ? indent + style.baseClass : undefined;
  return baseColumn < 0 ? indent + style.baseClass : baseColumn;
}

function continued(outline: Outline, statement: Statement, code: Bytes): number {
  const { style, buffer } = outline;
  if (code.startsWith('{')) {
    const above = statement.baseColumn === undefined ? statement.continuedAt : undefined;
    return (above ?? statement.indent) + style.openingBrace;
  }
  const base = inBaseList(outline, statement, code);
  if (base !== undefined) return base;
  if (statement.continuedAt !== undefined) return statement.continuedAt;
  const declared = statement.last === ',' ? firstDeclaredColumn(buffer, statement.line) : undefined;
  return declared ?? indentOf(buffer, statement.line) + style.continuation;
}

function inBlock(outline: Outline, block: Block, code: Bytes): number {
  const { style } = outline;
  if (code.startsWith(block.closer)) return block.ownerIndent + (block.closer === '}' ? style.closingBrace : 0);
  const label = outline.labelAt(code)?.kind;
  if (label === 'jump') return style.jumpLabel < 0 ? 0 : block.prevailing - style.jumpLabel;
  if (label)
    return block.labelIndents[label] ?? block.labelBase + (label === 'case' ? style.caseLabel : style.scopeLabel);
  if (block.statement) return continued(outline, block.statement, code);

  const opens = code.startsWith('{');
  const control = block.heading ?? block.controls.at(-1);
  if (control) return control.indent + (opens ? style.openingBrace : style.level + style.noBraces);
  const partner = /^else\b/.test(code) ? 'if' : /^while\b(?!.*[){]$)/.test(code) ? 'do' : undefined;
  const ended = block.ended.findLast(({ word }) => word === partner);
  if (ended) return ended.indent;
  if (style.breakAtCase && /^break\b/.test(code)) return block.labelIndents.case ?? block.prevailing;
  return block.prevailing + (opens ? style.openingBrace : 0);
}

/** Outside all braces nothing says where a statement ends, so the line above decides. */
function atTopLevel(outline: Outline, { statement }: Block, line: number, code: Bytes): number {
  const { buffer, style } = outline;
  if (code.startsWith('{')) return style.firstBrace;
  const mayBeType = code !== '' && !/[{}]|[:,;]$/.test(code) && line < buffer.lineCount;
  if (mayBeType && isFunctionHead(buffer, line + 1)) return style.returnType;
  const base = statement && inBaseList(outline, statement, code);
  if (base !== undefined) return base;
  const [previous, earlier] = outline.recent;
  if (!previous) return 0;
  const indent = indentOf(buffer, previous.startLine);
  if (previous.code.endsWith('[')) return indent + style.continuation;
  if (/[,\\]$/.test(previous.code)) {
    return afterBackslash(
      outline,
      line,
      indent || (firstDeclaredColumn(buffer, previous.startLine) ?? style.continuation),
    );
  }
  if (isFunctionHead(buffer, line) || /^}|};$/.test(previous.code)) return 0;
  if (previous.code.endsWith(';') && earlier && /[,\\]$/.test(earlier.code) && previous.startLine === previous.line)
    return 0;
  return isFunctionHead(buffer, previous.startLine) ? style.parameter : indent;
}

/** Outside braces, the line after a first backslash goes under what is assigned, or else further in. */
function afterBackslash({ buffer, style }: Outline, line: number, indent: number): number {
  if (!buffer.line(line - 1).endsWith('\\') || buffer.line(line - 2).endsWith('\\')) return indent;
  const assigned = /^[^=;{}"']*=[ \t]*(?=[^ \t])"?/.exec(buffer.line(line - 1));
  return assigned ? columnAt(buffer, { line: line - 1, col: assigned[0].length }) : indent + style.continuation;
}

/** A macro's lines go by its brackets alone, and outside those by the code `around` it. */
function inMacro(macro: Outline, around: Block | Parenthesis, line: number, code: Bytes): number {
  const { buffer, style } = macro;
  const frame = macro.governing(line);
  if (frame.closer === ')') return inParenthesis(macro, frame, line, code);
  if (frame.closer === '}') return code.startsWith('}') ? frame.ownerIndent + style.closingBrace : frame.prevailing;
  if (around.closer === '}') return around.prevailing;
  if (code.startsWith('{')) return style.firstBrace;
  const [previous] = macro.recent;
  return trimBlanksStart(buffer.line(previous.startLine)).startsWith('#')
    ? style.continuation
    : indentOf(buffer, previous.startLine);
}

function place(outline: Outline, line: number, text: Bytes): number {
  const { buffer, style, openComment } = outline;
  if (line === 1) return 0;
  const closesList = text.startsWith(']') && outline.innermost.closer === ']';
  const frame = closesList ? outline.innermost : outline.governing(line);
  if (text.startsWith('#') && !(style.indentsPragmas && /^#[ \t]*pragma\b/.test(text))) {
    const startsInMargin = buffer.line(line).startsWith('#');
    if (startsInMargin || buffer.options.cinkeys.split(',').includes('0#')) return style.hashComments;
  }
  if (openComment) return inComment(outline, openComment, line, text);
  const underComment = text.startsWith('//') ? underLineComment(buffer, line) : undefined;
  if (underComment !== undefined) return underComment;
  const code = bareCode(text);
  if (outline.macro) return inMacro(outline.macro, frame, line, code);
  const extra = /^\/[*/]/.test(text) ? style.commentLine : 0;
  if (frame.closer === ')') return inParenthesis(outline, frame, line, code) + extra;
  if (frame.closer !== '') return inBlock(outline, frame, code) + extra;
  if (outline.labelAt(code)?.kind === 'jump' && style.jumpLabel < 0) return 0;
  return atTopLevel(outline, frame, line, code) + extra;
}

/** Works out C indents for lines in rising order. A line may be changed until a later one is asked for. One that
 * starts inside a raw string gives -1, since its blanks are text. */
export function cIndenter(buffer: TextBuffer): (line: number, end?: number) => number {
  const outline = new Outline(buffer, cStyle(buffer));
  let next: number | undefined;
  return (line, end) => {
    if (next === undefined) {
      next = Math.max(line - LOOK_BACK, 1);
      while (next > 1 && !buffer.line(next - 1).startsWith('}')) next--;
    }
    for (; next < line; next++) {
      outline.read(next);
      outline.forgetParenthesesBefore(next + 1 - outline.style.parenthesisReach);
    }
    if (outline.rawStringEnd !== undefined) return -1;
    return Math.max(place(outline, line, trimBlanks(buffer.line(line).slice(0, end))), 0);
  };
}
