// The argument list.
import type { Argument } from '../../editor/buffers/argument-list';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { isOwnFile } from '../storage/write';
import { noteJump } from '../../navigation/cursor/jumps';
import { splitWindow } from '../windows/split';
import { checkMaySwitch, mayAbandon } from '../switching/abandon';
import { addBuffer } from '../buffers/create';
import { editFile, type Editing } from '../switching/edit';
import { staysLoaded } from '../buffers/unload';

export const argumentName = ({ buffers }: Editor, { name, buffer }: Argument): Bytes =>
  buffers.get(buffer)?.name || name;

export function checkArgumentsUnlocked(window: Window): void {
  if (window.arguments.isLocked) throw vimError('E1156');
}

/** Runs autocommands' worth of `work`, during which the current list may not change. */
export function withArgumentsLocked<Result>(editor: Editor, work: () => Result): Result {
  const list = editor.window.arguments;
  checkArgumentsUnlocked(editor.window);
  list.isLocked = true;
  try {
    return work();
  } finally {
    list.isLocked = false;
  }
}

/** Each name gets a buffer. With `reuseCurrent`, the first may take an empty current one. */
export function makeArguments(editor: Editor, names: readonly Bytes[], reuseCurrent = false): Argument[] {
  return withArgumentsLocked(editor, () =>
    names.map((name) => ({ name, buffer: addBuffer(editor, name, { listed: true, reuseCurrent }).number })),
  );
}

export function setArguments(editor: Editor, names: readonly Bytes[]): void {
  const list = editor.window.arguments;
  list.entries = makeArguments(editor, names, true);
  list.hasReachedEnd = list.hasWarned = false;
}

/** Adds names after the first `after` entries. The current entry stays the current one. */
export function insertArguments(editor: Editor, names: readonly Bytes[], after: number, reuseCurrent = false): void {
  const { window } = editor;
  const list = window.arguments;
  const added = makeArguments(editor, names, reuseCurrent);
  if (list.entries.length > 0 && window.argumentIndex >= after) window.argumentIndex += added.length;
  list.entries = [...list.entries.slice(0, after), ...added, ...list.entries.slice(after)];
}

/** Edits the entry with an index, from 0. */
export function editArgument(editor: Editor, index: number, editing: Editing & { readonly splits?: boolean }): boolean {
  const list = editor.window.arguments;
  const entry = list.entries[index];
  if (!entry) throw vimError(list.entries.length <= 1 ? 'E163' : index < 0 ? 'E164' : 'E165');
  const name = argumentName(editor, entry);
  const isOther = !isOwnFile(editor, editor.buffer, name);
  const { force, splits } = editing;
  if (splits) splitWindow(editor);
  else {
    noteJump(editor);
    if (isOther) checkMaySwitch(editor.window, force);
    const isKept = isOther && staysLoaded(editor, editor.buffer);
    if (!isKept && !mayAbandon(editor, editor.buffer, { force, writes: 'autowrite', inAllWindows: !isOther }))
      return false;
  }
  editor.window.argumentIndex = index;
  if (index === list.entries.length - 1) list.hasReachedEnd = true;
  return editFile(editor, {
    ...editing,
    name,
    startsAtTop: false,
    isInNewWindow: splits,
    keepsText: splits && !isOther && editor.buffer.isChanged,
  });
}
