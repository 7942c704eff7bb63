// A buffer leaves a window, and is hidden, unloaded, deleted or wiped out. All autocommands run first, while the buffer
// is whole and still in its window; an exception from one leaves everything as it was.
import type { EventName } from '../../editor/autocommands/events';
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { vimError } from '../../text/errors';
import { copyGlobalsToBuffer, rememberWindowState } from '../options/copy';
import { forgetPositions, rememberPosition, rememberWindow } from './cursors';

export type Disposal = 'hide' | 'unload' | 'delete' | 'wipe';

const DISPOSALS: readonly string[] = ['hide', 'unload', 'delete', 'wipe'];

const goesAsFarAs = (disposal: Disposal, other: Disposal): boolean =>
  DISPOSALS.indexOf(disposal) >= DISPOSALS.indexOf(other);

/** Whether a buffer stays loaded when it is abandoned: by 'bufhidden', 'hidden' or `:hide`, or for its job's sake. */
export function staysLoaded({ options, modifiers }: Editor, { options: { bufhidden }, terminal }: TextBuffer): boolean {
  if (terminal && bufhidden === '' && !modifiers.hide) return terminal.isRunning && terminal.killSignal === '';
  return bufhidden === '' ? options.hidden || modifiers.hide === true : bufhidden === 'hide';
}

/** Throws E937 for a buffer that autocommands are running for. */
export function checkNotInUse(buffer: TextBuffer): void {
  if (buffer.file.locks.inUse.isHeld) throw vimError('E937', buffer.name || '[No Name]');
}

function fireWhileLocked(editor: Editor, event: EventName, buffer: TextBuffer): void {
  if (!editor.autocommands.has(event)) return;
  const { locks } = buffer.file;
  locks.inUse.during(() => locks.closing.during(() => fire(editor, event, { buffer })));
}

/** Fires BufUnload, BufDelete and BufWipeout, as far as `disposal` goes. */
export function announceDisposal(editor: Editor, buffer: TextBuffer, disposal: Disposal): void {
  const { window } = editor;
  if (buffer.isLoaded) fireWhileLocked(editor, 'BufUnload', buffer);
  if (goesAsFarAs(disposal, 'delete') && buffer.options.buflisted) fireWhileLocked(editor, 'BufDelete', buffer);
  if (disposal === 'wipe') fireWhileLocked(editor, 'BufWipeout', buffer);
  // Whoever is replacing the window's buffer goes on in that window, wherever the autocommands went.
  if (window.exists && window.buffer === buffer) {
    editor.window = window;
    editor.layout.tab = window.tab;
    if (window.kind !== 'autocmd' && window.kind !== 'popup') window.tab.window = window;
  }
}

export function dropText(buffer: TextBuffer): void {
  buffer.terminal?.discard();
  buffer.terminal = undefined;
  buffer.isLoaded = false;
  buffer.fill([]);
  buffer.undo.clear();
  buffer.options.modified = false;
  buffer.file.hasReadErrors = false;
  buffer.file.contents = buffer.file.brokenLines = undefined;
}

/** Drops what scripts have attached to a buffer. */
export function dropLocalState(buffer: TextBuffer): void {
  for (const name of [...buffer.variables.entries.keys()])
    if (name !== 'changedtick') buffer.variables.entries.delete(name);
  buffer.mappings.clear();
  buffer.listeners?.clear();
  buffer.properties.types.clear();
  buffer.userCommands.byName.clear();
  for (const { sign } of buffer.signs.all()) buffer.signs.remove(sign);
}

function forget(editor: Editor, buffer: TextBuffer, disposal: Disposal): void {
  dropLocalState(buffer);
  buffer.options.buflisted = false;
  if (disposal === 'wipe') {
    editor.autocommands.forgetBuffer(buffer.number);
    editor.buffers.remove(buffer);
    for (const { tags } of editor.layout.allWindows()) tags.forgetBuffer(buffer.number);
    return;
  }
  resetOptions(editor, buffer);
  buffer.options.buflisted = false;
  buffer.file.wasNeverLoaded = true;
  forgetPositions(buffer);
  buffer.memory.clear();
  rememberPosition(buffer, editor.window, { line: 1, col: 0 });
  for (const name of 'abcdefghijklmnopqrstuvwxyz') if (buffer.marks.get(name)) buffer.marks.set(name, undefined);
}

/** Gives a buffer the options of a new one. It takes the global values again when it is first entered. */
export function resetOptions(editor: Editor, buffer: TextBuffer): void {
  copyGlobalsToBuffer(editor, buffer);
  Object.assign(buffer.options, { buftype: '', bufhidden: '', filetype: '', syntax: '', readonly: false });
  buffer.file.hasOptions = false;
}

/**
 * Takes a buffer out of a window, or with no window disposes of a hidden one. 'bufhidden' can take it further than
 * asked. Returns false if autocommands have changed so much that nothing was done. After true the window shows no
 * buffer: the caller must give it one, or close it, before anything else runs.
 */
export function releaseBuffer(
  editor: Editor,
  buffer: TextBuffer,
  window: Window | undefined,
  asked: Disposal,
  { remembers = true } = {},
): boolean {
  const { bufhidden } = buffer.options;
  let disposal =
    DISPOSALS.includes(bufhidden) && goesAsFarAs(bufhidden as Disposal, asked) ? (bufhidden as Disposal) : asked;
  if (goesAsFarAs(disposal, 'delete')) checkNotInUse(buffer);
  const isIntact = () => buffer.exists && (!window || (window.exists && window.buffer === buffer));
  const isShownElsewhere = () => buffer.windows.some((other) => other !== window);
  if (window) {
    if (!isShownElsewhere()) buffer.marks.set('"', window.cursor);
    if (remembers && window.cursor.line > 1) rememberWindow(window);
    else if (remembers) rememberWindowState(window);
    if (!isShownElsewhere()) fireWhileLocked(editor, 'BufWinLeave', buffer);
    if (isIntact() && !isShownElsewhere() && disposal === 'hide') fireWhileLocked(editor, 'BufHidden', buffer);
  }
  if (isIntact() && disposal !== 'hide' && !isShownElsewhere()) {
    if (buffer.path === '' && disposal === 'unload') disposal = 'delete';
    if (buffer.terminal) disposal = 'wipe';
    if (buffer === editor.buffer) editor.mode.visual = undefined;
    announceDisposal(editor, buffer, disposal);
  }
  if (!isIntact()) return false;
  window?.detach();
  if (disposal === 'hide' || isShownElsewhere()) return true;
  dropText(buffer);
  if (disposal !== 'unload') forget(editor, buffer, disposal);
  return true;
}
