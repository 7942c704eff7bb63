import type { Revision } from '../../buffer/undo-tree';
import { describeTime, redo, travel, type TravelUnit, undo, undoTo } from '../../editing/undo/undo';
import { readUndoFile, writeUndoFile } from '../../editing/undo/undo-file';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

export const undoCommand = exCommand({
  names: ['u[ndo]'],
  summary: 'Undo one change, or go to the text as it was just after change {N}.',
  range: { unit: 'other', default: 'current', allowZero: true },
  count: true,
  run(editor, { range, addressCount }) {
    if (addressCount === 1) undoTo(editor, range.last);
    else undo(editor);
  },
});

export const redoCommand = exCommand({
  names: ['red[o]'],
  summary: 'Redo one change that was undone.',
  run: (editor) => redo(editor),
});

const UNITS: Readonly<Record<string, [unit: TravelUnit, size: number]>> = {
  '': ['changes', 1],
  s: ['seconds', 1],
  m: ['seconds', 60],
  h: ['seconds', 60 * 60],
  d: ['seconds', 24 * 60 * 60],
  f: ['writes', 1],
};

const travelCommand = (name: string, direction: string, sign: number) =>
  exCommand({
    names: [name],
    summary: `Go ${direction} in time by {count} changes, by a time such as 10s, 5m, 2h or 1d, or by 3f file writes.`,
    argument: {},
    run(editor, { argument }) {
      const found = /^(\d+)([smhdf]?)$/.exec(argument || '1');
      if (!found) throw vimError('E475', argument);
      const [unit, size] = UNITS[found[2]];
      travel(editor, sign * size * Number(found[1]), unit);
    },
  });

export const travelCommands = [travelCommand('ea[rlier]', 'back', -1), travelCommand('lat[er]', 'forward', 1)];

export const undojoin = exCommand({
  names: ['undoj[oin]'],
  summary: 'Make the next change part of the last one, so that one undo takes back both.',
  run({ buffer: { undo: tree, options } }) {
    if (tree.size === 0) return;
    if (tree.current.children.length > 0) throw vimError('E790');
    if (options.undolevels >= 0) tree.isOpen = true;
  },
});

function describeLeaf(editor: Editor, leaf: Revision): Bytes {
  let depth = 0;
  for (let above = leaf.parent; above; above = above.parent) depth++;
  const row = `${String(leaf.number).padStart(6)} ${String(depth).padStart(7)}  ${describeTime(editor, leaf.time)}`;
  return leaf.write > 0 ? `${row.padEnd(33)}  ${String(leaf.write).padStart(3)}` : row;
}

export const undolist = exCommand({
  names: ['undol[ist]'],
  summary: 'List the ends of the branches of the undo tree.',
  run(editor) {
    const { messages, buffer } = editor;
    const leaves = buffer.undo.root.descendants().filter(({ children }) => children.length === 0);
    if (leaves.length === 0) return messages.say('Nothing to undo');
    messages.line('number changes  when               saved', 'Title');
    for (const leaf of leaves.sort((a, b) => a.number - b.number)) messages.line(describeLeaf(editor, leaf));
  },
});

export const wundo = exCommand({
  names: ['wu[ndo]'],
  summary: 'Write the undo tree to {file}; with !, over a file that is not an undo file.',
  bang: true,
  argument: { required: true, files: 'one', ends: 'line', completes: 'file' },
  run: (editor, { argument, bang }) => writeUndoFile(editor, editor.buffer, argument, bang),
});

export const rundo = exCommand({
  names: ['rund[o]'],
  summary: 'Read the undo tree from {file}, if that was written for the same text.',
  argument: { required: true, files: 'one', ends: 'line', completes: 'file' },
  run(editor, { argument }) {
    const { messages, buffer } = editor;
    if (readUndoFile(editor, buffer, argument)) messages.say(`Finished reading undo file ${argument}`);
    else messages.warn('File contents changed, cannot use undo info');
  },
});
