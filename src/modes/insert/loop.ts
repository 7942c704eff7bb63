// Insert, Replace and Virtual Replace mode: entering, reading keys, repeating them for a count, and leaving.
import { clampCursor, cursorColumn, hasVirtualEdit, moveToColumn, wantedColumn } from '../../navigation/cursor/cursor';
import { openFoldsAtCursor } from '../../display/folds/open';
import { formatFlags, textWidth } from '../../editing/format/options';
import { fireIdleEvents, noteModeChange } from '../../display/screen/idle-events';
import { checkPutSize, repeated } from '../../editing/operators/put-options';
import { cursorLine, typeText } from '../../editing/typing/characters';
import { afterCommand } from '../../display/view/update';
import { finishCompletion } from '../../completion/insert/finish';
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import { takesCancellation } from '../../editor/input/cancelling';
import { readKey, type ReadOptions, unreadKey } from '../../editor/input/read-key';
import { InsertRun } from '../../editor/modes/insert-state';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { Key } from '../../text/keys';
import { samePosition } from '../../text/position';
import { nextCharStart, previousCharStart } from '../../text/utf8';
import { endChange, markStart, mayMoveAtEnd, noteMove } from '../../editing/insert/change';
import type { Leaving } from './typing/command';
import { isCompletionKey } from './keys/completion';
import { dispatchKey } from './dispatch';
import { atCursorsFor } from './table';
import { type InsertMode, MODE_LETTERS } from './keys/modes';
import { insertLineBreak, insertsBackwards, typesPlainly } from './typing/typing';
import { typesQueuedInsert } from './typing/queued';
import { showPrompt } from './typing/prompt';
import { ensureRoom } from '../../display/layout/sizes';

/** What a line costs in memory, in bytes, when judging whether a count is too large. */
const LINE_COST = 16;

const ESCAPED: Leaving = {};

interface InsertRequest {
  readonly mode?: InsertMode;
  readonly count?: number;
  /** The Normal command that `.` repeats. Without one, the keys are appended to the repeat that the caller began. */
  readonly command?: Bytes;
  /** For `o` and `O`: the insert takes in the line's indent, and a count repeats it on new lines. */
  readonly opensLines?: boolean;
  /** For `gr`, whose keys are already queued: no events fire, and the repeat has no Esc of its own. */
  readonly isOneChar?: boolean;
}

/** Thrown between two keys, it gets out of Insert mode with the insert as it stands, for `continueInsert`. */
export class Pause {
  constructor(readonly mode: Editor['mode']['current']) {}
}

/** The cursor goes back unless an autocommand sets `v:char`. */
function announceEntry(editor: Editor, mode: InsertMode): void {
  const { variables, window } = editor;
  const { cursor } = window;
  variables.set('insertmode', MODE_LETTERS[mode]);
  variables.set('char', '');
  if (!fire(editor, 'InsertEnter') || variables.get('char') !== '') return;
  if (!samePosition(editor.window.cursor, cursor) && cursor.line <= editor.buffer.lineCount)
    editor.window.cursor = cursor;
}

/** After `CTRL-O` at the end of a line, or a command that aimed past it, the cursor goes back behind the last char. */
function returnToLineEnd(editor: Editor): void {
  const { window, insert } = editor;
  const { line, col } = window.cursor;
  const text = cursorLine(editor.window);
  const wasAtEnd = insert.leftAtEndOf === line || (window.wantedColumn ?? 0) > cursorColumn(editor);
  if (wasAtEnd && col < text.length && nextCharStart(text, col) === text.length)
    window.cursor = { line, col: text.length };
  insert.leftAtEndOf = undefined;
}

function enter(editor: Editor, request: InsertRequest, isResumed: boolean): void {
  const { mode = 'insert', count = 1, command, opensLines = false } = request;
  const { insert } = editor;
  if (!request.isOneChar) announceEntry(editor, mode);
  editor.mode.switchTo(mode);
  editor.mode.resume = undefined;
  clampCursor(editor);
  const { cursor } = editor.window;
  const run = (insert.run = new InsertRun());
  run.repeats = count - 1;
  run.opensLines = opensLines;
  if (mode !== 'insert') run.replaceMode = mode;
  if (count > 1) run.firstWantedColumn = wantedColumn(editor);
  markStart(editor, opensLines ? { line: cursor.line, col: 0 } : cursor);
  if (!insert.fresh.isIndented) insert.indentEnd = 0;
  insert.hasMoved = isResumed;
  insert.mustStop = false;
  insert.mayReindent = true;
  insert.suspendedIndent = 0;
  insert.replaced = [];
  if (command !== undefined) editor.repeat.start({ count, keys: command });
  if (isResumed) returnToLineEnd(editor);
  else openFoldsAtCursor(editor);
  if (!editor.options.insertmode) editor.buffer.warnOfReadOnly();
  noteModeChange(editor);
}

/** For a Visual `I` or `A`, Vim takes a register named like an insert command for that command, and types the rest. */
function keysBeforeRepeat({ insert, repeat }: Editor): Bytes {
  if (insert.run.opensLines) return Key.NL;
  const { area, register = '', keys = '' } = repeat.last ?? {};
  if (!area || !/^[airo]$/.test(asciiLower(register))) return '';
  return `${asciiLower(register) === 'o' ? Key.NL : ''}v${keys[0]}`;
}

/** Queues the insert's keys once more. Plain text is inserted at once for all but the last time. */
function repeatForCount(editor: Editor): void {
  const { insert, mode } = editor;
  const { run } = insert;
  checkPutSize(run.repeats * (run.keys.length + (run.opensLines ? LINE_COST : 0)));
  if (editor.options.cpoptions.includes('X')) mode.switchTo('insert');
  const isPlain =
    /^[ -~]*$/.test(run.keys) &&
    typesPlainly(editor) &&
    textWidth(editor.window) === 0 &&
    !formatFlags(editor).includes('a');
  const lead = keysBeforeRepeat(editor);
  if (isPlain && lead === '') {
    typeText(editor, repeated(run.keys, run.repeats - 1));
    run.repeats = 1;
  }
  run.repeats--;
  editor.repeat.isHeld = true;
  editor.typeahead.stuff(lead + run.keys + Key.Esc);
}

function stepBack(editor: Editor): void {
  const { window, mode } = editor;
  const { line, col, offset = 0 } = window.cursor;
  const text = cursorLine(editor.window);
  if ((col === 0 && offset === 0) || (mode.resume && (col < text.length || mode.visual))) return;
  if (offset === 0 && !hasVirtualEdit(editor.window, 'all'))
    window.cursor = { line, col: previousCharStart(text, col) };
  else {
    moveToColumn(editor, cursorColumn(editor) - 1);
    if (mode.resume) window.cursor = { ...window.cursor, offset: (window.cursor.offset ?? 0) + 1 };
  }
}

function leave(editor: Editor, { keepsCursor, isInterrupt }: Leaving, isOneChar: boolean): void {
  const { insert, mode } = editor;
  const { col } = editor.window.cursor;
  if (mode.resume || mayMoveAtEnd(editor) || editor.autocommands.has('InsertLeavePre')) wantedColumn(editor);
  if (!insert.hasMoved) endChange(editor, undefined, !keepsCursor);
  if (!isOneChar) fire(editor, 'InsertLeavePre');
  const { window } = editor;
  // After an unused indent has gone, `j` and `k` still aim for its end.
  if (window.cursor.col === col && !mode.resume) window.wantedColumn = undefined;
  if (!editor.modifiers.keepjumps) window.buffer.marks.set('^', window.cursor);
  if (!keepsCursor && !insertsBackwards(editor)) stepBack(editor);
  mode.switchTo('normal');
  noteModeChange(editor);
  if (!isOneChar && !isInterrupt) fire(editor, 'InsertLeave');
  // Normal mode has an idle event of its own to come.
  editor.typeahead.hasHeld = false;
}

/** What was known of the old buffer's line must not be applied to the new one's. */
function noteBufferSwitch(editor: Editor): void {
  const { insert } = editor;
  editor.completion.reset();
  Object.assign(insert, { fresh: {}, hasAddedSpace: false, start: editor.window.cursor });
  insert.run.isUntouched = true;
  noteMove(editor, editor.window.cursor);
}

/** Reads and runs one key. The host and autocommands may have changed anything while it waited. */
function step(editor: Editor, options: ReadOptions): Leaving | void {
  const { insert, completion } = editor;
  if (insert.mustStop && !completion.isActive) return { dropsCount: true };
  if (editor.buffer.options.buftype === 'prompt') editor.messages.attempt(() => showPrompt(editor));
  // While a count is pending, Up and Down aim for the column that Normal mode left.
  if (!insert.hasMoved) editor.window.wantedColumn = insert.run.repeats > 0 ? insert.run.firstWantedColumn : undefined;
  if (editor.options.foldopen.includes('insert')) openFoldsAtCursor(editor);
  afterCommand(editor);
  fireIdleEvents(editor, { menuIsShown: completion.menu !== undefined });
  const { buffer } = editor;
  const key = readKey(editor, options);
  if (editor.buffer !== buffer) noteBufferSwitch(editor);
  const isIdle = key === Key.Ignore || key === Key.Nop;
  clampCursor(editor);
  ensureRoom(editor);
  if (insert.mustStop && !completion.isActive) {
    if (!isIdle) unreadKey(editor, key);
    // After `CursorHoldI` the mode ends as with Esc; after a timer the cursor stays.
    return { dropsCount: true, keepsCursor: !editor.typeahead.hasHeld };
  }
  if (isIdle) return;
  const run = () => editor.messages.attempt(() => dispatchKey(editor, key));
  return editor.cursors.areSeveral ? editor.cursors.runKey(atCursorsFor(key), run) : run();
}

function cancellableStep(editor: Editor, options: ReadOptions): Leaving | void {
  try {
    return step(editor, options);
  } catch (error) {
    if (editor.messages.postpone(error)) return;
    if (!takesCancellation(editor, error)) throw error;
    if (!error.endsMode) return;
    if (editor.completion.isActive) editor.messages.attempt(() => finishCompletion(editor, 'keep'));
    return { dropsCount: true };
  }
}

function readKeys(editor: Editor, isOneChar: boolean): void {
  const { insert, repeat } = editor;
  const options = { idle: true, takes: 'text' as const, unmapped: (key: Bytes) => isCompletionKey(editor, key) };
  for (;;) {
    editor.cursors.betweenCommands();
    const leaving = cancellableStep(editor, options);
    if (!leaving) {
      noteModeChange(editor);
      continue;
    }
    if (!insert.hasMoved && !isOneChar) repeat.append(Key.Esc);
    if (leaving.dropsCount || insert.hasMoved || insert.run.repeats <= 0) return leave(editor, leaving, isOneChar);
    repeatForCount(editor);
  }
}

/** Reads keys to the end of an insert, which starts here if there is a `request`. */
function holdMode(editor: Editor, request?: InsertRequest, isResumed = false): void {
  const isOneChar = request?.isOneChar === true;
  const { insert, mode, completion } = editor;
  const { run } = insert;
  const isNested = insert.depth > 0;
  let isPaused = false;
  insert.depth++;
  try {
    if (request) enter(editor, request, isResumed);
    if (request && !isOneChar && typesQueuedInsert(editor)) {
      editor.repeat.append(Key.Esc);
      leave(editor, ESCAPED, false);
    } else readKeys(editor, isOneChar);
    if (mode.resume) editor.mode.toInsert.awaitCommand();
  } catch (error) {
    isPaused = error instanceof Pause;
    throw error;
  } finally {
    insert.depth--;
    if (isNested) insert.run = run;
    if (!isPaused) {
      // An exception or an interrupt has cut the insert short; its repeat must still end.
      if (mode.current !== 'normal' && !insert.hasMoved) editor.repeat.append(Key.Esc);
      mode.switchTo('normal');
      editor.repeat.isHeld = false;
      insert.fresh = {};
      completion.reset();
    }
  }
}

function stay(editor: Editor, request: InsertRequest, isResumed: boolean): void {
  const { mode, locks, completion } = editor;
  if (locks.sandbox.isHeld || locks.text.isHeld || completion.isActive) {
    mode.resume = undefined;
    throw vimError(locks.sandbox.isHeld ? 'E48' : 'E565');
  }
  holdMode(editor, request, isResumed);
}

/** Goes on with an insert that a `Pause` has left. */
export const continueInsert = (editor: Editor): void => holdMode(editor);

/** Runs Insert mode at the cursor. Returns true if it was left for one Normal command, with `mode.resume` set. */
export function runInsert(editor: Editor, request: InsertRequest = {}): boolean {
  const { mode, typeahead } = editor;
  // An insert that is typed after `CTRL-O` replaces the suspended one; a repeated or mapped change returns to it.
  const returns = typeahead.hasStuffed || (request.command === undefined && !typeahead.lastWasTyped);
  const suspended = returns ? mode.resume : undefined;
  mode.resume = undefined;
  stay(editor, request, false);
  const isSuspended = mode.resume !== undefined;
  mode.resume ??= suspended;
  return isSuspended;
}

/** Goes back to the mode that `mode.resume` names. */
export function resumeInsert(editor: Editor): boolean {
  const { mode } = editor;
  stay(editor, { mode: mode.resume }, true);
  return mode.resume !== undefined;
}

/** For `r<CR>`, once its chars are deleted: breaks the line at the cursor as Enter and Esc would, and records nothing. */
export function breakLineForReplace(editor: Editor): void {
  const { mode, insert } = editor;
  editor.repeat.preserve(() =>
    mode.during('insert', () => {
      Object.assign(insert, { run: new InsertRun(), hasMoved: false, start: editor.window.cursor });
      insertLineBreak(editor);
      leave(editor, {}, true);
    }),
  );
}
