// Reading and changing the lines of a buffer. The functions that change them give 0, or 1 when they can't.
import { findBuffer } from '../../files/find-buffer';
import { clampCursor } from '../../navigation/cursor/cursor';
import { lineArgument, lineArgumentIn } from '../../display/view/positions';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, optional } from '../../script/parameters';
import { byCount } from '../../script/runtime/signatures';
import { isBlankLine } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { show } from '../../values/show';
import { List, type Value } from '../../values/value';

const DONE = 0;
const FAILED = 1;

function loadedBuffer(editor: Editor, name: Value): TextBuffer | undefined {
  const buffer = findBuffer(editor, name);
  return buffer?.isLoaded ? buffer : undefined;
}

const linesBetween = (buffer: TextBuffer, first: number, last: number): List =>
  new List(first < 0 ? [] : buffer.lines({ first: Math.max(first, 1), last: Math.min(last, buffer.lineCount) }));

const linesOf = ({ script }: Editor, text: Value): Bytes[] =>
  (text instanceof List ? text.items : [text]).map((item) =>
    typeof item === 'string' ? item : show(item, script.isVim9),
  );

export const getline = builtin({
  name: 'getline',
  summary: 'The text of line {lnum}, or a List of the lines from there to {end}.',
  params: [any('lnum', 'string|number'), optional(any('end', 'string|number'))],
  returns: 'string',
  resultType: byCount(1, 'string', 'list<string>'),
  run(editor, first, last) {
    const line = lineArgument(editor, first);
    return last === undefined
      ? editor.buffer.line(line)
      : linesBetween(editor.buffer, line, lineArgument(editor, last));
  },
});

export const getbufline = builtin({
  name: 'getbufline',
  summary: 'A List of the lines of buffer {buf} from {lnum} to {end}.',
  params: [any('buf', 'string|number'), any('lnum', 'string|number'), optional(any('end', 'string|number'))],
  returns: 'list<string>',
  run(editor, name, first, last = first) {
    const buffer = loadedBuffer(editor, name);
    return buffer
      ? linesBetween(buffer, lineArgumentIn(editor, buffer, first), lineArgumentIn(editor, buffer, last))
      : [];
  },
});

export const getbufoneline = builtin({
  name: 'getbufoneline',
  summary: 'The text of line {lnum} of buffer {buf}.',
  params: [any('buf', 'string|number'), any('lnum', 'string|number')],
  returns: 'string',
  run(editor, name, line) {
    const buffer = loadedBuffer(editor, name);
    return buffer?.line(lineArgumentIn(editor, buffer, line)) ?? '';
  },
});

/** The cursor stays with its text. */
function appendLines(editor: Editor, buffer: TextBuffer, after: number, lines: readonly Bytes[]): number {
  if (after < 0 && editor.script.isVim9) throw vimError('E966', after);
  if (after < 0 || (after > buffer.lineCount && lines.length > 0)) return FAILED;
  if (lines.length === 0) return DONE;
  const { window } = editor;
  buffer.undo.noteScriptChange();
  buffer.insertLines(after, lines);
  if (window.buffer === buffer && window.cursor.line > after) {
    window.cursor = { ...window.cursor, line: window.cursor.line + lines.length };
  }
  return DONE;
}

function setLines(editor: Editor, buffer: TextBuffer, first: number, lines: readonly Bytes[]): number {
  const { undo, lineCount } = buffer;
  if (first < 1 || (first > lineCount + 1 && lines.length > 0)) return FAILED;
  const replaced = Math.min(lines.length, lineCount + 1 - first);
  if (replaced > 0) {
    const { savedLine } = undo;
    undo.noteScriptChange();
    for (let index = 0; index < replaced; index++) buffer.setLine(first + index, lines[index]);
    undo.savedLine = savedLine;
    if (buffer.properties.isUsed) buffer.properties.remove({ first, last: first + replaced - 1 });
    if (buffer === editor.buffer) clampCursor(editor);
  }
  return replaced < lines.length && lines.length > 0
    ? appendLines(editor, buffer, lineCount, lines.slice(replaced))
    : DONE;
}

export const setline = builtin({
  name: 'setline',
  summary: 'Replace line {lnum} by {text}, or that line and the next ones by a List of lines.',
  params: [any('lnum', 'string|number'), any('text')],
  methodBase: 2,
  returns: 'flag',
  failure: FAILED,
  run: (editor, line, text) => setLines(editor, editor.buffer, lineArgument(editor, line), linesOf(editor, text)),
});

export const append = builtin({
  name: 'append',
  summary: 'Put a line, or a List of lines, below line {lnum}.',
  params: [any('lnum', 'string|number'), any('text')],
  methodBase: 2,
  returns: 'flag',
  failure: FAILED,
  run: (editor, line, text) => appendLines(editor, editor.buffer, lineArgument(editor, line), linesOf(editor, text)),
});

const inBuffer = (name: string, summary: string, change: typeof setLines) =>
  builtin({
    name,
    summary,
    params: [any('buf', 'string|number'), any('lnum', 'string|number'), any('text', 'string|number|list')],
    methodBase: 3,
    returns: 'flag',
    failure: FAILED,
    run(editor, bufferName, line, text) {
      const buffer = loadedBuffer(editor, bufferName);
      if (editor.script.isVim9 && typeof line === 'number' && line < 0) throw vimError('E966', line);
      return buffer ? change(editor, buffer, lineArgumentIn(editor, buffer, line), linesOf(editor, text)) : FAILED;
    },
  });

export const bufferChanges = [
  inBuffer('setbufline', 'As setline(), in buffer {buf}.', setLines),
  inBuffer('appendbufline', 'As append(), in buffer {buf}.', appendLines),
];

export const deletebufline = builtin({
  name: 'deletebufline',
  summary: 'Delete the lines from {first} to {last} of buffer {buf}.',
  params: [any('buf', 'string|number'), any('first', 'string|number'), optional(any('last', 'string|number'))],
  returns: 'flag',
  failure: FAILED,
  run(editor, name, from, to = from) {
    const buffer = loadedBuffer(editor, name);
    if (!buffer) return FAILED;
    const first = lineArgumentIn(editor, buffer, from);
    const last = Math.min(lineArgumentIn(editor, buffer, to), buffer.lineCount);
    if (first < 1 || last < first) return FAILED;
    const { window } = editor;
    buffer.undo.noteScriptChange();
    buffer.deleteLines({ first, last });
    if (window.buffer !== buffer) return DONE;
    const { line } = window.cursor;
    window.cursor = { ...window.cursor, line: line > last ? line - (last - first + 1) : Math.min(line, first) };
    clampCursor(editor);
    return DONE;
  },
});

const nonBlankSearch = (name: string, direction: string, step: number) =>
  builtin({
    name,
    summary: `The first line from {lnum} ${direction} that is not blank, or 0.`,
    params: [any('lnum', 'string|number')],
    returns: 'number',
    run(editor, start) {
      const { buffer } = editor;
      for (let line = lineArgument(editor, start); line >= 1 && line <= buffer.lineCount; line += step) {
        if (!isBlankLine(buffer.line(line))) return line;
      }
      return 0;
    },
  });

export const nonBlankSearches = [nonBlankSearch('nextnonblank', 'down', 1), nonBlankSearch('prevnonblank', 'up', -1)];
