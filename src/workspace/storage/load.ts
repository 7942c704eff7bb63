// Giving a buffer its text.
import { reloadKeymap } from '../options/keymaps';
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { clampCursor } from '../../navigation/cursor/cursor';
import { applyFileOptions, type Reading, readOwnFile } from './read';
import { markTextSeen } from '../../display/screen/idle-events';
import { copyGlobalsToBuffer } from '../options/copy';
import { applyModelines } from '../options/modeline';
import { recallUndoHistory } from '../../editing/undo/undo-file';
import { withBuffer } from '../buffers/context';

/** A buffer takes the global values of the local options when it is first entered. */
export function initializeOptions(editor: Editor, buffer: TextBuffer): void {
  if (buffer.file.hasOptions) return;
  copyGlobalsToBuffer(editor, buffer);
  buffer.file.hasOptions = true;
}

export interface Loading extends Reading {
  /** Runs once the text is there, before BufReadPost. */
  readonly onFilled?: () => void;
  readonly withoutWindowEnter?: boolean;
  /** The caller fires BufEnter itself: at startup it comes last. */
  readonly withoutEnter?: boolean;
}

/** Reads the current buffer's file, if it has one, and fires the autocommands for entering it. */
export function loadCurrentBuffer(editor: Editor, loading: Loading = {}): void {
  const { buffer } = editor;
  const { file } = buffer;
  if (file.wasNeverLoaded && buffer.path !== '' && editor.buffers.opensReadOnly) buffer.options.readonly = true;
  const isReload = buffer.isLoaded;
  editor.autocommands.typedBuffers.delete(buffer.number);
  if (buffer.options.keymap !== '') reloadKeymap(editor);
  Object.assign(file, {
    isNew: false,
    isNotEdited: false,
    hasReadErrors: false,
    wasNeverLoaded: false,
    hasWarnedOfReadOnly: false,
    wasLoadedWithChanges: false,
  });
  buffer.isLoaded = true;
  buffer.options.modified = false;
  editor.buffers.onLoad?.(buffer);
  if (!buffer.marks.get('"')) buffer.marks.set('"', { line: 1, col: 0 });
  const onFilled = (): void => {
    clampCursor(editor);
    if (!isReload) recallUndoHistory(editor, buffer);
    loading.onFilled?.();
  };
  if (buffer.path !== '') editor.messages.attempt(() => readOwnFile(editor, loading, onFilled));
  else {
    buffer.options.fileformat = editor.options.fileformats.split(',')[0] || buffer.options.fileformat;
    applyFileOptions(buffer, loading.options ?? {});
    buffer.changedTick++;
  }
  if (!buffer.exists || !buffer.isLoaded) return;
  if (!isReload && !buffer.options.undofile) buffer.undo.clear();
  buffer.markUnchanged();
  buffer.options.modified = file.wasLoadedWithChanges;
  markTextSeen(editor, buffer);
  clampCursor(editor);
  if (!loading.withoutEnter) fire(editor, 'BufEnter');
  if (!buffer.exists || !buffer.isLoaded) return;
  withBuffer(editor, buffer, () => {
    applyModelines(editor);
    if (!loading.withoutWindowEnter) fire(editor, 'BufWinEnter');
  });
}

/** Autocommands and errors can leave a window on a buffer whose file has not been read. */
export function ensureCurrentLoaded(editor: Editor): void {
  if (!editor.buffer.isLoaded) loadCurrentBuffer(editor);
}

/** As `bufload()`: loads a buffer that need not be shown. */
export function loadBuffer(editor: Editor, buffer: TextBuffer, loading?: Loading): void {
  if (buffer.isLoaded) return;
  initializeOptions(editor, buffer);
  withBuffer(editor, buffer, () => loadCurrentBuffer(editor, loading));
}
