// Marks by name (:help mark-motions). A file mark is kept by the buffer that it is in.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { lastCharStart } from '../../text/utf8';
import { vimError } from '../../text/errors';
import { clamp, isBefore, MAX_COL, type Position } from '../../text/position';
import { noteJump } from '../cursor/jumps';
import { findBoundary, startsParagraph } from '../motions/paragraphs';
import { findSentence } from '../motions/sentences';

export interface Place {
  readonly buffer: TextBuffer;
  readonly position: Position;
}

export const LOCAL_MARKS = 'abcdefghijklmnopqrstuvwxyz';
export const FILE_MARKS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

const isOneOf = (names: Bytes, name: Bytes): boolean => name.length === 1 && names.includes(name);
export const isFileMark = (name: Bytes): boolean => isOneOf(FILE_MARKS, name);
const isMarkName = (name: Bytes): boolean => isFileMark(name) || isOneOf(`${LOCAL_MARKS}'\`"^.[]<>(){}`, name);

/** The buffer keeps the two ends as they were made; `'<` is whichever comes first. */
function visualEnd({ marks, lastVisual }: TextBuffer, isStart: boolean): Position | undefined {
  const anchor = marks.get('<');
  const cursor = marks.get('>');
  const end = anchor && cursor ? (isBefore(anchor, cursor) === isStart ? anchor : cursor) : (anchor ?? cursor);
  return end && lastVisual?.kind === 'line' ? { line: end.line, col: isStart ? 0 : MAX_COL } : end;
}

/** Where `{` or `}` would go. */
function paragraphEnd(editor: Editor, step: number): Position | undefined {
  const { buffer, cursor } = editor.window;
  const line = findBoundary(editor.window, cursor.line, step, (at) => startsParagraph(editor, at));
  if (line === undefined) return undefined;
  return { line, col: step > 0 && line === buffer.lineCount ? lastCharStart(buffer.line(line)) : 0 };
}

function localMark(editor: Editor, name: Bytes, buffer: TextBuffer): Position | undefined {
  if (name === "'" || name === '`') return editor.window.jumps.previousContext;
  if (name === '<' || name === '>') return visualEnd(buffer, name === '<');
  if (name === '{' || name === '}') return paragraphEnd(editor, name === '{' ? -1 : 1);
  if (name === '(' || name === ')') return findSentence(editor, editor.window.cursor, name === '(' ? -1 : 1);
  return buffer.marks.get(name);
}

/** Undefined for a mark that is not set, or that is no mark. Only a file mark can be in another buffer. */
export function getMark(editor: Editor, name: Bytes, buffer = editor.buffer): Place | undefined {
  const owner = isFileMark(name) ? editor.buffers.all().find(({ marks }) => marks.get(name)) : buffer;
  const position = owner && localMark(editor, name, owner);
  return position && position.line > 0 ? { buffer: owner, position } : undefined;
}

/** For going to a mark or using it in a range: throws E78, E20 or E19 if that can't be done. */
export function requireMark(editor: Editor, name: Bytes): Place {
  const place = getMark(editor, name);
  if (!place) throw vimError(isMarkName(name) ? 'E20' : 'E78');
  if (place.buffer === editor.buffer && place.position.line > editor.buffer.lineCount) throw vimError('E19');
  return place;
}

export function deleteFileMark({ buffers }: Editor, name: Bytes): void {
  for (const { marks } of buffers.all()) if (marks.get(name)) marks.set(name, undefined);
}

/** Returns false for a mark that can't be set. With no position it is set at the cursor, as `m` does. */
export function setMark(editor: Editor, name: Bytes, position?: Position, buffer = editor.buffer): boolean {
  const { cursor, jumps } = editor.window;
  if (name === "'" || name === '`') {
    if (position) jumps.setPreviousContext(editor.buffer, position);
    else noteJump(editor);
    jumps.forgetEarlierContext();
    return true;
  }
  if (isFileMark(name)) deleteFileMark(editor, name);
  else if (!isOneOf(`${LOCAL_MARKS}"[]<>`, name)) return false;
  if (name === '<' || name === '>') buffer.lastVisual ??= { kind: 'char', wantedColumn: 0 };
  buffer.marks.set(name, position?.line === 0 ? undefined : (position ?? cursor));
  return true;
}

/** For `]'` and `['`, or with `exact` for their backtick forms: the nearest lowercase mark from a position. */
export function nextMark(buffer: TextBuffer, from: Position, forward: boolean, exact: boolean): Position | undefined {
  const start = exact ? from : { line: from.line, col: forward ? MAX_COL : 0 };
  const precedes = (a: Position, b: Position) => (forward ? isBefore(a, b) : isBefore(b, a));
  let found: Position | undefined;
  for (const name of LOCAL_MARKS) {
    const position = buffer.marks.get(name);
    if (position && precedes(start, position) && (!found || precedes(position, found))) found = position;
  }
  return found;
}

/** Where `g,` goes, or `g;` for a negative count. It stops at an end of the list, and throws if it starts there. */
export function moveInChangeList(window: Window, count: number): Position {
  const { buffer } = window;
  const { changes } = buffer.marks;
  const last = changes.entries.length - 1;
  const from = changes.indexIn(window);
  if (last < 0) throw vimError('E664');
  if (count < 0 && from === 0) throw vimError('E662');
  if (count > 0 && from === last) throw vimError('E663');
  const index = clamp(from + count, 0, last);
  changes.setIndex(window, index);
  return changes.entries[index].position!;
}
