// Comparing is VS Code's: two windows with 'diff' open its diff view.
import { editFile } from '../../editing/buffers/edit';
import { setOption } from '../../editing/options/access';
import { splitWindow } from '../../editing/windows/split';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import { unsupported } from '../../text/errors';

function startComparing(editor: Editor): void {
  if (!editor.workbench) throw unsupported('comparing files outside VS Code');
  setOption(editor, 'diff', true, 'local');
}

export const diffCommands = [
  exCommand({ names: ['difft[his]'], summary: "Compare this window; with two, VS Code's diff view opens.", run: startComparing }),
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
      for (const { options } of bang ? layout.tab.windows : [window]) options.diff = false;
    },
  }),
];
