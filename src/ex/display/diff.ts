// Two windows with 'diff' are shown in VS Code's diff view.
import { editFile } from '../../editing/buffers/edit';
import { copyDifferences } from '../../editing/diff/hunks';
import { startComparing, stopComparing } from '../../editing/diff/windows';
import { splitWindow } from '../../editing/windows/split';
import { exCommand } from '../../script/ex-command';
import { redraw } from '../../editing/view/redraw';

const copier = (name: string, summary: string, direction: 'get' | 'put') =>
  exCommand({
    names: [name],
    summary,
    range: { unit: 'lines', default: 'current' },
    run: (editor, { range, addressCount }) => copyDifferences(editor, addressCount > 0 ? range : undefined, direction),
  });

export const diffCommands = [
  exCommand({
    names: ['difft[his]'],
    summary: "Compare this window; with two, VS Code's diff view opens.",
    run: startComparing,
  }),
  exCommand({
    names: ['diffs[plit]'],
    summary: "Open a file in a new window, and compare it with this one in VS Code's diff view.",
    argument: { required: true, files: 'one', completes: 'file' },
    leavesBuffer: true,
    run(editor, { argument }) {
      startComparing(editor);
      splitWindow(editor, { vertical: true });
      editFile(editor, { name: argument });
      startComparing(editor);
    },
  }),
  exCommand({
    names: ['diffo[ff]'],
    summary: 'Stop comparing this window, or with ! every window of the tab page.',
    bang: true,
    run({ layout, window }, { bang }) {
      for (const each of bang ? layout.tab.windows : [window]) stopComparing(each);
    },
  }),
  exCommand({
    names: ['dif[fupdate]'],
    summary: 'Accepted: a comparison is always up to date.',
    bang: true,
    run: (editor) => redraw(editor),
  }),
  copier('diffg[et]', "Take the other window's text for the difference at the cursor, or those in [range].", 'get'),
  copier('diffpu[t]', 'Give the other window this text for the difference at the cursor, or those in [range].', 'put'),
];
