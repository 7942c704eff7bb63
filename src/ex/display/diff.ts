// Two windows with 'diff' are shown in VS Code's diff view.
import { editFile } from '../../workspace/switching/edit';
import { copyDifferences } from '../../display/diff/hunks';
import { startComparing, stopComparing } from '../../display/view/diff-windows';
import { splitWindow } from '../../workspace/windows/split';
import { requireBufferMatching } from '../../files/find-buffer';
import { comparedWindows, hasDiffItem } from '../../editor/screen/comparison';
import { renameCurrentBuffer } from '../../workspace/buffers/create';
import { patchedLines } from '../../workspace/storage/patch';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { exCommand } from '../../script/ex-command';
import { checkComparison } from '../../display/screen/idle-events';
import { redraw } from '../../display/screen/redraw';

/** A name is looked for only among the buffers that are compared. */
function bufferNumber(editor: Editor, name: Bytes): number {
  if (/^\d+$/.test(name)) return Number(name);
  const among = comparedWindows(editor.layout.tab).map(({ buffer }) => buffer);
  return requireBufferMatching(editor, name, { among }).number;
}

/** Opens a window in the direction that 'diffopt' asks for, and compares what `fill` puts there with the old one. */
function compareInNewWindow(editor: Editor, fill: () => void): void {
  const { window: origin } = editor;
  splitWindow(editor, { vertical: editor.workbench !== undefined || hasDiffItem(editor, 'vertical') || undefined });
  fill();
  if (origin.exists) startComparing(editor, origin);
  startComparing(editor);
}

function showPatched(editor: Editor, patch: Bytes): void {
  const { name, options } = editor.buffer;
  const lines = patchedLines(editor, patch);
  compareInNewWindow(editor, () => {
    if (!editFile(editor, { name: '', hide: true })) return;
    const { buffer } = editor;
    buffer.replaceLines(1, 1, lines);
    Object.assign(buffer.options, { fileformat: options.fileformat, fileencoding: options.fileencoding });
    buffer.markUnchanged();
    if (name !== '') renameCurrentBuffer(editor, `${name}.new`);
    if (options.filetype !== '') editor.commands.run(`setlocal filetype=${options.filetype}`);
  });
}

const copier = (name: string, summary: string, direction: 'get' | 'put') =>
  exCommand({
    names: [name],
    summary,
    range: { unit: 'lines', default: 'current', allowZero: true, unchecked: true },
    argument: { completes: 'diff_buffer' },
    run(editor, { range, addressCount, argument }) {
      if (range.last > editor.buffer.lineCount + 1) throw vimError('E16');
      const other = argument === '' ? undefined : bufferNumber(editor, argument);
      copyDifferences(editor, addressCount > 0 ? range : undefined, direction, other);
    },
  });

export const diffCommands = [
  exCommand({
    names: ['difft[his]'],
    summary: "Compare this window; with two, VS Code's diff view opens.",
    run: (editor) => startComparing(editor),
  }),
  exCommand({
    names: ['diffs[plit]'],
    summary: "Open a file in a new window, and compare it with this one in VS Code's diff view.",
    argument: { files: 'one', completes: 'file' },
    leavesBuffer: true,
    run: (editor, { argument }) => compareInNewWindow(editor, () => argument && editFile(editor, { name: argument })),
  }),
  exCommand({
    names: ['diffp[atch]'],
    summary:
      "Compare this window with a new one that has its text after the patch in {file}, by `patch` or 'patchexpr'.",
    argument: { required: true, files: 'one', completes: 'file' },
    leavesBuffer: true,
    run: (editor, { argument }) => showPatched(editor, argument),
  }),
  exCommand({
    names: ['diffo[ff]'],
    summary: 'Stop comparing this window, or with ! every window of the tab page.',
    bang: true,
    run: (editor, { bang }) => stopComparing(editor, editor.layout.tab, bang ? undefined : [editor.window]),
  }),
  exCommand({
    names: ['dif[fupdate]'],
    summary: "Find the lines of 'diffanchors' again, compare the buffers whole, and fire DiffUpdated.",
    bang: true,
    run(editor) {
      editor.layout.tab.comparison = undefined;
      checkComparison(editor, { force: true });
      redraw(editor);
      const failure = hasDiffItem(editor, 'anchor') && editor.window.differences.comparison?.failure;
      if (!failure) return;
      editor.messages.report(failure);
      throw vimError('E1550');
    },
  }),
  copier('diffg[et]', "Take the other window's text for the difference at the cursor, or those in [range].", 'get'),
  copier('diffpu[t]', 'Give the other window this text for the difference at the cursor, or those in [range].', 'put'),
];
