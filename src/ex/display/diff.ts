// Two windows with 'diff' are shown in VS Code's diff view.
import { editFile } from '../../workspace/switching/edit';
import { copyDifferences } from '../../display/diff/hunks';
import { startComparing, stopComparing } from '../../display/view/diff-windows';
import { splitWindow } from '../../workspace/windows/split';
import { requireBufferMatching } from '../../files/find-buffer';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { exCommand } from '../../script/ex-command';
import { checkComparison } from '../../display/screen/idle-events';
import { redraw } from '../../display/screen/redraw';

function bufferNamed(editor: Editor, name: Bytes): TextBuffer {
  const buffer = /^\d+$/.test(name) ? editor.buffers.get(Number(name)) : requireBufferMatching(editor, name);
  if (!buffer) throw vimError('E102', name);
  if (!editor.layout.tab.windows.some((window) => window.options.diff && window.buffer === buffer))
    throw vimError('E103', name);
  return buffer;
}

const copier = (name: string, summary: string, direction: 'get' | 'put') =>
  exCommand({
    names: [name],
    summary,
    range: { unit: 'lines', default: 'current' },
    argument: { completes: 'diff_buffer' },
    run(editor, { range, addressCount, argument }) {
      const other = argument === '' ? undefined : bufferNamed(editor, argument);
      if (other !== editor.buffer) copyDifferences(editor, addressCount > 0 ? range : undefined, direction, other);
    },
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
      const vertical = editor.workbench !== undefined || editor.options.diffopt.includes('vertical');
      splitWindow(editor, { vertical: vertical || undefined });
      editFile(editor, { name: argument });
      startComparing(editor);
    },
  }),
  exCommand({
    names: ['diffo[ff]'],
    summary: 'Stop comparing this window, or with ! every window of the tab page.',
    bang: true,
    run({ layout: { tab }, window, options }, { bang }) {
      for (const each of bang ? tab.windows : [window]) stopComparing(each);
      if (!tab.windows.some((each) => each.options.diff))
        options.scrollopt = options.scrollopt.replace(/,hor|hor,?/, '');
    },
  }),
  exCommand({
    names: ['dif[fupdate]'],
    summary: 'Fire DiffUpdated: a comparison is always up to date.',
    bang: true,
    run(editor) {
      checkComparison(editor, { force: true });
      redraw(editor);
    },
  }),
  copier('diffg[et]', "Take the other window's text for the difference at the cursor, or those in [range].", 'get'),
  copier('diffpu[t]', 'Give the other window this text for the difference at the cursor, or those in [range].', 'put'),
];
