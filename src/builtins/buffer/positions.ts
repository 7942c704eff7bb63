// Getting and setting the cursor and marks, with columns in bytes or in characters.
import { withWindow } from '../../workspace/buffers/context';
import { clampCursor, columnsAt, cursorColumn, isVirtual, tabStopsOf } from '../../navigation/cursor/cursor';
import { isFileMark, setMark } from '../../navigation/marks/marks';
import { byteIndexOfChar, lineArgument, positionArgument, positionList } from '../../display/view/positions';
import { findWindow, windowWithId } from '../../display/layout/find';
import type { Editor } from '../../editor/editor';
import { continuationIndent, rowOf, rowStarts, textWidth } from '../../editor/screen/rows';
import type { Window } from '../../editor/windows/window';
import { builtin, type Parameter } from '../../script/builtin';
import { any, boolean, number, optional, strictNumber, string } from '../../script/parameters';
import { byCount } from '../../script/runtime/signatures';
import { charWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
import { MAX_COL, type Position } from '../../text/position';
import { charLength, lastCharStart } from '../../text/utf8';
import { asInteger, asString } from '../../values/convert';
import { isNumber, List, type Value } from '../../values/value';

const columnPlace: Parameter<Value> = {
  name: 'expr',
  accepts: 'string|list',
  convert(value, position) {
    if (typeof value === 'string' || value instanceof List) return value;
    throw vimError('E1222', position);
  },
};

const windowOrCurrent = (editor: Editor, id: number | undefined): Window | undefined =>
  id === undefined ? editor.window : windowWithId(editor, id);

const fromOne = (column: number): number => (column >= MAX_COL ? MAX_COL : column + 1);

export const line = builtin({
  name: 'line',
  summary: "The line of a position such as '.', '$', 'v', 'w0' or a mark, in window {winid}; 0 if it has none.",
  params: [any('expr', 'string'), optional(number('winid'))],
  returns: 'number',
  run(editor, name, id) {
    const window = windowOrCurrent(editor, id);
    return (window && positionArgument(editor, name, { window })?.position.line) ?? 0;
  },
});

function columnIn(editor: Editor, window: Window, name: Value, inChars: boolean): number {
  const place = positionArgument(editor, name, { window, forColumn: true, inChars });
  if (place?.buffer !== window.buffer) return 0;
  const { position, buffer } = place;
  const text = buffer.line(position.line);
  if (position.col === MAX_COL) return position.line > buffer.lineCount ? MAX_COL : text.length + 1;
  // With 'virtualedit', a cursor that is past the last char may still be kept as an offset from it.
  const length = charLength(text, position.col);
  if (
    position === editor.window.cursor &&
    position.offset &&
    position.col + length === text.length &&
    isVirtual(editor)
  ) {
    const [first, last] = columnsAt(editor, { line: position.line, col: position.col }, false);
    if (position.offset > last - first) return position.col + length + 1;
  }
  return position.col + 1;
}

const columnBuiltin = (name: string, inChars: boolean) =>
  builtin({
    name,
    summary: `The column of a position in ${inChars ? 'characters' : 'bytes'}, from 1, in window {winid}; 0 if it has none.`,
    params: [columnPlace, optional(strictNumber('winid'))],
    returns: 'number',
    run(editor, place, id) {
      const window = windowOrCurrent(editor, id);
      return window ? columnIn(editor, window, place, inChars) : 0;
    },
  });

export const columns = [columnBuiltin('col', false), columnBuiltin('charcol', true)];

/** Where each virtual column of a line shows, once 'showbreak', 'breakindent' and 'linebreak' have taken their cells. */
function shownColumns(window: Window, line: number): (column: number) => number {
  const { showbreak, breakindent, linebreak } = window.options;
  if (window.view.host || (showbreak === '' && !breakindent && !linebreak)) return (column) => column;
  const starts = rowStarts(window, line);
  const indent = continuationIndent(window, window.buffer.line(line));
  return (column) => {
    const row = rowOf(starts, column);
    return row === 0 ? column : row * textWidth(window) + indent + column - starts[row];
  };
}

function screenColumns(editor: Editor, name: Value): [number, number] {
  const { buffer } = editor;
  const place = positionArgument(editor, name, { forColumn: true });
  if (place?.buffer !== buffer || place.position.line > buffer.lineCount) return [0, 0];
  const col = Math.min(place.position.col, buffer.line(place.position.line).length);
  const [first, last] = columnsAt(editor, { ...place.position, col });
  const shown = shownColumns(editor.window, place.position.line);
  return [shown(first) + 1, shown(last) + 1];
}

export const virtcol = builtin({
  name: 'virtcol',
  summary: 'The last screen column of the character at a position, from 1; with {list}, its first and its last.',
  params: [any('expr', 'string|list'), optional(boolean('list')), optional(number('winid'))],
  returns: 'number',
  resultType: byCount(1, 'number', 'any'),
  run(editor, name, asList, id) {
    const window = windowOrCurrent(editor, id);
    const cells = window ? withWindow(editor, window, () => screenColumns(editor, name)) : [0, 0];
    return asList ? cells : cells[1];
  },
});

export const virtcol2col = builtin({
  name: 'virtcol2col',
  summary: 'The byte column of the character in screen column {col} of line {lnum} in window {winid}, or -1.',
  params: [strictNumber('winid'), strictNumber('lnum'), strictNumber('col')],
  returns: 'number',
  failure: -1,
  run(editor, id, line, column) {
    const window = findWindow(editor, id);
    if (!window || line < 0 || line > window.buffer.lineCount || column < 0) return -1;
    const text = window.buffer.line(line);
    const tabs = tabStopsOf(window);
    const shown = shownColumns(window, line);
    let passed = 0;
    for (let col = 0; col < text.length; col += charLength(text, col)) {
      passed += charWidth(text, col, passed, tabs);
      if (shown(passed - 1) >= column - 1) return col + 1;
    }
    return text === '' ? 0 : lastCharStart(text) + 1;
  },
});

const numbersOf = ({ line, col, offset = 0 }: Position): number[] => [line, fromOne(col), offset];

const positionGetter = (name: string, inChars: boolean) =>
  builtin({
    name,
    summary: `A position as [bufnum, lnum, col, off], with the column in ${inChars ? 'characters' : 'bytes'}.`,
    params: [any('expr', 'string')],
    returns: 'list<number>',
    failure: [0, 0, 0, 0],
    run(editor, which) {
      const place = positionArgument(editor, which, { inChars });
      if (!place) return [0, 0, 0, 0];
      const hasFile = typeof which === 'string' && which[0] === "'" && isFileMark(which.charAt(1));
      return new List([hasFile ? place.buffer.number : 0, ...numbersOf(place.position)]);
    },
  });

const cursorGetter = (name: string, inChars: boolean) =>
  builtin({
    name,
    summary: `The cursor as [0, lnum, col, off, curswant], with the column in ${inChars ? 'characters' : 'bytes'}.`,
    params: [optional(number('winid'))],
    returns: 'list<number>',
    run(editor, id = 0) {
      const window = findWindow(editor, id);
      if (!window) return [0, 0, 0, 0, 0];
      const { position } = positionArgument(editor, '.', { window, inChars })!;
      const wanted = window.wantedColumn ?? withWindow(editor, window, () => cursorColumn(editor));
      return new List([0, ...numbersOf(position), fromOne(wanted)]);
    },
  });

const positionSetter = (name: string, inChars: boolean) =>
  builtin({
    name,
    summary: `Put the cursor or a mark at a position as ${name.replace('set', 'get')}() gives it; -1 if that can't be done.`,
    params: [string('expr'), any('list', 'list<number>')],
    methodBase: 2,
    returns: 'flag',
    failure: -1,
    run(editor, which, list) {
      const given = positionList(editor, list, inChars);
      if (!given) return -1;
      const { bufferNumber, position, wantedColumn } = given;
      if (which === '.') {
        editor.window.cursor = position;
        if (wantedColumn !== undefined) editor.window.wantedColumn = wantedFromScript(wantedColumn);
        clampCursor(editor);
        return 0;
      }
      if (which.length !== 2 || which[0] !== "'") throw vimError('E474');
      const buffer = bufferNumber === 0 ? editor.buffer : editor.buffers.get(bufferNumber);
      return buffer && setMark(editor, which[1], position, buffer) ? 0 : -1;
    },
  });

const wantedFromScript = (column: number): number => (column >= MAX_COL ? MAX_COL : Math.max(column - 1, 0));

/** As the List form: [lnum, col, off, curswant]. */
function cursorArguments(editor: Editor, first: Value, column: Value | undefined, offset: Value = 0): number[] {
  const isPlain = (value: Value) => isNumber(value) || typeof value === 'string';
  if (first instanceof List) {
    if (!positionList(editor, new List([0, ...first.items]))) throw vimError('E474');
    return first.items.map(asInteger);
  }
  if (column === undefined || !isPlain(first) || !isPlain(column)) throw vimError('E474');
  const line = lineArgument(editor, first);
  if (line < 0) throw vimError('E475', asString(first));
  return [line, asInteger(column), asInteger(offset)];
}

const cursorSetter = (name: string, inChars: boolean) =>
  builtin({
    name,
    summary: `Put the cursor in line {lnum} at ${inChars ? 'character' : 'byte'} {col}; line 0 is the current one.`,
    params: [any('lnum', 'number|string|list'), optional(any('col', 'number')), optional(any('off', 'number'))],
    returns: inChars ? 'flag' : 'number',
    failure: -1,
    run(editor, first, second, third) {
      const { window, buffer } = editor;
      const [givenLine, column, offset = 0, wanted = -1] = cursorArguments(editor, first, second, third);
      if (column < 0 || offset < 0) return -1;
      const line = Math.min(givenLine || window.cursor.line, buffer.lineCount);
      // Column 0 is the first, as in the program, although its help says that the column stays.
      let col = column >= MAX_COL ? MAX_COL : Math.max(column - 1, 0);
      if (inChars) col = byteIndexOfChar(buffer.line(line), column - 1);
      window.moveTo(offset > 0 ? { line, col, offset } : { line, col });
      if (wanted >= 0) window.wantedColumn = wantedFromScript(wanted);
      clampCursor(editor);
      return 0;
    },
  });

export const positionAccess = [
  positionGetter('getpos', false),
  positionGetter('getcharpos', true),
  cursorGetter('getcurpos', false),
  cursorGetter('getcursorcharpos', true),
  positionSetter('setpos', false),
  positionSetter('setcharpos', true),
  cursorSetter('cursor', false),
  cursorSetter('setcursorcharpos', true),
];
