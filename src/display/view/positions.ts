// The ways in which builtins are told of a line or a position (:help line(), :help getpos()).
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { MAX_COL, type Position } from '../../text/position';
import { vimError } from '../../text/errors';
import { charLength, countChars } from '../../text/utf8';
import { asInteger, asString } from '../../values/convert';
import { List, type Value } from '../../values/value';
import { getMark, type Place } from '../../navigation/marks/marks';
import { lastVisibleLine, updateView } from './update';

interface PositionRule {
  readonly window?: Window;
  /** `$` is the end of the cursor's line and not the last line, and `w0` and `w$` mean nothing. */
  readonly forColumn?: boolean;
  /** Columns count chars, in the argument and in the result. */
  readonly inChars?: boolean;
}

/** The byte index of the char with an index, or the length when there are fewer. */
export function byteIndexOfChar(text: Bytes, index: number): number {
  let at = 0;
  for (let left = index; left > 0 && at < text.length; left--) at += charLength(text, at);
  return at;
}

function inChars({ buffer, position }: Place): Place {
  const text = buffer.line(position.line);
  const col = position.col === text.length ? countChars(text) : Math.max(countChars(text, 0, position.col + 1) - 1, 0);
  return { buffer, position: { ...position, col } };
}

function listedPosition({ items }: List, buffer: TextBuffer, rule: PositionRule): Position | undefined {
  if (items.length < 2) return undefined;
  const line = asInteger(items[0]);
  if (line < 1 || line > buffer.lineCount) return undefined;
  const length = rule.inChars ? countChars(buffer.line(line)) : buffer.line(line).length;
  const column = items[1] === '$' ? length + 1 : asInteger(items[1]);
  if (column < 1 || column > length + 1) return undefined;
  return { line, col: column - 1, offset: items.length > 2 ? asInteger(items[2]) : 0 };
}

function namedPlace(editor: Editor, name: Bytes, window: Window, forColumn = false): Place | undefined {
  const { buffer, cursor } = window;
  if (name[0] === '.') return { buffer, position: cursor };
  if (name === 'v') return { buffer, position: (window === editor.window && editor.mode.visual?.anchor) || cursor };
  if (name[0] === "'") return getMark(editor, name.charAt(1), buffer);
  if (name[0] === '$') {
    const lineEnd = forColumn && { line: cursor.line, col: buffer.line(cursor.line).length };
    return { buffer, position: lineEnd || { line: buffer.lineCount, col: 0 } };
  }
  if (forColumn || !(name.startsWith('w0') || name.startsWith('w$'))) return undefined;
  updateView(editor, window);
  return {
    buffer,
    position: { line: name[1] === '0' ? window.view.topLine : lastVisibleLine(window), col: 0 },
  };
}

/** `'.'`, `"'a"`, `[line, col]` and the like. Undefined for one that is not valid, or a mark that is not set. */
export function positionArgument(editor: Editor, value: Value, rule: PositionRule = {}): Place | undefined {
  const { window = editor.window } = rule;
  if (value instanceof List) {
    const position = listedPosition(value, window.buffer, rule);
    return position && { buffer: window.buffer, position };
  }
  if (editor.script.isVim9 && typeof value === 'string' && !/^([.$v]|w[0$]|'.)$/.test(value))
    throw vimError('E1209', value);
  const place = namedPlace(editor, asString(value), window, rule.forColumn);
  return place && rule.inChars ? inChars(place) : place;
}

/** A number, or a name such as `'$'`. It is 0 for a name that means nothing, and may lie outside the buffer. */
export function lineArgument(editor: Editor, value: Value): number {
  if (typeof value === 'number') return value;
  const line = typeof value === 'string' && editor.script.isVim9 ? 0 : asInteger(value);
  return line > 0 || typeof value !== 'string' ? line : (positionArgument(editor, value)?.position.line ?? line);
}

/** The same for a buffer that need not be the current one, where `'$'` is the only name. */
export function lineArgumentIn({ script }: Editor, buffer: TextBuffer, value: Value): number {
  if (value !== '$' && typeof value === 'string' && script.isVim9) throw vimError('E1030', value);
  return value === '$' ? buffer.lineCount : asInteger(value);
}

export interface PositionList {
  /** 0 stands for the current buffer. */
  readonly bufferNumber: number;
  readonly position: Position;
  /** From 1, as scripts give it. */
  readonly wantedColumn: number | undefined;
}

/** `[bufnum, lnum, col, off, curswant]`, of which the last two are optional. Undefined if it is not such a List. */
export function positionList(editor: Editor, value: Value, inChars = false): PositionList | undefined {
  if (!(value instanceof List) || value.items.length < 3 || value.items.length > 5) return undefined;
  const [bufferNumber, line, column, offset = 0, wantedColumn = -1] = value.items.map(asInteger);
  if (bufferNumber < 0 || line < 0 || column < 0) return undefined;
  let col = column >= MAX_COL ? MAX_COL : Math.max(column - 1, 0);
  if (inChars) {
    const buffer = bufferNumber === 0 ? editor.buffer : editor.buffers.get(bufferNumber);
    if (!buffer?.isLoaded) return undefined;
    if (col < MAX_COL) col = byteIndexOfChar(buffer.line(line || editor.window.cursor.line), col);
  }
  const position = offset > 0 ? { line, col, offset } : { line, col };
  return { bufferNumber, position, wantedColumn: wantedColumn < 0 ? undefined : wantedColumn };
}
