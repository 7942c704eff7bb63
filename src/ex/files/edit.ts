import { checkMaySwitch, mayAbandon } from '../../workspace/switching/abandon';
import { editArgument, setArguments } from '../../workspace/arguments/arguments';
import { addBuffer, renameCurrentBuffer } from '../../workspace/buffers/create';
import { editFile, type Editing } from '../../workspace/switching/edit';
import { requireBufferMatching } from '../../files/find-buffer';
import { isShortened, showFileInfo } from '../../files/buffer-names';
import { checkTimestamp } from '../../workspace/storage/reload';
import { staysLoaded } from '../../workspace/buffers/unload';
import { followBufferDirectory } from '../../files/directory';
import { parseFileOptions } from '../../files/file-options';
import { requireFileInPath } from '../../files/find';
import { expandFileNames } from '../../files/glob';
import { noteJump } from '../../navigation/cursor/jumps';
import { enterWindow } from '../../workspace/windows/enter';
import { windowOnBuffer } from '../../display/layout/find';
import { openAllArguments } from '../../workspace/arguments/open-all';
import type { Editor } from '../../editor/editor';
import { exCommand, type Invocation } from '../../script/ex-command';
import { vimError } from '../../text/errors';

/** What the commands that start editing a file have in common. */
export const EDITS = { bang: true, plusCommand: true, fileOptions: true, leavesBuffer: true } as const;
export const ONE_FILE = { files: 'one', completes: 'file' } as const;
export const MANY_FILES = { files: 'many', completes: 'file' } as const;
export const ANY_NUMBER = { unit: 'other', default: 'current', allowZero: true } as const;

export function editingOf({ bang, plusCommand, fileOptions, source = '' }: Invocation): Editing {
  // Only a file that is named by `#` is opened where it was left.
  const startsAtTop = !/#\d*[ \t]*$/.test(source);
  return { startsAtTop, force: bang, command: plusCommand, options: parseFileOptions(fileOptions) };
}

/** Runs `work` so that a file that it loads gets 'readonly', as for `:view`. */
export function viewing(editor: Editor, work: () => boolean): void {
  editor.buffers.whileOpeningReadOnly(() => {
    if (work() && editor.buffer.windows.length === 1) editor.buffer.options.readonly = true;
  });
}

function edit(editor: Editor, invocation: Invocation, name = invocation.argument || undefined): boolean {
  noteJump(editor);
  return editFile(editor, { ...editingOf(invocation), name });
}

export const editCommands = [
  exCommand({
    names: ['e[dit]', 'ex'],
    summary: 'Edit {file}, or read the current file again; ! discards changes.',
    ...EDITS,
    argument: ONE_FILE,
    run: edit,
  }),
  exCommand({
    names: ['vi[sual]', 'vie[w]'],
    summary: "Leave Ex mode, or else edit {file}; :view opens it with 'readonly'.",
    ...EDITS,
    argument: ONE_FILE,
    run(editor, invocation) {
      const wasInExMode = editor.mode.ex !== undefined;
      editor.mode.ex = undefined;
      if (wasInExMode && invocation.argument === '') return;
      if (invocation.name === 'view') viewing(editor, () => edit(editor, invocation));
      else edit(editor, invocation);
    },
  }),
  exCommand({
    names: ['ene[w]'],
    summary: 'Edit a new buffer that has no name.',
    bang: true,
    leavesBuffer: true,
    run(editor, { bang }) {
      noteJump(editor);
      editFile(editor, { name: '', force: bang, line: 1 });
    },
  }),
  exCommand({
    names: ['fin[d]'],
    summary: "Edit the first, or [count]th, file of that name in 'path'.",
    ...EDITS,
    range: ANY_NUMBER,
    argument: { ...ONE_FILE, required: true, completes: 'file_in_path' },
    run(editor, invocation) {
      checkMaySwitch(editor.window, invocation.bang);
      const count = invocation.addressCount > 0 ? invocation.range.last : 1;
      edit(editor, invocation, requireFileInPath(editor, invocation.argument, count));
    },
  }),
  exCommand({
    names: ['bad[d]', 'balt'],
    summary: 'Add {file} to the listed buffers, unread; :balt makes it the alternate file too.',
    plusCommand: true,
    argument: { ...ONE_FILE, required: true },
    run(editor, { name, argument, plusCommand }) {
      const buffer = addBuffer(editor, argument, {
        listed: true,
        line: Math.max(parseInt(plusCommand ?? '') || 0, 0) || undefined,
      });
      if (name === 'balt' && !editor.modifiers.keepalt) editor.window.alternate = buffer.number;
    },
  }),
  exCommand({
    names: ['dr[op]'],
    summary: 'Make the files the argument list, and go to the first in a window that has it, if there is one.',
    ...EDITS,
    argument: { ...MANY_FILES, required: true },
    run(editor, invocation) {
      setArguments(editor, expandFileNames(editor, invocation.argument));
      const buffer = editor.buffers.get(editor.window.arguments.entries[0]?.buffer);
      if (!buffer) return;
      const window = buffer.isLoaded ? windowOnBuffer(editor, buffer, true) : undefined;
      if (editor.modifiers.tab !== undefined) openAllArguments(editor, { keepsWindows: true, force: invocation.bang });
      else if (window) {
        enterWindow(editor, window);
        window.argumentIndex = 0;
      } else {
        const splits =
          editor.buffer.isChanged && editor.buffer.windows.length === 1 && !staysLoaded(editor, editor.buffer);
        const isWritten =
          splits && editor.options.autowrite && mayAbandon(editor, editor.buffer, { writes: 'autowrite' });
        return void editArgument(editor, 0, { ...editingOf(invocation), splits: splits && !isWritten });
      }
      if (invocation.plusCommand !== undefined) editor.commands.run(invocation.plusCommand);
    },
  }),
  exCommand({
    names: ['f[ile]'],
    summary: 'Show the name and state of the current file, or give the buffer {name}; :0file removes its name.',
    range: ANY_NUMBER,
    bang: true,
    argument: ONE_FILE,
    run(editor, { argument, addressCount, range }) {
      if (addressCount > 0 && (argument !== '' || range.last > 0 || addressCount > 1)) throw vimError('E474');
      if (argument !== '' || addressCount > 0) {
        if (editor.locks.currentBuffer.isHeld) throw vimError('E788');
        if (editor.locks.allBuffers.isHeld) throw vimError('E811');
        renameCurrentBuffer(editor, argument);
        followBufferDirectory(editor);
      }
      if (argument === '' || !isShortened(editor, 'F')) showFileInfo(editor);
    },
  }),
  exCommand({
    names: ['checkt[ime]'],
    summary: 'Check whether the files of all buffers, or of one, have changed on disk.',
    range: ANY_NUMBER,
    argument: { completes: 'buffer' },
    run(editor, { argument, addressCount, range }) {
      const { buffers } = editor;
      const number = /^\d+$/.test(argument) ? Number(argument) : addressCount > 0 ? range.last : undefined;
      const named =
        number !== undefined ? [buffers.get(number)] : argument ? [requireBufferMatching(editor, argument)] : undefined;
      for (const buffer of named ?? buffers.all().filter(({ windows }) => windows.length > 0))
        if (buffer) checkTimestamp(editor, buffer, { mayAsk: true });
    },
  }),
];
