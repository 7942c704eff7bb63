// The events that no command fires: they come from comparing how things are with how they were last seen.
import type { EventName } from '../../editor/autocommands/events';
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { samePosition } from '../../text/position';
import { checkWindows, noteWindows } from './window-events';
import { closeExpiredPopups } from '../popups/expire';

type TextEvent = 'TextChanged' | 'TextChangedI' | 'TextChangedP';

function ticksOf({ autocommands }: Editor, buffer: TextBuffer): Record<TextEvent, number> {
  let ticks = autocommands.seen.ticks.get(buffer);
  if (!ticks) {
    const tick = buffer.changedTick;
    autocommands.seen.ticks.set(buffer, (ticks = { TextChanged: tick, TextChangedI: tick, TextChangedP: tick }));
  }
  return ticks;
}

/** Loading and writing raise `b:changedtick`, and are no reason for `TextChanged`. */
export function markTextSeen({ autocommands }: Editor, buffer: TextBuffer): void {
  autocommands.seen.ticks.delete(buffer);
}

/** The first command for an event doesn't hear of what happened before it was added. */
export function startWatching(editor: Editor, event: EventName): void {
  const { seen } = editor.autocommands;
  if (event === 'ModeChanged') seen.mode = editor.keys.modeName();
  else if (event === 'WinScrolled' || event === 'WinResized') noteWindows(editor);
  else if (event === 'TextChanged' || event === 'TextChangedI' || event === 'TextChangedP') {
    ticksOf(editor, editor.buffer)[event] = editor.buffer.changedTick;
  }
}

/** A change to the cursor's line counts as a move. */
function watchCursorLine(editor: Editor, buffer: TextBuffer): void {
  const { seen } = editor.autocommands;
  if (seen.watched.has(buffer)) return;
  seen.watched.add(buffer);
  buffer.observers.push({
    replaced({ first, removed, added }) {
      const { line } = editor.window.cursor;
      if (buffer === editor.buffer && line >= first && line < first + Math.max(removed, added))
        seen.cursor = { line: 0, col: 0 };
    },
  });
}

function checkCursor(editor: Editor, event: 'CursorMoved' | 'CursorMovedI'): void {
  const { autocommands } = editor;
  if (!autocommands.has(event)) return;
  watchCursorLine(editor, editor.buffer);
  if (samePosition(autocommands.seen.cursor, editor.window.cursor)) return;
  fire(editor, event);
  autocommands.seen.cursor = editor.window.cursor;
}

function checkText(editor: Editor, event: TextEvent): void {
  if (!editor.autocommands.has(event)) return;
  const { buffer } = editor;
  const ticks = ticksOf(editor, buffer);
  if (ticks[event] !== buffer.changedTick) fire(editor, event);
  ticks[event] = buffer.changedTick;
  if (event === 'TextChangedI') ticks.TextChanged = buffer.changedTick;
}

/** Fires `DiffUpdated` if the buffers that are compared, their text or the rules have changed, or with `force`. */
export function checkComparison(editor: Editor, { force = false } = {}): void {
  const { seen } = editor.autocommands;
  const compared = editor.layout.tab.windows.filter(({ options }) => options.diff);
  const state = compared.map(({ buffer }) => `${buffer.number} ${buffer.changedTick} ${editor.options.diffopt}`).join();
  if (state === seen.comparison && !force) return;
  seen.comparison = state;
  fire(editor, 'DiffUpdated');
}

/** Fires `SafeState` if no key is waiting. The caller knows that no command is half done. */
export function noteSafeState(editor: Editor): void {
  const { typeahead } = editor;
  typeahead.isSafe = typeahead.isEmpty && typeahead.normalDepth === 0;
  if (typeahead.isSafe) fire(editor, 'SafeState');
}

const INSERT_EVENTS = ['CursorMovedI', 'TextChangedI', 'TextChangedP'] as const;

/** Call it before each command of the main loop, and before each key of Insert mode. */
export function fireIdleEvents(editor: Editor, { menuIsShown = false } = {}): void {
  const { autocommands, typeahead, mode } = editor;
  if (typeahead.hasStuffed || editor.cursors.isFollowing) return;
  if (editor.popups.all.length > 0) closeExpiredPopups(editor);
  if (mode.current === 'normal') {
    checkCursor(editor, 'CursorMoved');
    checkText(editor, 'TextChanged');
    if (autocommands.has('TextChangedI')) ticksOf(editor, editor.buffer).TextChangedI = editor.buffer.changedTick;
  } else if (autocommands.hasAny(INSERT_EVENTS) && !typeahead.seemsBusy) {
    if (!menuIsShown) checkCursor(editor, 'CursorMovedI');
    checkText(editor, menuIsShown ? 'TextChangedP' : 'TextChangedI');
  }
  if (autocommands.has('DiffUpdated')) checkComparison(editor);
  checkWindows(editor);
  if (!menuIsShown && !mode.resume) noteSafeState(editor);
}

/** Fires `ModeChanged` if `mode(1)` is not what it was. */
export function noteModeChange(editor: Editor): void {
  const { autocommands } = editor;
  if (!autocommands.has('ModeChanged') || editor.cursors.isFollowing) return;
  const [old_mode, new_mode] = [autocommands.seen.mode, editor.keys.modeName()];
  if (old_mode === new_mode) return;
  autocommands.seen.mode = new_mode;
  fire(editor, 'ModeChanged', { match: `${old_mode}:${new_mode}`, event: { old_mode, new_mode } });
}
