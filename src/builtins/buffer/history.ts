// What a buffer remembers: its undo tree, its marks and its change list.
import type { Revision, UndoTree } from '../../buffer/undo-tree';
import { findBuffer } from '../../files/find-buffer';
import { FILE_MARKS, getMark, LOCAL_MARKS, type Place } from '../../navigation/marks/marks';
import { undoFilePath } from '../../editing/undo/undo-file';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, optional, string } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { MAX_COL } from '../../text/position';
import { asString } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { isNumber, type Value } from '../../values/value';

function bufferOrCurrent(editor: Editor, name: Value | undefined): TextBuffer | undefined {
  if (name === undefined) return editor.buffer;
  return typeof name === 'string' || isNumber(name) ? findBuffer(editor, name) : undefined;
}

export const changenr = builtin({
  name: 'changenr',
  summary: 'The number of the change that the text has reached in its undo tree.',
  params: [],
  returns: 'number',
  run: ({ buffer }) => buffer.undo.reached.number,
});

/** The branch that starts with the first of `siblings`; the others are its alternatives. */
function describeBranch(undo: UndoTree, siblings: readonly Revision[]): DataRecord[] {
  const entries: DataRecord[] = [];
  for (let level = siblings; level.length > 0; level = level[0].children) {
    const revision = level[0];
    entries.push({
      seq: revision.number,
      time: revision.time,
      newhead: revision === undo.tip ? 1 : undefined,
      curhead: revision === undo.current.children[0] ? 1 : undefined,
      save: revision.write || undefined,
      alt: level.length > 1 ? describeBranch(undo, level.slice(1)) : undefined,
    });
  }
  return entries;
}

export const undotree = builtin({
  name: 'undotree',
  summary: 'The undo tree of the current buffer or of {buf}, and where the text is in it.',
  params: [optional(any('buf', 'string|number'))],
  returns: 'dict',
  run(editor, name) {
    const undo = bufferOrCurrent(editor, name)?.undo;
    if (!undo) throw vimError('E158', asString(name ?? ''));
    return {
      synced: !undo.isOpen,
      seq_last: undo.lastNumber,
      save_last: undo.lastWrite,
      seq_cur: undo.reached.number,
      time_cur: undo.reached.time,
      save_cur: undo.reached.write,
      entries: describeBranch(undo, undo.root.children),
    };
  },
});

export const undofile = builtin({
  name: 'undofile',
  summary: "The name of the undo file for the file {name}, by 'undodir'.",
  params: [string('name')],
  returns: 'string',
  run: (editor, name) => (name === '' ? '' : (undoFilePath(editor, name) ?? '')),
});

function describeMark(name: string, { buffer, position: { line, col, offset = 0 } }: Place): DataRecord {
  const file = FILE_MARKS.includes(name) ? buffer.name : undefined;
  return { mark: `'${name}`, pos: [buffer.number, line, col === MAX_COL ? col : col + 1, offset], file };
}

export const getmarklist = builtin({
  name: 'getmarklist',
  summary: 'The file marks that are set, or the marks of buffer {buf}.',
  params: [optional(any('buf', 'string|number'))],
  returns: 'list<dict>',
  run(editor, bufferName) {
    const buffer = bufferOrCurrent(editor, bufferName);
    if (!buffer) return [];
    return [...(bufferName === undefined ? FILE_MARKS : `${LOCAL_MARKS}'"[]^.<>`)].flatMap((name) => {
      // The ends of the Visual area are given as they were made, in either order.
      const position = name === '<' || name === '>' ? buffer.marks.get(name) : undefined;
      const place = name === '<' || name === '>' ? position && { buffer, position } : getMark(editor, name, buffer);
      return place ? [describeMark(name, place)] : [];
    });
  },
});

export const getchangelist = builtin({
  name: 'getchangelist',
  summary: 'The change list of the current buffer or of {buf}, and the index that `g;` has reached in it.',
  params: [optional(any('buf', 'string|number'))],
  returns: 'list',
  run(editor, name) {
    const changes = bufferOrCurrent(editor, name)?.marks.changes;
    if (!changes) return [];
    const entries = changes.positions().map(({ line, col, offset = 0 }) => ({ lnum: line, col, coladd: offset }));
    return [entries, changes.indexIn(editor.window)];
  },
});
