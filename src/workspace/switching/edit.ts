// Starting to edit a file in the current window, as `:edit` does.
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { type Position, samePosition } from '../../text/position';
import { clampCursor, firstNonBlank, moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import type { FileOptions } from '../../files/file-options';
import { isOwnFile } from '../storage/write';
import { noteJump } from '../../navigation/cursor/jumps';
import { checkMayLeave, checkMaySwitch, mayAbandon, mayJumpAway } from './abandon';
import { makeCurrent, withWindowLocked } from '../buffers/context';
import { addBuffer, setAlternateFile, setListed } from '../buffers/create';
import { forgetPositions, rememberedPosition, rememberWindow } from '../buffers/cursors';
import { ensureCurrentLoaded, initializeOptions, loadCurrentBuffer } from '../storage/load';
import { checkTimestamp, prepareReload } from '../storage/reload';
import { announceEntered, attachBuffer, checkNotClosing, fallbackBuffer, finishEntering, returnTo } from './switch';
import { announceDisposal, releaseBuffer, staysLoaded } from '../buffers/unload';
import { leaveVisual } from '../buffers/visual';

export interface Editing {
  /** A file, or empty for a new buffer with no name. With neither this nor `buffer`, the current file is read again. */
  readonly name?: Bytes;
  readonly buffer?: TextBuffer;
  /** The default is where the cursor last was in it. */
  readonly line?: number;
  /** A file that has to be read starts at its first line, wherever the cursor was when it was last loaded. */
  readonly startsAtTop?: boolean;
  /** The window was made for it, so the buffer that it shows now need not remember it. */
  readonly isInNewWindow?: boolean;
  /** Discards changes, and overrides 'winfixbuf'. */
  readonly force?: boolean;
  /** Overrides 'winfixbuf' alone. */
  readonly isPreview?: boolean;
  /** Whether the buffer that is left stays loaded. The default is what 'hidden' and 'bufhidden' say. */
  readonly hide?: boolean;
  /** The file is not read again if it is the current one. */
  readonly keepsText?: boolean;
  /** Leaves 'buflisted' off for a buffer that this makes. */
  readonly unlisted?: boolean;
  /** The caller fires BufWinEnter itself, once it has filled the buffer. */
  readonly withoutWindowEnter?: boolean;
  /** The `+cmd` to run in it. */
  readonly command?: Bytes;
  readonly options?: FileOptions;
}

/** Takes the current window from its buffer to another. False if autocommands got in the way. */
function moveWindowTo(editor: Editor, buffer: TextBuffer, hide: boolean, remembers: boolean): boolean {
  const { buffer: old, buffers } = editor;
  const { name } = buffer;
  checkNotClosing(buffer);
  buffers.whileEntering(buffer, () => fire(editor, 'BufLeave'));
  if (!buffer.exists) throw vimError('E143', name);
  const { window } = editor;
  if (window.buffer === buffer) return true;
  window.buffer.undo.close();
  const disposal = hide || window.buffer !== old ? 'hide' : 'unload';
  const release = () => releaseBuffer(editor, window.buffer, window, disposal, { remembers });
  if (!withWindowLocked(window, () => buffer.file.locks.inUse.during(release))) return false;
  makeCurrent(editor, window);
  attachBuffer(editor, window, buffer.exists ? buffer : fallbackBuffer(editor));
  return true;
}

function openOther(editor: Editor, editing: Editing, hide: boolean): boolean {
  const { window, buffer: old, modifiers } = editor;
  const { alternate } = window;
  if (!modifiers.keepalt) window.alternate = old.number;
  if (!editing.isInNewWindow) rememberWindow(window);
  const buffer = editing.buffer ?? addBuffer(editor, editing.name!, { listed: !editing.unlisted, reuseCurrent: true });
  if (!buffer.exists) return false;
  if (buffer === old) {
    window.alternate = alternate || window.alternate;
    initializeOptions(editor, buffer);
    forgetPositions(buffer);
  } else {
    checkTimestamp(editor, buffer);
    if (!buffer.exists || !moveWindowTo(editor, buffer, hide, !editing.isInNewWindow)) return false;
  }
  editor.window.jumps.setPreviousContext(editor.buffer, { line: 1, col: 0 });
  return true;
}

/** A file that can't be edited because of changes becomes the alternate one, so that `:edit! #` gets there. */
function mayLeaveFor(editor: Editor, { name, force }: Editing, isReload: boolean): boolean {
  let mayLeave = false;
  try {
    return (mayLeave = mayAbandon(editor, editor.buffer, { force, writes: 'autowriteall', inAllWindows: isReload }));
  } finally {
    if (!mayLeave && !isReload && name) setAlternateFile(editor, name, 0);
  }
}

function placeCursor(editor: Editor, line: number | undefined, remembered: Position | undefined): void {
  if (line !== undefined) returnTo(editor, { line: Math.max(line, 1), col: 0 });
  else if (remembered) returnTo(editor, remembered);
  else moveToFirstNonBlank(editor.window, editor.mode.ex ? editor.buffer.lineCount : editor.window.cursor.line);
}

/** Fires the autocommands of entering, and reads the file if need be. Returns whether they have placed the cursor. */
function enter(editor: Editor, { options, force, withoutWindowEnter }: Editing, isReload: boolean): boolean {
  const { buffer, window } = editor;
  let { cursor } = window;
  if (buffer.isLoaded && !isReload) {
    fire(editor, 'BufEnter');
    if (!withoutWindowEnter) fire(editor, 'BufWinEnter');
  } else {
    const finishReload = isReload ? prepareReload(editor, buffer) : undefined;
    buffer.options.readonly = editor.buffers.opensReadOnly && buffer.path !== '';
    const onFilled = (): void => {
      finishReload?.();
      cursor = window.cursor;
    };
    loadCurrentBuffer(editor, { options, force, onFilled, withoutWindowEnter });
  }
  const now = editor.window.cursor;
  return (
    !samePosition(now, cursor) && (now.line !== cursor.line || now.col !== firstNonBlank(editor.buffer.line(now.line)))
  );
}

function startEditing(editor: Editor, editing: Editing): boolean {
  const { buffer: old, window } = editor;
  const { name, force, hide = staysLoaded(editor, old) } = editing;
  const isOther = editing.buffer
    ? editing.buffer !== old
    : name !== undefined && (name === '' || !isOwnFile(editor, old, name));
  const isReload = !isOther && !editing.keepsText && old.isLoaded;
  if (isOther) checkMaySwitch(editor.window, force || editing.isPreview);
  if ((isReload || (isOther && !hide)) && !mayLeaveFor(editor, editing, isReload)) return false;
  leaveVisual(editor);
  if (isReload && old.path === '') throw vimError('E32');
  if (isOther && !openOther(editor, editing, hide)) return false;

  const { buffer } = editor;
  const forgets = editing.startsAtTop && !buffer.isLoaded;
  const start = isReload && editor.options.cpoptions.includes('g') ? { line: 1, col: 0 } : window.cursor;
  const remembered = !isOther ? start : forgets ? undefined : rememberedPosition(buffer, editor.window);
  if (!editing.unlisted && buffer.options.buftype !== 'help') setListed(editor, buffer, true);
  if (isReload) {
    buffer.marks.set('"', window.cursor);
    announceDisposal(editor, buffer, 'unload');
  }
  if (buffer !== editor.buffer) return false;
  const wasLoaded = buffer.isLoaded && !isReload;
  const isPlaced = enter(editor, editing, isReload);
  if (editor.buffer === buffer && !isPlaced && editing.command === undefined)
    placeCursor(editor, editing.line, remembered);
  for (const other of buffer.windows)
    if (other.cursor.line > buffer.lineCount) other.cursor = { line: buffer.lineCount, col: 0 };
  clampCursor(editor);
  if (wasLoaded) announceEntered(editor);
  if (editing.command !== undefined) editor.commands.run(editing.command);
  finishEntering(editor);
  return true;
}

/** Throws Vim's error if the current buffer can't be left. Returns false if the user or an autocommand has stopped it. */
export function editFile(editor: Editor, editing: Editing): boolean {
  try {
    return startEditing(editor, editing);
  } finally {
    ensureCurrentLoaded(editor);
  }
}

/** Goes to a buffer or a file for a mark, a tag or an error: with 'autowrite', and without reading it again. */
export function jumpToFile(
  editor: Editor,
  target: Pick<Editing, 'name' | 'buffer' | 'line' | 'force' | 'unlisted'>,
  { isJump = true } = {},
): boolean {
  const isCurrent = target.buffer
    ? target.buffer === editor.buffer
    : isOwnFile(editor, editor.buffer, target.name ?? '');
  if (isCurrent) {
    if (isJump) noteJump(editor);
    if (target.line !== undefined) returnTo(editor, { line: target.line, col: 0 });
    return true;
  }
  checkMayLeave(editor);
  if (!mayJumpAway(editor, target.force)) return false;
  if (isJump) noteJump(editor);
  return editFile(editor, target);
}
