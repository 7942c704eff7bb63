// Normal mode: one command after another, with Visual, Select and operator-pending mode inside it.
import { clampCursor, wantedColumn } from '../../navigation/cursor/cursor';
import { fireIdleEvents, noteModeChange } from '../../display/screen/idle-events';
import { afterCommand, followCursor } from '../../display/view/update';
import { takeInClosedFolds } from '../../navigation/cursor/visual';
import type { Editor } from '../../editor/editor';
import { takesCancellation } from '../../editor/input/cancelling';
import { withKeys } from '../../editor/input/with-keys';
import { type Bytes, toBytes } from '../../text/bytes';
import { Abandonment, type Cancellation, Exit, Interrupt, VimError, vimError } from '../../text/errors';
import { parseKeys } from '../../text/keys';
import { resumeInsert } from '../insert/loop';
import { CANCELLED, FAILED, type Operator } from './grammar/command';
import { runMotion, runTextObject } from './grammar/move';
import { operateOnArea, operateOverMotion, overLines } from './grammar/operate';
import { type Command, forgetRegister, readCommand } from './reader';
import { promptRefuses } from './grammar/prompt';

type Outcome = typeof FAILED | typeof CANCELLED | object | void;

/** Reads keys up to the operator's motion. `v`, `V` and CTRL-V may come first. */
function awaitMotion(operator: Operator, first: Command): Outcome {
  const { editor, keys } = first;
  const { normal, mode } = editor;
  editor.variables.set('operator', keys[0] === '<' ? parseKeys(keys) : keys);
  normal.startOperator();
  for (let waiting = first; ;) {
    mode.switchTo('operator');
    noteModeChange(editor);
    const command = readCommand(editor, waiting);
    if (typeof command === 'string') return command;
    const { entry } = command;
    if (entry.type === 'operator') return operateOverMotion(operator, keys, overLines, command);
    if (entry.type !== 'command') return operateOverMotion(operator, keys, entry, command);
    const outcome = entry.run(command);
    if (outcome === FAILED || !entry.keepsOperator) return outcome;
    waiting = { ...first, count: command.count };
  }
}

function dispatch(editor: Editor): Outcome {
  const { typeahead, mode, cursors } = editor;
  const hadMapped = typeahead.hasMapped;
  const command = readCommand(editor);
  if (typeof command === 'string') return command;
  if (mode.resume && mode.visual && !hadMapped && typeahead.hasMapped && !mode.visual.select)
    mode.toInsert.awaitMapping();
  return cursors.areSeveral ? runAtCursors(command) : runEntry(command);
}

const runAtCursors = (command: Command): Outcome =>
  command.editor.cursors.runKey(command.entry.atCursors, () => runEntry(command));

function runEntry(command: Command): Outcome {
  const { editor, entry } = command;
  const { mode } = editor;
  if (entry.type === 'motion') return runMotion(entry, command);
  if (entry.type === 'object') return runTextObject(entry, command);
  if (editor.buffer.options.buftype === 'prompt' && promptRefuses(editor.window, command.keys)) return FAILED;
  if (entry.type === 'operator') {
    entry.check?.(editor);
    return mode.visual ? operateOnArea(entry, command) : awaitMotion(entry, command);
  }
  wantedColumn(editor);
  if (entry.leavesBuffer && editor.commandLine.window) throw vimError('E11');
  if (entry.leavesBuffer && editor.locks.text.isHeld) throw vimError('E565');
  return entry.run(command);
}

const tryToResume = (editor: Editor) => editor.messages.attempt(() => resumeInsert(editor));

/** Goes back to the Insert or Select mode that was left for one command. */
function resumeMode(editor: Editor): void {
  const { mode, typeahead } = editor;
  const { toInsert, toSelect } = mode;
  if (!mode.resume || !typeahead.hasMapped) toInsert.awaitMapping(false);
  if (toInsert.awaitsCommand) toSelect.cancel();
  if (toInsert.awaitsCommand || typeahead.hasStuffed) return;
  if (mode.resume && !mode.visual && !toInsert.awaitsMapping) tryToResume(editor);
  if (toSelect.countCommand() && mode.visual) {
    mode.visual.select = true;
    mode.visual.selectRegister = undefined;
    noteModeChange(editor);
  }
}

function followCancellation({ mode, commandLine }: Editor, { endsMode }: Cancellation): void {
  if (!endsMode) return;
  mode.resume = undefined;
  if (commandLine.window) commandLine.window.result = 'abandon';
}

function completeCommand(editor: Editor): void {
  const { normal, mode, messages } = editor;
  mode.toInsert.awaitCommand(false);
  try {
    if (dispatch(editor) === FAILED) messages.fail();
  } catch (error) {
    if (error instanceof VimError) messages.report(error);
    else if (takesCancellation(editor, error)) followCancellation(editor, error);
    else if (!messages.postpone(error)) throw error;
  }
  mode.switchTo('normal');
  normal.endOperator();
  normal.showKeys('');
  if (!mode.toInsert.awaitsCommand) forgetRegister(editor);
  editor.window.jumps.settle(editor.window.cursor);
  noteModeChange(editor);
  resumeMode(editor);
}

/** Reads and runs one whole command, with its count, register and motion. Its error is reported. */
export function runNormalCommand(editor: Editor): void {
  const { mode } = editor;
  const outer = mode.current;
  mode.switchTo('normal');
  try {
    editor.normal.asCommand(completeCommand, editor);
  } finally {
    mode.switchTo(outer);
  }
}

function runQueuedCommands(editor: Editor): void {
  const { typeahead } = editor;
  while (typeahead.hasStuffed || typeahead.hasMapped) {
    followCursor(editor);
    runNormalCommand(editor);
  }
}

/** Runs keys as `:normal` does: apart from the typeahead, and from any Insert mode that is waiting to go on. */
export function runNormalKeys(editor: Editor, keys: Bytes, { remap }: { remap: boolean }): void {
  const { mode, options } = editor;
  const { resume } = mode;
  const { awaitsCommand } = mode.toInsert;
  const { insertmode } = options;
  mode.resume = undefined;
  options.insertmode = false;
  try {
    withKeys(editor, keys, { remap }, () => runQueuedCommands(editor));
  } finally {
    mode.resume = resume;
    mode.toInsert.awaitCommand(awaitsCommand);
    options.insertmode = insertmode;
  }
  clampCursor(editor);
  wantedColumn(editor);
  followCursor(editor);
}

/** Starts the Insert mode that 'insertmode', or a `:startinsert` outside any command, asks for. */
function startRequestedInsert(editor: Editor): void {
  const { typeahead, mode, options } = editor;
  if (mode.toInsert.awaitsCommand || mode.visual) return;
  if (options.insertmode && typeahead.isEmpty && !mode.toInsert.awaitsEscape) mode.resume ??= 'insert';
  if (mode.resume && !mode.toInsert.awaitsMapping) resumeMode(editor);
}

function runTopCommand(editor: Editor): void {
  editor.cursors.betweenCommands();
  editor.messages.startCommand();
  if (!editor.typeahead.hasStuffed) {
    startRequestedInsert(editor);
    clampCursor(editor);
    fireIdleEvents(editor);
    takeInClosedFolds(editor);
    afterCommand(editor);
  }
  runNormalCommand(editor);
}

/** What is left of a command that Ctrl-C, or a fault in the editor itself, has cut short. */
function recover(editor: Editor, error: unknown): void {
  editor.typeahead.discardAll();
  editor.cursors.keepToFirst();
  editor.repeat.replayedArea = undefined;
  editor.mode.resume = undefined;
  if (error instanceof Interrupt || error instanceof Abandonment) return editor.messages.say('Interrupted');
  const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
  editor.messages.report(isTooDeep ? vimError('E169') : vimError('E685', toBytes(String(error))));
}

/** Runs commands until `isDone` says so. No error, uncaught exception or Ctrl-C ends it; only leaving the editor does. */
export function runNormalLoop(editor: Editor, isDone: () => boolean = () => false): void {
  while (!isDone()) {
    try {
      editor.script.isolated(() => {
        do runTopCommand(editor);
        while (editor.typeahead.hasMapped && !editor.messages.failed && !isDone());
      });
    } catch (error) {
      if (error instanceof Exit) throw error;
      recover(editor, error);
    }
  }
}
