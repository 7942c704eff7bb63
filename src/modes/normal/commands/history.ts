import { redo, travel, undo, undoLine } from '../../../editing/undo/undo';
import type { Editor } from '../../../editor/editor';
import { type NormalCommand, normalCommand } from '../grammar/command';

const step = (keys: string[], summary: string, run: (editor: Editor, count: number) => void): NormalCommand =>
  normalCommand({
    keys,
    summary,
    modes: ['normal'],
    run({ editor, count1 }) {
      const { window } = editor;
      const { wantedColumn } = window;
      run(editor, count1);
      // After `g-` and `g+`, `j` and `k` aim for the old column unless the cursor went to the start of a line.
      const stays = keys[0][0] === 'g' && window.wantedColumn === wantedColumn;
      if (!stays) window.wantedColumn = undefined;
    },
  });

export const historyCommands: readonly NormalCommand[] = [
  step(['u', '<Undo>'], 'Undo [count] changes.', undo),
  step(['<C-R>'], 'Redo [count] changes.', redo),
  step(['U'], 'Undo all the latest changes to one line.', undoLine),
  step(['g-'], 'Go [count] states of the text back in time, across the branches of the undo tree.', (editor, count) =>
    travel(editor, -count),
  ),
  step(['g+'], 'Go [count] states of the text forward in time.', travel),
];
