import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Register } from '../../editor/modes/registers';
import type { Bytes } from '../../text/bytes';
import { charAtColumn, tabWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
import { escapeKeys, Key } from '../../text/keys';
import { printable } from '../../text/printable';
import { lastCharStart, nextCharStart, previousCharStart } from '../../text/utf8';
import { columnsAt, fillToColumn, firstNonBlank, stepOffLineEnd, tabStopsOf } from '../../navigation/cursor/cursor';
import { indentOf, setIndent } from '../indent/indent';
import { markChange } from '../../navigation/cursor/region';
import { defaultRegister, requireRegister } from '../registers/registers';
import { reportLineCount } from '../../display/reports/report';
import { putBlock } from './put-block';
import { checkPutSize, type PutOptions, repeated } from './put-options';
import { keepsHashLeft } from './shift';

/** Gives the first line that has text the indent `wanted`, and shifts the others with it. */
function alignIndents(editor: Editor, first: number, last: number, wanted: number): void {
  const { buffer } = editor;
  let shift: number | undefined;
  for (let line = first; line <= last; line++) {
    const text = buffer.line(line);
    if (text === '' || (text[0] === '#' && keepsHashLeft(buffer))) continue;
    shift ??= wanted - indentOf(buffer, line);
    setIndent(editor, line, indentOf(buffer, line) + shift);
  }
}

function splitCursorLine(window: Window, before: boolean): void {
  const { buffer } = window;
  const { line, col } = window.cursor;
  const text = buffer.line(line);
  const at = before ? col : nextCharStart(text, col);
  buffer.replaceLines(line, 1, [text.slice(0, at), text.slice(at)], at);
}

function putLines(editor: Editor, lines: readonly Bytes[], options: PutOptions): void {
  const { buffer, window } = editor;
  const { count = 1, splitsLine } = options;
  checkPutSize(lines.length * count);
  const indent = options.fixesIndent ? indentOf(buffer, window.cursor.line) : undefined;
  if (splitsLine) splitCursorLine(editor.window, options.before ?? false);
  const before = options.before && !splitsLine;
  const fold = options.ignoresFolds ? undefined : window.folds.closedAt(window.cursor.line);
  const above = before ? (fold?.first ?? window.cursor.line) - 1 : (fold?.last ?? window.cursor.line);
  if (buffer.isEmpty) buffer.saveForUndo({ first: 1, last: 1 });
  const { first, last } = buffer.insertLines(
    above,
    count === 1 ? lines : Array<readonly Bytes[]>(count).fill(lines).flat(),
  );
  if (indent !== undefined) {
    alignIndents(editor, first, last, indent);
    buffer.noteChange({ line: first, col: 0 });
  }
  markChange(editor, { line: first, col: 0 }, { line: last, col: lastCharStart(buffer.line(last)) });
  const line = options.cursor === 'last line' ? last : first;
  if (options.cursor === 'after') window.cursor = { line: Math.min(last + 1, buffer.lineCount), col: 0 };
  else window.cursor = { line, col: firstNonBlank(buffer.line(line)) };
}

/** With 'virtualedit' "all", makes real the place where charwise text goes. */
function fillVirtualPlace(editor: Editor, before: boolean): void {
  const { buffer, window } = editor;
  const { line, col, offset = 0 } = window.cursor;
  const text = buffer.line(line);
  const [column] = columnsAt(editor, window.cursor, true);
  if (text[col] === '\t') {
    if (before ? offset > 0 : tabWidth(column, buffer.tabStops) !== 1) fillToColumn(editor, column);
    else window.cursor = { line, col };
  } else if (offset > 0 || col >= text.length) fillToColumn(editor, column + Number(!before));
}

function putWithinLine(editor: Editor, col: number, piece: Bytes, options: PutOptions): void {
  const { buffer, window } = editor;
  const { line } = window.cursor;
  const text = repeated(piece, options.count ?? 1);
  if (text === '') return markChange(editor, window.cursor, window.cursor);
  const [column] = options.downTo ? columnsAt(editor, { line, col }, false) : [0];
  buffer.replaceText(line, col, col, text);
  for (let below = line + 1; below <= (options.downTo ?? line); below++) {
    const at = charAtColumn(buffer.line(below), column, tabStopsOf(window));
    if (at.width > 0 || at.start >= column) buffer.replaceText(below, at.col, at.col, text);
  }
  const end = { line, col: previousCharStart(buffer.line(line), col + text.length) };
  markChange(editor, { line, col }, end);
  window.cursor = options.cursor === 'after' || editor.mode.resume ? { line, col: col + text.length } : end;
}

function putAcrossLines(editor: Editor, col: number, pieces: readonly Bytes[], options: PutOptions): void {
  const { buffer, window } = editor;
  const { count = 1 } = options;
  checkPutSize(pieces.length * count);
  const { line } = window.cursor;
  const text = buffer.line(line);
  const indent = indentOf(buffer, line);
  const lines = [text.slice(0, col)];
  for (let left = count; left > 0; left--) {
    lines[lines.length - 1] += pieces[0];
    for (let index = 1; index < pieces.length; index++) lines.push(pieces[index]);
  }
  lines[lines.length - 1] += text.slice(col);
  buffer.replaceLines(line, 1, lines, col);
  const last = line + lines.length - 1;
  if (options.fixesIndent) alignIndents(editor, line + 1, last, indent);
  buffer.noteChange({ line, col });
  const end = Math.max(buffer.line(last).length - (text.length - col), 0);
  const start = { line, col: pieces[0] === '' ? window.cursor.col : col };
  const isAfter = options.cursor === 'after';
  markChange(editor, start, {
    line: last,
    col: isAfter ? end - Number(end > 1) : previousCharStart(buffer.line(last), end),
  });
  window.cursor = isAfter ? { line: last, col: end } : start;
}

function putChars(editor: Editor, lines: readonly Bytes[], options: PutOptions): void {
  const { buffer, window } = editor;
  const { before = false } = options;
  buffer.saveForUndo({ first: window.cursor.line, last: window.cursor.line });
  if (window.options.virtualedit === 'all') fillVirtualPlace(editor, before);
  const { line, col } = window.cursor;
  const at = before ? col : nextCharStart(buffer.line(line), col);
  if (lines.length === 1) putWithinLine(editor, at, lines[0], options);
  else putAcrossLines(editor, at, lines, options);
}

/** Puts text at the cursor. `name` is for the error when there is none. */
export function putRegister(editor: Editor, register: Register | undefined, name: Bytes, options: PutOptions): void {
  const { buffer, window } = editor;
  const { lineCount } = buffer;
  const { line } = window.cursor;
  markChange(editor, window.cursor, window.cursor);
  buffer.saveForUndo({ first: line + 1, last: line });
  if (!register || register.lines.length === 0) throw vimError('E353', printable(name));
  if (register.kind === 'line' || options.asLines) putLines(editor, register.lines, options);
  else if (register.kind === 'block') putBlock(editor, register, options);
  else putChars(editor, register.lines, options);
  reportLineCount(editor, buffer.lineCount - lineCount);
  window.wantedColumn = undefined;
  if (options.cursor !== 'after' || window.options.virtualedit !== 'all') stepOffLineEnd(editor);
}

/** The `.` register holds keys, so it is put by typing them in Insert mode. */
function typeLastInsert(editor: Editor, options: PutOptions): void {
  const { buffer, window } = editor;
  const text = requireRegister(editor, '.')!.lines[0];
  const command = options.before ? 'i' : 'a';
  // A final 0 or ^ would take the CTRL-D that starts the next copy as its own.
  const keys = escapeKeys(
    text[0] === '\x04' ? text.replace(/(?<!\x16)[0^]$/, (char) => `${Key.CtrlV}0${char.charCodeAt(0)}`) : text,
  );
  const { line, col } = window.cursor;
  const movesOn =
    options.cursor === 'after' &&
    nextCharStart(buffer.line(line), col) < buffer.line(line).length + Number(options.before === true);
  editor.typeahead.stuff(command + repeated(keys, options.count ?? 1) + Key.Esc + (movesOn ? 'l' : ''));
}

/** Puts a register, the default one for undefined, at the cursor. */
export function put(editor: Editor, name: Bytes | undefined, options: PutOptions = {}): void {
  const chosen = name ?? defaultRegister(editor);
  if (chosen === '.') typeLastInsert(editor, options);
  else putRegister(editor, requireRegister(editor, chosen), chosen, options);
}
